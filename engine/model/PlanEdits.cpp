#include "engine/model/PlanEdits.h"

#include "engine/model/Calendar.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <span>

namespace opday
{
namespace
{

/// Stops at the first case that is clear, so that overlaps further on stay as the user booked them.
void pushOn(Study& study, int first, std::span<const int> followers)
{
    double free = freeAfter(study, first);
    for (const int index : followers) {
        if (study.electives[index].start >= free)
            return;
        study.electives[index].start = free;
        free = freeAfter(study, index);
    }
}

/// Moves the case at one position of a room's list to another.
void reposition(Study& study, std::vector<int> list, std::ptrdiff_t from, std::ptrdiff_t to)
{
    const std::ptrdiff_t first = std::min(from, to);
    const std::ptrdiff_t last = std::max(from, to);
    std::vector<double> gaps;
    for (std::ptrdiff_t position = first; position < last; ++position)
        gaps.push_back(std::max(0.0, study.electives[list[position + 1]].start - freeAfter(study, list[position])));
    gaps.push_back(0);

    double start = study.electives[list[first]].start;
    const int moved = list[from];
    study.electives[moved].block = study.electives[list[to]].block;
    list.erase(list.begin() + from);
    list.insert(list.begin() + to, moved);
    for (std::ptrdiff_t position = first; position <= last; ++position) {
        study.electives[list[position]].start = start;
        start = freeAfter(study, list[position]) + gaps[position - first];
    }
    pushOn(study, list[last], std::span(list).subspan(last + 1));
}

/// An empty list would mean every room, so the last one stays.
void takeFromClasses(Study& study, int room)
{
    for (UrgencyClass& urgency : study.emergencies.classes) {
        if (urgency.rooms.size() > 1)
            std::erase(urgency.rooms, room);
    }
}

} // namespace

double freeAfter(const Study& study, int elective)
{
    const Elective& booked = study.electives[elective];
    return booked.start + booked.mean + study.turnoverOf(booked.room);
}

int addElective(Study& study, int room)
{
    const std::vector<int> list = study.roomLists()[room];
    Elective added{.room = room, .start = study.rooms[room].opens, .sd = 20};
    if (!list.empty()) {
        const Elective& last = study.electives[list.back()];
        added = {.room = room,
                 .specialty = last.specialty,
                 .start = freeAfter(study, list.back()),
                 .mean = last.mean,
                 .sd = last.sd,
                 .target = last.target,
                 .block = last.block,
                 .surgeon = last.surgeon};
    }
    if (const auto usual = std::ranges::find(study.specialties, added.specialty, &Specialty::name);
        usual != study.specialties.end()) {
        added.mean = usual->mean;
        added.sd = usual->sd;
    }
    added.id = study.unusedCaseId("P");
    study.electives.push_back(added);
    return static_cast<int>(study.electives.size()) - 1;
}

void removeElectives(Study& study, const std::vector<int>& electives)
{
    std::set<std::string> ids;
    for (const int index : electives) {
        ids.insert(study.electives[index].id);
        if (study.recorded)
            study.recorded->durations.erase(study.electives[index].id);
    }
    if (study.live) {
        std::erase_if(study.live->cases, [&](const LiveCase& started) { return ids.contains(started.id); });
        std::erase_if(study.live->cancelled, [&](const std::string& id) { return ids.contains(id); });
    }
    std::erase_if(study.electives, [&](const Elective& elective) { return ids.contains(elective.id); });
}

void renameElective(Study& study, int elective, const std::string& id)
{
    std::string& current = study.electives[elective].id;
    if (study.recorded) {
        if (auto entry = study.recorded->durations.extract(current)) {
            entry.key() = id;
            study.recorded->durations.insert(std::move(entry));
        }
    }
    if (study.live) {
        std::ranges::replace(study.live->cancelled, current, id);
        for (LiveCase& started : study.live->cases)
            started.id = started.id == current ? id : started.id;
    }
    current = id;
}

void moveElective(Study& study, int elective, int room, double start)
{
    const std::vector<int> list = study.roomLists()[room];
    std::vector<int> others = list;
    std::erase(others, elective);
    const auto next = std::ranges::find_if(
        others, [&](int index) { return study.electives[index].start + study.electives[index].mean / 2 > start; });
    const std::ptrdiff_t from = std::ranges::find(list, elective) - list.begin();
    const std::ptrdiff_t to = next - others.begin();

    Elective& moved = study.electives[elective];
    const double earliest = to > 0 ? freeAfter(study, others[to - 1]) : std::min(moved.start, study.rooms[room].opens);
    if (moved.room == room && from != to) {
        const bool fits =
            start >= earliest &&
            (next == others.end() || start + freeAfter(study, elective) - moved.start <= study.electives[*next].start);
        if (!fits) {
            reposition(study, list, from, to);
            return;
        }
    }
    if (moved.room != room || from != to) {
        moved.block = others.empty() ? 0 : study.electives[others[std::max<std::ptrdiff_t>(to - 1, 0)]].block;
        if (next != others.end())
            start = std::min(start, study.electives[*next].start);
    }
    moved.room = room;
    moved.start = std::max(start, earliest);
    pushOn(study, elective, {next, others.end()});
}

void swapWithNeighbour(Study& study, int elective, int direction)
{
    const std::vector<int> list = study.roomLists()[study.electives[elective].room];
    const std::ptrdiff_t from = std::ranges::find(list, elective) - list.begin();
    if (from + direction >= 0 && from + direction < std::ssize(list))
        reposition(study, list, from, from + direction);
}

void resizeElective(Study& study, int elective, double mean)
{
    Elective& resized = study.electives[elective];
    resized.sd = std::round(10 * resized.sd * mean / resized.mean) / 10;
    resized.mean = mean;
    const std::vector<int> list = study.roomLists()[resized.room];
    pushOn(study, elective, {std::ranges::find(list, elective) + 1, list.end()});
}

void removeRoom(Study& study, int room)
{
    removeElectives(study, study.roomLists()[room]);
    const auto renumber = [room](int& index) { index = index == room ? -1 : index > room ? index - 1 : index; };
    for (Elective& elective : study.electives)
        renumber(elective.room);
    editOtherDays(study, [&](std::vector<Elective>& electives) {
        std::erase_if(electives, [&](const Elective& elective) { return elective.room == room; });
        for (Elective& elective : electives)
            renumber(elective.room);
    });
    takeFromClasses(study, room);
    for (UrgencyClass& urgency : study.emergencies.classes)
        std::ranges::for_each(urgency.rooms, renumber);
    if (study.live) {
        for (LiveCase& started : study.live->cases)
            renumber(started.room);
        for (LiveEmergency& emergency : study.live->emergencies) {
            std::erase(emergency.rooms, room);
            std::ranges::for_each(emergency.rooms, renumber);
        }
    }
    study.rooms.erase(study.rooms.begin() + room);
    dropIdleSpreads(study);
}

void setTakesEmergencies(Study& study, int room, bool takes)
{
    study.rooms[room].takesEmergencies = takes;
    if (!takes)
        takeFromClasses(study, room);
}

void dropIdleSpreads(Study& study)
{
    bool anyTurnover = study.turnover > 0;
    for (int room = 0; room < std::ssize(study.rooms); ++room) {
        if (study.turnoverOf(room) > 0)
            anyTurnover = true;
        else
            study.rooms[room].turnoverSd.reset();
    }
    if (!anyTurnover)
        study.turnoverSd = 0;
    if (study.firstStart && study.firstStart->mean == 0)
        study.firstStart.reset();
}

std::vector<Specialty> allSpecialties(const Study& study)
{
    std::map<std::string, std::vector<const Elective*>> undeclared;
    for (const Elective& elective : study.electives)
        undeclared[elective.specialty].push_back(&elective);
    for (const DatedPlan& plan : study.otherDays) {
        for (const Elective& elective : plan.electives())
            undeclared[elective.specialty].push_back(&elective);
    }
    undeclared.erase("");
    for (const Specialty& specialty : study.specialties)
        undeclared.erase(specialty.name);

    std::vector<Specialty> all = study.specialties;
    for (const auto& [name, cases] : undeclared) {
        // Summing differences from the first keeps the average exact where all cases are alike.
        Specialty average{name, cases.front()->mean, cases.front()->sd};
        for (const Elective* elective : cases) {
            average.mean += (elective->mean - cases.front()->mean) / static_cast<double>(cases.size());
            average.sd += (elective->sd - cases.front()->sd) / static_cast<double>(cases.size());
        }
        all.push_back(average);
    }
    std::ranges::sort(all, {}, &Specialty::name);
    return all;
}

void changeSpecialty(Study& study, const Specialty& before, const Specialty& after)
{
    const auto declared = std::ranges::find(study.specialties, before.name, &Specialty::name);
    (declared == study.specialties.end() ? study.specialties.emplace_back() : *declared) = after;
    const auto follow = [&](std::vector<Elective>& electives) {
        for (Elective& elective : electives) {
            if (elective.specialty != before.name)
                continue;
            elective.specialty = after.name;
            elective.mean = elective.mean == before.mean ? after.mean : elective.mean;
            elective.sd = elective.sd == before.sd ? after.sd : elective.sd;
        }
    };
    follow(study.electives);
    editOtherDays(study, follow);
}

void removeSpecialty(Study& study, const std::string& name)
{
    const auto clear = [&](std::vector<Elective>& electives) {
        for (Elective& elective : electives) {
            if (elective.specialty == name)
                elective.specialty.clear();
        }
    };
    clear(study.electives);
    editOtherDays(study, clear);
    std::erase_if(study.specialties, [&](const Specialty& specialty) { return specialty.name == name; });
}

} // namespace opday
