#pragma once

#include <QStringList>

namespace opday
{

/// "en", then the codes of the translations.
QStringList languages();

/// "Deutsch" for "de".
QString languageName(const QString& code);

/// Translates every text from now on. An empty code follows the system; any other sets the number formats too.
/// It must be called again for each QCoreApplication.
void useLanguage(const QString& code = {});

} // namespace opday
