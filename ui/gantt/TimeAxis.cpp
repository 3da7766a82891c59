#include "ui/gantt/TimeAxis.h"

#include <cmath>

namespace opday
{

TimeAxis::TimeAxis(QObject* parent) : QObject(parent)
{
    m_glide.setDuration(160);
    m_glide.setEasingCurve(QEasingCurve::OutCubic);
    m_glide.setKeyValues({{0, 0.0}, {1, 1.0}});
    connect(&m_glide, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        const double share = value.toDouble();
        m_range = {std::lerp(m_origin.from, m_target.from, share), std::lerp(m_origin.to, m_target.to, share)};
        emit changed();
    });
}

void TimeAxis::follow(TimeRange fit, TimeRange bounds)
{
    const bool showsFit = m_fit.value_or(m_target) == m_target;
    m_fit = fit;
    m_bounds = bounds;
    if (showsFit || m_target.within(bounds) != m_target)
        jumpTo(showsFit ? fit : m_target);
}

void TimeAxis::jumpTo(TimeRange range)
{
    m_glide.stop();
    m_range = m_target = range.within(m_bounds);
    emit changed();
}

void TimeAxis::glideTo(TimeRange range)
{
    m_glide.stop();
    m_origin = m_range;
    m_target = range.within(m_bounds);
    m_glide.start();
}

void TimeAxis::zoom(double factor, double anchor)
{
    // The anchor is a time in the range that shows, which may still be on its way to the target.
    glideTo(m_range.zoomed(factor * m_range.length() / m_target.length(), anchor));
}

void TimeAxis::reveal(double time)
{
    if (!m_target.contains(time))
        glideTo(m_target.shifted(time - m_target.from - m_target.length() / 3));
}

} // namespace opday
