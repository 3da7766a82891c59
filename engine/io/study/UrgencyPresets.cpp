#include "engine/io/study/UrgencyPresets.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/Notes.h"
#include "engine/model/PlanEdits.h"
#include "engine/model/TimeSpans.h"

#include <QStringList>

#include <algorithm>
#include <span>
#include <tuple>

namespace opday
{
namespace
{

/// The first is never held.
std::vector<UrgencyClass> numberedClasses(const QString& form, int first, const std::vector<double>& targets)
{
    std::vector<UrgencyClass> classes;
    classes.reserve(targets.size());
    for (const double target : targets)
        classes.push_back({.name = form.arg(first++).toStdString(), .target = target, .neverHold = classes.empty()});
    return classes;
}

} // namespace

std::vector<UrgencyPreset> urgencyPresets()
{
    return {{Tr::tr("Now, 1 h, 2 h (the paper)"),
             {{.name = Tr::tr("Now").toStdString(), .target = 0},
              {.name = Tr::tr("Within 1 h").toStdString(), .target = 60},
              {.name = Tr::tr("Within 2 h").toStdString(), .target = 120}}},
            {Tr::tr("N0–N3: now, 1 h, 6 h, 12 h"), numberedClasses("N%1", 0, {0, 60, 360, 720})},
            {Tr::tr("N0–N4 (Germany): now to 24 h"), numberedClasses("N%1", 0, {0, 60, 360, 720, 1440}),
             Tr::tr("Left out: N2 keeps to its specialty's room, N3 follows the electives, and N4 goes on the next "
                    "day's list."),
             1, std::nullopt,
             Tr::tr("N4, for the next day's list, starts only in the working day, from %1 to %2. Left out: N2 keeps to "
                    "its specialty's room, and N3 follows the electives.")},
            {Tr::tr("NELA (UK): 2 h to expedited"),
             {{.name = "1 Immediate", .target = 120, .neverHold = true},
              {.name = "2A Urgent", .target = 360},
              {.name = "2B Urgent", .target = 1080},
              {.name = "3 Expedited", .target = 2880}},
             Tr::tr("Expedited means later than 18 h, with no limit; 48 h is assumed.")},
            {Tr::tr("NEST 1–6: now to 72 h"), numberedClasses("NEST %1", 1, {0, 60, 240, 720, 2880, 4320}),
             Tr::tr("NEST 1, “within minutes”, is taken as at once.")},
            {Tr::tr("Netherlands: 30 min to a week"), numberedClasses(Tr::tr("Category %1"), 1, {30, 480, 1440, 10080}),
             Tr::tr("Category 3, “by the next day”, is taken as 24 h. Left out: categories 3 and 4 normally do not "
                    "start after 22:00."),
             2, 22 * 60,
             Tr::tr("Category 3, “by the next day”, is taken as 24 h. Categories 3 and 4 start only from %1, when the "
                    "rooms open, to %2.")}};
}

UrgencyPreset presetIn(const Study& study, UrgencyPreset preset)
{
    if (!study.carryOver || preset.carriesOver)
        return preset;
    preset.carriesOver = true;
    if (preset.keptToDay == 0)
        return preset;
    const Room usual;
    ClockHours hours{kMidnight, preset.lastStart.value_or(std::min(study.usualClosing(), kMidnight))};
    // A night-duty room may be open from midnight.
    for (const Room& room : study.rooms) {
        if (room.closes && !room.emergenciesOnly)
            hours.from = std::min(hours.from, room.opens);
    }
    if (hours.from >= hours.to)
        hours = {usual.opens, preset.lastStart.value_or(*usual.closes)};
    for (UrgencyClass& urgency : std::span(preset.classes).last(preset.keptToDay))
        urgency.hours = hours;
    preset.limits = preset.limitsWithHours.arg(timeOfDayText(hours.from), timeOfDayText(hours.to));
    return preset;
}

QString presetCaveat(const UrgencyPreset& preset)
{
    QStringList sentences{Tr::tr("The classes' equal shares are assumed, not measured.")};
    if (!preset.limits.isEmpty())
        sentences << preset.limits;
    if (!preset.limits.isEmpty() && !preset.carriesOver)
        sentences << Tr::tr("Any class may start at night, and later days' lists are not simulated.");
    return sentences.join(' ');
}

void applyPreset(Study& study, const UrgencyPreset& preset)
{
    const UrgencyPreset fitted = presetIn(study, preset);
    replaceUrgencies(study, fitted.classes);
    dropNotes(study, Topic::Urgency);
    study.notes.push_back(noteOn(Topic::Urgency, presetCaveat(fitted)).text().toStdString());
}

void setCarryOver(Study& study, bool carriesOver)
{
    std::vector<UrgencyClass>& classes = study.emergencies.classes;
    const auto ofPreset = [](const UrgencyClass& own) { return std::tie(own.name, own.target, own.hours); };
    const Study before = study;
    study.carryOver = carriesOver;
    for (const UrgencyPreset& preset : urgencyPresets()) {
        const UrgencyPreset was = presetIn(before, preset);
        if (preset.limits.isEmpty() || !std::ranges::equal(classes, was.classes, {}, ofPreset, ofPreset))
            continue;
        const UrgencyPreset is = presetIn(study, preset);
        for (std::size_t index = 0; index < classes.size(); ++index)
            classes[index].hours = is.classes[index].hours;
        for (std::string& note : study.notes)
            note = text(note).replace(presetCaveat(was), presetCaveat(is)).replace(was.limits, is.limits).toStdString();
    }
}

} // namespace opday
