#include "engine/analysis/improve/PlanSearch.h"

#include "engine/analysis/Parallel.h"
#include "engine/analysis/improve/RoomGroups.h"
#include "engine/analysis/improve/SurgeonLimits.h"
#include "engine/analysis/improve/TargetKeeper.h"
#include "engine/analysis/improve/TrialDays.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <span>

namespace opday
{
namespace
{

/// The work for eight rooms, in the units of workPerBlock().
constexpr double kWork = 3e8;

/// Where Simulation has to play the days, a block counts as this many.
constexpr double kSimulatedWork = 30;

/// Each round draws new days, so that no luck of the draw outlasts it.
struct Round {
    int trades;    ///< How many trades of night duty it tries, for each night-duty room. With none, it works on lists.
    double share;  ///< Of the work.
    double trials; ///< How many plans an attempt could play on all the days. Fewer trials mean more days.
};
constexpr std::array<Round, 8> kRounds{{{0, 0.08, 60},
                                        {kLargestRoomGroup, 0.14, 70},
                                        {0, 0.10, 50},
                                        {4, 0.14, 60},
                                        {0, 0.14, 35},
                                        {2, 0.10, 50},
                                        {0, 0.14, 25},
                                        {0, 0.16, 20}}};

/// A search that begins from a plan found under simpler rules leaves out the rough rounds before this one.
constexpr std::size_t kFirstFineRound = 4;

/// Played after those, for as long as the plan does not keep the targets that it is to keep.
constexpr std::array<Round, 4> kRepairRounds{{{0, 0.10, 25}, {2, 0.10, 50}, {0, 0.10, 25}, {0, 0.10, 25}}};

/// The share of the work for playing one plan outside an attempt.
constexpr double kSideShare = 0.003;

constexpr int kFewestBlocks = 8;
constexpr int kMostBlocks = 2048;

/// For reviewing whether a plan keeps the targets.
constexpr double kFewestReviewDays = 2000;
constexpr double kMostReviewDays = 10'000;

/// In standard errors of the paired difference: a plan this far behind is dropped, and one this far ahead is taken.
constexpr double kBehind = 0.3;
constexpr double kAhead = 0.5;

/// An attempt ends early after this many moves in a row that break a rule or have been tried. A move takes longer the
/// more cases there are.
int mostMisses(const Study& study)
{
    return 30'000 / std::max(100, static_cast<int>(study.electives.size()));
}

/// Roughly in proportion to the time that a block of days takes.
double workPerBlock(const Study& study)
{
    const auto electives = static_cast<double>(study.electives.size());
    const double emergencies = study.emergencies.perDay();
    const auto rooms = static_cast<double>(study.rooms.size());
    return (isQuickToPlay(study) ? 1 : kSimulatedWork) *
           (20 + electives + emergencies * (rooms + electives / 2 + emergencies / 4));
}

Aim aimOf(const PlanSearch& search)
{
    const bool neverHolds = search.policy == PolicyKind::Asap1 || search.policy == PolicyKind::Asap2;
    return search.policy == PolicyKind::Safe || (search.keepsTargets && neverHolds) ? Aim::Targets : Aim::Cost;
}

/// A policy that is quick to play, and meets about as many targets.
PolicyKind quickLikenessOf(PolicyKind policy)
{
    if (policy == PolicyKind::Safe)
        return PolicyKind::Asap1;
    return looksAhead(policy) || policy == PolicyKind::Bound ? PolicyKind::Mtc : policy;
}

/// What the search counts as the cost of a day.
struct Scoring {
    Aim aim;
    double missCharge = 0; ///< For each emergency that misses its target.
};

/// A plan with its cost on each of a round's days.
class Leader
{
public:
    Leader(Study plan, const TrialDays& days, Scoring scoring, const std::stop_token& stop)
        : m_plan(std::move(plan)), m_days(days), m_scoring(scoring)
    {
        TrialPlayer player(m_plan, days, scoring.aim);
        m_costs.reserve(days.blockCount());
        for (int block = 0; block < days.blockCount(); ++block)
            m_costs.push_back(player.play(block, scoring.missCharge, stop));
    }

    [[nodiscard]] const Study& plan() const { return m_plan; }
    [[nodiscard]] std::int64_t blocksPlayed() const { return m_played; }

    [[nodiscard]] double total() const
    {
        double sum = 0;
        for (const Row& row : m_costs)
            sum = std::accumulate(row.values.begin(), row.values.end(), sum);
        return sum;
    }

    /// Gives way to a rival that ends more than `margin` standard errors ahead; the margin may be negative. A rival
    /// that falls `patience` standard errors behind is not played to the end.
    bool challenge(const Study& rival, double margin, double patience, const std::stop_token& stop)
    {
        TrialPlayer player(rival, m_days, m_scoring.aim);
        std::vector<Row> costs;
        double saved = 0;
        double squares = 0;
        const auto isAhead = [&](double errors) {
            const auto days = static_cast<double>(costs.size() * kBlockSize);
            return saved > errors * (std::sqrt(std::max(0.0, squares - saved * saved / days)) + kTolerance * days);
        };
        for (int block = 0; block < m_days.blockCount(); ++block) {
            if (block >= std::max(kFewestBlocks, m_days.blockCount() / 16) && block % kFewestBlocks == 0 &&
                !isAhead(-patience))
                return false;
            ++m_played;
            costs.push_back(player.play(block, m_scoring.missCharge, stop));
            for (std::size_t lane = 0; lane < kBlockSize; ++lane) {
                const double difference = m_costs[block].values[lane] - costs.back().values[lane];
                saved += difference;
                squares += difference * difference;
            }
        }
        if (!isAhead(margin))
            return false;
        m_plan = rival;
        m_costs = std::move(costs);
        return true;
    }

private:
    Study m_plan;
    const TrialDays& m_days;
    Scoring m_scoring;
    std::vector<Row> m_costs;
    std::int64_t m_played = 0;
};

/// For the few challenges that are worth all the days.
constexpr double kPatient = 4;

/// The rooms that one attempt works on: one, or two that trade night duty first.
using Attempt = std::vector<int>;

bool isTrade(const Attempt& rooms)
{
    return rooms.size() > 1;
}

std::vector<Attempt> nightTrades(const Study& plan, double usualClosing)
{
    std::vector<Attempt> trades;
    Study traded{.rooms = plan.rooms, .emergencies = plan.emergencies};
    const auto keepsCover = [&](int from, int to) {
        std::swap(traded.rooms[from].closes, traded.rooms[to].closes);
        const bool covers = coversTheNight(traded);
        std::swap(traded.rooms[from].closes, traded.rooms[to].closes);
        return covers;
    };
    // Night duty is on every day, and with carry-over at all hours. So other hours count too.
    const auto keepsHours = [&](const Room& one, const Room& other) {
        return one.weekdays == other.weekdays && one.emergenciesOnly == other.emergenciesOnly &&
               one.periods == other.periods &&
               (one.opens == other.opens || (!plan.carryOver && one.weekdays == kEveryWeekday && one.periods.empty()));
    };
    const auto mayTrade = [&](int room) { return mayTradeNightDuty(plan.rooms[room], usualClosing); };
    for (int from = 0; from < std::ssize(plan.rooms); ++from) {
        for (int to = 0; to < std::ssize(plan.rooms) && !plan.rooms[from].closes && mayTrade(from); ++to) {
            if (plan.rooms[to].closes && mayTrade(to) && keepsHours(plan.rooms[from], plan.rooms[to]) &&
                keepsCover(from, to))
                trades.push_back({from, to});
        }
    }
    return trades;
}

/// The same without surgeons, cancellations and moves.
Study withoutListRules(Study study)
{
    study.cancellations.reset();
    study.moves.reset();
    for (Elective& elective : study.electives)
        elective.surgeon.clear();
    return study;
}

void copyRooms(const Study& source, const Attempt& rooms, Study& target)
{
    for (const int room : rooms) {
        target.rooms[room].closes = source.rooms[room].closes;
        book(target, roomListOf(source, room));
    }
}

/// Local search in rounds. A round's attempts all start from the same plan and so run side by side; what they find is
/// then put together one by one, each part only if it still helps.
class GroupSearch
{
public:
    GroupSearch(const Study& present, const PlanSearch& search, const SurgeonLimits& surgeons, double usualClosing,
                double work, RandomStream random)
        : m_present(present), m_search(search), m_surgeons(surgeons), m_usualClosing(usualClosing),
          m_blocks(work / workPerBlock(present)), m_random(random), m_scoring{aimOf(search)}, m_plan(present)
    {
        for (int room = 0; room < std::ssize(present.rooms); ++room) {
            m_otherLists.push_back(roomListOf(present, room));
            if (m_rules.emplace_back(present, room, search.levers, usualClosing).isFree())
                m_freeRooms.push_back({room});
        }
    }

    /// Plays the rough rounds quickly, as if there were no surgeons, cancellations or moves, if that is all that
    /// stands in the way. It goes on from their plan if the full rules bear it out. Call it before run().
    void sketch(const ShareDone& progress, const std::stop_token& stop)
    {
        const Study simpler = withoutListRules(m_present);
        if (simpler == m_present || isQuickToPlay(m_present) || !isQuickToPlay(simpler))
            return;
        GroupSearch quick(simpler, m_search, m_surgeons, m_usualClosing, m_blocks * workPerBlock(m_present),
                          m_random.at("sketch"));
        // Cases that only their surgeons tell apart may trade places there too.
        quick.m_rules = std::vector(m_rules);
        quick.m_freeRooms = m_freeRooms;
        for (const Round& round : std::span(kRounds).first(kFirstFineRound))
            m_done += round.share;
        const Study sketched = quick.run([&](double share) { progress(share * m_done); }, stop);
        Study rival = m_present;
        for (int room = 0; room < std::ssize(rival.rooms); ++room)
            copyRooms(sketched, {room}, rival);
        const TrialDays days(m_present, dayBlocks(m_blocks * 4 * kSideShare), m_random.at("bear out"));
        if (Leader(m_present, days, m_scoring, stop).challenge(rival, 0, kPatient, stop))
            m_plan = std::move(rival);
        m_firstRound = kFirstFineRound;
    }

    Study run(const ShareDone& progress, const std::stop_token& stop)
    {
        if (m_search.keepsTargets)
            return runKeepingTargets(progress, stop);
        for (const Round& round : std::span(kRounds).subspan(m_firstRound))
            playNext(round, progress, stop);
        undoIdleChanges(stop);
        return m_plan;
    }

private:
    struct Found {
        Attempt rooms;
        Study plan;
        double total;
    };

    void playNext(const Round& round, const ShareDone& progress, const std::stop_token& stop)
    {
        const auto report = [&](double share) { progress(m_done + share * round.share); };
        playRound(round, m_random.at(m_rounds++), report, stop);
        m_done += round.share;
    }

    Study runKeepingTargets(const ShareDone& progress, const std::stop_token& stop)
    {
        const double days = std::clamp(m_blocks * kSideShare * kBlockSize, kFewestReviewDays, kMostReviewDays);
        TargetKeeper keeper(
            m_present,
            {{quickLikenessOf(m_search.policy)}, static_cast<int>(days), m_random.at("targets")(), m_search.threads},
            m_search.checkDays, stop);
        const double before = m_done;
        double whole = 1;
        for (const Round& round : kRepairRounds)
            whole += round.share;
        bool keeps = m_plan == m_present || keeper.review(m_plan, stop);
        const auto play = [&](const Round& round) {
            m_scoring.missCharge = keeper.charge();
            playNext(
                round, [&](double share) { progress(before + (share - before) * (1 - before) / (whole - before)); },
                stop);
            keeps = keeper.review(m_plan, stop);
        };
        std::ranges::for_each(std::span(kRounds).subspan(m_firstRound), play);
        for (const Round& round : kRepairRounds) {
            if (!keeps)
                play(round);
        }
        m_plan = keeper.best();
        undoIdleChanges(stop);
        return keeper.review(m_plan, stop) ? m_plan : keeper.best();
    }

    static int dayBlocks(double blocks)
    {
        return static_cast<int>(std::clamp<double>(blocks, kFewestBlocks, kMostBlocks));
    }

    /// The rules that no single room can answer for.
    [[nodiscard]] bool keepsLimits(const Study& plan) const
    {
        const std::optional<int>& most = m_search.levers.mostCasesLater;
        return (coversTheNight(plan) || !coversTheNight(m_present)) && m_surgeons.allow(plan) &&
               (!most || std::ssize(postponements(m_present, plan)) <= *most);
    }

    /// Where an attempt begins.
    [[nodiscard]] Study startOf(const Attempt& rooms) const
    {
        Study plan = m_plan;
        if (isTrade(rooms)) {
            std::swap(plan.rooms[rooms.front()].closes, plan.rooms[rooms.back()].closes);
            for (const int room : rooms)
                book(plan, m_otherLists[room]);
            if (!keepsLimits(plan))
                plan.electives = m_plan.electives;
        }
        return plan;
    }

    [[nodiscard]] std::vector<Attempt> likeliestTrades(int each, RandomStream random, const std::stop_token& stop) const
    {
        if (each == 0 || !m_search.levers.nightDuty)
            return {};
        std::vector<Attempt> trades = nightTrades(m_plan, m_usualClosing);
        const auto most = each * std::ranges::count_if(m_plan.rooms, servesTheNight);
        if (std::ssize(trades) <= most)
            return trades;
        const TrialDays days(m_plan, dayBlocks(m_blocks * kSideShare / 2), random);
        std::map<Attempt, double> totals;
        for (const Attempt& trade : trades)
            totals[trade] = Leader(startOf(trade), days, m_scoring, stop).total();
        std::ranges::stable_sort(trades, {}, [&](const Attempt& trade) { return totals[trade]; });
        trades.resize(most);
        return trades;
    }

    void playRound(const Round& round, RandomStream random, const ShareDone& progress, const std::stop_token& stop)
    {
        std::vector<Attempt> attempts = likeliestTrades(round.trades, random.at("trades"), stop);
        if (attempts.empty())
            attempts = m_freeRooms;
        if (attempts.empty())
            return;

        const int count = static_cast<int>(attempts.size());
        const double blocksEach = m_blocks * round.share / count;
        const TrialDays days(m_plan, dayBlocks(blocksEach / round.trials), random.at("days"));
        std::vector<Found> found;
        const auto attempt = [&](int index, const std::stop_token& stopAttempt) {
            return descend(attempts[index], days, blocksEach, random.at(index), stopAttempt);
        };
        parallelInOrder(
            count, m_search.threads, stop, [&] { return attempt; },
            [&](int index, Found result) {
                found.push_back(std::move(result));
                progress((index + 1.0) / count);
            });
        merge(std::move(found), TrialDays(m_plan, dayBlocks(2.0 * days.blockCount()), random.at("merge")), stop);
    }

    [[nodiscard]] Found descend(const Attempt& rooms, const TrialDays& days, double blocks, RandomStream random,
                                const std::stop_token& stop) const
    {
        Study rival = startOf(rooms);
        Leader leader(rival, days, m_scoring, stop);
        std::set<std::vector<double>> tried{startsOf(rival)};
        for (int misses = 0; misses < mostMisses(rival) && static_cast<double>(leader.blocksPlayed()) < blocks;
             ++misses) {
            throwIfStopped(stop);
            const int room = rooms[random() % rooms.size()];
            if (!m_rules[room].isFree())
                continue;
            const RoomList current = roomListOf(rival, room);
            const std::optional<RoomList> list = m_rules[room].neighbour(current, random);
            if (!list)
                continue;
            book(rival, *list);
            const bool isNew = keepsLimits(rival) && tried.insert(startsOf(rival)).second;
            if (isNew)
                misses = 0;
            if (!isNew || !leader.challenge(rival, kAhead, kBehind, stop))
                book(rival, current);
        }
        return {rooms, leader.plan(), leader.total()};
    }

    static std::vector<double> startsOf(const Study& plan)
    {
        std::vector<double> starts(plan.electives.size());
        std::ranges::transform(plan.electives, starts.begin(), &Elective::start);
        return starts;
    }

    /// On other days than the attempts saw, which flatter what they found.
    void merge(std::vector<Found> found, const TrialDays& days, const std::stop_token& stop)
    {
        std::ranges::stable_sort(found, {}, &Found::total);
        Leader leader(m_plan, days, m_scoring, stop);
        std::set<int> settled;
        for (const Found& part : found) {
            if (part.plan == m_plan ||
                std::ranges::any_of(part.rooms, [&](int room) { return settled.contains(room); }))
                continue;
            Study rival = leader.plan();
            copyRooms(part.plan, part.rooms, rival);
            if (keepsLimits(rival) && leader.challenge(rival, 0, kPatient, stop))
                settled.insert(part.rooms.begin(), part.rooms.end());
        }
        // From the worst to the best, so that the best list of each room is the one that stays.
        for (auto part = found.rbegin(); part != found.rend() && isTrade(part->rooms); ++part) {
            for (const int room : part->rooms)
                m_otherLists[room] = roomListOf(settled.contains(room) ? m_plan : part->plan, room);
        }
        m_plan = leader.plan();
    }

    /// Every change is a patient to ring, so a room gets its present list back unless the new one is clearly better.
    void undoIdleChanges(const std::stop_token& stop)
    {
        if (m_plan == m_present)
            return;
        const TrialDays days(m_plan, dayBlocks(m_blocks * kSideShare), m_random.at("undo"));
        Leader leader(m_plan, days, m_scoring, stop);
        for (const Attempt& rooms : m_freeRooms) {
            Study rival = leader.plan();
            book(rival, roomListOf(m_present, rooms.front()));
            if (rival != leader.plan() && m_surgeons.allow(rival))
                leader.challenge(rival, -1, kPatient, stop);
        }
        m_plan = leader.plan();
    }

    const Study& m_present;
    const PlanSearch& m_search;
    const SurgeonLimits& m_surgeons;
    double m_usualClosing;
    double m_blocks; ///< How many blocks of days may be played in all.
    RandomStream m_random;
    Scoring m_scoring;
    std::size_t m_firstRound = 0;
    int m_rounds = 0;  ///< Played so far,
    double m_done = 0; ///< and their share of the work.
    std::vector<RoomRules> m_rules;
    std::vector<Attempt> m_freeRooms;
    Study m_plan;
    /// By room: the best list known for it on night duty if it is not, and off night duty if it is.
    std::vector<RoomList> m_otherLists;
};

} // namespace

bool hasFreedom(const Study& study, Levers levers)
{
    const double usualClosing = study.usualClosing();
    for (int room = 0; room < std::ssize(study.rooms); ++room) {
        if (RoomRules(study, room, levers, usualClosing).isFree())
            return true;
    }
    return levers.nightDuty && mayMoveNightDuty(study) && !nightTrades(study, usualClosing).empty();
}

Study searchPlan(const Study& study, const PlanSearch& search, const ShareDone& progress, const std::stop_token& stop)
{
    // Numbered days count from 1, so nothing under 0 is one of them.
    const RandomStream random = RandomStream(search.seed).at(0).at(Purpose::Search);
    const std::vector<RoomGroup> groups = roomGroupsOf(study);
    const auto count = static_cast<double>(groups.size());
    const double work = kWork * search.effort * std::sqrt(static_cast<double>(study.rooms.size()) / 8) / count;

    Study best = study;
    for (int index = 0; index < std::ssize(groups); ++index) {
        const RoomGroup& group = groups[index];
        PlanSearch part = search;
        part.levers.nightDuty = part.levers.nightDuty && mayMoveNightDuty(study);
        // The luck of the check evens out over the groups.
        part.checkDays *= static_cast<int>(groups.size());
        if (std::optional<int>& most = part.levers.mostCasesLater)
            most = (*most - std::ssize(postponements(study, best))) / (std::ssize(groups) - index);
        const auto report = [&](double share) {
            if (progress)
                progress((index + share) / count);
        };
        const SurgeonLimits surgeons(study, best, group.electives);
        GroupSearch groupSearch(group.study, part, surgeons, study.usualClosing(), work, random.at(index));
        groupSearch.sketch(report, stop);
        const Study plan = groupSearch.run(report, stop);
        for (std::size_t room = 0; room < group.rooms.size(); ++room)
            best.rooms[group.rooms[room]].closes = plan.rooms[room].closes;
        for (std::size_t elective = 0; elective < group.electives.size(); ++elective)
            best.electives[group.electives[elective]].start = plan.electives[elective].start;
    }
    return best;
}

} // namespace opday
