#pragma once

#include <exception>
#include <stop_token>

namespace opday
{

/// Long work takes a std::stop_token and throws this once it is stopped, so it never returns half a result.
struct Cancelled : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

inline void throwIfStopped(const std::stop_token& stop)
{
    if (stop.stop_requested())
        throw Cancelled();
}

} // namespace opday
