#include "ui/charts/ChartPainter.h"

#include "engine/io/Tr.h"
#include "ui/charts/ChartMarks.h"
#include "ui/charts/ChartPlot.h"
#include "ui/style/Theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

using Kind = ChartSeries::Kind;

/// The smallest type for a bar's value, which is also the least room that it needs across the bar.
constexpr int kLeastValueType = 9;

ChartSpec withFiniteValues(ChartSpec spec)
{
    for (ChartSeries& series : spec.series) {
        std::erase_if(series.points, [](const ChartPoint& point) { return !std::isfinite(point.x + point.y); });
        for (ChartPoint& point : series.points) {
            if (point.interval && !std::isfinite(point.interval->high - point.interval->low))
                point.interval.reset();
        }
    }
    std::erase_if(spec.markers, [](const ChartMarker& marker) { return !std::isfinite(marker.value); });
    return spec;
}

QPointF nearestIn(const QRectF& box, QPointF point)
{
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

/// What Qt Charts lacks: whiskers, arrows, markers, and labels that keep out of each other's way.
class Annotator
{
public:
    Annotator(QPainter& painter, const QRectF& rect, const ChartFrame& frame, const ChartSpec& spec, const Theme& theme)
        : m_painter(painter), m_rect(rect), m_frame(frame), m_spec(spec), m_theme(theme), m_metrics(chartFont())
    {
    }

    std::vector<ChartHit> paint()
    {
        m_painter.setFont(chartFont());
        paintZeroLines();
        for (const ChartMarker& marker : m_spec.markers)
            paintMarker(marker);
        paintSymbols();
        chooseValueType();
        std::vector<ChartHit> hits;
        for (int index = 0; index < std::ssize(m_spec.series); ++index) {
            for (const ChartPoint& point : m_spec.series[index].points)
                hits.push_back({paintPoint(index, point), describe(m_spec.series[index], point)});
        }
        return hits;
    }

private:
    void paintZeroLines()
    {
        m_painter.setPen(QPen(m_theme.muted, 1));
        if (m_frame.y.low <= 0 && m_frame.y.high >= 0)
            m_painter.drawLine(m_frame.lineAt(Qt::Horizontal, 0));
        if (m_spec.equalScales && m_frame.x.low < 0 && m_frame.x.high > 0)
            m_painter.drawLine(m_frame.lineAt(Qt::Vertical, 0));
    }

    void paintMarker(const ChartMarker& marker)
    {
        const QLineF line = m_frame.lineAt(marker.orientation, marker.value);
        m_painter.setPen(QPen(m_theme.text, 1, Qt::DashLine));
        m_painter.drawLine(line);
        if ((marker.orientation == Qt::Vertical) != m_frame.horizontal)
            paintLabel(marker.label, {line.x1(), m_frame.plot.top()}, {{0, -1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}});
        else
            paintLabel(marker.label, {m_frame.plot.right(), line.y1()}, {{-1, -1}, {-1, 1}});
    }

    /// Tries each direction from the anchor, then further out. A label with no free place is left to the tooltip.
    void paintLabel(const QString& text, QPointF anchor, const QList<QPointF>& directions, int attempts = 1)
    {
        if (text.isEmpty())
            return;
        const QSizeF size(m_metrics.horizontalAdvance(text) + 2, m_metrics.height() - 1);
        for (int attempt = 0; attempt < attempts; ++attempt) {
            for (const QPointF direction : directions) {
                QRectF box({}, size);
                box.moveCenter(anchor + QPointF(direction.x() * (size.width() / 2 + 4),
                                                direction.y() * (size.height() * (0.5 + attempt) + 2)));
                box.moveLeft(std::max(m_rect.left(), std::min(box.left(), m_rect.right() - box.width())));
                if (std::ranges::any_of(m_labels, [&](const QRectF& other) { return other.intersects(box); }))
                    continue;
                m_labels.push_back(box.adjusted(0, 1, 0, -1));
                m_painter.setPen(m_theme.text);
                m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, text);
                return;
            }
        }
    }

    /// A point that would hide another goes around it. No label may cover a point.
    void paintSymbols()
    {
        constexpr double ringGap = 4;
        for (const ChartSeries& series : m_spec.series) {
            if (!hasSymbols(series))
                continue;
            for (const ChartPoint& point : series.points) {
                const QPointF at = m_frame.at(point.x, point.y);
                if (series.kind == Kind::Line) {
                    paintSymbol(m_painter, at, series.ink, m_theme, 4);
                    continue;
                }
                double radius = kSymbolRadius;
                for (const QRectF& other : m_dots) {
                    if (QLineF(at, other.center()).length() < 1.6 * kSymbolRadius)
                        radius = std::max(radius, other.width() / 2 + ringGap);
                }
                paintSymbol(m_painter, at, series.ink, m_theme, radius);
                m_dots.emplace_back(at - QPointF(radius + 1, radius + 1), QSizeF(2 * radius + 2, 2 * radius + 2));
            }
        }
    }

    /// All bars' values are written alike: smaller where the bars are thin, and upright where that is not enough.
    void chooseValueType()
    {
        double widest = 1;
        for (const ChartSeries& series : m_spec.series) {
            for (const ChartPoint& point : series.points)
                widest = std::max(widest, m_metrics.horizontalAdvance(point.label) + 2);
        }
        const int usual = chartFont().pixelSize();
        const double slot = m_frame.barSlot(m_spec.barsInAGroup());
        m_valuesAreUpright = !m_frame.horizontal && usual * slot / widest < kLeastValueType + 1;
        m_valuePixels =
            std::min(usual, static_cast<int>(m_frame.horizontal || m_valuesAreUpright ? slot : usual * slot / widest));
        if (m_valuesAreUpright)
            m_valuePixels = std::min(m_valuePixels, kLeastValueType + 1);
    }

    /// Beyond `end`, within the bar's own slot. If no legible type fits there, the value is left to the tooltip.
    void paintValue(const QString& text, QPointF end)
    {
        if (text.isEmpty() || m_valuePixels < kLeastValueType)
            return;
        m_painter.save();
        m_painter.setFont(productFont(m_valuePixels));
        m_painter.setPen(m_theme.text);
        m_painter.translate(end);
        if (m_valuesAreUpright)
            m_painter.rotate(-90);
        constexpr int flags = Qt::TextDontClip | Qt::TextSingleLine;
        if (m_frame.horizontal || m_valuesAreUpright) {
            const double room = m_frame.horizontal ? m_rect.right() - end.x() - 4 : m_rect.height();
            m_painter.drawText(QRectF(m_frame.horizontal ? 4 : 5, -10, room, 20), flags | Qt::AlignVCenter,
                               QFontMetricsF(m_painter.font()).elidedText(text, Qt::ElideRight, room));
        } else {
            m_painter.drawText(QRectF(-50, -21, 100, 20), flags | Qt::AlignHCenter | Qt::AlignBottom, text);
        }
        m_painter.restore();
    }

    /// The free place in the plot that is nearest to the point, and best of all not as near to another.
    [[nodiscard]] std::optional<QRectF> placeBeside(QPointF dot, QSizeF size) const
    {
        const QRectF bounds = m_frame.plot.adjusted(2, -10, m_rect.right() - m_frame.plot.right(), -1);
        const QList<QPointF> directions{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};
        std::optional<QRectF> best;
        double least = 0;
        for (int gap = 8; gap < 200; gap += 6) {
            for (const QPointF direction : directions) {
                QRectF box({}, size);
                const double reach = gap / std::hypot(direction.x(), direction.y());
                box.moveCenter(dot + QPointF(direction.x() * (size.width() / 2 + reach),
                                             direction.y() * (size.height() / 2 + reach)));
                box.moveLeft(std::max(bounds.left(), std::min(box.left(), bounds.right() - box.width())));
                box.moveTop(std::max(bounds.top(), std::min(box.top(), bounds.bottom() - box.height())));
                const auto touches = [&](const QRectF& other) { return other.intersects(box); };
                if (std::ranges::any_of(m_labels, touches) || std::ranges::any_of(m_dots, touches))
                    continue;
                const QLineF leader(dot, nearestIn(box, dot));
                const auto isRival = [&](const QRectF& other) {
                    return !other.contains(dot) && QLineF(other.center(), nearestIn(box, other.center())).length() < 16;
                };
                const auto isCrossed = [&](const QRectF& other) { return other.contains(leader.center()); };
                const double price = leader.length() + 20.0 * std::ranges::count_if(m_dots, isRival) +
                                     60.0 * std::ranges::count_if(m_labels, isCrossed);
                if (!best || price < least - 0.5) {
                    best = box;
                    least = price;
                }
            }
        }
        return best;
    }

    /// Further lines are muted. A label that has to stand off is tied to its point.
    void paintDotLabel(const QString& text, QPointF dot, const QColor& colour)
    {
        const std::optional<QRectF> box =
            text.isEmpty() ? std::nullopt : placeBeside(dot, m_metrics.size(0, text) + QSizeF(2, 0));
        if (!box) {
            if (text.contains('\n'))
                paintDotLabel(text.section('\n', 0, 0), dot, colour);
            return;
        }
        m_labels.push_back(box->adjusted(-4, -2, 4, 2));
        if (const QLineF leader(dot, nearestIn(*box, dot)); leader.length() > 12) {
            m_painter.setPen(QPen(colour, 1));
            m_painter.drawLine(leader.pointAt(5 / leader.length()), leader.pointAt(1 - 2 / leader.length()));
        }
        const int side = box->right() < dot.x()  ? Qt::AlignRight
                         : box->left() > dot.x() ? Qt::AlignLeft
                                                 : Qt::AlignHCenter;
        m_painter.fillRect(*box, m_theme.surface);
        m_painter.setPen(m_theme.text);
        m_painter.drawText(*box, side | Qt::AlignTop | Qt::TextDontClip, text.section('\n', 0, 0));
        m_painter.setPen(m_theme.muted);
        m_painter.drawText(*box, side | Qt::AlignBottom | Qt::TextDontClip, text.section('\n', 1));
    }

    void paintWhiskers(double x, const ChartPoint::Interval& interval, double cap)
    {
        const QPointF across = m_frame.horizontal ? QPointF(0, cap) : QPointF(cap, 0);
        const QPointF low = m_frame.at(x, interval.low);
        const QPointF high = m_frame.at(x, interval.high);
        const QList<QLineF> lines{{low, high}, {low - across, low + across}, {high - across, high + across}};
        // The dark theme's bars are as pale as its text, and patterns as dark as the light theme's.
        if (m_theme.isDark || m_spec.patterns) {
            m_painter.setPen(QPen(m_theme.surface, 2.6));
            m_painter.drawLines(lines);
        }
        m_painter.setPen(QPen(m_theme.text, 1.1));
        m_painter.drawLines(lines);
    }

    void paintArrow(QPointF tip, const QColor& colour)
    {
        const QLineF shaft(m_frame.at(0, 0), tip);
        if (shaft.length() < 1)
            return;
        const QPointF along = (tip - shaft.p1()) / shaft.length();
        const QPointF neck = tip - along * std::min(9.0, shaft.length());
        const QPointF across = QPointF(-along.y(), along.x()) * 3.5;
        m_painter.setPen(QPen(colour, 1.6));
        m_painter.drawLine(shaft.p1(), neck);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(colour);
        m_painter.drawPolygon(QPolygonF({tip, neck + across, neck - across}));
    }

    QRectF paintBar(int index, const ChartPoint& point)
    {
        const auto barsBefore = [&](int end) {
            return std::count_if(m_spec.series.begin(), m_spec.series.begin() + end,
                                 [&](const ChartSeries& series) { return series.kind == Kind::Bars; });
        };
        const int count = m_spec.barsInAGroup();
        const double width = m_frame.barShare(count) / count;
        const double x = point.x + (m_spec.stacked ? 0 : (barsBefore(index) - (count - 1) / 2.0) * width);
        const double base = baseOf(m_spec, index, point);
        const QRectF bar =
            QRectF(m_frame.at(x - width / 2, base), m_frame.at(x + width / 2, base + point.y)).normalized();

        paintPattern(m_painter, bar, m_spec, index, m_theme);

        double end = base + point.y;
        if (point.interval) {
            paintWhiskers(x, *point.interval, std::min(4.0, (m_frame.horizontal ? bar.height() : bar.width()) / 4));
            end = point.y < 0 ? std::min(end, point.interval->low) : std::max(end, point.interval->high);
        }
        // Below the axis there may be no room, so a negative bar is labelled on the other side of zero.
        paintValue(point.label,
                   m_frame.at(x, point.y < 0 ? std::max(0.0, point.interval ? point.interval->high : 0) : end));
        return bar.adjusted(-1, -1, 1, 1);
    }

    QRectF paintPoint(int index, const ChartPoint& point)
    {
        const ChartSeries& series = m_spec.series[index];
        if (series.kind == Kind::Bars)
            return paintBar(index, point);
        if (series.kind == Kind::Histogram || series.kind == Kind::Outline) {
            const QRectF bin =
                QRectF(m_frame.at(point.x, 0), m_frame.at(point.x + series.binWidth, point.y)).normalized();
            // Under a line, bins are told apart by being filled.
            if (std::ranges::all_of(m_spec.series, [](const ChartSeries& one) { return one.kind == Kind::Histogram; }))
                paintPattern(m_painter, bin, m_spec, index, m_theme);
            return bin.adjusted(0, -6, 0, 0);
        }

        const QPointF at = m_frame.at(point.x, point.y);
        if (series.kind == Kind::Arrows)
            paintArrow(at, colourOf(series.ink, m_theme));
        else if (point.interval && (series.kind == Kind::Points || series.points.size() == 1))
            paintWhiskers(point.x, *point.interval, 3);
        if (m_frame.horizontal) {
            paintLabel(point.label,
                       m_frame.at(point.x, point.interval ? point.interval->high : point.y) + QPointF(2, 0), {{1, 0}});
        } else if (series.kind == Kind::Points) {
            paintDotLabel(point.label, at, colourOf(series.ink, m_theme));
        } else {
            const double side = series.kind == Kind::Arrows && point.x < 0 ? -1 : 1;
            const double up = series.kind == Kind::Arrows && point.y < 0 ? 1 : -1;
            paintLabel(point.label, at, {{side, up}, {side, -up}, {-side, up}}, 4);
        }
        constexpr double reach = 8;
        return {at - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach)};
    }

    [[nodiscard]] QString describe(const ChartSeries& series, const ChartPoint& point) const
    {
        if (!point.toolTip.isEmpty())
            return point.toolTip;
        QString where = m_frame.x.text(point.x, 1);
        if (!m_spec.categories.isEmpty())
            where = m_spec.categories.value(std::llround(point.x));
        else if (series.kind == Kind::Histogram || series.kind == Kind::Outline)
            where = Tr::tr("%1 to %2").arg(where, m_frame.x.text(point.x + series.binWidth, 1));
        QString value = m_frame.y.text(point.y, 1);
        if (point.interval && !m_spec.stacked) {
            value = Tr::tr("%1 (%2 to %3)")
                        .arg(value, m_frame.y.text(point.interval->low, 1), m_frame.y.text(point.interval->high, 1));
        }
        QStringList lines{series.name, series.kind == Kind::Bars ? QString() : point.label,
                          Tr::tr("%1: %2").arg(where, value)};
        lines.removeAll(QString());
        return lines.join('\n');
    }

    QPainter& m_painter;
    QRectF m_rect;
    const ChartFrame& m_frame;
    const ChartSpec& m_spec;
    const Theme& m_theme;
    QFontMetricsF m_metrics;
    std::vector<QRectF> m_labels;
    std::vector<QRectF> m_dots;
    int m_valuePixels = 0;
    bool m_valuesAreUpright = false;
};

/// The largest scale, from `zoom` down, at which each name and value has room.
double scaleThatFits(QSizeF size, const ChartSpec& spec, const Theme& theme, double zoom)
{
    double labels = 0;
    for (const ChartSeries& series : spec.series)
        labels += std::ranges::count_if(series.points, [](const ChartPoint& point) { return !point.label.isEmpty(); });
    if (spec.categories.isEmpty() || spec.isEmpty()) {
        // With less, a point's label has to stand far from it.
        constexpr double areaForALabel = 26'000;
        return labels > 0 ? std::clamp(std::sqrt(size.width() * size.height() / labels / areaForALabel), 1.0, zoom)
                          : zoom;
    }
    QImage nothing(1, 1, QImage::Format_RGB32);
    QPainter trial(&nothing);
    constexpr int steps = 8;
    constexpr double lowestPlot = 60;
    double best = 1;
    for (int step = 0; step <= steps; ++step) {
        const double scale = zoom - (zoom - kLeastChartScale) * step / steps;
        const ChartFrame frame = paintFrame(trial, {QPointF(), size / scale}, spec, theme);
        if (frame.plot.isEmpty() || frame.skipsCategories ||
            (labels > 0 && frame.barSlot(spec.barsInAGroup()) < kLeastValueType))
            continue;
        best = scale;
        if (frame.horizontal || frame.plot.height() >= lowestPlot)
            break;
    }
    return best;
}

} // namespace

std::vector<ChartHit> paintChart(QPainter& painter, const QRectF& rect, const ChartSpec& spec, const Theme& theme,
                                 double zoom)
{
    const ChartSpec finite = withFiniteValues(spec);
    const double scale = scaleThatFits(rect.size(), finite, theme, zoom);
    const QTransform transform = QTransform::fromTranslate(rect.left(), rect.top()).scale(scale, scale);
    const QRectF inside(QPointF(), rect.size() / scale);
    std::vector<ChartHit> hits;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(transform, true);
    if (const ChartFrame frame = paintFrame(painter, inside, finite, theme); !frame.plot.isEmpty()) {
        paintPlot(painter, frame, finite, theme);
        hits = Annotator(painter, inside, frame, finite, theme).paint();
    }
    painter.restore();
    for (ChartHit& hit : hits)
        hit.area = transform.mapRect(hit.area);
    return hits;
}

Picture chartPicture(const ChartSpec& spec, const PictureFormat& format)
{
    constexpr double margins = 32;
    const double width = format.layoutWidth(400, 720) - margins;
    ChartSpec shown = spec;
    shown.patterns = format.patterns;
    for (ChartAxis* axis : {&shown.x, &shown.y}) {
        if (axis->title.isEmpty())
            axis->title = axis->exportTitle;
    }
    constexpr double leastBarPitch = 14;
    shown.horizontal |= leastBarPitch * spec.barsInAGroup() * spec.categories.size() > width && !spec.stacked;
    QStringList footnote{spec.source.simplified()};
    if (!format.captions) {
        footnote = QStringList{spec.subtitle, spec.shortCaption} + footnote;
        shown.title.clear();
        shown.subtitle.clear();
    }
    footnote.removeAll(QString());

    const auto paint = [shown](QPainter& painter, const QRectF& rect) {
        paintChart(painter, rect, shown, Theme::light());
    };
    // Within a given height, the notes take their room from the plot before the type has to shrink.
    const double height = format.millimetres.height() > 0 ? 260 : 300;
    Picture picture = withNotes({spec.title, {width, std::max(height, 1.1 * shown.listHeight())}, paint, format},
                                format.captions ? spec.caption : QString(), footnote.join(" · "));
    if (format.millimetres.height() <= 0)
        picture.size.setHeight(std::max(picture.size.height(), picture.size.width() * 9 / 16));
    return picture;
}

PictureMaker chartMaker(ChartSpec spec)
{
    return [spec = std::move(spec)](const PictureFormat& format) { return chartPicture(spec, format); };
}

} // namespace opday
