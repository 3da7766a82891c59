#pragma once

#include "engine/model/Study.h"

#include <QString>

namespace opday
{

/// A bundled study, with its names in the user's language.
Study loadExample(const QString& resource);

/// For a study that OpDay has made up, whose rooms are numbered in order.
Study withTranslatedNames(Study study);

} // namespace opday
