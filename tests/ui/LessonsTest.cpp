#include "ui/screens/day/Lessons.h"
#include "engine/analysis/Exercise.h"
#include "engine/analysis/compare/Comparison.h"
#include "engine/analysis/compare/Saving.h"
#include "engine/io/Language.h"
#include "engine/io/Wording.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/words/Reasons.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/document/Examples.h"
#include "ui/screens/day/Debrief.h"
#include "ui/screens/day/DecisionPanel.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>

using namespace opday;
using namespace opday::test;

namespace
{

struct Played {
    explicit Played(int index)
        : setup(std::make_shared<DaySetup>(loadStudy(lessons().at(index).file).value.value(), DayId(), true)),
          lesson(setup->study.lesson.value()), a(playRun(setup, policiesOf(lesson)[0])),
          b(playRun(setup, policiesOf(lesson)[1]))
    {
    }

    [[nodiscard]] Placement placement(const DayRun& run, const char* id) const
    {
        return run.outcome->schedule.at(setup->numberOf(id));
    }
    [[nodiscard]] double late(const DayRun& run, const char* id) const
    {
        return placement(run, id).start - setup->dueAt(setup->numberOf(id));
    }
    [[nodiscard]] Decision decision(const DayRun& run) const
    {
        return *std::ranges::find(run.decisions, lesson.stops.at(0).time,
                                  [](const Decision& entry) { return entry.state.now; });
    }

    std::shared_ptr<const DaySetup> setup;
    LessonScript lesson;
    DayRun a;
    DayRun b;
};

QString lessonWords(const Window& window)
{
    const auto* label = child<QLabel>(&window, "lessonText");
    return label->isVisible() ? label->text() : QString();
}

bool showsAnAnswer(const Window& window)
{
    const bool verdict = child<QLabel>(&window, "verdictText")->isVisible();
    return verdict || std::ranges::any_of(window.findChildren<DecisionPanel*>(),
                                          [](const QLabel* panel) { return panel->text().contains("✓"); });
}

} // namespace

/// Each statement in a lesson's text is checked here.
class LessonsTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void eachAsksWhereThePoliciesPartAndLeadsToTheNext()
    {
        Window window;
        const DayChoice before = window.workspace().dayChoice();
        const QList<QAction*> actions = window.findChildren<QAction*>("bundledLesson");
        QCOMPARE(actions.size(), std::ssize(lessons()));
        actions[0]->trigger();
        for (const Lesson& bundled : lessons()) {
            window.settle();
            QCOMPARE(text(window.study().title), bundled.title);
            const LessonScript lesson = window.study().lesson.value();
            const LessonStop& stop = lesson.stops.at(0);
            QVERIFY(window.workspace().dayChoice().policies == policiesOf(lesson));
            QCOMPARE(window.session().parting(), stop.time);
            QCOMPARE(window.session().cursor(), stop.time);
            QCOMPARE(window.session().setup()->idOf(window.session().selected()), stop.emergency);
            QCOMPARE(lessonWords(window), text(stop.question));
            QVERIFY(!showsAnAnswer(window));

            window.press(Qt::Key_PageDown);
            QVERIFY(showsAnAnswer(window) && window.session().cursor() == stop.time);
            window.click("lessonProceed");
            QCOMPARE(window.session().cursor(), kNever);
            QCOMPARE(lessonWords(window), text(lesson.moral));
            window.click("lessonProceed");
        }
        actions[2]->trigger();
        window.load(loadStudy(":/examples/example.opday").value.value());
        QVERIFY(window.workspace().dayChoice() == before);
        QVERIFY(lessonWords(window).isEmpty() && showsAnAnswer(window));
    }

    void anotherDayEndsTheStoryAndMovesNothing()
    {
        Window window;
        child<QAction>(&window, "bundledLesson")->trigger();
        window.settle();
        const QString question = lessonWords(window);
        const auto placeOfChart = [&] {
            QTest::qWait(1);
            const auto* chart = child<GanttView>(child<DayScreen>(&window));
            return QRect(chart->mapTo(&window, QPoint()), chart->size());
        };
        const QRect place = placeOfChart();
        window.press(Qt::Key_End);
        QCOMPARE(placeOfChart(), place);
        window.click("anotherDay");
        window.settle();
        VERIFY_CONTAINS(lessonWords(window), "another day");
        QCOMPARE(placeOfChart(), place);
        window.click("lessonProceed");
        window.settle();
        QCOMPARE(lessonWords(window), question);

        window.workspace().document().edit("Later",
                                           [](Study& study) { study.recorded->emergencies->at(0).arrives = 700; });
        VERIFY_CONTAINS(lessonWords(window), "no longer be true");
        child<QAction>(&window, "closeLesson")->trigger();
        QVERIFY(lessonWords(window).isEmpty());
    }

    void aLessonOfOnesOwnOpensAsItWasMade()
    {
        Window window;
        window.workspace().setDayChoice({{PolicyKind::Mtc, PolicyKind::Asap1}, {5, 3}});
        window.settle();
        const Day day = window.session().setup()->day;
        whenDialogOpens([](QWidget* dialog) {
            QCOMPARE(unnamedControls(dialog), QStringList());
            child<QLineEdit>(dialog, "title")->setText("Ours");
            child<QPushButton>(dialog, "addStop")->click();
            const QList<QPlainTextEdit*> questions = dialog->findChildren<QPlainTextEdit*>("question");
            questions.at(0)->setPlainText("<b>First</b>?");
            questions.at(1)->setPlainText("Second?");
            child<QPlainTextEdit>(dialog, "moral")->setPlainText(QString(501, 'a'));
            static_cast<QDialog*>(dialog)->accept();
            const QString refusal = child<QLabel>(dialog, "refusal")->text();
            child<QPlainTextEdit>(dialog, "moral")->setPlainText("So it goes.");
            static_cast<QDialog*>(dialog)->accept();
            VERIFY_CONTAINS(refusal, "501 characters");
        });
        child<QAction>(&window, "editLesson")->trigger();
        const Study saved = parseStudy(studyText(window.study())).value.value();
        const std::vector<LessonStop>& stops = saved.lesson.value().stops;

        window.load(loadStudy(lessons().at(1).file).value.value());
        window.load(saved);
        QVERIFY((window.workspace().dayChoice().policies == std::array{PolicyKind::Mtc, PolicyKind::Asap1}));
        QVERIFY(window.session().setup()->day == day);
        QCOMPARE(window.session().cursor(), stops.at(0).time);
        QCOMPARE(lessonWords(window), "<b>First</b>?");

        window.session().setCursor(stops.at(1).time + 30);
        QCOMPARE(window.session().cursor(), stops.at(1).time);
        QCOMPARE(lessonWords(window), "Second?");
        QVERIFY(!showsAnAnswer(window));
        window.press(Qt::Key_End);
        QCOMPARE(lessonWords(window), "So it goes.");

        whenDialogOpens([](QWidget* dialog) { child<QPushButton>(dialog, "removeLesson")->click(); });
        child<QAction>(&window, "editLesson")->trigger();
        QVERIFY(!window.study().lesson && lessonWords(window).isEmpty());
    }

    void everyTextInTheFilesIsTranslated()
    {
        useLanguage("de");
        QStringList untranslated;
        for (const Lesson& bundled : lessons()) {
            const LessonScript english = loadStudy(bundled.file).value->lesson.value();
            const Study german = loadExample(bundled.file);
            if (text(german.title) != bundled.title || german.lesson->moral == english.moral ||
                german.lesson->stops[0].question == english.stops[0].question)
                untranslated += bundled.file;
        }
        useLanguage("en");
        QCOMPARE(untranslated, QStringList());
    }

    void waitingBeatsTheFirstFreeRoom()
    {
        const Played day(0);
        QCOMPARE(day.placement(day.a, "E1").room, 2);
        QCOMPARE(day.late(day.a, "E1"), -60.0);
        QVERIFY(day.a.outcome->cost.minutes.elective > 0);
        QCOMPARE(day.placement(day.a, "P11").end, 960.0 + 60);
        QVERIFY((day.placement(day.b, "E1") == Placement{3, 645, 725}));
        QVERIFY(!day.setup->study.rooms[3].closes);
        QCOMPARE(day.b.outcome->total(), 0.0);
    }

    void waitingUntilDueFails()
    {
        const Played day(1);
        QVERIFY((day.placement(day.a, "E1") == Placement{1, 620, 685}));
        QCOMPARE(day.a.outcome->total(), 0.0);
        QCOMPARE(day.setup->dueAt(day.setup->numberOf("E1")), 740.0);
        QCOMPARE(std::ranges::count_if(day.b.outcome->schedule,
                                       [](const Placement& ran) { return ran.start < 740 && ran.end > 740; }),
                 4);
        QCOMPARE(day.late(day.b, "E1"), 105.0);
    }

    void aQueueMisleadsMarginalCost()
    {
        const Played day(2);
        QCOMPARE(day.decision(day.a).state.queue.size(), 2U);
        QCOMPARE(chosenOption(day.decision(day.a)).laterRoom, 3);
        QCOMPARE(day.placement(day.a, "E2").room, 3);
        QCOMPARE(day.placement(day.a, "E3").room, 3);
        QCOMPARE(day.late(day.a, "E3"), 95.0);
        QCOMPARE(day.decision(day.b).action, 1);
        QVERIFY(day.late(day.b, "E2") <= 0 && day.late(day.b, "E3") <= 0);
        QVERIFY(day.b.outcome->total() < day.a.outcome->total());
    }

    void lookAheadLosesByBadLuck()
    {
        const Played day(3);
        QCOMPARE(day.decision(day.b).action, kWait);
        QVERIFY(!isTooCloseToCall(day.decision(day.b)));
        QCOMPARE(day.placement(day.b, "E1").room, 0);
        const Elective& hip = day.setup->study.electives[2];
        QVERIFY(hip.procedure == "Hip replacement" && hip.room == 0 && hip.mean == 135 &&
                day.setup->day.durations[2] == 200);
        QVERIFY(day.placement(day.b, "P3").start > day.placement(day.b, "E1").start);
        QVERIFY(day.a.outcome->total() < day.b.outcome->total());
    }

    void theFirstFreeRoomCancelsAnOperation()
    {
        const Played day(4);
        const Study& study = day.setup->study;
        QCOMPARE(day.setup->dueAt(day.setup->numberOf("E1")), 655.0 + 120);
        const Elective& resection = study.electives.at(day.setup->numberOf("P7"));
        QVERIFY(resection.procedure == "Bowel resection" && resection.room == 1 && resection.mean == 270);
        QCOMPARE(day.setup->theatre.electives()[day.decision(day.a).state.rooms[1].nextElective].caseNumber,
                 day.setup->numberOf("P7"));
        QCOMPARE(*study.rooms[1].closes + study.cancellations.value().overrun, 990.0);

        QVERIFY((day.placement(day.a, "E1") == Placement{1, 655, 745}));
        QVERIFY(day.placement(day.a, "P7").room < 0);
        QCOMPARE(day.placement(day.a, "P7").start, 755.0);
        QCOMPARE(day.a.outcome->cost.changes.cancelled, 1);

        QCOMPARE(day.decision(day.b).action, kWait);
        QVERIFY(!isTooCloseToCall(day.decision(day.b)));
        QCOMPARE(day.placement(day.b, "E1").room, 3);
        QVERIFY(day.late(day.b, "E1") <= 0);
        QVERIFY(std::ranges::all_of(day.b.outcome->schedule, [](const Placement& ran) { return ran.room >= 0; }));
    }

    void itsDebriefCountsTheCancellation()
    {
        Window window;
        window.load(Played(4).setup->study);
        window.session().playChoices({1});
        window.settle();
        const Debrief debrief(window.session().run(0), window.session().policyOutcomes());
        VERIFY_CONTAINS(debrief.patients(), "Operations cancelled: 1, against 0 and 1.");
        QCOMPARE(debrief.costs().rows.front().cells.last(), "0");
        QCOMPARE(debrief.costs().rows.back().cells.last(), "1");
    }

    /// The line at the foot of the screen must not tell another story.
    void overManyDaysLookingAheadWins()
    {
        for (int index = 0; index < std::ssize(lessons()); ++index) {
            const Played day(index);
            const auto [a, b] = policiesOf(day.lesson);
            const Comparison many = compare(day.setup->study, {{a == PolicyKind::So ? b : a, PolicyKind::So}});
            const Saving saving = savingOf(many.tallies[0].days, many.tallies[1].days);
            QVERIFY2(saving.perDay.mean() > saving.perDay.ci95(), day.setup->study.title.c_str());
        }
    }
};

OPDAY_TEST(LessonsTest, QApplication)
#include "LessonsTest.moc"
