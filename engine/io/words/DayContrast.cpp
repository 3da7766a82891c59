#include "engine/io/words/DayContrast.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Patients.h"

#include <cmath>

namespace opday
{
namespace
{

/// By the whole minutes that the figures above the charts show, so that the reader's own subtraction agrees.
QString changePhrase(double before, double after, const QString& less, const QString& more, const QString& same)
{
    const double change = std::round(after) - std::round(before);
    return change == 0 ? same : (change < 0 ? less : more).arg(minutesText(std::abs(change)));
}

QString targetsPhrase(int gained)
{
    if (gained == 0)
        return Tr::tr("as many start within target");
    return gained > 0 ? Tr::tr("%n more (starts|start) within target", nullptr, gained)
                      : Tr::tr("%n more (misses its|miss their) target", nullptr, -gained);
}

} // namespace

DayContrast contrastOf(const Day& dayOfA, const Snapshot& a, const Day& dayOfB, const Snapshot& b)
{
    const DayEmergencies first = emergenciesOf(dayOfA, a);
    const DayEmergencies second = emergenciesOf(dayOfB, b);
    const bool isOver = a.isOver();
    if (a.cases == b.cases) {
        return {isOver ? Tr::tr("On this day, A and B do the same.") : Tr::tr("So far, A and B have done the same."),
                first.sentence()};
    }
    const QString electives =
        changePhrase(a.cost.minutes.elective, b.cost.minutes.elective, Tr::tr("%1 less delay for electives"),
                     Tr::tr("%1 more delay for electives"), Tr::tr("the same delay for electives"));
    const QString overtime = changePhrase(a.cost.minutes.overtime, b.cost.minutes.overtime, Tr::tr("%1 less overtime"),
                                          Tr::tr("%1 more overtime"), Tr::tr("the same overtime"));
    DayContrast contrast;
    contrast.headline = (isOver ? Tr::tr("On this day, B means %1 and %2.") : Tr::tr("So far, B means %1 and %2."))
                            .arg(electives, overtime);
    if (first.count > 0 && second.count > 0) {
        const QString wait =
            changePhrase(first.meanWait(), second.meanWait(), Tr::tr("Emergencies wait %1 less on average"),
                         Tr::tr("Emergencies wait %1 longer on average"), Tr::tr("Emergencies wait just as long"));
        contrast.emergencies = Tr::tr("%1, and %2.").arg(wait, targetsPhrase(second.inTarget - first.inTarget));
        contrast.harms = second.inTarget < first.inTarget;
    }
    if (const int more = b.cost.changes.cancelled - a.cost.changes.cancelled; more != 0) {
        contrast.emergencies.prepend((more > 0 ? Tr::tr("It cancels %n more operation(s).", nullptr, more)
                                               : Tr::tr("It cancels %n operation(s) fewer.", nullptr, -more)) +
                                     ' ');
        contrast.harms |= more > 0;
    }
    return contrast;
}

} // namespace opday
