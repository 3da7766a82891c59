#include "engine/io/staffing/StaffingText.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/results/Patients.h"
#include "engine/io/staffing/CaseText.h"

#include <cmath>

namespace opday
{
namespace
{

/// Rounded down where rounding would seem to reach the share.
QString reachedShareText(const Staffing& staffing, const StaffingOption& option)
{
    const double share = option.score.inTarget;
    const bool misleads = !staffing.reaches(option) && share + 0.0005 >= staffing.request.share;
    return percentText(misleads ? std::floor(1000 * share) / 1000 : share, 1);
}

QString overloadedText()
{
    return Tr::tr("It cannot keep up: the queue of emergencies grows without end.");
}

} // namespace

StaffingRequest usualStaffingRequest()
{
    return {.roomName = Tr::tr("Emergency room").toStdString()};
}

QString staffingRefusal(const Study& study)
{
    return study.emergencies.perDay() > 0 ? QString()
                                          : Tr::tr("The study has no emergencies, so there is nothing to staff for.");
}

QString sharingKey(Sharing sharing)
{
    constexpr std::array keys{"shared", "dedicated", "mixed"};
    return keys.at(static_cast<std::size_t>(sharing));
}

QString sharingName(Sharing sharing)
{
    const std::array names{Tr::tr("Shared"), Tr::tr("Dedicated"), Tr::tr("Mixed")};
    return names.at(static_cast<std::size_t>(sharing));
}

QString sharingExplanation(Sharing sharing)
{
    const std::array sentences{Tr::tr("Emergencies go between the electives. No room is kept for them."),
                               Tr::tr("Emergencies have rooms of their own, and stay out of the elective lists."),
                               Tr::tr("Emergencies have rooms of their own, and may also go between the electives.")};
    return sentences.at(static_cast<std::size_t>(sharing));
}

QString arrangementName(const Arrangement& arrangement)
{
    QStringList parts;
    if (arrangement.addedRooms > 0)
        parts += Tr::tr("%n new emergency room(s)", nullptr, arrangement.addedRooms);
    if (arrangement.addedRooms < 0)
        parts += Tr::tr("%n emergency room(s) closed", nullptr, -arrangement.addedRooms);
    if (arrangement.clearedRooms > 0)
        parts += Tr::tr("%n room(s) cleared for emergencies", nullptr, arrangement.clearedRooms);
    if (arrangement.eveningRooms > 0) {
        parts += Tr::tr("%n more room(s) until %1", nullptr, arrangement.eveningRooms)
                     .arg(arrangement.eveningUntil == 24 * 60 ? "24:00" : timeOfDayText(arrangement.eveningUntil));
    }
    if (arrangement.nightRooms > 0)
        parts += Tr::tr("%n more room(s) on night duty", nullptr, arrangement.nightRooms);
    if (arrangement.nightRooms < 0)
        parts += Tr::tr("%n room(s) off night duty", nullptr, -arrangement.nightRooms);
    if (arrangement.atWeekendsToo)
        parts += Tr::tr("on every day of the week");
    if (arrangement.dropsEmergencyHours)
        parts += Tr::tr("today’s extra emergency hours end");
    if (arrangement.lists == Arrangement::Lists::Closed)
        parts += Tr::tr("lists take no emergencies");
    if (arrangement.lists == Arrangement::Lists::Opened)
        parts += Tr::tr("lists take emergencies");
    const QString name = parts.isEmpty() ? Tr::tr("Today’s set-up") : parts.join(", ");
    return name.left(1).toUpper() + name.mid(1);
}

QString wantedShareText(const StaffingRequest& request)
{
    return Tr::tr("%1\u00a0%").arg(shortNumberText(100 * request.share));
}

QString staffingHeadline(const Staffing& staffing)
{
    const QString share = wantedShareText(staffing.request);
    const QString name = arrangementName(staffing.best().score.arrangement);
    if (!staffing.best().score.keepsUp)
        return Tr::tr("No arrangement that was tried can keep up with the emergencies");
    if (!staffing.isReached())
        return Tr::tr("No arrangement that was tried reaches %1. The nearest: %2").arg(share, name);
    return staffing.answer == 0 ? Tr::tr("Today’s set-up reaches %1, and nothing clearly cheaper does").arg(share)
                                : Tr::tr("Cheapest found for %1: %2").arg(share, name);
}

QString optionForEmergencies(const Staffing& staffing, const StaffingOption& option)
{
    if (!option.score.keepsUp)
        return overloadedText();
    const WaitTally& waits = option.tally().emergencies;
    if (std::isnan(waits.inTarget.value()))
        return Tr::tr("No emergency came on the simulated days.");
    QStringList sentences;
    if (&option != &staffing.today() && staffing.today().score.keepsUp) {
        sentences += EmergencyChange(staffing.today().tally(), option.tally()).sentence();
    } else {
        sentences += Tr::tr("%1 of emergencies start within target, and their mean wait is %2\u00a0min.")
                         .arg(reachedShareText(staffing, option), numberText(waits.wait.value()));
        if (!staffing.today().score.keepsUp)
            sentences += Tr::tr("Today’s set-up cannot keep up.");
    }
    const QString share = wantedShareText(staffing.request);
    if (!staffing.reaches(option))
        sentences += Tr::tr("That falls short of %1.").arg(share);
    else if (!staffing.surelyReaches(option))
        sentences += Tr::tr("That is close: the true share may be just under %1.").arg(share);
    return sentences.join(' ');
}

QString optionCostText(const Staffing& staffing, const StaffingOption& option)
{
    const StaffingOption& today = staffing.today();
    if (&option != &today && today.score.keepsUp && option.score.keepsUp)
        return costSentence(yearlyChange(*today.played, *option.played, staffing.terms));
    const QString hours = shortNumberText(staffedHoursOf(option.study()).all, 1);
    if (!staffing.terms.money || !option.score.keepsUp)
        return Tr::tr("It takes %1\u00a0h of staffed rooms a day.").arg(hours);
    return Tr::tr("It takes %1\u00a0h of staffed rooms a day, and in all it costs %2 a year.")
        .arg(hours, roundMoneyText(option.score.outlay, staffing.terms.money->currency));
}

QString optionForElectives(const Staffing& staffing, const StaffingOption& option)
{
    if (&option == &staffing.today() || !option.score.keepsUp)
        return {};
    const QString sentence = CaseText(*staffing.today().played, *option.played, staffing.terms).electivesSentence();
    return option.cancelsMore ? sentence + ' ' + Tr::tr("It cancels more electives, so it is not recommended.")
                              : sentence;
}

QString staffingMethodText(const Staffing& staffing)
{
    QString sentence = Tr::tr("Arrangements tried: %1. Those listed were checked on %2 fresh days.")
                           .arg(numberText(staffing.tried), numberText(staffing.request.days));
    if (staffing.overloaded > 0)
        sentence += ' ' + Tr::tr("%n could not keep up.", nullptr, staffing.overloaded);
    return sentence;
}

std::vector<QStringList> staffingRows(const Staffing& staffing)
{
    const std::optional<Money>& money = staffing.terms.money;
    const bool cancels = std::ranges::any_of(staffing.options, [](const auto& one) { return one.score.cancelled > 0; });
    std::vector<QStringList> rows{{Tr::tr("Arrangement"), Tr::tr("Kind"), Tr::tr("Within target"),
                                   Tr::tr("Staffed a day"), money ? Tr::tr("Cost a year") : Tr::tr("Overtime a day"),
                                   Tr::tr("Electives’ delay")}};
    const auto rebookedBy = [&](const StaffingOption& option) {
        return rebookedBetween(staffing.today().study(), option.study()).perDay;
    };
    const bool rebooks = std::ranges::any_of(staffing.options, [&](const auto& one) { return rebookedBy(one) > 0; });
    if (rebooks)
        rows.front() += Tr::tr("Rebooked a day");
    if (cancels)
        rows.front() += Tr::tr("Cancelled a year");
    for (const StaffingOption& option : staffing.options) {
        QString name = arrangementName(option.score.arrangement);
        if (option.hasTodaysHours && &option != &staffing.today())
            name = Tr::tr("%1 (today’s hours)").arg(name);
        QStringList& row = rows.emplace_back(
            QStringList{name, sharingName(option.score.sharing),
                        option.score.keepsUp ? reachedShareText(staffing, option) : Tr::tr("Cannot keep up"),
                        Tr::tr("%1\u00a0h").arg(shortNumberText(staffedHoursOf(option.study()).all, 1))});
        if (option.score.keepsUp) {
            const Yearly year = yearlyOf(option.study(), option.tally(), staffing.terms);
            const double delay = option.tally().electives.wait.value();
            row += money ? moneyText(year.outlay() < 1e5 ? std::round(year.outlay())
                                                         : 1000 * std::round(year.outlay() / 1000),
                                     money->currency)
                         : Tr::tr("%1\u00a0h").arg(numberText(year.overtimeHours / staffing.terms.days, 1));
            row += std::isnan(delay) ? "–" : Tr::tr("%1\u00a0min").arg(numberText(delay));
            if (rebooks)
                row += shortNumberText(rebookedBy(option), 1);
            if (cancels)
                row += numberText(year.cancellations);
        }
        while (row.size() < rows.front().size())
            row += "–";
    }
    return rows;
}

} // namespace opday
