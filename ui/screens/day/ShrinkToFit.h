#pragma once

class QScrollArea;

namespace opday
{

/// Makes the type of the area's rich-text label give way, down to about the usual size, before the area scrolls.
/// An audience cannot scroll.
QScrollArea* shrinkingToFit(QScrollArea* area);

} // namespace opday
