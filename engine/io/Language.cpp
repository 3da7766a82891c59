#include "engine/io/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace opday
{
namespace
{

QLocale systemLocale()
{
#ifndef Q_OS_LINUX
    // Qt heeds it only on Linux, and a script has no other way to choose.
    if (!qEnvironmentVariableIsEmpty("LC_ALL"))
        return QLocale(qEnvironmentVariable("LC_ALL").section('.', 0, 0));
#endif
    return QLocale::system();
}

QString systemLanguage()
{
    for (const QString& wanted : systemLocale().uiLanguages()) {
        if (QString code = wanted.section('-', 0, 0); languages().contains(code))
            return code;
    }
    return languages().front();
}

void install(const QString& file, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(file, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList languages()
{
    return {"en", "de", "fr"};
}

QString languageName(const QString& code)
{
    const QString name = code == "en" ? "English" : QLocale(code).nativeLanguageName();
    return name.left(1).toUpper() + name.mid(1);
}

QStringList inEveryLanguage(const char* text)
{
    QStringList texts{text};
    for (const QString& code : languages()) {
        if (QTranslator translator; translator.load("opday_" + code, ":/translations"))
            texts += translator.translate("opday::Tr", text);
    }
    return texts;
}

void useLanguage(const QString& code)
{
    const bool isChosen = languages().contains(code);
    const QString language = isChosen ? code : systemLanguage();
    // A system that speaks the chosen language knows the user's own variant of it.
    const bool keepsFormats = !isChosen || systemLocale().language() == QLocale(code).language();
    QLocale::setDefault(keepsFormats ? systemLocale() : QLocale(code));

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    install("opday_" + language, ":/translations");
    install("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

} // namespace opday
