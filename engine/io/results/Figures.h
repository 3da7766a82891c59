#pragma once

#include "engine/analysis/compare/Tally.h"

#include <QString>

namespace opday
{

/// One measured figure with its name and definition. The screen, the report and all files list the same ones.
struct Figure {
    enum class Topic : std::uint8_t { Cost, Emergencies, Electives, Rooms, Weekdays };
    enum class Scope : std::uint8_t { All, Class, Room, Specialty, Weekday };
    enum class Unit : std::uint8_t { Cost, Minutes, Share, Count };
    enum class Better : std::uint8_t { Lower, Higher, Neither };

    QString key; ///< For programs, such as "emergency_wait_p90".
    QString name;
    QString definition;
    Topic topic = Topic::Cost;
    Unit unit = Unit::Cost;
    Better better = Better::Lower;
    Scope scope = Scope::All;
    QString subject;  ///< The class, room or specialty, or a weekday's key.
    double value = 0; ///< NaN if there was nothing to measure.
    double ci95 = 0;  ///< Not finite if there is no interval.

    int decimals = 1;
    bool isRepeat = false; ///< It stands here a second time, only to head its parts.

    /// For a row of a table: its name, or whom it is about.
    [[nodiscard]] QString label() const;
    /// Such as "12.5 min", or a dash.
    [[nodiscard]] QString valueText() const;
    /// Such as "± 0.4 min", or empty.
    [[nodiscard]] QString intervalText() const;
    /// The change since `before`, such as "+1.2 points", or empty.
    [[nodiscard]] QString changeText(const Figure& before) const;
};

/// The figures that only some studies have.
struct FurtherFigures {
    /// Those of its rules.
    explicit FurtherFigures(const Study& study);
    /// Those for a table that sets two studies side by side.
    FurtherFigures(const Study& study, const Study& other);

    bool cancellations;
    bool moves;
    bool carryOver;
    bool weekdays;

    [[nodiscard]] bool changesLists() const { return cancellations || moves; }
};

/// By topic. A figure for all cases, rooms or days is followed by the same one for each class, specialty, room or
/// weekday.
std::vector<Figure> figuresOf(const Study& study, const Tally& tally);
std::vector<Figure> figuresOf(const Study& study, const Tally& tally, const FurtherFigures& further);

/// Its name, or words for having none.
QString specialtyLabel(const QString& specialty);

/// The mean cost with its interval, such as "372.5 ± 20.3".
QString costText(const Tally& tally);

QString topicName(Figure::Topic topic);
/// "Emergencies late", for an index into kCostParts.
QString costPartName(int part);
/// Of the rest of a cost, Tally::changeCost.
QString changeCostName();
/// "emergency", for an index into kCostParts.
QString costPartKey(int part);

/// With three figures or more, however small the weights are.
int costDecimals(double cost);
/// With its sign, and never "-0" or "+0".
QString signedText(double value, int decimals);

} // namespace opday
