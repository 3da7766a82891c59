#include "engine/io/staffing/CaseText.h"

#include "engine/analysis/staffing/Arrangement.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/staffing/ChangeText.h"

#include <cmath>

namespace opday
{
namespace
{

using Pair = std::array<double, 2>;
using Format = std::function<QString(double)>;

QString orDash(double value, const Format& format)
{
    return std::isfinite(value) ? format(value) : "–";
}

QString withItsSign(double value, const Format& format)
{
    if (!std::isfinite(value))
        return "–";
    const QString size = format(std::abs(value));
    return size == format(0) ? size : (value > 0 ? "+" : "−") + size;
}

/// Both are rounded to `unit` first, so that the row adds up.
QStringList caseRow(const QString& name, Pair values, double unit, const Format& format, const Format& ofChange = {})
{
    for (double& value : values)
        value = std::round(value / unit) * unit;
    return {name, orDash(values[0], format), orDash(values[1], format),
            withItsSign(values[1] - values[0], ofChange ? ofChange : format)};
}

QString fromTo(const Pair& values, const Format& format)
{
    return std::isfinite(values[0]) ? format(values[0]) + "\u00a0→\u00a0" + orDash(values[1], format)
                                    : orDash(values[1], format);
}

QString wholeCount(double value)
{
    return numberText(value);
}

QString wholeMinutes(double value)
{
    return Tr::tr("%1\u00a0min").arg(numberText(value));
}

QString wholeHours(double value)
{
    return Tr::tr("%1\u00a0h").arg(numberText(value));
}

QString finePercent(double share)
{
    return percentText(share, 1);
}

QString finePoints(double share)
{
    return Tr::tr("%1\u00a0points").arg(numberText(100 * share, 1));
}

} // namespace

CaseText::CaseText(const Comparison& before, const Comparison& after, const YearTerms& terms, std::size_t tally)
    : m_studies{&before.study, &after.study}, m_tallies{&before.tallies.at(tally), &after.tallies.at(tally)},
      m_change(yearlyChange(before, after, terms, tally))
{
    m_years = isPaired() ? std::array{m_change.before, m_change.after}
                         : std::array{yearlyOf(before.study, *m_tallies[0], terms),
                                      yearlyOf(after.study, *m_tallies[1], terms)};
}

std::array<double, 2> CaseText::both(const std::function<double(const Yearly&, const Tally&)>& of) const
{
    const auto on = [&](int side) {
        return m_tallies.at(side)->days.empty() ? std::nan("") : of(m_years.at(side), *m_tallies.at(side));
    };
    return {on(0), on(1)};
}

bool CaseText::hasCancellations() const
{
    return m_years[0].cancellations > 0 || m_years[1].cancellations > 0;
}

std::array<KeyFigure, 3> CaseText::keyFigures() const
{
    const double hours = m_change.staffedHours();
    KeyFigure cost{Tr::tr("Staffed hours a year"), withItsSign(hours, wholeHours),
                   Tr::tr("%1 a day. No prices were entered.").arg(signedHoursText(hours / m_change.terms.days))};
    if (const std::optional<Money>& money = m_change.terms.money) {
        const auto staffing = [&](int side) { return m_years.at(side).cash.value_or(Cash()).staffing; };
        cost = {isPaired() ? Tr::tr("Cost a year") : Tr::tr("Staffing a year"),
                signedMoneyText(isPaired() ? m_years[1].outlay() - m_years[0].outlay() : staffing(1) - staffing(0),
                                money->currency),
                Tr::tr("Staffed hours a day: %1").arg(signedHoursText(hours / m_change.terms.days))};
    }

    const Pair shares = both([](auto&, const Tally& tally) { return tally.emergencies.inTarget.value(); });
    const Pair missed = both([](const Yearly& year, auto&) { return year.missedTargets; });
    const int decimals = std::abs(shares[1] - shares[0]) < 0.02 ? 1 : 0;
    const KeyFigure emergencies{Tr::tr("Emergencies within target"),
                                fromTo(shares, [=](double share) { return percentText(share, decimals); }),
                                Tr::tr("Late in a year: %1").arg(fromTo(missed, wholeCount))};

    const Pair waits = both([](auto&, const Tally& tally) { return tally.electives.wait.value(); });
    const Pair cancelled = both([](const Yearly& year, auto&) { return year.cancellations; });
    const Rebooked rebooked = rebookedBetween(*m_studies[0], *m_studies[1]);
    QStringList costs;
    const Pair planned = both([&](auto&, const Tally& tally) {
        return m_change.terms.days * (tally.allRooms.planned.done.mean() + tally.allRooms.planned.cancelled.mean());
    });
    if (std::abs(planned[1] - planned[0]) >= 1)
        costs += Tr::tr("Planned in a year: %1").arg(fromTo(planned, wholeCount));
    if (rebooked.perDay > 0)
        costs += Tr::tr("Rebooked in a year: %1").arg(numberText(rebooked.perDay * m_change.terms.days));
    if (hasCancellations())
        costs += Tr::tr("Cancelled in a year: %1").arg(fromTo(cancelled, wholeCount));
    const KeyFigure electives{Tr::tr("Mean delay of electives"),
                              std::isfinite(waits[1]) ? Tr::tr("%1\u00a0min").arg(fromTo(waits, wholeCount)) : "–",
                              costs.isEmpty() ? Tr::tr("None is rebooked or cancelled.") : costs.join('\n')};
    return {cost, emergencies, electives};
}

std::vector<QStringList> CaseText::costRows() const
{
    const std::optional<Money>& money = m_change.terms.money;
    std::vector<QStringList> rows{{money ? Tr::tr("Money a year") : Tr::tr("Hours a year"), Tr::tr("Today"),
                                   Tr::tr("Proposed"), Tr::tr("Change")}};
    const Pair staffed{m_years[0].staffedHours, m_years[1].staffedHours};
    const Pair overtime = both([](const Yearly& year, auto&) { return year.overtimeHours; });
    // The total is that of the rounded parts.
    Pair total{0, 0};
    const auto addPart = [&](const QString& name, const Pair& values, double unit, const Format& format) {
        rows.push_back(caseRow(name, values, unit, format));
        for (const int side : {0, 1})
            total.at(side) += std::round(values.at(side) / unit) * unit;
    };
    if (!money) {
        addPart(Tr::tr("Staffed rooms"), staffed, 1, wholeHours);
        addPart(Tr::tr("Overtime"), overtime, 1, wholeHours);
        rows.push_back(caseRow(Tr::tr("Total"), total, 1, wholeHours));
        return rows;
    }
    const Format amount = [&](double value) { return moneyText(value, money->currency); };
    const auto cashOf = [](const Yearly& year) { return year.cash.value_or(Cash()); };
    const double unit = m_years[1].outlay() >= 1e6 ? 1000 : 1;
    const auto withHours = [](const QString& name, const Pair& hours) {
        return QString("%1 (%2)").arg(name, Tr::tr("%1\u00a0h").arg(fromTo(hours, wholeCount)));
    };
    addPart(withHours(Tr::tr("Staffed rooms"), staffed), {cashOf(m_years[0]).staffing, cashOf(m_years[1]).staffing},
            unit, amount);
    addPart(withHours(Tr::tr("Overtime"), overtime),
            both([&](const Yearly& year, auto&) { return cashOf(year).overtime; }), unit, amount);
    if (hasCancellations()) {
        addPart(money->cancellation > 0 ? Tr::tr("Cancellations") : Tr::tr("Cancellations (no price entered)"),
                both([&](const Yearly& year, auto&) { return cashOf(year).cancellations; }), unit, amount);
    }
    rows.push_back(caseRow(Tr::tr("Total"), total, unit, amount));
    return rows;
}

std::vector<QStringList> CaseText::patientRows() const
{
    std::vector<QStringList> rows{{Tr::tr("Patients"), Tr::tr("Today"), Tr::tr("Proposed"), Tr::tr("Change")}};
    const auto addWaits = [&](WaitTally Tally::*who, const QString& inTarget, const QString& wait) {
        const Pair shares = both([&](auto&, const Tally& tally) { return (tally.*who).inTarget.value(); });
        if (!std::isfinite(shares[0]) && !std::isfinite(shares[1]))
            return;
        rows.push_back(caseRow(inTarget, shares, 0.001, finePercent, finePoints));
        rows.push_back(
            caseRow(wait, both([&](auto&, const Tally& tally) { return (tally.*who).wait.value(); }), 1, wholeMinutes));
    };
    addWaits(&Tally::emergencies, Tr::tr("Emergencies within target"), Tr::tr("Mean wait of emergencies"));
    addWaits(&Tally::electives, Tr::tr("Electives that start on time"), Tr::tr("Mean delay of electives"));
    if (const double rebooked = rebookedBetween(*m_studies[0], *m_studies[1]).perDay; rebooked > 0) {
        rows.push_back(
            caseRow(Tr::tr("Electives rebooked in a year"), {0, rebooked * m_change.terms.days}, 1, wholeCount));
    }
    if (hasCancellations()) {
        rows.push_back(caseRow(Tr::tr("Electives cancelled in a year"),
                               both([](const Yearly& year, auto&) { return year.cancellations; }), 1, wholeCount));
    }
    const auto atNight = [&](auto&, const Tally& tally) {
        return m_change.terms.days * tally.allRooms.nightCases.mean();
    };
    rows.push_back(caseRow(Tr::tr("Operations from 22:00 to 06:00 in a year"), both(atNight), 1, wholeCount));
    return rows;
}

QString CaseText::electivesSentence() const
{
    const Pair waits = both([](auto&, const Tally& tally) { return tally.electives.wait.value(); });
    if (!std::isfinite(waits[1]))
        return {};
    QStringList sentences{Tr::tr("Mean delay of electives: %1\u00a0min.").arg(fromTo(waits, wholeCount)),
                          rebookedSentence(*m_studies[0], *m_studies[1])};
    if (hasCancellations()) {
        const Pair cancelled = both([](const Yearly& year, auto&) { return year.cancellations; });
        sentences += Tr::tr("Cancelled in a year: %1").arg(fromTo(cancelled, wholeCount)) + '.';
    }
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString CaseText::sureness() const
{
    const auto days = static_cast<double>(m_tallies[1]->days.size());
    QStringList sentences;
    const auto addRange = [&](const QString& sentence, const PairedChange& change, const Format& format) {
        if (std::isfinite(change.value) && std::isfinite(change.ci95) && change.ci95 > kTolerance)
            sentences += sentence.arg(format(change.value - change.ci95), format(change.value + change.ci95));
    };
    if (isPaired()) {
        sentences += Tr::tr("Both set-ups were simulated on the same %1 days.")
                         .arg(numberText(std::min(days, static_cast<double>(m_tallies[0]->days.size()))));
        addRange(Tr::tr("With 95\u00a0% confidence, the share within target changes by between %1 and %2 points."),
                 m_change.inTarget, [](double share) {
                     return withItsSign(100 * share, [](double points) { return numberText(points, 1); });
                 });
        if (std::isfinite(m_change.inTarget.value) && m_change.inTarget.value != 0 &&
            !m_change.inTarget.isBeyondNoise())
            sentences += Tr::tr("That may be chance.");
        if (m_change.cash && m_change.terms.money) {
            addRange(Tr::tr("The cost a year changes by between %1 and %2."), *m_change.cash,
                     [&](double amount) { return signedMoneyText(amount, m_change.terms.money->currency); });
        } else {
            addRange(Tr::tr("Overtime a year changes by between %1 and %2."), m_change.overtimeHours,
                     [](double hours) { return withItsSign(hours, wholeHours); });
        }
    } else {
        sentences += Tr::tr("Today’s set-up cannot keep up: its queue grows without end, so it has no figures to "
                            "compare with.");
        const Ratio& share = m_tallies[1]->emergencies.inTarget;
        addRange(Tr::tr("With 95\u00a0% confidence, %1 to %2 of emergencies start within target."),
                 {share.value(), share.ci95()}, [](double value) { return finePercent(std::min(1.0, value)); });
    }
    sentences += Tr::tr("These ranges are for the long-run average, and a single year can differ by more. They do not "
                        "cover errors in the assumptions, such as %1 emergencies a day. The appendix lists them.")
                     .arg(shortNumberText(m_studies[1]->emergencies.perDay(), 1));
    return sentences.join(' ');
}

} // namespace opday
