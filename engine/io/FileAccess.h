#pragma once

#include <QString>

namespace opday
{

/// Gives the open file that is to replace `oldPath`, if that exists, its owner, group and access list as far as the
/// system allows; QSaveFile copies only the permissions. Returns false if the old group would lose a right.
bool keepAccess(int handle, const QString& oldPath);

} // namespace opday
