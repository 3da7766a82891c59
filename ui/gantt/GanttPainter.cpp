#include "ui/gantt/GanttPainter.h"

#include "engine/io/Tr.h"
#include "engine/io/WallClock.h"
#include "engine/io/Wording.h"
#include "ui/gantt/GanttMarks.h"

#include <QFontMetricsF>

#include <cmath>
#include <utility>

namespace opday
{
namespace
{

class Painting
{
public:
    Painting(QPainter& painter, const GanttChart& chart, const GanttFrame& frame, const Theme& theme,
             GanttTextCache& cache)
        : m_painter(painter), m_chart(chart), m_frame(frame), m_theme(theme), m_cache(cache), m_layout(chart, frame),
          m_scale(m_layout.scale()), m_marks(painter, theme, frame.unit), m_unit(frame.unit),
          m_font(productFont(qRound(11 * m_unit))), m_nameFont(productFont(qRound(11 * m_unit), QFont::Medium)),
          m_smallFont(productFont(qRound(10 * m_unit), QFont::DemiBold)),
          m_labelFont(productFont(m_layout.labelPixels())),
          m_roomFont(productFont(m_layout.labelPixels(), QFont::Medium)),
          m_boldFont(productFont(m_layout.labelPixels(), QFont::DemiBold)),
          m_rowsForALabel(static_cast<int>(std::ceil(m_layout.labelPixels() / m_layout.rowHeight())))
    {
    }

    void run()
    {
        const bool scrolls = m_layout.overflow() > 0.5;
        m_painter.save();
        if (scrolls)
            m_painter.setClipRect(m_layout.rowsRect().adjusted(-m_frame.rect.width(), 0, 0, 0), Qt::IntersectClip);
        for (int place = 0; const int row : m_layout.visibleRows())
            paintRowBackground(row, place++ % m_rowsForALabel == 0);
        paintGrid(m_layout.rowsRect());
        paintPartingLine(m_layout.rowsRect());
        for (const int row : m_layout.visibleRows())
            paintRow(row);
        for (const GanttMove& move : m_chart.moves)
            paintMove(move);
        m_painter.restore();
        m_fontInUse = nullptr;

        paintWaitingLane();
        paintAxis();
    }

private:
    [[nodiscard]] QRectF between(const QRectF& lane, double from, double to) const
    {
        return {QPointF(m_scale.clampedX(from), lane.top()),
                QPointF(m_scale.clampedX(std::max(from, to)), lane.bottom())};
    }

    double widthOf(const QString& text, const QFont& font) { return m_cache.fitted(text, font, kNever).size().width(); }

    /// `y` is the middle of the line.
    void write(const QString& text, double x, double y, const QFont& font, const QColor& colour, double width = kNever)
    {
        const QStaticText& fitted = m_cache.fitted(text, font, width);
        if (std::exchange(m_fontInUse, &font) != &font)
            m_painter.setFont(font);
        m_painter.setPen(colour);
        m_painter.drawStaticText(QPointF(x, y - fitted.size().height() / 2), fitted);
    }

    template <typename Visit>
    void forEachTick(const Visit& visit) const
    {
        const int step = m_scale.tickStep(62 * m_unit);
        for (int time = step * static_cast<int>(std::ceil(m_scale.range.from / step)); time <= m_scale.range.to;
             time += step)
            visit(time);
    }

    void paintGrid(const QRectF& area)
    {
        const QColor faint = blend(m_theme.surface, m_theme.line, 0.6);
        forEachTick([&](int time) {
            fillCrisp(m_painter, QRectF(std::round(m_scale.x(time) - 0.5), area.top(), 1, area.height()),
                      time % 1440 == 0 ? m_theme.muted : faint);
        });
    }

    /// Behind the cases, and with no tag, so that it hides neither a label nor an hour.
    void paintPartingLine(const QRectF& area)
    {
        if (!m_chart.parting || !m_scale.range.contains(*m_chart.parting))
            return;
        const double x = m_scale.x(*m_chart.parting);
        m_marks.line({x, area.top()}, {x, area.bottom()}, m_theme.muted, 1, Qt::DashLine);
        if (area == m_layout.waitingRect())
            m_marks.parting({x, area.top() + m_unit});
    }

    void paintRowBackground(int index, bool isNamed)
    {
        const GanttRow& row = m_chart.rows[index];
        const QRectF lane = m_layout.rowRect(index);
        for (const TimeSpan& gap : row.unstaffed)
            fillCrisp(m_painter, between(lane, gap.from, gap.to), m_theme.shade);
        for (const TimeSpan& hours : row.emergenciesOnly)
            m_marks.emergencyHours(between(lane, hours.from, hours.to));
        if (!m_layout.isCompact()) {
            fillCrisp(m_painter, QRectF(m_frame.rect.left(), std::round(lane.top()), m_frame.rect.width(), 1),
                      blend(m_theme.surface, m_theme.line, 0.45));
        }

        if (!isNamed)
            return;
        const double moon = row.closes == kNever ? 14 * m_unit : 0;
        write(row.name, m_frame.rect.left(), lane.center().y(), m_roomFont, m_theme.text,
              lane.left() - m_frame.rect.left() - moon - 5 * m_unit);
        if (moon > 0)
            m_marks.nightDuty({lane.left() - 11 * m_unit, lane.center().y()});
    }

    void paintOvertime(const GanttRow& row, const QRectF& lane, TimeSpan gap)
    {
        if (gap.from == -kNever)
            return;
        double lastEnd = gap.to == kNever ? row.lastEnd : -kNever;
        for (auto bar = row.bars.begin(); gap.to != kNever && bar != row.bars.end() && bar->start < gap.to; ++bar)
            lastEnd = std::max(lastEnd, bar->end);
        if (const double until = std::min({lastEnd, gap.to, m_chart.now.value_or(kNever)}); until > gap.from)
            m_marks.overtime(between(lane, gap.from, until).adjusted(0, 1, 0, 0), m_frame.patterns);
        if (gap.from > 0 && m_scale.range.contains(gap.from))
            m_marks.closing(std::round(m_scale.x(gap.from) - 0.5) + 0.5, lane.top(), lane.bottom());
    }

    void paintRow(int index)
    {
        const GanttRow& row = m_chart.rows[index];
        const QRectF lane = m_layout.rowRect(index);
        for (const TimeSpan& gap : row.unstaffed)
            paintOvertime(row, lane, gap);

        const double slotY =
            std::round(m_layout.barRect(index, 0, 0).bottom() + (m_layout.isCompact() ? -1 : 1.2) * m_unit);
        const GanttBar* selected = nullptr;
        for (const GanttBar& bar : m_layout.visibleBars(index)) {
            if (bar.turnover > 0)
                m_marks.turnover(m_layout.barRect(index, bar.end, bar.end + bar.turnover));
        }
        for (const GanttBar& bar : m_layout.visibleBars(index)) {
            paintBar(index, bar);
            selected = bar.caseNumber == m_frame.selected ? &bar : selected;
        }
        for (const GanttSurgeonWait& wait : row.surgeonWaits)
            paintSurgeonWait(index, wait);
        for (const GanttBar& bar : row.cancelled)
            paintCancelled(index, bar);
        if (row.finish && row.finish->to > m_scale.range.from && row.finish->from < m_scale.range.to)
            m_marks.finishRange(m_scale.clampedX(row.finish->from), m_scale.clampedX(row.finish->to), slotY + m_unit);
        if (!selected || selected->end <= m_scale.range.from)
            return;
        m_marks.outline(boxOf(index, selected->start, selected->end), m_theme.text);
        if (selected->planned)
            fillCrisp(m_painter, between({0, slotY, 1, 2 * m_unit}, selected->planned->from, selected->planned->to),
                      m_theme.text);
    }

    void paintSurgeonWait(int row, const GanttSurgeonWait& wait)
    {
        const QRectF box = m_layout.barRect(row, wait.time.from, wait.time.to);
        if (box.width() <= 0)
            return;
        m_marks.surgeonWait(box);
        if (m_rowsForALabel == 1 && widthOf(wait.label, m_labelFont) <= box.width() - 13 * m_unit)
            write(wait.label, box.left() + 11 * m_unit, box.center().y() - m_unit, m_labelFont, m_theme.warning);
    }

    void paintCancelled(int row, const GanttBar& bar)
    {
        const QRectF box = m_layout.cancelledRect(row, bar);
        if (box.isEmpty())
            return;
        m_marks.cancelled(box);
        if (bar.caseNumber == m_frame.selected)
            m_marks.outline(box, m_theme.text);
        const double space = box.width() - 16 * m_unit;
        for (const QString& label :
             {Tr::tr("%1 cancelled").arg(bar.label), Tr::tr("%1 cancelled").arg(bar.shortLabel), bar.shortLabel}) {
            if (m_rowsForALabel == 1 && widthOf(label, m_labelFont) <= space) {
                write(label, box.left() + 13 * m_unit, box.center().y(), m_labelFont, m_theme.text);
                return;
            }
        }
    }

    void paintMove(const GanttMove& move)
    {
        const QRectF from = m_layout.rowRect(move.from);
        if (from.isEmpty() || m_layout.rowRect(move.to).isEmpty() || !m_scale.range.contains(move.time))
            return;
        const QRectF bar = m_layout.barRect(move.to, move.time, move.time);
        const double x = bar.left() + m_unit;
        m_marks.move({x, from.center().y()}, {x, move.from < move.to ? bar.top() + m_unit : bar.bottom() - m_unit});
    }

    /// A hair's gap keeps neighbours of one colour apart.
    [[nodiscard]] QRectF boxOf(int row, double start, double end) const
    {
        QRectF box = m_layout.barRect(row, start, end);
        box.setCoords(box.left(), std::round(box.top()), std::max(box.left() + m_unit, box.right() - 1.2 * m_unit),
                      std::round(box.bottom()));
        return box;
    }

    void paintBar(int row, const GanttBar& bar)
    {
        if (bar.end <= m_scale.range.from)
            return;
        const QRectF box = boxOf(row, bar.start, bar.end);
        const double knownUntil = std::clamp(bar.knownUntil, bar.start, bar.end);
        const bool hasKnownPart = knownUntil > std::max(bar.start, m_scale.range.from);
        const QRectF known =
            hasKnownPart ? boxOf(row, bar.start, knownUntil) : QRectF(box.topLeft(), QSizeF(0, box.height()));
        const QColor fill = m_marks.electiveColour(bar.colour, bar.late >= 0.5);
        if (knownUntil < bar.end)
            m_marks.projection(box, bar.isEmergency, fill);

        if (bar.isEmergency) {
            paintEmergency(bar, box, known);
            return;
        }
        if (hasKnownPart)
            m_marks.elective(known, fill);
        if (bar.flagged)
            m_marks.outline(box.adjusted(0.7, 0.7, -0.7, -0.7), m_theme.warning);
        // In crowded rows, only what needs attention is named.
        if (m_rowsForALabel == 1 && (box.height() >= 12.5 * m_unit || bar.late >= 0.5 || bar.flagged))
            paintElectiveLabel(bar, box, hasKnownPart ? m_theme.text : m_theme.muted);
    }

    static QString lateText(const GanttBar& bar) { return bar.late >= 0.5 ? '+' + numberText(bar.late) : QString(); }

    /// Its id, then as space allows its lateness and its kind.
    QString emergencyLabel(const GanttBar& bar, const QRectF& box, const QRectF& known)
    {
        QString late = bar.late >= 0.5 ? "  " + lateText(bar) : QString();
        if (widthOf(bar.label + late, m_boldFont) + 10 * m_unit >= known.width())
            late.clear();
        if (bar.kind.isEmpty())
            return bar.label + late;
        const double part = late.isEmpty() ? std::max(known.width(), box.right() - known.right()) : known.width();
        const double space = part - widthOf(bar.label + " · " + late, m_boldFont) - 10 * m_unit;
        if (space < std::min(widthOf(bar.kind, m_boldFont), 32 * m_unit))
            return bar.label + late;
        return bar.label + " · " + m_cache.fitted(bar.kind, m_boldFont, space).text() + late;
    }

    void paintEmergency(const GanttBar& bar, const QRectF& box, const QRectF& known)
    {
        if (m_rowsForALabel > 1) {
            if (known.width() > 0)
                m_marks.emergency(known);
            return;
        }
        const QString label = emergencyLabel(bar, box, known);
        const double width = widthOf(label, m_boldFont);
        const bool fitsInside = width + 2 * m_unit < known.width();
        const double x = known.center().x() - width / 2;
        if (known.width() > 0)
            m_marks.emergency(known, fitsInside ? x - m_unit : 0, fitsInside ? x + width + m_unit : 0);
        if (fitsInside)
            write(label, x, box.center().y(), m_boldFont, m_theme.surface);
        else if (known.right() + width + 6 * m_unit < box.right())
            write(label, known.right() + 4 * m_unit, box.center().y(), m_boldFont, m_theme.emergency);
    }

    void paintElectiveLabel(const GanttBar& bar, const QRectF& box, const QColor& colour)
    {
        const double padding = 4 * m_unit;
        double space = box.width() - 2 * padding;
        const QString mark = bar.flagged ? QString("!") : lateText(bar);
        if (const double width = mark.isEmpty() ? kNever : widthOf(mark, m_boldFont); width <= space + padding) {
            write(mark, std::max(box.right() - padding - width, box.center().x() - width / 2), box.center().y(),
                  m_boldFont, colour);
            space -= width + padding;
        }
        if (space >= 34 * m_unit || widthOf(bar.label, m_labelFont) <= space)
            write(bar.label, box.left() + padding, box.center().y(), m_labelFont, colour, space);
        else if (widthOf(bar.shortLabel, m_labelFont) <= space + padding / 2)
            write(bar.shortLabel, box.left() + padding, box.center().y(), m_labelFont, colour);
    }

    void paintWaitingLane()
    {
        const QRectF lane = m_layout.waitingRect();
        if (lane.height() <= 0)
            return;
        paintGrid(lane);
        paintPartingLine(lane);
        write(m_chart.waitLanes > 0 ? Tr::tr("Waiting") : Tr::tr("Break-ins"), m_frame.rect.left(), lane.center().y(),
              m_font, m_theme.muted, lane.left() - m_frame.rect.left() - 4 * m_unit);
        if (m_chart.longestGap) {
            fillCrisp(m_painter, between(lane.adjusted(0, 2, 0, -2), m_chart.longestGap->from, m_chart.longestGap->to),
                      m_theme.accentWash);
        }
        for (const double moment : m_chart.breakIns) {
            if (m_scale.range.contains(moment))
                m_marks.breakIn({m_scale.x(moment), lane.center().y()});
        }
        for (const GanttWait& wait : m_chart.waits) {
            if (wait.arrives <= m_scale.range.to && std::max(wait.until, wait.due) >= m_scale.range.from)
                paintWait(wait);
        }
    }

    void paintWait(const GanttWait& wait)
    {
        const double y = m_layout.laneY(wait.lane);
        const double arrives = m_scale.clampedX(wait.arrives);
        const double until = m_scale.clampedX(wait.until);
        const double due = m_scale.clampedX(wait.due);
        const double labelX =
            std::max(arrives - widthOf(wait.label, m_smallFont) - 6 * m_unit, m_scale.left - 20 * m_unit);
        if (wait.caseNumber == m_frame.selected) {
            m_painter.setPen(QPen(m_theme.accent, m_unit));
            m_painter.setBrush(m_theme.accentWash);
            m_painter.drawRoundedRect(QRectF(QPointF(labelX - 3 * m_unit, y - 6 * m_unit),
                                             QPointF(std::max(until, due) + 6 * m_unit, y + 6 * m_unit)),
                                      3 * m_unit, 3 * m_unit);
        }
        const bool isInFull = !wait.isCrowded || wait.caseNumber == m_frame.selected || wait.until == m_chart.now;
        if (isInFull && due > until)
            m_marks.line({until, y}, {due, y}, m_theme.muted, 1, Qt::DotLine);
        m_marks.waiting(arrives, std::min(until, due), y, false);
        m_marks.waiting(due, until, y, true);
        if (isInFull && m_scale.range.contains(wait.due))
            m_marks.due({due, y});
        if (m_scale.range.contains(wait.arrives))
            m_marks.arrival({arrives, y});
        if (isInFull)
            write(wait.label, labelX, y, m_smallFont, m_theme.emergency);
    }

    /// A line through the chart with a tag on the axis. The tag moves aside from those already `taken`.
    void paintMarker(double time, const QString& label, const QColor& colour, QList<QRectF>& taken)
    {
        const QRectF axis = m_layout.axisRect();
        const double x = m_scale.x(time);
        m_marks.line({x, axis.bottom() - 2 * m_unit}, {x, m_layout.rowsRect().bottom()}, colour, 1.3);

        QRectF tag(0, axis.top() + m_unit, widthOf(label, m_smallFont) + 12 * m_unit, axis.height() - 3 * m_unit);
        tag.moveLeft(std::min(x - tag.width() / 2, axis.right() - tag.width()));
        for (const QRectF& other : taken) {
            if (other.intersects(tag))
                tag.moveRight(other.left() - 2 * m_unit);
        }
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(colour);
        m_painter.drawRoundedRect(tag, 4 * m_unit, 4 * m_unit);
        write(label, tag.left() + 6 * m_unit, tag.center().y(), m_smallFont, m_theme.surface);
        taken += tag;
    }

    void paintAxis()
    {
        const QRectF axis = m_layout.axisRect();
        QList<QRectF> taken;
        if (const int beyond = m_layout.emergenciesBeyond(); beyond > 0) {
            const QString label = Tr::tr("%n later emergenc(y|ies) →", nullptr, beyond);
            const double width = widthOf(label, m_nameFont);
            write(label, axis.right() - width, axis.center().y(), m_nameFont, m_theme.emergency);
            taken += QRectF(axis.right() - width, axis.top(), width, axis.height());
        }
        if (m_chart.now && m_scale.range.contains(*m_chart.now))
            paintMarker(*m_chart.now, wallClockText(m_chart.clock, *m_chart.now), m_theme.accent, taken);

        forEachTick([&](int time) {
            const QString label = wallClockText(m_chart.clock, time);
            const double width = widthOf(label, m_font);
            const QRectF place(m_scale.x(time) - width / 2, axis.top(), width, axis.height());
            const auto collides = [&](const QRectF& other) { return other.adjusted(-4, 0, 4, 0).intersects(place); };
            if (place.right() <= axis.right() && std::ranges::none_of(taken, collides))
                write(label, place.left(), axis.center().y(), m_font, m_theme.muted);
        });
    }

    QPainter& m_painter;
    const GanttChart& m_chart;
    const GanttFrame& m_frame;
    const Theme& m_theme;
    GanttTextCache& m_cache;
    const GanttLayout m_layout;
    const TimeScale& m_scale;
    const GanttMarks m_marks;
    const double m_unit;
    const QFont m_font;
    const QFont m_nameFont;
    const QFont m_smallFont;
    // Within the rows.
    const QFont m_labelFont;
    const QFont m_roomFont;
    const QFont m_boldFont;
    const int m_rowsForALabel;          ///< Above 1, bars have no labels, and only some rooms are named.
    const QFont* m_fontInUse = nullptr; ///< One of those. Setting a font is slow even if it is the same.
};

} // namespace

const QStaticText& GanttTextCache::fitted(const QString& text, const QFont& font, double width)
{
    constexpr std::size_t mostTexts = 20'000;
    if (m_texts.size() > mostTexts)
        m_texts.clear();
    const QStaticText& whole = laidOut(text, font, -1);
    // Widths go in steps, so that zooming mostly finds what it has seen.
    constexpr int step = 4;
    return whole.size().width() <= width ? whole
                                         : laidOut(text, font, std::max(0, static_cast<int>(width) / step * step));
}

const QStaticText& GanttTextCache::laidOut(const QString& text, const QFont& font, int width)
{
    const auto [entry, isNew] = m_texts.try_emplace({text, width, font.pixelSize(), font.weight()});
    if (isNew) {
        entry->second.setTextFormat(Qt::PlainText);
        entry->second.setText(width < 0 ? text : QFontMetricsF(font).elidedText(text, Qt::ElideRight, width));
        entry->second.prepare({}, font);
    }
    return entry->second;
}

void paintGantt(QPainter& painter, const GanttChart& chart, const GanttFrame& frame, const Theme& theme,
                GanttTextCache* cache)
{
    GanttTextCache ownCache;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    Painting(painter, chart, frame, theme, cache ? *cache : ownCache).run();
    painter.restore();
}

} // namespace opday
