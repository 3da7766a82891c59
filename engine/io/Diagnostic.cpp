#include "engine/io/Diagnostic.h"

#include <QDir>
#include <QStringList>

#include <algorithm>

namespace opday
{

QString Diagnostic::text() const
{
    QStringList parts{QDir::toNativeSeparators(file), place, remedy.isEmpty() ? cause : cause + ' ' + remedy};
    parts.removeAll(QString());
    return parts.join(": ");
}

bool hasErrors(const Diagnostics& diagnostics)
{
    return std::ranges::find(diagnostics, Diagnostic::Severity::Error, &Diagnostic::severity) != diagnostics.end();
}

} // namespace opday
