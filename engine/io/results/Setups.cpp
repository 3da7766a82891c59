#include "engine/io/results/Setups.h"

#include "engine/analysis/compare/Variants.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/RuleAssumptions.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/model/Calendar.h"

#include <algorithm>
#include <numeric>

namespace opday
{
namespace
{

std::string unusedRoomId(const Study& study, const QString& name)
{
    std::string id = name.toStdString();
    for (int copy = 2; std::ranges::find(study.rooms, id, &Room::id) != study.rooms.end(); ++copy)
        id = name.toStdString() + ' ' + std::to_string(copy);
    return id;
}

void applyVariant(Study& study, Variant variant, const VariantOptions& options)
{
    switch (variant) {
    case Variant::ExtraRoom:
        return addRelievingRoom(study, unusedRoomId(study, Tr::tr("Extra room")));
    case Variant::EmergencyRoom:
        return addEmergencyRoom(study, unusedRoomId(study, Tr::tr("Emergency room")));
    case Variant::LaterClosing:
        return closeLater(study, 60);
    case Variant::ShortestFirst:
        return reorderEachDay(study, CaseOrder::Sept);
    case Variant::LongestFirst:
        return reorderEachDay(study, CaseOrder::Lept);
    case Variant::SpreadBreakIns:
        return reorderEachDay(study, CaseOrder::Bii);
    case Variant::StaffLonger:
        return staffFurtherRoom(study, options.staffedUntil);
    case Variant::MoveCases:
        return allowMoves(study, options.movesBy);
    case Variant::CancelOverruns:
        return allowCancelling(study);
    }
}

} // namespace

bool hasBaseline(std::span<const SetupResult> results)
{
    return !results.empty() && results.front().key == kBaselineKey;
}

SetupResults playSetups(std::span<const Setup> setups, const ManyDays& request,
                        const std::function<void(qint64)>& progress, const std::stop_token& stop)
{
    SetupResults results;
    qint64 before = 0;
    for (const Setup& setup : setups) {
        try {
            const auto afterDay = [&](const Comparison& soFar) { progress(before + soFar.days()); };
            results.push_back({setup.name, setup.key, compare(setup.study, request, afterDay, stop)});
        } catch (const CannotPlay& why) {
            results.unplayed.push_back({setup.name, setup.key, why});
        }
        before += request.days;
    }
    return results;
}

int commonRound(std::span<const Setup> setups)
{
    int round = 1;
    for (const Setup& setup : setups) {
        const int own = cycleLength(setup.study);
        round = std::lcm(round, own) <= limits::dates ? std::lcm(round, own) : std::max(round, own);
    }
    return round;
}

std::span<const SetupResult> resultsOfSweep(std::span<const SetupResult> results, const QString& keyPrefix)
{
    const auto belongs = [&](const SetupResult& setup) { return setup.key.startsWith(keyPrefix); };
    return {std::ranges::find_if(results, belongs), static_cast<std::size_t>(std::ranges::count_if(results, belongs))};
}

std::vector<PolicyKind> withOtherPolicies(std::vector<PolicyKind> policies)
{
    for (const PolicyKind kind : kOfferedDecidingPolicies) {
        if (std::ranges::count(policies, kind) == 0)
            policies.push_back(kind);
    }
    return policies;
}

std::vector<Setup> loadSweep(const Study& study)
{
    std::vector<Setup> setups;
    for (const double load : sweptLoads(study)) {
        Setup setup{Tr::tr("Emergencies a day: %1").arg(shortNumberText(load, load < 1 ? 2 : 1)),
                    "load-" + QString::number(load, 'g', 4), study};
        setup.study.emergencies.setPerDay(load);
        if (!hasErrors(checkStudy(setup.study)))
            setups.push_back(std::move(setup));
    }
    return setups;
}

std::vector<Setup> costSweep(const Study& study)
{
    std::vector<Setup> setups;
    for (int index = 0; index < std::ssize(paperCosts()); ++index) {
        setups.push_back({costStructureName(index), "cost-" + QString::number(index + 1), study});
        setups.back().study.costs = paperCosts()[index];
    }
    return setups;
}

QString variantKey(Variant variant)
{
    constexpr std::array keys{"extra-room", "emergency-room", "later-closing", "sept",         "lept",
                              "bii",        "staff-longer",   "moves",         "cancellations"};
    return keys.at(static_cast<std::size_t>(variant));
}

std::optional<Variant> variantWithKey(const QString& key)
{
    const auto found = std::ranges::find(kVariants, key, variantKey);
    return found == kVariants.end() ? std::nullopt : std::optional(*found);
}

QString variantName(Variant variant, const VariantOptions& options)
{
    const std::array names{Tr::tr("One more room"),
                           Tr::tr("An emergency room"),
                           Tr::tr("Close an hour later"),
                           Tr::tr("Shortest cases first"),
                           Tr::tr("Longest cases first"),
                           Tr::tr("Spread break-ins"),
                           Tr::tr("Staff a further room until %1").arg(timeOfDayText(options.staffedUntil)),
                           Tr::tr("Move cases between rooms"),
                           Tr::tr("Cancel cases that would overrun")};
    return names.at(static_cast<std::size_t>(variant));
}

QString variantExplanation(Variant variant)
{
    const std::array sentences{
        Tr::tr("A further room with the usual hours takes over the last electives of the rooms that finish latest."),
        Tr::tr("A further room with the usual hours is kept free for emergencies."),
        Tr::tr("Every room that closes does so an hour later. The plan stays as it is."),
        Tr::tr("Each room runs its electives back to back, the shortest first."),
        Tr::tr("Each room runs its electives back to back, the longest first."),
        Tr::tr("Electives run back to back, in an order that makes rooms come free at evenly spread times."),
        Tr::tr("One more room keeps its staff after closing, for emergencies only."),
        Tr::tr("A free room takes an elective whose own room is busy, if that pays. Who operates decides how much it "
               "gains."),
        Tr::tr("An elective is cancelled if it would end well after its room closes.")};
    return sentences.at(static_cast<std::size_t>(variant));
}

QString variantDetails(const QString& key, const Study& before, const Study& after)
{
    const std::optional<Variant> variant = variantWithKey(key);
    if (variant == Variant::MoveCases && after.moves)
        return movesAssumption(*after.moves);
    if (variant == Variant::CancelOverruns && after.cancellations)
        return cancellationsAssumption(*after.cancellations);
    for (int room = 0; variant == Variant::StaffLonger && room < std::ssize(before.rooms); ++room) {
        const std::vector<StaffedPeriod>& periods = after.rooms.at(room).periods;
        if (periods.size() > before.rooms[room].periods.size()) {
            return Tr::tr("%1 keeps its staff from %2 to %3, for emergencies only.")
                .arg(roomName(after, room), clockText(periods.back().from), clockText(periods.back().to));
        }
    }
    return variant ? variantExplanation(*variant) : QString();
}

std::optional<Setup> variantOf(const Study& study, Variant variant, const VariantOptions& options)
{
    Setup setup{variantName(variant, options), variantKey(variant), study};
    applyVariant(setup.study, variant, options);
    if (setup.study == study || hasErrors(checkStudy(setup.study)))
        return std::nullopt;
    return setup;
}

} // namespace opday
