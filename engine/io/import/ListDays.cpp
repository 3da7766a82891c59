#include "engine/io/import/ListDays.h"

#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/import/KeptHospital.h"
#include "engine/io/study/HoursText.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/model/Calendar.h"
#include "engine/model/PlanEdits.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

class DaysBuilder
{
public:
    DaysBuilder(DayList list, Assumptions assumptions) : m_list(std::move(list)), m_assumed(std::move(assumptions)) {}

    Result<Study> build()
    {
        if (m_assumed.hospital)
            keepHospital();
        else if (Diagnostics errors = assumeHospital(); !errors.empty())
            return {{}, std::move(errors)};
        const std::size_t knownRooms = m_study.rooms.size();
        addDays();
        if (m_assumed.hospital) {
            noteNewRooms(knownRooms);
        } else {
            settleClosing();
            settleSpecialties();
        }
        settleEmptyDays();
        if (Diagnostics errors = checkStudy(m_study); !errors.empty())
            return {{}, std::move(errors)};
        noteCases();
        return {std::move(m_study), std::move(m_notes)};
    }

private:
    void note(Topic topic, const QString& sentence, Diagnostic::Severity severity = Diagnostic::Severity::Note)
    {
        if (sentence.isEmpty())
            return;
        m_notes.push_back(noteOn(topic, sentence));
        m_notes.back().severity = severity;
    }

    void keepHospital()
    {
        m_study = withoutCases(*m_assumed.hospital);
        note(Topic::Import, Tr::tr("Rooms, hours, emergencies, costs and rules are kept from the hospital's study."));
        note(Topic::Durations, LearnedDurations(*m_assumed.hospital).applyTo(m_list.cases));
    }

    /// That of most days. A single early case does not open the theatre for a year.
    [[nodiscard]] std::optional<double> usualFirstStart() const
    {
        std::map<QDate, double> firsts;
        for (const ListedCase& listed : m_list.cases) {
            if (listed.start) {
                double& first = firsts.try_emplace(listed.date, *listed.start).first->second;
                first = std::min(first, *listed.start);
            }
        }
        std::map<double, int> counts;
        for (const auto& [date, first] : firsts)
            ++counts[first];
        if (counts.empty())
            return std::nullopt;
        return std::ranges::max_element(counts, {}, &decltype(counts)::value_type::second)->first;
    }

    /// Empty if the list itself has a room on night duty.
    [[nodiscard]] QString leastBookedRoom() const
    {
        std::vector<std::pair<bool, double>> work;
        work.reserve(m_list.rooms.size());
        for (const ListedRoom& room : m_list.rooms) {
            if (room.nightDuty == true && room.takesEmergencies != false)
                return {};
            work.emplace_back(room.takesEmergencies == false, 0);
        }
        for (const ListedCase& listed : m_list.cases)
            work[listed.room].second += listed.duration;
        return work.empty() ? QString() : m_list.rooms[std::ranges::min_element(work) - work.begin()].name;
    }

    /// The study of the list's rooms without cases, told what the cases of all days say of them.
    Diagnostics assumeHospital()
    {
        Assumptions ofRooms = m_assumed;
        if (!m_assumed.opens)
            ofRooms.opens = usualFirstStart();
        if (m_assumed.nightDutyRoom.isEmpty())
            ofRooms.nightDutyRoom = leastBookedRoom();
        Result<Study> built = studyOfList({.rooms = m_list.rooms, .isPlan = m_list.isPlan}, ofRooms);
        if (!built.value)
            return built.diagnostics;
        m_study = std::move(*built.value);
        m_notes = std::move(built.diagnostics);
        if (ofRooms.nightDutyRoom != m_assumed.nightDutyRoom) {
            const QString topic = noteOn(Topic::NightDuty, {}).place;
            std::erase_if(m_notes, [&](const Diagnostic& one) { return one.place == topic; });
            note(Topic::NightDuty,
                 Tr::tr("The room on night duty is “%1”, which has the least work booked.").arg(ofRooms.nightDutyRoom));
        }
        return {};
    }

    void addDays()
    {
        std::map<QDate, std::vector<ListedCase>> days;
        for (const ListedCase& listed : m_list.cases)
            days[listed.date.isValid() ? listed.date : m_list.date].push_back(listed);
        if (days.empty())
            days[m_list.date];
        std::vector<DatedPlan> plans;
        plans.reserve(days.size());
        for (auto& [date, cases] : days) {
            m_study.electives.clear();
            addListedCases(m_study, {.rooms = m_list.rooms, .cases = std::move(cases), .isPlan = m_list.isPlan},
                           m_assumed);
            plans.emplace_back().date = date.toString(Qt::ISODate).toStdString();
            plans.back().setElectives(m_study.electives);
        }
        m_study.electives = plans.front().electives();
        // With one date, every day has its weekday. That is only wanted where weekdays differ.
        if (plans.size() > 1 || differsByWeekday(m_study))
            m_study.date = plans.front().date;
        m_study.otherDays.assign(plans.begin() + 1, plans.end());
    }

    void noteNewRooms(std::size_t known)
    {
        QStringList names;
        for (std::size_t room = known; room < m_study.rooms.size(); ++room)
            names += roomName(m_study, static_cast<int>(room));
        if (!names.isEmpty()) {
            note(Topic::Import,
                 Tr::tr("The hospital does not have these rooms, so they were added: %1.").arg(names.join(", ")),
                 Diagnostic::Severity::Warning);
        }
    }

    [[nodiscard]] bool listGivesClosing(const Room& room) const
    {
        const auto listed = std::ranges::find(m_list.rooms, text(room.id), &ListedRoom::name);
        return listed != m_list.rooms.end() && listed->nightDuty;
    }

    void settleClosing()
    {
        if (m_assumed.closes)
            return;
        std::vector<std::vector<double>> ends(m_study.rooms.size());
        for (int number = 1; number <= cycleLength(m_study); ++number) {
            std::map<int, double> last;
            for (const Elective& elective : electivesOn(m_study, number))
                last[elective.room] = std::max(last[elective.room], elective.start + elective.mean);
            for (const auto& [room, end] : last)
                ends[room].push_back(end);
        }
        QStringList later;
        for (std::size_t index = 0; index < ends.size(); ++index) {
            Room& room = m_study.rooms[index];
            if (!room.closes || ends[index].empty() || listGivesClosing(room))
                continue;
            std::ranges::sort(ends[index]);
            const std::size_t days = ends[index].size();
            if (const double usual = std::ceil(ends[index][days - 1 - days / 10] / 30 - 1e-9) * 30;
                usual > *room.closes) {
                room.closes = usual;
                later += Tr::tr("“%1” at %2").arg(text(room.id), clockText(usual));
            }
        }
        if (!later.isEmpty()) {
            note(Topic::Hours,
                 Tr::tr("Rooms that are booked for longer close when their list ends on 9 days in 10: %1.")
                     .arg(later.join(", ")));
        }
    }

    void settleSpecialties()
    {
        for (Specialty specialty : allSpecialties(m_study)) {
            specialty.mean = std::max(1.0, std::round(specialty.mean));
            specialty.sd = std::round(specialty.sd);
            if (!text(specialty.name).trimmed().isEmpty())
                m_study.specialties.push_back(std::move(specialty));
        }
    }

    void settleEmptyDays()
    {
        if (m_assumed.addsEmptyDays) {
            const QStringList sentences = addEmptyDays(m_study);
            note(Topic::Import, sentences.value(0));
            note(Topic::Hours, sentences.value(1));
        } else if (const int missing = static_cast<int>(datesWithoutList(m_study).size()); missing > 0) {
            note(Topic::Import,
                 Tr::tr("%n date(s) without a list, such as weekends, (is|are) not played.", nullptr, missing));
        }
    }

    void noteCases()
    {
        const auto lacking = [this](std::optional<double> ListedCase::*part) {
            return static_cast<int>(std::ranges::count(m_list.cases, std::optional<double>(), part));
        };
        if (const int following = lacking(&ListedCase::start); following > 0) {
            note(Topic::Starts, Tr::tr("%n case(s) without a start time (is|are) planned to follow the one listed "
                                       "before in the room, or for opening time.",
                                       nullptr, following));
        }
        int overlapping = 0;
        int outside = 0;
        for (int number = 1; number <= cycleLength(m_study); ++number) {
            const Study day = m_study.date.empty() ? m_study : studyOn(m_study, number);
            for (std::size_t index = 0; const BookingFaults& faults : bookingFaults(day)) {
                overlapping += faults.overlap >= day.turnoverOf(day.electives[index++].room) + 0.5 ? 1 : 0;
                outside += faults.hasNoHours || faults.beforeOpening > 0 || faults.afterClosing > 0 ? 1 : 0;
            }
            if (m_study.date.empty())
                break;
        }
        if (overlapping > 0) {
            note(Topic::Starts,
                 Tr::tr("%n booking(s) (overlaps|overlap) the one before, and (is|are) kept as booked, to start once "
                        "the room is free.",
                        nullptr, overlapping),
                 Diagnostic::Severity::Warning);
        }
        if (outside > 0) {
            note(Topic::Starts, Tr::tr("%n case(s) (is|are) booked outside the room's hours.", nullptr, outside),
                 Diagnostic::Severity::Warning);
        }
        if (const int usual = lacking(&ListedCase::sd); usual > 0) {
            note(Topic::Durations,
                 Tr::tr("%n case(s) (lasts|last) as listed on average, with a standard deviation of %1 of that.",
                        nullptr, usual)
                     .arg(percentText(m_assumed.spread, m_assumed.spread > 0 && m_assumed.spread < 0.01 ? 1 : 0)));
        }
        if (lacking(&ListedCase::target) > 0) {
            note(Topic::Targets, Tr::tr("An elective counts as late from %1 after its planned start.")
                                     .arg(minutesText(m_assumed.target)));
        }
    }

    DayList m_list;
    Assumptions m_assumed;
    Study m_study;
    Diagnostics m_notes;
};

} // namespace

Result<Study> studyOfDays(DayList list, const Assumptions& assumptions)
{
    return DaysBuilder(std::move(list), assumptions).build();
}

int countElectives(const Study& study)
{
    std::size_t count = study.electives.size();
    for (const DatedPlan& plan : study.otherDays)
        count += plan.electives().size();
    return static_cast<int>(count);
}

} // namespace opday
