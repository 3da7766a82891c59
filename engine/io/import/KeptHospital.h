#pragma once

#include "engine/io/import/ListStudy.h"

// What a study hands on to the study of another list.
namespace opday
{

/// For a list that is imported into this hospital: with the target and the spread of durations that its cases have.
Assumptions assumptionsKeeping(Study hospital);

/// All of the study but its cases and dates, what was recorded or taught of them, and the notes on those.
Study withoutCases(Study hospital);

/// The durations that a hospital's cases have from a case log or from its user. A case whose SD is the share of its
/// mean that most others have is taken to be as it was booked, and tells nothing.
class LearnedDurations
{
public:
    explicit LearnedDurations(const Study& hospital);

    /// That share, if there is one.
    [[nodiscard]] std::optional<double> usualSpread() const { return m_spread; }

    /// A case without an SD of its own takes its procedure's duration, or else keeps its mean and takes its specialty's
    /// spread. Returns a sentence on how many did, or nothing if none.
    QString applyTo(std::vector<ListedCase>& cases) const;

private:
    struct Duration {
        double mean = 0;
        double sd = 0;
        auto operator<=>(const Duration&) const = default;
    };

    [[nodiscard]] bool isAsBooked(Duration duration, double tolerance) const;

    std::optional<double> m_spread;
    std::map<std::pair<QString, QString>, Duration> m_procedures; ///< By specialty and procedure, in plain words.
    std::map<QString, double> m_spreads;                          ///< By specialty.
};

} // namespace opday
