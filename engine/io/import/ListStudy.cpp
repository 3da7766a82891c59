#include "engine/io/import/ListStudy.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/import/ListDays.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/UrgencyPresets.h"
#include "engine/model/Moments.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <span>

namespace opday
{
namespace
{

constexpr double kShift = 480;

/// Sorts "OR 2" before "OR 10".
QString naturalKey(const QString& name)
{
    static const QRegularExpression digits(R"((\d+))");
    static const QRegularExpression surplus(R"(0*(\d{12})(?!\d))");
    return name.toCaseFolded().replace(digits, "000000000000\\1").replace(surplus, "\\1");
}

int findRoom(const Study& study, const QString& name, bool exactly = false)
{

    auto found = std::ranges::find(study.rooms, name.toStdString(), &Room::id);
    if (found == study.rooms.end() && !exactly)
        found = std::ranges::find(study.rooms, roomKey(name), [](const Room& room) { return roomKey(text(room.id)); });
    return found == study.rooms.end() ? -1 : static_cast<int>(found - study.rooms.begin());
}

/// The planned end of each room's list, or its opening.
std::vector<double> plannedEnds(const Study& study)
{
    std::vector<double> ends(study.rooms.size());
    std::ranges::transform(study.rooms, ends.begin(), &Room::opens);
    for (const Elective& elective : study.electives)
        ends[elective.room] = std::max(ends[elective.room], elective.start + elective.mean);
    return ends;
}

/// Returns the index in the study of each listed room.
std::vector<int> addRooms(Study& study, const DayList& list, double opens, double closes)
{
    std::vector<std::tuple<double, QString, int>> order;
    order.reserve(list.rooms.size());
    for (int index = 0; const ListedRoom& room : list.rooms)
        order.emplace_back(room.order.value_or(1e9), naturalKey(room.name), index++);
    std::ranges::sort(order);
    std::vector<int> places(list.rooms.size());
    for (const auto& [position, key, index] : order) {
        const ListedRoom& room = list.rooms[index];
        places[index] = findRoom(study, room.name, list.isPlan);
        if (places[index] >= 0)
            continue;
        places[index] = static_cast<int>(study.rooms.size());
        study.rooms.push_back(
            {.id = room.name.toStdString(),
             .opens = room.opens.value_or(opens),
             .closes = room.nightDuty == true ? std::nullopt : std::optional(room.closes.value_or(closes)),
             .takesEmergencies = room.takesEmergencies.value_or(true),
             .turnover = room.turnover == study.turnover ? std::nullopt : room.turnover,
             .overtimeWeight = room.overtimeWeight});
    }
    return places;
}

void addElectives(Study& study, const DayList& list, const std::vector<int>& rooms, const Assumptions& assumptions)
{
    std::vector<double> free = plannedEnds(study);
    std::set<std::string> ids;
    for (int room = 0; room < std::ssize(free); ++room)
        free[room] += free[room] > study.rooms[room].opens ? study.turnoverOf(room) : 0;
    for (const Elective& elective : study.electives)
        ids.insert(elective.id);
    if (study.recorded && study.recorded->emergencies) {
        for (const RecordedEmergency& emergency : *study.recorded->emergencies)
            ids.insert(emergency.id);
    }

    std::vector<Elective> added;
    for (const ListedCase& listed : list.cases) {
        const int room = rooms[listed.room];
        const double start = listed.start.value_or(free[room]);
        free[room] = start + listed.duration + study.turnoverOf(room);
        const std::string id = listed.id.trimmed().isEmpty() ? std::string() : listed.id.toStdString();
        added.push_back({.id = ids.insert(id).second ? id : std::string(),
                         .room = room,
                         .specialty = listed.specialty.toStdString(),
                         .procedure = listed.procedure.toStdString(),
                         .start = start,
                         .mean = listed.duration,
                         .sd = listed.sd.value_or(std::round(assumptions.spread * listed.duration * 100) / 100),
                         .target = listed.target.value_or(assumptions.target),
                         .weight = listed.weight,
                         .block = listed.block,
                         .pinned = listed.pinned,
                         .surgeon = listed.surgeon.toStdString()});
    }
    // Names go by room and time, so that the order of the rows does not change a case's random draw.
    if (!list.isPlan)
        std::ranges::stable_sort(added, {},
                                 [](const Elective& elective) { return std::pair(elective.room, elective.start); });
    int number = 0;
    for (Elective& elective : added) {
        while (elective.id.empty()) {
            if (const std::string id = QString("P%1").arg(++number).toStdString(); !ids.contains(id))
                elective.id = id;
        }
        study.electives.push_back(std::move(elective));
    }
}

/// The S1 of the electives from `first` on is not the S1 of those before.
void renumberSurgeons(Study& study, std::size_t first)
{
    std::set<std::string> taken;
    for (const Elective& elective : std::span(study.electives).first(first))
        taken.insert(elective.surgeon);
    std::map<std::string, std::string> renamed{{"", ""}};
    int number = 0;
    for (Elective& elective : std::span(study.electives).subspan(first)) {
        while (!renamed.contains(elective.surgeon)) {
            if (const std::string name = QString("S%1").arg(++number).toStdString(); !taken.contains(name))
                renamed[elective.surgeon] = name;
        }
        elective.surgeon = renamed[elective.surgeon];
    }
}

class StudyBuilder
{
public:
    StudyBuilder(const DayList& list, const Assumptions& assumptions) : m_list(list), m_assumed(assumptions) {}

    Result<Study> build()
    {
        chooseTurnover();
        const double opens = m_assumed.opens.value_or(firstStart());
        double closes = m_assumed.closes.value_or(opens + kShift);
        closes += closes <= opens ? 1440 : 0;
        m_rooms = addRooms(m_study, m_list, opens, closes);
        addElectives(m_study, m_list, m_rooms, m_assumed);
        noteStarts();
        noteOverlaps();
        settleHours(opens, closes);
        doubtHours(opens, closes);
        if (!chooseNightDuty())
            return {
                {},
                {{.cause = Tr::tr("The list has no room “%1” to put on night duty.").arg(m_assumed.nightDutyRoom)}}};
        noteElectives();
        addSpecialties();
        addEmergencies();
        note(Topic::Costs,
             Tr::tr("A minute of lateness, of an elective or an emergency, costs the same as a minute of overtime."));
        if (Diagnostics errors = checkStudy(m_study); !errors.empty())
            return {{}, std::move(errors)};
        return {std::move(m_study), std::move(m_notes)};
    }

private:
    void note(Topic topic, const QString& sentence, Diagnostic::Severity severity = Diagnostic::Severity::Note)
    {
        m_notes.push_back(noteOn(topic, sentence));
        m_notes.back().severity = severity;
    }

    template <typename Item, typename T>
    static bool allGive(const std::vector<Item>& items, std::optional<T> Item::*part)
    {
        return std::ranges::all_of(items, [part](const Item& item) { return (item.*part).has_value(); });
    }

    [[nodiscard]] double firstStart() const
    {
        std::optional<double> first;
        for (const ListedCase& listed : m_list.cases) {
            if (listed.start && (!first || listed.start < first))
                first = listed.start;
        }
        return first.value_or(Room().opens);
    }

    void chooseTurnover()
    {
        std::map<double, int> counts;
        for (const ListedRoom& room : m_list.rooms)
            ++counts[room.turnover.value_or(m_assumed.turnover)];
        if (!counts.empty())
            m_study.turnover = std::ranges::max_element(counts, {}, &decltype(counts)::value_type::second)->first;
        if (allGive(m_list.rooms, &ListedRoom::turnover))
            return;
        m_study.turnover = m_assumed.turnover;
        note(Topic::Turnover,
             m_assumed.turnover > 0
                 ? Tr::tr("A room needs %1 of turnover after each case.").arg(minutesText(m_assumed.turnover))
                 : Tr::tr("There is no turnover between cases, beyond what their durations include."));
    }

    void noteStarts()
    {
        const auto following =
            std::ranges::count_if(m_list.cases, [](const ListedCase& listed) { return !listed.start; });
        if (following > 0 && following == std::ssize(m_list.cases)) {
            note(Topic::Starts,
                 Tr::tr("The list has no start times, so each room's cases run back to back from opening, in the order "
                        "listed."));
        } else if (following > 0) {
            note(Topic::Starts, Tr::tr("%n case(s) without a start time (is|are) planned to follow the one listed "
                                       "before in the room, or for "
                                       "opening time.",
                                       nullptr, int(following)));
        }
    }

    void noteOverlaps()
    {
        QStringList overlaps;
        for (const std::vector<int>& list : m_study.roomLists()) {
            double booked = 0;
            for (const int index : list) {
                const Elective& elective = m_study.electives[index];
                if (elective.start < booked - 0.5)
                    overlaps +=
                        Tr::tr("“%1” at %2").arg(text(m_study.rooms[elective.room].id), clockText(elective.start));
                booked = std::max(booked, elective.start + elective.mean);
            }
        }
        constexpr int mostNamed = 8;
        if (!overlaps.isEmpty()) {
            note(Topic::Starts,
                 Tr::tr(
                     "%n booking(s) (overlaps|overlap) the one before, and (is|are) kept as booked, to start once the "
                     "room is free: %1.",
                     nullptr, int(overlaps.size()))
                     .arg(overlaps.mid(0, mostNamed).join(", ") + (overlaps.size() > mostNamed ? ", …" : "")),
                 Diagnostic::Severity::Warning);
        }
    }

    void settleHours(double opens, double closes)
    {
        if (!allGive(m_list.rooms, &ListedRoom::opens)) {
            const bool hasStart =
                std::ranges::any_of(m_list.cases, [](const ListedCase& listed) { return listed.start.has_value(); });
            note(Topic::Hours, (m_assumed.opens || !hasStart ? Tr::tr("Rooms open at %1.")
                                                             : Tr::tr("Rooms open at %1, the first planned start."))
                                   .arg(clockText(opens)));
        }
        if (allGive(m_list.rooms, &ListedRoom::nightDuty))
            return;
        const std::vector<double> ends = plannedEnds(m_study);
        QStringList later;
        for (std::size_t index = 0; index < m_rooms.size() && !m_assumed.closes; ++index) {
            Room& room = m_study.rooms[m_rooms[index]];
            if (m_list.rooms[index].nightDuty)
                continue;
            room.closes = std::max(room.opens + kShift, std::ceil(ends[m_rooms[index]] / 30 - 1e-9) * 30);
            if (room.closes > room.opens + kShift)
                later += Tr::tr("“%1” at %2").arg(text(room.id), clockText(*room.closes));
        }
        later.sort();
        note(Topic::Hours,
             (m_assumed.closes ? Tr::tr("Rooms close at %1.") : Tr::tr("Rooms close at %1, 8 hours after opening."))
                 .arg(clockText(closes)));
        if (!later.isEmpty())
            note(Topic::Hours,
                 Tr::tr("Rooms that are booked for longer close when their list ends: %1.").arg(later.join(", ")));
    }

    void doubtHours(double opens, double closes)
    {
        const int early = static_cast<int>(std::ranges::count_if(m_study.electives, [this](const Elective& elective) {
            return elective.start < m_study.rooms[elective.room].opens;
        }));
        if (early > 0 && !m_list.isPlan)
            note(Topic::Hours,
                 Tr::tr("%n case(s) (is|are) planned before opening, and will start late.", nullptr, early),
                 Diagnostic::Severity::Warning);
        if (m_assumed.closes && *m_assumed.closes <= opens && closes - opens > 2 * kShift)
            note(Topic::Hours,
                 Tr::tr("That is %1 after opening. For the afternoon, use the 24-hour clock.")
                     .arg(minutesText(closes - opens)),
                 Diagnostic::Severity::Warning);
    }

    bool chooseNightDuty()
    {
        std::vector<Room>& rooms = m_study.rooms;
        int chosen = findRoom(m_study, m_assumed.nightDutyRoom);
        if (!m_assumed.nightDutyRoom.isEmpty()) {
            if (chosen < 0)
                return false;
            note(Topic::NightDuty, Tr::tr("The room on night duty is “%1”.").arg(text(rooms[chosen].id)));
        } else if (rooms.empty() ||
                   std::ranges::any_of(rooms, [](const Room& room) { return !room.closes && room.takesEmergencies; })) {
            return true;
        } else {
            std::vector<std::pair<bool, double>> work;
            work.reserve(rooms.size());
            for (const Room& room : rooms)
                work.emplace_back(!room.takesEmergencies, 0);
            for (const Elective& elective : m_study.electives)
                work[elective.room].second += elective.mean;
            chosen = static_cast<int>(std::ranges::min_element(work) - work.begin());
            note(
                Topic::NightDuty,
                Tr::tr("The room on night duty is “%1”, which has the least work booked.").arg(text(rooms[chosen].id)));
        }
        rooms[chosen].closes.reset();
        rooms[chosen].takesEmergencies = true;
        return true;
    }

    void noteElectives()
    {
        if (!allGive(m_list.cases, &ListedCase::sd)) {
            // Someone who gives 0.3 per cent may mean 30.
            const bool isTiny = m_assumed.spread > 0 && m_assumed.spread < 0.01;
            note(Topic::Durations,
                 Tr::tr("A case lasts its listed duration on average, with a standard deviation of %1 of that.")
                     .arg(percentText(m_assumed.spread, isTiny ? 1 : 0)),
                 isTiny ? Diagnostic::Severity::Warning : Diagnostic::Severity::Note);
        }
        if (!allGive(m_list.cases, &ListedCase::target))
            note(Topic::Targets, Tr::tr("An elective counts as late from %1 after its planned start.")
                                     .arg(minutesText(m_assumed.target)));
    }

    void addSpecialties()
    {
        std::map<std::string, std::pair<Moments, Moments>> specialties;
        for (const Elective& elective : m_study.electives) {
            if (text(elective.specialty).trimmed().isEmpty())
                continue;
            specialties[elective.specialty].first.add(elective.mean);
            specialties[elective.specialty].second.add(elective.sd);
        }
        for (const auto& [name, moments] : specialties)
            m_study.specialties.push_back(
                {name, std::max(1.0, std::round(moments.first.mean())), std::round(moments.second.mean())});
    }

    void addEmergencies()
    {
        if (m_study.rooms.empty())
            return;
        constexpr double paperPerRoom = 0.7;
        EmergencyDemand& demand = m_study.emergencies;
        const double opens =
            std::min(std::ranges::min(m_study.rooms, {}, &Room::opens).opens, limits::latestTime - 1440);
        const double perDay = m_assumed.emergenciesPerDay.value_or(paperPerRoom * double(m_study.rooms.size()));
        demand.arrivals = {{.from = opens, .to = opens + 1440, .perHour = perDay / 24}};
        note(Topic::Arrivals,
             (m_assumed.emergenciesPerDay
                  ? Tr::tr("Emergencies arrive at random over 24 hours, %1 a day.")
                  : Tr::tr(
                        "Emergencies arrive at random over 24 hours, %1 a day: the paper's load for this many rooms."))
                 .arg(shortNumberText(perDay)));
        note(Topic::EmergencyDuration,
             Tr::tr("An emergency lasts %1 on average, with a standard deviation of %2, as in the paper.")
                 .arg(minutesText(demand.mean), minutesText(demand.sd)));

        const UrgencyPreset preset = urgencyPresets().at(m_assumed.urgencyPreset);
        demand.classes = preset.classes;
        note(Topic::Urgency,
             Tr::tr("The urgency classes are equally common, and their targets are “%1”.").arg(preset.name));
        if (!preset.limits.isEmpty())
            note(Topic::Urgency, preset.limits);
        UrgencyClass& first = demand.classes.front();
        first.neverHold = m_assumed.neverHoldMostUrgent;
        note(Topic::Urgency,
             (first.neverHold
                  ? Tr::tr(
                        "The most urgent class, “%1”, is never held: it takes the first free room under every policy.")
                  : Tr::tr("A policy may hold even the most urgent class, “%1”."))
                 .arg(text(first.name)));
    }

    const DayList& m_list;
    const Assumptions& m_assumed;
    Study m_study;
    std::vector<int> m_rooms;
    Diagnostics m_notes;
};

} // namespace

Result<Study> studyOfList(const DayList& list, const Assumptions& assumptions)
{
    return StudyBuilder(list, assumptions).build();
}

ListImport importList(const Book& book, const QString& name, const ListChoices& choices, const Assumptions& assumptions,
                      const Progress& progress)
{
    ListImport imported{readList(book, choices, progress)};
    const std::optional<DayList>& list = imported.reading.list;
    if (!list)
        return imported;
    const QDate last = list->cases.empty() ? QDate() : list->cases.back().date;
    Result<Study> built =
        assumptions.hospital || last.isValid() ? studyOfDays(*list, assumptions) : studyOfList(*list, assumptions);
    Diagnostics& diagnostics = imported.reading.diagnostics;
    diagnostics.insert(diagnostics.end(), built.diagnostics.begin(), built.diagnostics.end());
    imported.study = std::move(built.value);
    if (imported.study) {
        QString dates = list->date.toString(Qt::ISODate);
        if (last.isValid())
            dates = Tr::tr("%1 to %2").arg(dates, last.toString(Qt::ISODate));
        imported.study->title = (list->date.isValid() ? Tr::tr("%1, %2").arg(name, dates) : name).toStdString();
        for (const Diagnostic& diagnostic : diagnostics)
            imported.study->notes.push_back(diagnostic.text().toStdString());
    }
    return imported;
}

void addListedCases(Study& study, const DayList& list, const Assumptions& assumptions)
{
    const double opens = study.rooms.empty() ? Room().opens : std::ranges::min(study.rooms, {}, &Room::opens).opens;
    const std::size_t before = study.electives.size();
    addElectives(study, list, addRooms(study, list, opens, study.usualClosing()), assumptions);
    if (list.hasNumberedSurgeons)
        renumberSurgeons(study, before);
}

} // namespace opday
