#include "tests/ui-support/WidgetSupport.h"

#include "ui/style/Theme.h"

#include <QAccessible>
#include <QApplication>
#include <QMouseEvent>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTimer>

namespace opday::test
{

void setUpApplication()
{
    static const QTemporaryDir home;
    QCoreApplication::setOrganizationName("OpDay");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
#ifndef Q_OS_LINUX
    // There the data folder cannot be chosen. All tests share Qt's stand-in for it, and so must run one at a time.
    QStandardPaths::setTestModeEnabled(true);
    QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/OpDay").removeRecursively();
#endif
    applyTheme(Theme::light());
}

void whenDialogOpens(const std::function<void(QWidget*)>& answer)
{
    QTimer::singleShot(10, qApp, [answer] {
        if (QWidget* dialog = QApplication::activeModalWidget())
            answer(dialog);
        else
            whenDialogOpens(answer);
    });
}

void drag(QWidget* widget, QPoint from, QPoint to)
{
    QTest::mousePress(widget, Qt::LeftButton, {}, from);
    constexpr int steps = 4;
    for (int step = 1; step <= steps; ++step) {
        const QPoint at = from + (to - from) * step / steps;
        QMouseEvent move(QEvent::MouseMove, at, widget->mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(widget, &move);
    }
    QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
}

QStringList unnamedControls(const QWidget* root)
{
    QStringList unnamed;
    for (QWidget* widget : root->findChildren<QWidget*>()) {
        if (!(widget->focusPolicy() & Qt::TabFocus) || widget->focusProxy() || !widget->isVisible())
            continue;
        const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(widget);
        if (!accessible || accessible->text(QAccessible::Name).isEmpty())
            unnamed += QString("%1 %2").arg(widget->metaObject()->className(), widget->objectName());
    }
    return unnamed;
}

} // namespace opday::test
