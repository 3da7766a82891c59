#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

#include <QJsonObject>

// A study's key "lesson". The first release kept it unread, so a file may have one that means something else.
namespace opday
{

constexpr int kMostLessonStops = 50;
/// In characters. A question or a moral is read off a screen by a group.
constexpr int kLongestLessonText = 500;

/// Moves a valid lesson from the study's unknown keys to Study::lesson. Anything else stays where it is, with a
/// warning if it looks meant as a lesson.
void takeLesson(Study& study, Diagnostics& diagnostics);

Diagnostics checkLesson(const LessonScript& lesson);

/// Adds the study's lesson, if it has one, to its JSON. Another value of the key is kept with "x-" in front.
QJsonObject withLesson(QJsonObject json, const Study& study);

} // namespace opday
