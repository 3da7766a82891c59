#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

// A study as the user wrote it. Times are minutes after the midnight that starts the day; text is UTF-8.
namespace opday
{

/// Keys of a file's object that this version does not know, as JSON text, kept so that saving loses nothing.
using UnknownKeys = std::string;

/// The cost of one minute of each kind.
struct CostWeights {
    double elective = 0.33;
    double emergency = 0.33;
    double overtime = 0.33;
    UnknownKeys unknown;
    bool operator==(const CostWeights&) const = default;
};

/// One bit for each day of the week, with Monday the lowest.
using Weekdays = unsigned;
constexpr Weekdays kEveryWeekday = 0b1111111;

/// A time of day during which a room has its staff.
struct StaffedPeriod {
    double from = 480;
    double to = 960; ///< Past 1440 if it runs into the next day.
    Weekdays weekdays = kEveryWeekday;
    bool emergenciesOnly = false;
    UnknownKeys unknown;
    bool operator==(const StaffedPeriod&) const = default;
};

struct Room {
    std::string id;
    double opens = 480;
    std::optional<double> closes = 960; ///< Empty on night duty.
    bool takesEmergencies = true;
    std::optional<double> turnover;       ///< Overrides the study's.
    std::optional<double> overtimeWeight; ///< Overrides the study's.
    UnknownKeys unknown;
    std::optional<double> turnoverSd; ///< Overrides the study's.
    // These two say more of the hours from `opens` to `closes`. Night duty is on every day.
    Weekdays weekdays = kEveryWeekday;
    bool emergenciesOnly = false;
    std::vector<StaffedPeriod> periods; ///< Further ones. They may touch or overlap.
    bool operator==(const Room&) const = default;
};

struct Elective {
    std::string id;
    int room = 0; ///< Index into Study::rooms.
    std::string specialty;
    std::string procedure;
    double start = 480;
    double mean = 60;
    double sd = 0;
    double target = 60;           ///< Minutes after `start` from which it counts as late.
    std::optional<double> weight; ///< Overrides the study's.
    int block = 0;                ///< Reordering a plan keeps a case among those of its room with the same block.
    bool pinned = false;          ///< Improving a plan leaves its start as it is.
    UnknownKeys unknown;
    std::string surgeon; ///< Empty if none is named.
    bool operator==(const Elective&) const = default;
};

/// The usual duration of a specialty's cases, offered for new electives. The simulation does not read it.
struct Specialty {
    std::string name;
    double mean = 60;
    double sd = 0;
    UnknownKeys unknown;
    bool operator==(const Specialty&) const = default;
};

/// Where periods overlap, their rates add up.
struct ArrivalPeriod {
    double from = 0;
    double to = 0;
    double perHour = 0;
    UnknownKeys unknown;
    bool operator==(const ArrivalPeriod&) const = default;
};

/// The clock times between which something may start, on every day. With `to` before `from`, they run past midnight.
struct ClockHours {
    double from = 0;
    double to = 1440;
    UnknownKeys unknown;
    bool operator==(const ClockHours&) const = default;
};

struct UrgencyClass {
    std::string name;
    double target = 0;
    double share = 1; ///< Relative to the other classes.
    bool neverHold = false;
    UnknownKeys unknown;
    // Each of these takes the place of what the study says of all emergencies.
    std::optional<double> mean;
    std::optional<double> sd; ///< When empty, it keeps the study's ratio to the mean.
    std::optional<double> weight;
    std::vector<int> rooms; ///< The only rooms that may take it; empty for all that take emergencies.
    /// In place of its share of the common curve. The other classes keep theirs.
    std::optional<std::vector<ArrivalPeriod>> arrivals;
    std::optional<ClockHours> hours; ///< Needs Study::carryOver.
    bool operator==(const UrgencyClass&) const = default;
};

struct EmergencyDemand {
    double mean = 109.7;
    double sd = 68;
    std::vector<ArrivalPeriod> arrivals;
    std::vector<UrgencyClass> classes;
    UnknownKeys unknown;
    bool operator==(const EmergencyDemand&) const = default;

    /// The expected number of emergencies in a day.
    [[nodiscard]] double perDay() const;
    /// The same for one class.
    [[nodiscard]] double perDayOf(int urgency) const;
    /// The duration of a class's emergencies, or with -1 of those that are in none.
    [[nodiscard]] double meanOf(int urgency) const;
    [[nodiscard]] double sdOf(int urgency) const;
    /// The index of the class with this name or, if the name is empty, the first with this target; or -1.
    [[nodiscard]] int findClass(const std::string& name, double target) const;
    /// Scales all arrival curves to that expected number. If they are zero throughout, they become flat.
    void setPerDay(double count);
};

/// Names one drawn day. Days count from 1.
struct DayId {
    std::uint64_t seed = 1;
    int number = 1;
    bool operator==(const DayId&) const = default;
};

struct RecordedEmergency {
    std::string id;
    double arrives = 0;
    double target = 0;
    std::optional<double> duration; ///< Drawn when empty.
    std::string urgency;            ///< A class's name. When empty, the first class with this target.
    UnknownKeys unknown;
    bool operator==(const RecordedEmergency&) const = default;
};

/// One pinned day. What it leaves out is drawn.
struct RecordedDay {
    std::map<std::string, double> durations; ///< By case id.
    std::optional<std::vector<RecordedEmergency>> emergencies;
    std::optional<DayId> drawnFrom; ///< The day that supplies the rest, unless the user names another.
    UnknownKeys unknown;
    bool operator==(const RecordedDay&) const = default;
};

/// A case that has started today, in any room and at any time.
struct LiveCase {
    std::string id; ///< An elective's, or a live emergency's.
    int room = 0;
    double start = 0;
    std::optional<double> end;         ///< Empty while it runs.
    std::optional<double> expectedEnd; ///< The team's own estimate,
    std::optional<double> estimatedAt; ///< and when they gave it; LiveDay::now if empty.
    UnknownKeys unknown;
    bool operator==(const LiveCase&) const = default;
};

struct LiveEmergency {
    std::string id;
    double arrives = 0;
    double target = 0;
    std::string urgency;        ///< As in RecordedEmergency.
    std::optional<double> mean; ///< Its own expected duration.
    std::vector<int> rooms;     ///< The only rooms that can take it; empty for all that take emergencies.
    UnknownKeys unknown;
    std::string procedure;
    bool operator==(const LiveEmergency&) const = default;
};

/// A change to or from summer time. A live day's minutes run evenly through it, and at `at` the wall clock jumps from
/// `from` to `to`. All zero if there is none.
struct ClockChange {
    double at = 0;
    double from = 0;
    double to = 0;
    UnknownKeys unknown;
    bool operator==(const ClockChange&) const = default;

    [[nodiscard]] double wallTime(double liveTime) const { return liveTime + ((liveTime < at ? from : to) - at); }
    /// Of a time that comes twice, the first. One that is skipped becomes the moment of the change.
    [[nodiscard]] double liveTime(double wallTime) const
    {
        return wallTime < from ? wallTime + (at - from) : wallTime < to ? at : wallTime + (at - to);
    }
};

/// What has happened so far on a real day. An emergency that has neither started nor been cancelled is waiting.
struct LiveDay {
    double now = 0;
    std::string date; ///< YYYY-MM-DD, while the window follows the real clock.
    std::vector<LiveCase> cases;
    std::vector<LiveEmergency> emergencies;
    std::vector<std::string> cancelled;
    UnknownKeys unknown;
    ClockChange clock;
    bool operator==(const LiveDay&) const = default;
};

/// How long after its planned start each room's first elective is ready.
struct FirstStart {
    double mean = 0;
    double sd = 0;
    UnknownKeys unknown;
    bool operator==(const FirstStart&) const = default;
};

/// An elective is cancelled if, when it would start, its mean end is more than `overrun` minutes after closing.
struct Cancellations {
    double overrun = 30;
    double cost = 150; ///< In the units of the weights, not in money.
    UnknownKeys unknown;
    bool operator==(const Cancellations&) const = default;
};

/// A free room takes an elective whose own room is busy, if that saves more than `cost`.
struct Moves {
    enum class By : std::uint8_t {
        OwnSurgeon, ///< The surgeon goes with the case. Where none is named, each room's list has one.
        Specialty,  ///< Another team operates, in a room whose list has a case of that specialty.
    };

    By by = By::OwnSurgeon;
    double cost = 10;
    UnknownKeys unknown;
    bool operator==(const Moves&) const = default;
};

/// What the hospital pays. No policy sees it, and it is never added to the weighted cost.
struct Money {
    std::string currency;
    double staffedHour = 0;  ///< Of one room.
    double overtimeHour = 0; ///< Of one room.
    double cancellation = 0;
    std::optional<double> nightHour; ///< In place of `staffedHour` between 22:00 and 06:00.
    std::optional<double> daysAYear; ///< That the study's days stand for; see daysAYear().
    UnknownKeys unknown;
    bool operator==(const Money&) const = default;
};

/// The plan of one date. Copies of a study share it, so a year costs little to copy or compare.
class DatedPlan
{
public:
    std::string date; ///< YYYY-MM-DD
    UnknownKeys unknown;

    [[nodiscard]] const std::vector<Elective>& electives() const { return *m_electives; }
    void setElectives(std::vector<Elective> electives);
    bool operator==(const DatedPlan& other) const;

private:
    std::shared_ptr<const std::vector<Elective>> m_electives = std::make_shared<std::vector<Elective>>();
};

struct LessonStop {
    double time = 0;
    std::string emergency;
    std::string question;
    UnknownKeys unknown;
    bool operator==(const LessonStop&) const = default;
};

/// How to teach with the study's recorded day. The simulation does not read it.
struct LessonScript {
    std::vector<std::string> policies; ///< Their keys: A, then B.
    std::vector<LessonStop> stops;
    std::string moral;
    UnknownKeys unknown;
    bool operator==(const LessonScript&) const = default;
};

struct Study {
    std::string title;
    std::vector<std::string> notes; ///< Assumptions that the study rests on, for its readers.
    CostWeights costs;
    double turnover = 0;
    std::vector<Room> rooms;
    std::vector<Specialty> specialties;
    std::vector<Elective> electives;
    EmergencyDemand emergencies;
    std::optional<RecordedDay> recorded;
    std::optional<LiveDay> live;
    UnknownKeys unknown;
    double turnoverSd = 0; ///< A room whose turnover is 0 has none, whatever this is.
    std::optional<FirstStart> firstStart;
    std::optional<Cancellations> cancellations;
    std::optional<Moves> moves;
    bool carryOver = false; ///< Each day begins, at midnight, with what the day before left.
    std::string date;       ///< Of `electives`, `recorded` and `live`, as YYYY-MM-DD; empty for a plan of any day.
    std::vector<DatedPlan> otherDays; ///< In order of date. See Calendar.h.
    std::optional<Money> money;
    std::optional<LessonScript> lesson;
    bool operator==(const Study&) const = default;

    /// For each room, the indices of its electives in running order: by planned start, then as listed.
    [[nodiscard]] std::vector<std::vector<int>> roomLists() const;
    [[nodiscard]] double turnoverOf(int room) const { return rooms[room].turnover.value_or(turnover); }
    [[nodiscard]] double turnoverSdOf(int room) const
    {
        return turnoverOf(room) > 0 ? rooms[room].turnoverSd.value_or(turnoverSd) : 0;
    }
    /// The most common closing time, which stands for the end of the working day in a night-duty room.
    [[nodiscard]] double usualClosing() const;
    /// `prefix` and the lowest number that no elective, and no recorded or live emergency, uses with it.
    [[nodiscard]] std::string unusedCaseId(const std::string& prefix) const;
};

/// The paper's Cost1 to Cost4.
const std::array<CostWeights, 4>& paperCosts();

/// The largest study that is accepted.
namespace limits
{
constexpr int rooms = 200;
constexpr int electives = 5000;
constexpr int emergenciesPerDay = 500;
constexpr int arrivalPeriods = 500;
constexpr int urgencyClasses = 20;
constexpr int staffedPeriods = 21;
constexpr int dates = 1100;
constexpr double latestTime = 3 * 1440;
constexpr double shortestDuration = 0.01;
constexpr double longestDuration = 2 * 1440;
constexpr double longestTarget = 7 * 1440;
constexpr double largestWeight = 1e6;
constexpr int days = 10'000'000;
constexpr std::uint64_t largestSeed = (1ULL << 53U) - 1; ///< JSON holds whole numbers exactly up to here.
} // namespace limits

} // namespace opday
