#pragma once

#include <array>
#include <cstdint>

namespace opday
{

/// The value that a variable exceeds with a given chance, as straight pieces: 64 for each halving of the chance, which
/// is right to 0.00004 all the way into the tail. The leading bits of the chance's double are the piece's index.
struct Quantiles {
    static constexpr int kHalvings = 64;
    static constexpr double kLeastChance = 0x1p-64;
    static constexpr int kIndexBits = 6;
    static constexpr int kDroppedBits = 52 - kIndexBits;
    static constexpr std::int64_t kFirstIndex = (1023 - kHalvings) << kIndexBits; ///< The leading bits of kLeastChance.
    static constexpr int kPieces = kHalvings << kIndexBits;

    std::array<double, kPieces> intercepts;
    std::array<double, kPieces> slopes;
};

/// The standard normal distribution, for chances up to a half.
const Quantiles& normalQuantiles();

/// The exponential distribution with mean 1, for chances below 1.
const Quantiles& exponentialQuantiles();

} // namespace opday
