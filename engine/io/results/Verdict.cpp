#include "engine/io/results/Verdict.h"

#include "engine/io/PolicyPhrase.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/Patients.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

/// Enough to show the first figure of the interval.
int decimalsFor(double ci95, int least)
{
    return std::max(least, costDecimals(ci95) - 2);
}

Verdict::Kind kindOf(const Saving& saving)
{
    using Kind = Verdict::Kind;
    if (saving.days() < 2)
        return Kind::TooFewDays;
    if (saving.equal == saving.days())
        return Kind::Same;
    if (!saving.isBeyondNoise())
        return Kind::WithinNoise;
    return saving.perDay.mean() > 0 ? Kind::Better : Kind::Worse;
}

QString differenceHeadline(Verdict::Kind kind, const QString& size, const QString& a, const QString& b)
{
    return (kind == Verdict::Kind::Better ? Tr::tr("%1 saves %2 against %3") : Tr::tr("%1 costs %2 more than %3"))
        .arg(b, size, a);
}

std::vector<const Tally*> ranked(const Comparison& comparison)
{
    std::vector<const Tally*> tallies;
    tallies.reserve(comparison.tallies.size());
    for (const Tally& tally : comparison.tallies)
        tallies.push_back(&tally);
    std::ranges::stable_sort(tallies, {}, [](const Tally* tally) { return tally->cost.mean(); });
    return tallies;
}

/// The policies that were last clearly cheaper than `policy`, and are clearly dearer in the sweep's last set-up.
QStringList overtakenBy(std::span<const SetupResult> sweep, std::size_t policy)
{
    QStringList names;
    for (std::size_t other = 0; other < sweep.back().comparison.tallies.size(); ++other) {
        const auto kindIn = [&](const SetupResult& setup) {
            return kindOf(savingOf(setup.comparison.tallies[other].days, setup.comparison.tallies[policy].days));
        };
        if (kindIn(sweep.back()) != Verdict::Kind::Better)
            continue;
        const auto before = std::find_if(sweep.rbegin() + 1, sweep.rend(), [&](const SetupResult& setup) {
            return kindIn(setup) == Verdict::Kind::Better || kindIn(setup) == Verdict::Kind::Worse;
        });
        if (before != sweep.rend() && kindIn(*before) == Verdict::Kind::Worse)
            names += policyAbbreviation(sweep.back().comparison.tallies[other].policy);
    }
    return names;
}

/// The first change of the order. The table beside it has the rest.
QString changeOfOrderText(std::span<const SetupResult> sweep)
{
    QString sentence;
    for (std::size_t count = 2; count <= sweep.size(); ++count) {
        const SetupResult& setup = sweep[count - 1];
        for (std::size_t policy = 0; policy < setup.comparison.tallies.size(); ++policy) {
            QStringList passed = overtakenBy(sweep.first(count), policy);
            if (passed.isEmpty())
                continue;
            if (!sentence.isEmpty())
                return sentence + ' ' + Tr::tr("The table shows further changes of order.");
            const QString last = passed.takeLast();
            const QString change = Tr::tr("%1 becomes cheaper than %2")
                                       .arg(policyAbbreviation(setup.comparison.tallies[policy].policy),
                                            passed.isEmpty() ? last : Tr::tr("%1 and %2").arg(passed.join(", "), last));
            const double load = setup.comparison.study.emergencies.perDay();
            sentence = setup.key.startsWith("load-")
                           ? Tr::tr("At %1 emergencies a day, %2.").arg(shortNumberText(load, load < 1 ? 2 : 1), change)
                           : Tr::tr("With “%1”, %2.").arg(setup.name, change);
        }
    }
    return sentence.isEmpty() ? Tr::tr("No two policies change places beyond noise.") : sentence;
}

} // namespace

QString shareOfDaysText(int count, int days)
{
    const int rarer = std::min(count, days - count);
    return percentText(static_cast<double>(count) / days, rarer == 0 ? 0 : decimalsFor(100.0 * rarer / days, 1));
}

QString savingText(const Saving& saving, bool withSign)
{
    // On few days, the share's interval may leave out zero although the saving is within noise.
    const bool contradictsVerdict = !saving.isBeyondNoise() && std::abs(saving.share.value()) > saving.share.ci95();
    const bool hasShare = !std::isnan(saving.share.value()) && !contradictsVerdict;
    const double value = hasShare ? 100 * saving.share.value() : saving.perDay.mean();
    const double ci95 = hasShare ? 100 * saving.share.ci95() : saving.perDay.ci95();
    if (!std::isfinite(ci95))
        return "–";
    const int decimals = decimalsFor(ci95, 1);
    return (hasShare ? Tr::tr("%1\u00a0%\u00a0±\u00a0%2") : Tr::tr("%1\u00a0±\u00a0%2 a day"))
        .arg(withSign ? signedText(value, decimals) : numberText(std::abs(value), decimals),
             numberText(ci95, decimals));
}

Verdict verdictOf(const Saving& saving, const QString& a, const QString& b)
{
    using Kind = Verdict::Kind;
    Verdict verdict{kindOf(saving)};
    if (verdict.kind == Kind::TooFewDays) {
        verdict.headline = Tr::tr("One day is too few for a verdict");
        return verdict;
    }
    const QString days = numberText(saving.days());
    if (verdict.kind == Kind::Same) {
        verdict.headline = Tr::tr("%1 and %2 cost the same").arg(b, a);
        verdict.days = Tr::tr("They are equal on all %1 days.").arg(days);
        return verdict;
    }
    verdict.days = Tr::tr("%1 is better on %2 of %3 days, equal on %4 and worse on %5.")
                       .arg(b, shareOfDaysText(saving.better, saving.days()), days,
                            shareOfDaysText(saving.equal, saving.days()), shareOfDaysText(saving.worse, saving.days()));

    const double mean = std::abs(saving.perDay.mean());
    const double ci95 = saving.perDay.ci95();
    const auto amount = [&](double value) { return numberText(value, decimalsFor(ci95, mean < 100 ? 1 : 0)); };
    if (verdict.kind == Kind::WithinNoise) {
        verdict.headline = Tr::tr("No clear difference between %1 and %2").arg(b, a);
        verdict.amount =
            Tr::tr("The difference is within noise: %1 costs between %2 less and %3 more a day (95\u00a0% interval).")
                .arg(b, amount(saving.perDay.mean() + ci95), amount(ci95 - saving.perDay.mean()));
        return verdict;
    }
    const bool saves = verdict.kind == Kind::Better;
    verdict.headline = differenceHeadline(verdict.kind, savingText(saving), a, b);
    verdict.amount = (saves ? Tr::tr("The cost of a day falls by %1 (95\u00a0% interval %2 to %3).")
                            : Tr::tr("The cost of a day rises by %1 (95\u00a0% interval %2 to %3)."))
                         .arg(amount(mean), amount(mean - ci95), amount(mean + ci95));
    return verdict;
}

Verdict verdictOf(const Tally& a, const Tally& b, const QString& nameOfA, const QString& nameOfB)
{
    Verdict verdict = verdictOf(savingOf(a.days, b.days), nameOfA, nameOfB);
    const EmergencyChange change(a, b);
    verdict.patients = change.sentence();
    verdict.losesTargets = change.losesTargets();
    verdict.cancelsMore = change.cancelsMore();
    return verdict;
}

Verdict verdictOf(const Comparison& comparison)
{
    const Tally& a = comparison.tallies.front();
    if (comparison.tallies.size() > 1) {
        const Tally& b = comparison.tallies[1];
        return verdictOf(a, b, policyPhrase(a.policy), policyPhrase(b.policy));
    }

    return {Verdict::Kind::Same, Tr::tr("%1 costs %2 a day").arg(policyPhrase(a.policy), costText(a))};
}

Verdict plainVerdictOf(const Comparison& comparison)
{
    const Tally& a = comparison.tallies.at(0);
    const Tally& b = comparison.tallies.at(1);
    const QString nameOfA = Tr::tr("“%1”").arg(policyShortName(a.policy));
    const QString nameOfB = Tr::tr("“%1”").arg(policyShortName(b.policy));
    Verdict verdict = verdictOf(a, b, nameOfA, nameOfB);
    const double share = std::abs(savingOf(a.days, b.days).share.value());
    if (share >= 0.001 && (verdict.kind == Verdict::Kind::Better || verdict.kind == Verdict::Kind::Worse))
        verdict.headline = differenceHeadline(verdict.kind, percentText(share, share < 0.1 ? 1 : 0), nameOfA, nameOfB);
    verdict.headline = Tr::tr("%1 over %2 days.").arg(verdict.headline, numberText(comparison.days()));
    const EmergencyChange change(a, b);
    verdict.headline = (verdict.headline + ' ' + change.cancellationsSentence()).trimmed();
    verdict.patients = change.emergenciesSentence();
    return verdict;
}

QString listsText(const Tally& a, const Tally& b)
{
    QString sentences = Tr::tr("Overtime: %1\u00a0→\u00a0%2\u00a0min a day.")
                            .arg(numberText(a.allRooms.overtime.mean()), numberText(b.allRooms.overtime.mean()));
    const double before = a.electives.inTarget.value();
    const double after = b.electives.inTarget.value();
    if (!std::isnan(before + after)) {
        sentences.prepend(
            Tr::tr("Electives within target: %1\u00a0→\u00a0%2.").arg(percentText(before, 1), percentText(after, 1)) +
            ' ');
    }
    const auto counts = [&](const QString& form, Moments ElectiveTally::*count) {
        return ' ' + form.arg(numberText((a.allRooms.planned.*count).mean(), 1),
                              numberText((b.allRooms.planned.*count).mean(), 1));
    };
    if (a.mayCancel || b.mayCancel)
        sentences += counts(Tr::tr("Electives done: %1\u00a0→\u00a0%2 a day."), &ElectiveTally::done);
    if (a.mayMove || b.mayMove)
        sentences += counts(Tr::tr("Moved: %1\u00a0→\u00a0%2 a day."), &ElectiveTally::moved);
    return sentences;
}

QString tradeText(const Tally& a, const Tally& b)
{
    return (EmergencyChange(a, b).sentence() + ' ' + listsText(a, b)).trimmed();
}

QString harmText(const Tally& a, const Tally& b)
{
    const EmergencyChange change(a, b);
    if (!change.losesTargets())
        return {};
    return Tr::tr("Of 100 emergencies, %n fewer (starts|start) within target.", nullptr,
                  qRound(-100 * change.inTarget()));
}

QString boundText(const Comparison& comparison)
{
    const Tally* bound = comparison.find(PolicyKind::Bound);
    if (!bound || comparison.days() < 2)
        return {};
    QStringList sentences;
    if (bound - comparison.tallies.data() >= 2) {
        const Tally& better =
            comparison.tallies[comparison.tallies[1].cost.mean() <= comparison.tallies[0].cost.mean()];
        const Saving left = savingOf(better.days, bound->days);
        QString gain = savingText(left);
        if (const EmergencyChange change(better, *bound); !std::isnan(change.inTarget()))
            gain = Tr::tr("%1 (emergencies within target %2, mean wait %3)")
                       .arg(gain, change.inTargetText(), change.waitText());
        sentences += left.perDay.mean() > 0
                         ? Tr::tr("Left to gain: with hindsight, the cost under %1 would fall by a further %2.")
                               .arg(policyAbbreviation(better.policy), gain)
                         : Tr::tr("Nothing is left to gain: hindsight does no better than %1.")
                               .arg(policyAbbreviation(better.policy));
    }
    if (std::ranges::any_of(comparison.study.emergencies.classes, &UrgencyClass::neverHold))
        sentences += Tr::tr("With hindsight, even the emergencies that must start at once may be kept waiting, which "
                            "no policy is allowed to do.");
    if (bound->inexactDays > 0) {
        sentences +=
            Tr::tr("%n day(s) (was|were) too large to solve exactly, so the gain with hindsight is an upper limit.",
                   nullptr, bound->inexactDays);
    }
    return sentences.join(' ');
}

QString rankingText(const Comparison& comparison)
{
    QString text;
    const Tally* previous = nullptr;
    for (const Tally* tally : ranked(comparison)) {
        if (previous)
            text += savingOf(tally->days, previous->days).isBeyondNoise() ? " < " : " ≈ ";
        text += policyAbbreviation(tally->policy);
        previous = tally;
    }
    return text;
}

QString sweepText(std::span<const SetupResult> sweep)
{
    if (sweep.empty() || sweep.front().comparison.tallies.size() < 2)
        return {};
    QStringList sentences{changeOfOrderText(sweep)};

    const PolicyKind leader = ranked(sweep.front().comparison).front()->policy;
    const auto leadsClearly = [&](const SetupResult& setup) {
        const std::vector<const Tally*> order = ranked(setup.comparison);
        return order[0]->policy == leader && savingOf(order[1]->days, order[0]->days).isBeyondNoise();
    };
    const std::vector<Tally>& first = sweep.front().comparison.tallies;
    const auto bBeatsA = [](const SetupResult& setup) {
        const std::vector<Tally>& tallies = setup.comparison.tallies;
        return kindOf(savingOf(tallies[0].days, tallies[1].days)) == Verdict::Kind::Better;
    };
    if (std::ranges::all_of(sweep, leadsClearly))
        sentences.prepend(Tr::tr("%1 is cheapest throughout.").arg(policyPhrase(leader)));
    else if (std::ranges::all_of(sweep, bBeatsA))
        sentences.prepend(Tr::tr("%1 beats %2 throughout, but not every other policy.")
                              .arg(policyPhrase(first[1].policy), policyPhrase(first[0].policy)));
    else
        sentences.prepend(Tr::tr("No policy is clearly cheapest throughout."));
    return sentences.join(' ');
}

QString unplayedText(const SetupResults& all, const QString& keyPrefix)
{
    QStringList overloaded;
    QStringList sentences;
    for (const Unplayed& setup : all.unplayed) {
        if (!setup.key.startsWith(keyPrefix))
            continue;
        if (setup.isOverloaded())
            overloaded += Tr::tr("“%1”").arg(setup.name);
        else
            sentences += Tr::tr("Hindsight does not know the rules of “%1”, so it is left out.").arg(setup.name);
    }
    if (!overloaded.isEmpty())
        sentences.prepend(
            Tr::tr("The theatre cannot keep up, and so has no figures, with %1.").arg(overloaded.join(", ")));
    return sentences.join(' ');
}

QString wholeSweepText(const SetupResults& all, const QString& keyPrefix)
{
    const QString finding = sweepText(resultsOfSweep(all, keyPrefix));
    const QString unplayed = unplayedText(all, keyPrefix);
    if (finding.isEmpty() || unplayed.isEmpty())
        return finding + unplayed;
    return Tr::tr("%1 Otherwise: %2").arg(unplayed, finding);
}

std::vector<QStringList> sweepRows(const SetupResults& all, const QString& keyPrefix)
{
    std::vector<QStringList> rows{{QString(), Tr::tr("Cheapest first"), Tr::tr("Within target"), Tr::tr("Mean wait")}};
    for (const SetupResult& setup : resultsOfSweep(all, keyPrefix)) {
        const std::vector<Tally>& tallies = setup.comparison.tallies;
        const EmergencyChange change(tallies.front(), tallies[tallies.size() > 1 ? 1 : 0]);
        rows.push_back({setup.name, rankingText(setup.comparison), change.inTargetText(), change.waitText()});
        if (change.mayCancel())
            rows.back() += change.cancelledText();
    }
    if (rows.back().size() > rows.front().size())
        rows.front() += Tr::tr("Cancelled");
    for (const Unplayed& setup : all.unplayed) {
        if (setup.key.startsWith(keyPrefix))
            rows.push_back({setup.name, Tr::tr("Cannot keep up")});
    }
    return rows;
}

QString worstOfSweepText(std::span<const SetupResult> sweep, std::size_t policy)
{
    QString worst;
    double least = kNever;
    for (const SetupResult& setup : sweep) {
        const std::vector<Tally>& tallies = setup.comparison.tallies;
        const EmergencyChange change(tallies.front(), tallies.at(policy));
        const double gain =
            std::isnan(change.inTarget()) && change.mayCancel() ? -change.cancelled() : change.inTarget();
        if (gain < least) {
            least = gain;
            worst = Tr::tr("%1 at worst, with “%2”: %3")
                        .arg(policyAbbreviation(tallies[policy].policy), setup.name, change.sentence());
        }
    }
    return worst;
}

} // namespace opday
