#include "engine/io/study/StudyCheck.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/LessonKey.h"
#include "engine/io/study/LiveCheck.h"
#include "engine/model/Calendar.h"

#include <algorithm>
#include <set>

namespace opday
{
namespace
{

/// Of the classes' own curves together. Setting up a theatre takes time with their square.
constexpr std::size_t kMostOwnPeriods = 2000;

constexpr std::size_t kNoIndex = SIZE_MAX;

QString plain(double value)
{
    return QString::number(value, 'g', 10);
}

class Checker
{
public:
    explicit Checker(const Study& study) : m_study(study) {}

    Diagnostics run()
    {
        checkSizes();
        if (!m_errors.empty())
            return m_errors;
        checkCosts();
        checkRooms();
        checkDelays();
        checkElectives("electives", m_study.electives, m_caseIds);
        checkSpecialties();
        checkDemand();
        checkClasses();
        checkListRules();
        checkDates();
        if (m_study.carryOver && m_errors.empty())
            checkThatAllCanStart();
        if (m_study.recorded)
            checkRecorded(*m_study.recorded);
        if (m_study.lesson && m_errors.empty())
            m_errors = checkLesson(*m_study.lesson);
        if (m_study.live && m_errors.empty())
            checkLive(*m_study.live);
        return m_errors;
    }

private:
    void enter(const char* path) { enter(path, kNoIndex); }

    /// A year has many thousand electives, so the place is put into words only for an error.
    void enter(const QString& list, std::size_t index, const std::string& name = {})
    {
        m_path = list;
        m_index = index;
        m_name = name;
    }

    void fail(const QString& key, const QString& cause, const QString& remedy = {})
    {
        const QString path = (m_index == kNoIndex ? m_path : QString("%1[%2].").arg(m_path).arg(m_index)) + key;
        const QString place = m_name.empty() ? path : QString("%1 (%2)").arg(path, text(m_name));
        m_errors.push_back({.place = place, .cause = cause, .remedy = remedy});
    }

    bool between(const QString& key, std::optional<double> value, double least, double most)
    {
        const bool fits = !value || (*value >= least && *value <= most);
        if (!fits)
            fail(key, Tr::tr("It must be from %1 to %2, but is %3.").arg(plain(least), plain(most), plain(*value)));
        return fits;
    }

    bool time(const QString& key, std::optional<double> value) { return between(key, value, 0, limits::latestTime); }
    void weight(const QString& key, std::optional<double> value) { between(key, value, 0, limits::largestWeight); }
    void target(double value) { between("target", value, 0, limits::longestTarget); }
    void turnover(std::optional<double> value) { between("turnover", value, 0, limits::longestDuration); }

    void duration(const QString& key, std::optional<double> value)
    {
        between(key, value, limits::shortestDuration, limits::longestDuration);
    }

    void distribution(double mean, double sd)
    {
        duration("mean", mean);
        between("sd", sd, 0, limits::longestDuration);
    }

    /// The SD of a time that may be 0.
    void spread(const QString& key, std::optional<double> sd, double mean, const QString& remedy)
    {
        if (between(key, sd, 0, limits::longestDuration) && sd > 0 && mean >= 0 && mean < limits::shortestDuration)
            fail(key, Tr::tr("A time of 0 minutes cannot vary, but its SD is %1.").arg(plain(*sd)), remedy);
    }

    void unique(const QString& key, const std::string& name, std::set<std::string>& used)
    {
        if (text(name).trimmed().isEmpty())
            fail(key, Tr::tr("It must not be empty."));
        else if (!used.insert(name).second)
            fail(key, Tr::tr("“%1” is used twice.").arg(text(name)), Tr::tr("Give each a name of its own."));
    }

    void atMost(const QString& key, std::size_t count, std::size_t most)
    {
        if (count > most)
            fail(key, Tr::tr("There are %1, and the limit is %2.").arg(count).arg(most));
    }

    void checkSizes()
    {
        atMost("rooms", m_study.rooms.size(), limits::rooms);
        atMost("electives", m_study.electives.size(), limits::electives);
        atMost("specialties", m_study.specialties.size(), limits::electives);
        atMost("emergencies.arrivals", m_study.emergencies.arrivals.size(), limits::arrivalPeriods);
        atMost("emergencies.classes", m_study.emergencies.classes.size(), limits::urgencyClasses);
        atMost("other_days", m_study.otherDays.size(), limits::dates - 1);
        for (std::size_t index = 0; const DatedPlan& plan : m_study.otherDays)
            atMost(QString("other_days[%1].electives").arg(index++), plan.electives().size(), limits::electives);
        for (std::size_t index = 0; const Room& room : m_study.rooms)
            atMost(QString("rooms[%1].periods").arg(index++), room.periods.size(), limits::staffedPeriods);
        std::size_t ownPeriods = 0;
        for (std::size_t index = 0; const UrgencyClass& urgency : m_study.emergencies.classes) {
            const std::size_t periods = urgency.arrivals ? urgency.arrivals->size() : 0;
            atMost(QString("emergencies.classes[%1].arrivals").arg(index++), periods, limits::arrivalPeriods);
            ownPeriods += periods;
        }
        atMost("emergencies.classes[].arrivals", ownPeriods, kMostOwnPeriods);
        if (m_study.recorded && m_study.recorded->emergencies)
            atMost("recorded.emergencies", m_study.recorded->emergencies->size(), 2 * limits::emergenciesPerDay);
        if (m_study.live)
            atMost("live.emergencies", m_study.live->emergencies.size(), 2 * limits::emergenciesPerDay);
    }

    void knownRoom(const QString& key, int room)
    {
        if (room < 0 || room >= std::ssize(m_study.rooms))
            fail(key, Tr::tr("There is no such room."));
    }

    void knownClass(const std::string& name)
    {
        if (!name.empty() && !m_classNames.contains(name))
            fail("class", Tr::tr("There is no urgency class “%1”.").arg(text(name)));
    }

    void checkCosts()
    {
        turnover(m_study.turnover);
        enter("costs.");
        weight("elective", m_study.costs.elective);
        weight("emergency", m_study.costs.emergency);
        weight("overtime", m_study.costs.overtime);
    }

    void fromBeforeTo(double from, double to)
    {
        if (time("from", from) && time("to", to) && to <= from) {
            fail("to", Tr::tr("The period ends at %1, which is not after it begins at %2.")
                           .arg(clockText(to), clockText(from)));
        }
    }

    void checkStaffedPeriods(const QString& path, const Room& room)
    {
        const auto checkWeekdays = [this](Weekdays weekdays) {
            if ((weekdays & kEveryWeekday) == 0)
                fail("weekdays", Tr::tr("These hours are on no day of the week."));
        };
        checkWeekdays(room.weekdays);
        for (std::size_t index = 0; const StaffedPeriod& period : room.periods) {
            enter(path, index++, room.id);
            fromBeforeTo(period.from, period.to);
            checkWeekdays(period.weekdays);
        }
    }

    void checkRooms()
    {
        std::set<std::string> ids;
        for (std::size_t index = 0; const Room& room : m_study.rooms) {
            enter("rooms", index++, room.id);
            unique("id", room.id, ids);
            if (time("opens", room.opens) && time("closes", room.closes) && room.closes && *room.closes <= room.opens) {
                fail("closes",
                     Tr::tr("The room closes at %1, which is not after it opens at %2.")
                         .arg(clockText(*room.closes), clockText(room.opens)),
                     Tr::tr("Times on the next day count on from 24:00, which is 1440."));
            }
            turnover(room.turnover);
            weight("overtime_weight", room.overtimeWeight);
            checkStaffedPeriods(QString("rooms[%1].periods").arg(index - 1), room);
        }
        enter("");
        if (m_study.carryOver) {
            if (std::ranges::none_of(m_study.rooms, &Room::takesEmergencies))
                fail("rooms", Tr::tr("No room takes emergencies."));
        } else if (std::ranges::none_of(m_study.rooms,
                                        [](const Room& room) { return !room.closes && room.takesEmergencies; })) {
            fail("rooms", Tr::tr("No room that takes emergencies is on night duty."),
                 Tr::tr("One must stay open for late emergencies: in a file, give it \"closes\": null. Or let days run "
                        "into each other, with \"carry_over\": true."));
        }
    }

    void checkDelays()
    {
        const QString needsTurnover = Tr::tr("Set a turnover, or an SD of 0.");
        double longest = m_study.turnover;
        for (int index = 0; const Room& room : m_study.rooms) {
            const double turnover = m_study.turnoverOf(index);
            enter("rooms", index++, room.id);
            // The study's SD passes over a room that has no turnover.
            spread("turnover_sd", room.turnoverSd, turnover, needsTurnover);
            if (!room.turnoverSd && m_study.turnoverSd > 0 && turnover > 0)
                duration("turnover", turnover);
            longest = std::max(longest, turnover);
        }
        enter("");
        spread("turnover_sd", m_study.turnoverSd, longest, needsTurnover);
        if (const std::optional<FirstStart>& first = m_study.firstStart) {
            enter("first_start.");
            between("mean", first->mean, 0, limits::longestDuration);
            spread("sd", first->sd, first->mean, Tr::tr("Set a mean delay, or an SD of 0."));
        }
    }

    void checkListRules()
    {
        if (m_study.cancellations) {
            enter("cancellations.");
            between("overrun", m_study.cancellations->overrun, 0, limits::longestDuration);
            weight("cost", m_study.cancellations->cost);
        }
        if (m_study.moves) {
            enter("moves.");
            weight("cost", m_study.moves->cost);
        }
        if (const std::optional<Money>& money = m_study.money) {
            constexpr double dearest = 1e12;
            enter("money.");
            if (text(money->currency).trimmed().isEmpty())
                fail("currency", Tr::tr("It must not be empty."));
            between("staffed_hour", money->staffedHour, 0, dearest);
            between("overtime_hour", money->overtimeHour, 0, dearest);
            between("cancellation", money->cancellation, 0, dearest);
            between("night_hour", money->nightHour, 0, dearest);
            between("days_a_year", money->daysAYear, 1, 366);
        }
    }

    void date(const std::string& value)
    {
        if (!daysSinceEpoch(value))
            fail("date", Tr::tr("It must be a date such as 2026-03-31, but is “%1”.").arg(text(value)));
    }

    void checkDates()
    {
        enter("");
        if (!m_study.date.empty() || !m_study.otherDays.empty())
            date(m_study.date);
        std::set<std::string> dates{m_study.date};
        for (std::size_t index = 0; index < m_study.otherDays.size(); ++index) {
            const DatedPlan& plan = m_study.otherDays[index];
            enter("other_days", index);
            date(plan.date);
            if (!dates.insert(plan.date).second)
                fail("date", Tr::tr("“%1” is used twice.").arg(text(plan.date)));
            else if (index > 0 && plan.date < m_study.otherDays[index - 1].date)
                fail("date",
                     Tr::tr("The days must be in order of date, but %1 follows a later one.").arg(text(plan.date)));
            std::set<std::string> ids;
            checkElectives(QString("other_days[%1].electives").arg(index), plan.electives(), ids);
        }
    }

    /// With carry-over an emergency may wait for days, but not for ever.
    void checkThatAllCanStart()
    {
        std::set<int> weekdays;
        for (int number = 1; number <= cycleLength(m_study); ++number)
            weekdays.insert(weekdayOn(m_study, number));
        for (std::size_t index = 0; const UrgencyClass& urgency : m_study.emergencies.classes) {
            const TimeSpans allowed = startingHours(urgency, 0, limits::latestTime);
            bool canStart = false;
            for (int room = 0; room < std::ssize(m_study.rooms); ++room) {
                if (!m_study.rooms[room].takesEmergencies ||
                    (!urgency.rooms.empty() && std::ranges::count(urgency.rooms, room) == 0))
                    continue;
                for (const int weekday : weekdays)
                    canStart = canStart || !commonTo(staffedHoursOn(m_study.rooms[room], weekday), allowed).empty();
            }
            enter("emergencies.classes", index++, urgency.name);
            if (!canStart) {
                fail(urgency.hours ? "hours" : "rooms",
                     Tr::tr("No room that may take “%1” has staff when it may start.").arg(text(urgency.name)));
            }
        }
    }

    void checkHoursOf(const UrgencyClass& urgency)
    {
        const ClockHours& hours = *urgency.hours;
        if (between("hours.from", hours.from, 0, kMidnight) && between("hours.to", hours.to, 0, kMidnight) &&
            (hours.from == hours.to || hours.from - hours.to == kMidnight)) {
            fail("hours", Tr::tr("The hours begin and end at the same time."));
        } else if (!m_study.carryOver && hours.to - hours.from < kMidnight) {
            fail("hours",
                 Tr::tr("“%1” may have to wait until the next day, and this study ends with each day.")
                     .arg(text(urgency.name)),
                 Tr::tr("Let days run into each other: in a file, with \"carry_over\": true."));
        }
    }

    void checkElectives(const QString& path, const std::vector<Elective>& electives, std::set<std::string>& ids)
    {
        for (std::size_t index = 0; const Elective& elective : electives) {
            enter(path, index++, elective.id);
            unique("id", elective.id, ids);
            knownRoom("room", elective.room);
            if (time("start", elective.start) && m_study.carryOver && elective.start >= kMidnight) {
                fail("start", Tr::tr("It is planned for %1, but where days run into each other, each ends at midnight.")
                                  .arg(clockText(elective.start)));
            }
            distribution(elective.mean, elective.sd);
            target(elective.target);
            weight("weight", elective.weight);
        }
    }

    void checkSpecialties()
    {
        std::set<std::string> names;
        for (std::size_t index = 0; const Specialty& specialty : m_study.specialties) {
            enter("specialties", index++, specialty.name);
            unique("name", specialty.name, names);
            distribution(specialty.mean, specialty.sd);
        }
    }

    void checkCurve(const QString& path, const std::vector<ArrivalPeriod>& curve, const std::string& name = {})
    {
        for (std::size_t index = 0; const ArrivalPeriod& period : curve) {
            enter(path, index++, name);
            fromBeforeTo(period.from, period.to);
            between("per_hour", period.perHour, 0, limits::emergenciesPerDay);
        }
    }

    void checkDemand()
    {
        const EmergencyDemand& demand = m_study.emergencies;
        enter("emergencies.");
        distribution(demand.mean, demand.sd);
        const std::size_t errorsBefore = m_errors.size();
        checkCurve("emergencies.arrivals", demand.arrivals);
        QString busiest = "arrivals";
        for (int index = 0; index < std::ssize(demand.classes); ++index) {
            const UrgencyClass& urgency = demand.classes[index];
            if (!urgency.arrivals)
                continue;
            const QString key = QString("classes[%1].arrivals").arg(index);
            checkCurve("emergencies." + key, *urgency.arrivals, urgency.name);
            if (2 * demand.perDayOf(index) > demand.perDay())
                busiest = key;
        }
        enter("emergencies.");
        if (m_errors.size() == errorsBefore && demand.perDay() > limits::emergenciesPerDay + 1e-6) {
            fail(busiest, Tr::tr("The rates add up to %1 emergencies a day, and the limit is %2.")
                              .arg(numberText(demand.perDay()), numberText(limits::emergenciesPerDay)));
        }
    }

    void checkRoomsOf(const UrgencyClass& urgency)
    {
        const QString name = text(urgency.name);
        std::set<int> seen;
        bool anyTakes = false;
        bool anyAtNight = false;
        for (const int index : urgency.rooms) {
            if (index < 0 || index >= std::ssize(m_study.rooms)) {
                fail("rooms", Tr::tr("“%1” needs a room that the study would not have.").arg(name),
                     Tr::tr("Choose other rooms for the class."));
                return;
            }
            const Room& room = m_study.rooms[index];
            if (!seen.insert(index).second) {
                fail("rooms", Tr::tr("“%1” is used twice.").arg(text(room.id)));
                return;
            }
            anyTakes = anyTakes || room.takesEmergencies;
            anyAtNight = anyAtNight || (room.takesEmergencies && !room.closes);
        }
        if (!anyTakes) {
            fail("rooms", Tr::tr("None of the rooms for “%1” takes emergencies.").arg(name),
                 Tr::tr("Choose other rooms for the class."));
        } else if (!anyAtNight && !m_study.carryOver) {
            fail("rooms",
                 Tr::tr("No room that takes “%1” is on night duty, so a late one could be left over.").arg(name),
                 Tr::tr("Add a night-duty room to the class, or put one of its rooms on night duty."));
        }
    }

    void checkClasses()
    {
        const EmergencyDemand& demand = m_study.emergencies;
        for (std::size_t index = 0; const UrgencyClass& urgency : demand.classes) {
            enter("emergencies.classes", index++, urgency.name);
            unique("name", urgency.name, m_classNames);
            target(urgency.target);
            weight("share", urgency.share);
            duration("mean", urgency.mean);
            between("sd", urgency.sd, 0, limits::longestDuration);
            weight("weight", urgency.weight);
            if (!urgency.rooms.empty())
                checkRoomsOf(urgency);
            if (urgency.hours)
                checkHoursOf(urgency);
        }
        enter("emergencies.");
        const auto hasRate = [](const ArrivalPeriod& period) { return period.perHour > 0; };
        const auto hasShare = [](const UrgencyClass& urgency) { return urgency.share > 0; };
        const auto hasCurve = [](const UrgencyClass& urgency) { return urgency.arrivals.has_value(); };
        const bool usesCommonCurve = demand.classes.empty() || !std::ranges::all_of(demand.classes, hasCurve);
        if (usesCommonCurve && std::ranges::any_of(demand.arrivals, hasRate) &&
            std::ranges::none_of(demand.classes, hasShare))
            fail("classes", Tr::tr("Emergencies arrive, but no urgency class has a share above 0."));
    }

    void checkRecorded(const RecordedDay& recorded)
    {
        const std::vector<RecordedEmergency> none;
        for (std::size_t index = 0; const RecordedEmergency& emergency : recorded.emergencies.value_or(none)) {
            enter("recorded.emergencies", index++, emergency.id);
            unique("id", emergency.id, m_caseIds);
            time("arrives", emergency.arrives);
            target(emergency.target);
            duration("duration", emergency.duration);
            knownClass(emergency.urgency);
            if (emergency.duration && recorded.durations.contains(emergency.id) &&
                recorded.durations.at(emergency.id) != *emergency.duration)
                fail("duration", Tr::tr("It differs from the same case's entry in recorded.durations."));
        }
        enter("recorded.durations.");
        for (const auto& [id, minutes] : recorded.durations) {
            if (!m_caseIds.contains(id))
                fail(text(id), Tr::tr("There is no such elective or recorded emergency."));
            duration(text(id), minutes);
        }
        enter("recorded.");
        if (recorded.drawnFrom) {
            between("seed", static_cast<double>(recorded.drawnFrom->seed), 0, limits::largestSeed);
            between("day", recorded.drawnFrom->number, 1, limits::days);
        }
    }

    /// Only that the fields make sense; checkLiveDay() asks whether the day is possible.
    void checkLive(const LiveDay& live)
    {
        enter("live.");
        time("now", live.now);
        if (!live.date.empty())
            date(live.date);
        std::set<std::string> ids;
        for (const Elective& elective : m_study.electives)
            ids.insert(elective.id);
        for (std::size_t index = 0; const LiveEmergency& emergency : live.emergencies) {
            enter("live.emergencies", index++, emergency.id);
            unique("id", emergency.id, ids);
            time("arrives", emergency.arrives);
            target(emergency.target);
            knownClass(emergency.urgency);
            duration("mean", emergency.mean);
            for (const int room : emergency.rooms)
                knownRoom("rooms", room);
        }
        const QString unknownCase = Tr::tr("There is no elective or live emergency “%1”.");
        for (std::size_t index = 0; const LiveCase& started : live.cases) {
            enter("live.cases", index++, started.id);
            if (!ids.contains(started.id))
                fail("id", unknownCase.arg(text(started.id)));
            if (started.room < 0 || started.room >= std::ssize(m_study.rooms))
                fail("room", Tr::tr("%1 was started in a room that the study would not have.").arg(text(started.id)));
            time("start", started.start);
            time("end", started.end);
            time("expected_end", started.expectedEnd);
            time("estimated_at", started.estimatedAt);
        }
        enter("live.");
        for (const std::string& id : live.cancelled) {
            if (!ids.contains(id))
                fail("cancelled", unknownCase.arg(text(id)));
        }
        if (m_errors.empty())
            m_errors = checkLiveDay(m_study);
    }

    const Study& m_study;
    Diagnostics m_errors;
    QString m_path;
    std::size_t m_index = kNoIndex;
    std::string m_name;
    std::set<std::string> m_caseIds;
    std::set<std::string> m_classNames;
};

} // namespace

Diagnostics checkStudy(const Study& study)
{
    return Checker(study).run();
}

} // namespace opday
