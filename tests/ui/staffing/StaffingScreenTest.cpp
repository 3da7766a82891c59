#include "ui/screens/staffing/StaffingScreen.h"

#include "engine/io/Files.h"
#include "engine/io/Language.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/staffing/ChangeText.h"
#include "tests/support/ReadBack.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/export/BusinessCase.h"
#include "ui/style/Theme.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QUndoStack>

using namespace opday;
using namespace opday::test;

class StaffingScreenTest : public QObject
{
    Q_OBJECT

    static Study twoRooms()
    {
        Study study{.title = "St <b>Mary</b>"};
        study.rooms = {{.id = "A"}, {.id = "B", .closes = std::nullopt}};
        study.electives = {{.id = "a", .room = 0, .mean = 300}, {.id = "b", .room = 1, .mean = 200}};
        study.emergencies = {.arrivals = {{480, 1200, 0.3}}, .classes = {{.name = "Soon", .target = 30}}};
        return study;
    }

    static void turnToStaffing(Window& window)
    {
        window.load(twoRooms());
        window.press(Qt::Key_5, Qt::ControlModifier);
        choose(child<QComboBox>(&window, "staffingPolicy"), offeredIndex(PolicyKind::Asap1));
    }

    static QString wordsOf(const QWidget& parent, const char* label) { return child<QLabel>(&parent, label)->text(); }

    static QStringList pagesOf(const BusinessCase& proposal)
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("case.pdf");
        return writeFile(path, pdfOf(businessCasePages(proposal))) ? QStringList() : pdfPages(path);
    }

private slots:
    void initTestCase() { setUpApplication(); }
    void cleanup()
    {
        useLanguage("en");
        applyTheme(Theme::light());
    }

    void findsAppliesAndUndoes()
    {
        useLanguage("fr");
        Window window;
        turnToStaffing(window);
        const auto* screen = child<StaffingScreen>(&window);
        window.click("searchStaffing");
        QTRY_VERIFY_WITH_TIMEOUT(screen->result(), kPatience);
        QVERIFY(screen->result()->isReached() && screen->result()->answer > 0);
        VERIFY_CONTAINS(wordsOf(window, "staffingHeadline"), "90");
        QCOMPARE(unnamedControls(screen), QStringList());
        applyTheme(Theme::light(), 1.2);
        QVERIFY(screen->minimumSizeHint().width() <= 1366 && screen->minimumSizeHint().height() <= 690);

        const auto* apply = child<QPushButton>(screen, "applyStaffing");
        const auto* businessCase = child<QPushButton>(screen, "staffingCase");
        QUndoStack* undo = window.workspace().document().undoStack();
        window.click("applyStaffing");
        QVERIFY(window.study() == screen->result()->best().study());
        QCOMPARE(undo->count(), 1);
        QVERIFY(!apply->isEnabled() && businessCase->isEnabled());
        undo->undo();
        QVERIFY(window.study() == twoRooms());
        QVERIFY(apply->isEnabled());

        // An answer for another study must not overwrite this one.
        window.workspace().document().edit("", [](Study& study) { study.electives.pop_back(); });
        QVERIFY(!apply->isEnabled() && !businessCase->isEnabled());
    }

    void stopsWhenCancelledOrOutdated()
    {
        Window window;
        turnToStaffing(window);
        auto* search = child<QPushButton>(&window, "searchStaffing");
        search->click();
        QCOMPARE(search->text(), "Cancel");
        search->click();
        QCOMPARE(wordsOf(window, "staffingStatus"), "The search was cancelled.");
        search->click();
        window.workspace().document().edit("", [](Study& study) { study.turnover = 5; });
        VERIFY_CONTAINS(wordsOf(window, "staffingStatus"), "has changed");
        window.workspace().document().edit("", [](Study& study) { study.emergencies.setPerDay(0); });
        QVERIFY(!search->isEnabled());
        QVERIFY(!child<StaffingScreen>(&window)->result());
    }

    void asksForPricesAndInventsNone()
    {
        Window window;
        turnToStaffing(window);
        QStringList refusals;
        whenDialogOpens([&](QWidget* widget) {
            const auto enter = [&](const char* field, const QString& entry) {
                child<QLineEdit>(widget, field)->setText(entry);
                qobject_cast<QDialog*>(widget)->accept();
                refusals += wordsOf(*widget, "refusal");
            };
            child<QComboBox>(widget, "currency")->setCurrentText("EUR");
            enter("staffedHour", "6,5");
            enter("staffedHour", "1,200.50");
            enter("overtimeHour", "-1");
            enter("overtimeHour", "1800");
        });
        child<QPushButton>(child<StaffingScreen>(&window), "prices")->click();
        VERIFY_CONTAINS(refusals.value(0), "A staffed hour: Enter a number");
        QCOMPARE(refusals.value(1), "An hour of overtime: It must not be empty.");
        VERIFY_CONTAINS(refusals.value(2), "but is -1");
        QVERIFY(window.study().money == (Money{"EUR", 1200.5, 1800}));
        QCOMPARE(window.workspace().document().undoStack()->count(), 1);
    }

    void writesAmountsAsTheUserDoes()
    {
        useLanguage("en");
        QCOMPARE(signedMoneyText(412'345, "eur"), "+€412,000");
        QCOMPARE(signedMoneyText(-0.2, "EUR"), "€0");
        QCOMPARE(moneyText(-12.5, "CHF"), "−CHF\u00a012.50");
        useLanguage("de");
        QCOMPARE(moneyText(1250, "EUR"), "1.250\u00a0€");
    }

    void aWhatIfBecomesOnePageForTheBoard()
    {
        useLanguage("en");
        Study today = twoRooms();
        Study proposed = today;
        proposed.rooms[0].periods = {{960, 1200, kEveryWeekday, true}};
        const ManyDays days{{PolicyKind::Asap1}, 200};
        const auto pagesNow = [&] {
            return pagesOf(
                whatIfCase("A second room", compare(today, days), compare(proposed, days), 0, termsOf(today)));
        };
        const QString inHours = pagesNow().value(0);
        VERIFY_CONTAINS(inHours, "+1,000 h");
        VERIFY_CONTAINS(inHours, "No prices");
        QVERIFY(!inHours.contains("€"));

        today.money = Money{"EUR", 500, 0};
        const QStringList pages = pagesNow();
        QCOMPARE(pages.size(), 2);
        for (const char* part : {"St <b>Mary</b>", "A second room", "+€500,000", "from 08:00 to 20:00, instead of",
                                 "Emergencies within target", "Mean delay of electives", "How sure it is"})
            VERIFY_CONTAINS(pages[0], part);
        static const QRegularExpression jargon("ASAP|seed|lognormal", QRegularExpression::CaseInsensitiveOption);
        QVERIFY(!pages[0].contains(jargon));
        for (const char* part : {"ASAP1", "seed 1", "lognormal"})
            VERIFY_CONTAINS(pages[1], part);

        Study fewer = today;
        fewer.electives.pop_back();
        VERIFY_CONTAINS(
            pagesOf(whatIfCase("Less", compare(today, days), compare(fewer, days), 0, termsOf(today))).value(0),
            "Planned in a year: 500 → 250");

        const QString rescued =
            pagesOf(whatIfCase("Rescue", Comparison(today, days), compare(proposed, days), 0, termsOf(today))).value(0);
        VERIFY_CONTAINS(rescued, "cannot keep up");
        VERIFY_CONTAINS(rescued, "+€500,000");
        QVERIFY(!rescued.contains("no clear change"));
        QVERIFY2(!rescued.contains("nan") && !rescued.contains("inf"), qPrintable(rescued));
    }

    void namesEachChange()
    {
        useLanguage("en");
        Study after = twoRooms();
        after.rooms[0].takesEmergencies = false;
        after.rooms.push_back({.id = "3", .weekdays = 0b0010111});
        after.electives[1].room = 0;
        after.electives[1].start = 780;
        QCOMPARE(changeSentences(twoRooms(), after),
                 (QStringList{"Room 3 is added for emergencies, and staffed from 08:00 to 16:00 (Mon–Wed, Fri).",
                              "B is kept free for emergencies.", "A no longer takes emergencies.",
                              "Electives that get another room or time: 1 a day, booked 5\u00a0h later on "
                              "average."}));
    }
};

OPDAY_TEST(StaffingScreenTest, QApplication)
#include "StaffingScreenTest.moc"
