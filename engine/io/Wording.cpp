#include "engine/io/Wording.h"

#include "engine/io/Tr.h"
#include "engine/policies/CannotPlay.h"

#include <QLocale>

#include <cmath>

namespace opday
{
namespace
{

constexpr int kMinutesPerDay = 1440;

double rounded(double value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return std::round(value * scale) / scale + 0.0;
}

QString twoDigits(long long number)
{
    return QString::number(number).rightJustified(2, '0');
}

} // namespace

QString policyKeyText(PolicyKind kind)
{
    return QString::fromUtf8(policyKey(kind));
}

QString policyAbbreviation(PolicyKind kind)
{
    return kind == PolicyKind::Bound ? Tr::tr("Bound") : policyKeyText(kind).toUpper();
}

QString policyShortName(PolicyKind kind)
{
    return Tr::tr(policyInfo(kind).name);
}

QString policyName(PolicyKind kind)
{
    return Tr::tr("%1 (%2)").arg(policyShortName(kind), policyAbbreviation(kind));
}

QString policyExplanation(PolicyKind kind)
{
    return Tr::tr(policyInfo(kind).explanation);
}

QString costStructureName(int index)
{
    const std::array names{Tr::tr("Balanced (Cost1)"), Tr::tr("Protect electives (Cost2)"),
                           Tr::tr("Avoid overtime (Cost3)"), Tr::tr("Protect emergencies (Cost4)")};
    return names.at(index);
}

int costStructureOf(const CostWeights& costs)
{
    for (int index = 0; index < std::ssize(paperCosts()); ++index) {
        const CostWeights& paper = paperCosts()[index];
        if (paper.elective == costs.elective && paper.emergency == costs.emergency && paper.overtime == costs.overtime)
            return index;
    }
    return -1;
}

QString weightsSentence(const CostWeights& costs)
{
    constexpr int decimals = 6;
    return Tr::tr("A minute costs %1 for a late emergency, %2 for a late elective and %3 in overtime.")
        .arg(shortNumberText(costs.emergency, decimals), shortNumberText(costs.elective, decimals),
             shortNumberText(costs.overtime, decimals));
}

QString unsolvedDaySentence(double lowerBound)
{
    return Tr::tr("The day is too large to solve exactly. This is the best schedule found; none costs less than %1.")
        .arg(numberText(lowerBound, 1));
}

QString failureText(const std::exception& error)
{
    const auto* cannot = dynamic_cast<const CannotPlay*>(&error);
    if (!cannot)
        return error.what();
    if (cannot->reason == CannotPlay::Reason::NoBound) {
        return Tr::tr("The best with hindsight is not offered for this study. It does not know shared surgeons, "
                      "cancelling, moving, breaks in a room’s hours, or days that run into each other.");
    }
    return Tr::tr("The theatre cannot keep up: %1 patients were waiting after %2 days under “%3”, so a mean wait "
                  "would mislead. Staff more hours, or let emergencies use more rooms.")
        .arg(numberText(cannot->waiting), numberText(cannot->days), policyShortName(cannot->policy));
}

QString timeOfDayText(double minutes)
{
    const long long minute = (std::llround(minutes) % kMinutesPerDay + kMinutesPerDay) % kMinutesPerDay;
    return Tr::tr("%1:%2", "a time of day: hours and minutes").arg(twoDigits(minute / 60), twoDigits(minute % 60));
}

QString clockText(double minutes)
{
    const auto days = static_cast<long long>(std::floor(std::round(minutes) / kMinutesPerDay));
    if (days == 0)
        return timeOfDayText(minutes);
    if (days < 0)
        return Tr::tr("%1\u00a0−%2", "a time, and the days before the first").arg(timeOfDayText(minutes)).arg(-days);
    return Tr::tr("%1\u00a0+%2", "a time, and the days after the first").arg(timeOfDayText(minutes)).arg(days);
}

QString minutesText(double minutes)
{
    const long long whole = std::llround(minutes);
    if (whole < 120)
        return Tr::tr("%1\u00a0min").arg(whole);
    if (whole % 60 == 0)
        return Tr::tr("%1\u00a0h").arg(whole / 60);
    return Tr::tr("%1\u00a0h\u00a0%2\u00a0min").arg(whole / 60).arg(twoDigits(whole % 60));
}

QString numberText(double value, int decimals)
{
    return QLocale().toString(rounded(value, decimals), 'f', decimals);
}

QString shortNumberText(double value, int mostDecimals)
{
    return QLocale().toString(rounded(value, mostDecimals), 'f', QLocale::FloatingPointShortest);
}

QString percentText(double share, int decimals)
{
    return Tr::tr("%1\u00a0%").arg(numberText(100 * share, decimals));
}

} // namespace opday
