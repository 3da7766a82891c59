#include "engine/analysis/staffing/Staffing.h"

#include "engine/model/Calendar.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

/// Shares this close count as equally near.
constexpr double kSameShare = 0.002;
/// A change must save this part of today's cost, to be worth making.
constexpr double kLeastSaving = 0.002;

/// Whole rounds of the study's dates that hold about this many emergencies.
int daysHolding(const Study& study, double emergencies)
{
    const double days = std::clamp(emergencies / std::max(1.0, study.emergencies.perDay()), 100.0, emergencies / 4);
    const int cycle = cycleLength(study);
    return cycle == 1 ? 100 * static_cast<int>(std::round(days / 100))
                      : cycle * static_cast<int>(std::ceil(days / cycle));
}

StaffingRequest withDays(const Study& study, StaffingRequest request)
{
    if (request.days == 0) {
        const bool isSlow = looksAhead(request.policy) && (differsByWeekday(study) || !Theatre(study).hasPlainRooms());
        request.days = daysHolding(study, isSlow ? 4000 : 12'000);
    }
    return request;
}

/// Screens under a quick policy, and checks the few that matter under the one that was asked for.
class StaffingSearch
{
public:
    StaffingSearch(const Study& study, const StaffingRequest& request, const std::function<void(double)>& onProgress,
                   const std::stop_token& stop)
        : m_study(study), m_onProgress(onProgress), m_stop(stop), m_result{withDays(study, request), termsOf(study)},
          m_screening(
              study,
              {{looksAhead(request.policy) ? PolicyKind::Asap1 : request.policy},
               request.days > 0 ? request.days : daysHolding(study, 6000),
               request.seed + 1,
               request.threads},
              request.mayRebook, request.roomName,
              [this](int count) {
                  report(count > 1 ? 0.05 + 0.35 * std::min(1.0, 1.0 * count / Screening::kBudget) : 0);
              },
              stop)
    {
    }

    Staffing run()
    {
        const StaffingScore today = m_screening.scores().front();
        check(today);
        scaleBy(today);
        m_screening.explore(1 - (1 - aim()) / m_missRatio);
        checkAlongTheFront();
        checkOtherKinds();
        checkTodaysHours();

        std::ranges::stable_sort(m_result.options.begin() + 1, m_result.options.end(), {}, [](const auto& option) {
            return std::pair(!option.score.keepsUp, option.score.outlay);
        });
        m_result.answer = answer();
        listOthers();
        report(1);
        return std::move(m_result);
    }

private:
    [[nodiscard]] double wanted() const { return m_result.request.share; }
    /// The share that a change will need in its check.
    [[nodiscard]] double aim() const { return std::min(1.0, wanted() + m_interval); }
    [[nodiscard]] bool passes(const StaffingOption& option) const
    {
        return !option.cancelsMore &&
               (&option == &m_result.today() ? m_result.reaches(option) : m_result.surelyReaches(option));
    }
    [[nodiscard]] double expected(const StaffingScore& screened) const
    {
        return std::max(0.0, 1 - m_missRatio * (1 - screened.inTarget));
    }

    void report(double done)
    {
        if ((done > m_reported + 0.004 || done == 1) && m_onProgress)
            m_onProgress(m_reported = done);
    }

    [[nodiscard]] const StaffingOption* checked(const StaffingScore& screened) const
    {
        const auto found = std::ranges::find(m_result.options, screened.arrangement,
                                             [](const StaffingOption& option) { return option.score.arrangement; });
        return found == m_result.options.end() ? nullptr : &*found;
    }

    void check(const StaffingScore& screened)
    {
        if (checked(screened))
            return;
        const StaffingRequest& request = m_result.request;
        const bool isToday = m_result.options.empty();
        const Study study =
            isToday ? m_study : arranged(m_study, screened.arrangement, request.roomName).value_or(m_study);
        const ManyDays days{{request.policy}, request.days, request.seed, request.threads};
        // How many checks there will be is not known, so each takes a part of what is left.
        const double from = isToday ? 0 : std::max(m_reported, 0.4);
        const double part =
            isToday ? 0.05 : (1 - from) / std::max(3.0, 9.0 - static_cast<double>(m_result.options.size()));
        const auto afterDay = [&](const Comparison& sofar) { report(from + part * sofar.days() / request.days); };
        StaffingOption option;
        option.played = std::make_shared<const Comparison>(
            screened.keepsUp ? playUnlessOverloaded(study, days, afterDay, m_stop) : Comparison(study, days));
        option.score = scoreOf(screened.arrangement, *option.played, m_result.terms);
        option.hasTodaysHours = std::abs(staffedHoursOf(study).all - staffedHoursOf(m_study).all) < kTolerance;
        option.cancelsMore = !isToday && cancelsMore(option.score, m_result.today().score);
        m_result.options.push_back(std::move(option));
    }

    /// Learns from a checked arrangement how the policy differs from the screening.
    void scaleBy(const StaffingScore& screened)
    {
        const StaffingOption* option = checked(screened);
        if (!option || !option->score.keepsUp)
            return;
        constexpr double steadying = 0.002;
        m_missRatio = (1 - option->score.inTarget + steadying) / (1 - screened.inTarget + steadying);
        if (const double interval = option->tally().emergencies.inTarget.ci95(); std::isfinite(interval))
            m_interval = interval * std::sqrt((1 - wanted()) / (1 - option->score.inTarget + steadying));
        m_outlayShift = option->score.outlay - screened.outlay;
    }

    /// Goes up the front until one passes, and down for as long as a cheaper one might.
    void checkAlongTheFront()
    {
        constexpr int mostChecks = 7;
        constexpr double nearMiss = 0.004;
        const std::vector<StaffingScore> front = m_screening.front();
        auto from = front.begin();
        auto to = front.end();
        for (int count = 0; count < mostChecks && from != to; ++count) {
            // The last checks leave a margin, so that the search does not end just short.
            const double margin = count < mostChecks - 2 || to != front.end() ? -nearMiss : 2 * nearMiss;
            auto next = std::find_if(from, to, [&](const auto& one) { return expected(one) >= aim() + margin; });
            if (next == to && to != front.end())
                return;
            if (next == to) {
                const double top = front.back().inTarget;
                next = std::find_if(from, to, [&](const auto& one) { return one.inTarget >= top - kSameShare; });
            }
            check(*next);
            scaleBy(*next);
            if (passes(*checked(*next)))
                to = next;
            else if (expected(front.back()) < wanted() - nearMiss &&
                     next->inTarget >= front.back().inTarget - kSameShare)
                return;
            else
                from = next + 1;
        }
    }

    /// So that the user sees what each way of sharing would take.
    void checkOtherKinds()
    {
        for (const Sharing kind : {Sharing::Shared, Sharing::Dedicated, Sharing::Mixed}) {
            const std::vector<StaffingScore> front = m_screening.front(kind);
            const auto isEnough = [&](const StaffingScore& one) { return expected(one) >= aim(); };
            if (front.empty() || m_result.options[answer()].score.sharing == kind)
                continue;
            const auto cheapest = std::ranges::find_if(front, isEnough);
            check(cheapest == front.end() ? front.back() : *cheapest);
        }
    }

    /// The smallest change that gives each kind but today's.
    void checkTodaysHours()
    {
        const std::vector<StaffingScore>& scores = m_screening.scores();
        std::set<Sharing> kinds{scores.front().sharing};
        for (const Arrangement& arrangement : m_screening.withTodaysHours()) {
            const auto found = std::ranges::find(scores, arrangement, &StaffingScore::arrangement);
            if (found != scores.end() && kinds.insert(found->sharing).second)
                check(*found);
        }
    }

    [[nodiscard]] std::size_t answer() const
    {
        const std::vector<StaffingOption>& options = m_result.options;
        const auto isFit = [](const StaffingOption& option) { return option.score.keepsUp && !option.cancelsMore; };
        double top = 0;
        for (const StaffingOption& option : options)
            top = isFit(option) ? std::max(top, option.score.inTarget) : top;
        const double enough = top >= wanted() ? wanted() : top - kSameShare;
        const bool anyPasses = std::ranges::any_of(options, [this](const auto& option) { return passes(option); });
        const auto isEnough = [&](const StaffingOption& option) {
            return anyPasses ? passes(option) : isFit(option) && option.score.inTarget >= enough;
        };
        std::size_t best = 0;
        double least = kNever;
        for (std::size_t index = 0; index < options.size(); ++index) {
            // At the same cost, electives stay where they are.
            const StaffingScore& score = options[index].score;
            const double outlay =
                score.outlay * (index == 0 ? 1 - kLeastSaving : 1 + kTolerance * score.arrangement.clearedRooms);
            if (isEnough(options[index]) && outlay < least) {
                best = index;
                least = outlay;
            }
        }
        return best;
    }

    void listOthers()
    {
        const std::vector<StaffingScore>& scores = m_screening.scores();
        scaleBy(*std::ranges::find(scores, m_result.best().score.arrangement, &StaffingScore::arrangement));
        m_result.tried = static_cast<int>(scores.size());
        m_result.overloaded = static_cast<int>(std::ranges::count(scores, false, &StaffingScore::keepsUp));
        for (StaffingScore score : scores) {
            if (!score.keepsUp || checked(score) || cancelsMore(score, scores.front()))
                continue;
            score.inTarget = expected(score);
            score.outlay += m_outlayShift;
            m_result.others.push_back(score);
        }
    }

    const Study& m_study;
    const std::function<void(double)>& m_onProgress;
    std::stop_token m_stop;
    double m_reported = 0;
    double m_missRatio = 1; ///< Targets missed under the policy, for each one missed in the screening.
    double m_interval = 0;  ///< The half-width that a check has at the wanted share.
    double m_outlayShift = 0;
    Staffing m_result;
    Screening m_screening;
};

} // namespace

Staffing findStaffing(const Study& study, const StaffingRequest& request, const std::function<void(double)>& onProgress,
                      const std::stop_token& stop)
{
    return StaffingSearch(study, request, onProgress, stop).run();
}

} // namespace opday
