#include "engine/io/Tr.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace opday
{

QString Tr::tr(const char* text, const char* disambiguation, int count)
{
    QString translated = QCoreApplication::translate("opday::Tr", text, disambiguation, count);
    if (count < 0)
        return translated;
    static const QRegularExpression forms(R"(\(([\w ]*)\|([\w ]*)\))");
    translated.replace("(s)", count == 1 ? "" : "s");
    return translated.replace(forms, count == 1 ? "\\1" : "\\2");
}

} // namespace opday
