#include "engine/policies/bound/LowerBound.h"

#include "engine/policies/bound/ExactSearch.h"
#include "engine/policies/bound/Reinsertion.h"

#include <algorithm>
#include <queue>

namespace opday::hindsight
{
namespace
{

/// When the first, second, ... of these cases is over if the rooms act as one that is `speed` times as fast, and may
/// interrupt a case. Shortest remaining time first makes each of these as early as it can be.
std::vector<double> pooledFinishes(const std::vector<Case>& emergencies, int speed, double turnover, double opens)
{
    std::vector<double> finishes;
    std::priority_queue<double, std::vector<double>, std::greater<>> remaining;
    double now = opens;
    const auto workUntil = [&](double time) {
        while (!remaining.empty() && now < time) {
            const double finish = now + remaining.top();
            remaining.pop();
            if (finish > time)
                remaining.push(finish - time);
            else
                finishes.push_back(finish);
            now = std::min(finish, time);
        }
        now = std::max(now, time);
    };
    for (const Case& emergency : emergencies) {
        workUntil(emergency.ready);
        remaining.push((emergency.duration + turnover) / speed);
    }
    workUntil(kNever);
    return finishes;
}

/// The electives' cost alone, and the lateness that the sheer amount of emergency work forces. With K rooms, the
/// nth start follows the (n - K)th finish, and lateness is least when the nth start meets the nth due time.
double pooledBound(const KnownDay& day)
{
    double cost = 0;
    int rooms = 0;
    double turnover = kNever;
    double opens = kNever;
    for (const KnownRoom& room : day.rooms) {
        cost += costOf(room, room.electives);
        if (!day.emergencies.empty() && room.couldAdmit(day.emergencies.front())) {
            ++rooms;
            turnover = std::min(turnover, room.turnover);
            opens = std::min(opens, room.opens);
        }
    }
    const std::vector<double> finishes = pooledFinishes(day.emergencies, rooms, turnover, opens);
    std::vector<Case> byDueTime = day.emergencies;
    std::ranges::sort(byDueTime, {}, &Case::due);
    for (int rank = 0; rank < std::ssize(byDueTime); ++rank)
        cost += byDueTime[rank].lateness(rank < rooms ? opens : finishes[rank - rooms]);
    return cost;
}

/// Where to cut the emergencies in two: at the last closing if that parts them, or else in the middle.
int cutOf(const KnownDay& day)
{
    const auto inDaytime = std::ranges::count_if(day.emergencies, [&](const Case& emergency) {
        return std::ranges::any_of(
            day.rooms, [&](const KnownRoom& room) { return room.closes < kNever && room.couldAdmit(emergency); });
    });
    const auto count = std::ssize(day.emergencies);
    return static_cast<int>(0 < inDaytime && inDaytime < count ? inDaytime : count / 2);
}

double boundOfPart(const KnownDay& part, Lineups lineups, std::int64_t steps, const std::stop_token& stop)
{
    improveByReinsertion(part, lineups, Budget(steps, stop));
    if (solveExactly(part, lineups, Budget(steps, stop)))
        return costOf(part, lineups);
    return provenLowerBound(part, lineups, steps, stop);
}

} // namespace

// Any schedule falls into two allowed ones whose costs add up to no more than its own: the electives with the earlier
// emergencies, and the later emergencies alone with no charge for overtime. So their least costs add up to a bound.
double provenLowerBound(const KnownDay& day, const Lineups& lineups, std::int64_t steps, const std::stop_token& stop)
{
    const double pooled = pooledBound(day);
    if (day.emergencies.size() < 2)
        return pooled;

    const int cut = cutOf(day);
    KnownDay earlier = day;
    earlier.emergencies.resize(cut);
    KnownDay later = day;
    later.emergencies.erase(later.emergencies.begin(), later.emergencies.begin() + cut);
    for (KnownRoom& room : later.rooms) {
        room.electives.clear();
        room.overtimeWeight = 0;
    }

    Lineups earlierLineups(lineups.size());
    Lineups laterLineups(lineups.size());
    for (std::size_t room = 0; room < lineups.size(); ++room) {
        for (const Case& entry : lineups[room]) {
            const bool isLater = entry.isEmergency && entry.caseNumber >= later.emergencies.front().caseNumber;
            (isLater ? laterLineups : earlierLineups)[room].push_back(entry);
        }
    }
    return std::max(pooled, boundOfPart(earlier, std::move(earlierLineups), steps / 2, stop) +
                                boundOfPart(later, std::move(laterLineups), steps / 2, stop));
}

} // namespace opday::hindsight
