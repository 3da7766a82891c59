#include "engine/analysis/staffing/Yearly.h"

#include "tests/support/Studies.h"
#include "tests/support/Support.h"

#include <QDate>

using namespace opday;

class YearlyTest : public QObject
{
    Q_OBJECT

    static Study datedStudy(QDate from, QDate to, int lastWeekday)
    {
        Study study;
        study.date = from.toString(Qt::ISODate).toStdString();
        for (QDate date = from.addDays(1); date <= to; date = date.addDays(1)) {
            if (date.dayOfWeek() <= lastWeekday)
                study.otherDays.emplace_back().date = date.toString(Qt::ISODate).toStdString();
        }
        return study;
    }

private slots:
    void countsStaffedHours()
    {
        Study study;
        study.rooms = {{.id = "day"}, {.id = "night", .closes = std::nullopt}};
        QCOMPARE(staffedHoursOf(study).all, 32.0);
        QCOMPARE(staffedHoursOf(study).atNight, 8.0);

        // On Mondays until 23:00, overlapping the day's own hours.
        study.rooms[0].periods = {{.from = 900, .to = 1380, .weekdays = 1}};
        QCOMPARE(staffedHoursOf(study).all, 33.0);
        QCOMPARE(staffedHoursOf(study).atNight, 8 + 1.0 / 7);
        study.date = "2026-03-03";
        QCOMPARE(staffedHoursOf(study).all, 32.0);

        study.carryOver = true;
        study.rooms[0].periods = {{.from = 960, .to = 2000}};
        QCOMPARE(staffedHoursOf(study).all, 48.0);
    }

    void countsTheDaysOfAYear()
    {
        Study study;
        QCOMPARE(daysAYear(study), 250.0);
        study.carryOver = true;
        QCOMPARE(daysAYear(study), 365.0);
        study.money = Money{.daysAYear = 200};
        QCOMPARE(daysAYear(study), 200.0);
        QCOMPARE(daysAYear(datedStudy({2026, 3, 2}, {2026, 3, 2}, 5)), 250.0);
        QCOMPARE(daysAYear(datedStudy({2026, 3, 2}, {2026, 3, 27}, 5)), 261.0);
        QCOMPARE(daysAYear(datedStudy({2026, 3, 2}, {2026, 3, 31}, 7)), 365.0);
        QCOMPARE(daysAYear(datedStudy({2026, 3, 2}, {2026, 3, 23}, 1)), 52.0);
    }

    void pricesAYearWithoutTheWeights()
    {
        // The first case runs an hour over, and so the second is cancelled.
        Study study;
        study.rooms = {{.id = "day"}, {.id = "night", .closes = std::nullopt}};
        study.electives = {{.id = "long", .mean = 540}, {.id = "last", .start = 900, .mean = 120}};
        study.cancellations = Cancellations{.overrun = 90};
        const Comparison played = compare(study, {{PolicyKind::Asap1}, 3});
        QVERIFY(!yearlyOf(study, played.tallies[0], termsOf(study)).cash);
        QCOMPARE(yearlyOf(study, played.tallies[0], termsOf(study)).outlay(), 250.0 * 33);

        const YearTerms terms{200, Money{"EUR", 100, 150, 1000, 120}};
        const Cash cash = yearlyOf(study, played.tallies[0], terms).cash.value_or(Cash());
        QCOMPARE(cash.staffing, 200.0 * (24 * 100 + 8 * 120));
        QCOMPARE(cash.overtime, 200.0 * 150);
        QCOMPARE(cash.cancellations, 200.0 * 1000);

        study.rooms[0].closes = 1140;
        const YearlyChange change = yearlyChange(played, compare(study, {{PolicyKind::Asap1}, 3}), terms);
        QCOMPARE(change.staffedHours(), 600.0);
        QCOMPARE(change.cash.value_or(PairedChange()).value, 200.0 * (300 - 150 - 1000));
        QVERIFY(std::isnan(change.inTarget.value));
        QVERIFY(!change.inTarget.isBeyondNoise());
    }

    void pairedIntervalsCover()
    {
        const Study before = test::septStudy(1);
        Study after = before;
        after.rooms[0].closes = 1200;
        const YearTerms terms{250, Money{"EUR", 100, 150}};
        const auto changeOn = [&](int days, std::uint64_t seed) {
            const ManyDays request{{PolicyKind::Asap1}, days, seed, 1};
            return yearlyChange(compare(before, request), compare(after, request), terms);
        };
        const YearlyChange truth = changeOn(10'000, 1000);
        int shares = 0;
        int amounts = 0;
        for (int seed = 1; seed <= 100; ++seed) {
            const YearlyChange change = changeOn(100, seed);
            const PairedChange cash = change.cash.value_or(PairedChange());
            shares += std::abs(change.inTarget.value - truth.inTarget.value) <= change.inTarget.ci95 ? 1 : 0;
            amounts += std::abs(cash.value - truth.cash.value_or(PairedChange()).value) <= cash.ci95 ? 1 : 0;
        }
        QVERIFY2(shares >= 87 && shares < 100, qPrintable(QString::number(shares)));
        QVERIFY2(amounts >= 87 && amounts < 100, qPrintable(QString::number(amounts)));
    }
};

OPDAY_TEST(YearlyTest, QCoreApplication)
#include "YearlyTest.moc"
