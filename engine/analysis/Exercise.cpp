#include "engine/analysis/Exercise.h"

#include "engine/model/Cancel.h"
#include "engine/simulation/Simulation.h"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace opday
{
namespace
{

/// Whether the head of the queue has anything new to be asked about since it was held in `before`.
bool hasNewsForHead(const Theatre& theatre, const State& before, const State& state)
{
    for (int room = 0; room < theatre.roomCount(); ++room) {
        if (isAvailable(theatre, state, room) &&
            (!isAvailable(theatre, before, room) || before.rooms[room].lastEnd != state.rooms[room].lastEnd))
            return true;
    }
    const auto fellDue = [&](const WaitingEmergency& waiting) {
        return waiting.due > before.now + kTolerance && waiting.due <= state.now + kTolerance;
    };
    return state.arrivals != before.arrivals || std::ranges::any_of(state.queue, fellDue) || !mayWait(theatre, state);
}

} // namespace

Exercise playExercise(std::shared_ptr<const DaySetup> setup, std::span<const int> choices, const std::stop_token& stop)
{
    Exercise exercise{{std::move(setup)}};
    DayRun& run = exercise.run;
    const Theatre& theatre = run.setup->theatre;
    const std::unique_ptr<Policy> adviser = makePolicy(PolicyKind::So, theatre);
    adviser->startDay(policyRandom(run.setup->id), stop);

    Simulation simulation(theatre, run.setup->day, QueueOrder::ByDueTime, &run.events);
    std::map<int, State> waitingForChange; // By case number.
    while (simulation.advance()) {
        Decision decision{simulation.state()};
        decision.action = adviser->decide(decision.state, &decision.options);
        const int head = decision.state.queue.front().caseNumber;
        const auto held = waitingForChange.extract(head);
        if (held && !hasNewsForHead(theatre, held.mapped(), decision.state)) {
            decision.action = kWait;
            waitingForChange.emplace(head, decision.state);
        } else if (decision.options.size() > 1) {
            if (choices.empty()) {
                exercise.open = std::move(decision);
                return exercise;
            }
            if (!isOffered(decision, choices.front()))
                throw std::invalid_argument("the choice is not allowed at this decision");
            decision.action = choices.front();
            if (decision.action == kWaitForChange) {
                decision.action = kWait;
                waitingForChange.emplace(head, decision.state);
            }
            choices = choices.subspan(1);
        }
        simulation.apply(decision.action);
        run.decisions.push_back(std::move(decision));
    }
    run.outcome = {scheduleOf(run.setup->day, run.events), simulation.state().cost};
    return exercise;
}

bool isOffered(const Decision& decision, int choice)
{
    return std::ranges::count(decision.options, choice == kWaitForChange ? kWait : choice, &Option::action) > 0;
}

std::optional<RoomTrial> tryInRoom(const DaySetup& setup, PolicyKind policy, std::span<const Decision> earlier,
                                   const TriedRoom& tried, const std::stop_token& stop)
{
    const std::unique_ptr<Policy> others = makePolicy(policy, setup.theatre);
    others->startDay(policyRandom(setup.id), stop);
    std::vector<Event> events;
    Simulation simulation(setup.theatre, setup.day, QueueOrder::ByDueTime, &events);
    RoomTrial trial;
    while (simulation.advance()) {
        throwIfStopped(stop);
        const State& state = simulation.state();
        const std::vector<int> allowed = allowedActions(setup.theatre, state);
        int action = kWait;
        if (state.queue.front().caseNumber == tried.caseNumber) {
            earlier = {};
            if (state.now > tried.after + kTolerance && isAvailable(setup.theatre, state, tried.room))
                action = tried.room;
            else if (!mayWait(setup.theatre, state))
                return std::nullopt;
        } else if (earlier.empty()) {
            action = others->decide(state, nullptr);
        } else {
            action = earlier.front().action;
            earlier = earlier.subspan(1);
        }
        if (allowed.size() > 1)
            trial.choices.push_back(action);
        simulation.apply(action);
    }
    trial.outcome = {scheduleOf(setup.day, events), simulation.state().cost};
    return trial.outcome.schedule[tried.caseNumber].room == tried.room ? std::optional(trial) : std::nullopt;
}

const Option& chosenOption(const Decision& decision)
{
    return *std::ranges::min_element(decision.options, {}, [&](const Option& option) {
        return std::pair(option.action != decision.action, option.figure);
    });
}

double expectedExtraCost(const Decision& decision)
{
    return chosenOption(decision).figure - std::ranges::min(decision.options, {}, &Option::figure).figure;
}

} // namespace opday
