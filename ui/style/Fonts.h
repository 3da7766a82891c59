#pragma once

namespace opday
{

/// Makes the fonts that are built in on Windows known to Qt. Call it once the application exists, before any text is
/// measured.
void loadFonts();

} // namespace opday
