#include "engine/io/Language.h"
#include "tests/support/ReadBack.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/charts/ChartView.h"
#include "ui/screens/compare/CompareScreen.h"
#include "ui/style/Theme.h"

#include <QApplication>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>
#include <QSvgGenerator>
#include <QTabWidget>
#include <QTemporaryDir>

#include <cmath>

using namespace opday;
using namespace opday::test;

class ChartLabelsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    /// The names and values that the chart has, but does not write out at its present size.
    QStringList lostTexts(const ChartView& chart)
    {
        QSvgGenerator svg;
        svg.setFileName(m_folder.filePath("chart.svg"));
        svg.setResolution(96);
        QPainter painter(&svg);
        chart.paintOn(painter);
        painter.end();
        QStringList written = svgTexts(svg.fileName());
        const QString letters = written.join("").simplified().remove(' ');

        QStringList names = chart.spec().categories;
        QStringList lost;
        for (const ChartSeries& series : chart.spec().series) {
            names += series.name;
            for (const ChartPoint& point : series.points) {
                if (series.kind != ChartSeries::Kind::Bars || point.label.contains(' '))
                    names += point.label.section('\n', 0, 0);
                else if (std::isfinite(point.y) && !point.label.isEmpty() && !written.removeOne(point.label))
                    lost += point.label;
            }
        }
        for (const QString& name : std::as_const(names)) {
            if (!letters.contains(name.simplified().remove(' ')))
                lost += name;
        }
        return lost;
    }

private slots:
    void initTestCase() { setUpApplication(); }

    void everyBarKeepsItsNameAndValue_data()
    {
        QTest::addColumn<QString>("language");
        for (const QString& code : languages())
            QTest::newRow(qPrintable(code)) << code;
    }

    /// With all policies, in a window and in full screen on a laptop and on a projector.
    void everyBarKeepsItsNameAndValue()
    {
        QFETCH(const QString, language);
        useLanguage(language);
        Window window;
        auto* screen = child<CompareScreen>(&window);
        child<QSpinBox>(screen, "compareDays")->setValue(8);
        emit window.workspace().compareScreenRequested();
        auto* tabs = child<QTabWidget>(screen, "compareTabs");
        QTRY_VERIFY_WITH_TIMEOUT(child<QPushButton>(screen, "export")->isEnabled(), kPatience);
        QCOMPARE(child<ChartView>(tabs->currentWidget())->spec().series.size(), kOfferedPolicies.size());

        for (const auto& [size, textScale] :
             {std::pair(QSize(1366, 745), 1.0), {{1366, 768}, 1.2}, {{1920, 1080}, 1.69}}) {
            window.resize(size);
            applyTheme(Theme::light(), textScale);
            for (const int tab : {0, tabs->count() - 1}) {
                tabs->setCurrentIndex(tab);
                // A layout request passes one level up in each turn of the event loop.
                for (int level = 0; level < 10; ++level)
                    QCoreApplication::processEvents();
                for (const ChartView* chart : tabs->currentWidget()->findChildren<ChartView*>()) {
                    const QStringList lost = lostTexts(*chart);
                    QVERIFY2(
                        lost.isEmpty(),
                        qPrintable(
                            QString("%1 at %2: %3").arg(chart->spec().title).arg(textScale).arg(lost.join(" | "))));
                }
            }
        }
    }
};

OPDAY_TEST(ChartLabelsTest, QApplication)
#include "ChartLabelsTest.moc"
