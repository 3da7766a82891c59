#pragma once

#include "engine/analysis/compare/Tally.h"

#include <QString>

namespace opday
{

/// One measured figure with its name and definition. The screen, the report and all files list the same ones.
struct Figure {
    enum class Topic : std::uint8_t { Cost, Emergencies, Electives, Rooms };
    enum class Scope : std::uint8_t { All, Class, Room };
    enum class Unit : std::uint8_t { Cost, Minutes, Share };
    enum class Better : std::uint8_t { Lower, Higher, Neither };

    QString key; ///< For programs, such as "emergency_wait_p90".
    QString name;
    QString definition;
    Topic topic = Topic::Cost;
    Unit unit = Unit::Cost;
    Better better = Better::Lower;
    Scope scope = Scope::All;
    QString subject;  ///< The class or room.
    double value = 0; ///< NaN if there was nothing to measure.
    double ci95 = 0;  ///< Not finite if there is no interval.

    int decimals = 1;

    /// Such as "12.5 min", or a dash.
    [[nodiscard]] QString valueText() const;
    /// Such as "± 0.4 min", or empty.
    [[nodiscard]] QString intervalText() const;
    /// The change since `before`, such as "+1.2 points", or empty.
    [[nodiscard]] QString changeText(const Figure& before) const;
};

/// By topic. A figure for all cases or rooms is followed by the same one for each class or room.
std::vector<Figure> figuresOf(const Study& study, const Tally& tally);

/// The mean cost with its interval, such as "372.5 ± 20.3".
QString costText(const Tally& tally);

QString topicName(Figure::Topic topic);
/// "Emergencies late", for an index into kCostParts.
QString costPartName(int part);
/// "emergency", for an index into kCostParts.
QString costPartKey(int part);

/// With three figures or more, however small the weights are.
int costDecimals(double cost);
/// With its sign, and never "-0" or "+0".
QString signedText(double value, int decimals);

} // namespace opday
