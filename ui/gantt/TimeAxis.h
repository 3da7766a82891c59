#pragma once

#include "ui/gantt/TimeScale.h"

#include <QVariantAnimation>

#include <optional>

namespace opday
{

/// The stretch of the day that one or more Gantt views show together.
class TimeAxis : public QObject
{
    Q_OBJECT

public:
    explicit TimeAxis(QObject* parent = nullptr);

    [[nodiscard]] TimeRange range() const { return m_range; }
    /// Where the range is heading while it glides.
    [[nodiscard]] TimeRange target() const { return m_target; }

    /// Sets the range that fits the chart, and the bounds of panning and zooming. The view goes to the new fit unless
    /// the user has moved it away from the old one.
    void follow(TimeRange fit, TimeRange bounds);
    /// The next follow() goes to its fit in any case.
    void forgetFit() { m_fit.reset(); }
    [[nodiscard]] std::optional<TimeRange> fit() const { return m_fit; }
    void jumpTo(TimeRange range);
    void glideTo(TimeRange range);
    void zoom(double factor, double anchor);
    /// Pans, if need be, so that the time shows.
    void reveal(double time);

signals:
    void changed();

private:
    TimeRange m_bounds{0, 2880};
    std::optional<TimeRange> m_fit;
    TimeRange m_range;
    TimeRange m_origin;
    TimeRange m_target;
    QVariantAnimation m_glide;
};

} // namespace opday
