#pragma once

#include <QStringList>

namespace opday
{

/// "en", then the codes of the translations.
QStringList languages();

/// "Deutsch" for "de".
QString languageName(const QString& code);

/// A text of Tr::tr() in each of languages(), to recognise it in a study that was saved in any of them.
QStringList inEveryLanguage(const char* text);

/// Translates every text from now on. An empty code follows the system; any other sets the number formats too.
/// It must be called again for each QCoreApplication.
void useLanguage(const QString& code = {});

} // namespace opday
