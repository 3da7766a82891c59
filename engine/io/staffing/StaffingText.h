#pragma once

#include "engine/analysis/staffing/Staffing.h"

#include <QStringList>

// A staffing search in words, for the screen, the command line and the business case.
namespace opday
{

/// With new rooms named in the user's language.
StaffingRequest usualStaffingRequest();
/// Why there is nothing to search for, or else empty.
QString staffingRefusal(const Study& study);

/// "shared", for programs.
QString sharingKey(Sharing sharing);
QString sharingName(Sharing sharing);
QString sharingExplanation(Sharing sharing);

/// "1 more room until 20:00, 1 more room at night", or that it is today's.
QString arrangementName(const Arrangement& arrangement);
/// "90 %", or "92.5 %".
QString wantedShareText(const StaffingRequest& request);

/// Whether the share can be reached, and by what.
QString staffingHeadline(const Staffing& staffing);
/// What an option does for emergencies, and whether it reaches the share.
QString optionForEmergencies(const Staffing& staffing, const StaffingOption& option);
/// What it takes in hours and money.
QString optionCostText(const Staffing& staffing, const StaffingOption& option);
QString optionForElectives(const Staffing& staffing, const StaffingOption& option);
/// How many were tried, and on how many days they were checked.
QString staffingMethodText(const Staffing& staffing);

/// A header, and a row for each option. The first two columns are text.
std::vector<QStringList> staffingRows(const Staffing& staffing);

} // namespace opday
