#include "engine/policies/lookahead/Quantiles.h"

#include <boost/math/special_functions/erf.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace opday
{
namespace
{

Quantiles tabulate(double (*quantile)(double))
{
    Quantiles table{};
    double from = Quantiles::kLeastChance;
    double atFrom = quantile(from);
    for (int piece = 0; piece < Quantiles::kPieces; ++piece) {
        const auto to = std::bit_cast<double>((Quantiles::kFirstIndex + piece + 1) << Quantiles::kDroppedBits);
        const double atTo = quantile(to);
        table.slopes[piece] = (atTo - atFrom) / (to - from);
        table.intercepts[piece] = atFrom - table.slopes[piece] * from;
        from = to;
        atFrom = atTo;
    }
    return table;
}

} // namespace

const Quantiles& normalQuantiles()
{
    static const Quantiles table =
        tabulate([](double chance) { return std::numbers::sqrt2 * boost::math::erfc_inv(2 * std::min(chance, 0.5)); });
    return table;
}

const Quantiles& exponentialQuantiles()
{
    static const Quantiles table = tabulate([](double chance) { return -std::log(chance); });
    return table;
}

} // namespace opday
