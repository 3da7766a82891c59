#include "engine/io/words/Disruptions.h"

#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Narration.h"
#include "engine/simulation/Projection.h"

#include <QStringList>

#include <algorithm>

namespace opday
{
namespace
{

/// The number of the case that has started last in the room, or -1.
int latestCaseIn(const Snapshot& snapshot, int room)
{
    int latest = -1;
    for (int number = 0; number < std::ssize(snapshot.cases); ++number) {
        const CaseStatus& status = snapshot.cases[number];
        if (status.room == room && status.hasStarted() && (latest < 0 || status.start > snapshot.cases[latest].start))
            latest = number;
    }
    return latest;
}

QString explainCancellation(const DaySetup& setup, const Event& event)
{
    const QString id = text(setup.idOf(event.caseNumber));
    const Theatre::Room& room = setup.theatre.rooms()[event.room];
    const Theatre::Elective& elective = setup.theatre.elective(event.caseNumber);
    if (!wouldOverrun(room, elective, event.time))
        return Tr::tr("%1 is cancelled: the day has ended before it could start.").arg(id);
    return Tr::tr("%1 is cancelled: it would run until about %2, past the limit of %3 in %4.")
        .arg(id, clockText(event.time + elective.duration.mean()), clockText(room.cancelsAfter),
             roomName(setup.study, event.room));
}

QString explainMove(const DaySetup& setup, const Snapshot& snapshot, const Event& event)
{
    const int blocker = latestCaseIn(snapshot, event.room);
    const double freeAt = snapshot.cases[blocker].end + snapshot.turnoverAfter(setup.theatre, blocker);
    return (setup.theatre.moves()->by == Moves::By::OwnSurgeon
                ? Tr::tr("%1 moves to %2 with its surgeon: that room is free, and %3 is taken by %4 until about %5.")
                : Tr::tr("%1 moves to the team in %2: that room is free, and %3 is taken by %4 until about %5."))
        .arg(text(setup.idOf(event.caseNumber)), roomName(setup.study, snapshot.cases[event.caseNumber].room),
             roomName(setup.study, event.room), text(setup.idOf(blocker)), clockText(freeAt));
}

QString explainSurgeonWait(const DaySetup& setup, const Snapshot& snapshot, const Event& event)
{
    const QString id = text(setup.idOf(event.caseNumber));
    const QString room = roomName(setup.study, event.room);
    const auto wait = std::find_if(snapshot.surgeonWaits.rbegin(), snapshot.surgeonWaits.rend(),
                                   [&](const SurgeonWait& each) { return each.caseNumber == event.caseNumber; });
    if (wait == snapshot.surgeonWaits.rend() || wait->surgeonIn < 0)
        return describeEvent(setup, event) + '.';
    return Tr::tr("%1 is free, but %2 cannot start: its surgeon is operating in %3 until about %4.")
        .arg(room, id, roomName(setup.study, wait->surgeonIn),
             clockText(snapshot.cases[latestCaseIn(snapshot, wait->surgeonIn)].end));
}

} // namespace

bool isDisruption(const Event& event)
{
    return event.kind == Event::Kind::Cancel || event.kind == Event::Kind::Move ||
           event.kind == Event::Kind::AwaitsSurgeon;
}

QString disruptionName(const Event& event)
{
    return event.kind == Event::Kind::Cancel ? Tr::tr("Case cancelled")
           : event.kind == Event::Kind::Move ? Tr::tr("Case moved")
                                             : Tr::tr("Waits for its surgeon");
}

QString changesText(const ListChanges& changes)
{
    QStringList counts;
    if (changes.cancelled > 0)
        counts += Tr::tr("%n cancelled", nullptr, changes.cancelled);
    if (changes.moved > 0)
        counts += Tr::tr("%n moved", nullptr, changes.moved);
    return counts.join(", ");
}

QString explainDisruption(const DayRun& run, const Event& event)
{
    // Nobody has recorded the reasons of a real day.
    if (run.isActual)
        return describeEvent(*run.setup, event) + '.';
    if (event.kind == Event::Kind::Cancel)
        return explainCancellation(*run.setup, event);
    const Snapshot snapshot = snapshotAt(run, event.time);
    return event.kind == Event::Kind::Move ? explainMove(*run.setup, snapshot, event)
                                           : explainSurgeonWait(*run.setup, snapshot, event);
}

} // namespace opday
