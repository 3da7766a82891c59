#include "ui/charts/ChartPlot.h"

#include "ui/style/Theme.h"

#include <QAreaSeries>
#include <QBarSeries>
#include <QBarSet>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QHorizontalBarSeries>
#include <QHorizontalStackedBarSeries>
#include <QLineSeries>
#include <QPainter>
#include <QStackedBarSeries>
#include <QValueAxis>

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

using Kind = ChartSeries::Kind;

QColor faded(QColor colour, float opacity)
{
    colour.setAlphaF(opacity);
    return colour;
}

class Plot
{
public:
    Plot(const ChartFrame& frame, const ChartSpec& spec, const Theme& theme)
        : m_frame(frame), m_spec(spec), m_theme(theme), m_chart(new QChart)
    {
        m_scene.addItem(m_chart);
        m_chart->setBackgroundVisible(false);
        m_chart->legend()->hide();
        m_x = addAxis(frame.horizontal ? Qt::AlignLeft : Qt::AlignBottom);
        m_y = addAxis(frame.horizontal ? Qt::AlignBottom : Qt::AlignLeft);

        addBars();
        for (int index = 0; index < std::ssize(spec.series); ++index) {
            const ChartSeries& series = spec.series[index];
            if (series.points.empty())
                continue;
            if (series.kind == Kind::Histogram || series.kind == Kind::Outline)
                addBins(index);
            else if (series.kind == Kind::Line)
                addLine(index);
        }
        m_x->setRange(frame.x.low, frame.x.high);
        m_y->setRange(frame.y.low, frame.y.high);
    }

    void paint(QPainter& painter)
    {
        constexpr double margin = 8;
        const QRectF target = m_frame.plot.adjusted(-margin, -margin, margin, margin);
        m_chart->resize(target.size());
        m_chart->setPlotArea({QPointF(margin, margin), m_frame.plot.size()});
        m_chart->layout()->activate();
        // Qt Charts would fill a dashed line with whatever brush the legend has left.
        painter.setBrush(Qt::NoBrush);
        m_scene.render(&painter, target, {QPointF(), target.size()}, Qt::IgnoreAspectRatio);
    }

private:
    /// Qt Charts lays a visible axis out by its own measure, whatever the plot area.
    QValueAxis* addAxis(Qt::Alignment side)
    {
        auto* axis = new QValueAxis;
        axis->hide();
        m_chart->addAxis(axis, side);
        return axis;
    }

    void add(QAbstractSeries* series)
    {
        m_chart->addSeries(series);
        series->attachAxis(m_x);
        series->attachAxis(m_y);
    }

    /// Qt Charts counts categories upwards, and people read downwards.
    [[nodiscard]] double place(double x) const { return m_frame.horizontal ? m_spec.categories.size() - 1 - x : x; }

    [[nodiscard]] QAbstractBarSeries* makeBars() const
    {
        if (m_frame.horizontal && m_spec.stacked)
            return new QHorizontalStackedBarSeries;
        if (m_frame.horizontal)
            return new QHorizontalBarSeries;
        if (m_spec.stacked)
            return new QStackedBarSeries;
        return new QBarSeries;
    }

    void addBars()
    {
        QList<QBarSet*> sets;
        for (const ChartSeries& series : m_spec.series) {
            if (series.kind != Kind::Bars)
                continue;
            QList<qreal> values(m_spec.categories.size(), 0);
            for (const ChartPoint& point : series.points) {
                if (const auto index = std::llround(place(point.x)); index >= 0 && index < values.size())
                    values[index] = point.y;
            }
            sets += new QBarSet({});
            sets.last()->append(values);
            sets.last()->setBrush(colourOf(series.ink, m_theme));
            sets.last()->setPen(QPen(m_theme.surface, 1));
        }
        if (sets.isEmpty())
            return;
        if (m_frame.horizontal && !m_spec.stacked)
            std::reverse(sets.begin(), sets.end());
        QAbstractBarSeries* bars = makeBars();
        bars->append(sets);
        bars->setBarWidth(m_frame.barShare(m_spec.stacked ? 1 : sets.size()));
        add(bars);
    }

    void addArea(const QList<QPointF>& upper, const QList<QPointF>& lower, const QColor& colour, const QPen& pen)
    {
        auto* area = new QAreaSeries;
        const auto edge = [&](const QList<QPointF>& points) {
            auto* line = new QLineSeries(area);
            line->replace(points);
            return line;
        };
        area->setUpperSeries(edge(upper));
        area->setLowerSeries(edge(lower));
        add(area);
        area->setBrush(colour);
        area->setPen(pen);
    }

    void addStroke(const QList<QPointF>& points, const QPen& pen)
    {
        auto* line = new QLineSeries;
        line->replace(points);
        add(line);
        line->setPen(pen);
    }

    void addBins(int index)
    {
        const ChartSeries& series = m_spec.series[index];
        const bool isFilled = series.kind == Kind::Histogram;
        const double binLength = m_frame.at(series.binWidth, 0).x() - m_frame.at(0, 0).x();
        const double gap = isFilled && binLength > 4 ? series.binWidth / binLength / 2 : 0;
        QList<QPointF> outline;
        for (const ChartPoint& bin : series.points) {
            const double from = bin.x + gap;
            const double to = bin.x + series.binWidth - gap;
            if (!outline.isEmpty() && std::abs(outline.last().x() - from) < series.binWidth * 1e-6)
                outline.removeLast();
            else
                outline += QPointF(from, 0);
            outline += {{from, bin.y}, {to, bin.y}, {to, 0}};
        }
        const bool isUnderLine = std::ranges::any_of(m_spec.series, [](const ChartSeries& other) {
            return other.kind == Kind::Line || other.kind == Kind::Outline;
        });
        const float opacity = !isFilled ? 0.08F : isUnderLine ? 0.55F : 1;
        addArea(outline, {outline.first(), outline.last()}, faded(colourOf(series.ink, m_theme), opacity), Qt::NoPen);
        if (!isFilled)
            addStroke(outline, linePen(m_spec, index, m_theme));
    }

    void addLine(int index)
    {
        const ChartSeries& series = m_spec.series[index];
        QList<QPointF> middle;
        QList<QPointF> upper;
        QList<QPointF> lower;
        for (const ChartPoint& point : series.points) {
            middle += QPointF(point.x, point.y);
            if (point.interval) {
                upper += QPointF(point.x, point.interval->high);
                lower += QPointF(point.x, point.interval->low);
            }
        }
        if (upper.size() > 1)
            addArea(upper, lower, faded(colourOf(series.ink, m_theme), 0.16F), Qt::NoPen);
        addStroke(middle, linePen(m_spec, index, m_theme));
    }

    const ChartFrame& m_frame;
    const ChartSpec& m_spec;
    const Theme& m_theme;
    QGraphicsScene m_scene;
    QChart* m_chart; ///< The scene owns it.
    QValueAxis* m_x = nullptr;
    QValueAxis* m_y = nullptr;
};

} // namespace

void paintPlot(QPainter& painter, const ChartFrame& frame, const ChartSpec& spec, const Theme& theme)
{
    Plot(frame, spec, theme).paint(painter);
}

} // namespace opday
