#include "engine/io/study/HoursText.h"

#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/model/PlanEdits.h"

#include <QDate>
#include <QLocale>

namespace opday
{

QString shortWeekdayText(int weekday)
{
    return QLocale().dayName(weekday + 1, QLocale::ShortFormat);
}

QString weekdayRangeText(Weekdays weekdays)
{
    const auto has = [weekdays](int day) { return day < 7 && (weekdays >> day & 1U) != 0; };
    QStringList parts;
    for (int first = 0; first < 7; ++first) {
        if (!has(first))
            continue;
        int last = first;
        while (has(last + 1))
            ++last;
        parts += shortWeekdayText(first);
        if (last > first + 1) {
            parts.last() += "–" + shortWeekdayText(last);
            first = last;
        }
    }
    return parts.join(", ");
}

QString planDateText(const std::string& date)
{
    return QLocale().toString(QDate::fromString(text(date), Qt::ISODate), Tr::tr("ddd d MMM yyyy", "a date format"));
}

bool hasOwnTimetable(const Room& room)
{
    return room.weekdays != kEveryWeekday || room.emergenciesOnly || !room.periods.empty();
}

QStringList staffedHoursPhrases(const Room& room)
{
    const auto phrase = [](const QString& when, bool emergenciesOnly) {
        return emergenciesOnly ? Tr::tr("%1, emergencies only").arg(when) : when;
    };
    const bool isDaily = room.weekdays == kEveryWeekday;
    QStringList phrases;
    if (room.closes || isDaily || room.emergenciesOnly)
        phrases += phrase(isDaily || !room.closes ? Tr::tr("Every day") : weekdayRangeText(room.weekdays),
                          room.emergenciesOnly);
    else
        phrases += Tr::tr("Every day, lists %1").arg(weekdayRangeText(room.weekdays));
    for (const StaffedPeriod& period : room.periods) {
        QString when = timeOfDayText(period.from) + "–" + timeOfDayText(period.to);
        if (period.weekdays != kEveryWeekday)
            when += ' ' + weekdayRangeText(period.weekdays);
        phrases += phrase(when, period.emergenciesOnly);
    }
    return phrases;
}

QStringList addEmptyDays(Study& study)
{
    const std::size_t before = study.otherDays.size();
    std::map<Weekdays, QStringList> rooms;
    for (const int room : addDatesWithoutList(study))
        rooms[study.rooms[room].weekdays] += roomName(study, room);
    QStringList sentences;
    if (const int added = static_cast<int>(study.otherDays.size() - before); added > 0)
        sentences += Tr::tr("%n date(s) without a list (is|are) played with emergencies alone.", nullptr, added);
    QStringList groups;
    for (const auto& [weekdays, names] : rooms)
        groups += QString("%1 (%2)").arg(weekdayRangeText(weekdays), names.join(", "));
    if (!groups.isEmpty())
        sentences +=
            Tr::tr("Rooms are staffed only on the weekdays on which they have lists: %1.").arg(groups.join("; "));
    return sentences;
}

} // namespace opday
