#include "engine/io/results/Figures.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Period.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

namespace opday
{
namespace
{

using Better = Figure::Better;
using Unit = Figure::Unit;

struct Estimate {
    explicit Estimate(double exact) : value(exact), ci95(kNever) {}
    explicit Estimate(const Ratio& ratio) : value(ratio.value()), ci95(ratio.ci95()) {}
    explicit Estimate(const Moments& sample)
        : value(sample.count() > 0 ? sample.mean() : std::numeric_limits<double>::quiet_NaN()), ci95(sample.ci95())
    {
    }

    double value;
    double ci95;
};

class FigureList
{
public:
    FigureList(const Study& study, const Tally& tally, const FurtherFigures& further)
        : m_study(study), m_tally(tally), m_further(further)
    {
    }

    void addCosts()
    {
        add({"cost", Tr::tr("Cost a day"),
             m_further.changesLists()
                 ? Tr::tr("Minutes of lateness and overtime, each times its weight, and the cost of cancellations and "
                          "moves, on the average day.")
                 : Tr::tr("Minutes of lateness and overtime, each times its weight, on the average day.")},
            Estimate(m_tally.cost));
        const std::array definitions{Tr::tr("The cost of the minutes that emergencies start after their due time."),
                                     Tr::tr("The cost of the minutes that electives start after their due time."),
                                     Tr::tr("The cost of the minutes that rooms work after closing.")};
        const std::array names{Tr::tr("From late emergencies"), Tr::tr("From late electives"), Tr::tr("From overtime")};
        for (int part = 0; part < std::ssize(kCostParts); ++part)
            add({costPartKey(part) + "_cost", names.at(part), definitions.at(part)}, Estimate(m_tally.costs.at(part)));
        if (m_further.changesLists()) {
            add({"changes_cost", Tr::tr("From cancelling and moving"),
                 Tr::tr("What the study charges for each elective that is cancelled or moved. It is not money.")},
                Estimate(m_tally.changeCost));
        }
    }

    void addEmergencies()
    {
        addByClass({"emergency_in_target", Tr::tr("Started within target"),
                    Tr::tr("The share of emergencies that start by their due time: arrival plus their class's target."),
                    Figure::Topic::Emergencies, Unit::Share, Better::Higher},
                   [](const WaitTally& waits) { return Estimate(waits.inTarget); });
        addByClass({"emergency_wait_mean", Tr::tr("Mean wait"),
                    Tr::tr("From arrival to the start of surgery, averaged over all emergencies, late or not."),
                    Figure::Topic::Emergencies, Unit::Minutes},
                   [](const WaitTally& waits) { return Estimate(waits.wait); });
        addByClass({.key = "emergency_wait_p90",
                    .name = Tr::tr("9 in 10 start within"),
                    .definition =
                        Tr::tr("The 90th percentile of the wait from arrival to the start of surgery, to the minute."),
                    .topic = Figure::Topic::Emergencies,
                    .unit = Unit::Minutes,
                    .decimals = 0},
                   [](const WaitTally& waits) { return Estimate(waits.waits.percentile(90)); });
        add({"emergency_late_minutes", Tr::tr("Minutes late a day"),
             Tr::tr("The minutes that emergencies start after their due time, summed over the average day."),
             Figure::Topic::Emergencies, Unit::Minutes},
            Estimate(m_tally.minutes[0]));
        if (m_further.carryOver) {
            add({"waiting_at_midnight", Tr::tr("Still waiting at midnight"),
                 Tr::tr("The emergencies that have not started by midnight, on the average day. Each one’s whole wait "
                        "counts on the day on which it starts."),
                 Figure::Topic::Emergencies, Unit::Count},
                Estimate(m_tally.handedOn));
        }
    }

    void addElectives()
    {
        add({"elective_in_target", Tr::tr("Started within target"),
             Tr::tr("The share of electives that start by their due time: planned start plus target."),
             Figure::Topic::Electives, Unit::Share, Better::Higher},
            Estimate(m_tally.electives.inTarget));
        add({"elective_delay_mean", Tr::tr("Mean delay"),
             Tr::tr("From the planned start to the real start, averaged over all electives, late or not."),
             Figure::Topic::Electives, Unit::Minutes},
            Estimate(m_tally.electives.wait));
        add({"elective_late_minutes", Tr::tr("Minutes late a day"),
             Tr::tr("The minutes that electives start after their due time, summed over the average day."),
             Figure::Topic::Electives, Unit::Minutes},
            Estimate(m_tally.minutes[1]));
        for (const auto& [figure, count] : listFigures()) {
            add(figure, Estimate(m_tally.allRooms.planned.*count));
            for (const auto& [name, planned] : m_tally.specialties) {
                if (!name.empty() || m_tally.specialties.size() > 1)
                    add(figure, Estimate(planned.*count), Figure::Scope::Specialty, name);
            }
        }
    }

    void addRooms()
    {
        addByRoom({"overtime_minutes", Tr::tr("Overtime a day"),
                   Tr::tr("The minutes that a room's last case ends after closing, on the average day. For all rooms, "
                          "their sum. A room on night duty has none."),
                   Figure::Topic::Rooms, Unit::Minutes},
                  &RoomTally::overtime);
        addByRoom({"overtime_chance", Tr::tr("Chance of overtime"),
                   Tr::tr("The share of days on which a room's last case ends after closing. For all rooms, the share "
                          "on which at least one does."),
                   Figure::Topic::Rooms, Unit::Share},
                  &RoomTally::runsOver);
        addByRoom({"utilisation", Tr::tr("Utilisation"),
                   Tr::tr("The share of opening hours spent in surgery, without turnover. A room on night duty counts "
                          "until the usual closing time."),
                   Figure::Topic::Rooms, Unit::Share, Better::Neither},
                  &RoomTally::utilisation);
        addBoardFigures();
        for (auto [figure, count] : listFigures()) {
            figure.topic = Figure::Topic::Rooms;
            addRepeat(figure);
            for (std::size_t index = 0; index < m_tally.rooms.size(); ++index)
                add(figure, Estimate(m_tally.rooms[index].planned.*count), Figure::Scope::Room,
                    m_study.rooms[index].id);
        }
    }

    void addWeekdays()
    {
        if (!m_further.weekdays)
            return;
        std::vector<std::pair<std::string, DayMeans>> weekdays;
        for (const int weekday : weekdaysPlayed(m_tally))
            weekdays.emplace_back(weekdayKeyText(weekday).toStdString(), DayMeans(daysOn(m_tally, weekday)));
        const auto addEach = [&](const QString& key, const auto& measure, const QString& name = {}) {
            Figure figure = *std::ranges::find(figures, key, &Figure::key);
            figure.topic = Figure::Topic::Weekdays;
            figure.name = name.isEmpty() ? figure.name : name;
            addRepeat(figure);
            for (const auto& [weekday, means] : weekdays)
                add(figure, Estimate(std::invoke(measure, means)), Figure::Scope::Weekday, weekday);
        };
        addEach("cost", &DayMeans::cost);
        addEach("emergency_in_target", &DayMeans::inTarget, Tr::tr("Emergencies within target"));
        addEach("emergency_wait_mean", &DayMeans::wait);
        addEach("overtime_minutes", &DayMeans::overtime);
        for (const ListFigure& each : listFigures())
            addEach(each.figure.key, [&](const DayMeans& means) { return means.electives.*each.count; });
    }

    std::vector<Figure> figures;

private:
    struct ListFigure {
        Figure figure;
        Moments ElectiveTally::*count;
    };

    [[nodiscard]] std::vector<ListFigure> listFigures() const
    {
        constexpr Figure::Topic topic = Figure::Topic::Electives;
        std::vector<ListFigure> list;
        if (m_further.changesLists()) {
            list.push_back({{"electives_done", Tr::tr("Electives done a day"),
                             Tr::tr("The planned electives that are operated on, in any room, on the average day. Each "
                                    "counts for the room of its list."),
                             topic, Unit::Count, Better::Higher},
                            &ElectiveTally::done});
        }
        if (m_further.cancellations) {
            list.push_back(
                {{"cancelled", Tr::tr("Cancelled a day"),
                  Tr::tr("The electives that are cancelled because they would end too long after closing, on the "
                         "average day. They have no delay, and are not among those within target or late."),
                  topic, Unit::Count},
                 &ElectiveTally::cancelled});
        }
        if (m_further.moves) {
            list.push_back({{"moved", Tr::tr("Moved a day"),
                             Tr::tr("The electives that are operated on in another room than planned, on the average "
                                    "day. Each counts for the room that it left."),
                             topic, Unit::Count, Better::Neither},
                            &ElectiveTally::moved});
        }
        return list;
    }

    void addBoardFigures()
    {
        const QString leeway = minutesText(kListLeeway);
        const QString aList = ' ' + Tr::tr("A list is one room’s day with planned electives.");
        addByRoom({"late_starts", Tr::tr("Lists that start late"),
                   Tr::tr("The share of lists whose first case starts more than %1 after the first planned start.")
                           .arg(leeway) +
                       aList,
                   Figure::Topic::Rooms, Unit::Share},
                  &RoomTally::lateStarts);
        addByRoom({"early_finishes", Tr::tr("Lists that finish early"),
                   Tr::tr("The share of lists whose last case, elective or emergency, ends more than %1 before the "
                          "list’s hours do.")
                           .arg(leeway) +
                       aList,
                   Figure::Topic::Rooms, Unit::Share, Better::Neither},
                  &RoomTally::earlyFinishes);
        addByRoom({"late_finishes", Tr::tr("Lists that finish late"),
                   Tr::tr("The share of lists whose last case ends more than %1 after the list’s hours do. An "
                          "emergency counts if it started within them.")
                           .arg(leeway) +
                       aList,
                   Figure::Topic::Rooms, Unit::Share},
                  &RoomTally::lateFinishes);
        addByRoom({"night_operations", Tr::tr("Operations at night"),
                   Tr::tr("The operations that start between 22:00 and 06:00, on the average day."),
                   Figure::Topic::Rooms, Unit::Count},
                  &RoomTally::nightCases);
    }

    /// With the value that it has further up.
    void addRepeat(Figure figure)
    {
        const Figure& first = *std::ranges::find(figures, figure.key, &Figure::key);
        figure.value = first.value;
        figure.ci95 = first.ci95;
        figure.decimals = first.decimals;
        figure.isRepeat = true;
        figures.push_back(std::move(figure));
    }

    void add(Figure figure, Estimate estimate, Figure::Scope scope = Figure::Scope::All,
             const std::string& subject = {})
    {
        figure.scope = scope;
        figure.subject = text(subject);
        figure.value = estimate.value;
        figure.ci95 = estimate.ci95;
        if (figure.unit == Unit::Cost)
            figure.decimals = std::max(1, costDecimals(m_tally.cost.mean()));
        if (figure.unit == Unit::Count)
            figure.decimals = 2;
        figures.push_back(std::move(figure));
    }

    void addByClass(const Figure& figure, Estimate (*estimate)(const WaitTally&))
    {
        add(figure, estimate(m_tally.emergencies));
        for (std::size_t index = 0; index < m_tally.classes.size(); ++index)
            add(figure, estimate(m_tally.classes[index]), Figure::Scope::Class,
                m_study.emergencies.classes[index].name);
    }

    template <typename Sample>
    void addByRoom(const Figure& figure, Sample RoomTally::*sample)
    {
        add(figure, Estimate(m_tally.allRooms.*sample));
        for (std::size_t index = 0; index < m_tally.rooms.size(); ++index) {
            if (m_study.rooms[index].closes || !figure.key.startsWith("overtime"))
                add(figure, Estimate(m_tally.rooms[index].*sample), Figure::Scope::Room, m_study.rooms[index].id);
        }
    }

    const Study& m_study;
    const Tally& m_tally;
    FurtherFigures m_further;
};

QString amountText(const Figure& figure, double amount)
{
    if (figure.unit == Unit::Share)
        return percentText(amount, figure.decimals);
    const QString number = numberText(amount, figure.decimals);
    return figure.unit == Unit::Minutes ? Tr::tr("%1\u00a0min").arg(number) : number;
}

} // namespace

QString Figure::label() const
{
    if (scope == Scope::Weekday)
        return weekdayLabel(*std::ranges::find(kWeekdayNumbers, subject, weekdayKeyText));
    if (scope == Scope::Specialty)
        return specialtyLabel(subject);
    return scope == Scope::All ? name : subject;
}

QString Figure::valueText() const
{
    return std::isnan(value) ? QString("–") : amountText(*this, value);
}

QString Figure::intervalText() const
{
    return std::isfinite(ci95) ? Tr::tr("±\u00a0%1").arg(amountText(*this, ci95)) : QString();
}

QString Figure::changeText(const Figure& before) const
{
    const double change = (value - before.value) * (unit == Unit::Share ? 100 : 1);
    if (std::isnan(change) || numberText(change, decimals) == numberText(0, decimals))
        return {};
    QString number = signedText(change, decimals);
    if (unit == Unit::Cost || unit == Unit::Count)
        return number;
    return (unit == Unit::Share ? Tr::tr("%1\u00a0points") : Tr::tr("%1\u00a0min")).arg(number);
}

FurtherFigures::FurtherFigures(const Study& study) : FurtherFigures(study, study) {}

FurtherFigures::FurtherFigures(const Study& study, const Study& other)
    : cancellations(study.cancellations || other.cancellations), moves(study.moves || other.moves),
      carryOver(study.carryOver || other.carryOver), weekdays(hasPeriod(study) && hasPeriod(other))
{
}

QString specialtyLabel(const QString& specialty)
{
    return specialty.isEmpty() ? Tr::tr("No specialty") : specialty;
}

std::vector<Figure> figuresOf(const Study& study, const Tally& tally)
{
    return figuresOf(study, tally, FurtherFigures(study));
}

std::vector<Figure> figuresOf(const Study& study, const Tally& tally, const FurtherFigures& further)
{
    FigureList list(study, tally, further);
    list.addCosts();
    list.addEmergencies();
    list.addElectives();
    list.addRooms();
    list.addWeekdays();
    return std::move(list.figures);
}

QString costText(const Tally& tally)
{
    const Figure cost{.value = tally.cost.mean(),
                      .ci95 = tally.cost.ci95(),
                      .decimals = std::max(1, costDecimals(tally.cost.mean()))};
    return (cost.valueText() + ' ' + cost.intervalText()).trimmed();
}

QString topicName(Figure::Topic topic)
{
    const std::array names{Tr::tr("Cost"), Tr::tr("Emergencies"), Tr::tr("Electives"), Tr::tr("Rooms"),
                           Tr::tr("By weekday")};
    return names.at(static_cast<std::size_t>(topic));
}

QString costPartName(int part)
{
    const std::array names{Tr::tr("Emergencies late"), Tr::tr("Electives late"), Tr::tr("Overtime")};
    return names.at(part);
}

QString changeCostName()
{
    return Tr::tr("Cancelled or moved");
}

QString costPartKey(int part)
{
    constexpr std::array keys{"emergency", "elective", "overtime"};
    return keys.at(part);
}

int costDecimals(double cost)
{
    if (!(std::abs(cost) > kTolerance))
        return 0;
    return std::clamp(2 - static_cast<int>(std::floor(std::log10(std::abs(cost)))), 0, 6);
}

QString signedText(double value, int decimals)
{
    QString size = numberText(std::abs(value), decimals);
    if (size == numberText(0, decimals))
        return size;
    return (value < 0 ? QChar(0x2212) : QChar('+')) + size;
}

} // namespace opday
