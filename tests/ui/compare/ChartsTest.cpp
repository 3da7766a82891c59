#include "tests/support/ReadBack.h"
#include "tests/ui-support/WidgetSupport.h"
#include "ui/charts/ChartMarks.h"
#include "ui/charts/ChartScale.h"
#include "ui/charts/ChartView.h"
#include "ui/style/Theme.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QPainter>
#include <QPdfWriter>
#include <QTemporaryDir>

#include <algorithm>
#include <limits>

using namespace opday;
using namespace opday::test;

namespace
{

using Kind = ChartSeries::Kind;

ChartSpec bars(bool stacked, bool horizontal)
{
    return {.title = "<b>Cost</b> & more",
            .y = {"Minutes"},
            .categories = {"<i>left</i>", "Hôpital 手术室", "=1+1", "=1+1"},
            .series = {{Kind::Bars, "<u>One</u>", Ink::Emergency, {{0, 10}, {1, 20}, {3, 15}}},
                       {Kind::Bars, "Two", Ink::Elective, {ChartPoint::around(0, 30, 4, "30"), {2, 25}, {3, 8}}}},
            .stacked = stacked,
            .horizontal = horizontal};
}

ChartSpec curves()
{
    ChartSpec spec{
        .title = "Fit", .subtitle = "Bins and a curve", .x = {"Minutes"}, .y = {"Cases", ChartAxis::Format::Percent}};
    spec.series = {
        histogramOf(std::vector<double>{5, 12, 14, 18, 22, 25, 47}, 10),
        {Kind::Line,
         "Curve",
         Ink::Text,
         {ChartPoint::around(0, 0.1, 0.02), ChartPoint::around(15, 0.4, 0.05), ChartPoint::around(50, 0.05, 0.02)}}};
    spec.markers = {{Qt::Vertical, 20, "Mean"}};
    return spec;
}

ChartSpec loadings()
{
    return {.title = "Loadings",
            .series = {{Kind::Arrows,
                        {},
                        Ink::Accent,
                        {{0.8, 0.3, {}, "First"}, {0.79, 0.31, {}, "Second"}, {-0.5, -0.6, {}, "Third"}}},
                       {Kind::Points, "Plans", Ink::Good, {{0.2, -0.4, {}, "Fourth"}}}},
            .equalScales = true};
}

} // namespace

class ChartsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { setUpApplication(); }

    void choosesRoundTicks()
    {
        QCOMPARE(ChartScale::covering(0, 97, 5, {}).ticks(), std::vector<double>({0, 20, 40, 60, 80, 100}));
        const ChartScale clock = ChartScale::covering(480, 960, 4, ChartAxis::Format::Clock);
        QCOMPARE(clock.text(clock.ticks().at(1)), "10:00");
        const ChartScale flat = ChartScale::covering(0, 0, 5, {});
        QVERIFY(flat.high > flat.low);
    }

    void countsBins()
    {
        const ChartSeries bins = histogramOf(std::vector<double>{-1, 0, 9.9, 30}, 10);
        QCOMPARE(bins.points.size(), 3U);
        QCOMPARE(bins.points[0].x, -10);
        QCOMPARE(bins.points[1].y, 0.5);
    }

    /// Qt Charts places the bars and the annotations are placed apart from it, so the two must agree.
    void annotatesBarsWhereTheyAre()
    {
        for (const int variant : {0, 1, 2, 3}) {
            ChartSpec spec = bars(variant & 1, variant & 2);
            spec.series[1].points[0].interval.reset();
            QImage image(700, 400, QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            const std::vector<ChartHit> hits = paintChart(painter, image.rect(), spec, Theme::light());
            QCOMPARE(hits.size(), 6U);
            for (int index = 0; index < 6; ++index) {
                const QRect inside = hits[index].area.toRect().adjusted(4, 4, -4, -4);
                for (const QPoint corner : {inside.topLeft(), inside.bottomRight()})
                    QCOMPARE(image.pixelColor(corner), colourOf(spec.series[index / 3].ink, Theme::light()));
            }
        }
    }

    void exportsNamesAsRealText()
    {
        const Picture picture = chartPicture(bars(false, false));
        const QString svg = m_folder.filePath("chart.svg");
        const QString pdf = m_folder.filePath("chart.pdf");
        QVERIFY(!savePicture(picture, svg, {}) && !savePicture(picture, pdf, {}));
        for (const char* text : {"<b>Cost</b> & more", "<i>left</i>", "<u>One</u>", "Hôpital", "手术室", "=1+1"}) {
            VERIFY_CONTAINS(svgTexts(svg).join(""), text);
            VERIFY_CONTAINS(pdfPages(pdf).join(""), text);
        }
        QCOMPARE(svgTexts(svg).count("=1+1"), 2);
        QCOMPARE(pdfBitmapCount(pdf), 0);
    }

    void joinsArabicLettersAndKeepsTimesSearchable()
    {
        const QString name = "ببب";
        const auto isJoined = [&](const QFont& font) {
            const QFontMetricsF metrics(font);
            return metrics.horizontalAdvance(name) < 2.5 * metrics.horizontalAdvance(name.left(1));
        };
        QVERIFY(isJoined(QApplication::font()));

        QFont used;
        const auto pictureOf = [&](const QString& text) {
            return Picture{"", {300, 200}, [&used, text](QPainter& painter, const QRectF& rect) {
                               used = productFont();
                               painter.drawText(rect, text);
                           }};
        };
        const QString pdf = m_folder.filePath("letters.pdf");
        QVERIFY(!savePicture(pictureOf(name), pdf, {}));
        QVERIFY(isJoined(used));
        QVERIFY(!savePicture(pictureOf("08:00 (A-B)"), pdf, {}));
        VERIFY_CONTAINS(pdfPages(pdf).first(), "08:00 (A-B)");
    }

    void printsChosenPagesOnAnyPaper()
    {
        const QString path = m_folder.filePath("printed.pdf");
        Pages pages = pageOf(chartPicture(curves()));
        pages.pages.push_back(pageOf(chartPicture(bars(true, true))).pages.front());
        pages.pages.push_back(pageOf(chartPicture(loadings())).pages.front());
        QPdfWriter printer(path);
        printer.setPageSize(QPageSize(QPageSize::Letter));
        printer.setPageOrientation(pages.orientation);
        QVERIFY(paintPages(printer, pages, 1, 2));
        const QStringList printed = pdfPages(path);
        QCOMPARE(printed.size(), 2);
        VERIFY_CONTAINS(printed[0], "<i>left</i>");
        VERIFY_CONTAINS(printed[1], "Loadings");
    }

    void labelsCrowdedPoints()
    {
        const QString svg = m_folder.filePath("labels.svg");
        QVERIFY(!savePicture(chartPicture(loadings()), svg, {}));
        for (const char* label : {"First", "Second", "Third", "Fourth"})
            QVERIFY(svgTexts(svg).contains(label));
    }

    /// Even of one colour, so whatever a printer or an eye makes of the colours.
    void patternsTellEverySeriesApart()
    {
        ChartSpec spec{.categories = {"All"}, .patterns = true};
        for (std::size_t index = 0; index < kOfferedPolicies.size(); ++index)
            spec.series.push_back({Kind::Bars, {}, Ink::Faint, {{0, 1}}});
        QList<QImage> seen;
        const auto isNew = [&](const std::function<void(QPainter&)>& paint) {
            QImage image(24, 24, QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            paint(painter);
            painter.end();
            seen += image;
            return seen.count(image) == 1;
        };
        for (int series = 0; series < std::ssize(spec.series); ++series) {
            QVERIFY(isNew([&](QPainter& painter) {
                paintPattern(painter, {2, 2, 18, 10}, spec, series, Theme::light());
            }));
            QVERIFY(isNew([&](QPainter& painter) {
                paintSymbol(painter, {12, 12}, inkOf(kOfferedPolicies.at(series)), Theme::light());
                auto* image = static_cast<QImage*>(painter.device());
                for (int pixel = 0; pixel < 24 * 24; ++pixel) {
                    if (image->pixelColor(pixel % 24, pixel / 24) != Qt::white)
                        painter.fillRect(pixel % 24, pixel / 24, 1, 1, Qt::black);
                }
            }));
        }
        const Picture hatched = chartPicture(spec, {.patterns = true});
        QVERIFY(imageOf(hatched, {720, 405}) != imageOf(chartPicture(spec), {720, 405}));
        QVERIFY(!savePicture(hatched, m_folder.filePath("hatched.pdf"), {}));
        QCOMPARE(pdfBitmapCount(m_folder.filePath("hatched.pdf")), 0);
    }

    void aDashedLineIsNotFilled()
    {
        const ChartSpec spec{.series = {{Kind::Line, "Solid", Ink::Accent, {{0, 0}, {2, 0}}},
                                        {Kind::Line, "Dashed", Ink::Emergency, {{0, 0}, {1, 1}, {2, 0}}}}};
        const QImage image = imageOf(chartPicture(spec), {720, 405});
        QVERIFY(image.pixelColor(360, 250) != Theme::light().emergency);
    }

    void noPointHidesAnother()
    {
        ChartSpec spec;
        for (const PolicyKind kind : {PolicyKind::Ddip, PolicyKind::Mtc, PolicyKind::So})
            spec.series.push_back({Kind::Points, {}, inkOf(kind), {{0.5, 100}}});
        const QImage image = imageOf(chartPicture(spec), {1440, 810});
        const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()), 1440UL * 810);
        for (const ChartSeries& series : spec.series)
            QVERIFY(std::ranges::count(pixels, colourOf(series.ink, Theme::light()).rgb()) > 80);
    }

    void leavesOutWhatIsNotFinite()
    {
        ChartSpec spec = curves();
        spec.series[1].points.push_back({60, std::numeric_limits<double>::quiet_NaN()});
        QCOMPARE(imageOf(chartPicture(spec), {640, 400}), imageOf(chartPicture(curves()), {640, 400}));
    }

    void copiesFromItsMenu()
    {
        ChartView view;
        QVERIFY(!child<QAction>(&view, "copyChart")->isEnabled());
        view.setSpec(curves());
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
        QCOMPARE(unnamedControls(&view), QStringList());
        child<QAction>(&view, "copyChart")->trigger();
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(1440, 810));
    }
};

OPDAY_TEST(ChartsTest, QApplication)
#include "ChartsTest.moc"
