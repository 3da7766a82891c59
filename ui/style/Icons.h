#pragma once

#include <QIcon>

namespace opday
{

/// The line drawing resources/icons/NAME.svg, in the current theme's text colour.
QIcon themedIcon(const QString& name);

} // namespace opday
