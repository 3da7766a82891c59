#pragma once

class QWidget;

namespace opday
{

class Document;

/// Edits the classes' own durations, weights, rooms, hours and arrivals, beginning with this class's.
void showClassDialog(Document& document, int urgency, QWidget* parent);

} // namespace opday
