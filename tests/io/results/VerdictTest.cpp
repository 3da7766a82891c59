#include "engine/io/results/Verdict.h"
#include "engine/io/Language.h"
#include "engine/io/results/Baseline.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/Patients.h"
#include "tests/support/RandomStudy.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

namespace
{

using Totals = std::vector<double>;

Comparison comparisonOf(const std::vector<Totals>& totals)
{
    std::vector policies{PolicyKind::Asap1, PolicyKind::So, PolicyKind::Bound};
    policies.resize(totals.size());
    Comparison comparison({}, {policies});
    comparison.emergencyCounts.resize(totals.front().size());
    for (std::size_t policy = 0; policy < totals.size(); ++policy) {
        for (const double total : totals[policy]) {
            comparison.tallies[policy].days.push_back({.total = total});
            comparison.tallies[policy].cost.add(total);
        }
    }
    return comparison;
}

/// Fifty days of a thousand emergencies.
void addEmergencies(Tally& tally, int inTarget, double meanWait)
{
    for (int day = 0; day < 50; ++day) {
        tally.emergencies.inTarget.add(inTarget, 1000);
        tally.emergencies.wait.add(1000 * meanWait, 1000);
    }
}

QString plain(QString text)
{
    return text.replace(QChar(0xa0), ' ');
}

} // namespace

class VerdictTest : public QObject
{
    Q_OBJECT

private slots:
    void quotesAPolicyWhereItsNameWouldBeInflected()
    {
        const Comparison comparison = comparisonOf({{100, 100, 100}, {92, 90, 88}});
        useLanguage("de");
        const QString german = verdictOf(comparison).headline;
        useLanguage("fr");
        const QString french = verdictOf(comparison).headline;
        useLanguage("en");
        VERIFY_CONTAINS(german, "gegenüber „Erster freier Saal“ (ASAP1)");
        VERIFY_CONTAINS(french, "par rapport à «\u00a0Première salle libre\u00a0» (ASAP1)");
    }

    /// The savings 8, 10 and 12 have SD 2, and t with 2 degrees of freedom is 4.303.
    void statesASaving()
    {
        const Verdict verdict = verdictOf(comparisonOf({{100, 100, 100}, {92, 90, 88}}));
        QCOMPARE(plain(verdict.headline), "Look ahead (SO) saves 10.0 % ± 5.0 against First free room (ASAP1)");
        QCOMPARE(plain(verdict.amount), "The cost of a day falls by 10.0 (95 % interval 5.0 to 15.0).");
        VERIFY_CONTAINS(plain(verdict.days), "better on 100 % of 3 days, equal on 0 % and worse on 0 %");
    }

    void statesALoss()
    {
        const Comparison dearer = comparisonOf({{100, 100, 100}, {108, 110, 112}});
        VERIFY_CONTAINS(plain(verdictOf(dearer).headline),
                        "Look ahead (SO) costs 10.0 % ± 5.0 more than First free room");
        QCOMPARE(plain(plainVerdictOf(dearer).headline),
                 "“Look ahead” costs 10 % more than “First free room” over 3 days.");
        VERIFY_CONTAINS(plain(plainVerdictOf(comparisonOf({{0, 0, 0}, {8, 10, 12}})).headline),
                        "costs 10.0 ± 5.0 a day more");
    }

    void claimsNothingWithoutGrounds()
    {
        const Verdict noise = verdictOf(comparisonOf({{100, 100, 100}, {101, 99, 97}}));
        VERIFY_CONTAINS(noise.headline, "No clear difference");
        VERIFY_CONTAINS(noise.amount, "within noise: Look ahead (SO) costs between 6.0 less and 4.0 more");
        VERIFY_CONTAINS(verdictOf(comparisonOf({{0, 0}, {0, 0}})).headline, "cost the same");
        VERIFY_CONTAINS(verdictOf(comparisonOf({{9}, {1}})).headline, "too few");
    }

    void neverRoundsARareDayAway()
    {
        QCOMPARE(plain(shareOfDaysText(1, 100'000)), "0.001 %");
        QCOMPARE(plain(shareOfDaysText(99'999, 100'000)), "99.999 %");
    }

    void saysWhatIsLeftToGain()
    {
        Comparison comparison = comparisonOf({{200, 200, 200}, {100, 100, 100}, {92, 90, 88}});
        QCOMPARE(plain(boundText(comparison)),
                 "Left to gain: with hindsight, the cost under SO would fall by a further 10.0 % ± 5.0.");
        comparison.tallies[2].inexactDays = 2;
        VERIFY_CONTAINS(boundText(comparison), "2 days were too large");
    }

    void findsWhereTheRankingChanges()
    {
        const Totals flat{100, 100, 100};
        const SetupResults sweep{{"low", {}, comparisonOf({flat, {92, 90, 88}})},
                                 {"middle", {}, comparisonOf({flat, {104, 100, 99}})},
                                 {"high", {}, comparisonOf({flat, {108, 110, 112}})}};
        QCOMPARE(rankingText(sweep[0].comparison), "SO < ASAP1");
        QCOMPARE(rankingText(sweep[1].comparison), "ASAP1 ≈ SO");
        QCOMPARE(sweepText(sweep),
                 "No policy is clearly cheapest throughout. With “high”, ASAP1 becomes cheaper than SO.");
        VERIFY_CONTAINS(sweepText({sweep.data(), 1}), "Look ahead (SO) is cheapest throughout");

        SetupResults loads{sweep[0], sweep[2], sweep[0]};
        loads[1].key = "load-11.2";
        loads[1].comparison.study.emergencies.arrivals = {{480, 540, 11.2}};
        QCOMPARE(sweepText(loads), "No policy is clearly cheapest throughout. At 11.2 emergencies a day, ASAP1 becomes "
                                   "cheaper than SO. The table shows further changes of order.");
    }

    void namesEachFigureRightly()
    {
        Study study = dataStudy("studies/sept-u.opday");
        study.costs = {1, 2, 3};
        const Tally tally = compare(study, {{PolicyKind::Asap1}, 20}).tallies[0];
        QMap<QString, double> values;
        for (const Figure& figure : figuresOf(study, tally)) {
            QVERIFY(!figure.definition.isEmpty());
            values[figure.key + figure.subject] = figure.value;
        }
        QCOMPARE(values["elective_cost"], values["elective_late_minutes"]);
        QCOMPARE(values["emergency_cost"], 2 * values["emergency_late_minutes"]);
        QCOMPARE(values["overtime_cost"], 3 * values["overtime_minutes"]);
        QCOMPARE(values["overtime_chanceOR 2"], tally.rooms[1].runsOver.mean());
        QCOMPARE(values["emergency_wait_meanWithin 1 h"], tally.classes[1].wait.value());
    }

    void variantsOfAnyStudyCanBeRun()
    {
        int made = 0;
        for (int seed = 0; seed < 100; ++seed) {
            for (const Variant variant : kVariants) {
                if (const auto setup = variantOf(randomStudy(seed), variant)) {
                    QCOMPARE(compare(setup->study, {{PolicyKind::Asap1}, 2, 1, 1}).days(), 2);
                    ++made;
                }
            }
        }
        QVERIFY(made > 400);
    }

    /// B saves a steady tenth, but the days differ so much that the saving in cost is within noise.
    void noIntervalContradictsTheVerdict()
    {
        const Comparison comparison = comparisonOf({{10, 100, 1000}, {9, 90, 900}});
        const Saving saving = savingOf(comparison.tallies[0].days, comparison.tallies[1].days);
        QVERIFY(!saving.isBeyondNoise());
        QCOMPARE(plain(savingText(saving)), "37.0 ± 136.0 a day");
    }

    void warnsOfHarmToEmergencies()
    {
        Comparison comparison = comparisonOf({{100}, {90}});
        for (int day = 0; day < 50; ++day) {
            comparison.tallies[0].emergencies.inTarget.add(8 + day % 2, 10);
            comparison.tallies[1].emergencies.inTarget.add(6 + day % 2, 10);
        }
        QCOMPARE(harmText(comparison.tallies[0], comparison.tallies[1]),
                 "Of 100 emergencies, 20 fewer start within target.");
        QCOMPARE(harmText(comparison.tallies[1], comparison.tallies[0]), "");
    }

    void saysWhatASavingCostsEmergencies()
    {
        const auto verdict = [](int inTarget, double wait) {
            Comparison comparison = comparisonOf({{100, 100, 100}, {92, 90, 88}});
            addEmergencies(comparison.tallies[0], 903, 11);
            addEmergencies(comparison.tallies[1], inTarget, wait);
            return plainVerdictOf(comparison);
        };
        QCOMPARE(plain(verdict(750, 36).patients),
                 "Emergencies within target fall from 90 % to 75 %, and their mean wait rises from 11 to 36 min.");
        QCOMPARE(plain(verdict(960, 4).patients),
                 "Emergencies within target rise from 90 % to 96 %, and their mean wait falls from 11 to 4 min.");
        QCOMPARE(plain(verdict(903, 11.2).patients),
                 "Emergencies within target stay at 90.3 %, and their mean wait stays at 11 min.");
        VERIFY_CONTAINS(plain(verdict(899, 11).patients), "fall from 90.3 % to 89.9 %");
        QVERIFY(verdict(750, 36).losesTargets && !verdict(899, 11).losesTargets && !verdict(960, 4).losesTargets);
        QCOMPARE(verdictOf(comparisonOf({{100, 100, 100}, {92, 90, 88}})).patients, "");
    }

    void findsTheSideThatLosesTargets()
    {
        using enum PolicyKind;
        const auto side = [](PolicyKind a, int inTargetOfA, PolicyKind b, int inTargetOfB) {
            Comparison comparison({}, {{a, b}});
            addEmergencies(comparison.tallies[0], inTargetOfA, 10);
            addEmergencies(comparison.tallies[1], inTargetOfB, 10);
            return sideThatLosesTargets(comparison).value_or(-1);
        };
        QCOMPARE(side(Asap1, 900, So, 750), 1);
        QCOMPARE(side(So, 750, Asap1, 900), 0);
        QCOMPARE(side(Asap1, 900, So, 900), -1);
        QCOMPARE(side(Safe, 900, So, 750), -1);
        QCOMPARE(side(Asap1, 900, Bound, 750), -1);
    }

    void countsADaysEmergenciesSoFar()
    {
        const Day day{
            .durations = {60, 60, 60},
            .emergencies = {{.arrives = 500, .due = 520}, {.arrives = 510, .due = 530}, {.arrives = 700, .due = 760}}};
        QCOMPARE(plain(emergenciesOf(day, Schedule{{0, 520, 580}, {0, 580, 640}, {0, 700, 760}}).sentence()),
                 "Emergencies within target: 2 of 3, with a mean wait of 30 min.");
        using Stage = CaseStatus::Stage;
        Snapshot snapshot{530, {{Stage::Running, 0, 520, 580}, {Stage::Waiting}, {Stage::Hidden}}};
        QCOMPARE(plain(emergenciesOf(day, snapshot).sentence()),
                 "Emergencies within target: 2 of 2, with a mean wait of 20 min.");
        snapshot.now = 550;
        QCOMPARE(plain(emergenciesOf(day, snapshot).sentence()),
                 "Emergencies within target: 1 of 2, with a mean wait of 30 min.");
    }

    void pricesABaselineWithEveryWeightOfTheOther()
    {
        Study baseline = dataStudy("studies/sept-u.opday");
        baseline.costs = {1, 1, 1};
        baseline.electives[0].weight = 5;
        baseline.electives[2].weight = 3;
        Study other = baseline;
        QCOMPARE(repricingText(baseline, other), "");
        other.electives[0].weight.reset();
        other.electives[1].weight = 7;
        other.rooms[1].overtimeWeight = 8;
        other.emergencies.classes[0].weight = 9;
        VERIFY_CONTAINS(repricingText(baseline, other), "other weights");
        other.costs = {10, 20, 30};
        QVERIFY(withWeightsOf(baseline, other) == other);

        other.rooms[1].id = "Renamed";
        other.electives.erase(other.electives.begin() + 2);
        const Study priced = withWeightsOf(baseline, other);
        QVERIFY(priced.rooms[1].overtimeWeight == 8.0);
        QVERIFY(priced.electives[2].weight == 30.0);
    }

    void namesThePatientsLostAndGained()
    {
        Study baseline;
        baseline.electives = {
            {.id = "P1", .procedure = "Hip"}, {.id = "P2", .specialty = "ENT"}, {.id = "%1"}, {.id = "P4"}};
        Study changed;
        changed.electives = {{.id = "P4"}, {.id = "P5"}};
        QCOMPARE(casesText(baseline, baseline), "Both do 4 electives and 0 emergencies a day.");
        QCOMPARE(casesText(baseline, changed),
                 "It does 2 electives and 0 emergencies a day, and the baseline 4 electives and 0 emergencies. "
                 "No longer operated on: P1 (Hip), P2 (ENT), %1. Also operated on: P5.");
        VERIFY_CONTAINS(casesText(baseline, changed, 1), "P1 (Hip) and 2 more.");
    }
};

OPDAY_TEST(VerdictTest, QCoreApplication)
#include "VerdictTest.moc"
