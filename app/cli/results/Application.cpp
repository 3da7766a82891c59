#include "app/cli/results/Application.h"

#include "engine/io/Language.h"
#include "ui/style/Fonts.h"

#include <QApplication>

#include <array>
#include <memory>

namespace opday::cli
{
namespace
{

std::unique_ptr<QCoreApplication> application;
QtMessageHandler usualHandler = nullptr;

/// Qt looks for a desktop even when told to use none, and complains on a server.
void dropDesktopWarning(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (usualHandler && !message.startsWith("QStandardPaths:"))
        usualHandler(type, context, message);
}

} // namespace

Application::Application(int& argc, char** argv)
{
    application = std::make_unique<QCoreApplication>(argc, argv);
    useLanguage();
}

Application::~Application()
{
    application.reset();
}

void Application::enablePainting()
{
    if (qobject_cast<QApplication*>(application.get()))
        return;
    application.reset();
    // The desktop's settings may name plug-ins that need its display, or scale what is painted.
    for (const char* name :
         {"QT_QPA_PLATFORMTHEME", "QT_IM_MODULE", "QT_STYLE_OVERRIDE", "QT_SCALE_FACTOR", "QT_FONT_DPI"})
        qunsetenv(name);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // None of the user's arguments, since Qt would act on those such as -style.
    static QByteArray name("opday-cli");
    static std::array<char*, 2> arguments{name.data(), nullptr};
    static int count = 1;
    usualHandler = qInstallMessageHandler(dropDesktopWarning);
    application = std::make_unique<QApplication>(count, arguments.data());
    qInstallMessageHandler(usualHandler);
    loadFonts();
    useLanguage();
}

} // namespace opday::cli
