#include "engine/io/study/StudyFile.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/JsonFields.h"
#include "engine/io/study/JsonText.h"
#include "engine/io/study/LessonKey.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyVersions.h"

#include <QFileInfo>

#include <algorithm>

namespace opday
{
namespace
{

/// Returns the version.
int readHeader(JsonFields& fields)
{
    std::string format;
    fields.optional("format", format);
    if (format != kStudyFormat) {
        fields.fail("format", Tr::tr("This is not an OpDay study, which says \"format\": \"%1\".").arg(kStudyFormat));
        return 0;
    }
    int version = kStudyVersion;
    fields.required("version", version);
    if (version > kStudyVersion) {
        fields.fail("version",
                    Tr::tr("The study has format version %1, and OpDay %2 reads versions up to %3.")
                        .arg(version)
                        .arg(OPDAY_VERSION)
                        .arg(kStudyVersion),
                    Tr::tr("Open it with a newer OpDay."));
    } else if (version < 1) {
        fields.fail("version", Tr::tr("There is no format version %1.").arg(version));
    }
    return version;
}

void readCosts(JsonFields fields, CostWeights& costs)
{
    fields.required("elective", costs.elective);
    fields.required("emergency", costs.emergency);
    fields.required("overtime", costs.overtime);
    costs.unknown = fields.rest();
}

void readWeekdays(JsonFields& fields, Weekdays& weekdays)
{
    if (!fields.has("weekdays"))
        return;
    std::vector<std::string> names;
    fields.optional("weekdays", names);
    weekdays = 0;
    for (const std::string& name : names) {
        if (const auto day = std::ranges::find(kWeekdayKeys, name); day != kWeekdayKeys.end())
            weekdays |= 1U << (day - kWeekdayKeys.begin());
        else
            fields.fail("weekdays",
                        Tr::tr("“%1” is not one of %2.").arg(text(name), "mon, tue, wed, thu, fri, sat, sun"));
    }
}

void readStaffedPeriod(JsonFields& fields, StaffedPeriod& period)
{
    fields.required("from", period.from);
    fields.required("to", period.to);
    readWeekdays(fields, period.weekdays);
    fields.optional("emergencies_only", period.emergenciesOnly);
}

void readRoom(JsonFields& fields, Room& room, int version)
{
    fields.required("id", room.id);
    fields.required("opens", room.opens);
    fields.required("closes", room.closes);
    fields.optional("takes_emergencies", room.takesEmergencies);
    fields.optional("turnover", room.turnover);
    fields.optional("overtime_weight", room.overtimeWeight);
    if (version < 2)
        return;
    fields.optional("turnover_sd", room.turnoverSd);
    readWeekdays(fields, room.weekdays);
    fields.optional("emergencies_only", room.emergenciesOnly);
    fields.optionalList("periods", room.periods, readStaffedPeriod);
}

void readSpecialty(JsonFields& fields, Specialty& specialty)
{
    fields.required("name", specialty.name);
    fields.required("mean", specialty.mean);
    fields.required("sd", specialty.sd);
}

int findRoom(JsonFields& fields, const QString& key, const std::string& id, const std::vector<Room>& rooms)
{
    const auto room = std::ranges::find(rooms, id, &Room::id);
    if (room == rooms.end() && !id.empty())
        fields.fail(key, Tr::tr("There is no room “%1”.").arg(text(id)));
    return static_cast<int>(room - rooms.begin());
}

int readRoomOf(JsonFields& fields, const std::vector<Room>& rooms)
{
    std::string id;
    fields.required("room", id);
    return findRoom(fields, "room", id, rooms);
}

std::vector<int> readRoomList(JsonFields& fields, const std::vector<Room>& rooms)
{
    std::vector<std::string> ids;
    fields.optional("rooms", ids);
    std::vector<int> found;
    found.reserve(ids.size());
    for (const std::string& id : ids)
        found.push_back(findRoom(fields, "rooms", id, rooms));
    return found;
}

void readElective(JsonFields& fields, Elective& elective, const std::vector<Room>& rooms, int version)
{
    fields.required("id", elective.id);
    elective.room = readRoomOf(fields, rooms);
    fields.optional("specialty", elective.specialty);
    fields.optional("procedure", elective.procedure);
    fields.required("start", elective.start);
    fields.required("mean", elective.mean);
    fields.required("sd", elective.sd);
    fields.required("target", elective.target);
    fields.optional("weight", elective.weight);
    fields.optional("block", elective.block);
    fields.optional("pinned", elective.pinned);
    if (version >= 2)
        fields.optional("surgeon", elective.surgeon);
}

void readPeriod(JsonFields& fields, ArrivalPeriod& period)
{
    fields.required("from", period.from);
    fields.required("to", period.to);
    fields.required("per_hour", period.perHour);
}

void readKind(JsonFields& fields, UrgencyClass& urgency, const std::vector<Room>& rooms)
{
    fields.optional("mean", urgency.mean);
    fields.optional("sd", urgency.sd);
    fields.optional("weight", urgency.weight);
    urgency.rooms = readRoomList(fields, rooms);
    if (fields.isEmptyList("rooms")) {
        fields.fail("rooms", Tr::tr("The list is empty, so no room could take “%1”.").arg(text(urgency.name)),
                    Tr::tr("Leave the key out to allow every room that takes emergencies."));
    }
    for (const int room : urgency.rooms) {
        if (room < std::ssize(rooms) && !rooms[room].takesEmergencies) {
            fields.warn("rooms", Tr::tr("%1 takes no emergencies, so it will not take “%2” either.")
                                     .arg(text(rooms[room].id), text(urgency.name)));
        }
    }
    if (fields.has("arrivals"))
        fields.list("arrivals", urgency.arrivals.emplace(), readPeriod);
    if (fields.has("hours")) {
        JsonFields times = fields.object("hours");
        ClockHours& hours = urgency.hours.emplace();
        times.required("from", hours.from);
        times.required("to", hours.to);
        hours.unknown = times.rest();
    }
}

void readDemand(JsonFields demandFields, EmergencyDemand& demand, const std::vector<Room>& rooms, int version)
{
    demandFields.required("mean", demand.mean);
    demandFields.required("sd", demand.sd);
    demandFields.list("arrivals", demand.arrivals, readPeriod);
    demandFields.list("classes", demand.classes, [&](JsonFields& fields, UrgencyClass& urgency) {
        fields.required("name", urgency.name);
        fields.required("target", urgency.target);
        fields.required("share", urgency.share);
        fields.optional("never_hold", urgency.neverHold);
        if (version >= 2)
            readKind(fields, urgency, rooms);
    });
    demand.unknown = demandFields.rest();
}

void readRecordedEmergency(JsonFields& fields, RecordedEmergency& emergency)
{
    fields.required("id", emergency.id);
    fields.required("arrives", emergency.arrives);
    fields.required("target", emergency.target);
    fields.optional("duration", emergency.duration);
    fields.optional("class", emergency.urgency);
}

void readRecorded(JsonFields fields, RecordedDay& recorded)
{
    if (fields.has("durations")) {
        JsonFields durations = fields.object("durations");
        for (const QString& id : durations.keys())
            durations.required(id, recorded.durations[id.toStdString()]);
    }
    if (fields.has("emergencies"))
        fields.list("emergencies", recorded.emergencies.emplace(), readRecordedEmergency);
    if (fields.has("seed") || fields.has("day")) {
        recorded.drawnFrom.emplace();
        fields.optional("seed", recorded.drawnFrom->seed);
        fields.optional("day", recorded.drawnFrom->number);
    }
    recorded.unknown = fields.rest();
}

void readLive(JsonFields liveFields, LiveDay& live, const std::vector<Room>& rooms)
{
    liveFields.required("now", live.now);
    liveFields.optional("date", live.date);
    if (liveFields.has("clock_change")) {
        JsonFields fields = liveFields.object("clock_change");
        fields.required("at", live.clock.at);
        fields.required("from", live.clock.from);
        fields.required("to", live.clock.to);
        live.clock.unknown = fields.rest();
    }
    liveFields.optionalList("cases", live.cases, [&](JsonFields& fields, LiveCase& started) {
        fields.required("id", started.id);
        started.room = readRoomOf(fields, rooms);
        fields.required("start", started.start);
        fields.optional("end", started.end);
        fields.optional("expected_end", started.expectedEnd);
        fields.optional("estimated_at", started.estimatedAt);
    });
    liveFields.optionalList("emergencies", live.emergencies, [&](JsonFields& fields, LiveEmergency& emergency) {
        fields.required("id", emergency.id);
        fields.required("arrives", emergency.arrives);
        fields.required("target", emergency.target);
        fields.optional("class", emergency.urgency);
        // The first release kept this key unread, whatever it held.
        if (fields.isText("procedure"))
            fields.optional("procedure", emergency.procedure);
        fields.optional("mean", emergency.mean);
        emergency.rooms = readRoomList(fields, rooms);
    });
    liveFields.optional("cancelled", live.cancelled);
    live.unknown = liveFields.rest();
}

void readMoves(JsonFields fields, Moves& moves)
{
    std::string by(kMoveKeys.front());
    fields.optional("by", by);
    if (const auto known = std::ranges::find(kMoveKeys, by); known != kMoveKeys.end())
        moves.by = static_cast<Moves::By>(known - kMoveKeys.begin());
    else
        fields.fail("by", Tr::tr("“%1” is not one of %2.").arg(text(by), "own-surgeon, specialty"));
    fields.required("cost", moves.cost);
    moves.unknown = fields.rest();
}

void readMoney(JsonFields fields, Money& money)
{
    fields.required("currency", money.currency);
    fields.required("staffed_hour", money.staffedHour);
    fields.required("overtime_hour", money.overtimeHour);
    fields.optional("cancellation", money.cancellation);
    fields.optional("night_hour", money.nightHour);
    fields.optional("days_a_year", money.daysAYear);
    money.unknown = fields.rest();
}

void readOtherDays(JsonFields& fields, Study& study)
{
    fields.optionalList("other_days", study.otherDays, [&](JsonFields& day, DatedPlan& plan) {
        day.required("date", plan.date);
        std::vector<Elective> electives;
        day.list("electives", electives, [&](JsonFields& item, Elective& elective) {
            readElective(item, elective, study.rooms, kStudyVersion);
        });
        plan.setElectives(std::move(electives));
    });
}

void readHospitalRules(JsonFields& fields, Study& study)
{
    fields.optional("turnover_sd", study.turnoverSd);
    if (fields.has("first_start")) {
        JsonFields delay = fields.object("first_start");
        FirstStart& first = study.firstStart.emplace();
        delay.required("mean", first.mean);
        delay.required("sd", first.sd);
        first.unknown = delay.rest();
    }
    if (fields.has("cancellations")) {
        JsonFields rule = fields.object("cancellations");
        Cancellations& cancellations = study.cancellations.emplace();
        rule.required("overrun", cancellations.overrun);
        rule.required("cost", cancellations.cost);
        cancellations.unknown = rule.rest();
    }
    if (fields.has("moves"))
        readMoves(fields.object("moves"), study.moves.emplace());
    if (fields.has("money"))
        readMoney(fields.object("money"), study.money.emplace());
    fields.optional("carry_over", study.carryOver);
    fields.optional("date", study.date);
}

void readBody(JsonFields& fields, Study& study, int version)
{
    fields.optional("title", study.title);
    fields.optional("notes", study.notes);
    readCosts(fields.object("costs"), study.costs);
    fields.optional("turnover", study.turnover);
    if (version >= 2)
        readHospitalRules(fields, study);
    fields.list("rooms", study.rooms, [&](JsonFields& item, Room& room) { readRoom(item, room, version); });
    fields.optionalList("specialties", study.specialties, readSpecialty);
    fields.list("electives", study.electives,
                [&](JsonFields& item, Elective& elective) { readElective(item, elective, study.rooms, version); });
    if (version >= 2)
        readOtherDays(fields, study);
    readDemand(fields.object("emergencies"), study.emergencies, study.rooms, version);
    if (fields.has("recorded"))
        readRecorded(fields.object("recorded"), study.recorded.emplace());
    if (fields.has("live"))
        readLive(fields.object("live"), study.live.emplace(), study.rooms);
    study.unknown = fields.rest();
}

} // namespace

Result<Study> parseStudy(const QByteArray& contents)
{
    auto [json, diagnostics] = parseJsonObject(contents);
    if (!json)
        return {{}, diagnostics};

    Study study;
    JsonFields fields(*json, {}, diagnostics);
    const int version = readHeader(fields);
    if (!hasErrors(diagnostics))
        readBody(fields, study, version);
    if (!hasErrors(diagnostics))
        takeLesson(study, diagnostics);
    if (version == 1 && !hasErrors(diagnostics)) {
        for (const Diagnostic& warning : warnOfLaterKeys(study)) {
            // It may have been taken for a misspelling.
            const QString key = warning.place.section('.', -1);
            std::erase_if(diagnostics, [&](const Diagnostic& other) {
                return other.place.section('.', -1) == key && !other.remedy.isEmpty();
            });
            diagnostics.push_back(warning);
        }
    }
    if (!hasErrors(diagnostics))
        std::ranges::copy(checkStudy(study), std::back_inserter(diagnostics));
    if (hasErrors(diagnostics))
        return {{}, diagnostics};
    return {std::move(study), diagnostics};
}

Result<Study> loadStudy(const QString& path)
{
    const Result<QByteArray> contents = readFile(path, kLargestStudyMegabytes);
    if (!contents.value)
        return {{}, contents.diagnostics};
    Result<Study> result = parseStudy(*contents.value);
    if (!result.value && !contents.value->trimmed().startsWith('{') &&
        QStringList{"csv", "tsv", "xlsx", "xls"}.contains(QFileInfo(path).suffix().toLower()))
        result.diagnostics = {{.cause = Tr::tr("This is a table, not a study."),
                               .remedy = Tr::tr("Make a study from it first, with opday-cli import.")}};
    for (Diagnostic& diagnostic : result.diagnostics)
        diagnostic.file = path;
    return result;
}

} // namespace opday
