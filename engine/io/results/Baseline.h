#pragma once

#include "engine/analysis/staffing/Yearly.h"
#include "engine/io/results/Verdict.h"

// What it takes to hold a set-up fairly against a baseline: the same prices, and an account of who is operated on and
// of the staff that it takes.
namespace opday
{

/// The baseline with all of `other`'s weights, also those of single electives, rooms and classes. One that `other`
/// lacks keeps the ratio of its own weight to the common one. Where both cancel or move, that costs what it does in
/// `other`.
Study withWeightsOf(Study baseline, const Study& other);

/// Says so if that changes the baseline, and is otherwise empty.
QString repricingText(const Study& baseline, const Study& other);

/// On a mean day of its period.
double electivesADay(const Study& study);

/// The electives of `study`, of any date, whose ids `other` lacks or has less often. They point into `study`.
std::vector<const Elective*> electivesOnlyIn(const Study& study, const Study& other);

/// How many cases each does, and which patients are lost or gained. It names at most `mostNames` of either.
QString casesText(const Study& baseline, const Study& changed, int mostNames = limits::electives);

/// Whether `changed` leaves out an elective, on all days or some, or has fewer emergencies.
bool dropsCases(const Study& baseline, const Study& changed);

/// The year of a set-up against the baseline's, at the set-up's prices or else the baseline's.
YearlyChange whatIfYear(const SetupResult& baseline, const SetupResult& changed, std::size_t policy = 0);

/// "+8 h" of staffed rooms a day, or empty if they are the same.
QString staffingLabel(const Study& baseline, const Study& changed);

/// A set-up against the baseline, under the policy with this index. The headline counts the patients left out or
/// cancelled, and further staffed hours.
Verdict whatIfVerdict(const SetupResult& baseline, const SetupResult& changed, std::size_t policy = 0);

/// "It staffs rooms for 80 h a day, and the baseline for 72 h."
QString staffingText(const Study& baseline, const Study& changed);
/// In place of the verdict, where the baseline could not be played.
QString rescueHeadline(const SetupResults& results, const SetupResult& changed);

/// A header, and for each set-up its cost, saving, patients, staffed hours and, with prices, money a year.
std::vector<QStringList> whatIfRows(const SetupResults& results);

} // namespace opday
