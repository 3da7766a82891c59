#pragma once

#include "engine/model/Study.h"
#include "engine/policies/PolicyKind.h"

#include <QString>

#include <array>
#include <vector>

namespace opday
{

/// A bundled study whose lesson makes one point. LessonsTest checks each statement in its texts.
struct Lesson {
    QString file;
    QString title;
};

std::vector<Lesson> lessons();

/// A and B of a lesson that has passed checkStudy().
std::array<PolicyKind, 2> policiesOf(const LessonScript& lesson);

} // namespace opday
