#include "ui/screens/plan/PlanTables.h"

#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/ClassText.h"
#include "engine/io/study/HoursText.h"
#include "engine/model/Calendar.h"
#include "ui/screens/plan/ArrivalCurve.h"

#include <algorithm>
#include <memory>
#include <numeric>

namespace opday
{
namespace
{

using Kind = StudyColumn::Kind;

template <typename T>
void assign(T& target, const QVariant& value)
{
    if constexpr (std::is_same_v<T, std::string>)
        target = value.toString().toStdString();
    else if constexpr (std::is_same_v<T, std::optional<double>>)
        target = value.isValid() ? T(value.toDouble()) : std::nullopt;
    else
        target = value.value<T>();
}

template <typename Item>
auto& listOf(auto& study)
{
    if constexpr (std::is_same_v<Item, Elective>)
        return study.electives;
    else if constexpr (std::is_same_v<Item, Room>)
        return study.rooms;
    else
        return study.emergencies.classes;
}

/// Completes a column so that it shows a member and, unless it has its own `set`, edits it.
template <typename Item, typename T>
StudyColumn bound(T Item::*member, StudyColumn column)
{
    column.get = [member](const Study& study, int item) { return cellValue(listOf<Item>(study)[item].*member); };
    if (!column.set)
        column.set = [member](Study& study, int item, const QVariant& value) {
            assign(listOf<Item>(study)[item].*member, value);
        };
    return column;
}

std::vector<int> indices(std::size_t count)
{
    std::vector<int> all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

QStringList specialtyNames(const Study& study)
{
    QStringList names;
    for (const Specialty& specialty : allSpecialties(study))
        names += text(specialty.name);
    return names;
}

QStringList surgeonNames(const Study& study)
{
    QStringList names;
    for (const Elective& elective : study.electives)
        names += text(elective.surgeon);
    names.removeDuplicates();
    names.sort(Qt::CaseInsensitive);
    return names;
}

bool namesAnySurgeon(const Study& study)
{
    const auto names = [](const std::vector<Elective>& electives) {
        return std::ranges::any_of(electives, [](const Elective& elective) { return !elective.surgeon.empty(); });
    };
    return names(study.electives) || std::ranges::any_of(study.otherDays, names, &DatedPlan::electives);
}

QString noHoursText(const Study& study)
{
    return study.date.empty() ? Tr::tr("The room has no hours for lists")
                              : Tr::tr("The room has no hours for lists on this weekday");
}

void setRoomOf(Study& study, int item, const QVariant& value)
{
    const int room = static_cast<int>(roomNames(study).indexOf(value.toString()));
    if (room >= 0)
        moveElective(study, item, room, study.electives[item].start);
}

/// A case that had its specialty's usual duration gets that of the new one.
void setSpecialtyOf(Study& study, int item, const QVariant& value)
{
    Elective& elective = study.electives[item];
    const auto before = std::ranges::find(study.specialties, elective.specialty, &Specialty::name);
    assign(elective.specialty, value);
    const auto after = std::ranges::find(study.specialties, elective.specialty, &Specialty::name);
    if (after != study.specialties.end() && before != study.specialties.end() && before->mean == elective.mean) {
        elective.mean = after->mean;
        elective.sd = after->sd;
    }
}

QString meanHelp()
{
    return Tr::tr("How long it takes on average, from entering the room to leaving it.");
}

QString sdHelp()
{
    return Tr::tr("The standard deviation: how far the duration usually strays from the mean. 0 is a fixed duration.");
}

struct RoomBooking {
    int cases = 0;
    double minutes = 0;
    double afterClosing = 0;
    bool hasNoHours = false;
};

std::vector<RoomBooking> bookingsByRoom(const Study& study)
{
    std::vector<RoomBooking> bookings(study.rooms.size());
    const std::vector<BookingFaults> faults = bookingFaults(study);
    for (std::size_t index = 0; const Elective& elective : study.electives) {
        RoomBooking& booking = bookings[elective.room];
        booking.minutes += elective.mean + (booking.cases++ > 0 ? study.turnoverOf(elective.room) : 0);
        booking.hasNoHours = faults[index].hasNoHours;
        booking.afterClosing = std::max(booking.afterClosing, faults[index++].afterClosing);
    }
    return bookings;
}

/// On the plan's date, or else on the shortest weekday that has any.
double minutesForLists(const Study& study, const Room& room)
{
    double least = kNever;
    for (int weekday = 0; weekday < 7; ++weekday) {
        double minutes = 0;
        for (const TimeSpan& span : listHoursOn(room, weekday))
            minutes += span.to - span.from;
        if (minutes > 0 && (study.date.empty() || weekday == weekdayOn(study, ownDayNumber(study))))
            least = std::min(least, minutes);
    }
    return least;
}

QString describeBooking(const Study& study, const Room& room, const RoomBooking& booking)
{
    if (booking.hasNoHours)
        return noHoursText(study);
    if (const double excess = booking.minutes - minutesForLists(study, room); excess >= 0.5)
        return Tr::tr("Overbooked by %1").arg(minutesText(excess));
    return booking.afterClosing > 0 ? Tr::tr("Ends %1 after closing").arg(minutesText(booking.afterClosing))
                                    : QString("");
}

} // namespace

QString describeFaults(const Study& study, const BookingFaults& faults)
{
    QStringList parts;
    if (faults.overlap > 0) {
        const Elective& other = study.electives[faults.overlapped];
        const QString form = study.turnoverOf(other.room) > 0 ? Tr::tr("Overlaps %1 and its turnover by %2")
                                                              : Tr::tr("Overlaps %1 by %2");
        parts += form.arg(text(other.id), minutesText(faults.overlap));
    }
    if (faults.surgeonOverlap > 0) {
        const Elective& other = study.electives[faults.surgeonsOther];
        parts += Tr::tr("%1 is also in %2 for %3")
                     .arg(text(other.surgeon), roomName(study, other.room), minutesText(faults.surgeonOverlap));
    }
    if (faults.hasNoHours)
        parts += noHoursText(study);
    if (faults.beforeOpening > 0)
        parts += Tr::tr("Starts %1 before opening").arg(minutesText(faults.beforeOpening));
    if (faults.afterClosing > 0)
        parts += Tr::tr("Ends %1 after closing").arg(minutesText(faults.afterClosing));
    return parts.join(" · ");
}

StudyTableModel* makeCasesModel(Workspace& workspace, const bool& asksForSurgeons)
{
    const auto faults = std::make_shared<std::vector<BookingFaults>>();
    const auto items = [faults](const Study& study) {
        *faults = bookingFaults(study);
        std::vector<int> all;
        for (const std::vector<int>& list : study.roomLists())
            all.insert(all.end(), list.begin(), list.end());
        return all;
    };
    return new StudyTableModel(
        workspace, items,
        {bound(&Elective::id,
               {.name = Tr::tr("Case"),
                .set = [](Study& study, int item,
                          const QVariant& value) { renameElective(study, item, value.toString().toStdString()); },
                .width = 6}),
         {.name = Tr::tr("Room"),
          .kind = Kind::Choice,
          .get = [](const Study& study, int item) { return text(study.rooms[study.electives[item].room].id); },
          .set = setRoomOf,
          .choices = roomNames,
          .width = 8},
         bound(&Elective::start,
               {.name = Tr::tr("Start"),
                .help = Tr::tr("The planned start. It sets the order, and a case never starts earlier."),
                .kind = Kind::Clock,
                .width = 8}),
         {.name = Tr::tr("End"),
          .help = Tr::tr("The planned start plus the mean."),
          .kind = Kind::Clock,
          .get = [](const Study& study, int item) { return study.electives[item].start + study.electives[item].mean; },
          .width = 8},
         bound(&Elective::procedure, {.name = Tr::tr("Procedure"), .width = 24}),
         bound(&Elective::specialty, {.name = Tr::tr("Specialty"),
                                      .kind = Kind::OpenChoice,
                                      .set = setSpecialtyOf,
                                      .choices = specialtyNames,
                                      .width = 16}),
         bound(
             &Elective::surgeon,
             {.name = Tr::tr("Surgeon"),
              .help = Tr::tr("A case does not start while its surgeon is in another. Initials or a code will do."),
              .kind = Kind::OpenChoice,
              .choices = surgeonNames,
              .width = 7,
              .isShown = [&asksForSurgeons](const Study& study) { return asksForSurgeons || namesAnySurgeon(study); }}),
         bound(&Elective::mean, {.name = Tr::tr("Mean (min)"), .help = meanHelp(), .kind = Kind::Minutes}),
         bound(&Elective::sd, {.name = Tr::tr("SD (min)"), .help = sdHelp(), .kind = Kind::Minutes}),
         bound(&Elective::target,
               {.name = Tr::tr("Target (min)"),
                .help = Tr::tr("How long after its planned start it may begin without counting as late."),
                .kind = Kind::Minutes}),
         bound(&Elective::weight,
               {.name = Tr::tr("Cost if late"),
                .help = Tr::tr("What a late minute of this case costs. Empty is the study's usual cost."),
                .kind = Kind::Number,
                .whenEmpty = Tr::tr("usual")}),
         bound(&Elective::pinned, {.name = Tr::tr("Pinned"),
                                   .help = Tr::tr("Improve plan leaves its start as it is."),
                                   .kind = Kind::Check,
                                   .width = 4}),
         {.name = Tr::tr("Needs attention"),
          .kind = Kind::Flag,
          .get = [faults](const Study& study, int item) { return describeFaults(study, faults->at(item)); }}},
        StudyTableModel::Edits::CasesOfDate);
}

StudyTableModel* makeRoomsModel(Workspace& workspace)
{
    const auto bookings = std::make_shared<std::vector<RoomBooking>>();
    const auto items = [bookings](const Study& study) {
        *bookings = bookingsByRoom(study);
        return indices(study.rooms.size());
    };
    const auto setNightDuty = [](Study& study, int item, const QVariant& isOn) {
        const double opens = study.rooms[item].opens;
        const double usual = study.usualClosing() > opens ? study.usualClosing() : opens + 480;
        study.rooms[item].closes = isOn.toBool() ? std::nullopt : std::optional(usual);
    };
    const auto setTurnover = [](Study& study, int item, const QVariant& minutes) {
        assign(study.rooms[item].turnover, minutes);
        dropIdleSpreads(study);
    };
    const auto mayHaveOwnSpread = [](const Study& study) {
        return study.turnoverSd > 0 ||
               std::ranges::any_of(study.rooms, [](const Room& room) { return room.turnover > 0 || room.turnoverSd; });
    };
    return new StudyTableModel(
        workspace, items,
        {bound(&Room::id, {.name = Tr::tr("Room"), .width = 16}),
         bound(&Room::opens, {.name = Tr::tr("Opens"), .kind = Kind::Clock, .width = 8}),
         bound(&Room::closes, {.name = Tr::tr("Closes"),
                               .help = Tr::tr("No emergency starts after this, and all work after it is overtime."),
                               .kind = Kind::Clock,
                               .whenEmpty = Tr::tr("never"),
                               .width = 8}),
         {.name = Tr::tr("Staffed"),
          .help = Tr::tr("Its weekdays and further hours. Double-click to change them."),
          .get = [](const Study& study, int item) { return staffedHoursPhrases(study.rooms[item]).join(" · "); },
          .width = 26,
          .isShown = [](const Study& study) { return std::ranges::any_of(study.rooms, hasOwnTimetable); }},
         {.name = Tr::tr("Night duty"),
          .help = Tr::tr("The room never closes. Unless days run into each other, one that takes emergencies must be "
                         "on night duty."),
          .kind = Kind::Check,
          .get = [](const Study& study, int item) { return !study.rooms[item].closes; },
          .set = setNightDuty},
         bound(&Room::takesEmergencies,
               {.name = Tr::tr("Takes emergencies"),
                .help = Tr::tr("A room that takes emergencies and has no cases is a dedicated emergency room."),
                .kind = Kind::Check,
                .set = [](Study& study, int item,
                          const QVariant& isOn) { setTakesEmergencies(study, item, isOn.toBool()); }}),
         bound(&Room::turnover,
               {.name = Tr::tr("Turnover (min)"),
                .help = Tr::tr("How long this room stays blocked after each case. Empty is the usual turnover."),
                .kind = Kind::Minutes,
                .set = setTurnover,
                .whenEmpty = Tr::tr("usual")}),
         bound(&Room::turnoverSd,
               {.name = Tr::tr("SD (min)"),
                .help = Tr::tr("How far this room's turnover usually strays from its mean. Empty is the usual SD."),
                .kind = Kind::Minutes,
                .whenEmpty = Tr::tr("usual"),
                .isShown = mayHaveOwnSpread}),
         bound(&Room::overtimeWeight,
               {.name = Tr::tr("Cost of overtime"),
                .help = Tr::tr("What a minute of overtime costs in this room. Empty is the study's usual cost."),
                .kind = Kind::Number,
                .whenEmpty = Tr::tr("usual")}),
         {.name = Tr::tr("Cases"),
          .kind = Kind::Number,
          .get = [bookings](const Study&, int item) { return bookings->at(item).cases; }},
         {.name = Tr::tr("Booked"),
          .help = Tr::tr("The cases' mean durations, and the turnover between them."),
          .get = [bookings](const Study&, int item) { return minutesText(bookings->at(item).minutes); },
          .width = 11},
         {.name = Tr::tr("Needs attention"), .kind = Kind::Flag, .get = [bookings](const Study& study, int item) {
              return describeBooking(study, study.rooms[item], bookings->at(item));
          }}});
}

StudyTableModel* makeSpecialtiesModel(Workspace& workspace)
{
    const auto all = std::make_shared<std::vector<Specialty>>();
    const auto counts = std::make_shared<std::map<std::string, int>>();
    const auto items = [all, counts](const Study& study) {
        *all = allSpecialties(study);
        counts->clear();
        for (const Elective& elective : study.electives)
            ++(*counts)[elective.specialty];
        for (const DatedPlan& plan : study.otherDays) {
            for (const Elective& elective : plan.electives())
                ++(*counts)[elective.specialty];
        }
        return indices(all->size());
    };
    const auto column = [all](auto member, StudyColumn result) {
        result.get = [all, member](const Study&, int item) { return cellValue(all->at(item).*member); };
        result.set = [all, member](Study& study, int item, const QVariant& value) {
            Specialty changed = all->at(item);
            assign(changed.*member, value);
            changeSpecialty(study, all->at(item), changed);
        };
        return result;
    };
    return new StudyTableModel(
        workspace, items,
        {column(&Specialty::name, {.name = Tr::tr("Specialty"), .width = 28}),
         column(&Specialty::mean, {.name = Tr::tr("Usual mean (min)"), .help = meanHelp(), .kind = Kind::Minutes}),
         column(&Specialty::sd, {.name = Tr::tr("Usual SD (min)"), .help = sdHelp(), .kind = Kind::Minutes}),
         {.name = Tr::tr("Cases"), .kind = Kind::Number, .get = [all, counts](const Study&, int item) {
              return (*counts)[all->at(item).name];
          }}});
}

StudyTableModel* makeUrgenciesModel(Workspace& workspace)
{
    const auto hasOwnCurve = [](const Study& study, int item) {
        return study.emergencies.classes[item].arrivals.has_value();
    };
    const auto getShare = [hasOwnCurve](const Study& study, int item) {
        return hasOwnCurve(study, item) ? QVariant() : QVariant(study.emergencies.classes[item].share);
    };
    const auto setShare = [](Study& study, int item, const QVariant& share) {
        keepingTheLoad(study.emergencies, [&] { study.emergencies.classes[item].share = share.toDouble(); });
    };
    return new StudyTableModel(
        workspace, [](const Study& study) { return indices(study.emergencies.classes.size()); },
        {bound(&UrgencyClass::name,
               {.name = Tr::tr("Urgency class"),
                .set = [](Study& study, int item,
                          const QVariant& value) { renameUrgency(study, item, value.toString().toStdString()); },
                .width = 14}),
         bound(&UrgencyClass::target,
               {.name = Tr::tr("Target (min)"),
                .help = Tr::tr("How long after its arrival it may start without counting as late."),
                .kind = Kind::Minutes,
                .set = [](Study& study, int item,
                          const QVariant& value) { changeTarget(study, item, value.toDouble()); }}),
         {.name = Tr::tr("Share"),
          .help = Tr::tr("How common it is, relative to the other classes."),
          .kind = Kind::Number,
          .get = getShare,
          .set = setShare,
          .width = 5,
          .isFixed = hasOwnCurve},
         bound(&UrgencyClass::neverHold,
               {.name = Tr::tr("Never hold"),
                .help = Tr::tr("It goes ahead of the queue and takes the first free room, whatever that costs."),
                .kind = Kind::Check}),
         {.name = Tr::tr("Details"),
          .get = [](const Study& study, int item) { return ownRulesOf(study, item).join(" · "); },
          .isShown = [](const Study& study) { return std::ranges::any_of(study.emergencies.classes, hasOwnRules); }}});
}

} // namespace opday
