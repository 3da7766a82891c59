#include "engine/analysis/Exercise.h"

#include "engine/simulation/Simulation.h"

#include <algorithm>
#include <stdexcept>

namespace opday
{

Exercise playExercise(std::shared_ptr<const DaySetup> setup, std::span<const int> choices, const std::stop_token& stop)
{
    Exercise exercise{{std::move(setup)}};
    DayRun& run = exercise.run;
    const Theatre& theatre = run.setup->theatre;
    const std::unique_ptr<Policy> adviser = makePolicy(PolicyKind::So, theatre);
    adviser->startDay(policyRandom(run.setup->id), stop);

    Simulation simulation(theatre, run.setup->day, QueueOrder::ByDueTime, &run.events);
    while (simulation.advance()) {
        Decision decision{simulation.state()};
        decision.action = adviser->decide(decision.state, &decision.options);
        if (decision.options.size() > 1) {
            if (choices.empty()) {
                exercise.open = std::move(decision);
                return exercise;
            }
            if (std::ranges::count(decision.options, choices.front(), &Option::action) == 0)
                throw std::invalid_argument("the choice is not allowed at this decision");
            decision.action = choices.front();
            choices = choices.subspan(1);
        }
        simulation.apply(decision.action);
        run.decisions.push_back(std::move(decision));
    }
    run.outcome = {scheduleOf(run.setup->day, run.events), simulation.state().cost};
    return exercise;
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
