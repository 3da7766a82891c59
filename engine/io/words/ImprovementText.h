#pragma once

#include "engine/analysis/improve/Improvement.h"

#include <QStringList>

// What the dialog and the command line say about an improved plan. All of it is plain text.
namespace opday
{

/// The gain with its interval, or that there is none. Without a full stop.
QString improvementHeadline(const Improvement& improvement, Levers levers);
/// What the plan that was found does to emergencies: how many start within target, and their wait. It goes with any
/// mention of that plan's cost, and is empty if there is no such plan or no emergency.
QString improvementForEmergencies(const Improvement& improvement);
/// How many electives are cancelled and moved under the two plans. It goes with any mention of the cost of the one that
/// was found, and is empty if there is none, or the study does neither.
QString improvementForCancellations(const Improvement& improvement);
/// Which date was worked on. Empty unless the study has others.
QString improvedDateText(const Study& study);
/// How many electives start within target. Empty if there are none.
QString improvementForElectives(const Improvement& improvement);
/// The sentences under the headline: the amount, and what it was measured on.
QString improvementDetails(const Improvement& improvement, Levers levers);

/// A header, a row for each part of the cost and one for the total, for the present plan and the one that was found.
std::vector<QStringList> costRows(const Improvement& improvement);

/// A header and a row for each rebooking.
std::vector<QStringList> rebookingRows(const Study& before, const Study& after);

/// The rooms that are on night duty in `plan` and not in `other`.
QStringList onlyOnNightDuty(const Study& plan, const Study& other);
/// Empty if night duty stays where it is.
QString nightDutyText(const Study& before, const Study& after);

/// How many patients a real gain books later and by how much, and what share of the gain is no more than that.
QString laterBookingText(const Improvement& improvement);

/// The overlapping bookings that remain from the plan before, and on another line the new ones. Each line names up to
/// `most` of them. It may be empty.
QString overlapsText(const Study& before, const Study& after, int most = limits::electives);

} // namespace opday
