#pragma once

class QWidget;

namespace opday
{

class Document;

/// Edits when the rooms have staff, on which weekdays and for which cases, beginning with this room.
void showHoursDialog(Document& document, int room, QWidget* parent);

} // namespace opday
