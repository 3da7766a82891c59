#include "engine/analysis/staffing/Screening.h"

#include "engine/analysis/Parallel.h"
#include "engine/model/Calendar.h"
#include "engine/policies/CannotPlay.h"

#include <cmath>

namespace opday
{
namespace
{

/// A smaller gain in the share is not worth another step.
constexpr double kLeastGain = 0.0005;

/// The rooms that emergencies alone would fill, around the clock.
double roomsFilled(const Study& study)
{
    double minutes = 0;
    for (int urgency = 0; urgency < std::ssize(study.emergencies.classes); ++urgency)
        minutes += study.emergencies.perDayOf(urgency) * (study.emergencies.meanOf(urgency) + study.turnover);
    return minutes / kMidnight;
}

bool hasDaysWithoutLists(const Study& study)
{
    const Weekdays working = workingDayOf(study).weekdays;
    for (int number = 1; number <= cycleLength(study); ++number) {
        if ((working >> weekdayOn(study, number) & 1U) == 0)
            return true;
    }
    return false;
}

} // namespace

StaffingScore scoreOf(const Arrangement& arrangement, const Comparison& played, const YearTerms& terms)
{
    const Tally& tally = played.tallies.front();
    const double share = tally.emergencies.inTarget.value();
    const double cancelled = tally.allRooms.planned.cancelled.mean();
    const bool keepsUp = played.days() > 0;
    return {.arrangement = arrangement,
            .sharing = sharingOf(played.study),
            .keepsUp = keepsUp,
            .outlay = yearlyOf(played.study, tally, terms).outlay(),
            .inTarget = std::isnan(share) ? static_cast<double>(keepsUp) : share,
            .cancelled = cancelled > 0 ? cancelled / (cancelled + tally.allRooms.planned.done.mean()) : 0};
}

Comparison playUnlessOverloaded(const Study& study, const ManyDays& request,
                                const std::function<void(const Comparison&)>& afterDay, const std::stop_token& stop)
{
    try {
        return compare(study, request, afterDay, stop);
    } catch (const CannotPlay& error) {
        if (error.reason != CannotPlay::Reason::Overloaded)
            throw;
        return {study, request};
    }
}

bool cancelsMore(const StaffingScore& score, const StaffingScore& today)
{
    return today.keepsUp && score.cancelled > today.cancelled + 0.005;
}

Screening::Screening(const Study& today, ManyDays days, bool mayRebook, std::string roomName,
                     std::function<void(int)> onBatch, std::stop_token stop)
    : m_today(today), m_days(std::move(days)), m_terms(termsOf(today)), m_roomName(std::move(roomName)),
      m_onBatch(std::move(onBatch)), m_stop(std::move(stop)),
      m_mostCleared(mayRebook ? std::max(1, static_cast<int>(today.rooms.size()) / 4) : 0),
      m_mostAdded(2 + static_cast<int>(std::ceil(2 * roomsFilled(today)))), m_hasWeekends(hasDaysWithoutLists(today))
{
    const double closes = workingDayOf(today).to;
    for (const int hour : {18, 20, 22, 24, 26}) {
        if (hour * 60 > closes)
            m_eveningEnds.push_back(hour * 60);
    }
    play({Arrangement()});
}

std::vector<Arrangement> Screening::withTodaysHours() const
{
    using enum Arrangement::Lists;
    std::vector<Arrangement> all;
    for (int cleared = 0; cleared <= std::min(2, m_mostCleared); ++cleared) {
        for (const Arrangement::Lists lists : {AsToday, Closed, Opened})
            all.push_back({.clearedRooms = cleared, .lists = lists});
    }
    return all;
}

std::vector<Arrangement> Screening::stepsUp(const Arrangement& from) const
{
    std::vector<Arrangement> steps;
    const auto step = [&]() -> Arrangement& { return steps.emplace_back(from); };
    ++step().addedRooms;
    ++step().nightRooms;
    ++step().nightRooms;
    ++steps.back().addedRooms;
    for (const int until : m_eveningEnds) {
        if (until > from.eveningUntil) {
            step().eveningUntil = until;
            steps.back().eveningRooms = std::max(1, from.eveningRooms);
        }
    }
    if (from.eveningRooms > 0)
        ++step().eveningRooms;
    step().atWeekendsToo = true;
    return steps;
}

std::vector<Arrangement> Screening::neighbours(const Arrangement& from) const
{
    using enum Arrangement::Lists;
    std::vector<Arrangement> steps = stepsUp(from);
    const auto step = [&]() -> Arrangement& { return steps.emplace_back(from); };
    --step().addedRooms;
    --step().nightRooms;
    --step().nightRooms;
    --steps.back().addedRooms;
    ++step().clearedRooms;
    --step().clearedRooms;
    for (const Arrangement::Lists lists : {AsToday, Closed, Opened})
        step().lists = lists;
    step().dropsEmergencyHours = !from.dropsEmergencyHours;
    step().atWeekendsToo = false;
    if (from.eveningRooms > 0 && --step().eveningRooms == 0)
        steps.back().eveningUntil = 0;
    for (const int until : m_eveningEnds) {
        if (from.eveningRooms > 0)
            step().eveningUntil = until;
        // A night room gives way to an evening room.
        --step().nightRooms;
        ++steps.back().eveningRooms;
        steps.back().eveningUntil = until;
    }
    return steps;
}

bool Screening::isWithinLimits(const Arrangement& arrangement) const
{
    const bool hasNewHours = arrangement.addedRooms > 0 || arrangement.eveningRooms > 0;
    return arrangement.clearedRooms >= 0 && arrangement.clearedRooms <= m_mostCleared &&
           std::max({arrangement.addedRooms, arrangement.nightRooms, arrangement.eveningRooms}) <= m_mostAdded &&
           (!arrangement.atWeekendsToo || (m_hasWeekends && hasNewHours));
}

const StaffingScore* Screening::find(const Arrangement& arrangement) const
{
    const auto found = std::ranges::find(m_scores, arrangement, &StaffingScore::arrangement);
    return found == m_scores.end() ? nullptr : &*found;
}

void Screening::play(std::vector<Arrangement> batch)
{
    std::erase_if(batch, [&](const Arrangement& one) { return !isWithinLimits(one) || !m_tried.insert(one).second; });
    ManyDays days = m_days;
    days.threads = 1;
    const auto makeWorker = [&] {
        return [&](int index, const std::stop_token& stop) -> std::optional<StaffingScore> {
            const std::optional<Study> study =
                batch[index] == Arrangement() ? m_today : arranged(m_today, batch[index], m_roomName);
            if (!study)
                return std::nullopt;
            return scoreOf(batch[index], playUnlessOverloaded(*study, days, {}, stop), m_terms);
        };
    };
    parallelInOrder(static_cast<int>(batch.size()), m_days.threads, m_stop, makeWorker,
                    [&](int, const std::optional<StaffingScore>& score) {
                        if (score)
                            m_scores.push_back(*score);
                    });
    if (m_onBatch)
        m_onBatch(static_cast<int>(m_scores.size()));
}

void Screening::climb(Arrangement from, double share)
{
    play({from});
    for (const StaffingScore* found = find(from); found && found->inTarget < share; found = find(from)) {
        const StaffingScore here = *found;
        const std::vector<Arrangement> steps = stepsUp(from);
        play(steps);
        double best = 0;
        for (const Arrangement& step : steps) {
            const StaffingScore* there = find(step);
            if (!there || !there->keepsUp || there->inTarget < here.inTarget + kLeastGain)
                continue;
            const double worth = (there->inTarget - here.inTarget) / std::max(kTolerance, there->outlay - here.outlay);
            if (worth > best) {
                best = worth;
                from = step;
            }
        }
        if (best == 0 && here.keepsUp)
            return;
        if (best == 0) {
            ++from.addedRooms;
            ++from.nightRooms;
        }
    }
}

std::vector<StaffingScore> Screening::front(std::optional<Sharing> kind) const
{
    std::vector<StaffingScore> sorted = m_scores;
    std::ranges::stable_sort(sorted, {}, [](const StaffingScore& one) { return std::pair(one.outlay, -one.inTarget); });
    std::vector<StaffingScore> best;
    for (const StaffingScore& score : sorted) {
        if (score.keepsUp && !cancelsMore(score, m_scores.front()) && (!kind || score.sharing == *kind) &&
            (best.empty() || score.inTarget >= best.back().inTarget + kLeastGain))
            best.push_back(score);
    }
    return best;
}

void Screening::explore(double share)
{
    play(withTodaysHours());
    climb({}, share);
    climb({.addedRooms = 1, .lists = Arrangement::Lists::Closed}, share);

    const std::size_t enough = std::max<std::size_t>(kBudget, m_scores.size() + kBudget / 2);
    std::set<Arrangement> expanded;
    for (std::size_t turn = 0, idle = 0; m_scores.size() < enough && idle < 6; ++turn) {
        // Every other turn goes to the best of all kinds, and the rest to each kind in turn.
        const std::optional<Sharing> kind =
            turn % 2 == 0 ? std::nullopt : std::optional(static_cast<Sharing>(turn / 2 % 3));
        std::vector<StaffingScore> open = front(kind);
        std::erase_if(open, [&](const StaffingScore& score) { return expanded.contains(score.arrangement); });
        idle = open.empty() ? idle + 1 : 0;
        if (open.empty())
            continue;
        const auto distance = [share](const StaffingScore& score) { return std::abs(score.inTarget - share); };
        const Arrangement nearest = std::ranges::min(open, {}, distance).arrangement;
        expanded.insert(nearest);
        play(neighbours(nearest));
    }
}

} // namespace opday
