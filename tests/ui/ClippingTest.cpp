#include "engine/io/Language.h"
#include "engine/io/Tr.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/screens/day/DecisionPanel.h"
#include "ui/style/Theme.h"

#include <QAbstractButton>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTabWidget>

using namespace opday;
using namespace opday::test;

namespace
{

void settleLayouts()
{
    // A layout request passes one level up in each turn of the event loop. The last turns let no further result in.
    for (int level = 0; level < 10; ++level)
        QCoreApplication::processEvents();
    for (int level = 0; level < 10; ++level)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
}

/// The visible buttons, tabs and menus that are narrower than their texts, and the paragraphs that are lower.
QStringList clippedControls(const QWidget* root)
{
    settleLayouts();
    QStringList clipped;
    for (const QWidget* widget : root->findChildren<QWidget*>()) {
        const QString text = widget->property("text").toString();
        const bool hasText = (qobject_cast<const QAbstractButton*>(widget) && text.size() > 1) ||
                             qobject_cast<const QTabBar*>(widget) || qobject_cast<const QMenuBar*>(widget);
        if (hasText && widget->isVisible() && widget->width() < widget->sizeHint().width())
            clipped << QStringList{widget->metaObject()->className(), widget->accessibleName(), text}.join(' ');
        if (widget->property("wordWrap").toBool() && !text.isEmpty() && widget->isVisible() &&
            widget->height() < widget->heightForWidth(widget->width()))
            clipped << text;
    }
    return clipped;
}

/// Those, and the Day screen's panels that an audience would have to scroll.
QStringList cutOnTheDayScreen(const Window& window)
{
    const auto isSettled = [&] {
        return std::ranges::none_of(window.findChildren<DecisionPanel*>(), [](const QLabel* panel) {
            return panel->text().contains(Tr::tr("Finding the likeliest room…").toHtmlEscaped());
        });
    };
    QStringList cut = QTest::qWaitFor(isSettled, kPatience) ? clippedControls(&window) : QStringList("No answer");
    for (const QScrollArea* area : child<DayScreen>(&window)->findChildren<QScrollArea*>()) {
        if (const int hidden = area->verticalScrollBar()->maximum(); area->isVisible() && hidden > 0)
            cut << QString("%1 by %2 pixels").arg(area->accessibleName()).arg(hidden);
    }
    if (window.size() != QSize(1366, 768))
        cut << "The window";
    return cut;
}

/// Closes it.
QStringList cutInDialog(QWidget* dialog)
{
    QStringList cut = clippedControls(dialog);
    constexpr int titleBar = 30;
    if (dialog->width() > 1366 || dialog->height() + titleBar > 768)
        cut << dialog->windowTitle();
    for (const QScrollArea* area : dialog->findChildren<QScrollArea*>()) {
        if (area->widget()->width() > area->viewport()->width())
            cut << area->accessibleName();
    }
    dialog->close();
    return cut;
}

} // namespace

class ClippingTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void everyScreenFitsALaptop_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<double>("textScale");
        for (const QString& code : languages()) {
            QTest::addRow("%s", qPrintable(code)) << code << 1.0;
            QTest::addRow("%s in large type", qPrintable(code)) << code << 1.2;
        }
    }

    void everyScreenFitsALaptop()
    {
        QFETCH(const QString, language);
        QFETCH(const double, textScale);
        useLanguage(language);
        const Window window;
        applyTheme(Theme::light(), textScale);
        auto* screens = child<QTabBar>(&window, "screens");
        for (int screen = 0; screen < screens->count(); ++screen) {
            screens->setCurrentIndex(screen);
            QStringList clipped = clippedControls(&window);
            for (QTabWidget* pages : window.findChildren<QTabWidget*>()) {
                for (int page = 1; pages->isVisible() && page < pages->count(); ++page) {
                    pages->setCurrentIndex(page);
                    clipped << clippedControls(&window);
                }
            }
            QVERIFY2(clipped.isEmpty(), qPrintable(screens->tabText(screen) + ": " + clipped.join("; ")));
            QVERIFY2(window.width() == 1366, qPrintable(screens->tabText(screen)));
        }
    }

    void teachingFitsAFullScreen_data()
    {
        QTest::addColumn<QString>("language");
        for (const QString& code : languages())
            QTest::newRow(qPrintable(code)) << code;
    }

    void teachingFitsAFullScreen()
    {
        QFETCH(const QString, language);
        useLanguage(language);
        applyTheme(Theme::light());
        Window window;
        const auto* gantt = child<GanttView>(child<DayScreen>(&window));
        const int usualLabels = gantt->geometryOfChart().labelPixels();
        applyTheme(Theme::light(), 1.2);
        window.resize(1366, 768);
        QCOMPARE(cutOnTheDayScreen(window).join("; "), "");
        QVERIFY(gantt->geometryOfChart().labelPixels() >= usualLabels);

        QStringList cut;
        for (QAction* lesson : window.findChildren<QAction*>("bundledLesson")) {
            lesson->trigger();
            window.settle();
            QStringList own = cutOnTheDayScreen(window);
            for (int click = 0; click < 2; ++click) {
                window.click("lessonProceed");
                own << cutOnTheDayScreen(window);
            }
            if (!own.isEmpty())
                cut << lesson->text().left(10) << own;
        }

        whenDialogOpens([&](QWidget* editor) { cut << cutInDialog(editor); });
        child<QAction>(&window, "editLesson")->trigger();
        child<QAction>(&window, "youDecide")->trigger();
        window.settle();
        window.click("hint");
        while (window.session().openDecision()) {
            cut << cutOnTheDayScreen(window);
            window.session().choose(window.session().openDecision()->options.front().action);
            window.settle();
        }
        cut << cutOnTheDayScreen(window);
        window.click("debrief");
        cut << cutInDialog(QApplication::activeModalWidget());
        QVERIFY2(cut.isEmpty(), qPrintable(cut.join("; ")));
    }

    void aHospitalsRulesFitThePlanScreen()
    {
        useLanguage("fr");
        Window window;
        window.load(dataStudy("version-2.opday"));
        applyTheme(Theme::light(), 1.2);
        window.press(Qt::Key_2, Qt::ControlModifier);
        auto* pages = child<QTabWidget>(child<QWidget>(&window, "plan"));
        QVERIFY(pages->isVisible());
        for (int page = 0; page < pages->count(); ++page) {
            pages->setCurrentIndex(page);
            QCOMPARE(clippedControls(&window).join("; "), QString());
            QCOMPARE(window.width(), 1366);
        }
    }
};

OPDAY_TEST(ClippingTest, QApplication)
#include "ClippingTest.moc"
