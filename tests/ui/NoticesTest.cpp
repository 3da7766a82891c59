#include "tests/ui-support/WindowSupport.h"
#include "ui/shell/Banner.h"

#include <QAbstractScrollArea>
#include <QLabel>
#include <QStackedWidget>
#include <QTabBar>

using namespace opday;
using namespace opday::test;

namespace
{

QRect settledPlace(const QWidget* widget)
{
    for (int level = 0; level < 10; ++level)
        QCoreApplication::processEvents();
    return {widget->mapTo(widget->window(), QPoint()), widget->size()};
}

} // namespace

class NoticesTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void aNoticeCoversEveryScreenAndMovesNone()
    {
        Window window;
        auto* tabs = child<QTabBar>(&window, "screens");
        auto* banner = child<Banner>(&window);
        const QWidget* screens = child<DayScreen>(&window)->parentWidget();
        for (int screen = 0; screen < tabs->count(); ++screen) {
            tabs->setCurrentIndex(screen);
            banner->hide();
            const QRect before = settledPlace(screens);
            emit window.workspace().problem(QString("A long story. ").repeated(1 + 10 * screen));
            QCOMPARE(settledPlace(screens), before);
            QVERIFY(before.contains(settledPlace(banner)));
            const auto* text = child<QLabel>(banner, "bannerText");
            QCOMPARE(window.childAt(settledPlace(text).center()), text);
            QVERIFY(text->height() >= text->heightForWidth(text->width()));
        }
    }

    void thePlansWarningTakesNoRoomFromItsChart()
    {
        Window window;
        window.press(Qt::Key_2, Qt::ControlModifier);
        const auto* gantt = child<GanttView>(child<QWidget>(&window, "plan"));
        const QRect before = settledPlace(gantt);
        window.workspace().document().edit("Overlap", [](Study& study) { study.electives[0].mean += 200; });
        QCOMPARE(settledPlace(gantt), before);
        const auto* warning = child<QLabel>(&window, "attention");
        QCOMPARE(window.childAt(settledPlace(warning).center()), warning);
    }
};

OPDAY_TEST(NoticesTest, QApplication)
#include "NoticesTest.moc"
