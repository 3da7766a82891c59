#include "engine/io/words/Narration.h"

#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/WallClock.h"
#include "engine/io/Wording.h"
#include "engine/io/results/DayTables.h"
#include "engine/io/study/ClassText.h"
#include "engine/model/Calendar.h"

#include <QLocale>
#include <QStringList>

#include <algorithm>

namespace opday
{
namespace
{

using Stage = CaseStatus::Stage;

constexpr double kHalfMinute = 0.5;

QStringList emergencyLines(const DaySetup& setup, int caseNumber, const ClockChange& clock)
{
    const Emergency& emergency = setup.day.emergency(caseNumber);
    if (setup.day.isElective(caseNumber)) {
        return {text(setup.idOf(caseNumber)) + " · " + Tr::tr("Elective"),
                Tr::tr("Left over from an earlier day, where it was planned for %1").arg(clockText(emergency.arrives))};
    }
    QStringList name{text(setup.idOf(caseNumber)), Tr::tr("Emergency")};
    if (emergency.urgency >= 0)
        name += text(setup.study.emergencies.classes[emergency.urgency].name);
    if (emergency.neverHold)
        name += Tr::tr("never held");
    QStringList lines{
        name.join(" · "),
        Tr::tr("Arrived %1, due %2").arg(wallClockText(clock, emergency.arrives), wallClockText(clock, emergency.due))};
    if (emergency.urgency >= 0 && hasOwnRules(setup.study.emergencies.classes[emergency.urgency]))
        lines += ownRulesOf(setup.study, emergency.urgency).join(" · ");
    return lines;
}

QString kindOf(const DaySetup& setup, int caseNumber)
{
    return setup.theatre.isElective(caseNumber)
               ? QString()
               : kindName(setup.study.emergencies, setup.day.emergency(caseNumber).urgency);
}

/// "E3 (Caesarean)"
QString idAndKind(const DaySetup& setup, int caseNumber)
{
    const QString kind = kindOf(setup, caseNumber);
    return text(setup.idOf(caseNumber)) + (kind.isEmpty() ? kind : " (" + kind + ')');
}

QStringList staffedHoursLines(const Room& room)
{
    std::vector<StaffedPeriod> periods = room.periods;
    periods.insert(periods.begin(), {room.opens, room.closes.value_or(kNever), room.weekdays, room.emergenciesOnly});
    QStringList lines;
    for (const StaffedPeriod& period : periods) {
        QStringList parts{period.to == kNever
                              ? Tr::tr("Opens %1, on night duty").arg(clockText(period.from))
                              : Tr::tr("Open %1 to %2").arg(clockText(period.from), clockText(period.to))};
        QStringList days;
        for (int day = 0; period.weekdays != kEveryWeekday && day < 7; ++day) {
            if ((period.weekdays >> day & 1U) != 0)
                days += QLocale().dayName(day + 1, QLocale::ShortFormat);
        }
        if (!days.isEmpty())
            parts += days.join(' ');
        if (period.emergenciesOnly)
            parts += Tr::tr("Emergencies only");
        lines += parts.join(" · ");
    }
    return lines;
}

QString punctuality(double start, double due)
{
    return start - due >= kHalfMinute ? Tr::tr("%1 late").arg(minutesText(start - due)) : Tr::tr("within target");
}

} // namespace

QString describeEvent(const DaySetup& setup, const Event& event)
{
    const QString id = event.caseNumber < 0 ? QString() : text(setup.idOf(event.caseNumber));
    const QString room = event.room < 0 ? QString() : roomName(setup.study, event.room);
    switch (event.kind) {
    case Event::Kind::RoomOpens:
        return Tr::tr("%1 opens").arg(room);
    case Event::Kind::RoomReady:
        return Tr::tr("%1 is ready again").arg(room);
    case Event::Kind::Arrival:
        return Tr::tr("%1 arrives, due %2")
            .arg(idAndKind(setup, event.caseNumber), clockText(setup.dueAt(event.caseNumber)));
    case Event::Kind::Due:
        return Tr::tr("%1 reaches its due time").arg(id);
    case Event::Kind::Decision:
        return event.room == kWait ? Tr::tr("Decision: %1 waits").arg(id)
                                   : Tr::tr("Decision: %1 goes to %2").arg(id, room);
    case Event::Kind::Start:
        if (const double late = event.time - setup.dueAt(event.caseNumber); late >= kHalfMinute)
            return Tr::tr("%1 starts in %2, %3 late").arg(id, room, minutesText(late));
        return Tr::tr("%1 starts in %2").arg(id, room);
    case Event::Kind::End:
        return Tr::tr("%1 ends in %2").arg(id, room);
    case Event::Kind::Cancel:
        return Tr::tr("%1 is cancelled in %2").arg(id, room);
    case Event::Kind::Move:
        return Tr::tr("%1 moves out of %2").arg(id, room);
    case Event::Kind::AwaitsSurgeon:
        return Tr::tr("%1 waits for its surgeon in %2").arg(id, room);
    }
    return {};
}

QString describeBooking(const Elective& elective, const ClockChange& clock)
{
    QStringList name{text(elective.id), text(elective.procedure), text(elective.specialty)};
    name.removeAll(QString());
    return QStringList{name.join(" · "),
                       Tr::tr("Planned %1 to %2 (%3, SD %4)")
                           .arg(wallClockText(clock, elective.start),
                                wallClockText(clock, elective.start + elective.mean), minutesText(elective.mean),
                                minutesText(elective.sd)),
                       Tr::tr("Late if it starts after %1").arg(wallClockText(clock, elective.start + elective.target))}
        .join('\n');
}

QString describeCase(const DaySetup& setup, const Snapshot& snapshot, int caseNumber, const ClockChange& clock)
{
    const CaseStatus& status = snapshot.cases[caseNumber];
    if (status.stage == Stage::Hidden)
        return {};
    QStringList lines = setup.theatre.isElective(caseNumber)
                            ? QStringList(describeBooking(setup.study.electives[caseNumber], clock))
                            : emergencyLines(setup, caseNumber, clock);
    const double ready = setup.readyAt(caseNumber);
    const double due = setup.dueAt(caseNumber);
    if (const double waited = surgeonWaitOf(snapshot, caseNumber); waited >= kHalfMinute)
        lines += Tr::tr("Waited %1 for its surgeon").arg(minutesText(waited));
    if (status.movedFrom >= 0) {
        lines += (status.hasStarted() ? Tr::tr("Moved from %1") : Tr::tr("Expected to move from %1"))
                     .arg(roomName(setup.study, status.movedFrom));
    }
    if (status.stage == Stage::Cancelled) {
        lines += Tr::tr("Cancelled at %1").arg(wallClockText(clock, status.start));
    } else if (status.stage == Stage::Waiting) {
        lines += Tr::tr("Has waited %1, %2").arg(minutesText(snapshot.now - ready), punctuality(snapshot.now, due));
    } else if (status.stage == Stage::Planned) {
        lines += Tr::tr("Projected to start at %1, %2")
                     .arg(wallClockText(clock, status.start), punctuality(status.start, due));
    } else {
        lines += Tr::tr("Started %1 in %2 after a wait of %3, %4")
                     .arg(wallClockText(clock, status.start), roomName(setup.study, status.room),
                          minutesText(std::max(0.0, status.start - ready)), punctuality(status.start, due));
        lines += status.stage == Stage::Running
                     ? Tr::tr("Running, and projected to end at %1").arg(wallClockText(clock, status.end))
                     : Tr::tr("Ended %1, after %2")
                           .arg(wallClockText(clock, status.end), minutesText(status.end - status.start));
    }
    return lines.join('\n');
}

QString describeRoom(const Study& study, int index)
{
    const Room& room = study.rooms[index];
    QStringList lines{text(room.id), room.closes
                                         ? Tr::tr("Open %1 to %2").arg(clockText(room.opens), clockText(*room.closes))
                                         : Tr::tr("Opens %1, on night duty").arg(clockText(room.opens))};
    if (room.weekdays != kEveryWeekday || room.emergenciesOnly || !room.periods.empty())
        lines = QStringList{text(room.id)} + staffedHoursLines(room);
    QString turnover = minutesText(study.turnoverOf(index));
    if (study.turnoverSdOf(index) > 0)
        turnover = Tr::tr("%1 (SD %2)").arg(turnover, minutesText(study.turnoverSdOf(index)));
    if (study.turnoverOf(index) > 0)
        lines += Tr::tr("Turnover %1").arg(turnover);
    QStringList barred;
    for (const UrgencyClass& urgency : study.emergencies.classes) {
        if (!urgency.rooms.empty() && std::ranges::count(urgency.rooms, index) == 0)
            barred += text(urgency.name);
    }
    if (!room.takesEmergencies)
        lines += Tr::tr("Takes no emergencies");
    else if (!barred.isEmpty())
        lines += Tr::tr("Does not take %1").arg(barred.join(", "));
    return lines.join('\n');
}

QString describeQueue(const DaySetup& setup, const Snapshot& snapshot)
{
    constexpr int mostNamed = 3;
    QStringList names;
    for (const int number : snapshot.queue) {
        if (names.size() == mostNamed) {
            names += Tr::tr("%n more", nullptr, static_cast<int>(snapshot.queue.size()) - mostNamed);
            break;
        }
        const double due = setup.dueAt(number);
        const QString timing =
            snapshot.now - due >= kHalfMinute ? punctuality(snapshot.now, due) : Tr::tr("due %1").arg(clockText(due));
        const QString kind = kindOf(setup, number);
        names += QString("%1 (%2)").arg(text(setup.idOf(number)), kind.isEmpty() ? timing : kind + ", " + timing);
    }
    return names.isEmpty() ? Tr::tr("No emergency is waiting.") : Tr::tr("Waiting: %1").arg(names.join(", "));
}

QString describeHandover(const DaySetup& setup, const Snapshot& snapshot)
{
    if (setup.day.endsAt == kNever)
        return {};
    std::array<int, 2> waiting{};
    std::array<int, 2> running{};
    for (int number = 0; number < setup.day.caseCount(); ++number) {
        const CaseStatus& status = snapshot.cases[number];
        if (const Inherited* inherited = setup.day.inheritedAs(number)) {
            waiting[0] += inherited->hadStarted() ? 0 : 1;
            running[0] += inherited->hadStarted() && status.end > 0 ? 1 : 0;
        }
        waiting[1] += status.stage == Stage::Waiting || status.stage == Stage::Planned ? 1 : 0;
        running[1] += status.stage == Stage::Running ? 1 : 0;
    }
    const auto patients = [&](int end) {
        QStringList parts;
        if (waiting.at(end) > 0)
            parts += Tr::tr("%n waiting", nullptr, waiting.at(end));
        if (running.at(end) > 0)
            parts += Tr::tr("%n in surgery", nullptr, running.at(end));
        return parts.isEmpty() ? Tr::tr("nobody") : parts.join(", ");
    };
    return Tr::tr("From yesterday: %1").arg(patients(0)) + '\n' + Tr::tr("To tomorrow: %1").arg(patients(1));
}

QString describeHead(const DaySetup& setup, const Decision& decision)
{
    const WaitingEmergency& head = decision.state.queue.front();
    return Tr::tr("%1, due %2").arg(idAndKind(setup, head.caseNumber), clockText(head.due));
}

QString describeChoice(const DaySetup& setup, const Decision& decision)
{
    const EmergencyDemand& demand = setup.study.emergencies;
    const int urgency = decision.state.queue.front().urgency;
    const QString mean = minutesText(demand.meanOf(urgency));
    if (!setup.theatre.hasKinds())
        return Tr::tr("Which room, or wait? An emergency takes %1 on average.").arg(mean);
    QStringList sentences{Tr::tr("Which room, or wait? This kind takes %1 on average.").arg(mean)};
    if (const QString rooms = ownRoomsSentence(setup.study, urgency); !rooms.isEmpty())
        sentences += rooms;
    if (const double weight = setup.theatre.kind(urgency).weight; weight != setup.study.costs.emergency) {
        sentences += Tr::tr("A late minute costs %1, not the usual %2.")
                         .arg(shortNumberText(weight, 4), shortNumberText(setup.study.costs.emergency, 4));
    }
    return sentences.join(' ');
}

} // namespace opday
