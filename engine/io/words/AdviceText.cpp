#include "engine/io/words/AdviceText.h"

#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/WallClock.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Reasons.h"
#include "engine/model/Calendar.h"
#include "engine/policies/lookahead/Aim.h"

#include <QLocale>
#include <QStringList>

#include <algorithm>

namespace opday
{
namespace
{

using Reason = EmergencyAdvice::Reason;

bool isPastTarget(const DaySetup& setup, int caseNumber)
{
    return setup.study.live->now > setup.dueAt(caseNumber) + kTolerance;
}

const LiveEmergency* entryOf(const DaySetup& setup, int caseNumber)
{
    const std::vector<LiveEmergency>& entries = setup.study.live->emergencies;
    const auto entry = std::ranges::find(entries, setup.idOf(caseNumber), &LiveEmergency::id);
    return entry == entries.end() ? nullptr : &*entry;
}

/// The first few, and how many more there are.
QString firstFewOf(const QStringList& parts)
{
    constexpr int mostNamed = 3;
    const QString named = parts.mid(0, mostNamed).join(", ");
    const int more = static_cast<int>(parts.size()) - mostNamed;
    return more > 0 ? Tr::tr("%1 and %n more", nullptr, more).arg(named) : named;
}

/// Empty unless the hours of its class or of all rooms keep it waiting.
QString outOfHoursReason(const DaySetup& setup, int urgency)
{
    const LiveDay& live = *setup.study.live;
    if (urgency >= 0) {
        const TimeSpans hours = startingHours(setup.study.emergencies.classes[urgency], live.now, live.now + kMidnight);
        if (const double next = firstWithin(hours, live.now); next > live.now) {
            return Tr::tr("Its class does not start before %1. If it cannot wait, record that it has started.")
                .arg(wallClockText(live.clock, next));
        }
    }
    if (!setup.theatre.hasTimetable()) {
        return live.now < std::ranges::min(setup.theatre.rooms(), {}, &Theatre::Room::opens).opens
                   ? Tr::tr("No room of the plan has opened yet. If one is staffed, record that the case has started "
                            "there.")
                   : QString();
    }
    for (int room = 0; room < setup.theatre.roomCount(); ++room) {
        if (firstWithin(setup.theatre.staffedHours(room), live.now) <= live.now)
            return {};
    }
    return Tr::tr("No room has staff at this hour. If a team comes in, record that the case has started.");
}

QString noRoomReason(const Outlook& outlook, const EmergencyAdvice& advice)
{
    const DaySetup& setup = *outlook.setup;
    const Emergency& emergency = setup.day.emergency(advice.caseNumber);
    if (QString reason = outOfHoursReason(setup, emergency.urgency); !reason.isEmpty())
        return reason;

    const bool hasOwnRooms =
        !entryOf(setup, advice.caseNumber)->rooms.empty() ||
        (emergency.urgency >= 0 && !setup.study.emergencies.classes[emergency.urgency].rooms.empty());
    const auto own = std::ranges::find(outlook.advice, advice.caseNumber, &EmergencyAdvice::caseNumber);
    const bool othersStart =
        std::any_of(outlook.advice.begin(), own, [](const EmergencyAdvice& ahead) { return ahead.action() != kWait; });
    const QString sentence = othersStart   ? Tr::tr("No room is left for it, after the emergencies ahead of it.")
                             : hasOwnRooms ? Tr::tr("None of the rooms that can take it is free.")
                                           : Tr::tr("No room is free for it.");
    return emergency.neverHold ? sentence + ' ' + Tr::tr("It takes the first that comes free.") : sentence;
}

/// Why the advice beats the next choice that is open. Empty if there is none.
QString againstNextChoice(const Outlook& outlook, const EmergencyAdvice& advice)
{
    if (advice.alternatives.size() < 2 || advice.alternatives[1].option.ruledOutBy != Limit::None)
        return {};
    const Option& chosen = advice.alternatives[0].option;
    const Option& next = advice.alternatives[1].option;
    constexpr double leastDifference = 0.05;
    if (next.score() - chosen.score() <= std::max(next.extraCi95, leastDifference))
        return Tr::tr("Too close to call: the next choice is about as good.");
    if (outlook.policy == PolicyKind::So) {
        return Tr::tr("The day is expected to cost %1 ± %2 less than with the next choice.")
            .arg(numberText(next.figure - chosen.figure, 1), numberText(next.extraCi95, 1));
    }
    if (next.figure - chosen.figure < leastDifference)
        return Tr::tr("More emergencies should meet their targets this way, though it costs no less.");
    // Fewer cancellations may be bought with more lateness.
    if (advice.alternatives[1].cancelled - advice.alternatives[0].cancelled >= leastDifference)
        return Tr::tr("Fewer electives should be cancelled this way than with the next choice.");
    if (chosen.action == kWait)
        return Tr::tr("Waiting should mean less lateness and overtime than starting now.");
    return next.action == kWait ? Tr::tr("Starting now should mean less lateness and overtime than waiting.")
                                : Tr::tr("This room should mean less lateness and overtime than %1.")
                                      .arg(roomName(outlook.setup->study, next.action));
}

} // namespace

QString liveProcedure(const DaySetup& setup, int caseNumber)
{
    const LiveEmergency* entry = entryOf(setup, caseNumber);
    return entry ? text(entry->procedure).simplified() : QString();
}

QString emergencyTitle(const DaySetup& setup, int caseNumber)
{
    const QString id = text(setup.idOf(caseNumber));
    const QString procedure = liveProcedure(setup, caseNumber);
    return procedure.isEmpty() ? id : id + " · " + procedure;
}

QString urgencyLine(const DaySetup& setup, int caseNumber)
{
    const Emergency& emergency = setup.day.emergency(caseNumber);
    QStringList parts;
    if (emergency.urgency >= 0)
        parts += text(setup.study.emergencies.classes[emergency.urgency].name);
    parts += Tr::tr("due %1").arg(wallClockText(setup.study.live->clock, emergency.due));
    if (const double late = setup.study.live->now - emergency.due; late >= 0.5)
        parts += Tr::tr("%1 late").arg(minutesText(late));
    return parts.join(" · ");
}

QString alternativeName(const DaySetup& setup, int caseNumber, const Alternative& alternative)
{
    const QString room = roomName(setup.study, alternative.likelyRoom);
    const ClockChange& clock = setup.study.live->clock;
    if (alternative.option.action != kWait)
        return Tr::tr("Start now in %1").arg(room);
    // Each of several rooms may be expected too late, while the first of them is likely to be in time.
    if (const double due = setup.dueAt(caseNumber); alternative.withinTarget > 0.5 && alternative.likelyStart > due)
        return Tr::tr("Wait: a room is likely by %1").arg(wallClockText(clock, due));
    return Tr::tr("Wait: likely %1 at about %2").arg(room, wallClockText(clock, alternative.likelyStart));
}

QString targetLine(const DaySetup& setup, int caseNumber, const Alternative& alternative)
{
    const bool waits = alternative.option.action == kWait;
    if (!isPastTarget(setup, caseNumber)) {
        return waits ? Tr::tr("%1 chance of starting within target").arg(chanceText(alternative.withinTarget))
                     : Tr::tr("Meets its target");
    }
    const double late =
        std::max(1.0, (waits ? alternative.likelyStart : setup.study.live->now) - setup.dueAt(caseNumber));
    return (waits ? Tr::tr("Starts about %1 past its target") : Tr::tr("Starts %1 past its target"))
        .arg(minutesText(late));
}

QString ruledOutLine(const Option& option)
{
    switch (option.ruledOutBy) {
    case Limit::Due:
        return Tr::tr("Ruled out: it is due");
    case Limit::Harmless:
        return Tr::tr("Ruled out: it fits in now");
    case Limit::Chance:
        return Tr::tr("Ruled out: a target's chance falls below %1").arg(percentText(kLeastChanceOfTarget));
    case Limit::None:
        break;
    }
    return {};
}

QString adviceReason(const Outlook& outlook, const EmergencyAdvice& advice)
{
    const DaySetup& setup = *outlook.setup;
    QString whyNow;
    switch (advice.reason) {
    case Reason::NoRoom:
        return noRoomReason(outlook, advice);
    case Reason::BehindAnother:
        return Tr::tr("%1 is due before it, and is waiting too.").arg(text(setup.idOf(advice.behind)));
    case Reason::NeverHold:
        return Tr::tr("This class is never held, so only the room was chosen.");
    case Reason::NothingToGain:
        return Tr::tr("It is due, and there is nothing to wait for.");
    case Reason::Harmless:
        // The figures beside it average over all durations, and may show slips and overtime.
        whyNow = Tr::tr("Waiting is ruled out: if cases take their usual time, it fits in now without taking an "
                        "elective past its target or causing overtime.");
        break;
    case Reason::Due:
    case Reason::TooRisky:
        whyNow = limitSentence(setup, advice.caseNumber, advice.alternatives.back().option);
        break;
    case Reason::Cheapest:
        break;
    }
    return (whyNow + ' ' + againstNextChoice(outlook, advice)).trimmed();
}

QString adviceWarning(const Outlook& outlook, const EmergencyAdvice& advice)
{
    const double chance = advice.alternatives.front().withinTarget;
    if (advice.action() != kWait || chance >= kLeastChanceOfTarget - kTolerance)
        return {};
    const bool isPast = isPastTarget(*outlook.setup, advice.caseNumber);
    if (advice.reason == Reason::NoRoom)
        return !isPast && chance < 0.5 ? Tr::tr("A room is unlikely to come free for it in time.") : QString();
    if (outlook.policy != PolicyKind::So)
        return {};
    return isPast ? Tr::tr("This advice goes by cost alone, and accepts a longer wait past the target.")
                  : Tr::tr("This advice goes by cost alone, and accepts the risk of missing the target.");
}

QString lossSentence(const DaySetup& setup, int caseNumber, const Alternative& before, const Alternative& after)
{
    const QString id = text(setup.idOf(caseNumber));
    if (after.option.action != kWait)
        return Tr::tr("%1 could still start now, in %2.").arg(id, roomName(setup.study, after.likelyRoom));
    const double delay = after.likelyStart - before.likelyStart;
    QString sentence = delay >= 0.5 ? Tr::tr("%1 would start about %2 later.").arg(id, minutesText(delay))
                                    : Tr::tr("%1 should start no later.").arg(id);
    if (before.withinTarget < 0.5 || after.withinTarget >= 0.5)
        return sentence;
    return sentence + ' ' +
           (after.withinTarget > 0 ? Tr::tr("It would probably miss its target.")
                                   : Tr::tr("It would miss its target."));
}

QString clockChangeNotice(const ClockChange& clock)
{
    if (clock.from == clock.to)
        return {};
    return Tr::tr("The clocks change from %1 to %2. Waits and durations count the real minutes.")
        .arg(clockText(clock.from), clockText(clock.to));
}

QString slipsText(const DaySetup& setup, const Alternative& alternative)
{
    QStringList parts;
    for (const Alternative::Slip& slip : alternative.slips)
        parts += QString("%1\u00a0+%2").arg(text(setup.idOf(slip.caseNumber)), minutesText(slip.minutes));
    return firstFewOf(parts);
}

QString risksText(const DaySetup& setup, const Alternative& alternative)
{
    QStringList parts;
    for (const Alternative::Risk& risk : alternative.risks) {
        parts += QString("%1\u00a0%2\u00a0→\u00a0%3")
                     .arg(text(setup.idOf(risk.caseNumber)), chanceText(risk.without), chanceText(risk.with));
    }
    return firstFewOf(parts);
}

QString moveName(const DaySetup& setup, const MoveAdvice& move)
{
    return Tr::tr("Move %1 to %2").arg(text(setup.idOf(move.caseNumber)), roomName(setup.study, move.to));
}

QString moveReason(const Outlook& outlook, const MoveAdvice& move)
{
    const Study& study = outlook.setup->study;
    const QString sentence = Tr::tr("It can start there now, while %1 is busy until about %2.")
                                 .arg(roomName(study, move.from), wallClockText(study.live->clock, move.ownRoomFree));
    return sentence + ' ' +
           (study.moves->by == Moves::By::OwnSurgeon ? Tr::tr("Its surgeon goes with it.")
                                                     : Tr::tr("The team of that room operates."));
}

std::vector<int> byCancelChance(const Outlook& outlook)
{
    std::vector<int> numbers;
    for (int number = 0; number < std::ssize(outlook.cancelChances); ++number) {
        if (outlook.forecast.cases[number].stage == CaseStatus::Stage::Planned)
            numbers.push_back(number);
    }
    std::ranges::stable_sort(numbers, std::greater(), [&](int number) { return outlook.cancelChances[number]; });
    return numbers;
}

QString weekdayNotice(const Study& study)
{
    if (!differsByWeekday(study))
        return {};
    return Tr::tr("The rooms have their hours for %1.", "a day of the week")
        .arg(QLocale().dayName(liveWeekday(study) + 1));
}

QString planningAidNotice()
{
    return Tr::tr("This is a planning aid. Clinical urgency is the clinician's call.");
}

} // namespace opday
