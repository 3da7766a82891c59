#pragma once

#include "engine/simulation/State.h"

#include <array>
#include <cstdint>

// The data set of the paper's appendix B, and its analysis.
namespace opday
{

/// D1 to D8, as indices into a DecisionRow.
namespace field
{
enum : std::uint8_t { Day, Time, Overtime, ElectiveDelay, HeadLateness, QueueLateness, NightRoom, Inserts, Count };
}

/// Costs are weighted. Overtime and ElectiveDelay are for the whole day: what has been incurred, and what a projection
/// with no further emergency adds. The two latenesses are what the waiting emergencies have run up so far.
using DecisionRow = std::array<double, field::Count>;

/// `state` is the one in which the action was chosen.
DecisionRow describeDecision(const Theatre& theatre, const State& state, int action, int dayNumber);

/// The means and co-moments of some rows, which is all that correlations and principal components need.
struct DecisionMoments {
    double count = 0;
    DecisionRow means{};
    std::array<DecisionRow, field::Count> products{}; ///< Sums of products of deviations from the means.
    bool operator==(const DecisionMoments&) const = default;

    void add(const DecisionRow& row) { merge({1, row}); }
    void merge(const DecisionMoments& other);
    /// NaN if either field never varies.
    [[nodiscard]] double correlation(int first, int second) const;
};

struct PrincipalComponent {
    double variance = 0;
    double share = 0;       ///< Of all the variance.
    DecisionRow loadings{}; ///< Each field's correlation with it, or 0 for a field that is left out.
};

/// The components of the correlation matrix, largest first. The day's number, which is only a label, and fields that
/// never vary are left out. Each points the way of the decision to insert, so that plots of two policies compare.
std::vector<PrincipalComponent> principalComponents(const DecisionMoments& moments);

} // namespace opday
