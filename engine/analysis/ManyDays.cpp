#include "engine/analysis/ManyDays.h"

#include "engine/analysis/Parallel.h"
#include "engine/policies/Player.h"

namespace opday
{

void playDays(const Study& study, const ManyDays& request, const std::function<void(const PlayedDay&)>& consume,
              const std::stop_token& stop)
{
    const Theatre theatre(study);
    const auto makeWorker = [&] {
        std::vector<Player> players;
        players.reserve(request.policies.size());
        for (const PolicyKind kind : request.policies)
            players.emplace_back(theatre, kind);

        return [&, players = std::move(players)](int index, const std::stop_token& stopWorker) mutable {
            const DayId id{request.seed, index + 1};
            PlayedDay played{id, drawDay(study, theatre, id)};
            played.outcomes.reserve(players.size());
            for (Player& player : players)
                played.outcomes.push_back(player.play(played.day, id, stopWorker));
            return played;
        };
    };
    parallelInOrder(request.days, request.threads, stop, makeWorker,
                    [&](int, const PlayedDay& played) { consume(played); });
}

} // namespace opday
