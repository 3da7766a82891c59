#pragma once

#include "engine/analysis/staffing/Arrangement.h"
#include "engine/analysis/staffing/Yearly.h"

#include <set>

// The quick part of the staffing search: many arrangements under a simple policy, all on the same days.
namespace opday
{

/// Where an arrangement stands.
struct StaffingScore {
    Arrangement arrangement;
    Sharing sharing = Sharing::Shared;
    bool keepsUp = false; ///< If not, the rest means nothing.
    double outlay = 0;    ///< As Yearly::outlay().
    double inTarget = 0;  ///< The share of emergencies.
    double cancelled = 0; ///< The share of electives.
};

/// `played` has no days if the theatre cannot keep up.
StaffingScore scoreOf(const Arrangement& arrangement, const Comparison& played, const YearTerms& terms);

/// As compare(), but with no days if the theatre cannot keep up.
Comparison playUnlessOverloaded(const Study& study, const ManyDays& request,
                                const std::function<void(const Comparison&)>& afterDay, const std::stop_token& stop);

/// Whether it cancels over one elective in 200 more than today. That would be a saving at the patients' expense.
bool cancelsMore(const StaffingScore& score, const StaffingScore& today);

class Screening
{
public:
    /// The most arrangements that explore() plays, once one has reached the share.
    static constexpr int kBudget = 240;

    /// The study must outlive it. `onBatch` hears how many have been played.
    Screening(const Study& today, ManyDays days, bool mayRebook, std::string roomName, std::function<void(int)> onBatch,
              std::stop_token stop);

    /// Climbs to the share by the steps that gain most for their cost. Then it tries the neighbours of those that no
    /// other of their kind beats in both cost and share, nearest to the share first. Throws Cancelled.
    void explore(double share);

    /// Today's comes first.
    [[nodiscard]] const std::vector<StaffingScore>& scores() const { return m_scores; }
    /// Cheapest first: those that keep up, cancel no more, and have a higher share than any cheaper one.
    [[nodiscard]] std::vector<StaffingScore> front(std::optional<Sharing> kind = {}) const;
    /// The ways to change where emergencies go without changing the staffed hours, the smallest first.
    [[nodiscard]] std::vector<Arrangement> withTodaysHours() const;

private:
    [[nodiscard]] std::vector<Arrangement> stepsUp(const Arrangement& from) const;
    [[nodiscard]] std::vector<Arrangement> neighbours(const Arrangement& from) const;
    [[nodiscard]] const StaffingScore* find(const Arrangement& arrangement) const;
    [[nodiscard]] bool isWithinLimits(const Arrangement& arrangement) const;
    void play(std::vector<Arrangement> batch);
    void climb(Arrangement from, double share);

    const Study& m_today;
    ManyDays m_days;
    YearTerms m_terms;
    std::string m_roomName;
    std::function<void(int)> m_onBatch;
    std::stop_token m_stop;
    int m_mostCleared;
    int m_mostAdded;
    std::vector<int> m_eveningEnds;
    bool m_hasWeekends;
    std::set<Arrangement> m_tried;
    std::vector<StaffingScore> m_scores;
};

} // namespace opday
