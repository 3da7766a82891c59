#pragma once

#include "engine/io/Diagnostic.h"
#include "ui/picture/PictureFormat.h"

#include <QFont>
#include <QImage>
#include <QPageLayout>
#include <QSizeF>
#include <QStringList>

#include <functional>

class QPagedPaintDevice;
class QPainter;

// Anything that can paint itself becomes a PNG, an SVG, a PDF or a print here. Units are pixels at 96 to the inch.
namespace opday
{

/// Paints into the rectangle, on white. It holds copies of what it needs.
using PaintFunction = std::function<void(QPainter&, const QRectF&)>;

struct Picture {
    QString title;
    QSizeF size; ///< At which it looks right. It is never given less.
    PaintFunction paint;
    PictureFormat format;
};

/// Lays a picture out for a format.
using PictureMaker = std::function<Picture(const PictureFormat&)>;

/// Puts a caption and a footnote under the picture, and a margin around them all. Either may be empty.
Picture withNotes(Picture picture, const QString& caption, const QString& footnote);

/// Pages laid out for A4. Other paper is scaled to suit, so that each page gets at least pageSpace().
struct Pages {
    QString title;
    QPageLayout::Orientation orientation = QPageLayout::Landscape;
    std::vector<PaintFunction> pages;
};

/// A4 within its margins.
QSizeF pageSpace(QPageLayout::Orientation orientation);
/// One page that holds the picture.
Pages pageOf(const Picture& picture);

constexpr int kSmallestPicture = 200;
constexpr int kLargestPicture = 8000;

QSizeF millimetresOf(const Picture& picture);
/// How large its ordinary labels print, in points.
double typePointsOf(const Picture& picture);
/// What its format asks for.
QSize wantedPixels(const Picture& picture);
/// The same, within the limits.
QSize usualPixels(const Picture& picture);
/// Where it falls short of its format: in the size of its type, or as a PNG in its resolution.
QStringList formatWarnings(const Picture& picture, bool isPng);
/// Exactly `pixels` large. The picture is scaled, and takes up any change of shape itself.
QImage imageOf(const Picture& picture, QSize pixels);
QByteArray svgOf(const Picture& picture);
/// One page of the picture's size.
QByteArray pdfOf(const Picture& picture);
QByteArray pdfOf(const Pages& pages);

/// Paints pages `first` to `last`, counted from 0. Returns false if the device fails.
bool paintPages(QPagedPaintDevice& device, const Pages& pages, int first, int last);

/// As SVG or PDF if the path ends so, and otherwise as a PNG of `pixels`. After an error the file is as it was.
[[nodiscard]] std::optional<Diagnostic> savePicture(const Picture& picture, const QString& path, QSize pixels);

} // namespace opday
