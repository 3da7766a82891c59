#include "engine/simulation/Moves.h"

#include "engine/simulation/Projection.h"

#include <algorithm>

namespace opday
{
namespace
{

using Phase = RoomState::Phase;

bool mayHost(const Theatre& theatre, const State& state, int room)
{
    return state.rooms[room].phase == Phase::Free && firstWithin(theatre.listHours(room), state.now) <= state.now;
}

/// The room's next elective, if it is kept from starting only by the room being busy.
const Theatre::Elective* bumpedElective(const Theatre& theatre, const State& state, int room)
{
    const RoomState& current = state.rooms[room];
    if ((current.phase != Phase::Running && current.phase != Phase::Turnover) || current.awaitsFirst ||
        current.nextElective == theatre.rooms()[room].endElective)
        return nullptr;
    const Theatre::Elective& elective = theatre.electives()[current.nextElective];
    if (elective.pinned || elective.start > state.now + kTolerance)
        return nullptr;
    const bool lacksSurgeon =
        theatre.moves()->by == Moves::By::OwnSurgeon && roomOfSurgeon(state, elective.surgeon) >= 0;
    return lacksSurgeon ? nullptr : &elective;
}

bool listHasSpecialty(const Theatre& theatre, int room, int specialty)
{
    const Theatre::Room& rules = theatre.rooms()[room];
    const auto list = theatre.electives().subspan(rules.firstElective, rules.endElective - rules.firstElective);
    return std::ranges::find(list, specialty, &Theatre::Elective::specialty) != list.end();
}

/// Projects a room's list as things stand, and with one elective started elsewhere now.
class MovePricer
{
public:
    MovePricer(const Theatre& theatre, const State& state, const Theatre::Elective& elective)
        : m_theatre(theatre), m_state(state), m_elective(elective), m_end(state.now + elective.duration.mean()),
          m_surgeon(theatre.moves()->by == Moves::By::OwnSurgeon ? elective.surgeon : -1)
    {
    }

    [[nodiscard]] double gainOf(int home) const
    {
        const RoomState& current = m_state.rooms[home];
        const double lastEnd =
            current.phase == Phase::Running ? expectedEnd(m_theatre, m_state, home) : current.lastEnd;
        const double freeAt = nextFree(m_theatre, m_state, home, [&](int) { return lastEnd; });
        return costOf(home, current.nextElective, freeAt, lastEnd, -1) -
               costOf(home, current.nextElective + 1, freeAt, lastEnd, m_surgeon) -
               m_elective.weight * std::max(0.0, m_state.now - m_elective.due);
    }

    [[nodiscard]] double lossOf(int host) const
    {
        const int next = m_state.rooms[host].nextElective;
        return costOf(host, next, m_end + m_theatre.rooms()[host].turnover, m_end, m_surgeon) -
               costOf(host, next, m_state.now, m_state.now, -1);
    }

private:
    [[nodiscard]] double costOf(int room, int first, double freeAt, double lastEnd, int movedSurgeon) const
    {
        const auto surgeonFreeAt = [&](int surgeon) {
            if (surgeon == movedSurgeon)
                return m_end;
            const int busyIn = roomOfSurgeon(m_state, surgeon);
            return busyIn < 0 || busyIn == room ? -kNever : expectedEnd(m_theatre, m_state, busyIn);
        };
        return projectWithRules(m_theatre, room, first, freeAt, lastEnd, surgeonFreeAt).cost;
    }

    const Theatre& m_theatre;
    const State& m_state;
    const Theatre::Elective& m_elective;
    double m_end;
    int m_surgeon; ///< Who goes with the case, or -1.
};

} // namespace

std::optional<ElectiveMove> bestMove(const Theatre& theatre, const State& state)
{
    std::optional<ElectiveMove> best;
    if (!theatre.moves() || state.now > theatre.usualClosing() + kTolerance)
        return best;
    int firstHost = 0;
    while (firstHost < theatre.roomCount() && !mayHost(theatre, state, firstHost))
        ++firstHost;
    if (firstHost == theatre.roomCount())
        return best;

    double toBeat = theatre.moves()->cost + kTolerance;
    for (int home = 0; home < theatre.roomCount(); ++home) {
        const Theatre::Elective* elective = bumpedElective(theatre, state, home);
        if (!elective)
            continue;
        const MovePricer pricer(theatre, state, *elective);
        std::optional<double> gain;
        for (int host = firstHost; host < theatre.roomCount(); ++host) {
            if (!mayHost(theatre, state, host) || wouldOverrun(theatre.rooms()[host], *elective, state.now) ||
                (theatre.moves()->by == Moves::By::Specialty && !listHasSpecialty(theatre, host, elective->specialty)))
                continue;
            if (!gain)
                gain = pricer.gainOf(home);
            if (*gain <= toBeat)
                break;
            // Taking a case is never a gain, even if it gets a late one cancelled.
            if (const double saving = *gain - std::max(0.0, pricer.lossOf(host)); saving > toBeat) {
                best = {home, host, saving};
                toBeat = saving + kTolerance;
            }
        }
    }
    return best;
}

} // namespace opday
