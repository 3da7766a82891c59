#include "engine/analysis/live/Forecast.h"

#include <algorithm>
#include <map>
#include <utility>

namespace opday
{

double Forecast::freeAt(int room) const
{
    double free = m_facts.now;
    for (int number = 0; number < std::ssize(m_facts.cases); ++number) {
        const CaseStatus& status = m_facts.cases[number];
        if (status.hasStarted() && status.room == room)
            free = std::max(free, endOf(number) + m_setup.theatre.rooms()[room].turnover);
    }
    return free;
}

double Forecast::endOf(int caseNumber) const
{
    const CaseStatus& status = m_facts.cases[caseNumber];
    return status.stage == CaseStatus::Stage::Done ? status.end : status.start + m_rest.expectedDuration(caseNumber);
}

/// By the usual delay, in each room whose list has not begun.
void Forecast::delayFirstStarts(Snapshot& picture) const
{
    const Study& study = m_setup.study;
    if (!study.firstStart)
        return;
    std::vector<std::vector<int>> lists = study.roomLists();
    for (int number = 0; number < std::ssize(study.electives); ++number) {
        if (const CaseStatus& status = m_facts.cases[number]; status.hasStarted()) {
            lists[status.room].clear();
            lists[study.electives[number].room].clear();
        }
    }
    for (const std::vector<int>& list : lists) {
        if (!list.empty() && picture.cases[list.front()].movedFrom < 0)
            picture.cases[list.front()].start += study.firstStart->mean;
    }
}

Snapshot Forecast::picture(const std::vector<Expected>& expected) const
{
    using Stage = CaseStatus::Stage;
    Snapshot result = m_facts;
    std::vector<int> toCome;
    std::map<int, const CaseStatus*> latestOf; // By surgeon.
    for (int number = 0; number < std::ssize(result.cases); ++number) {
        CaseStatus& status = result.cases[number];
        if (status.hasStarted()) {
            status.end = endOf(number);
            if (status.stage == Stage::Running)
                latestOf[m_rest.surgeonOf(number, status.room)] = &status;
            continue;
        }
        if (status.room != expected[number].room)
            status.movedFrom = std::exchange(status.room, expected[number].room);
        status.start = expected[number].earliest;
        toCome.push_back(number);
    }
    delayFirstStarts(result);
    std::vector<double> free(m_setup.study.rooms.size());
    for (int room = 0; room < std::ssize(free); ++room)
        free[room] = freeAt(room);

    // A room's list keeps its order among those that share a turn.
    std::ranges::stable_sort(toCome, {}, [&](int number) {
        return std::pair(expected[number].turn, expected[number].turn == kNever ? expected[number].earliest : 0);
    });
    for (const int number : toCome) {
        CaseStatus& status = result.cases[number];
        const Theatre::Room& room = m_setup.theatre.rooms()[status.room];
        const double ready =
            std::max({status.start, free[status.room], status.stage == Stage::Planned ? room.opens : 0});
        status.start = m_rest.earliestStart(number, status.room, ready);
        if (const int surgeon = m_rest.surgeonOf(number, status.room); surgeon >= 0) {
            const CaseStatus* other = std::exchange(latestOf[surgeon], &status);
            if (other && other->stage == Stage::Running && other->room != status.room &&
                status.start <= m_facts.now + kTolerance)
                result.surgeonWaits.push_back({number, status.room, m_facts.now, m_facts.now, other->room});
            if (other)
                status.start = m_rest.earliestStart(number, status.room, std::max(status.start, other->end));
        }
        status.end = status.start + m_rest.expectedDuration(number);
        free[status.room] = status.end + room.turnover;
    }
    return result;
}

} // namespace opday
