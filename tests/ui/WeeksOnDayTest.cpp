#include "engine/analysis/compare/Comparison.h"
#include "engine/io/words/Narration.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/screens/day/RunPanel.h"

#include <QApplication>

using namespace opday;
using namespace opday::test;

/// The Day screen for a study with dates, staffed periods and carry-over.
class WeeksOnDayTest : public QObject
{
    Q_OBJECT

    /// Friday, Saturday and Monday, with enough emergencies that some are always left over.
    static Study busyWeekend()
    {
        Study study = dataStudy("version-2-weeks.opday");
        study.emergencies.setPerDay(5);
        return study;
    }

    const std::array<PolicyKind, 2> m_policies{PolicyKind::Asap1, PolicyKind::Ddip};

private slots:
    void initTestCase() { setUpApplication(); }

    void eachSideHasItsOwnInheritance()
    {
        Window window;
        window.load(busyWeekend());
        window.workspace().setDayChoice({m_policies, {1, 4}});
        window.settle();
        const DaySession& session = window.session();
        const Comparison comparison = compare(busyWeekend(), {{m_policies[0], m_policies[1]}, 4});
        for (const int side : {0, 1})
            QCOMPARE(session.run(side).outcome->total(), comparison.tallies[side].days[3].total);
        const DaySetup& ofB = *session.run(1).setup;
        QVERIFY(ofB.day.inherited.size() > session.setup()->day.inherited.size());

        window.session().select("E1");
        QCOMPARE(ofB.idOf(child<RunPanel>(&window, "sideB")->gantt()->selected()), "E1");
        QCOMPARE(session.setup()->idOf(child<RunPanel>(&window, "sideA")->gantt()->selected()), "E1");
        const auto waiting = std::ranges::count(ofB.day.inherited, false, &Inherited::hadStarted);
        VERIFY_CONTAINS(describeHandover(ofB, snapshotAt(session.run(1), kNever)),
                        QString("From yesterday: %1 waiting").arg(waiting));
        for (int step = 0; step < 30; ++step) {
            window.press(Qt::Key_Right, Qt::ControlModifier);
            QVERIFY(session.cursor() >= 0);
        }
    }

    void drawsTheHoursOfThatWeekday()
    {
        Window window;
        window.load(busyWeekend());
        const auto firstRoomOn = [&](int number) {
            window.workspace().setDayChoice({m_policies, {1, number}});
            window.settle();
            return child<RunPanel>(&window, "sideA")->gantt()->chart().rows.front();
        };
        const GanttRow friday = firstRoomOn(1);
        QVERIFY((friday.emergenciesOnly == TimeSpans{{960, 1200}} && friday.unstaffed.at(1).from == 1200));
        const GanttRow saturday = firstRoomOn(2);
        QVERIFY((saturday.unstaffed.front() == TimeSpan{0, 1440 + 480}));
    }

    void aWhatIfDayKeepsItsDateAndLosesNoOther()
    {
        Window window;
        window.load(busyWeekend());
        window.workspace().setDayChoice({m_policies, {1, 3}});
        window.settle();
        const double cost = window.session().run(1).outcome->total();
        child<QAction>(&window, "keepDay")->trigger();
        window.settle();
        QVERIFY(window.session().setup()->recorded);
        QCOMPARE(window.study().date, "2026-03-09");
        QCOMPARE(window.study().otherDays.size(), 2U);
        QCOMPARE(window.session().run(1).outcome->total(), cost);
    }
};

OPDAY_TEST(WeeksOnDayTest, QApplication)
#include "WeeksOnDayTest.moc"
