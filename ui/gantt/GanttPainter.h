#pragma once

#include "ui/gantt/GanttLayout.h"

#include <QStaticText>

#include <unordered_map>

class QPainter;

namespace opday
{

struct Theme;

/// Laid-out labels, kept between repaints because shaping text costs more than all the rest.
class GanttTextCache
{
public:
    /// The text, shortened with an ellipsis if it is wider than `width`.
    const QStaticText& fitted(const QString& text, const QFont& font, double width);

private:
    const QStaticText& laidOut(const QString& text, const QFont& font, int width);

    struct Key {
        QString text;
        int width;
        int pixels;
        int weight;
        bool operator==(const Key&) const = default;
    };
    struct Hash {
        std::size_t operator()(const Key& key) const { return qHash(key.text, key.width); }
    };

    std::unordered_map<Key, QStaticText, Hash> m_texts;
};

/// The one painter for screen, print, PNG, SVG and PDF. It draws only lines, fills and text, and uses no pattern or
/// clip (but for scrolled rows), so that vector formats stay vectors. It leaves the background alone.
void paintGantt(QPainter& painter, const GanttChart& chart, const GanttFrame& frame, const Theme& theme,
                GanttTextCache* cache = nullptr);

enum class GanttLegend : std::uint8_t { Day, FinishedDay, Plan, Live };

/// One line that explains the marks. It shrinks to fit the width.
void paintGanttLegend(QPainter& painter, const QRectF& rect, GanttLegend legend, const Theme& theme, double unit,
                      GanttRules rules = {});

} // namespace opday
