#include "app/cli/Commands.h"

#include "app/cli/Console.h"
#include "engine/io/Tr.h"
#include "engine/io/WallClock.h"
#include "engine/io/Wording.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/words/AdviceText.h"
#include "engine/io/words/Reasons.h"

#include <QJsonArray>

#include <array>

namespace opday::cli
{
namespace
{

struct AdviseArguments {
    QString study;
    QString policy = "safe";
    std::optional<std::uint64_t> seed;
    bool json = false;
};

QJsonValue limitKey(Limit limit)
{
    constexpr std::array keys{"", "due", "harmless", "chance"};
    return limit == Limit::None ? QJsonValue() : QJsonValue(keys.at(static_cast<std::size_t>(limit)));
}

QJsonObject toJson(const DaySetup& setup, const Alternative& alternative)
{
    const bool waits = alternative.option.action == kWait;
    const QString room = text(setup.study.rooms[alternative.likelyRoom].id);
    QJsonArray slips;
    for (const Alternative::Slip& slip : alternative.slips)
        slips += QJsonObject{{"id", text(setup.idOf(slip.caseNumber))}, {"minutes", slip.minutes}};
    QJsonObject json{{"action", waits ? "wait" : "start"},
                     {"room", waits ? QJsonValue() : room},
                     {"likely_room", room},
                     {"likely_start", alternative.likelyStart},
                     {"cost", alternative.option.figure},
                     {"ci95", alternative.option.ci95},
                     {"within_target", alternative.withinTarget},
                     {"ruled_out_by", limitKey(alternative.option.ruledOutBy)},
                     {"overtime", alternative.overtime},
                     {"extra_overtime", alternative.extraOvertime},
                     {"slips", slips}};
    if (setup.study.cancellations) {
        QJsonArray risks;
        for (const Alternative::Risk& risk : alternative.risks)
            risks +=
                QJsonObject{{"id", text(setup.idOf(risk.caseNumber))}, {"without", risk.without}, {"with", risk.with}};
        json["cancelled"] = alternative.cancelled;
        json["risks"] = risks;
    }
    return json;
}

void addListChanges(const Outlook& outlook, QJsonObject& json)
{
    const DaySetup& setup = *outlook.setup;
    QJsonArray moves;
    for (const MoveAdvice& move : outlook.moves) {
        moves += QJsonObject{{"id", text(setup.idOf(move.caseNumber))},
                             {"from", text(setup.study.rooms[move.from].id)},
                             {"to", text(setup.study.rooms[move.to].id)},
                             {"own_room_free", move.ownRoomFree}};
    }
    if (setup.study.moves)
        json["moves"] = moves;
    QJsonArray chances;
    for (const int number : byCancelChance(outlook)) {
        chances += QJsonObject{{"id", text(setup.idOf(number))},
                               {"room", text(setup.study.rooms[setup.study.electives[number].room].id)},
                               {"chance", outlook.cancelChances[number]}};
    }
    if (setup.study.cancellations)
        json["cancellations"] = chances;
}

QJsonObject toJson(const Outlook& outlook)
{
    const DaySetup& setup = *outlook.setup;
    QJsonArray advice;
    for (const EmergencyAdvice& entry : outlook.advice) {
        QJsonArray alternatives;
        for (const Alternative& alternative : entry.alternatives)
            alternatives += toJson(setup, alternative);
        QJsonObject object = alternatives.first().toObject();
        object["emergency"] = text(setup.idOf(entry.caseNumber));
        if (const QString procedure = liveProcedure(setup, entry.caseNumber); !procedure.isEmpty())
            object["procedure"] = procedure;
        object["alternatives"] = alternatives;
        advice += object;
    }
    QJsonArray finishes;
    for (std::size_t room = 0; room < outlook.finishes.size(); ++room) {
        if (const auto& range = outlook.finishes[room])
            finishes +=
                QJsonObject{{"room", text(setup.study.rooms[room].id)}, {"p10", range->first}, {"p90", range->second}};
    }
    QJsonObject json{{"now", outlook.forecast.now},
                     {"policy", policyKeyText(outlook.policy)},
                     {"advice", advice},
                     {"finishes", finishes}};
    addListChanges(outlook, json);
    return json;
}

void printAdvice(const Outlook& outlook, const EmergencyAdvice& advice)
{
    const DaySetup& setup = *outlook.setup;
    const int number = advice.caseNumber;
    const Alternative& advised = advice.alternatives.front();
    print(emergencyTitle(setup, number) + " · " + urgencyLine(setup, number));
    print(QString("%1. %2.").arg(alternativeName(setup, number, advised), targetLine(setup, number, advised)));
    print(adviceReason(outlook, advice));
    if (const QString warning = adviceWarning(outlook, advice); !warning.isEmpty())
        print(warning);
    std::vector<QStringList> rows{{Tr::tr("Choice"), Tr::tr("Within target"), Tr::tr("Electives that slip"),
                                   Tr::tr("Overtime"), Tr::tr("Expected cost")}};
    for (const Alternative& alternative : advice.alternatives) {
        const QString name = alternativeName(setup, number, alternative);
        rows.push_back(
            {alternative.option.ruledOutBy == Limit::None ? name : Tr::tr("%1 (ruled out)").arg(name),
             chanceText(alternative.withinTarget), slipsText(setup, alternative), minutesText(alternative.overtime),
             Tr::tr("%1 ± %2").arg(numberText(alternative.option.figure, 1), numberText(alternative.option.ci95, 1))});
    }
    printTable(rows, 3);
    for (const Alternative& alternative : advice.alternatives) {
        if (const QString risks = risksText(setup, alternative); !risks.isEmpty())
            print(alternativeName(setup, number, alternative) + ". " + Tr::tr("Risk of cancellation: %1").arg(risks));
    }
    print();
}

void printListChanges(const Outlook& outlook)
{
    const DaySetup& setup = *outlook.setup;
    for (const MoveAdvice& move : outlook.moves) {
        print(moveName(setup, move) + ". " + moveReason(outlook, move));
        print();
    }
    std::vector<QStringList> rows{{Tr::tr("Case"), Tr::tr("Room"), Tr::tr("Chance of being cancelled")}};
    for (const int number : byCancelChance(outlook)) {
        rows.push_back({text(setup.idOf(number)), text(setup.study.rooms[setup.study.electives[number].room].id),
                        chanceText(outlook.cancelChances[number])});
    }
    if (rows.size() > 1) {
        printTable(rows, 2);
        print();
    }
}

void printOutlook(const Outlook& outlook)
{
    const DaySetup& setup = *outlook.setup;
    const ClockChange& clock = setup.study.live->clock;
    print(Tr::tr("Advice at %1, by “%2”.")
              .arg(wallClockText(clock, outlook.forecast.now), policyShortName(outlook.policy)));
    print((planningAidNotice() + ' ' + clockChangeNotice(clock)).trimmed());
    if (const QString weekday = weekdayNotice(*setup.whole); !weekday.isEmpty())
        print(weekday);
    print();
    if (outlook.advice.empty())
        print(Tr::tr("No emergency is waiting."));
    for (const EmergencyAdvice& advice : outlook.advice)
        printAdvice(outlook, advice);
    printListChanges(outlook);

    std::vector<QStringList> rows{{Tr::tr("Room"), Tr::tr("Finish, 80 % range")}};
    for (std::size_t room = 0; room < outlook.finishes.size(); ++room) {
        if (const auto& range = outlook.finishes[room])
            rows.push_back(
                {text(setup.study.rooms[room].id),
                 Tr::tr("%1 to %2").arg(wallClockText(clock, range->first), wallClockText(clock, range->second))});
    }
    if (rows.size() > 1)
        printTable(rows, 2);
}

void advise(const AdviseArguments& arguments)
{
    const Study study = valueOf(loadStudy(arguments.study));
    if (!study.live) {
        throw Failure{{{.file = arguments.study,
                        .place = "live",
                        .cause = Tr::tr("The study does not say what has happened today."),
                        .remedy = Tr::tr("Record the day on the Live screen, or add the key \"live\".")}}};
    }
    const PolicyKind policy = arguments.policy == "so" ? PolicyKind::So : PolicyKind::Safe;
    const Outlook outlook = adviseLiveDayUnder(policy, study, arguments.seed.value_or(1));
    if (arguments.json)
        printJson(toJson(outlook));
    else
        printOutlook(outlook);
}

} // namespace

void addAdviseCommand(Command program)
{
    const auto arguments = std::make_shared<AdviseArguments>();
    Command command = program.add("advise", Tr::tr("Advise on the emergencies that are waiting on a live day"));
    command.study(arguments->study);
    command.option("--policy", arguments->policy, Tr::tr("safe, the default, keeps the targets; so goes by cost alone"))
        .oneOf({"safe", "so"});
    command.seed(arguments->seed);
    command.json(arguments->json);
    command.onRun([arguments] { advise(*arguments); });
}

} // namespace opday::cli
