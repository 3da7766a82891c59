#pragma once

#include "engine/policies/Policy.h"

namespace opday
{

/// ASAP1, ASAP2 and DDIP: the available room whose projection finishes first.
class FirstFreeRoom final : public Policy
{
public:
    enum class Timing : std::uint8_t { AtOnce, WhenDue };

    FirstFreeRoom(const Theatre& theatre, QueueOrder order, Timing timing)
        : m_theatre(theatre), m_order(order), m_timing(timing)
    {
    }

    [[nodiscard]] QueueOrder queueOrder() const override { return m_order; }
    int decide(const State& state, std::vector<Option>* options) override;

private:
    const Theatre& m_theatre;
    QueueOrder m_order;
    Timing m_timing;
};

} // namespace opday
