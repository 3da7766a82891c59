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
    QString patients; ///< What it means for emergencies, and cancellations. It is shown wherever the headline is.
    bool losesTargets = false;
    bool cancelsMore = false;

    [[nodiscard]] bool harmsPatients() const { return losesTargets || cancelsMore; }
};

/// `a` and `b` name the two sides. It knows only costs, so `patients` is left to the caller.
Verdict verdictOf(const Saving& saving, const QString& a, const QString& b);
Verdict verdictOf(const Tally& a, const Tally& b, const QString& nameOfA, const QString& nameOfB);
/// B against A, or with one policy only its cost.
Verdict verdictOf(const Comparison& comparison);

/// The verdict on A and B for a newcomer: its headline has short names, no interval and a full stop, and
/// then the cancellations. It needs two policies and two days.
Verdict plainVerdictOf(const Comparison& comparison);

/// "55.8 %". It is never 0 % or 100 % unless it is so.
QString shareOfDaysText(int count, int days);

/// "7.3 % ± 0.6" of A's cost, or "27 ± 2 a day" if A costs nothing or that would overstate it. Without its sign, unless
/// asked.
QString savingText(const Saving& saving, bool withSign = false);

/// Electives within target, done and moved, and overtime.
QString listsText(const Tally& a, const Tally& b);
/// All that is traded for the saving: the sentence on emergencies, and listsText().
QString tradeText(const Tally& a, const Tally& b);

/// A warning if clearly fewer emergencies start within target under B, and otherwise empty.
QString harmText(const Tally& a, const Tally& b);

/// How much is left to gain after the better of A and B. Empty unless the bound was run beside them.
QString boundText(const Comparison& comparison);

/// The policies from the cheapest, such as "SO < MTC ≈ ASAP1", where ≈ is within noise.
QString rankingText(const Comparison& comparison);
/// Whether the cheapest policy and the ranking hold over a sweep, and where they change beyond noise.
QString sweepText(std::span<const SetupResult> sweep);
/// The same for the sweep whose keys begin so, with its set-ups that cannot keep up.
QString wholeSweepText(const SetupResults& all, const QString& keyPrefix);
/// A sweep's table: a header, and for each set-up its name, ranking and patients, from A to B. One that cannot keep up
/// has only its name and those words.
std::vector<QStringList> sweepRows(const SetupResults& all, const QString& keyPrefix);
/// "Cannot keep up, and so left out: “A”, “B”." Empty if there are none.
QString unplayedText(const SetupResults& all, const QString& keyPrefix = {});
/// How patients fare against the first policy in the set-up that is worst for emergencies or, if there are none, that
/// cancels most. It may be empty.
QString worstOfSweepText(std::span<const SetupResult> sweep, std::size_t policy);

} // namespace opday
