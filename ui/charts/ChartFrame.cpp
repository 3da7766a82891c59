#include "ui/charts/ChartFrame.h"

#include "ui/charts/ChartMarks.h"
#include "ui/style/Theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace opday
{
namespace
{

using Kind = ChartSeries::Kind;

constexpr double kLine = 16;
constexpr double kPad = 6;

struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void add(double value)
    {
        if (std::isfinite(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }
    void widen(double share)
    {
        const double margin = (high - low) * share;
        low -= margin;
        high += margin;
    }
};

std::pair<Extent, Extent> extentsOf(const ChartSpec& spec)
{
    Extent x;
    Extent y;
    bool isScatter = false;
    for (int index = 0; index < std::ssize(spec.series); ++index) {
        const ChartSeries& series = spec.series[index];
        isScatter |= series.kind == Kind::Arrows || series.kind == Kind::Points;
        if (series.kind != Kind::Line && series.kind != Kind::Points)
            y.add(0);
        if (series.kind == Kind::Arrows)
            x.add(0);
        for (const ChartPoint& point : series.points) {
            x.add(point.x);
            if (series.kind == Kind::Histogram || series.kind == Kind::Outline)
                x.add(point.x + series.binWidth);
            y.add(baseOf(spec, index, point) + point.y);
            if (point.interval) {
                y.add(point.interval->low);
                y.add(point.interval->high);
            }
        }
    }
    if (isScatter && spec.categories.isEmpty()) {
        x.widen(0.08);
        y.widen(0.08);
    }
    for (const double value : spec.x.covers)
        x.add(value);
    for (const double value : spec.y.covers)
        y.add(value);
    for (const ChartMarker& marker : spec.markers)
        (marker.orientation == Qt::Vertical ? x : y).add(marker.value);
    return {x, y};
}

bool hasTextAbovePlot(const ChartSpec& spec, bool horizontal)
{
    const auto hasLabelledBars = [](const ChartSeries& series) {
        return series.kind == Kind::Bars &&
               std::ranges::any_of(series.points, [](const ChartPoint& point) { return !point.label.isEmpty(); });
    };
    const auto isLabelledAbove = [&](const ChartMarker& marker) {
        return !marker.label.isEmpty() && (marker.orientation == Qt::Vertical) != horizontal;
    };
    return (!horizontal && std::ranges::any_of(spec.series, hasLabelledBars)) ||
           std::ranges::any_of(spec.markers, isLabelledAbove);
}

/// Narrows a horizontal plot until the label after each bar or point ends by `right`.
void makeRoomForLabels(ChartFrame& frame, const ChartSpec& spec, const QFontMetricsF& metrics, double right)
{
    for (int index = 0; index < std::ssize(spec.series); ++index) {
        for (const ChartPoint& point : spec.series[index].points) {
            const double end = baseOf(spec, index, point) + point.y;
            const double reach = frame.y.fraction(std::max({0.0, end, point.interval ? point.interval->high : end}));
            const double room = right - frame.plot.left() - metrics.horizontalAdvance(point.label) - 2 * kPad;
            if (reach * frame.plot.width() > room)
                frame.plot.setWidth(std::max(room / reach, (right - frame.plot.left()) / 3));
        }
    }
}

double widest(const QStringList& texts, const QFontMetricsF& metrics)
{
    double width = 0;
    for (const QString& text : texts)
        width = std::max(width, metrics.horizontalAdvance(text));
    return width;
}

/// Of categories side by side under a chart this wide: one to three lines.
double wrappedHeight(const QStringList& categories, const QFontMetricsF& metrics, double width)
{
    constexpr double axes = 80;
    double height = kLine;
    for (const QString& category : categories) {
        const QRectF column(0, 0, (width - axes) / categories.size() - 4, 0);
        height = std::max(height, metrics.boundingRect(column, Qt::TextWordWrap, category).height());
    }
    return std::min(height, 3 * kLine);
}

QStringList tickTexts(const ChartScale& scale)
{
    QStringList texts;
    for (const double tick : scale.ticks())
        texts += scale.text(tick);
    return texts;
}

/// Wraps the text if it then fits, and otherwise cuts it short.
void drawFitted(QPainter& painter, const QRectF& rect, int alignment, const QString& text)
{
    const QFontMetricsF metrics(painter.font());
    const QRectF wrapped = metrics.boundingRect(rect, alignment | Qt::TextWordWrap, text);
    if (wrapped.width() <= rect.width() + 1 && wrapped.height() <= std::max(rect.height(), kLine) + 1)
        painter.drawText(rect, alignment | Qt::TextWordWrap | Qt::TextDontClip, text);
    else
        painter.drawText(rect, alignment | Qt::TextDontClip,
                         metrics.elidedText(text.simplified(), Qt::ElideRight, rect.width()));
}

void paintTitles(QPainter& painter, QRectF& space, const ChartSpec& spec, const Theme& theme)
{
    const auto paint = [&](const QString& text, const QFont& font, const QColor& colour, double width) {
        if (text.isEmpty())
            return;
        painter.setFont(font);
        painter.setPen(colour);
        const double height = QFontMetricsF(font).horizontalAdvance(text) > width ? 2 * kLine : kLine;
        drawFitted(painter, {space.topLeft(), QSizeF(width, height + 1)}, Qt::AlignLeft | Qt::AlignTop, text);
        space.setTop(space.top() + height + 3);
    };
    constexpr double menuButton = 28;
    paint(spec.title, productFont(13, QFont::DemiBold), theme.text, space.width() - menuButton);
    paint(spec.subtitle, chartFont(), theme.muted, space.width());
}

void paintLegend(QPainter& painter, QRectF& space, const ChartSpec& spec, const Theme& theme)
{
    const QFontMetricsF metrics(painter.font());
    QPointF at(space.left(), space.top() + 2);
    for (int index = 0; index < std::ssize(spec.series); ++index) {
        const ChartSeries& series = spec.series[index];
        if (series.name.isEmpty())
            continue;
        const bool isLine = series.kind == Kind::Line || series.kind == Kind::Outline;
        const double swatch = isLine ? 28 : spec.patterns ? 18 : 10;
        const QString name =
            metrics.elidedText(series.name.simplified(), Qt::ElideRight, space.width() - swatch - kPad);
        const double width = swatch + kPad + metrics.horizontalAdvance(name);
        if (at.x() > space.left() && at.x() + width > space.right())
            at = {space.left(), at.y() + kLine};
        if (isLine) {
            painter.setPen(linePen(spec, index, theme));
            painter.drawLine(at + QPointF(0, kLine / 2), at + QPointF(swatch, kLine / 2));
        } else if (series.kind != Kind::Points) {
            const QRectF box(at.x(), at.y() + 3, swatch, 10);
            const double radius = spec.patterns ? 0 : 2;
            painter.setPen(Qt::NoPen);
            painter.setBrush(colourOf(series.ink, theme));
            painter.drawRoundedRect(box, radius, radius);
            paintPattern(painter, box, spec, index, theme);
        }
        if (hasSymbols(series))
            paintSymbol(painter, at + QPointF(swatch / 2, kLine / 2), series.ink, theme, 4);
        painter.setPen(theme.text);
        painter.drawText(QRectF(at.x() + swatch + kPad, at.y(), width, kLine), Qt::AlignVCenter | Qt::TextDontClip,
                         name);
        space.setTop(at.y() + kLine);
        at.rx() += width + 14;
    }
}

void paintAxisTitles(QPainter& painter, const QRectF& space, const QRectF& plot, const QString& below,
                     const QString& beside)
{
    // A title that is longer than the plot is wide may reach under the names beside it.
    const bool fitsPlot = QFontMetricsF(painter.font()).horizontalAdvance(below) <= plot.width();
    const QRectF& over = fitsPlot ? plot : space;
    drawFitted(painter, {over.left(), space.bottom() - kLine, over.width(), kLine}, Qt::AlignCenter, below);
    painter.save();
    painter.translate(space.left(), plot.center().y());
    painter.rotate(-90);
    const double length = plot.height() + 2 * kLine;
    drawFitted(painter, {-length / 2, 0, length, kLine}, Qt::AlignCenter, beside);
    painter.restore();
}

/// Labels the x or the y axis. `room` is the space across it. Returns whether each tick has its label.
bool paintLabels(QPainter& painter, const ChartFrame& frame, bool isX, const QStringList& categories, double room)
{
    const ChartScale& scale = isX ? frame.x : frame.y;
    const bool isBelow = isX != frame.horizontal;
    const std::vector<double> ticks = scale.ticks();
    const QStringList texts = categories.isEmpty() ? tickTexts(scale) : categories;
    const double pitch = (isBelow ? frame.plot.width() : frame.plot.height()) * scale.step / (scale.high - scale.low);
    const double needed = !isBelow               ? kLine - 4
                          : categories.isEmpty() ? widest(texts, QFontMetricsF(painter.font())) + kPad
                                                 : 2 * kLine;
    const int every = std::max(1, static_cast<int>(std::ceil(needed / pitch)));
    const double length = pitch * every;
    for (int index = 0; index < std::min<qsizetype>(texts.size(), std::ssize(ticks)); index += every) {
        const QPointF at = isX ? frame.at(ticks[index], 0) : frame.at(0, ticks[index]);
        if (isBelow)
            drawFitted(painter, {at.x() - length / 2 + 2, frame.plot.bottom() + 4, length - 4, room},
                       Qt::AlignHCenter | Qt::AlignTop, texts[index]);
        else
            drawFitted(painter, {frame.plot.left() - kPad - room, at.y() - length / 2, room, length},
                       Qt::AlignRight | Qt::AlignVCenter, texts[index]);
    }
    return every == 1;
}

void equaliseScales(ChartFrame& frame)
{
    const double unit =
        std::min(frame.plot.width() / (frame.x.high - frame.x.low), frame.plot.height() / (frame.y.high - frame.y.low));
    const auto stretch = [&](ChartScale& scale, double length) {
        const double middle = (scale.low + scale.high) / 2;
        scale.low = middle - length / unit / 2;
        scale.high = middle + length / unit / 2;
    };
    stretch(frame.x, frame.plot.width());
    stretch(frame.y, frame.plot.height());
    frame.x.step = frame.y.step;
}

} // namespace

QPointF ChartFrame::at(double xValue, double yValue) const
{
    if (horizontal)
        return {plot.left() + y.fraction(yValue) * plot.width(), plot.top() + x.fraction(xValue) * plot.height()};
    return {plot.left() + x.fraction(xValue) * plot.width(), plot.bottom() - y.fraction(yValue) * plot.height()};
}

QLineF ChartFrame::lineAt(Qt::Orientation orientation, double value) const
{
    if (orientation == Qt::Vertical)
        return {at(value, y.low), at(value, y.high)};
    return {at(x.low, value), at(x.high, value)};
}

double ChartFrame::barShare(int barsSideBySide) const
{
    const double thickest = horizontal ? 30 : 52;
    const double space = (horizontal ? plot.height() : plot.width()) / (x.high - x.low);
    return std::min(barsSideBySide > 3 ? 0.88 : 0.76, thickest * barsSideBySide / space);
}

double ChartFrame::barSlot(int barsSideBySide) const
{
    const double space = (horizontal ? plot.height() : plot.width()) / (x.high - x.low);
    return barsSideBySide == 1 ? space : space * barShare(barsSideBySide) / barsSideBySide;
}

ChartFrame paintFrame(QPainter& painter, const QRectF& rect, const ChartSpec& spec, const Theme& theme)
{
    QRectF space = rect;
    paintTitles(painter, space, spec, theme);
    painter.setFont(chartFont());
    if (spec.isEmpty()) {
        painter.setPen(theme.muted);
        drawFitted(painter, space, Qt::AlignCenter, spec.emptyText);
        return {};
    }
    paintLegend(painter, space, spec, theme);

    const QFontMetricsF metrics(painter.font());
    const bool hasCategories = !spec.categories.isEmpty();
    ChartFrame frame{.plot = space, .horizontal = spec.horizontal && hasCategories};
    const QString& below = frame.horizontal ? spec.y.title : spec.x.title;
    const QString& beside = frame.horizontal ? spec.x.title : spec.y.title;
    const double roomBelow = frame.horizontal ? kLine : wrappedHeight(spec.categories, metrics, space.width());
    frame.plot.adjust(0, hasTextAbovePlot(spec, frame.horizontal) ? kLine + kPad : 10, -kLine,
                      -roomBelow - 4 - (below.isEmpty() ? 0 : kLine + 2));

    const auto [x, y] = extentsOf(spec);
    const double parts = frame.horizontal ? frame.plot.width() / 80 : frame.plot.height() / 30;
    frame.y = ChartScale::covering(y.low, y.high, static_cast<int>(std::min(parts, 8.0)), spec.y.format);
    const double roomBeside = frame.horizontal ? std::min(widest(spec.categories, metrics) + 1, space.width() * 0.45)
                                               : widest(tickTexts(frame.y), metrics) + (spec.equalScales ? 8 : 1);
    frame.plot.setLeft(space.left() + (beside.isEmpty() ? 0 : kLine + kPad) + roomBeside + kPad);
    if (frame.plot.width() < kLine || frame.plot.height() < kLine)
        return {};
    if (frame.horizontal)
        makeRoomForLabels(frame, spec, metrics, space.right());
    frame.x = hasCategories
                  ? ChartScale{-0.5, spec.categories.size() - 0.5}
                  : ChartScale::covering(x.low, x.high, static_cast<int>(frame.plot.width() / 56), spec.x.format);
    if (spec.equalScales && !hasCategories)
        equaliseScales(frame);

    painter.setPen(QPen(theme.line, 0.7));
    for (const double tick : frame.y.ticks())
        painter.drawLine(frame.lineAt(Qt::Horizontal, tick));
    for (const double tick : spec.equalScales ? frame.x.ticks() : std::vector<double>())
        painter.drawLine(frame.lineAt(Qt::Vertical, tick));
    painter.setPen(hasCategories ? theme.text : theme.muted);
    frame.skipsCategories =
        !paintLabels(painter, frame, true, spec.categories, frame.horizontal ? roomBeside : roomBelow) && hasCategories;
    painter.setPen(theme.muted);
    paintLabels(painter, frame, false, {}, frame.horizontal ? roomBelow : roomBeside);
    paintAxisTitles(painter, space, frame.plot, below, beside);
    return frame;
}

QPen linePen(const ChartSpec& spec, int series, const Theme& theme)
{
    static const std::array<QList<qreal>, 6> dashes{{{}, {3.5, 1.5}, {1, 1.2}, {5, 1.2, 1, 1.2}, {7, 2}, {2, 2.5}}};
    const auto before = std::count_if(spec.series.begin(), spec.series.begin() + series, [](const ChartSeries& other) {
        return other.kind == Kind::Line || other.kind == Kind::Outline;
    });
    QPen pen(colourOf(spec.series[series].ink, theme), 2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (const QList<qreal>& pattern = dashes.at(before % dashes.size()); !pattern.isEmpty())
        pen.setDashPattern(pattern);
    return pen;
}

bool hasSymbols(const ChartSeries& series)
{
    constexpr std::size_t mostMarked = 16;
    return series.kind == Kind::Points || (series.kind == Kind::Line && series.points.size() <= mostMarked);
}

double baseOf(const ChartSpec& spec, int series, const ChartPoint& point)
{
    double base = 0;
    if (!spec.stacked || spec.series[series].kind != Kind::Bars)
        return base;
    for (int index = 0; index < series; ++index) {
        for (const ChartPoint& under : spec.series[index].points) {
            if (spec.series[index].kind == Kind::Bars && under.x == point.x && (under.y < 0) == (point.y < 0))
                base += under.y;
        }
    }
    return base;
}

QFont chartFont()
{
    return productFont(12);
}

} // namespace opday
