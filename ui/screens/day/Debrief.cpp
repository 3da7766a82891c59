#include "ui/screens/day/Debrief.h"

#include "engine/analysis/Exercise.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Patients.h"
#include "engine/io/words/Narration.h"
#include "engine/io/words/Reasons.h"

namespace opday
{

Debrief::Debrief(DayRun run, std::map<PolicyKind, Outcome> policyOutcomes)
    : m_run(std::move(run)), m_policyOutcomes(std::move(policyOutcomes))
{
}

double Debrief::judgement() const
{
    double extra = 0;
    for (const Decision& decision : m_run.decisions)
        extra += expectedExtraCost(decision);
    return extra;
}

double Debrief::luck() const
{
    return std::round(m_run.outcome->total()) - std::round(m_policyOutcomes.at(PolicyKind::So).total()) -
           std::round(judgement());
}

QString Debrief::headline() const
{
    return Tr::tr("Your day cost %1. Looking ahead cost %2, and the first free room %3.")
        .arg(numberText(m_run.outcome->total()), numberText(m_policyOutcomes.at(PolicyKind::So).total()),
             numberText(m_policyOutcomes.at(PolicyKind::Asap1).total()));
}

QString Debrief::patients() const
{
    const Day& day = m_run.setup->day;
    const auto cancelledUnder = [&](PolicyKind policy) { return m_policyOutcomes.at(policy).cost.changes.cancelled; };
    QString cancelled = m_run.setup->study.cancellations ? Tr::tr("Operations cancelled: %1, against %2 and %3.")
                                                               .arg(m_run.outcome->cost.changes.cancelled)
                                                               .arg(cancelledUnder(PolicyKind::So))
                                                               .arg(cancelledUnder(PolicyKind::Asap1))
                                                         : QString();
    if (day.emergencies.empty())
        return cancelled;
    const DayEmergencies own = emergenciesOf(day, m_run.outcome->schedule);
    const DayEmergencies ahead = emergenciesOf(day, m_policyOutcomes.at(PolicyKind::So).schedule);
    const DayEmergencies first = emergenciesOf(day, m_policyOutcomes.at(PolicyKind::Asap1).schedule);
    return (own.sentence() + ' ' +
            Tr::tr("Looking ahead had %1 and %2, and the first free room %3 and %4.")
                .arg(ahead.inTargetText(), ahead.waitText(), first.inTargetText(), first.waitText()) +
            ' ' + cancelled)
        .trimmed();
}

QString Debrief::judgementAndLuck() const
{
    const QString judged = judgement() < 0.5
                               ? Tr::tr("On what was known, your choices were as good as the best.")
                               : Tr::tr("On what was known, your choices were expected to cost %1 more than the best.")
                                     .arg(numberText(judgement()));

    const QString lucky = luck() == 0  ? Tr::tr("Luck made no difference.")
                          : luck() > 0 ? Tr::tr("Bad luck added %1.").arg(numberText(luck()))
                                       : Tr::tr("Good luck saved you %1.").arg(numberText(-luck()));
    return judged + ' ' + lucky;
}

Debrief::Table Debrief::costs() const
{
    using Entry = std::pair<std::optional<PolicyKind>, const Outcome*>;
    std::multimap<double, Entry> ranking{{m_run.outcome->total(), Entry(std::nullopt, &*m_run.outcome)}};
    for (const auto& [policy, outcome] : m_policyOutcomes)
        ranking.emplace(outcome.total(), Entry(policy, &outcome));
    Table table{Tr::tr("The same day under each policy"),
                {Tr::tr("Who decides"), Tr::tr("Cost"), Tr::tr("Emergencies within target"), Tr::tr("Mean wait")},
                {1, 2, 3}};
    const bool cancels = m_run.setup->study.cancellations.has_value();
    if (cancels) {
        table.header += Tr::tr("Operations cancelled");
        table.figures += 4;
    }
    for (const auto& [cost, entry] : ranking) {
        const auto& [policy, outcome] = entry;
        const DayEmergencies emergencies = emergenciesOf(m_run.setup->day, outcome->schedule);
        table.rows.push_back({{policy ? policyName(*policy) : Tr::tr("You"), numberText(cost),
                               emergencies.inTargetText(), emergencies.waitText()},
                              !policy,
                              policy ? policyExplanation(*policy) : QString()});
        if (cancels)
            table.rows.back().cells += numberText(outcome->cost.changes.cancelled);
    }
    return table;
}

Debrief::Table Debrief::choices() const
{
    const DaySetup& setup = *m_run.setup;
    Table table{
        Tr::tr("Each choice, judged on what was known at the time"),
        {Tr::tr("Time"), Tr::tr("Emergency"), Tr::tr("Your choice"), Tr::tr("Expected extra cost"), Tr::tr("Verdict")},
        {3}};
    for (const Decision& decision : m_run.decisions) {
        table.rows.push_back({{clockText(decision.state.now), describeHead(setup, decision),
                               optionName(setup.study, chosenOption(decision)),
                               numberText(expectedExtraCost(decision), 1), judgeChoice(setup.study, decision)},
                              expectedExtraCost(decision) > std::max(chosenOption(decision).extraCi95, 0.05)});
    }
    return table;
}

} // namespace opday
