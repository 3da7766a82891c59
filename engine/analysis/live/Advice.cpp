#include "engine/analysis/live/Advice.h"

#include "engine/analysis/live/LiveFacts.h"
#include "engine/analysis/live/RestOfDay.h"
#include "engine/model/Cancel.h"
#include "engine/model/Moments.h"
#include "engine/policies/lookahead/LookAhead.h"

#include <algorithm>

namespace opday
{
namespace
{

using Others = RestOfDay::Others;
using Reason = EmergencyAdvice::Reason;
using Stage = CaseStatus::Stage;

constexpr double kLeastSlip = 5;

double percentile(std::vector<double> values, double share)
{
    const auto nth = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::ranges::nth_element(values, nth);
    return *nth;
}

/// What one course of action leads to, over all futures.
struct Sample {
    std::vector<double> costs;
    std::vector<double> meanStarts;            ///< By case.
    std::vector<std::vector<double>> starts;   ///< By room: when the emergency in question starts there.
    std::vector<std::vector<double>> finishes; ///< By room.
    double overtime = 0;
};

class Adviser
{
public:
    Adviser(const DaySetup& setup, std::uint64_t seed, const std::stop_token& stop)
        : m_setup(setup), m_facts(liveFacts(setup)), m_rest(setup, m_facts, RandomStream(seed)), m_stop(stop)
    {
    }

    void fill(Outlook& outlook)
    {
        for (const int caseNumber : m_facts.queue) {
            outlook.advice.push_back(advise(caseNumber));
            if (const int action = outlook.advice.back().action(); action != kWait)
                m_starts.push_back({caseNumber, action});
            else if (outlook.advice.back().reason != Reason::NoRoom)
                m_held.push_back(caseNumber);
        }
        const Sample advised = sample(-1, m_starts, Others::Wait);
        outlook.forecast = forecast(outlook.advice, advised);
        // The words and the picture must name the same time.
        for (EmergencyAdvice& advice : outlook.advice)
            advice.alternatives.front().likelyStart = outlook.forecast.cases[advice.caseNumber].start;
        outlook.finishes.resize(advised.finishes.size());
        for (const CaseStatus& status : outlook.forecast.cases) {
            if (status.stage == Stage::Done || outlook.finishes[status.room])
                continue;
            std::vector<double> times = advised.finishes[status.room];
            for (double& time : times)
                time = std::max(time, m_facts.now);
            outlook.finishes[status.room] = {percentile(times, 0.1), percentile(times, 0.9)};
        }
    }

private:
    [[nodiscard]] Sample sample(int emergency, std::span<const Start> starts, Others others, int leftOut = -1) const
    {
        const std::size_t rooms = m_setup.study.rooms.size();
        Sample result{{},
                      std::vector<double>(m_facts.cases.size()),
                      std::vector<std::vector<double>>(rooms),
                      std::vector<std::vector<double>>(rooms)};
        for (int draw = 0; draw < kFutures; ++draw) {
            throwIfStopped(m_stop);
            const Continuation played = m_rest.play(draw, starts, others, leftOut);
            result.costs.push_back(played.cost.total());
            result.overtime += played.cost.minutes.overtime / kFutures;
            for (std::size_t number = 0; number < played.schedule.size(); ++number)
                result.meanStarts[number] += played.schedule[number].start / kFutures;
            for (std::size_t room = 0; room < rooms; ++room)
                result.finishes[room].push_back(played.finishes[room]);
            if (emergency >= 0)
                result.starts[played.schedule[emergency].room].push_back(played.schedule[emergency].start);
        }
        return result;
    }

    /// Takes out a room that is the only one for another never-hold emergency, if that leaves a choice.
    void spareForNeverHold(int caseNumber, std::vector<int>& rooms) const
    {
        for (auto other = std::ranges::find(m_facts.queue, caseNumber) + 1; other != m_facts.queue.end(); ++other) {
            const std::vector<int> needed = m_rest.freeRoomsFor(*other, m_starts);
            if (m_setup.day.emergency(*other).neverHold && needed.size() == 1 && rooms.size() > 1)
                std::erase(rooms, needed.front());
        }
    }

    std::vector<int> actionsFor(EmergencyAdvice& advice) const
    {
        const int caseNumber = advice.caseNumber;
        std::vector<int> actions = m_rest.freeRoomsFor(caseNumber, m_starts);
        const auto alike = std::ranges::find_if(m_held, [this](int other) { return !m_rest.isSpecial(other); });
        if (actions.empty()) {
            advice.reason = Reason::NoRoom;
        } else if (m_setup.day.emergency(caseNumber).neverHold) {
            advice.reason = Reason::NeverHold;
            spareForNeverHold(caseNumber, actions);
            return actions;
        } else if (alike != m_held.end() && !m_rest.isSpecial(caseNumber)) {
            advice.reason = Reason::BehindAnother;
            advice.behind = *alike;
            actions.clear();
        } else if (!m_rest.hasLaterEpoch(m_starts)) {
            advice.reason = Reason::NothingToGain;
            return actions;
        }
        actions.push_back(kWait);
        return actions;
    }

    /// After the cases that have started there.
    [[nodiscard]] double expectedFree(int room) const
    {
        double free = m_facts.now;
        for (int number = 0; number < std::ssize(m_facts.cases); ++number) {
            const CaseStatus& status = m_facts.cases[number];
            if (status.hasStarted() && status.room == room)
                free = std::max(free, expectedEnd(number) + m_setup.theatre.rooms()[room].turnover);
        }
        return free;
    }

    [[nodiscard]] double expectedEnd(int caseNumber) const
    {
        const CaseStatus& status = m_facts.cases[caseNumber];
        return status.stage == Stage::Done ? status.end : status.start + m_rest.expectedDuration(caseNumber);
    }

    [[nodiscard]] Alternative summarise(int caseNumber, int action, const Sample& with, const Sample& without) const
    {
        Moments cost;
        for (const double value : with.costs)
            cost.add(value);
        const auto likely = std::ranges::max_element(with.starts, {}, [](const auto& times) { return times.size(); });
        const int likelyRoom = static_cast<int>(likely - with.starts.begin());
        Alternative result{.option = {action, cost.mean(), cost.ci95()},
                           .likelyRoom = likelyRoom,
                           .likelyStart = std::max(percentile(*likely, 0.5), expectedFree(likelyRoom)),
                           .overtime = with.overtime,
                           .extraOvertime = with.overtime - without.overtime};
        for (const std::vector<double>& times : with.starts)
            result.withinTarget += static_cast<double>(std::ranges::count_if(
                times, [&](double time) { return time <= m_setup.dueAt(caseNumber) + kTolerance; }));
        result.withinTarget /= kFutures;
        for (int number = 0; number < m_setup.theatre.electiveCount(); ++number) {
            if (const double slip = with.meanStarts[number] - without.meanStarts[number]; slip >= kLeastSlip)
                result.slips.push_back({number, slip});
        }
        std::ranges::stable_sort(result.slips, std::greater(), &Alternative::Slip::minutes);
        return result;
    }

    [[nodiscard]] EmergencyAdvice advise(int caseNumber) const
    {
        EmergencyAdvice advice{caseNumber};
        const Others others = m_held.empty() ? Others::MayStart : Others::Wait;
        const Sample without = sample(-1, m_starts, others, caseNumber);
        std::vector<std::vector<double>> costs;
        std::size_t best = 0;
        for (const int action : actionsFor(advice)) {
            std::vector<Start> starts = m_starts;
            if (action != kWait)
                starts.push_back({caseNumber, action});
            const Sample with =
                sample(caseNumber, starts, action == kWait && advice.reason != Reason::NoRoom ? Others::Wait : others);
            advice.alternatives.push_back(summarise(caseNumber, action, with, without));
            if (advice.alternatives.back().option.figure < advice.alternatives[best].option.figure - kTolerance)
                best = costs.size();
            costs.push_back(with.costs);
        }
        for (std::size_t index = 0; index < costs.size(); ++index) {
            Moments extra;
            for (int draw = 0; draw < kFutures; ++draw)
                extra.add(costs[index][draw] - costs[best][draw]);
            advice.alternatives[index].option.extraCi95 = extra.ci95();
        }
        const int chosen = advice.alternatives[best].option.action;
        std::ranges::stable_sort(advice.alternatives, {}, [chosen](const Alternative& alternative) {
            return std::pair(alternative.option.action != chosen, alternative.option.figure);
        });
        return advice;
    }

    /// One picture without overlaps: each room's cases in their expected order, with their expected durations.
    [[nodiscard]] Snapshot forecast(const std::vector<EmergencyAdvice>& advice, const Sample& advised) const
    {
        Snapshot result = m_facts;
        std::vector<double> expectedStarts = advised.meanStarts;
        for (const EmergencyAdvice& entry : advice) {
            const Alternative& chosen = entry.alternatives.front();
            result.cases[entry.caseNumber] = {Stage::Waiting, chosen.likelyRoom, chosen.likelyStart};
            expectedStarts[entry.caseNumber] = entry.action() == kWait ? chosen.likelyStart : -kNever;
        }
        std::vector<double> freeAt(m_setup.study.rooms.size());
        for (int room = 0; room < std::ssize(freeAt); ++room)
            freeAt[room] = expectedFree(room);
        std::vector<int> toCome;
        for (int number = 0; number < std::ssize(result.cases); ++number) {
            if (result.cases[number].hasStarted())
                result.cases[number].end = expectedEnd(number);
            else
                toCome.push_back(number);
        }
        std::ranges::stable_sort(toCome, {}, [&](int number) { return expectedStarts[number]; });
        for (const int number : toCome) {
            CaseStatus& status = result.cases[number];
            const Theatre::Room& room = m_setup.theatre.rooms()[status.room];
            status.start =
                std::max({status.start, freeAt[status.room], status.stage == Stage::Planned ? room.opens : 0});
            status.end = status.start + m_rest.expectedDuration(number);
            freeAt[status.room] = status.end + room.turnover;
        }
        return result;
    }

    const DaySetup& m_setup;
    const Snapshot m_facts;
    const RestOfDay m_rest;
    const std::stop_token& m_stop;
    std::vector<Start> m_starts; ///< Advised so far.
    std::vector<int> m_held;     ///< Advised to wait although a room is free.
};

} // namespace

Outlook adviseLiveDay(const Study& study, std::uint64_t seed, const std::stop_token& stop)
{
    Outlook outlook{liveSetup(study)};
    Adviser(*outlook.setup, seed, stop).fill(outlook);
    return outlook;
}

} // namespace opday
