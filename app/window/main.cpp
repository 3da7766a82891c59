#include "engine/io/Language.h"
#include "engine/io/Tr.h"
#include "ui/screens/day/DayScreen.h"
#include "ui/shell/MainWindow.h"
#include "ui/style/Theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

int main(int argc, char** argv)
{
    using namespace opday;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("OpDay");
    QApplication::setApplicationName("OpDay");
    QApplication::setApplicationVersion(OPDAY_VERSION);
    QApplication::setDesktopFileName("opday");

    useLanguage(QSettings().value(MainWindow::languageSetting).toString());

    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Simulates emergencies in an operating theatre's day, and compares policies."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Tr::tr("A study (.opday) or a theatre list to open"), "[FILE]");
    const QCommandLineOption language("language", Tr::tr("The language for this run: %1").arg(languages().join(", ")),
                                      "CODE");
    parser.addOption(language);
    parser.process(application);
    if (parser.isSet(language)) {
        if (!languages().contains(parser.value(language)))
            parser.showHelp(2);
        useLanguage(parser.value(language));
    }

    applyTheme(QSettings().value("window/dark", Theme::current().isDark).toBool() ? Theme::dark() : Theme::light());
    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (window.files().offerRecovery())
            return;
        if (parser.positionalArguments().isEmpty()) {
            window.files().resumeLiveDay();
            window.findChild<DayScreen*>()->offerTour();
        } else {
            window.files().open(parser.positionalArguments().front());
        }
    });
    return QApplication::exec();
}
