#include "engine/io/results/Breakdowns.h"

#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/Period.h"
#include "engine/io/results/Verdict.h"

#include <cmath>

namespace opday
{
namespace
{

class PairCells
{
public:
    PairCells(const Tally& a, const Tally& b) : m_isPair(&a != &b) {}

    [[nodiscard]] QString numbers(double before, double after, int decimals) const
    {
        const auto one = [&](double value) { return std::isnan(value) ? QString("–") : numberText(value, decimals); };
        return m_isPair ? one(before) + "\u00a0→\u00a0" + one(after) : one(after);
    }
    [[nodiscard]] QString minutes(double before, double after) const
    {
        return std::isnan(after) ? QString("–") : Tr::tr("%1\u00a0min").arg(numbers(before, after, 0));
    }
    [[nodiscard]] QString shares(double before, double after) const
    {
        return std::isnan(after) ? QString("–") : Tr::tr("%1\u00a0%").arg(numbers(100 * before, 100 * after, 1));
    }
    [[nodiscard]] QStringList electives(const ElectiveTally& before, const ElectiveTally& after,
                                        const Tally& rules) const
    {
        QStringList cells{numbers(before.done.mean(), after.done.mean(), 2)};
        if (rules.mayCancel)
            cells += numbers(before.cancelled.mean(), after.cancelled.mean(), 2);
        if (rules.mayMove)
            cells += numbers(before.moved.mean(), after.moved.mean(), 2);
        return cells;
    }

private:
    bool m_isPair;
};

Breakdown electivesBreakdown(const QString& title, const Tally& tally)
{
    QStringList header{QString(), Tr::tr("Done a day")};
    if (tally.mayCancel)
        header += Tr::tr("Cancelled a day");
    if (tally.mayMove)
        header += Tr::tr("Moved a day");
    return {title, {header}};
}

} // namespace

Breakdown weekdayBreakdown(const Study& study, const Tally& a, const Tally& b)
{
    Breakdown table{Tr::tr("By weekday")};
    if (!hasPeriod(study) || !shareWeekdays(a, b))
        return table;
    const bool cancels = a.mayCancel || b.mayCancel;
    const PairCells cells(a, b);
    const auto addRow = [&](const QString& name, const QString& cost, const QString& saving, const QStringList& rest,
                            const QString& cancelled) {
        QStringList row{name, cost};
        if (&a != &b)
            row += saving;
        row += rest;
        if (cancels)
            row += cancelled;
        table.rows.push_back(row);
    };
    const auto addDays = [&](const QString& name, std::span<const DayResult> ofA, std::span<const DayResult> ofB) {
        const DayMeans before(ofA);
        const DayMeans after(ofB);
        addRow(name, cells.numbers(before.cost.mean(), after.cost.mean(), costDecimals(a.cost.mean())),
               savingText(savingOf(ofA, ofB), true),
               {cells.shares(before.inTarget.value(), after.inTarget.value()),
                cells.minutes(before.wait.value(), after.wait.value()),
                cells.minutes(before.overtime.mean(), after.overtime.mean())},
               cells.numbers(before.electives.cancelled.mean(), after.electives.cancelled.mean(), 2));
    };
    addRow({}, Tr::tr("Cost a day"), Tr::tr("Saving"),
           {Tr::tr("Within target"), Tr::tr("Mean wait"), Tr::tr("Overtime")}, Tr::tr("Cancelled"));
    for (const int weekday : weekdaysPlayed(b))
        addDays(weekdayLabel(weekday), daysOn(a, weekday), daysOn(b, weekday));
    addDays(Tr::tr("All days"), a.days, b.days);
    return table;
}

std::vector<Breakdown> breakdownsOf(const Study& study, const Tally& a, const Tally& b)
{
    Breakdown rooms = electivesBreakdown(Tr::tr("Electives, by the room of their list"), a);
    Breakdown specialties = electivesBreakdown(Tr::tr("Electives, by specialty"), a);
    if (a.mayCancel || a.mayMove) {
        const PairCells cells(a, b);
        for (int room = 0; room < std::ssize(a.rooms); ++room) {
            const ElectiveTally& planned = a.rooms[room].planned;
            if (planned.done.mean() + planned.cancelled.mean() > 0)
                rooms.rows.push_back(QStringList(roomName(study, room)) +
                                     cells.electives(planned, b.rooms[room].planned, a));
        }
        for (const auto& [name, planned] : a.specialties) {
            if (a.specialties.size() > 1)
                specialties.rows.push_back(QStringList(specialtyLabel(text(name))) +
                                           cells.electives(planned, b.specialties.at(name), a));
        }
    }
    std::vector tables{weekdayBreakdown(study, a, b), rooms, specialties};
    std::erase_if(tables, [](const Breakdown& table) { return table.rows.size() < 2; });
    return tables;
}

} // namespace opday
