#pragma once

class QScrollArea;
class QWidget;

namespace opday
{

/// As on a full screen.
bool hasLargeType(const QWidget* widget);

/// Makes the type of the area's rich-text label give way, down to about the usual size, before the area scrolls.
/// An audience cannot scroll.
QScrollArea* shrinkingToFit(QScrollArea* area);

} // namespace opday
