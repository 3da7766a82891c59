#include "engine/io/import/FitStudy.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/import/FitWording.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/study/Notes.h"
#include "engine/model/Calendar.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

QString keyOf(const std::string& name)
{
    return plainWords(text(name));
}

class FitApplier
{
public:
    FitApplier(Study& study, const QString& log) : m_study(study), m_log(log) {}

    [[nodiscard]] const QStringList& notes() const { return m_notes; }

    void applyDurations(const LogFit& fit)
    {
        // By specialty and procedure, where either may be blank. The most common comes first, and so it wins.
        std::map<std::pair<QString, QString>, const DurationFit*> fits;
        for (const SpecialtyFit& specialty : fit.specialties) {
            for (const DurationFit& procedure : specialty.procedures) {
                fits.try_emplace({keyOf(specialty.name), keyOf(procedure.name)}, &procedure);
                fits.try_emplace({QString(), keyOf(procedure.name)}, &procedure);
            }
            if (!keyOf(specialty.name).isEmpty()) {
                fits.try_emplace({keyOf(specialty.name), QString()}, &specialty);
                offer(specialty);
            }
        }
        fits.erase({QString(), QString()});

        int byProcedure = 0;
        int bySpecialty = 0;
        int all = 0;
        std::map<std::string, QString> keys;
        const auto knownKeyOf = [&](const std::string& name) {
            const auto known = keys.find(name);
            return known != keys.end() ? known->second : keys[name] = keyOf(name);
        };
        const auto learn = [&](Elective& elective) {
            const QString specialty = knownKeyOf(elective.specialty);
            const QString procedure = knownKeyOf(elective.procedure);
            ++all;
            for (const auto& key : {std::pair(specialty, procedure), {QString(), procedure}, {specialty, QString()}}) {
                if (const auto found = fits.find(key); found != fits.end()) {
                    elective.mean = tenths(found->second->mean);
                    elective.sd = tenths(found->second->sd);
                    ++(key.second.isEmpty() ? bySpecialty : byProcedure);
                    break;
                }
            }
        };
        std::ranges::for_each(m_study.electives, learn);
        editOtherDays(m_study, [&](std::vector<Elective>& electives) { std::ranges::for_each(electives, learn); });
        const int kept = all - byProcedure - bySpecialty;
        if (kept == 0)
            dropNotes(m_study, Topic::Durations);
        add(Topic::Durations, Tr::tr("Electives with their procedure's duration in “%2”: %1. With their "
                                     "specialty's: %3. With their own: %4.")
                                  .arg(numberText(byProcedure), m_log, numberText(bySpecialty), numberText(kept)));
    }

    void applyEmergencies(const DurationFit& fit)
    {
        m_study.emergencies.mean = tenths(fit.mean);
        m_study.emergencies.sd = tenths(fit.sd);
        replace(Topic::EmergencyDuration,
                Tr::tr("An emergency lasts %1 on average, with a standard deviation of %2, as in “%3”.")
                    .arg(minutesText(fit.mean), minutesText(fit.sd), m_log));
    }

    void applyArrivals(const ArrivalFit& fit)
    {
        EmergencyDemand& demand = m_study.emergencies;
        const double opens = std::min(std::ranges::min(m_study.rooms, {}, &Room::opens).opens, 2 * 1440.0);
        demand.arrivals.clear();
        for (int hour = static_cast<int>(opens / 60); hour * 60 < opens + 1440; ++hour) {
            demand.arrivals.push_back({.from = std::max(opens, 60.0 * hour),
                                       .to = std::min(opens + 1440, 60.0 * (hour + 1)),
                                       .perHour = std::round(fit.perHour.at(hour % 24) * 1e5) / 1e5});
        }
        if (demand.classes.empty())
            demand.classes = urgencyPresets().front().classes;
        replace(Topic::Arrivals, Tr::tr("Emergencies arrive by the hourly curve of “%1”, %2 a day.")
                                     .arg(m_log, shortNumberText(fit.perDay())));
        if (fit.standIns > 0)
            add(Topic::Arrivals, standInSentence(fit));
        for (const UrgencyClass& urgency : demand.classes) {
            if (urgency.arrivals)
                add(Topic::Arrivals,
                    Tr::tr("“%1” keeps its own curve, in place of its share of that one.").arg(text(urgency.name)));
        }
    }

    void applyClasses(const LogFit& fit, const ClassMatches& matches)
    {
        std::vector<UrgencyClass>& classes = m_study.emergencies.classes;
        std::vector<std::vector<double>> durations(classes.size());
        double matched = 0;
        int unmatched = 0;
        for (std::size_t index = 0; index < matches.size(); ++index) {
            const DurationFit& value = fit.urgencies.at(index);
            if (matches[index] >= 0 && matches[index] < std::ssize(classes)) {
                std::ranges::copy(value.durations, std::back_inserter(durations[matches[index]]));
                matched += value.count();
            } else if (matches[index] != kLeftOut) {
                unmatched += value.count();
            }
        }
        if (matched == 0)
            return;
        // Shares of only some of the emergencies would be wrong for all.
        if (unmatched == 0)
            dropNotes(m_study, Topic::Urgency);
        for (std::size_t index = 0; index < classes.size(); ++index) {
            UrgencyClass& urgency = classes[index];
            const DurationFit own = plainFit(urgency.name, std::move(durations[index]));
            QStringList sentences;
            if (unmatched == 0) {
                urgency.share = std::round(1e4 * own.count() / matched) / 100;
                sentences += Tr::tr("“%1” has %2 of the emergencies, as in “%3” (%4 of %5).")
                                 .arg(text(urgency.name), percentText(own.count() / matched, 1), m_log,
                                      numberText(own.count()), numberText(matched));
            } else if (own.count() > 0) {
                sentences += Tr::tr("“%1” has %Ln case(s) in “%2”, and keeps its share.", nullptr, own.count())
                                 .arg(text(urgency.name), m_log);
            }
            if (own.count() >= kFewestToFit) {
                urgency.mean = tenths(own.mean);
                urgency.sd = tenths(own.sd);
                sentences += Tr::tr("They last %1 on average, with a standard deviation of %2.")
                                 .arg(minutesText(own.mean), minutesText(own.sd));
            } else if (own.count() > 0) {
                sentences += Tr::tr("They are too few to learn its duration from.");
            }
            if (!sentences.isEmpty())
                add(Topic::Urgency, sentences.join(' '));
        }
    }

    void applyTurnover(const TurnoverFit& fit, bool withSpread)
    {
        // A turnover that varies is a lognormal's mean, which the median would understate.
        if (fit.spread && (withSpread || m_study.turnoverSd > 0)) {
            m_study.turnover = tenths(fit.spread->mean);
            replace(
                Topic::Turnover,
                Tr::tr("A room needs %1 after each case, the mean in “%2”.").arg(minutesText(m_study.turnover), m_log));
            return;
        }
        m_study.turnover = fit.minutes;
        replace(Topic::Turnover,
                Tr::tr("A room needs %1 after each case, the median in “%2”.").arg(minutesText(fit.minutes), m_log));
    }

    /// In proportion, since the study may have kept a turnover of its own.
    void applySpread(const DurationFit& fit)
    {
        m_study.turnoverSd = fit.mean > 0 ? tenths(fit.sd * m_study.turnover / fit.mean) : 0;
        dropNotes(m_study, Topic::TurnoverSpread);
        if (m_study.turnoverSd > 0) {
            add(Topic::TurnoverSpread, Tr::tr("Turnover varies as in “%1”, with a standard deviation of %2.")
                                           .arg(m_log, minutesText(m_study.turnoverSd)));
        }
    }

    void applyFirstStart(const DurationFit& fit)
    {
        if (tenths(fit.mean) == 0) {
            m_study.firstStart.reset();
            replace(Topic::FirstStart, Tr::tr("Each room starts on time, as in “%1”.").arg(m_log));
            return;
        }
        m_study.firstStart =
            FirstStart{tenths(fit.mean), tenths(fit.sd), m_study.firstStart.value_or(FirstStart()).unknown};
        replace(Topic::FirstStart,
                Tr::tr("A room's first case is ready %1 late on average, with a standard deviation of %2, as in “%3”.")
                    .arg(minutesText(fit.mean), minutesText(fit.sd), m_log));
    }

    void applyHours(const HoursFit& fit)
    {
        for (Room& room : m_study.rooms) {
            room.opens = fit.opens;
            if (room.closes)
                room.closes = fit.closes;
        }
        replace(Topic::Hours, Tr::tr("Rooms are open from %1 to %2, the usual span of a day's electives in “%3”.")
                                  .arg(clockText(fit.opens), clockText(fit.closes), m_log));
        for (int number = 1; number <= cycleLength(m_study); ++number) {
            for (const Elective& elective : electivesOn(m_study, number))
                m_study.rooms[elective.room].opens = std::min(m_study.rooms[elective.room].opens, elective.start);
        }
        if (std::ranges::min(m_study.rooms, {}, &Room::opens).opens < fit.opens)
            add(Topic::Hours, Tr::tr("A room with an earlier planned start opens then."));
    }

private:
    void offer(const DurationFit& fit)
    {
        std::vector<Specialty>& specialties = m_study.specialties;
        auto known =
            std::ranges::find(specialties, keyOf(fit.name), [](const Specialty& one) { return keyOf(one.name); });
        constexpr std::size_t mostOffered = 200;
        if (known == specialties.end() && specialties.size() >= mostOffered)
            return;
        Specialty& specialty = known == specialties.end() ? specialties.emplace_back(Specialty{fit.name}) : *known;
        specialty.mean = tenths(fit.mean);
        specialty.sd = tenths(fit.sd);
    }

    void add(Topic topic, const QString& sentence)
    {
        m_notes += noteOn(topic, sentence).text();
        std::erase(m_study.notes, m_notes.last().toStdString());
        m_study.notes.push_back(m_notes.last().toStdString());
    }

    void replace(Topic topic, const QString& sentence)
    {
        dropNotes(m_study, topic);
        add(topic, sentence);
    }

    Study& m_study;
    const QString& m_log;
    QStringList m_notes;
};

} // namespace

double tenths(double minutes)
{
    return std::min(std::round(minutes * 10) / 10, limits::longestDuration);
}

QStringList applyFit(Study& study, const LogFit& fit, const FitParts& parts, const QString& log,
                     const std::optional<ClassMatches>& matches)
{
    FitApplier applier(study, log);
    if (parts.electives && fit.electives.count() > 0)
        applier.applyDurations(fit);
    if (parts.turnover && fit.turnover)
        applier.applyTurnover(*fit.turnover, parts.delays);
    if (parts.delays && fit.turnover && fit.turnover->spread)
        applier.applySpread(*fit.turnover->spread);
    if (parts.delays && fit.firstStart)
        applier.applyFirstStart(*fit.firstStart);
    if (parts.hours && fit.hours)
        applier.applyHours(*fit.hours);
    if (parts.emergencies && fit.emergencies.count() > 1)
        applier.applyEmergencies(fit.emergencies);
    if (parts.arrivals && fit.arrivals)
        applier.applyArrivals(*fit.arrivals);
    if (parts.classes && tellsClassesApart(fit))
        applier.applyClasses(fit, matches ? *matches : matchClasses(fit, study.emergencies.classes));
    return applier.notes();
}

} // namespace opday
