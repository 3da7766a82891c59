#pragma once

#include "engine/analysis/compare/Saving.h"
#include "engine/io/results/Setups.h"

#include <QStringList>

// The sentences that say what a comparison shows.
namespace opday
{

struct Verdict {
    enum class Kind : std::uint8_t { Better, Worse, WithinNoise, Same, TooFewDays };

    Kind kind = Kind::TooFewDays;
    QString headline; ///< Without a full stop.
    QString amount;   ///< The saving a day and its interval.
    QString days;     ///< How often B is better, equal or worse.
};

/// `a` and `b` name the two sides.
Verdict verdictOf(const Saving& saving, const QString& a, const QString& b);
/// B against A, or with one policy only its cost.
Verdict verdictOf(const Comparison& comparison);

/// The verdict on A and B in one short sentence. It needs two policies and two days.
QString verdictSentence(const Comparison& comparison);

/// "55.8 %". It is never 0 % or 100 % unless it is so.
QString shareOfDaysText(int count, int days);

/// "7.3 % ± 0.6" of A's cost, or "27 ± 2 a day" if A costs nothing or that would overstate it. Without its sign, unless
/// asked.
QString savingText(const Saving& saving, bool withSign = false);

/// What is traded for the saving: emergencies and electives within target, and overtime.
QString tradeText(const Tally& a, const Tally& b);

/// A warning if clearly fewer emergencies start within target under B, and otherwise empty.
QString harmText(const Tally& a, const Tally& b);

/// How much is left to gain after the better of A and B. Empty unless the bound was run beside them.
QString boundText(const Comparison& comparison);

/// The policies from the cheapest, such as "SO < MTC ≈ ASAP1", where ≈ is within noise.
QString rankingText(const Comparison& comparison);
/// Whether the cheapest policy and the ranking hold over a sweep, and where they change beyond noise.
QString sweepText(std::span<const SetupResult> sweep);

} // namespace opday
