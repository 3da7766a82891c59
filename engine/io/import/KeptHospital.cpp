#include "engine/io/import/KeptHospital.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/lists/CellText.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace opday
{
namespace
{

template <typename Visit>
void visitCasesOfAllDates(const Study& study, const Visit& visit)
{
    std::ranges::for_each(study.electives, visit);
    for (const DatedPlan& plan : study.otherDays)
        std::ranges::for_each(plan.electives(), visit);
}

/// plainWords(), which is too slow to call for each case of a year.
class PlainWordsMemory
{
public:
    QString operator()(const QString& name)
    {
        const auto known = m_known.constFind(name);
        return known != m_known.constEnd() ? *known : *m_known.insert(name, plainWords(name));
    }

private:
    QHash<QString, QString> m_known;
};

/// An import rounds a case's SD to hundredths of a minute.
constexpr double kRoundingOfSd = 0.0051;

} // namespace

Assumptions assumptionsKeeping(Study hospital)
{
    Assumptions assumed;
    std::map<double, int> targets;
    visitCasesOfAllDates(hospital, [&](const Elective& elective) { ++targets[elective.target]; });
    if (!targets.empty())
        assumed.target = std::ranges::max_element(targets, {}, &decltype(targets)::value_type::second)->first;
    assumed.spread = LearnedDurations(hospital).usualSpread().value_or(assumed.spread);
    assumed.addsEmptyDays = hospital.carryOver;
    assumed.hospital = std::make_shared<const Study>(std::move(hospital));
    return assumed;
}

Study withoutCases(Study hospital)
{
    hospital.electives.clear();
    hospital.otherDays.clear();
    hospital.date.clear();
    hospital.recorded.reset();
    hospital.live.reset();
    hospital.lesson.reset();
    for (const Topic topic : {Topic::Starts, Topic::Durations, Topic::Targets, Topic::Import})
        dropNotes(hospital, topic);
    // Those without a topic tell how the old list was read.
    std::erase_if(hospital.notes, [](const std::string& note) { return splitNote(note).place.isEmpty(); });
    return hospital;
}

LearnedDurations::LearnedDurations(const Study& hospital)
{
    PlainWordsMemory keyOf;
    std::set<Duration> distinct;
    std::map<std::pair<QString, QString>, std::map<Duration, int>> counts;
    visitCasesOfAllDates(hospital, [&](const Elective& elective) {
        distinct.insert({elective.mean, elective.sd});
        ++counts[{keyOf(text(elective.specialty)), keyOf(text(elective.procedure))}][{elective.mean, elective.sd}];
    });

    std::map<double, int> spreads;
    for (const Duration& duration : distinct) {
        const double spread = std::round(1000 * duration.sd / duration.mean) / 1000;
        if (std::abs(duration.sd - spread * duration.mean) <= kRoundingOfSd)
            ++spreads[spread];
    }
    const auto count = [](const auto& entry) { return entry.second; };
    if (const auto usual = std::ranges::max_element(spreads, {}, count); usual != spreads.end()) {
        // One duration alone shows no pattern, unless it has the spread that an import assumes.
        if (usual->first == Assumptions().spread || (usual->second > 1 && 2 * usual->second > std::ssize(distinct)))
            m_spread = usual->first;
    }

    for (const auto& [key, durations] : counts) {
        int cases = 0;
        for (const auto& entry : durations)
            cases += entry.second;
        const auto& [duration, alike] = *std::ranges::max_element(durations, {}, count);
        if (key != std::pair<QString, QString>() && 2 * alike > cases && !isAsBooked(duration, kRoundingOfSd))
            m_procedures[key] = duration;
    }
    // An import rounds a specialty's mean and SD to minutes.
    for (const Specialty& specialty : hospital.specialties) {
        if (!isAsBooked({specialty.mean, specialty.sd}, 0.5 + 0.5 * m_spread.value_or(0)))
            m_spreads[keyOf(text(specialty.name))] = specialty.sd / specialty.mean;
    }
}

bool LearnedDurations::isAsBooked(Duration duration, double tolerance) const
{
    return m_spread && std::abs(duration.sd - *m_spread * duration.mean) <= tolerance;
}

QString LearnedDurations::applyTo(std::vector<ListedCase>& cases) const
{
    PlainWordsMemory keyOf;
    int byProcedure = 0;
    int bySpecialty = 0;
    for (ListedCase& listed : cases) {
        if (listed.sd)
            continue;
        const QString specialty = keyOf(listed.specialty);
        if (const auto learned = m_procedures.find({specialty, keyOf(listed.procedure)});
            learned != m_procedures.end()) {
            listed.duration = learned->second.mean;
            listed.sd = learned->second.sd;
            ++byProcedure;
        } else if (const auto spread = m_spreads.find(specialty); spread != m_spreads.end()) {
            listed.sd = std::min(std::round(10 * spread->second * listed.duration) / 10, limits::longestDuration);
            ++bySpecialty;
        }
    }
    if (byProcedure + bySpecialty == 0)
        return {};
    return Tr::tr(
               "Electives with the hospital's duration for their procedure, in place of the listed one: %1. With the "
               "listed one and their specialty's spread: %2.")
        .arg(numberText(byProcedure), numberText(bySpecialty));
}

} // namespace opday
