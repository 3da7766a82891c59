#pragma once

class QWidget;

namespace opday
{

class DaySession;

/// Asks for the study's lesson, or for a new one, about the day on show. Returns whether the user confirmed.
bool editLesson(DaySession& session, QWidget* parent);

} // namespace opday
