// Shorthand for code that holds one future in each lane of a vector. Highway includes it once for each instruction
// set, which is why the guard toggles.
//
// Results must not depend on the instruction set: no MulAdd, no approximate operation, nothing summed across lanes.
#if defined(OPDAY_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef OPDAY_LANES_H
#undef OPDAY_LANES_H
#else
#define OPDAY_LANES_H
#endif

#include "engine/policies/lookahead/FutureBlock.h"

#include <hwy/highway.h>

#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace opday::HWY_NAMESPACE
{

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, kBlockSize>;
using Bits = hn::RebindToSigned<Doubles>;
using Vec = hn::Vec<Doubles>;
using Mask = hn::Mask<Doubles>;

// ARM's scalable vectors are built-in types, which bring no namespace to look these up in.
using hn::Add, hn::Sub, hn::Mul, hn::Min, hn::Max, hn::CopySign;
using hn::And, hn::AndNot, hn::Or, hn::IfThenElse, hn::IfThenElseZero;
using hn::Eq, hn::Ge, hn::Gt, hn::Le, hn::Lt;

HWY_INLINE std::size_t width()
{
    return Lanes(Doubles());
}

HWY_INLINE Vec all(double value)
{
    return Set(Doubles(), value);
}

HWY_INLINE Vec load(const Row& row, std::size_t lane = 0)
{
    return Load(Doubles(), row.data() + lane);
}

HWY_INLINE void store(Vec values, Row& row, std::size_t lane = 0)
{
    Store(values, Doubles(), row.data() + lane);
}

HWY_INLINE void storeWhere(Mask mask, Vec values, Row& row)
{
    store(IfThenElse(mask, values, load(row)), row);
}

HWY_INLINE bool none(Mask mask)
{
    return AllFalse(Doubles(), mask);
}

/// How far `value` is above `limit`, or 0.
HWY_INLINE Vec excess(Vec value, Vec limit)
{
    return Max(Sub(value, limit), all(0));
}

/// To 2 parts in 10 million. Highway's own Exp() fuses multiply-adds where it can, and so varies with the processor.
HWY_INLINE Vec exponential(Vec power)
{
    // Adding this rounds to a whole number, and leaves that in the lowest bits with the exponent's bias.
    const Vec rounder = all(0x1.8p52 + 1023);
    const Vec rounded = Add(Mul(power, all(std::numbers::log2e)), rounder);
    const Vec x = Sub(power, Mul(Sub(rounded, rounder), all(std::numbers::ln2)));
    const Vec square = Mul(x, x);
    const Vec high = Add(Add(all(1.0 / 24), Mul(x, all(1.0 / 120))), Mul(square, all(1.0 / 720)));
    const Vec middle = Add(Add(all(1.0 / 2), Mul(x, all(1.0 / 6))), Mul(square, high));
    const Vec series = Add(Add(all(1), x), Mul(square, middle));
    return Mul(series, BitCast(Doubles(), hn::ShiftLeft<52>(BitCast(Bits(), rounded))));
}

} // namespace opday::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
