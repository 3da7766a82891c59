#include "engine/analysis/ManyDays.h"

#include "engine/analysis/CarryOver.h"
#include "engine/analysis/CycleOfDays.h"
#include "engine/analysis/Parallel.h"
#include "engine/model/Calendar.h"

namespace opday
{

DayPlan::DayPlan(const Study& whole, int number)
    : study(studyOn(whole, number)), theatre(study, whole, number), weekday(weekdayOn(whole, number))
{
}

void playDays(const Study& study, const ManyDays& request, const std::function<void(const PlayedDay&)>& consume,
              const std::stop_token& stop)
{
    if (study.carryOver) {
        playLinkedDays(study, request, consume, stop);
        return;
    }
    const CycleOfDays cycle(study);
    const auto makeWorker = [&] {
        return [&, players = std::vector<CyclePlayer>(request.policies.begin(), request.policies.end())](
                   int index, const std::stop_token& stopWorker) mutable {
            PlayedDay played = cycle.draw({request.seed, index + 1});
            played.outcomes.reserve(players.size());
            for (CyclePlayer& player : players)
                played.outcomes.push_back(player.play(played, played.day, stopWorker));
            return played;
        };
    };
    parallelInOrder(request.days, request.threads, stop, makeWorker,
                    [&](int, const PlayedDay& played) { consume(played); });
}

} // namespace opday
