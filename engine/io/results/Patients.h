#pragma once

#include "engine/analysis/Snapshot.h"
#include "engine/analysis/compare/Comparison.h"

#include <QString>

// What a saving costs patients. Whatever shows a saving takes its words from here.
namespace opday
{

/// How emergencies fare under B against A. Without emergencies on both sides, the changes are NaN and the texts empty.
/// Where either may cancel electives, it counts those too, so that no saving is shown without them.
class EmergencyChange
{
public:
    EmergencyChange(const Tally& a, const Tally& b);

    /// B's share within target less A's.
    [[nodiscard]] double inTarget() const { return m_inTarget[1].value() - m_inTarget[0].value(); }
    /// B's mean wait less A's.
    [[nodiscard]] double wait() const { return m_wait[1] - m_wait[0]; }
    /// Whether clearly fewer start within target under B.
    [[nodiscard]] bool losesTargets() const;

    /// B's cancellations a day less A's.
    [[nodiscard]] double cancelled() const { return m_cancelled[1] - m_cancelled[0]; }
    /// Whether B clearly cancels more.
    [[nodiscard]] bool cancelsMore() const { return m_cancelsMore; }
    [[nodiscard]] bool mayCancel() const { return m_mayCancel; }

    /// The next two together.
    [[nodiscard]] QString sentence() const;
    /// "Emergencies within target fall from 90 % to 75 %, and their mean wait rises from 11 to 36 min."
    [[nodiscard]] QString emergenciesSentence() const;
    /// "Cancellations rise from 1.20 to 1.45 a day." Empty unless mayCancel().
    [[nodiscard]] QString cancellationsSentence() const;
    /// "1.20 → 1.45", for a table. Empty unless mayCancel().
    [[nodiscard]] QString cancelledText() const;
    /// "90 % → 75 %", for a table.
    [[nodiscard]] QString inTargetText() const;
    /// "11 → 36 min", for a table.
    [[nodiscard]] QString waitText() const;

private:
    [[nodiscard]] std::array<QString, 2> shares() const;

    std::array<Ratio, 2> m_inTarget;
    std::array<double, 2> m_wait;
    std::array<double, 2> m_cancelled;
    bool m_mayCancel;
    bool m_cancelsMore = false;
};

/// "75 % within target, wait 36 min", for a label, and the cancellations if there can be any. It may be empty.
QString emergencyLabel(const Tally& tally);

/// The index of the tally whose policy loses targets and could give way to `safe`: B, or else SO as A. Empty if
/// neither does, or if `safe` is one of the two.
std::optional<int> sideThatLosesTargets(const Comparison& comparison);

/// For the paper's study, whose results hold costs and no waits.
QString costAloneText();

/// The emergencies of one day.
struct DayEmergencies {
    int count = 0;
    int inTarget = 0;
    double waited = 0; ///< Minutes, in all.

    /// NaN without emergencies.
    [[nodiscard]] double meanWait() const;
    /// "3 of 4", or a dash.
    [[nodiscard]] QString inTargetText() const;
    /// "23 min", or a dash.
    [[nodiscard]] QString waitText() const;
    /// "Emergencies within target: 3 of 4, with a mean wait of 23 min." Empty without emergencies.
    [[nodiscard]] QString sentence() const;
};

DayEmergencies emergenciesOf(const Day& day, const Schedule& schedule);
/// Those that have arrived. One that waits counts with its wait so far, and is within target until it is overdue.
DayEmergencies emergenciesOf(const Day& day, const Snapshot& snapshot);

} // namespace opday
