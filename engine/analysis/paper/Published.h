#pragma once

#include <array>
#include <string_view>

namespace opday
{

/// The figures of one row, from left to right as printed. NaN stands for one that was not legible in the copy used.
using PublishedRow = std::array<double, 8>;

/// A row of tables 3 to 12 in Bargetto, Garaix and Xie (2019), by its labels, such as "Cost1 SEPT SO". All NaN if
/// there is none.
PublishedRow publishedRow(int table, std::string_view labels);

/// Section 5.2. It is the mean of ASAP1's gaps to the best policy in tables 4, 5 and 9.
constexpr double kPublishedGainOverAsap = 8.6;

} // namespace opday
