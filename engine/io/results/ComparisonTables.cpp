#include "engine/io/results/ComparisonTables.h"

#include "engine/analysis/compare/Saving.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Baseline.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/Patients.h"
#include "engine/io/results/Period.h"
#include "engine/model/Calendar.h"

#include <algorithm>
#include <iterator>
#include <map>

namespace opday
{
namespace
{

bool hasSeveralSetups(const SetupResults& results)
{
    return results.size() + results.unplayed.size() > 1;
}

/// A table whose rows start with the set-up, if there are several.
Table tableFor(const SetupResults& results, const QString& name, QStringList columns)
{
    if (hasSeveralSetups(results))
        columns.prepend("setup");
    return {name, columns};
}

Table::Row rowFor(const SetupResults& results, const SetupResult& setup, Table::Row cells)
{
    if (hasSeveralSetups(results))
        cells.insert(cells.begin(), setup.key);
    return cells;
}

/// What any of the set-ups has.
FurtherFigures figuresOfAny(const SetupResults& results)
{
    FurtherFigures any(results.front().comparison.study);
    for (const SetupResult& setup : results) {
        const FurtherFigures own(setup.comparison.study);
        any.cancellations = any.cancellations || own.cancellations;
        any.moves = any.moves || own.moves;
        any.carryOver = any.carryOver || own.carryOver;
        any.weekdays = any.weekdays || own.weekdays;
    }
    return any;
}

Table summaryTable(const SetupResults& results)
{
    constexpr std::array units{"cost", "minutes", "share", "count"};
    const FurtherFigures any = figuresOfAny(results);
    Table table = tableFor(results, "summary", {"policy", "measure", "class", "room", "value", "ci95", "unit", "days"});
    if (any.changesLists())
        table.columns += "specialty";
    if (any.weekdays)
        table.columns += "weekday";
    for (const SetupResult& setup : results) {
        FurtherFigures further = any;
        further.weekdays = hasPeriod(setup.comparison.study);
        for (const Tally& tally : setup.comparison.tallies) {
            std::map<QString, double> days{{QString(), setup.comparison.days()}};
            for (const DayResult& day : further.weekdays ? std::span(tally.days) : std::span<const DayResult>())
                ++days[weekdayKeyText(day.weekday)];
            for (const Figure& figure : figuresOf(setup.comparison.study, tally, further)) {
                if (figure.isRepeat)
                    continue;
                const auto subject = [&](Figure::Scope scope) {
                    return figure.scope == scope ? figure.subject : QString();
                };
                Table::Row row({policyCell(tally.policy), figure.key, subject(Figure::Scope::Class),
                                subject(Figure::Scope::Room), figure.value, figure.ci95,
                                units.at(static_cast<std::size_t>(figure.unit)),
                                days[subject(Figure::Scope::Weekday)]});
                // An empty cell would read as all specialties.
                if (any.changesLists())
                    row.emplace_back(figure.scope == Figure::Scope::Specialty && figure.subject.isEmpty()
                                         ? QString("(none)")
                                         : subject(Figure::Scope::Specialty));
                if (any.weekdays)
                    row.emplace_back(subject(Figure::Scope::Weekday));
                table.rows.push_back(rowFor(results, setup, std::move(row)));
            }
        }
    }
    return table;
}

Table::Row whatIfCells(const SetupResult& baseline, const SetupResult& setup, std::size_t policy)
{
    const Study& before = baseline.comparison.study;
    const Study& after = setup.comparison.study;
    const YearlyChange year = whatIfYear(baseline, setup, policy);
    const double hours = staffedHoursOf(after).all;
    Table::Row row{electivesADay(after), static_cast<double>(electivesOnlyIn(before, after).size()),
                   static_cast<double>(electivesOnlyIn(after, before).size()), hours,
                   hours - staffedHoursOf(before).all};
    if (year.cash && year.terms.money)
        row.insert(row.end(), {year.cash->value, year.cash->ci95, text(year.terms.money->currency)});
    else
        row.resize(row.size() + 3);
    return row;
}

Table savingsTable(const SetupResults& results, Against against)
{
    const bool cancels = figuresOfAny(results).cancellations;
    Table table = tableFor(results, "savings",
                           {"policy", "against", "saving", "ci95", "share", "share_ci95", "days_better", "days_equal",
                            "days_worse", "beyond_noise", "emergency_in_target_change", "emergency_wait_change"});
    if (against == Against::FirstSetup)
        table.columns +=
            {"electives",           "electives_lost", "electives_gained", "staffed_hours", "staffed_hours_change",
             "money_a_year_change", "money_ci95",     "currency"};
    if (cancels)
        table.columns += "cancelled_change";
    const auto add = [&](const SetupResult& setup, const Tally& a, const Table::Cell& nameOfA, std::size_t policy) {
        const Tally& b = setup.comparison.tallies[policy];
        const Saving saving = savingOf(a.days, b.days);
        const EmergencyChange change(a, b);
        Table::Row row = rowFor(results, setup,
                                {policyCell(b.policy), nameOfA, saving.perDay.mean(), saving.perDay.ci95(),
                                 saving.share.value(), saving.share.ci95(), static_cast<double>(saving.better),
                                 static_cast<double>(saving.equal), static_cast<double>(saving.worse),
                                 saving.isBeyondNoise() ? 1.0 : 0.0, change.inTarget(), change.wait()});
        if (against == Against::FirstSetup)
            std::ranges::move(whatIfCells(results.front(), setup, policy), std::back_inserter(row));
        if (cancels)
            row.emplace_back(change.cancelled());
        table.rows.push_back(std::move(row));
    };
    for (const SetupResult& setup : results) {
        const std::vector<Tally>& tallies = setup.comparison.tallies;
        for (std::size_t index = 0; index < tallies.size(); ++index) {
            if (against == Against::FirstPolicy && index > 0)
                add(setup, tallies.front(), policyCell(tallies.front().policy), index);
            else if (against == Against::FirstSetup && &setup != &results.front())
                add(setup, results.front().comparison.tallies[index], results.front().key, index);
        }
    }
    return table;
}

Table changedCasesTable(const SetupResults& results)
{
    Table table{"changed_cases", {"setup", "change", "id", "specialty", "procedure"}};
    const Study& baseline = results.front().comparison.study;
    for (const SetupResult& setup : results) {
        const auto add = [&](const char* change, const Study& study, const Study& other) {
            for (const Elective* elective : electivesOnlyIn(study, other))
                table.rows.push_back(
                    {setup.key, change, text(elective->id), text(elective->specialty), text(elective->procedure)});
        };
        add("lost", baseline, setup.comparison.study);
        add("gained", setup.comparison.study, baseline);
    }
    return table;
}

qsizetype dayRowCount(const SetupResult& setup)
{
    return setup.comparison.days() * std::ssize(setup.comparison.tallies);
}

Table daysTable(const std::shared_ptr<const SetupResults>& results)
{
    Table table = tableFor(*results, "days", QStringList{"day", "policy", "emergencies"} + costColumns());
    const FurtherFigures any = figuresOfAny(*results);
    if (any.changesLists())
        table.columns += changeColumns() << "electives_done";
    if (any.weekdays)
        table.columns += {"date", "weekday"};
    std::vector<std::vector<std::string>> dates;
    dates.reserve(results->size());
    for (const SetupResult& setup : *results) {
        table.madeRowCount += dayRowCount(setup);
        dates.push_back(datesOf(setup.comparison.study));
    }
    table.makeRow = [results, any, dates](qsizetype index) {
        auto setup = results->begin();
        for (; index >= dayRowCount(*setup); ++setup)
            index -= dayRowCount(*setup);
        const Comparison& comparison = setup->comparison;
        const qsizetype day = index / std::ssize(comparison.tallies);
        const Tally& tally = comparison.tallies[index % std::ssize(comparison.tallies)];
        Table::Row row = costCells(tally.days[day]);
        row.insert(row.begin(),
                   {day + 1.0, policyCell(tally.policy), static_cast<double>(comparison.emergencyCounts[day])});
        if (any.changesLists()) {
            std::ranges::move(changeCells(tally.days[day].cost.changes), std::back_inserter(row));
            row.emplace_back(static_cast<double>(tally.days[day].electivesDone));
        }
        if (any.weekdays) {
            const std::vector<std::string>& own = dates[setup - results->begin()];
            row.emplace_back(own.empty() ? QString() : text(own[day % own.size()]));
            row.emplace_back(hasPeriod(comparison.study) ? weekdayKeyText(tally.days[day].weekday) : QString());
        }
        return rowFor(*results, *setup, std::move(row));
    };
    return table;
}

} // namespace

std::vector<Table> comparisonTables(const std::shared_ptr<const SetupResults>& results, Against against)
{
    const Comparison& first = results->front().comparison;
    Table about = aboutTable(first.study, first.seed);
    about.rows.push_back({"days", static_cast<double>(first.days())});
    for (const Unplayed& setup : results->unplayed) {
        about.rows.push_back({setup.isOverloaded() ? "cannot_keep_up" : "no_bound", setup.key});
        if (setup.key == kBaselineKey)
            against = Against::FirstPolicy;
    }
    std::vector tables{summaryTable(*results), savingsTable(*results, against), daysTable(results), about};
    if (against == Against::FirstSetup)
        tables.push_back(changedCasesTable(*results));
    return tables;
}

Table aboutTable(const Study& study, std::uint64_t seed)
{
    // The seed is text, since a spreadsheet keeps only 15 of its 16 digits.
    return {"about",
            {"key", "value"},
            {{"study", text(study.title)}, {"version", OPDAY_VERSION}, {"seed", QString::number(seed)}}};
}

QStringList costColumns()
{
    QStringList columns{"cost"};
    for (const char* suffix : {"_cost", "_minutes"}) {
        for (int part = 0; part < std::ssize(kCostParts); ++part)
            columns += costPartKey(part) + suffix;
    }
    return columns << "exact";
}

Table::Row costCells(const DayResult& result)
{
    Table::Row row{result.total};
    for (const Split& split : {result.cost.weighted, result.cost.minutes}) {
        for (const auto part : kCostParts)
            row.emplace_back(split.*part);
    }
    row.emplace_back(result.isExact ? 1.0 : 0.0);
    return row;
}

QStringList changeColumns()
{
    return {"changes_cost", "cancelled", "moved"};
}

Table::Row changeCells(const ListChanges& changes)
{
    return {changes.cost, static_cast<double>(changes.cancelled), static_cast<double>(changes.moved)};
}

Table::Cell policyCell(PolicyKind policy)
{
    return policyKeyText(policy);
}

} // namespace opday
