#pragma once

#include "ui/gantt/TimeScale.h"

#include <QVariantAnimation>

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

    /// Panning and zooming stay inside the bounds.
    void setBounds(TimeRange bounds);
    void jumpTo(TimeRange range);
    void glideTo(TimeRange range);
    void zoom(double factor, double anchor);
    /// Pans, if need be, so that the time shows.
    void reveal(double time);

signals:
    void changed();

private:
    TimeRange m_bounds{0, 2880};
    TimeRange m_range;
    TimeRange m_origin;
    TimeRange m_target;
    QVariantAnimation m_glide;
};

} // namespace opday
