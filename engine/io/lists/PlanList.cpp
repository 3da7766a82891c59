#include "engine/io/lists/PlanList.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/DayList.h"
#include "engine/io/sheets/Sheet.h"
#include "engine/io/tables/CsvWriter.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

const QStringList kElectiveColumns{"Elective ID",     "Room",          "Start",    "Duration (min)",
                                   "Specialty",       "Procedure",     "SD (min)", "Target (min)",
                                   "Lateness weight", "Block in room", "Pinned"};
const QStringList kRoomColumns{"Room order",        "Room opens",          "Room closes",
                               "Takes emergencies", "Room turnover (min)", "Overtime weight"};
constexpr const char* kSurgeonColumn = "Surgeon";

Table::Cell numberCell(std::optional<double> number)
{
    return number ? Table::Cell(*number) : Table::Cell();
}

/// A table's clock stops at the second, so a finer time is text.
Table::Cell clockCell(double minutes)
{
    const QString exact = exactClockText(minutes);
    return exact.contains('.') ? Table::Cell(exact) : Table::Cell(Table::Clock{minutes});
}

Table::Row electiveCells(const Study& study, const Elective& elective)
{
    return {text(elective.id),
            text(study.rooms[elective.room].id),
            clockCell(elective.start),
            elective.mean,
            text(elective.specialty),
            text(elective.procedure),
            elective.sd,
            elective.target,
            numberCell(elective.weight),
            double(elective.block),
            QString(elective.pinned ? "yes" : "no")};
}

/// A plan that names no surgeon has no column for them.
bool namesSurgeons(const Study& study)
{
    return std::ranges::any_of(study.electives, [](const Elective& elective) { return !elective.surgeon.empty(); });
}

struct ClipboardText {
    QString operator()(std::monostate) const { return {}; }
    QString operator()(Table::Clock clock) const { return exactClockText(clock.minutes); }

    /// With the decimal mark of the spreadsheet that it may be pasted into.
    QString operator()(double number) const
    {
        QString digits = QString::number(number, 'f', QLocale::FloatingPointShortest);
        return QLocale().decimalPoint() == "," ? digits.replace('.', ',') : digits;
    }

    QString operator()(const QString& cell) const
    {
        static const QRegularExpression special("[\"\t\r\n]");
        QString guarded = guardFormula(cell);
        return guarded.contains(special) ? '"' + guarded.replace('"', "\"\"") + '"' : guarded;
    }
};

} // namespace

Table planTable(const Study& study)
{
    Table table{.name = Tr::tr("Plan"), .columns = kElectiveColumns + kRoomColumns};
    std::vector<bool> isListed(study.rooms.size());
    const bool hasSurgeons = namesSurgeons(study);
    if (hasSurgeons)
        table.columns += kSurgeonColumn;
    const auto add = [&](Table::Row row, int index, const std::string& surgeon) {
        const Room& room = study.rooms[index];
        row.resize(kElectiveColumns.size());
        row.insert(row.end(), {double(index + 1), clockCell(room.opens),
                               room.closes ? clockCell(*room.closes) : Table::Cell(nightDutyCell()),
                               QString(room.takesEmergencies ? "yes" : "no"), study.turnoverOf(index),
                               numberCell(room.overtimeWeight)});
        if (hasSurgeons)
            row.emplace_back(text(surgeon));
        table.rows.push_back(std::move(row));
        isListed[index] = true;
    };
    for (const Elective& elective : study.electives)
        add(electiveCells(study, elective), elective.room, elective.surgeon);
    for (int room = 0; room < std::ssize(study.rooms); ++room) {
        if (!isListed[room])
            add({Table::Cell(), text(study.rooms[room].id)}, room, {});
    }
    return table;
}

Table templateTable()
{
    return {.name = Tr::tr("List"), .columns = kElectiveColumns.mid(1, 5)};
}

QString electivesAsCells(const Study& study, const std::vector<int>& electives)
{
    const bool hasSurgeons = namesSurgeons(study);
    QString lines = (hasSurgeons ? kElectiveColumns + QStringList{kSurgeonColumn} : kElectiveColumns).join('\t') + '\n';
    for (const int index : electives) {
        QStringList cells;
        for (const Table::Cell& cell : electiveCells(study, study.electives.at(index)))
            cells += std::visit(ClipboardText(), cell);
        if (hasSurgeons)
            cells += ClipboardText()(text(study.electives[index].surgeon));
        lines += cells.join('\t') + '\n';
    }
    return lines;
}

} // namespace opday
