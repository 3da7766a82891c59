#include "tests/support/RandomStudy.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/style/Theme.h"

#include <QApplication>
#include <QPainter>
#include <QWheelEvent>

using namespace opday;
using namespace opday::test;

namespace
{

DayRun workedDay()
{
    return playRun(std::make_shared<DaySetup>(dataStudy("worked-days/day-1.opday"), DayId(), true), PolicyKind::Asap1);
}

QImage pictureAt(const DayRun& run, double now)
{
    QImage image(900, 220, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paintGantt(painter, ganttOf(*run.setup, snapshotAt(run, now)), {image.rect(), {450, 1400}}, Theme::light());
    return image;
}

} // namespace

class GanttTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void mapsTimesToPixels()
    {
        const TimeScale scale{{480, 960}, 100, 960};
        QCOMPARE(scale.x(510), 160.0);
        QCOMPARE(scale.time(160), 510.0);
        QCOMPARE(scale.clampedX(kNever), 1060.0);
        QCOMPARE(scale.tickStep(62), 60);
        QVERIFY((scale.range.zoomed(2, 600) == TimeRange{540, 780}));
        QCOMPARE(scale.range.zoomed(1000, 600).length(), TimeRange::shortest);
        QVERIFY((scale.range.within({500, 2000}) == TimeRange{500, 980}));
        QVERIFY((scale.range.within({500, 700}) == TimeRange{500, 700}));
    }

    void findsExactlyTheVisibleBars()
    {
        Study study = dataStudy("studies/sept-u.opday");
        study.electives.clear();
        for (int index = 0; index < 40; ++index)
            study.electives.push_back({.id = std::to_string(index), .start = 30.0 * index, .mean = 25});
        const GanttChart chart = ganttOf(study);
        const std::span<const GanttBar> bars = GanttLayout(chart, {{0, 0, 800, 300}, {610, 700}}).visibleBars(0);
        QCOMPARE(bars.front().caseNumber, 20);
        QCOMPARE(bars.back().caseNumber, 23);
    }

    void theFutureIsOnlyAProjection()
    {
        const DayRun real = workedDay();
        Study study = real.setup->study;
        study.recorded->durations["P1"] += 200;
        study.recorded->durations["P4"] = 5;
        study.recorded->emergencies->push_back({"Later", 611, 0, 100});
        const DayRun other = playRun(std::make_shared<DaySetup>(study, DayId(), true), PolicyKind::Asap1);
        QCOMPARE(pictureAt(other, 610), pictureAt(real, 610));
        QVERIFY(pictureAt(other, 620) != pictureAt(real, 620));
    }

    void theCostMeterRisesToTheDaysCost()
    {
        for (int seed = 0; seed < 100; ++seed) {
            const DayRun run = playRun(std::make_shared<DaySetup>(randomStudy(seed), DayId(), false), PolicyKind::Mtc);
            double before = 0;
            for (const Event& event : run.events) {
                const double cost = snapshotAt(run, event.time).cost.total();
                QVERIFY(cost >= before - 1e-4);
                before = cost;
            }
            COMPARE_NEAR(before, run.outcome->total(), 1e-4);
        }
    }

    void zoomsAboutThePointerAndPans()
    {
        const DayRun run = workedDay();
        TimeAxis axis;
        GanttView view(axis);
        view.resize(900, 220);
        view.setChart(ganttOf(*run.setup, snapshotAt(run, kNever)));
        view.show();
        const QPoint pointer = pointIn(&view, 1, 800);
        const double under = view.geometryOfChart().scale().time(pointer.x());
        for (int notch = 0; notch < 2; ++notch) {
            QWheelEvent wheel(pointer, view.mapToGlobal(pointer), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(view.viewport(), &wheel);
        }
        QTRY_VERIFY_WITH_TIMEOUT(axis.range() == axis.target(), kPatience);
        COMPARE_NEAR(axis.range().length(), 480 / 1.25 / 1.25, 1e-6);
        COMPARE_NEAR(view.geometryOfChart().scale().time(pointer.x()), under, 1e-6);

        drag(view.viewport(), pointer, pointer - QPoint(100, 0));
        COMPARE_NEAR(view.geometryOfChart().scale().time(pointer.x() - 100), under, 1e-6);
    }

    void scrollsToASelectedRoom()
    {
        Study study = dataStudy("studies/sept-u.opday");
        study.rooms.resize(100, study.rooms.front());
        study.electives[0].room = 99;
        TimeAxis axis;
        GanttView view(axis);
        view.resize(900, 220);
        view.show();
        view.setChart(ganttOf(study));
        QVERIFY(view.visibleRooms().back() < 14);
        view.setSelected(0);
        QCOMPARE(view.visibleRooms().back(), 99);
        QCOMPARE(view.geometryOfChart().hit(pointIn(&view, 99, 490)).caseNumber, 0);
    }

    void zoomsRowsAndShowsSomeRooms()
    {
        Study study = dataStudy("studies/sept-u.opday");
        study.rooms.resize(60, study.rooms.front());
        study.electives[0].room = 41;
        TimeAxis axis;
        GanttView view(axis);
        view.resize(900, 220);
        view.show();
        view.setChart(ganttOf(study));
        const double usual = view.geometryOfChart().rowHeight();
        view.zoomRows(2);
        QCOMPARE(view.geometryOfChart().rowHeight(), 2 * usual);
        view.zoomRows(0.01);
        QCOMPARE(view.rowHeight(), 0.0);
        QCOMPARE(view.visibleRooms().size(), 60U);
        QCOMPARE(view.geometryOfChart().hit(pointIn(&view, 41, 490)).caseNumber, 0);

        view.setRooms({3, 41, 59});
        QCOMPARE(view.visibleRooms(), (std::vector{3, 41, 59}));
        QCOMPARE(view.geometryOfChart().hit(pointIn(&view, 41, 490)).caseNumber, 0);
        QVERIFY(view.geometryOfChart().rowRect(4).isEmpty());
    }
};

OPDAY_TEST(GanttTest, QApplication)
#include "GanttTest.moc"
