#pragma once

#include "engine/policies/Policy.h"

namespace opday
{

/// SO exactly as the model states it, in scalar code: the reference for tests and the baseline for benchmarks.
class PlainLookAhead final : public Policy
{
public:
    explicit PlainLookAhead(const Theatre& theatre) : m_theatre(theatre) {}

    void startDay(RandomStream random, std::stop_token stop) override;
    int decide(const State& state, std::vector<Option>* options) override;

private:
    const Theatre& m_theatre;
    RandomStream m_random{0};
    std::stop_token m_stop;
};

} // namespace opday
