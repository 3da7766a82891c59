#include "engine/analysis/CarryOver.h"

#include "engine/analysis/CycleOfDays.h"
#include "engine/analysis/Parallel.h"
#include "engine/policies/CannotPlay.h"

#include <algorithm>
#include <utility>

namespace opday
{
namespace
{

constexpr int kFirstLinkedDay = 1 - kWarmUpDays;
constexpr int kTrialDays = 1000;
/// The days that a thread takes at a time.
constexpr int kStretch = 14;

struct LinkedDay {
    Handover inherits;
    Day day;
    Outcome outcome;
    Handover handsOn;
};

LinkedDay playLinked(CyclePlayer& player, const PlayedDay& drawn, Handover inherits, const std::stop_token& stop)
{
    throwIfStopped(stop);
    LinkedDay linked{std::move(inherits)};
    linked.day = dayAfter(linked.inherits, drawn.day);
    linked.outcome = player.play(drawn, linked.day, stop);
    linked.handsOn = handoverOf(drawn.plan->study, drawn.plan->theatre, linked.day, linked.outcome.schedule);
    return linked;
}

void requireKeepingUp(const Study& study, const Handover& handover, PolicyKind policy, int daysPlayed)
{
    const auto waiting =
        std::ranges::count_if(handover, [](const HandedCase& handed) { return !handed.as.hadStarted(); });
    if (waiting > mostLeftWaiting(study))
        throw CannotPlay(CannotPlay::Reason::Overloaded, policy, daysPlayed, static_cast<int>(waiting));
}

/// What day `until` inherits if day `from` inherits nothing.
Handover playThrough(const CycleOfDays& cycle, int from, DayId until, PolicyKind policy, const std::stop_token& stop)
{
    CyclePlayer player(policy);
    Handover handover;
    for (int number = from; number < until.number; ++number) {
        handover = playLinked(player, cycle.draw({until.seed, number}), std::move(handover), stop).handsOn;
        requireKeepingUp(cycle.study(), handover, policy, number - from + 1);
    }
    return handover;
}

struct GuessedDay {
    PlayedDay drawn;
    std::vector<LinkedDay> byPolicy;
};

} // namespace

int mostLeftWaiting(const Study& study)
{
    return 30 + static_cast<int>(10 * study.emergencies.perDay()) + static_cast<int>(study.rooms.size());
}

// Each day needs the one before, and yet threads can share them: a thread plays its stretch on a guess at what the
// first day inherits. A day whose guess turns out wrong is played again. A queue soon forgets how it began, so that is
// seldom more than a day or two, and the result is always that of playing them one by one.
void playLinkedDays(const Study& study, const ManyDays& request, const std::function<void(const PlayedDay&)>& consume,
                    const std::stop_token& stop)
{
    const CycleOfDays cycle(study);
    playThrough(cycle, kFirstLinkedDay, {request.seed, kTrialDays}, PolicyKind::Asap1, stop);

    const std::size_t policies = request.policies.size();
    const auto makePlayers = [&] { return std::vector<CyclePlayer>(request.policies.begin(), request.policies.end()); };
    const auto makeWorker = [&] {
        return [&, players = makePlayers(), guesses = std::vector<Handover>(policies),
                previous = -1](int stretch, const std::stop_token& stopWorker) mutable {
            if (std::exchange(previous, stretch) != stretch - 1)
                guesses.assign(policies, {});
            std::vector<GuessedDay> days;
            const int first = kFirstLinkedDay + stretch * kStretch;
            for (int number = first; number < first + kStretch && number <= request.days; ++number) {
                GuessedDay& day = days.emplace_back(GuessedDay{cycle.draw({request.seed, number})});
                for (std::size_t index = 0; index < policies; ++index) {
                    day.byPolicy.push_back(playLinked(players[index], day.drawn, guesses[index], stopWorker));
                    guesses[index] = day.byPolicy.back().handsOn;
                }
            }
            return days;
        };
    };

    std::vector<CyclePlayer> players = makePlayers();
    std::vector<Handover> handovers(policies);
    const auto link = [&](int, std::vector<GuessedDay> days) {
        for (GuessedDay& day : days) {
            PlayedDay& played = day.drawn;
            for (std::size_t index = 0; index < policies; ++index) {
                LinkedDay& linked = day.byPolicy[index];
                if (linked.inherits != handovers[index])
                    linked = playLinked(players[index], played, handovers[index], stop);
                handovers[index] = std::move(linked.handsOn);
                requireKeepingUp(study, handovers[index], request.policies[index], played.id.number + kWarmUpDays);
                played.outcomes.push_back(std::move(linked.outcome));
                played.daysWithInherited.push_back(std::move(linked.day));
            }
            if (played.id.number >= 1)
                consume(played);
        }
    };
    parallelInOrder((kWarmUpDays + request.days + kStretch - 1) / kStretch, request.threads, stop, makeWorker, link);
}

Handover inheritanceOf(const Study& study, DayId id, PolicyKind policy, const std::stop_token& stop)
{
    const CycleOfDays cycle(study);
    if (looksAhead(policy))
        playThrough(cycle, std::max(kFirstLinkedDay, id.number - kTrialDays), id, PolicyKind::Asap1, stop);
    std::optional<Handover> found;
    for (int back = id.number <= 2 * kStretch ? id.number + kWarmUpDays : kStretch;; back *= 2) {
        const int from = std::max(kFirstLinkedDay, id.number - back);
        Handover handover = playThrough(cycle, from, id, policy, stop);
        if (from == kFirstLinkedDay || found == handover)
            return handover;
        found = std::move(handover);
    }
}

} // namespace opday
