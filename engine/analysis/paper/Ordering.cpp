#include "engine/analysis/paper/Ordering.h"

#include "engine/simulation/Projection.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace opday
{
namespace
{

using List = std::vector<int>;

void planBackToBack(Study& study, const std::vector<List>& lists)
{
    for (int room = 0; room < std::ssize(lists); ++room) {
        double time = study.rooms[room].opens;
        for (const int index : lists[room]) {
            // Rounding keeps sums such as 663.8000000000001 out of the file.
            study.electives[index].start = std::round(time * 1e9) / 1e9;
            time += study.electives[index].mean + study.turnoverOf(room);
        }
    }
}

/// Each block keeps the places that it has in the list, even where blocks interleave.
void sortWithinBlocks(const Study& study, List& list, double sign)
{
    List places(list.size());
    for (int place = 0; place < std::ssize(list); ++place)
        places[place] = place;
    std::ranges::stable_sort(places, {}, [&](int place) { return study.electives[list[place]].block; });
    List sorted = list;
    std::ranges::stable_sort(sorted, {}, [&](int index) {
        return std::pair(study.electives[index].block, sign * study.electives[index].mean);
    });
    for (std::size_t rank = 0; rank < list.size(); ++rank)
        list[places[rank]] = sorted[rank];
}

/// An interpretation of van Essen et al.'s Fixed Goal Values heuristic, which docs/paper.md spells out.
void spreadBreakIns(const Study& study, std::vector<List>& lists)
{
    struct Progress {
        int room;
        double freeAt;
        List blocks; ///< The block of each place.
        List placed;
    };
    const auto length = [&](int index) {
        return study.electives[index].mean + study.turnoverOf(study.electives[index].room);
    };

    std::vector<Progress> rooms;
    double from = -kNever;
    double to = kNever;
    int changeovers = 0;
    for (int room = 0; room < std::ssize(lists); ++room) {
        if (!study.rooms[room].takesEmergencies || lists[room].empty())
            continue;
        Progress progress{room, study.rooms[room].opens};
        double finish = progress.freeAt;
        for (const int index : lists[room]) {
            progress.blocks.push_back(study.electives[index].block);
            finish += length(index);
        }
        from = std::max(from, progress.freeAt);
        to = std::min(to, finish);
        changeovers += static_cast<int>(lists[room].size()) - 1;
        rooms.push_back(std::move(progress));
    }

    for (int step = 1; step <= changeovers; ++step) {
        const double goal = from + std::max(0.0, to - from) * step / (changeovers + 1);
        std::size_t bestRoom = 0;
        int best = -1;
        double nearest = kNever;
        for (std::size_t candidate = 0; candidate < rooms.size(); ++candidate) {
            const Progress& progress = rooms[candidate];
            // A room's last case ends in no changeover, so it takes no goal.
            if (lists[progress.room].size() < 2)
                continue;
            for (const int index : lists[progress.room]) {
                const double distance = std::abs(progress.freeAt + length(index) - goal);
                if (study.electives[index].block == progress.blocks[progress.placed.size()] &&
                    distance < nearest - kTolerance) {
                    bestRoom = candidate;
                    best = index;
                    nearest = distance;
                }
            }
        }
        Progress& progress = rooms[bestRoom];
        progress.placed.push_back(best);
        progress.freeAt += length(best);
        std::erase(lists[progress.room], best);
    }
    for (const Progress& progress : rooms)
        lists[progress.room].insert(lists[progress.room].begin(), progress.placed.begin(), progress.placed.end());
}

} // namespace

void reorder(Study& study, CaseOrder order)
{
    std::vector<List> lists = study.roomLists();
    if (order == CaseOrder::Bii) {
        spreadBreakIns(study, lists);
    } else {
        for (List& list : lists)
            sortWithinBlocks(study, list, order == CaseOrder::Sept ? 1 : -1);
    }
    planBackToBack(study, lists);
}

void leftShift(Study& study)
{
    planBackToBack(study, study.roomLists());
}

BreakIns breakIns(const Study& study)
{
    const Theatre theatre(study);
    std::vector<std::pair<double, double>> freeSpells;
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const Theatre::Room& rules = theatre.rooms()[room];
        if (!rules.takesEmergencies)
            continue;
        double freeAt = rules.opens;
        const auto addSpell = [&](double until) {
            if (freeAt <= rules.closes + kTolerance)
                freeSpells.emplace_back(freeAt, std::min(until, rules.closes));
        };
        project(theatre, room, rules.firstElective, rules.opens, rules.opens,
                [&](const Theatre::Elective& elective, double start) {
                    addSpell(start);
                    freeAt = start + elective.duration.mean() + rules.turnover;
                });
        addSpell(kNever);
    }
    std::ranges::sort(freeSpells);

    double freeUntil = freeSpells.front().first;
    BreakIns result{{}, freeUntil, freeUntil};
    for (const auto& [from, until] : freeSpells) {
        if (result.moments.empty() || from > result.moments.back() + kTolerance)
            result.moments.push_back(from);
        if (from - freeUntil > result.gapTo - result.gapFrom + kTolerance) {
            result.gapFrom = freeUntil;
            result.gapTo = from;
        }
        freeUntil = std::max(freeUntil, until);
    }
    return result;
}

} // namespace opday
