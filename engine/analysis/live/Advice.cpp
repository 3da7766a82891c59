#include "engine/analysis/live/Advice.h"

#include "engine/analysis/live/Forecast.h"
#include "engine/analysis/live/LiveFacts.h"
#include "engine/analysis/live/RestOfDay.h"
#include "engine/model/Cancel.h"
#include "engine/model/Moments.h"
#include "engine/policies/lookahead/LookAhead.h"

#include <algorithm>
#include <stdexcept>

namespace opday
{
namespace
{

using Reason = EmergencyAdvice::Reason;
using Stage = CaseStatus::Stage;

constexpr double kLeastSlip = 5;
constexpr double kLeastRisk = 0.05;

double percentile(std::vector<double> values, double share)
{
    const auto nth = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::ranges::nth_element(values, nth);
    return *nth;
}

/// What one course of action leads to, over all futures.
struct Sample {
    std::vector<double> costs;
    std::vector<double> charges; ///< For missed targets.
    Misses misses;
    std::vector<double> meanStarts;            ///< By case. For one that is cancelled, the time of that counts.
    std::vector<double> cancelChances;         ///< By case.
    std::vector<std::vector<double>> starts;   ///< By room: when the emergency in question starts there.
    std::vector<std::vector<double>> finishes; ///< By room.
    double overtime = 0;
    /// By elective and room: in how many futures it moves there, and in how many it does so at once.
    std::map<std::pair<int, int>, std::pair<int, int>> moves;
};

class Adviser
{
public:
    Adviser(const DaySetup& setup, Aim aim, std::uint64_t seed, const std::stop_token& stop)
        : m_setup(setup), m_aim(aim), m_facts(liveFacts(setup)), m_rest(setup, m_facts, RandomStream(seed), aim),
          m_stop(stop)
    {
    }

    void fill(Outlook& outlook)
    {
        Sample advised;
        do {
            outlook.advice = adviseQueue();
            advised = sample(-1, m_starts, m_facts.queue);
        } while (m_aim == Aim::Targets && findsHoldTooRisky(outlook.advice, advised));
        drawForecast(outlook, advised);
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
    std::vector<EmergencyAdvice> adviseQueue()
    {
        m_starts.clear();
        m_held.clear();
        std::vector<EmergencyAdvice> advice;
        for (const int caseNumber : m_facts.queue) {
            advice.push_back(advise(caseNumber));
            if (const int action = advice.back().action(); action != kWait)
                m_starts.push_back({caseNumber, action});
            else if (advice.back().reason != Reason::NoRoom)
                m_held.push_back(caseNumber);
        }
        return advice;
    }

    /// One that is held may lose the room that it counted on to one further down the queue. So each hold is checked
    /// against all of the advice, and takes its chance from that.
    bool findsHoldTooRisky(std::vector<EmergencyAdvice>& advice, const Sample& advised)
    {
        for (EmergencyAdvice& entry : advice) {
            if (entry.action() != kWait)
                continue;
            Alternative& waiting = entry.alternatives.front();
            waiting.withinTarget = chanceOf(advised, entry.caseNumber);
            if (entry.reason == Reason::NoRoom)
                continue;
            Option judged = waiting.option;
            m_rest.judge(entry.caseNumber, m_starts, advised.misses, advised.misses, judged);
            waiting.option.concerns = judged.concerns;
            waiting.option.withinTarget = judged.withinTarget;
            if (entry.reason == Reason::Cheapest && judged.ruledOutBy == Limit::Chance) {
                m_tooRisky.emplace(entry.caseNumber, waiting);
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] double chanceOf(const Sample& played, int caseNumber) const
    {
        const auto position = std::ranges::find(m_facts.queue, caseNumber) - m_facts.queue.begin();
        return static_cast<double>(kFutures - played.misses.ofQueue[position]) / kFutures;
    }

    /// What `safe` makes of an alternative. A limit counts only where waiting is a choice, and then gives the reason.
    void judge(EmergencyAdvice& advice, Alternative& alternative, const Sample& played, const Sample& usual) const
    {
        Option& option = alternative.option;
        m_rest.judge(advice.caseNumber, m_starts, played.misses, usual.misses, option);
        if (option.action != kWait || advice.reason != Reason::Cheapest) {
            option.ruledOutBy = Limit::None;
            return;
        }
        if (option.ruledOutBy == Limit::None && m_tooRisky.contains(advice.caseNumber)) {
            alternative = m_tooRisky.at(advice.caseNumber);
            option.ruledOutBy = Limit::Chance;
        }
        constexpr std::array reasons{Reason::Cheapest, Reason::Due, Reason::Harmless, Reason::TooRisky};
        advice.reason = reasons.at(static_cast<std::size_t>(option.ruledOutBy));
    }

    void countListChanges(const Schedule& schedule, Sample& sample) const
    {
        for (int number = 0; number < m_setup.theatre.electiveCount(); ++number) {
            const Placement& placed = schedule[number];
            if (placed.room < 0) {
                ++sample.cancelChances[number];
            } else if (placed.room != m_facts.cases[number].room) {
                auto& [ever, atOnce] = sample.moves[{number, placed.room}];
                ++ever;
                atOnce += placed.start <= m_facts.now + kTolerance ? 1 : 0;
            }
        }
    }

    [[nodiscard]] Sample sample(int emergency, std::span<const Start> starts, std::span<const int> held,
                                int leftOut = -1) const
    {
        const std::size_t rooms = m_setup.study.rooms.size();
        Sample result{.misses = {.ofQueue = std::vector<int>(m_facts.queue.size())},
                      .meanStarts = std::vector<double>(m_facts.cases.size()),
                      .cancelChances = std::vector<double>(m_facts.cases.size()),
                      .starts = std::vector<std::vector<double>>(rooms),
                      .finishes = std::vector<std::vector<double>>(rooms)};
        for (int draw = 0; draw < kFutures; ++draw) {
            throwIfStopped(m_stop);
            const Continuation played = m_rest.playHolding(draw, starts, held, leftOut);
            result.costs.push_back(played.cost.total() + played.handedOn);
            result.charges.push_back(played.charge);
            result.misses.count += played.missed;
            result.misses.charges += played.charge;
            for (std::size_t position = 0; const int waiting : m_facts.queue)
                result.misses.ofQueue[position++] +=
                    played.schedule[waiting].start > m_setup.dueAt(waiting) + kTolerance ? 1 : 0;
            countListChanges(played.schedule, result);
            result.overtime += played.cost.minutes.overtime / kFutures;
            for (std::size_t number = 0; number < played.schedule.size(); ++number)
                result.meanStarts[number] += played.schedule[number].start / kFutures;
            for (std::size_t room = 0; room < rooms; ++room)
                result.finishes[room].push_back(played.finishes[room]);
            if (emergency >= 0)
                result.starts[played.schedule[emergency].room].push_back(played.schedule[emergency].start);
        }
        for (double& chance : result.cancelChances)
            chance /= kFutures;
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
        const auto alike = std::ranges::find_if(m_held, [&](int other) { return m_rest.holdsUp(other, caseNumber); });
        if (actions.empty()) {
            advice.reason = Reason::NoRoom;
        } else if (m_setup.day.emergency(caseNumber).neverHold) {
            advice.reason = Reason::NeverHold;
            spareForNeverHold(caseNumber, actions);
            return actions;
        } else if (alike != m_held.end()) {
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

    [[nodiscard]] Alternative summarise(int caseNumber, int action, const Sample& with, const Sample& without) const
    {
        Moments cost;
        for (const double value : with.costs)
            cost.add(value);
        const auto likely = std::ranges::max_element(with.starts, {}, [](const auto& times) { return times.size(); });
        const int likelyRoom = static_cast<int>(likely - with.starts.begin());
        Alternative result{.option = {action, cost.mean(), cost.ci95()},
                           .withinTarget = chanceOf(with, caseNumber),
                           .likelyRoom = likelyRoom,
                           .likelyStart =
                               m_rest.earliestStart(caseNumber, likelyRoom,
                                                    std::max(percentile(*likely, 0.5), m_forecast.freeAt(likelyRoom))),
                           .overtime = with.overtime,
                           .extraOvertime = with.overtime - without.overtime};
        for (int number = 0; number < m_setup.theatre.electiveCount(); ++number) {
            if (const double slip = with.meanStarts[number] - without.meanStarts[number]; slip >= kLeastSlip)
                result.slips.push_back({number, slip});
            if (with.cancelChances[number] - without.cancelChances[number] >= kLeastRisk - kTolerance)
                result.risks.push_back({number, without.cancelChances[number], with.cancelChances[number]});
            result.cancelled += with.cancelChances[number];
        }
        std::ranges::stable_sort(result.risks, {},
                                 [](const Alternative::Risk& risk) { return risk.without - risk.with; });
        std::ranges::stable_sort(result.slips, std::greater(), &Alternative::Slip::minutes);
        return result;
    }

    [[nodiscard]] EmergencyAdvice advise(int caseNumber) const
    {
        EmergencyAdvice advice{caseNumber};
        const Sample without = sample(-1, m_starts, m_held, caseNumber);
        std::vector<Sample> samples;
        for (const int action : actionsFor(advice)) {
            std::vector<Start> starts = m_starts;
            std::vector<int> held = m_held;
            if (action != kWait)
                starts.push_back({caseNumber, action});
            else if (advice.reason != Reason::NoRoom)
                held.push_back(caseNumber);
            const Sample& with = samples.emplace_back(sample(caseNumber, starts, held));
            advice.alternatives.push_back(summarise(caseNumber, action, with, without));
        }
        rank(advice, samples);
        return advice;
    }

    /// The samples stand beside the alternatives.
    void rank(EmergencyAdvice& advice, const std::vector<Sample>& samples) const
    {
        const int usualRoom = m_rest.usualRoom(advice.caseNumber, m_starts);
        const auto found =
            std::ranges::find(advice.alternatives, usualRoom, [](const Alternative& one) { return one.option.action; });
        const Sample& usual = samples[found == advice.alternatives.end() ? 0 : found - advice.alternatives.begin()];
        const auto scoreOf = [&](const Sample& played, int draw) {
            return played.costs[draw] + withSurcharge(played.charges[draw], usual.charges[draw],
                                                      played.misses.charges > usual.misses.charges);
        };
        std::size_t best = 0;
        for (std::size_t index = 0; index < samples.size(); ++index) {
            if (m_aim == Aim::Targets)
                judge(advice, advice.alternatives[index], samples[index], usual);
            const Option& option = advice.alternatives[index].option;
            if (option.ruledOutBy == Limit::None &&
                option.score() < advice.alternatives[best].option.score() - kTolerance)
                best = index;
        }
        for (std::size_t index = 0; index < samples.size(); ++index) {
            Moments extra;
            for (int draw = 0; draw < kFutures; ++draw)
                extra.add(scoreOf(samples[index], draw) - scoreOf(samples[best], draw));
            advice.alternatives[index].option.extraCi95 = extra.ci95();
        }
        const int chosen = advice.alternatives[best].option.action;
        std::ranges::stable_sort(advice.alternatives, {}, [chosen](const Alternative& alternative) {
            const Option& option = alternative.option;
            return std::tuple(option.action != chosen, option.ruledOutBy, option.score());
        });
    }

    /// What happens in most futures is drawn, and a move that they make at once is advised.
    void drawForecast(Outlook& outlook, const Sample& advised) const
    {
        std::vector<Forecast::Expected> expected;
        for (int number = 0; number < std::ssize(m_facts.cases); ++number) {
            const CaseStatus& status = m_facts.cases[number];
            // It stays on the chart until it is cancelled, but in nobody's way.
            const bool isLikelyCancelled = advised.cancelChances[number] > 0.5;
            expected.push_back({status.room, status.start, isLikelyCancelled ? kNever : advised.meanStarts[number]});
        }
        for (const EmergencyAdvice& entry : outlook.advice) {
            const Alternative& chosen = entry.alternatives.front();
            expected[entry.caseNumber] = {chosen.likelyRoom, chosen.likelyStart,
                                          entry.action() == kWait ? chosen.likelyStart : -kNever};
        }
        for (const auto& [move, futures] : advised.moves) {
            const auto [number, room] = move;
            if (2 * futures.second > kFutures) {
                expected[number] = {room, m_facts.now, -kNever};
                outlook.moves.push_back({number, m_facts.cases[number].room, room});
            } else if (2 * futures.first > kFutures) {
                expected[number] = {room, advised.meanStarts[number], advised.meanStarts[number]};
            }
        }
        outlook.forecast = m_forecast.picture(expected);
        for (MoveAdvice& move : outlook.moves) {
            move.ownRoomFree = m_facts.now;
            for (const CaseStatus& status : outlook.forecast.cases) {
                if (status.room == move.from && status.start <= m_facts.now + kTolerance)
                    move.ownRoomFree = std::max(move.ownRoomFree, status.end + m_setup.study.turnoverOf(move.from));
            }
        }
        if (m_setup.study.cancellations)
            outlook.cancelChances = advised.cancelChances;
    }

    const DaySetup& m_setup;
    const Aim m_aim;
    const Snapshot m_facts;
    const RestOfDay m_rest;
    const Forecast m_forecast{m_setup, m_facts, m_rest};
    const std::stop_token& m_stop;
    std::vector<Start> m_starts;           ///< Advised so far.
    std::vector<int> m_held;               ///< Advised to wait although a room is free.
    std::map<int, Alternative> m_tooRisky; ///< The waits that findsHoldTooRisky() has ruled out, by case number.
};

} // namespace

Outlook adviseLiveDayUnder(PolicyKind policy, const Study& study, std::uint64_t seed, const std::stop_token& stop)
{
    if (!looksAhead(policy))
        throw std::invalid_argument("only a look-ahead advises on a live day");
    Outlook outlook{.setup = liveSetup(study), .policy = policy};
    Adviser(*outlook.setup, policy == PolicyKind::Safe ? Aim::Targets : Aim::Cost, seed, stop).fill(outlook);
    return outlook;
}

Outlook adviseLiveDay(const Study& study, std::uint64_t seed, const std::stop_token& stop)
{
    return adviseLiveDayUnder(PolicyKind::So, study, seed, stop);
}

} // namespace opday
