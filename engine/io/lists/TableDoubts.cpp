// The part of TableReader that looks at what it does not read, and warns where that may change the meaning of a table.

#include "engine/io/Tr.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/RowWords.h"
#include "engine/io/lists/TableReader.h"

#include <algorithm>
#include <set>

namespace opday
{
namespace
{

/// What the first rows of a column hold.
struct ColumnSample {
    int filled = 0;
    int times = 0;
    int weekdays = 0;
    int dates = 0;
    std::set<QString> weekdayNames;
    std::set<QDate> dayFirst;
    std::set<QDate> monthFirst;

    void add(const QString& cell)
    {
        if (cell.isEmpty())
            return;
        ++filled;
        const Stamp stamp = parseDecimal(cell) ? Stamp() : parseStamp(cell).value_or(Stamp());
        times += stamp.time || splitTimeRange(cell) ? 1 : 0;
        if (stamp.date) {
            ++dates;
            dayFirst.insert(stamp.date->dayFirst);
            monthFirst.insert(stamp.date->monthFirst);
        } else if (!cell.contains(' ') && startsWithWeekday(cell)) {
            ++weekdays;
            weekdayNames.insert(plainWords(cell));
        }
    }

    [[nodiscard]] bool holdsTimes() const { return 2 * times > filled; }

    /// Dates of birth lie years apart, and the days of one list do not.
    [[nodiscard]] bool holdsSeveralDays() const
    {
        const auto areNear = [](const std::set<QDate>& days) {
            return days.size() > 1 && days.begin()->isValid() && days.begin()->daysTo(*days.rbegin()) <= 100;
        };
        return (2 * weekdays > filled && weekdayNames.size() > 1) ||
               (2 * dates > filled && (areNear(dayFirst) || areNear(monthFirst)));
    }
};

} // namespace

void TableReader::doubtUnreadColumns(bool hasDates)
{
    const Layout& layout = m_reading.layout;
    const bool hasStarts = has(Field::Start) || has(Field::SessionStart);
    for (int column = 0; column < layout.header.size() && !isPlan() && !(hasDates && hasStarts); ++column) {
        if (layout.reads(column))
            continue;
        constexpr std::size_t mostSampled = 200;
        ColumnSample sample;
        for (std::size_t index = 0; index < m_rows.size(); index += 1 + m_rows.size() / mostSampled)
            sample.add(m_rows[index].cells->cell(column));
        if (!hasDates && sample.holdsSeveralDays()) {
            note(Tr::tr("All rows were taken as one day, but “%1” names several. If it is the day of surgery, read it "
                        "as the date, or import one day's rows.")
                     .arg(layout.nameOf(column)),
                 Diagnostic::Severity::Warning);
        } else if (!hasStarts && sample.holdsTimes()) {
            note(Tr::tr("“%1” holds times, but was not read. If they are the planned starts, read it as such.")
                     .arg(layout.nameOf(column)),
                 Diagnostic::Severity::Warning);
        }
    }
}

void TableReader::doubtSites()
{
    const Layout& layout = m_reading.layout;
    for (int column = 0; column < layout.header.size(); ++column) {
        if (fieldOfColumn(layout.columns, column) || !mayNameSites(layout.header[column]))
            continue;
        const QStringList sites = sitesIn(column);
        std::set<std::pair<QString, QString>> pairs;
        for (qsizetype index = 0; index < sites.size(); ++index) {
            if (!sites[index].isEmpty() && !m_rows[index].room.isEmpty())
                pairs.emplace(m_rows[index].room, sites[index]);
        }
        if (std::ranges::any_of(pairs, [](const auto& pair) { return namesASide(pair.second); }))
            continue;
        std::map<QString, QString> siteOfRoom;
        for (const auto& [room, site] : pairs) {
            if (siteOfRoom.try_emplace(roomKey(room), roomKey(site)).first->second == roomKey(site))
                continue;
            note(Tr::tr("“%1” was taken as one room, but “%2” differs between its cases. If these are separate rooms, "
                        "read that column as the hospital or building.")
                     .arg(room.left(40).simplified(), layout.nameOf(column)),
                 Diagnostic::Severity::Warning);
            break;
        }
    }
}

void TableReader::doubtRows(const std::vector<const Row*>& kept)
{
    if (isPlan())
        return;
    const Layout& layout = m_reading.layout;
    std::vector<bool> looksCancelled(kept.size());
    for (int column = 0; column < layout.header.size(); ++column) {
        const std::optional<Field> field = fieldOfColumn(layout.columns, column);
        if (field == Field::Status)
            continue;
        const bool isFlag = flagsCancelled(layout.header[column], "yes");
        bool mayBeUrgency = !field && !has(Field::Urgency);
        QHash<QString, bool> callOff;
        for (std::size_t index = 0; index < kept.size(); ++index) {
            step(*kept[index], 1);
            const QString text = kept[index]->cells->cell(column);
            if (!isFlag && std::ranges::count_if(text, [](QChar letter) { return letter.isLetter(); }) < 3)
                continue;
            auto known = callOff.constFind(text);
            if (known == callOff.constEnd()) {
                known = callOff.insert(text,
                                       saysCancelled(text) || (isFlag && flagsCancelled(layout.header[column], text)));
                if (mayBeUrgency && text.size() > 3 && isTerse(text) && marksEmergency(text) == true) {
                    mayBeUrgency = false;
                    note(Tr::tr("“%1” speaks of emergencies, but was not read. If it marks them, read it as “%2”.")
                             .arg(layout.nameOf(column), fieldName(Field::Urgency)),
                         Diagnostic::Severity::Warning);
                }
            }
            looksCancelled[index] = looksCancelled[index] || *known;
        }
    }
    std::vector<int> cancelled;
    std::vector<int> corrected;
    std::vector<int> alike;
    std::vector<int> breaks;
    for (std::size_t index = 0; index < kept.size(); ++index) {
        const Row& row = *kept[index];
        if (looksCancelled[index] || row.isUnderCancelledHeading || row.cells->isStruckOut)
            cancelled.push_back(row.cells->number);
        if (row.isLikeAnother)
            alike.push_back(row.cells->number);
        if (row.cells->lostStruckText)
            corrected.push_back(row.cells->number);
        if (m_kind == TableKind::List && namesABreak(cell(row, Field::Procedure)))
            breaks.push_back(row.cells->number);
    }
    m_reading.hasAlikeRows = !alike.empty();
    noteRows(alike, Tr::tr("Rows have the date and times of an earlier one, and were kept as cases of their own: %1."),
             Diagnostic::Severity::Warning);
    noteRows(corrected, Tr::tr("A part of a cell is struck out, and only the rest was read: %1."),
             Diagnostic::Severity::Warning);
    noteRows(cancelled, Tr::tr("Cases that look cancelled were kept: %1. Delete them if they are."),
             Diagnostic::Severity::Warning);
    noteRows(breaks, Tr::tr("What looks like a break was kept as a case: %1."), Diagnostic::Severity::Warning);
}

} // namespace opday
