#include "engine/io/lists/DayList.h"

#include "engine/analysis/fit/LogFit.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/RowWords.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace opday
{
namespace
{

using Row = TableReader::Row;

constexpr double kDawn = 6 * 60;
constexpr double kEvening = 18 * 60;

class ListReader
{
public:
    ListReader(const Book& book, const ListChoices& choices, ListReading& reading, const Progress& progress)
        : m_table(book, TableKind::List, choices.table, reading, progress), m_choices(choices), m_reading(reading)
    {
        m_list.isPlan = m_table.isPlan();
    }

    DayList read()
    {
        const bool datesAreCertain = m_table.settleDateOrder(!m_choices.date.isValid());
        std::vector<Entry> entries = datedEntries();
        findStrayRooms(entries);
        numberSurgeons();
        const QDate day = chooseDay(entries);
        m_table.doubtUnreadColumns(day.isValid());
        m_list.date = day.isValid() ? day : m_choices.date;
        if (!datesAreCertain) {
            m_list.date = {};
            m_reading.days.clear();
        }
        const bool takesAll = m_choices.allDays && m_reading.days.size() > 1;
        std::map<QDate, std::vector<Entry>> days;
        for (const Entry& entry : entries) {
            if (takesAll ? entry.day.isValid() : entry.day == day)
                days[entry.day].push_back(entry);
        }
        for (auto& [date, ofDay] : days)
            readDay(ofDay, takesAll ? date : QDate());
        std::ranges::sort(m_reading.caseRows);
        fillDurations();
        finish();
        return std::move(m_list);
    }

private:
    struct Entry {
        const Row* row;
        QDate day;
        QDate written;               ///< The date that the start counts from.
        std::optional<double> start; ///< As written.
        bool isEarly = false;        ///< Before dawn, and nothing says of which day.
        std::optional<double> session;
        bool hasStrayRoom = false; ///< Its own is blank, and the one above is of another day.
    };

    void readDay(std::vector<Entry>& entries, QDate mark)
    {
        m_freeFrom.clear();
        m_sessions.clear();
        m_ids.clear();
        putInRunningOrder(entries);
        orderFollowers(entries);
        const std::size_t before = m_list.cases.size();
        for (const Entry& entry : entries) {
            m_table.step(*entry.row, 1);
            readRow(entry);
        }
        for (std::size_t index = before; index < m_list.cases.size(); ++index)
            m_list.cases[index].date = mark;
        m_mostCases = std::max(m_mostCases, int(m_list.cases.size() - before));
    }

    /// Gives each row its day. A case before dawn belongs to the evening's list that it continues.
    std::vector<Entry> datedEntries()
    {
        std::vector<Entry> entries;
        std::set<std::pair<QString, QDate>> evenings;

        QDate above;
        for (const Row& row : m_table.rows()) {
            m_table.step(row, 0);
            const Stamp stamp = m_table.peek(row, Field::Start).value_or(Stamp());
            const std::size_t faults = m_table.faultCount();
            const QDate listed = m_table.date(row);
            if (m_table.faultCount() > faults)
                continue;
            const QDate own = m_table.dateOf(stamp);
            const QDate day = listed.isValid() ? listed : own.isValid() ? own : above;
            Entry entry{&row, day, own.isValid() ? own : day, stamp.time};
            above = day;
            if (stamp.time >= kEvening)
                evenings.emplace(roomKey(row.room), day);
            entry.isEarly = stamp.time && *stamp.time < kDawn && !m_list.isPlan && entry.written == day;
            if (entry.isEarly && !own.isValid() && !m_choices.earlyStarts &&
                evenings.contains({roomKey(row.room), day})) {
                entry.start = *entry.start + kDay;
                entry.isEarly = false;
            }
            entries.push_back(entry);
        }
        for (Entry& entry : entries) {
            const bool hasOwnDate = m_table.peek(*entry.row, Field::Start).value_or(Stamp()).date.has_value();
            if (!entry.isEarly)
                continue;
            if (entry.day.isValid() && !m_choices.earlyStarts && !(hasOwnDate && m_table.has(Field::Date)) &&
                evenings.contains({roomKey(entry.row->room), entry.day.addDays(-1)}))
                entry.day = entry.day.addDays(-1);
            entry.isEarly = !hasOwnDate && entry.day == entry.written;
        }
        // A case that has no time of its own goes with the one before it.
        for (std::size_t index = 1; index < entries.size(); ++index) {
            const Entry& before = entries[index - 1];
            Entry& entry = entries[index];
            if (!entry.start && entry.day == before.written && roomKey(entry.row->room) == roomKey(before.row->room))
                entry.day = std::min(entry.day, before.day);
        }
        return entries;
    }

    /// A blank continues a room only within its day, unless the list plainly goes room by room, naming each once.
    void findStrayRooms(std::vector<Entry>& entries)
    {
        std::map<const SheetRow*, QDate> dayOfRoom;
        std::set<QString> rooms;
        std::set<const SheetRow*> carried;
        for (Entry& entry : entries) {
            const SheetRow* source = entry.row->roomRow;
            if (!source)
                continue;
            const auto [known, isNew] = dayOfRoom.try_emplace(source, entry.day);
            if (isNew)
                rooms.insert(entry.row->room);
            // The row that names the room may have been left out.
            if (isNew && source != entry.row->cells && m_table.has(Field::Date)) {
                const Row named{source, {}, source->cell(m_reading.layout.columns.at(Field::Date))};
                if (const QDate day = m_table.dateOf(m_table.peek(named, Field::Date).value_or(Stamp())); day.isValid())
                    known->second = day;
            }
            entry.hasStrayRoom = known->second.isValid() && known->second != entry.day;
            if (entry.hasStrayRoom)
                carried.insert(source);
        }
        if (carried.size() < 2 || rooms.size() < dayOfRoom.size() || 2 * carried.size() <= rooms.size())
            return;
        for (Entry& entry : entries)
            entry.hasStrayRoom = false;
        m_table.note(Tr::tr("The list goes room by room, so a blank room is the one above even on another day."),
                     Diagnostic::Severity::Warning);
    }

    /// Names that are S1, S2 and so on already stay, so that an exported plan reads back unchanged.
    void numberSurgeons()
    {
        if (!m_table.has(Field::Surgeon))
            return;
        if (m_choices.keepSurgeonNames) {
            m_table.note(Tr::tr("Surgeons are stored by name."));
            return;
        }
        static const QRegularExpression numbered(R"(^S\d{1,4}$)");
        for (const Row& row : m_table.rows()) {
            m_table.step(row, 0);
            const QString name = m_table.cell(row, Field::Surgeon);
            if (name.isEmpty() || isPlaceholder(name))
                continue;
            m_surgeons.try_emplace(nameKey(name), QString("S%1").arg(m_surgeons.size() + 1));
            m_list.hasNumberedSurgeons = m_list.hasNumberedSurgeons || !name.contains(numbered);
        }
        if (m_list.hasNumberedSurgeons)
            m_table.note(Tr::tr("Surgeons are stored as S1, S2 and so on, and their names are not."));
    }

    QString surgeonOf(const Row& row)
    {
        QString name = m_table.name(row, Field::Surgeon);
        if (!m_list.hasNumberedSurgeons)
            return name;
        const auto found = m_surgeons.find(nameKey(name));
        return found == m_surgeons.end() ? QString() : found->second;
    }

    QDate chooseDay(const std::vector<Entry>& entries)
    {
        std::map<QDate, int>& days = m_reading.days;
        for (const Entry& entry : entries) {
            if (entry.day.isValid())
                ++days[entry.day];
        }
        if (days.empty()) {
            if (m_choices.date.isValid() && !entries.empty())
                m_table.note(Tr::tr("No dates were read, so the whole list is taken for the day asked for."));
            return {};
        }
        for (const Entry& entry : entries) {
            if (!entry.day.isValid())
                m_table.fault(*entry.row, m_table.has(Field::Date) ? Field::Date : Field::Start,
                              Tr::tr("The case has no date."));
        }
        const QString first = days.begin()->first.toString(Qt::ISODate);
        const QString last = days.rbegin()->first.toString(Qt::ISODate);
        if (m_choices.date.isValid() && !days.contains(m_choices.date)) {
            m_table.stop(Question::Day, Tr::tr("The list has no cases on %1. It runs from %2 to %3.")
                                            .arg(m_choices.date.toString(Qt::ISODate), first, last));
        }
        if (m_choices.allDays && days.begin()->first.daysTo(days.rbegin()->first) >= limits::dates) {
            m_table.stop({},
                         Tr::tr("The list runs from %1 to %2, and a study can span %3 days.")
                             .arg(first, last, numberText(limits::dates)),
                         Tr::tr("Check the dates, or import one day."));
        }
        if (!m_choices.date.isValid() && !m_choices.allDays && days.size() > 1) {
            m_table.stop(Question::Day, Tr::tr("The list covers %1 days, from %2 to %3. Which day is meant?")
                                            .arg(numberText(double(days.size())), first, last));
        }
        return m_choices.date.isValid() ? m_choices.date : days.begin()->first;
    }

    /// By session and place, where the list gives those. A case without a place goes last.
    void putInRunningOrder(std::vector<Entry>& entries)
    {
        if (!m_table.has(Field::SessionStart) && !m_table.has(Field::Position))
            return;
        std::map<QString, double> sessions;
        std::map<const Row*, std::pair<double, double>> places;
        for (Entry& entry : entries) {
            // A blank session is the one above.
            double& session = sessions.try_emplace(roomKey(entry.row->room), -1).first->second;
            session = m_table.peek(*entry.row, Field::SessionStart).value_or(Stamp()).time.value_or(session);
            entry.session = session < 0 ? std::nullopt : std::optional(session);
            places[entry.row] = {session, parseDecimal(m_table.cell(*entry.row, Field::Position)).value_or(1e9)};
        }
        std::ranges::stable_sort(entries, {}, [&](const Entry& entry) { return places[entry.row]; });
    }

    /// "TF2" comes after "TF1", and a case cannot follow nothing: sorting has then put it above its room's start.
    void orderFollowers(std::vector<Entry>& entries)
    {
        if (m_table.has(Field::SessionStart) || m_table.has(Field::Position))
            return;
        const auto stampOf = [this](const Entry& entry) {
            return m_table.peek(*entry.row, Field::Start).value_or(Stamp());
        };
        const auto follows = [&](const Entry& entry) { return stampOf(entry).toFollow; };
        std::map<QString, std::vector<Entry>> rooms;
        for (const Entry& entry : entries)
            rooms[roomKey(entry.row->room)].push_back(entry);
        std::vector<int> moved;
        for (auto& [room, list] : rooms) {
            const auto first = std::ranges::find_if_not(list, follows);
            if (first != list.end() && first->start) {
                for (auto entry = list.begin(); entry != first; ++entry)
                    moved.push_back(entry->row->cells->number);
                std::ranges::rotate(list, first);
            }
            for (auto run = list.begin(); run != list.end();) {
                const auto end = std::find_if_not(run, list.end(), follows);
                // A plain "TF" is the first to follow.
                std::ranges::stable_sort(run, end, {}, [&](const Entry& entry) { return stampOf(entry).place; });
                run = std::find_if(end, list.end(), follows);
            }
            std::ranges::reverse(list);
        }
        for (Entry& entry : entries) {
            std::vector<Entry>& list = rooms[roomKey(entry.row->room)];
            entry = list.back();
            list.pop_back();
        }
        m_table.noteRows(
            moved,
            Tr::tr("Cases to follow stand above their room's first start, and were put after its other cases: %1."),
            Diagnostic::Severity::Warning);
    }

    /// For the first case of a room's session.
    std::optional<double> readSessionStart(const Entry& entry)
    {
        const Row& row = *entry.row;
        if (readClock(row, Field::SessionStart).value_or(kDawn) < kDawn)
            m_table.fault(row, Field::SessionStart,
                          Tr::tr("A session before 06:00 could be early or in the afternoon."),
                          Tr::tr("Use the 24-hour clock, and write 01:15 on the next day as 25:15."));
        return entry.session && m_sessions.emplace(roomKey(row.room), *entry.session).second ? entry.session
                                                                                             : std::nullopt;
    }

    std::optional<double> readStart(const Entry& entry)
    {
        const Row& row = *entry.row;
        const std::optional<Stamp> stamp = m_table.stamp(row, Field::Start);
        if (!stamp || !stamp->time)
            return readSessionStart(entry);
        double start = *entry.start + kDay * double(entry.day.daysTo(entry.written));
        if (start < 0 || start > (m_list.isPlan ? limits::latestTime : 2 * kDay)) {
            m_table.fault(row, Field::Start, Tr::tr("The start is not on the case's date or the day after."));
            return std::nullopt;
        }
        if (entry.isEarly) {
            if (!m_choices.earlyStarts) {
                m_table.stop(Question::EarlyStarts,
                             Tr::tr("Is “%1” in row %2 early that morning, the next morning, or in the afternoon?")
                                 .arg(m_table.cell(row, Field::Start), QString::number(row.cells->number)));
            }
            if (m_choices.earlyStarts != EarlyStarts::SameDay)
                start += m_choices.earlyStarts == EarlyStarts::NextDay ? kDay : kDay / 2;
        }
        if (start != *stamp->time)
            (start >= kDay ? m_nextMorning : m_afternoon).push_back(row.cells->number);
        return start;
    }

    /// From `start` to the row's end time.
    std::optional<double> readSpan(const Entry& entry, std::optional<double> start)
    {
        const std::optional<Stamp> end = m_table.stamp(*entry.row, Field::End);
        if (!end || !end->time || !start)
            return std::nullopt;
        double span = *end->time - *start;
        if (end->date && entry.day.isValid())
            span += kDay * double(entry.day.daysTo(m_table.dateOf(*end)));
        // A night's case of over 12 hours could not be told from an afternoon's on a 12-hour clock.
        if (span < 0 && span + kDay < kDay / 2)
            span += kDay;
        else if (span < 0 &&
                 (m_choices.earlyStarts == EarlyStarts::Afternoon || m_table.lacksHalf(Field::Start, Field::End)))
            span += kDay / 2;
        if (span > 0 && span <= kDay)
            return span;
        m_table.fault(*entry.row, Field::End,
                      Tr::tr("The end, “%1”, is not within a day after the start, %2.")
                          .arg(m_table.cell(*entry.row, Field::End), clockText(*start)),
                      Tr::tr("Use the 24-hour clock, and write 01:15 on the next day as 25:15."));
        return std::nullopt;
    }

    std::optional<double> readClock(const Row& row, Field field)
    {
        if (const std::optional<Stamp> stamp = m_table.stamp(row, field); stamp && stamp->time)
            return *stamp->time;
        return std::nullopt;
    }

    /// Each row of a room may describe it, but they must agree.
    template <typename T>
    void describe(const Row& row, Field field, std::optional<T>& known, std::optional<T> given)
    {
        if (known && given && known != given)
            m_table.fault(row, field, Tr::tr("It differs from an earlier row of the same room."));
        else if (given)
            known = given;
    }

    void readRoom(const Row& row, ListedRoom& room)
    {
        using enum Field;
        describe(row, RoomOrder, room.order, m_table.number(row, RoomOrder, 1e6));
        describe(row, Opens, room.opens, readClock(row, Opens));
        if (const QString closes = m_table.cell(row, Closes); !closes.isEmpty()) {
            const bool nightDuty = plainWords(closes) == nightDutyCell();
            describe(row, Closes, room.nightDuty, std::optional(nightDuty));
            describe(row, Closes, room.closes, nightDuty ? std::nullopt : readClock(row, Closes));
        }
        describe(row, TakesEmergencies, room.takesEmergencies, yesOrNo(row, TakesEmergencies));
        describe(row, Turnover, room.turnover, m_table.number(row, Turnover, limits::longestDuration));
        describe(row, OvertimeWeight, room.overtimeWeight, m_table.number(row, OvertimeWeight, limits::largestWeight));
    }

    std::optional<bool> yesOrNo(const Row& row, Field field)
    {
        const QString answer = m_table.cell(row, field);
        if (!answer.isEmpty() && !parseYesNo(answer))
            m_table.fault(row, field, Tr::tr("“%1” is neither yes nor no.").arg(answer));
        return parseYesNo(answer);
    }

    void readRow(const Entry& entry)
    {
        using enum Field;
        const Row& row = *entry.row;
        const std::size_t faults = m_table.faultCount();
        m_table.checkRow(row);
        const QString roomName = m_table.name(row, Room);
        if (roomName.trimmed().isEmpty())
            m_table.fault(row, Room, Tr::tr("The case has no room."));
        else if (entry.hasStrayRoom)
            m_table.fault(row, Room, Tr::tr("The case has no room."),
                          Tr::tr("The room above it is that of another day."));
        const auto known = m_roomIndex.constFind(roomName);
        const int index = known == m_roomIndex.constEnd() ? int(m_list.rooms.size()) : *known;
        ListedRoom room = known == m_roomIndex.constEnd() ? ListedRoom{roomName} : m_list.rooms[index];
        readRoom(row, room);

        const bool isRoomAlone =
            m_table.has(Opens) && std::ranges::all_of(std::array{Id, Start, Duration, Procedure},
                                                      [&](Field field) { return m_table.cell(row, field).isEmpty(); });
        const std::optional<ListedCase> listed = isRoomAlone ? std::nullopt : std::optional(readCase(entry, index));
        if (m_table.faultCount() > faults)
            return;
        m_roomIndex[roomName] = index;
        m_list.rooms.resize(m_roomIndex.size());
        m_list.rooms[index] = room;
        m_reading.caseRows.push_back(row.cells->number);
        m_kept.push_back(&row);
        if (listed)
            m_list.cases.push_back(*listed);
    }

    ListedCase readCase(const Entry& entry, int room)
    {
        using enum Field;
        const Row& row = *entry.row;
        const std::size_t faults = m_table.faultCount();
        ListedCase listed{.room = room,
                          .start = readStart(entry),
                          .specialty = m_table.name(row, Specialty),
                          .procedure = m_table.name(row, Procedure),
                          .id = m_table.name(row, Id),
                          .sd = m_table.number(row, Sd, limits::longestDuration),
                          .target = m_table.number(row, Target, limits::longestTarget),
                          .weight = m_table.number(row, Weight, limits::largestWeight),
                          .block = static_cast<int>(m_table.number(row, Block, 1e6).value_or(0)),
                          .pinned = yesOrNo(row, Pinned).value_or(false),
                          .surgeon = surgeonOf(row)};
        const bool startIsFaulty = m_table.faultCount() > faults;
        std::optional<double>& free = m_freeFrom[roomKey(row.room)];
        const std::optional<double> start = listed.start ? listed.start : free;
        std::optional<double> duration = m_table.duration(row, Duration);
        if (m_table.cell(row, Duration).isEmpty()) {
            duration = readSpan(entry, startIsFaulty ? std::nullopt : start);
            const bool hasEnd = !m_table.cell(row, End).isEmpty();
            if (!duration && hasEnd && !startIsFaulty && !start)
                m_table.fault(row, Start, Tr::tr("The case has an end but no start, so its duration is unknown."));
            else if (!duration &&
                     !(hasEnd ? startIsFaulty : m_choices.table.lastUntilNextStart || m_choices.table.usualDuration))
                m_table.fault(row, hasEnd || !m_table.has(Duration) ? End : Duration,
                              Tr::tr("The case has no duration."));
        } else if (const auto end = m_table.peek(row, End);
                   duration && listed.start && end && end->time &&
                   std::abs(std::remainder(*listed.start + *duration - *end->time, kDay / 2)) > 1) {
            m_disagreeing.push_back(row.cells->number);
        }
        listed.duration = duration.value_or(0);
        free = start && duration ? std::optional(*start + *duration) : std::nullopt;
        if (duration && *duration < 5 && !m_list.isPlan)
            m_short.push_back(row.cells->number);
        if (!listed.id.isEmpty() && !m_ids.insert(listed.id).second)
            m_table.fault(row, Id, Tr::tr("“%1” is used twice.").arg(listed.id));
        return listed;
    }

    /// The time from this case's start to the next in its room, unless a case without a start lies between.
    [[nodiscard]] std::optional<double> gapAfter(const ListedCase& listed) const
    {
        std::optional<double> gap;
        bool isPassed = false;
        for (const ListedCase& other : std::ranges::equal_range(m_list.cases, listed.date, {}, &ListedCase::date)) {
            if (other.room != listed.room)
                continue;
            if (!listed.start || (std::exchange(isPassed, &other == &listed) && !other.start))
                return std::nullopt;
            if (other.start > listed.start && (!gap || *other.start - *listed.start < *gap))
                gap = *other.start - *listed.start;
        }
        return gap;
    }

    /// For the cases that have none, as the user has said.
    void fillDurations()
    {
        std::vector<double> gaps;
        std::vector<ListedCase*> others;
        const bool takesGaps = m_choices.table.lastUntilNextStart && m_mostCases <= limits::electives;
        for (ListedCase& listed : m_list.cases) {
            if (listed.duration > 0)
                continue;
            if (const std::optional<double> gap = takesGaps ? gapAfter(listed) : std::nullopt)
                gaps.push_back(listed.duration = *gap);
            else
                others.push_back(&listed);
        }
        if (!gaps.empty())
            m_table.note(Tr::tr("%n case(s) (lasts|last) until the next start in the room, turnover included.", nullptr,
                                int(gaps.size())));
        if (others.empty() || m_mostCases > limits::electives)
            return;
        if (gaps.empty() && !m_choices.table.usualDuration)
            m_table.stop(Question::Durations,
                         Tr::tr("No case has a later start after it in its room. How long do the cases last?"));
        const double usual =
            m_choices.table.usualDuration ? *m_choices.table.usualDuration : std::round(quantileOf(gaps, 0.5));
        for (ListedCase* listed : others)
            listed->duration = usual;
        m_table.note(
            (m_choices.table.usualDuration
                 ? Tr::tr("%n case(s) without a duration (is|are) taken to last %1.", nullptr, int(others.size()))
                 : Tr::tr("%n case(s) without a next start (is|are) taken to last %1, the median of the others.",
                          nullptr, int(others.size())))
                .arg(minutesText(usual)));
    }

    void finish()
    {
        using enum Diagnostic::Severity;
        m_table.noteRows(m_nextMorning, Tr::tr("Starts after midnight are on the next morning: %1."), Note);
        m_table.noteRows(m_afternoon, Tr::tr("Starts were taken to be in the afternoon: %1."), Note);
        m_table.noteRows(m_disagreeing, Tr::tr("The end does not match the duration, which was used: %1."), Warning);
        m_table.noteRows(m_short, Tr::tr("The duration is under 5 minutes: %1."), Warning);

        std::set<int> faulty;
        for (const RowFault& fault : m_reading.faults)
            faulty.insert(fault.row);
        if (!faulty.empty() && (!m_choices.skipFaultyRows || m_list.cases.empty())) {
            m_table.stop(m_list.cases.empty() ? std::nullopt : std::optional(Question::FaultyRows),
                         Tr::tr("%n row(s) cannot be read.", nullptr, int(faulty.size())));
        }
        m_table.noteRows({faulty.begin(), faulty.end()}, Tr::tr("Cases with a fault were left out: %1."), Warning);
        if (std::ssize(m_list.rooms) > limits::rooms || m_mostCases > limits::electives) {
            m_table.stop({},
                         Tr::tr("The day has %1 in %2, and the limit is %3 cases in %4 rooms.")
                             .arg(Tr::tr("%Ln case(s)", nullptr, m_mostCases),
                                  Tr::tr("%n room(s)", nullptr, int(m_list.rooms.size())),
                                  numberText(limits::electives), numberText(limits::rooms)),
                         Tr::tr("Check the columns for the date and the room."));
        }
        m_table.doubtRows(m_kept);
    }

    TableReader m_table;
    const ListChoices& m_choices;
    ListReading& m_reading;
    DayList m_list;
    int m_mostCases = 0; ///< On one day.
    QHash<QString, int> m_roomIndex;
    std::map<QString, std::optional<double>> m_freeFrom; ///< By room: the planned end of its latest row.
    std::set<std::pair<QString, double>> m_sessions;     ///< By room: those that have begun.
    std::set<QString> m_ids;
    std::map<QString, QString> m_surgeons; ///< By nameKey().
    std::vector<const Row*> m_kept;
    std::vector<int> m_nextMorning;
    std::vector<int> m_afternoon;
    std::vector<int> m_disagreeing;
    std::vector<int> m_short;
};

} // namespace

ListReading readList(const Book& book, const ListChoices& choices, const Progress& progress)
{
    ListReading reading;
    try {
        reading.list = ListReader(book, choices, reading, progress).read();
    } catch (const ReadingStopped&) {
        // The reading holds the reason.
    }
    return reading;
}

QString nightDutyCell()
{
    return QStringLiteral("night duty");
}

} // namespace opday
