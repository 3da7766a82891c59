#pragma once

#include "engine/analysis/compare/Tally.h"

#include <QString>

// A study whose days differ, by date or by weekday. One round of its period plays each of them once.
namespace opday
{

inline constexpr auto kWeekdayNumbers = std::to_array({0, 1, 2, 3, 4, 5, 6});

bool hasPeriod(const Study& study);

/// The number nearest to `days` that is one or more whole rounds of `round` days, so that each day counts equally.
int wholeRounds(int days, int round);

/// "Monday" for 0.
QString weekdayLabel(int weekday);
/// "mon" for 0.
QString weekdayKeyText(int weekday);
/// "Monday, 3 Jan 2022", "Monday" without dates, or empty if all days are alike.
QString periodDayText(const Study& study, int number);

/// "the 62 dates from 3 Jan 2022 to 31 Mar 2022", or "a week".
QString periodName(const Study& study);
/// How many rounds so many days are, or that they are not whole ones. Empty without a period.
QString roundsText(const Study& study, int days);
/// Overtime, late emergencies and cancellations in one round, from A to B. Empty without a period.
QString periodTotalsText(const Study& study, const Tally& a, const Tally& b);

/// Those that were played, from Monday.
std::vector<int> weekdaysPlayed(const Tally& tally);
std::vector<DayResult> daysOn(const Tally& tally, int weekday);
/// Whether each day that both have played is the same day of the week.
bool shareWeekdays(const Tally& a, const Tally& b);

/// What can be said of some of a tally's days.
struct DayMeans {
    explicit DayMeans(std::span<const DayResult> days);

    Moments cost;
    Moments overtime;
    Moments missedTargets; ///< Of emergencies.
    Ratio inTarget;
    Ratio wait;
    ElectiveTally electives;
};

} // namespace opday
