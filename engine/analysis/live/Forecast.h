#pragma once

#include "engine/analysis/live/RestOfDay.h"

namespace opday
{

/// Draws the rest of a live day as one picture without overlaps, in which cases take their expected durations.
class Forecast
{
public:
    /// Where a case that has not started is to be drawn.
    struct Expected {
        int room;
        double earliest;
        double turn; ///< Cases get their rooms and surgeons in this order.
    };

    /// All three must outlive it.
    Forecast(const DaySetup& setup, const Snapshot& facts, const RestOfDay& rest)
        : m_setup(setup), m_facts(facts), m_rest(rest)
    {
    }

    /// When the room is expected to be free, after the cases that have started there.
    [[nodiscard]] double freeAt(int room) const;
    /// `expected` is by case number.
    [[nodiscard]] Snapshot picture(const std::vector<Expected>& expected) const;

private:
    [[nodiscard]] double endOf(int caseNumber) const;
    void delayFirstStarts(Snapshot& picture) const;

    const DaySetup& m_setup;
    const Snapshot& m_facts;
    const RestOfDay& m_rest;
};

} // namespace opday
