#include "engine/io/study/ClassText.h"
#include "engine/io/Wording.h"
#include "engine/io/study/HoursText.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/UrgencyPresets.h"
#include "engine/io/words/Narration.h"
#include "engine/io/words/Reasons.h"
#include "engine/model/PlanEdits.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

class ClassTextTest : public QObject
{
    Q_OBJECT

private slots:
    void aNameFollowsItsTarget_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<int>("target");
        QTest::addColumn<int>("newTarget");
        QTest::addColumn<QString>("newName");
        const auto row = [](const char* name, int target, int newTarget, const char* newName) {
            QTest::addRow("%s to %d", name, newTarget) << QString(name) << target << newTarget << QString(newName);
        };
        row("Within 1 h", 60, 45, "Within 45 min");
        row("Within 45 min", 45, 60, "Within 1 h");
        row("Within 1 h", 45, 30, "Within 30 min");
        row("Within 2 h 30 min", 150, 360, "Within 6 h");
        row("Binnen 1 h", 60, 150, "Binnen 2 h 30 min");
        row("Sous 2 h", 120, 0, "Immédiat");
        row("Sofort", 0, 15, "Binnen 15 min");
        row("Within 1 h", 60, 0, "Now (2)");
        row("Now (2)", 0, 120, "Within 2 h");
        row("Urgent (<6h)", 360, 240, "Urgent (<4 h)");
        row("N2 1,5 Std.", 90, 30, "N2 30 min");
        row("Fracture, 2 jours", 2880, 1440, "Fracture, 24 h");
        row("Urgent 2-6 h", 360, 240, "Urgent 2-6 h");
        row("Takes 45 min", 30, 20, "Takes 45 min");
        row("N1", 60, 30, "N1");
        row("1 hip", 60, 30, "1 hip");
    }

    void aNameFollowsItsTarget()
    {
        QFETCH(QString, name);
        QFETCH(int, target);
        QFETCH(int, newTarget);
        Study study = dataStudy("version-1.opday");
        renameUrgency(study, 1, name.toStdString());
        retargetUrgency(study, 1, target);
        changeTarget(study, 1, newTarget);
        QTEST(text(study.emergencies.classes[1].name), "newName");
        QTEST(text(study.recorded->emergencies->at(0).urgency), "newName");
        QTEST(text(study.live->emergencies[1].urgency), "newName");
        QCOMPARE(study.live->emergencies[1].target, newTarget);
        QCOMPARE(textOf(checkStudy(study)), QString());
    }

    void aKindIsNamedIfItSaysMoreThanTheDueTime()
    {
        EmergencyDemand demand{.classes = {{"Now", 0}, {"Binnen 1 h", 60}, {"N2", 360}}};
        QCOMPARE(kindName(demand, -1) + kindName(demand, 0) + kindName(demand, 1), QString());
        QCOMPARE(kindName(demand, 2), "N2");
        demand.classes[0].mean = 30;
        QCOMPARE(kindName(demand, 1), "Binnen 1 h");
    }

    void tooltipsTellTheClassesOwnRules()
    {
        const DayRun run =
            playRun(std::make_shared<DaySetup>(dataStudy("version-2.opday"), DayId(), true), PolicyKind::Asap1);
        const DaySetup& setup = *run.setup;
        const auto about = [&](const char* id) {
            return describeCase(setup, snapshotAt(run, kNever), setup.numberOf(id)).replace(QChar::Nbsp, ' ');
        };
        VERIFY_CONTAINS(about("E1"),
                        "Fracture\nArrived 08:50, due 14:50\n2 h 10 min (SD 81 min) · only in OR 2, OR 3\n");
        VERIFY_CONTAINS(about("E3"), "45 min (SD 15 min) · a late minute costs 2");
        VERIFY_CONTAINS(describeRoom(setup.study, 0).replace(QChar::Nbsp, ' '),
                        "Turnover 20 min (SD 8 min)\nDoes not take Fracture");
        VERIFY_CONTAINS(describeQueue(setup, snapshotAt(run, 530)), "E1 (Fracture, due 14:50)");
        const auto fracture = std::ranges::find(
            run.decisions, 1, [](const Decision& decision) { return decision.state.queue.front().urgency; });
        QVERIFY(fracture != run.decisions.end());
        VERIFY_CONTAINS(explainDecision(setup, PolicyKind::Asap1, *fracture), "It can only go to OR 2, OR 3. OR 3 is");
    }

    void presetsHaveHoursOnlyWhereDaysCarryOver()
    {
        Study study;
        study.rooms = {{"A", 450, 930}, {"B", 0, std::nullopt}};
        applyPreset(study, urgencyPresets().back());
        const Study alone = study;
        const std::vector<UrgencyClass>& classes = study.emergencies.classes;
        QVERIFY(std::ranges::none_of(classes, hasOwnRules));
        setCarryOver(study, true);
        QVERIFY(!classes[1].hours && classes[2].hours == (ClockHours{450, 1320}) &&
                classes[3].hours == classes[2].hours);
        QCOMPARE(ownRulesOf(study, 3), QStringList{"starts only from 07:30 to 22:00"});
        QVERIFY2(text(study.notes.at(0)).endsWith("when the rooms open, to 22:00."), study.notes.at(0).c_str());
        setCarryOver(study, false);
        QVERIFY(study == alone);

        study.carryOver = true;
        applyPreset(study, urgencyPresets().at(2));
        QVERIFY(!classes[3].hours && classes[4].hours == (ClockHours{450, 930}));
        QCOMPARE(textOf(checkStudy(study)), QString());
    }

    void tellsARoomsHours()
    {
        const Room room{.weekdays = 0b11111, .periods = {{1320, 1800, 0b1100001, true}}};
        QCOMPARE(staffedHoursPhrases(room), (QStringList{"Mon–Fri", "22:00–06:00 Mon, Sat, Sun, emergencies only"}));
    }

    void presetsHaveTheirSystemsTargets()
    {
        QStringList all;
        for (const UrgencyPreset& preset : urgencyPresets()) {
            Study study = dataStudy("version-2.opday");
            applyPreset(study, preset);
            applyPreset(study, preset);
            QCOMPARE(textOf(checkStudy(study)), QString());
            QCOMPARE(study.notes.size(), 1);
            VERIFY_CONTAINS(text(study.notes[0]), "assumed");
            QStringList targets;
            for (const UrgencyClass& urgency : study.emergencies.classes)
                targets += QString::number(urgency.target);
            all += targets.join(' ');
        }
        QCOMPARE(all, (QStringList{"0 60 120", "0 60 360 720", "0 60 360 720 1440", "120 360 1080 2880",
                                   "0 60 240 720 2880 4320", "30 480 1440 10080"}));
    }
};

OPDAY_TEST(ClassTextTest, QCoreApplication)
#include "ClassTextTest.moc"
