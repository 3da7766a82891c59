#pragma once

#include "engine/model/Lognormal.h"
#include "engine/model/Study.h"

#include <limits>
#include <span>
#include <vector>

namespace opday
{

/// Times and costs this close are equal.
constexpr double kTolerance = 1e-6;
constexpr double kNever = std::numeric_limits<double>::infinity();

/// An emergency as it is known on arrival.
struct Emergency {
    double arrives = 0;
    double due = 0;
    int urgency = -1; ///< Index into the study's classes, or -1 for a recorded emergency that fits none.
    bool neverHold = false;
    bool operator==(const Emergency&) const = default;
};

/// What is known before the day starts, as flat tables without names. It holds nothing of any drawn or recorded day.
///
/// Cases are numbered: the study's electives in the study's order, then the day's emergencies in order of arrival.
class Theatre
{
public:
    struct Room {
        double opens;
        double closes; ///< kNever on night duty.
        double turnover;
        double overtimeWeight;
        bool takesEmergencies;
        int firstElective; ///< The room's list is electives()[firstElective, endElective).
        int endElective;
    };
    struct Elective {
        double start;
        double due;
        double weight;
        Lognormal duration;
        int caseNumber;
    };
    /// Periods are in order, apart, and have a rate above zero.
    struct ArrivalRate {
        double from;
        double to;
        double perMinute;
    };
    struct Urgency {
        double target;
        double cumulativeShare; ///< Rises to 1 over the classes.
        bool neverHold;
    };

    /// Throws std::invalid_argument if the day could not finish. Studies from users go through checkStudy() first.
    explicit Theatre(const Study& study);

    [[nodiscard]] std::span<const Room> rooms() const { return m_rooms; }
    [[nodiscard]] int roomCount() const { return static_cast<int>(m_rooms.size()); }
    /// Room by room, each in running order.
    [[nodiscard]] std::span<const Elective> electives() const { return m_electives; }
    [[nodiscard]] int electiveCount() const { return static_cast<int>(m_electives.size()); }
    [[nodiscard]] bool isElective(int caseNumber) const { return caseNumber < electiveCount(); }
    [[nodiscard]] const Elective& elective(int caseNumber) const { return m_electives[m_positions[caseNumber]]; }

    [[nodiscard]] const Lognormal& emergencyDuration() const { return m_emergencyDuration; }
    [[nodiscard]] double emergencyWeight() const { return m_emergencyWeight; }
    [[nodiscard]] std::span<const ArrivalRate> arrivalRates() const { return m_arrivalRates; }
    [[nodiscard]] std::span<const Urgency> urgencies() const { return m_urgencies; }

    [[nodiscard]] const Lognormal& durationOf(int caseNumber) const
    {
        return isElective(caseNumber) ? elective(caseNumber).duration : m_emergencyDuration;
    }
    /// An emergency of a class drawn by the shares.
    Emergency drawEmergency(double arrives, RandomStream& random) const;

private:
    std::vector<Room> m_rooms;
    std::vector<Elective> m_electives;
    std::vector<int> m_positions;
    Lognormal m_emergencyDuration;
    double m_emergencyWeight;
    std::vector<ArrivalRate> m_arrivalRates;
    std::vector<Urgency> m_urgencies;
};

} // namespace opday
