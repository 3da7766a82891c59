#include "engine/policies/lookahead/Focus.h"

#include "engine/simulation/Projection.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

constexpr std::size_t kRoomsInFocus = 3;

/// The expected arrivals in a future, times the rooms.
constexpr double kArrivalsTimesRooms = 48;

/// From this many minutes before most rooms close, a choice decides who will queue for the few that stay open.
constexpr double kClosingInView = 180;

bool areMostRoomsOpen(const Theatre& theatre, double time)
{
    int open = 0;
    for (int room = 0; room < theatre.roomCount(); ++room)
        open += theatre.kind(-1).mayStart(room, time) ? 1 : 0;
    return 2 * open > theatre.roomCount();
}

double disturbanceOf(const Theatre& theatre, const State& state, int room)
{
    const auto costFrom = [&](double freeAt, double lastEnd) {
        return projectWithRules(theatre, room, state.rooms[room].nextElective, freeAt, lastEnd,
                                [](int) { return -kNever; })
            .cost;
    };
    const double undisturbed = costFrom(state.now, state.now);
    double sum = 0;
    for (const double factor : {1.0, 1.5, 2.0}) {
        const double end = state.now + factor * theatre.kind(state.queue.front().urgency).duration.mean();
        const double freeAgain = end + theatre.rooms()[room].turnover;
        sum += costFrom(freeAgain, end) - undisturbed + theatre.costToTomorrow(room, {state.now, freeAgain});
    }
    return sum;
}

} // namespace

double arrivalsInFocusUntil(const Theatre& theatre, double now)
{
    if (!needsFocus(theatre) || !areMostRoomsOpen(theatre, now + kClosingInView))
        return kNever;
    double left = kArrivalsTimesRooms / theatre.roomCount();
    const double today = theatre.carriesOver() ? std::floor(now / kMidnight) * kMidnight : 0;
    for (int day = 0; day < (theatre.carriesOver() ? 2 : 1); ++day) {
        const double midnight = today + day * kMidnight;
        for (const Theatre::ArrivalRate& rate : theatre.arrivalRates()) {
            const double from = std::max(now, midnight + rate.from);
            const double expected = std::max(0.0, midnight + rate.to - from) * rate.perMinute;
            if (expected > left)
                return from + left / rate.perMinute;
            left -= expected;
        }
    }
    return kNever;
}

std::vector<int> roomsInFocus(const Theatre& theatre, const State& state, std::span<const int> rooms)
{
    std::vector<std::pair<double, int>> ranked;
    ranked.reserve(rooms.size());
    for (const int room : rooms)
        ranked.emplace_back(disturbanceOf(theatre, state, room), room);
    std::ranges::sort(ranked);
    std::vector<int> best(std::min(ranked.size(), kRoomsInFocus));
    for (std::size_t index = 0; index < best.size(); ++index)
        best[index] = ranked[index].second;
    return best;
}

} // namespace opday
