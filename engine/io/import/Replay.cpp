#include "engine/io/import/Replay.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/import/FitStudy.h"
#include "engine/io/import/ListStudy.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/RowWords.h"
#include "engine/io/study/Notes.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/UrgencyPresets.h"

#include <algorithm>

namespace opday
{
namespace
{

/// The day's electives as a list. Cases without a room get as few rooms as hold them at their real times.
DayList listOf(const std::vector<const LoggedCase*>& cases, const LogFit& fit, bool& inventedRooms)
{
    DayList list;
    std::vector<double> freeFrom;
    for (const LoggedCase* logged : cases) {
        QString name = text(logged->room);
        if (name.isEmpty()) {
            const double start = logged->start.value_or(0);
            auto free = std::ranges::find_if(freeFrom, [start](double time) { return time <= start + 1; });
            if (free == freeFrom.end())
                free = freeFrom.insert(free, 0);
            *free = start + logged->duration;
            name = Tr::tr("Stand-in %1", "a room").arg(free - freeFrom.begin() + 1);
            inventedRooms = true;
        }
        auto room = std::ranges::find(list.rooms, name, &ListedRoom::name);
        if (room == list.rooms.end())
            room = list.rooms.insert(room, {name});
        if (logged->isEmergency)
            continue;
        const DurationFit& duration = fit.durationOf(logged->specialty, logged->procedure);
        list.cases.push_back({.room = static_cast<int>(room - list.rooms.begin()),
                              .start = logged->plannedStart ? logged->plannedStart : logged->start,
                              .duration = tenths(duration.mean),
                              .specialty = text(logged->specialty),
                              .procedure = text(logged->procedure),
                              .id = QString("P%1").arg(list.cases.size() + 1),
                              .sd = tenths(duration.sd)});
    }
    return list;
}

int likeliestPreset(const LogFit& fit)
{
    const std::vector<UrgencyPreset> presets = urgencyPresets();
    const auto unmatched = [&](const UrgencyPreset& preset) {
        return std::ranges::count(matchClasses(fit, preset.classes), kUnmatched);
    };
    return static_cast<int>(std::ranges::min_element(presets, {}, unmatched) - presets.begin());
}

/// Their rooms, hours and durations belong to the study that they came from.
void takeTargets(Study& study, const std::vector<UrgencyClass>& classes)
{
    if (std::ranges::equal(study.emergencies.classes, classes, [](const UrgencyClass& one, const UrgencyClass& other) {
            return one.name == other.name && one.target == other.target;
        }))
        return;
    dropNotes(study, Topic::Urgency);
    study.emergencies.classes.clear();
    for (const UrgencyClass& urgency : classes) {
        study.emergencies.classes.push_back({.name = urgency.name,
                                             .target = urgency.target,
                                             .share = urgency.share,
                                             .neverHold = urgency.neverHold,
                                             .weight = urgency.weight});
    }
}

/// Those that began within 24 hours of opening, which is how long a study's day runs. Returns the notes on them.
QStringList recordEmergencies(Study& study, std::span<const LoggedCase> cases, const LogFit& fit,
                              const ClassMatches& matches, int day, double opens)
{
    const std::vector<UrgencyClass>& classes = study.emergencies.classes;
    const UrgencyClass& standIn = classes.at(classes.size() > 1 ? 1 : 0);
    QStringList classless;
    const auto classOf = [&](const LoggedCase& emergency) -> const UrgencyClass& {
        const QString word = text(emergency.urgency);
        const auto value = std::ranges::find(fit.urgencies, emergency.urgency, &DurationFit::name);
        if (value != fit.urgencies.end() && matches.at(value - fit.urgencies.begin()) >= 0)
            return classes.at(matches[value - fit.urgencies.begin()]);
        const QString first = plainWords(word).section(' ', 0, 0);
        const auto named =
            std::ranges::find(classes, first, [](const UrgencyClass& own) { return plainWords(text(own.name)); });
        if (named != classes.end() || first == "immediate")
            return named != classes.end() ? *named : classes.front();
        if (tellsClassesApart(fit) && !classless.contains(word))
            classless += word;
        return standIn;
    };

    std::vector<RecordedEmergency>& emergencies = study.recorded->emergencies.emplace();
    int untimed = 0;
    for (const LoggedCase& logged : cases) {
        if (!logged.isEmergency || !logged.day)
            continue;
        const double midnight = kMidnight * (*logged.day - day);
        const std::optional<double> start = logged.start ? logged.start : logged.requested;
        untimed += !start && logged.day == day ? 1 : 0;
        if (!start || midnight + *start < opens || midnight + *start >= opens + kMidnight)
            continue;
        const UrgencyClass& urgency = classOf(logged);
        emergencies.push_back({.arrives = std::max(opens, midnight + *logged.arrival()),
                               .target = urgency.target,
                               .duration = logged.duration,
                               .urgency = urgency.name});
    }
    std::ranges::stable_sort(emergencies, {}, &RecordedEmergency::arrives);
    for (int number = 0; RecordedEmergency & emergency : emergencies)
        emergency.id = QString("E%1").arg(++number).toStdString();

    QStringList notes;
    if (!emergencies.empty()) {
        notes += Tr::tr("The emergencies are those that began within 24 hours of opening. One that was waiting then "
                        "arrives at opening, and one whose class the log does not give has the target “%1”.")
                     .arg(text(standIn.name));
    }
    if (!classless.isEmpty()) {
        notes += Tr::tr("No class was chosen for %1, so those emergencies have the target “%2” too.")
                     .arg(quotedValues(classless), text(standIn.name));
    }
    if (untimed > 0)
        notes += Tr::tr("%n emergenc(y|ies) without a time (is|are) left out.", nullptr, untimed);
    return notes;
}

} // namespace

std::vector<UrgencyClass> likeliestClasses(const LogFit& fit)
{
    return urgencyPresets().at(likeliestPreset(fit)).classes;
}

Result<Study> replayDay(std::span<const LoggedCase> cases, const LogFit& fit, QDate date, const QString& log,
                        const ReplayClasses& chosen)
{
    const auto fail = [](const QString& cause) { return Result<Study>{{}, {{.cause = cause}}}; };
    const QString dateText = date.toString(Qt::ISODate);
    const int day = static_cast<int>(date.toJulianDay());
    std::vector<const LoggedCase*> thatDay;
    double opens = fit.hours ? fit.hours->opens : Room().opens;
    for (const LoggedCase& logged : cases) {
        if (logged.day != day)
            continue;
        thatDay.push_back(&logged);
        if (!logged.isEmergency)
            opens = std::min(opens, logged.plannedStart.value_or(logged.start.value_or(opens)));
    }
    if (thatDay.empty())
        return fail(Tr::tr("The log has no cases on %1.").arg(dateText));
    if (std::ssize(thatDay) > limits::electives)
        return fail(Tr::tr("The log has more than %1 cases on %2.").arg(numberText(limits::electives), dateText));
    std::ranges::stable_sort(thatDay, {}, &LoggedCase::start);

    bool inventedRooms = false;
    const DayList list = listOf(thatDay, fit, inventedRooms);
    Result<Study> built = studyOfList(list, {.opens = opens,
                                             .closes = fit.hours ? std::optional(fit.hours->closes) : std::nullopt,
                                             .urgencyPreset = likeliestPreset(fit)});
    if (!built.value)
        return built;
    Study& study = *built.value;
    study.title = Tr::tr("%1, replay of %2").arg(log, dateText).toStdString();
    const auto note = [&study](const QString& sentence) { study.notes.push_back(sentence.toStdString()); };
    note(
        Tr::tr("The recorded day has the real durations and emergencies of %1. Policies know only the usual durations, "
               "fitted on all of “%2”.")
            .arg(dateText, log));
    if (inventedRooms)
        note(Tr::tr("Cases that have no room in the log are in as few stand-in rooms as could hold them."));
    if (std::ranges::any_of(thatDay,
                            [](const LoggedCase* logged) { return !logged->isEmergency && !logged->plannedStart; }))
        note(Tr::tr("Where the log has no planned start, the real start stands in for it."));
    if (std::ranges::any_of(thatDay, &LoggedCase::roomDayHasGap))
        note(Tr::tr("Some of the day's rows could not be read, and their cases are missing."));
    for (const Diagnostic& assumption : built.diagnostics)
        note(assumption.text());
    // Drawn delays would make up a part of the day that is to be replayed.
    applyFit(study, fit, {.electives = false, .hours = false, .classes = false, .delays = false}, log);

    RecordedDay& recorded = study.recorded.emplace();
    for (const LoggedCase* logged : thatDay) {
        if (!logged->isEmergency)
            recorded.durations.emplace(list.cases[recorded.durations.size()].id.toStdString(), logged->duration);
    }
    ClassMatches matches = matchClasses(fit, study.emergencies.classes);
    if (std::ranges::any_of(chosen.matches, [](int match) { return match >= 0; })) {
        takeTargets(study, chosen.classes);
        matches = chosen.matches;
    }
    for (const QString& sentence : recordEmergencies(study, cases, fit, matches, day, opens))
        note(sentence);
    if (Diagnostics errors = checkStudy(study); !errors.empty())
        return {{}, std::move(errors)};
    return {std::move(study)};
}

} // namespace opday
