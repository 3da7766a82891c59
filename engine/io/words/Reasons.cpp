#include "engine/io/words/Reasons.h"

#include "engine/analysis/Exercise.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/ClassText.h"
#include "engine/policies/lookahead/Aim.h"

#include <QStringList>

#include <algorithm>

namespace opday
{
namespace
{

/// Small differences need a decimal to mean anything.
QString costText(double cost)
{
    return shortNumberText(cost, std::abs(cost) < 10 ? 1 : 0);
}

/// The best of the options that `counts` lets through, or null.
template <typename Counts>
const Option* bestOf(const Decision& decision, const Counts& counts)
{
    const Option* best = nullptr;
    for (const Option& option : decision.options) {
        if (counts(option) && (!best || option.score() < best->score() - kTolerance))
            best = &option;
    }
    return best;
}

const Option* runnerUp(const Decision& decision)
{
    return bestOf(decision, [&](const Option& option) {
        return option.action != decision.action && option.ruledOutBy == Limit::None;
    });
}

/// For the middle of a sentence.
QString actionPhrase(const Study& study, int action)
{
    return action == kWait ? Tr::tr("waiting") : Tr::tr("starting in %1").arg(roomName(study, action));
}

QString tieSentence(const Study& study, const Decision& decision, const Option& other)
{
    return Tr::tr("Too close to call: %1 and %2 tie, and the room listed first takes it.")
        .arg(roomName(study, decision.action), roomName(study, other.action));
}

QString explainFirstFreeRoom(const Study& study, const Decision& decision)
{
    const Option& chosen = chosenOption(decision);
    const Option* other = runnerUp(decision);
    if (decision.action == kWait) {
        return Tr::tr("It is not due until %1, so it waits although %2 is free.")
            .arg(clockText(chosen.figure), roomName(study, other->action));
    }
    if (!other)
        return Tr::tr("%1 is the only room free, so it starts there at once.").arg(roomName(study, decision.action));
    if (other->figure - chosen.figure <= kTolerance)
        return tieSentence(study, decision, *other);
    return Tr::tr("Of the free rooms, %1 has the list that would end first, so it starts there at once.")
        .arg(roomName(study, decision.action));
}

QString explainMarginalCost(const Study& study, const Decision& decision)
{
    const Option& chosen = chosenOption(decision);
    const Option* other = runnerUp(decision);
    if (decision.action == kWait) {
        return (chosen.laterRoom == other->action
                    ? Tr::tr("After its next elective, %1 should be free at %2, which adds %3 to the cost, against %4 "
                             "in %5 now.")
                    : Tr::tr("%1 should be free at %2, which adds %3 to the cost, against %4 in %5 now."))
            .arg(roomName(study, chosen.laterRoom), clockText(chosen.laterStart), costText(chosen.figure),
                 costText(other->figure), roomName(study, other->action));
    }
    if (!other)
        return Tr::tr("%1 is the only slot there is.").arg(roomName(study, decision.action));
    if (other->figure - chosen.figure > kTolerance) {
        return Tr::tr("Starting in %1 adds %2 to the cost, and the next cheapest slot would add %3.")
            .arg(roomName(study, decision.action), costText(chosen.figure), costText(other->figure));
    }
    if (other->action != kWait)
        return tieSentence(study, decision, *other);
    return Tr::tr("Too close to call: a later slot in %1 costs the same, and a tie goes to starting now.")
        .arg(roomName(study, other->laterRoom));
}

QString harmSentence(const Consequence& consequence)
{
    QStringList harms;
    if (consequence.madeLater > 0)
        harms += Tr::tr("%1 of delay for %n elective(s)", nullptr, consequence.madeLater)
                     .arg(minutesText(consequence.delay));
    if (consequence.overtime >= 0.5)
        harms += Tr::tr("%1 of overtime").arg(minutesText(consequence.overtime));
    if (consequence.overruns > 0)
        return Tr::tr("That puts %n elective(s) at risk of cancellation.", nullptr, consequence.overruns);
    if (harms.isEmpty())
        return Tr::tr("That should make no elective late and add no overtime.");
    return harms.size() == 1 ? Tr::tr("That should add %1.").arg(harms[0])
                             : Tr::tr("That should add %1 and %2.").arg(harms[0], harms[1]);
}

/// Why the chosen option beats the best of the others that were open.
QString compareWithRunnerUp(const DaySetup& setup, const Decision& decision)
{
    const Study& study = setup.study;
    const Option* other = runnerUp(decision);
    const double saving = other->figure - chosenOption(decision).figure;
    const QString ours = actionPhrase(study, decision.action);
    const QString theirs = actionPhrase(study, other->action);
    const bool weighsTargets = std::abs(other->charge - chosenOption(decision).charge) >= 0.05;
    if (isTooCloseToCall(decision)) {
        if (weighsTargets)
            return Tr::tr("Too close to call: %1 and %2 are about as good, in cost and in targets met.")
                .arg(ours, theirs);
        if (other->extraCi95 < 0.05)
            return Tr::tr("Too close to call: %1 and %2 are expected to cost the same.").arg(ours, theirs);
        return Tr::tr("Too close to call: %1 and %2 differ by only %3 ± %4.")
            .arg(ours, theirs, costText(std::abs(saving)), costText(other->extraCi95));
    }
    if (!weighsTargets) {
        return Tr::tr("The day is expected to cost %1 ± %2 less by %3 than by %4.")
            .arg(costText(saving), costText(other->extraCi95), ours, theirs);
    }
    if (saving >= 0.05)
        return Tr::tr("The day is expected to cost %1 less by %2 than by %3.").arg(costText(saving), ours, theirs);
    return Tr::tr("More emergencies should meet their targets by %1 than by %2, though it costs no less.")
        .arg(ours, theirs);
}

QString explainLookAhead(const DaySetup& setup, const Decision& decision)
{
    const int head = decision.state.queue.front().caseNumber;
    QStringList sentences{limitSentence(setup, head, decision.options.back())};
    if (chosenOption(decision).isKeptForLater)
        sentences += Tr::tr("It is not due for hours, and a later slot should cost less than any room now.");
    else if (runnerUp(decision))
        sentences += compareWithRunnerUp(setup, decision);
    else
        sentences += (sentences.front().isEmpty() ? Tr::tr("%1 is the only room free, and waiting is not an option.")
                                                  : Tr::tr("%1 is the only room free."))
                         .arg(roomName(setup.study, decision.action));
    if (const Option& chosen = chosenOption(decision); chosen.action == kWait) {
        if (chosen.concerns >= 0) {
            sentences += Tr::tr("Chance that %1 starts within target: %2.")
                             .arg(text(setup.idOf(chosen.concerns)), chanceText(chosen.withinTarget));
        }
    }
    sentences.removeAll(QString());
    return sentences.join(' ');
}

} // namespace

QString chanceText(double chance)
{
    return percentText(std::floor(100 * chance + kTolerance) / 100);
}

QString limitSentence(const DaySetup& setup, int caseNumber, const Option& option)
{
    switch (option.ruledOutBy) {
    case Limit::Due:
        return Tr::tr("Waiting is ruled out: it is due.");
    case Limit::Harmless:
        return Tr::tr("Waiting is ruled out: it can start without making an elective late or causing overtime.");
    case Limit::Chance:
        if (option.concerns != caseNumber) {
            return Tr::tr("Waiting is ruled out: for %1, behind it, the chance of starting within target would be %2. "
                          "It must be %3.")
                .arg(text(setup.idOf(option.concerns)), chanceText(option.withinTarget),
                     percentText(kLeastChanceOfTarget));
        }
        return Tr::tr("Waiting is ruled out: the chance of starting within target would be %1. It must be %2.")
            .arg(chanceText(option.withinTarget), percentText(kLeastChanceOfTarget));
    case Limit::None:
        break;
    }
    return {};
}

QString limitName(Limit limit)
{
    switch (limit) {
    case Limit::Due:
        return Tr::tr("Ruled out: already due");
    case Limit::Harmless:
        return Tr::tr("Ruled out: a start makes nobody late");
    case Limit::Chance:
        return Tr::tr("Ruled out: chance below %1").arg(percentText(kLeastChanceOfTarget));
    case Limit::None:
        break;
    }
    return {};
}

QString optionName(const Study& study, const Option& option)
{
    if (option.action != kWait)
        return Tr::tr("%1 now").arg(roomName(study, option.action));
    if (option.laterRoom < 0)
        return Tr::tr("Wait");
    return Tr::tr("Wait for %1 at %2").arg(roomName(study, option.laterRoom), clockText(option.laterStart));
}

QString describeConsequence(const Consequence& consequence, const Decision& decision)
{
    const State& state = decision.state;
    QStringList sentences;
    if (const double late = consequence.start - state.queue.front().due; consequence.start > state.now && late >= 0.5)
        sentences += Tr::tr("It is then %1 late.").arg(minutesText(late));
    QStringList effects{Tr::tr("Room ends %1").arg(clockText(consequence.finish))};
    if (consequence.madeLater > 0)
        effects +=
            Tr::tr("+%1 delay for %n elective(s)", nullptr, consequence.madeLater).arg(minutesText(consequence.delay));
    if (consequence.overtime >= 0.5)
        effects += Tr::tr("+%1 overtime").arg(minutesText(consequence.overtime));
    if (consequence.overruns > 0)
        effects += Tr::tr("%n at risk of cancellation", nullptr, consequence.overruns);
    if (effects.size() == 1)
        effects += Tr::tr("makes no elective late");
    sentences += effects.join(", ") + '.';
    return sentences.join(' ');
}

QString describeLikelyRooms(const Study& study, std::span<const Consequence> rooms, const Decision& decision)
{
    if (rooms.empty())
        return {};
    // Too few futures are played for a finer figure.
    const auto named = [&](const Consequence& room) {
        return Tr::tr("%1 (%2)").arg(roomName(study, room.room),
                                     percentText(std::clamp(std::round(20 * room.chance) / 20, 0.05, 0.95)));
    };
    const Consequence& first = rooms.front();
    QStringList others;
    for (const Consequence& room : rooms.subspan(1)) {
        if (others.size() < 2 && room.chance >= first.chance / 5)
            others += named(room);
    }
    QStringList sentences{Tr::tr("Likeliest is %1 at about %2.").arg(named(first), clockText(first.start)),
                          describeConsequence(first, decision)};
    if (!others.isEmpty())
        sentences += Tr::tr("Or else %1.").arg(others.join(", "));
    return sentences.join(' ');
}

QString summariseDecision(const DayRun& run, const Decision& decision)
{
    const Study& study = run.setup->study;
    if (decision.action != kWait) {
        return Tr::tr("It starts in %1 at once.").arg(roomName(study, decision.action)) + ' ' +
               harmSentence(consequenceOf(run.setup->theatre, decision.state, chosenOption(decision)));
    }
    const Option* free = bestOf(decision, [](const Option& option) { return option.action != kWait; });
    const WaitingEmergency& head = decision.state.queue.front();
    QStringList sentences{Tr::tr("It waits, although %1 is free.").arg(roomName(study, free->action))};
    if (const Placement& placement = run.outcome->schedule[head.caseNumber]; placement.room >= 0) {
        const double late = placement.start - head.due;
        sentences += Tr::tr("It gets %1 at %2, %3.")
                         .arg(roomName(study, placement.room), clockText(placement.start),
                              late >= 0.5 ? Tr::tr("%1 late").arg(minutesText(late)) : Tr::tr("within target"));
    }
    return sentences.join(' ');
}

QString figureName(PolicyKind policy)
{
    if (looksAhead(policy))
        return Tr::tr("Expected cost of the day");
    return policyInfo(policy).figure == PolicyInfo::Figure::Price ? Tr::tr("Cost added") : QString();
}

QString figureText(PolicyKind policy, const Option& option)
{
    if (looksAhead(policy))
        return Tr::tr("%1 ± %2").arg(numberText(option.figure, 1), numberText(option.ci95, 1));
    return policyInfo(policy).figure == PolicyInfo::Figure::Price ? numberText(option.figure, 1) : QString();
}

bool isTooCloseToCall(const Decision& decision)
{
    const Option* other = runnerUp(decision);
    return other && other->score() - chosenOption(decision).score() <= std::max(other->extraCi95, 0.05);
}

QString explainDecision(const DaySetup& setup, PolicyKind policy, const Decision& decision)
{
    const QString reason = looksAhead(policy) ? explainLookAhead(setup, decision)
                           : policyInfo(policy).figure == PolicyInfo::Figure::Price
                               ? explainMarginalCost(setup.study, decision)
                               : explainFirstFreeRoom(setup.study, decision);
    const WaitingEmergency& head = decision.state.queue.front();
    const QString limited = (ownRoomsSentence(setup.study, head.urgency) + ' ' + reason).trimmed();
    return head.neverHold ? Tr::tr("This class is never held. %1").arg(limited) : limited;
}

QString judgeChoice(const Study& study, const Decision& decision)
{
    if (decision.options.size() == 1)
        return Tr::tr("There was no other choice.");
    const double extra = expectedExtraCost(decision);
    if (extra <= kTolerance)
        return Tr::tr("The best choice on what was known.");
    const int best = std::ranges::min(decision.options, {}, &Option::figure).action;
    if (extra <= std::max(chosenOption(decision).extraCi95, 0.05))
        return Tr::tr("As good as %1, within the noise of the estimates.").arg(actionPhrase(study, best));
    return Tr::tr("Expected to cost %1 ± %2 more than %3.")
        .arg(costText(extra), costText(chosenOption(decision).extraCi95), actionPhrase(study, best));
}

} // namespace opday
