#include "engine/io/study/StudyFile.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/JsonText.h"
#include "engine/io/study/LessonKey.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyVersions.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace opday
{
namespace
{

/// Builds one object on top of the keys that were kept from the file.
class Members
{
public:
    explicit Members(const UnknownKeys& unknown)
        : m_object(QJsonDocument::fromJson(QByteArray::fromStdString(unknown)).object())
    {
    }

    template <typename T>
    Members& set(const char* key, const T& value)
    {
        m_object.insert(QLatin1String(key), toJson(value));
        return *this;
    }

    /// For an optional key, which is left out when it has its default.
    template <typename T>
    Members& setUnless(const char* key, const T& value, const T& omitted = {})
    {
        return value == omitted ? *this : set(key, value);
    }

    template <typename T, typename WriteItem>
    Members& list(const char* key, const std::vector<T>& items, const WriteItem& writeItem)
    {
        QJsonArray array;
        for (const T& item : items)
            array.append(writeItem(item));
        return set(key, array);
    }

    template <typename T, typename WriteItem>
    Members& listUnlessEmpty(const char* key, const std::vector<T>& items, const WriteItem& writeItem)
    {
        return items.empty() ? *this : list(key, items, writeItem);
    }

    [[nodiscard]] QJsonObject done() const { return m_object; }

private:
    static QJsonValue toJson(const QJsonValue& value) { return value; }
    static QJsonValue toJson(const std::string& value) { return text(value); }
    template <typename T>
    static QJsonValue toJson(const std::optional<T>& value)
    {
        return value ? QJsonValue(*value) : QJsonValue();
    }

    QJsonObject m_object;
};

QJsonObject writeCosts(const CostWeights& costs)
{
    return Members(costs.unknown)
        .set("elective", costs.elective)
        .set("emergency", costs.emergency)
        .set("overtime", costs.overtime)
        .done();
}

template <typename Hours>
Members withWeekdays(const Hours& hours)
{
    Members members(hours.unknown);
    QJsonArray days;
    for (std::size_t day = 0; day < kWeekdayKeys.size(); ++day) {
        if ((hours.weekdays >> day & 1U) != 0)
            days += text(std::string(kWeekdayKeys[day]));
    }
    if (hours.weekdays != kEveryWeekday)
        members.set("weekdays", days);
    return members.setUnless("emergencies_only", hours.emergenciesOnly);
}

QJsonObject writeStaffedPeriod(const StaffedPeriod& period)
{
    return withWeekdays(period).set("from", period.from).set("to", period.to).done();
}

QJsonObject writeRoom(const Room& room)
{
    return withWeekdays(room)
        .set("id", room.id)
        .set("opens", room.opens)
        .set("closes", room.closes)
        .setUnless("takes_emergencies", room.takesEmergencies, true)
        .setUnless("turnover", room.turnover)
        .setUnless("turnover_sd", room.turnoverSd)
        .setUnless("overtime_weight", room.overtimeWeight)
        .listUnlessEmpty("periods", room.periods, writeStaffedPeriod)
        .done();
}

QJsonObject writeSpecialty(const Specialty& item)
{
    return Members(item.unknown).set("name", item.name).set("mean", item.mean).set("sd", item.sd).done();
}

QJsonObject writeElective(const Elective& elective, const std::vector<Room>& rooms)
{
    return Members(elective.unknown)
        .set("id", elective.id)
        .set("room", rooms.at(elective.room).id)
        .set("specialty", elective.specialty)
        .setUnless("procedure", elective.procedure)
        .set("start", elective.start)
        .set("mean", elective.mean)
        .set("sd", elective.sd)
        .set("target", elective.target)
        .setUnless("weight", elective.weight)
        .setUnless("block", elective.block)
        .setUnless("pinned", elective.pinned)
        .setUnless("surgeon", elective.surgeon)
        .done();
}

QJsonObject writePeriod(const ArrivalPeriod& period)
{
    return Members(period.unknown).set("from", period.from).set("to", period.to).set("per_hour", period.perHour).done();
}

QJsonObject writeClass(const UrgencyClass& urgency, const std::vector<Room>& rooms)
{
    Members members(urgency.unknown);
    if (urgency.arrivals)
        members.list("arrivals", *urgency.arrivals, writePeriod);
    if (const std::optional<ClockHours>& hours = urgency.hours)
        members.set("hours", Members(hours->unknown).set("from", hours->from).set("to", hours->to).done());
    return members.set("name", urgency.name)
        .set("target", urgency.target)
        .set("share", urgency.share)
        .setUnless("never_hold", urgency.neverHold)
        .setUnless("mean", urgency.mean)
        .setUnless("sd", urgency.sd)
        .setUnless("weight", urgency.weight)
        .listUnlessEmpty("rooms", urgency.rooms, [&](int room) { return text(rooms.at(room).id); })
        .done();
}

QJsonObject writeDemand(const EmergencyDemand& demand, const std::vector<Room>& rooms)
{
    return Members(demand.unknown)
        .set("mean", demand.mean)
        .set("sd", demand.sd)
        .list("arrivals", demand.arrivals, writePeriod)
        .list("classes", demand.classes, [&](const UrgencyClass& urgency) { return writeClass(urgency, rooms); })
        .done();
}

QJsonObject writeRecordedEmergency(const RecordedEmergency& emergency)
{
    return Members(emergency.unknown)
        .set("id", emergency.id)
        .set("arrives", emergency.arrives)
        .set("target", emergency.target)
        .setUnless("duration", emergency.duration)
        .setUnless("class", emergency.urgency)
        .done();
}

QJsonObject writeRecorded(const RecordedDay& recorded)
{
    QJsonObject durations;
    for (const auto& [id, minutes] : recorded.durations)
        durations.insert(text(id), minutes);
    Members members(recorded.unknown);
    members.setUnless("durations", durations);
    if (recorded.emergencies)
        members.list("emergencies", *recorded.emergencies, writeRecordedEmergency);
    if (recorded.drawnFrom)
        members.set("seed", static_cast<qint64>(recorded.drawnFrom->seed)).set("day", recorded.drawnFrom->number);
    return members.done();
}

QJsonObject writeLive(const LiveDay& live, const std::vector<Room>& rooms)
{
    const auto roomId = [&](int room) { return text(rooms.at(room).id); };
    const auto writeCase = [&](const LiveCase& started) {
        return Members(started.unknown)
            .set("id", started.id)
            .set("room", roomId(started.room))
            .set("start", started.start)
            .set("end", started.end)
            .setUnless("expected_end", started.expectedEnd)
            .setUnless("estimated_at", started.estimatedAt)
            .done();
    };
    const auto writeEmergency = [&](const LiveEmergency& emergency) {
        return Members(emergency.unknown)
            .set("id", emergency.id)
            .set("arrives", emergency.arrives)
            .set("target", emergency.target)
            .setUnless("class", emergency.urgency)
            .setUnless("procedure", emergency.procedure)
            .setUnless("mean", emergency.mean)
            .listUnlessEmpty("rooms", emergency.rooms, roomId)
            .done();
    };
    const ClockChange& clock = live.clock;
    const QJsonObject change =
        Members(clock.unknown).set("at", clock.at).set("from", clock.from).set("to", clock.to).done();
    return Members(live.unknown)
        .set("now", live.now)
        .setUnless("date", live.date)
        .setUnless("clock_change", clock == ClockChange() ? QJsonObject() : change)
        .list("cases", live.cases, writeCase)
        .list("emergencies", live.emergencies, writeEmergency)
        .listUnlessEmpty("cancelled", live.cancelled, text)
        .done();
}

QJsonObject writeMoney(const Money& money)
{
    return Members(money.unknown)
        .set("currency", money.currency)
        .set("staffed_hour", money.staffedHour)
        .set("overtime_hour", money.overtimeHour)
        .set("cancellation", money.cancellation)
        .setUnless("night_hour", money.nightHour)
        .setUnless("days_a_year", money.daysAYear)
        .done();
}

void writeHospitalRules(const Study& study, Members& members)
{
    if (const std::optional<FirstStart>& first = study.firstStart)
        members.set("first_start", Members(first->unknown).set("mean", first->mean).set("sd", first->sd).done());
    if (const std::optional<Cancellations>& rule = study.cancellations)
        members.set("cancellations",
                    Members(rule->unknown).set("overrun", rule->overrun).set("cost", rule->cost).done());
    if (const std::optional<Moves>& rule = study.moves) {
        const std::string by(kMoveKeys.at(static_cast<std::size_t>(rule->by)));
        members.set("moves", Members(rule->unknown).set("by", by).set("cost", rule->cost).done());
    }
    if (study.money)
        members.set("money", writeMoney(*study.money));
    const auto writeDay = [&](const DatedPlan& plan) {
        return Members(plan.unknown)
            .set("date", plan.date)
            .list("electives", plan.electives(), [&](const Elective& item) { return writeElective(item, study.rooms); })
            .done();
    };
    members.setUnless("carry_over", study.carryOver)
        .setUnless("date", study.date)
        .listUnlessEmpty("other_days", study.otherDays, writeDay);
}

QJsonObject writeStudy(const Study& study, int version)
{
    Members members(study.unknown);
    members.set("format", std::string(kStudyFormat))
        .set("version", version)
        .setUnless("title", study.title)
        .set("costs", writeCosts(study.costs))
        .setUnless("turnover", study.turnover)
        .setUnless("turnover_sd", study.turnoverSd)
        .list("rooms", study.rooms, writeRoom)
        .list("electives", study.electives, [&](const Elective& item) { return writeElective(item, study.rooms); })
        .set("emergencies", writeDemand(study.emergencies, study.rooms))
        .listUnlessEmpty("notes", study.notes, text)
        .listUnlessEmpty("specialties", study.specialties, writeSpecialty);
    writeHospitalRules(study, members);
    if (study.live)
        members.set("live", writeLive(*study.live, study.rooms));
    if (study.recorded)
        members.set("recorded", writeRecorded(*study.recorded));
    return withLesson(members.done(), study);
}

} // namespace

QByteArray studyText(const Study& study)
{
    static const QStringList keyOrder =
        QString(
            "format version title notes time now date id name room specialty procedure surgeon opens closes from to "
            "start end "
            "arrives mean sd target costs elective emergency overtime turnover turnover_sd first_start "
            "carry_over cancellations moves currency money rooms "
            "specialties electives seed day durations cases emergencies arrivals classes recorded live lesson policies "
            "stops moral "
            "other_days")
            .split(' ');
    const int version = versionNeeded(study);
    return readableJson(version == 1 ? writeStudy(study, version) : writeStudy(withLaterKeysSetAside(study), version),
                        keyOrder);
}

std::optional<Diagnostic> saveStudy(const Study& study, const QString& path)
{
    if (Diagnostics errors = checkStudy(study); !errors.empty()) {
        errors.front().file = path;
        return errors.front();
    }
    const QByteArray contents = studyText(study);
    // It could not be opened again.
    if (contents.size() > qsizetype{kLargestStudyMegabytes} * 1024 * 1024)
        return Diagnostic{.file = path,
                          .cause = Tr::tr("The file is larger than the limit of %1 MB.").arg(kLargestStudyMegabytes)};
    return writeFile(path, contents);
}

} // namespace opday
