#pragma once

#include "engine/analysis/staffing/Yearly.h"

#include <QStringList>

#include <array>

// The words and figures of a business case. They name no policy, seed or distribution.
namespace opday
{

/// One of the three figures that a board reads first.
struct KeyFigure {
    QString name;
    QString value;
    QString detail;
};

/// Two set-ups on the same days. One without days could not keep up. Both must outlive it.
class CaseText
{
public:
    CaseText(const Comparison& before, const Comparison& after, const YearTerms& terms, std::size_t tally = 0);

    /// The cost, the emergencies and the electives.
    [[nodiscard]] std::array<KeyFigure, 3> keyFigures() const;
    // Each row has a name, before, after and the change. The first is the header.
    /// The last is the total.
    [[nodiscard]] std::vector<QStringList> costRows() const;
    [[nodiscard]] std::vector<QStringList> patientRows() const;
    /// The 95 % intervals, and what they leave out.
    [[nodiscard]] QString sureness() const;
    /// Their wait, cancellations and new bookings.
    [[nodiscard]] QString electivesSentence() const;

private:
    [[nodiscard]] bool isPaired() const { return !m_tallies[0]->days.empty() && !m_tallies[1]->days.empty(); }
    [[nodiscard]] bool hasCancellations() const;
    /// NaN on a side that could not keep up.
    [[nodiscard]] std::array<double, 2> both(const std::function<double(const Yearly&, const Tally&)>& of) const;

    std::array<const Study*, 2> m_studies;
    std::array<const Tally*, 2> m_tallies;
    std::array<Yearly, 2> m_years;
    YearlyChange m_change;
};

} // namespace opday
