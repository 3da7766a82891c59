#pragma once

#include "engine/analysis/live/Advice.h"

#include <QString>

// A live day's advice in words, as plain text.
namespace opday
{

/// Empty if the case has none, or is an elective.
QString liveProcedure(const DaySetup& setup, int caseNumber);
/// "E2 · Appendectomy"
QString emergencyTitle(const DaySetup& setup, int caseNumber);
/// "Within 2 h · due 12:36", and how late it is.
QString urgencyLine(const DaySetup& setup, int caseNumber);

/// "Start now in OR 4", or "Wait: likely OR 2 at about 11:15"
QString alternativeName(const DaySetup& setup, int caseNumber, const Alternative& alternative);
/// "93 % chance of starting within target", or how late it would start.
QString targetLine(const DaySetup& setup, int caseNumber, const Alternative& alternative);
/// "Ruled out: it is due". Empty if no limit rules it out.
QString ruledOutLine(const Option& option);

/// Why that is the advice.
QString adviceReason(const Outlook& outlook, const EmergencyAdvice& advice);

/// What following the advice puts at risk. It never points to another choice. Usually empty.
QString adviceWarning(const Outlook& outlook, const EmergencyAdvice& advice);

/// What becomes of an emergency that loses its room, from the advice before and after.
QString lossSentence(const DaySetup& setup, int caseNumber, const Alternative& before, const Alternative& after);

/// Empty on a day without a change to or from summer time.
QString clockChangeNotice(const ClockChange& clock);

/// "P7 +35 min, P8 +30 min and 2 more". Empty if none slips.
QString slipsText(const DaySetup& setup, const Alternative& alternative);

/// "P7 10 % → 65 %, and 2 more". Empty if it puts no elective at risk of being cancelled.
QString risksText(const DaySetup& setup, const Alternative& alternative);

/// "Move P7 to OR 3"
QString moveName(const DaySetup& setup, const MoveAdvice& move);
/// Why, and who operates.
QString moveReason(const Outlook& outlook, const MoveAdvice& move);

/// The electives that have not started, the likeliest to be cancelled first. None if the study cancels no cases.
std::vector<int> byCancelChance(const Outlook& outlook);

/// Which weekday's hours the rooms have. Empty if that makes no difference.
QString weekdayNotice(const Study& study);

QString planningAidNotice();

} // namespace opday
