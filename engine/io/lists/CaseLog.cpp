#include "engine/io/lists/CaseLog.h"

#include "engine/io/Tr.h"

#include <set>

namespace opday
{
namespace
{

using Row = TableReader::Row;

class LogReader
{
public:
    LogReader(const Book& book, const TableChoices& choices, LogReading& reading, const Progress& progress)
        : m_table(book, TableKind::Log, choices, reading, progress), m_reading(reading)
    {
    }

    std::vector<LoggedCase> read()
    {
        m_table.settleDateOrder(false);
        std::vector<LoggedCase> cases;
        std::vector<const Row*> kept;
        std::set<std::pair<std::optional<int>, std::string>> gaps;
        for (const Row& row : m_table.rows()) {
            m_table.step(row, 1);
            const std::size_t faults = m_table.faultCount();
            m_table.checkRow(row);
            LoggedCase logged = readCase(row);
            if (m_table.faultCount() > faults) {
                ++m_reading.skipped;
                gaps.emplace(logged.day, logged.room);
            } else {
                m_reading.caseRows.push_back(row.cells->number);
                cases.push_back(std::move(logged));
                kept.push_back(&row);
            }
        }
        if (cases.empty())
            m_table.stop({}, Tr::tr("No row of the log can be used."));
        for (LoggedCase& logged : cases)
            logged.roomDayHasGap = gaps.contains({logged.day, logged.room});
        m_table.doubtRows(kept);
        if (!m_table.has(Field::Urgency))
            m_table.note(Tr::tr("No column marks emergencies, so every case counts as an elective."));
        return cases;
    }

private:
    /// Minutes after the midnight that starts `day`.
    std::optional<double> timeOf(const Row& row, Field field, const Stamp& stamp, QDate day, double earliest)
    {
        if (!stamp.time || !stamp.date || !day.isValid())
            return stamp.time;
        const double time = *stamp.time + kDay * double(day.daysTo(m_table.dateOf(stamp)));
        if (time >= earliest && time < 3 * kDay)
            return time;
        m_table.fault(
            row, field,
            Tr::tr("“%1” does not fit the case's date, %2.").arg(m_table.cell(row, field), day.toString(Qt::ISODate)));
        return std::nullopt;
    }

    Stamp stampOf(const Row& row, Field field) { return m_table.stamp(row, field).value_or(Stamp()); }

    double readDuration(const Row& row, QDate day, std::optional<double> start, bool startIsFaulty)
    {
        using enum Field;
        if (!m_table.cell(row, ActualDuration).isEmpty() || !m_reading.layout.gives(ActualEnd)) {
            const std::optional<double> duration = m_table.duration(row, ActualDuration);
            if (!duration)
                m_table.fault(row, ActualDuration, Tr::tr("The case has no duration."));
            return duration.value_or(0);
        }
        const Stamp stamp = stampOf(row, ActualEnd);
        const std::optional<double> end = timeOf(row, ActualEnd, stamp, day, 0);
        if (!end)
            m_table.fault(row, ActualEnd, Tr::tr("The case has no end."));
        if (!start && !startIsFaulty)
            m_table.fault(row, ActualStart, Tr::tr("The case has no start."));
        if (!start || !end)
            return 0;
        double duration = *end - *start;
        if (duration < 0 && !stamp.date && duration + kDay < kDay / 2)
            duration += kDay;
        else if (duration < 0 && m_table.lacksHalf(ActualStart, ActualEnd))
            duration += kDay / 2;
        if (duration < 1 || duration > kDay)
            m_table.fault(
                row, ActualEnd,
                Tr::tr("The end, “%1”, is not within a day after the start.").arg(m_table.cell(row, ActualEnd)));
        return duration;
    }

    LoggedCase readCase(const Row& row)
    {
        using enum Field;
        LoggedCase logged{.room = m_table.name(row, Room).toStdString(),
                          .specialty = m_table.name(row, Specialty).toStdString(),
                          .procedure = m_table.name(row, Procedure).toStdString()};
        logged.isEmergency = row.isEmergency;
        logged.urgency = m_table.name(row, Urgency).toStdString();

        QDate day = m_table.date(row);
        const std::size_t faults = m_table.faultCount();
        const Stamp start = stampOf(row, ActualStart);
        if (!day.isValid())
            day = m_table.dateOf(start.date ? start : m_table.peek(row, Start).value_or(Stamp()));
        if (day.isValid())
            logged.day = static_cast<int>(day.toJulianDay());
        logged.start = timeOf(row, ActualStart, start, day, 0);
        logged.duration = readDuration(row, day, logged.start, m_table.faultCount() > faults);

        if (logged.isEmergency) {
            const Stamp request = stampOf(row, Requested);
            logged.requested = timeOf(row, Requested, request, day, -30 * kDay);
            if (logged.requested && logged.start && !request.date && *logged.requested > *logged.start + 60)
                *logged.requested -= kDay;
        } else if (const Stamp planned = stampOf(row, Start); !planned.date || m_table.dateOf(planned) == day) {
            // A case that was put off from another day was not in this day's plan.
            logged.plannedStart = planned.time;
        }
        return logged;
    }

    TableReader m_table;
    LogReading& m_reading;
};

} // namespace

LogReading readLog(const Book& book, const TableChoices& choices, const Progress& progress)
{
    LogReading reading;
    try {
        reading.cases = LogReader(book, choices, reading, progress).read();
    } catch (const ReadingStopped&) {
        // The reading holds the reason.
    }
    return reading;
}

} // namespace opday
