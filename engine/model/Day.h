#pragma once

#include "engine/model/Theatre.h"

#include <string>
#include <vector>

namespace opday
{

/// How a case that the day before left came into this one. Times before midnight are negative.
struct Inherited {
    int room = -1;            ///< -1 for an emergency that still waits.
    double start = kNever;    ///< If it had started. It then still runs, or is followed by a turnover.
    bool wasElective = false; ///< It is numbered among the emergencies all the same.
    double weight = 0;        ///< An elective's.
    bool operator==(const Inherited&) const = default;

    [[nodiscard]] bool hadStarted() const { return start != kNever; }
};

/// The hidden truth of one day. Policies never receive it.
struct Day {
    std::vector<double> durations;         ///< By case number.
    std::vector<Emergency> emergencies;    ///< In order of arrival.
    std::vector<std::string> emergencyIds; ///< Beside `emergencies`; empty in a future that a policy imagines.
    std::vector<double> firstDelays;       ///< By room, if the theatre has a firstDelay().
    /// By case number, if the theatre has uneven turnover: how slow the one after it is, for Lognormal::at().
    std::vector<double> turnoverDraws;
    std::vector<Inherited> inherited; ///< Beside the first of `emergencies`.
    double endsAt = kNever;           ///< What is not over by then is handed on to the next day.
    bool operator==(const Day&) const = default;

    [[nodiscard]] int caseCount() const { return static_cast<int>(durations.size()); }
    [[nodiscard]] int electiveCount() const { return static_cast<int>(durations.size() - emergencies.size()); }
    [[nodiscard]] const Emergency& emergency(int caseNumber) const { return emergencies[caseNumber - electiveCount()]; }
    /// Null for a case of this day.
    [[nodiscard]] const Inherited* inheritedAs(int caseNumber) const
    {
        const int index = caseNumber - electiveCount();
        return index >= 0 && index < std::ssize(inherited) ? &inherited[index] : nullptr;
    }
    /// Of this day or an earlier one.
    [[nodiscard]] bool isElective(int caseNumber) const
    {
        return caseNumber < electiveCount() || (inheritedAs(caseNumber) && inheritedAs(caseNumber)->wasElective);
    }
};

/// Draws a day, ignoring what the study has recorded. `theatre` is the study's.
///
/// An elective's draw goes with its id. Raising the arrival rate at some hour adds emergencies there and keeps all the
/// others, with their classes and durations.
Day drawDay(const Study& study, const Theatre& theatre, DayId id);

/// The drawn day, overlaid with what the study has recorded.
Day recordedDay(const Study& study, const Theatre& theatre, DayId id);

/// What is known beforehand of a case's duration.
const Lognormal& durationOf(const Theatre& theatre, const Day& day, int caseNumber);
/// The cost of a minute by which the case starts late.
double weightOf(const Theatre& theatre, const Day& day, int caseNumber);
/// How long the room is really blocked after the case.
double turnoverAfter(const Theatre& theatre, const Day& day, int caseNumber, int room);

const std::string& caseId(const Study& study, const Day& day, int caseNumber);

} // namespace opday
