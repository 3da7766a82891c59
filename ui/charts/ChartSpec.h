#pragma once

#include "engine/policies/PolicyKind.h"

#include <QColor>
#include <QStringList>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

// What a chart shows, as a plain value. All its text is plain text.
namespace opday
{

struct Theme;

/// A colour of the theme, so that one chart suits the light window, the dark window and paper.
enum class Ink : std::uint8_t {
    Emergency,
    Elective,
    Overtime,
    Accent,
    Good,
    Warning,
    Muted,
    Text,
    Faint,
    Worse,
    Policies, ///< From here on, see inkOf().
};

Ink inkOf(PolicyKind kind);

QColor colourOf(Ink ink, const Theme& theme);

struct ChartPoint {
    struct Interval {
        double low = 0;
        double high = 0;
    };

    double x = 0; ///< With categories, the index of one. In a histogram, where the bin starts.
    double y = 0; ///< A point that is not finite is left out, and so is such an interval.
    /// Around y: a band along a line, and whiskers elsewhere. On stacked bars it is about the top of this part.
    std::optional<Interval> interval;
    QString label;   ///< Written beside the bar, point or arrow. A point's may have several lines.
    QString toolTip; ///< Replaces the usual one, which gives the values.

    /// A point whose interval is `y` ± `halfWidth`.
    static ChartPoint around(double x, double y, double halfWidth, const QString& label = {});
};

struct ChartSeries {
    enum class Kind : std::uint8_t {
        Bars,      ///< Needs categories.
        Histogram, ///< Filled bins.
        Outline,   ///< Only the outline of a histogram, so that several can overlap.
        Line,      ///< Each further line or outline has another dash pattern. Short lines mark their points.
        Points,
        Arrows, ///< From the origin.
    };

    Kind kind = Kind::Bars;
    QString name; ///< A series without one stays out of the legend.
    Ink ink = Ink::Accent;
    std::vector<ChartPoint> points;
    double binWidth = 1;
};

struct ChartAxis {
    enum class Format : std::uint8_t {
        Number,
        Percent, ///< Of shares: 0.12 reads 12 %.
        Clock,   ///< Of minutes after midnight.
    };

    QString title;
    Format format = Format::Number;
    /// The axis covers the data, these values, and zero under bars, bins and arrows.
    std::vector<double> covers;
    QString exportTitle; ///< For a chart on its own, where on screen the subtitle does in place of a title.
};

/// A dashed line across the plot, such as a mean or a target.
struct ChartMarker {
    Qt::Orientation orientation = Qt::Vertical; ///< A vertical one is at a value of x, a horizontal one at a y.
    double value = 0;
    QString label;
};

struct ChartSpec {
    QString title;
    QString subtitle;
    QString source; ///< A footnote for a chart that is saved or printed on its own.
    ChartAxis x;
    ChartAxis y;
    QStringList categories; ///< If there are any, they are the x axis.
    std::vector<ChartSeries> series;
    std::vector<ChartMarker> markers;
    bool stacked = false;     ///< Bars stand on each other, not side by side.
    bool horizontal = false;  ///< Categories run down the side. For bars and points only.
    bool equalScales = false; ///< A unit is as long on both axes, so that angles are true.
    QString emptyText;        ///< Shown while there are no points.
    QString caption; ///< What must be said with a chart that is saved or printed on its own. It may have several lines.
    QString shortCaption;  ///< What of it must go into the footnote if the caption is left out.
    bool patterns = false; ///< Bars and bins are also hatched, each series in its own way.

    [[nodiscard]] bool isEmpty() const;
    /// How many bars stand side by side in a category: at least 1.
    [[nodiscard]] int barsInAGroup() const;
    /// The height in which a horizontal chart has room for each name and value, or else 0.
    [[nodiscard]] double listHeight() const;
};

/// The values counted in bins `binWidth` wide whose edges are multiples of it. y is each bin's share of the values.
ChartSeries histogramOf(std::span<const double> values, double binWidth);

/// The smallest of 1, 2 or 5 times a power of ten that cuts `range` into at most `parts`.
double roundStep(double range, int parts);

} // namespace opday
