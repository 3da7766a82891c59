#pragma once

#include "ui/charts/ChartSpec.h"
#include "ui/picture/Picture.h"

#include <QRectF>

class QPainter;

namespace opday
{

/// Where one point was painted, and what to say about it.
struct ChartHit {
    QRectF area;
    QString text;
};

/// A chart shrinks as far as this, before a bar loses its name or its value.
constexpr double kLeastChartScale = 0.8;

/// One painter for the screen and every export. It leaves the background alone. Call it in the window's thread.
/// `zoom` enlarges the chart as far as its names and values have room.
std::vector<ChartHit> paintChart(QPainter& painter, const QRectF& rect, const ChartSpec& spec, const Theme& theme,
                                 double zoom = 1);

/// The chart on white, for saving and copying.
Picture chartPicture(const ChartSpec& spec, const PictureFormat& format = {});
PictureMaker chartMaker(ChartSpec spec);

} // namespace opday
