#include "ui/style/Fonts.h"

#include <QDir>
#include <QFontDatabase>
#include <QStandardPaths>

namespace opday
{

void loadFonts()
{
#ifdef Q_OS_WIN
    // Without a display Qt looks only there, and other alphabets need the system's fonts.
    qputenv("QT_QPA_FONTDIR", QFile::encodeName(QStandardPaths::writableLocation(QStandardPaths::FontsLocation)));
#endif
    for (const QFileInfo& font : QDir(":/fonts").entryInfoList())
        QFontDatabase::addApplicationFont(font.filePath());
}

} // namespace opday
