#pragma once

#include "engine/policies/bound/KnownDay.h"

#include <functional>

namespace opday::hindsight
{

/// Bit i stands for KnownDay::emergencies[i].
using EmergencySet = std::uint64_t;
constexpr int kLargestSet = 63;

/// The cheapest lineup of one room for each set of emergencies, by dynamic programming over partial lineups.
class RoomSearch
{
public:
    struct Offer {
        EmergencySet served;
        double cost;
        int label;
    };

    /// The highest cost of interest in this room, once it is known that it will not serve these emergencies.
    using Ceiling = std::function<double(EmergencySet refused)>;

    /// Searches the sets that hold all of `required` and any of `optional`. The result is incomplete if the budget
    /// is spent afterwards. The day must outlive it.
    RoomSearch(const KnownDay& day, int room, EmergencySet required, EmergencySet optional, const Ceiling& ceiling,
               Budget& budget);

    /// One for each set that can be served below the ceiling.
    [[nodiscard]] const std::vector<Offer>& offers() const { return m_offers; }
    [[nodiscard]] Lineup lineup(const Offer& offer) const;

private:
    /// A partial lineup.
    struct Label {
        EmergencySet served;
        EmergencySet refused; ///< Passed over while waiting, so that the due order bars them from this room.
        double freeAt;
        double cost;
        const Case* last;
        int electives; ///< How many have run.
        int parent;
    };

    void extend(int index, const Ceiling& ceiling);
    void append(int index, const Case& next, EmergencySet served, EmergencySet refused, const Ceiling& ceiling);
    [[nodiscard]] double leastRemainingCost(const Label& label) const;
    [[nodiscard]] double earliestRequiredFinish(const Label& label) const;
    void keepUndominated(Budget& budget);
    void offerIfComplete(int index, const Ceiling& ceiling);

    const KnownDay* m_day;
    const KnownRoom* m_room;
    EmergencySet m_required;
    EmergencySet m_wanted;
    std::vector<EmergencySet> m_dueEarlier; ///< By emergency.
    std::vector<Label> m_labels;
    std::vector<Label> m_candidates;
    std::vector<Offer> m_offers;
};

} // namespace opday::hindsight
