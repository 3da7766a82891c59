#pragma once

#include "engine/analysis/compare/Comparison.h"

// What a set-up takes in a year, in hours and in cash. The weights on waiting have no part in it.
namespace opday
{

/// Room-hours of a mean day of the study's cycle. A room on night duty has 24.
struct StaffedHours {
    double all = 0;
    double atNight = 0; ///< Of those, between 22:00 and 06:00.
};

StaffedHours staffedHoursOf(const Study& study);

/// How many days of a year the study's days stand for. Money::daysAYear if it is given. Otherwise, dates that span a
/// week or more keep their density: 62 in 13 weeks make 249. Otherwise 365 if weekends are played or days run into each
/// other, and 250 working days if not.
double daysAYear(const Study& study);

/// What turns days into a year. Set-ups are compared on the same terms, and new terms need no new simulation.
struct YearTerms {
    double days = 250;
    std::optional<Money> money;
    bool operator==(const YearTerms&) const = default;
};

YearTerms termsOf(const Study& study);

struct Cash {
    double staffing = 0;
    double overtime = 0;
    double cancellations = 0;

    [[nodiscard]] double total() const { return staffing + overtime + cancellations; }
};

/// One set-up's year.
struct Yearly {
    double staffedHours = 0;
    double overtimeHours = 0;
    double cancellations = 0;
    double emergencies = 0;
    double missedTargets = 0; ///< Emergencies that start after their due time.
    std::optional<Cash> cash; ///< Empty without prices.

    /// What set-ups are ranked by: cash or, without prices, staffed and overtime hours together.
    [[nodiscard]] double outlay() const { return cash ? cash->total() : staffedHours + overtimeHours; }
};

/// `tally` is of `study`, as in a Comparison.
Yearly yearlyOf(const Study& study, const Tally& tally, const YearTerms& terms);

/// A value and the half-width of its 95 % interval. The value is NaN if there was nothing to measure, and the interval
/// is not finite below two days.
struct PairedChange {
    double value = 0;
    double ci95 = 0;

    /// Whether the interval leaves out zero.
    [[nodiscard]] bool isBeyondNoise() const;
};

/// Two set-ups on the same days. Each PairedChange is after less before, from their difference on each day.
struct YearlyChange {
    YearTerms terms;
    Yearly before;
    Yearly after;
    std::optional<PairedChange> cash; ///< A year; empty without prices.
    PairedChange overtimeHours;       ///< A year.
    PairedChange cancellations;       ///< A year.
    PairedChange inTarget;            ///< The share of emergencies.
    PairedChange wait;                ///< Minutes, of a mean emergency.

    /// A year. It is exact.
    [[nodiscard]] double staffedHours() const { return after.staffedHours - before.staffedHours; }
};

/// Of the tallies with that index, which both have. Usually `terms` is termsOf() the user's own study.
YearlyChange yearlyChange(const Comparison& before, const Comparison& after, const YearTerms& terms,
                          std::size_t tally = 0);

} // namespace opday
