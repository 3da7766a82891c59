#pragma once

#include "engine/analysis/DayRun.h"

#include <QStringList>

#include <map>

namespace opday
{

/// How a person did on a finished day, and how much of that was judgement and how much luck.
class Debrief
{
public:
    struct Row {
        QStringList cells;
        bool standsOut = false;
        QString help = {};
    };
    /// Plain text, for the dialog and for print.
    struct Table {
        QString title;
        QStringList header;
        QList<int> figures; ///< The columns of numbers.
        std::vector<Row> rows = {};
    };

    Debrief(DayRun run, std::map<PolicyKind, Outcome> policyOutcomes);

    /// What the choices were expected to cost beyond the best ones, on what was known at the time.
    [[nodiscard]] double judgement() const;
    /// The rest of the gap to SO's cost, in whole numbers so that the figures shown add up. Below zero, it was good.
    [[nodiscard]] double luck() const;

    [[nodiscard]] QString headline() const;
    /// How emergencies fared, and how many operations were cancelled, under the three that the headline names.
    [[nodiscard]] QString patients() const;
    [[nodiscard]] QString judgementAndLuck() const;

    /// The person among the policies, the cheapest first.
    [[nodiscard]] Table costs() const;
    /// Those that were clearly not the best stand out.
    [[nodiscard]] Table choices() const;

private:
    DayRun m_run;
    std::map<PolicyKind, Outcome> m_policyOutcomes;
};

} // namespace opday
