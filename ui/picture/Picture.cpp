#include "ui/picture/Picture.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/style/Theme.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <algorithm>

namespace opday
{
namespace
{

constexpr int kDotsPerInch = 96;
constexpr double kMillimetresInAnInch = 25.4;

QPageLayout a4(QPageLayout::Orientation orientation)
{
    return {QPageSize(QPageSize::A4), orientation, QMarginsF(14, 12, 14, 12), QPageLayout::Millimeter};
}

/// Whether it writes letters that must be joined or stacked, which only a trial can tell.
bool needsShaping(const PaintFunction& paint, const QRectF& rect)
{
    QBuffer buffer;
    QSvgGenerator trial;
    trial.setOutputDevice(&buffer);
    trial.setResolution(kDotsPerInch);
    QPainter painter(&trial);
    paint(painter, rect);
    painter.end();
    static const QRegularExpression shaped(R"([\p{Arabic}\p{Mongolian}\p{M}])");
    return QString::fromUtf8(buffer.data()).contains(shaped);
}

/// Fills `target`, at the scale at which `paint` gets no less than `least` in either direction.
void paintScaled(QPainter& painter, const QRectF& target, QSizeF least, const PaintFunction& paint)
{
    const double scale = std::min(target.width() / least.width(), target.height() / least.height());
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.translate(target.topLeft());
    painter.scale(scale, scale);
    const QRectF rect(QPointF(), target.size() / scale);
    const auto run = [&] {
        painter.setFont(productFont());
        paint(painter, rect);
    };
    // A PDF cannot map a letter's other forms back to text, so "08:00", with its raised colon, would not be found in
    // it.
    if (painter.paintEngine()->type() == QPaintEngine::Pdf && !needsShaping(paint, rect))
        withPlainLetters(run);
    else
        run();
    painter.restore();
}

QByteArray pdfWith(const QString& title, const QPageLayout& layout, const std::function<void(QPdfWriter&)>& paint)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("OpDay " OPDAY_VERSION);
    writer.setResolution(kDotsPerInch);
    writer.setPageLayout(layout);
    paint(writer);
    return buffer.data();
}

} // namespace

QSizeF pageSpace(QPageLayout::Orientation orientation)
{
    return a4(orientation).paintRectPixels(kDotsPerInch).size();
}

Pages pageOf(const Picture& picture)
{
    const auto paint = [picture](QPainter& painter, const QRectF& page) {
        paintScaled(painter, {page.topLeft(), picture.size.scaled(page.size(), Qt::KeepAspectRatio)}, picture.size,
                    picture.paint);
    };
    return {picture.title,
            picture.size.width() < picture.size.height() ? QPageLayout::Portrait : QPageLayout::Landscape,
            {paint}};
}

Picture withNotes(Picture picture, const QString& caption, const QString& footnote)
{
    constexpr double margin = 16;
    constexpr int wrapped = Qt::AlignBottom | Qt::TextWordWrap | Qt::TextDontClip;
    const auto heightOf = [](const QString& note, int pixels, double width) {
        return note.isEmpty()
                   ? 0
                   : QFontMetricsF(productFont(pixels)).boundingRect({0, 0, width, 0}, wrapped, note).height() + 6;
    };
    const double width = picture.size.width();
    picture.size += QSizeF(2 * margin, 2 * margin + heightOf(caption, 11, width) + heightOf(footnote, 10, width));
    picture.paint = [=, paint = picture.paint](QPainter& painter, const QRectF& rect) {
        QRectF inside = rect.adjusted(margin, margin, -margin, -margin);
        const auto write = [&](const QString& note, int pixels, const QColor& colour) {
            painter.setFont(productFont(pixels));
            painter.setPen(colour);
            painter.drawText(inside, wrapped, note);
            inside.setBottom(inside.bottom() - heightOf(note, pixels, inside.width()));
        };
        write(footnote, 10, Theme::light().muted);
        write(caption, 11, Theme::light().text);
        paint(painter, inside);
    };
    return picture;
}

QSizeF millimetresOf(const Picture& picture)
{
    const QSizeF wanted = picture.format.millimetres;
    const double width =
        wanted.width() > 0 ? wanted.width() : picture.size.width() / kDotsPerInch * kMillimetresInAnInch;
    return {width, wanted.height() > 0 ? wanted.height() : width * picture.size.height() / picture.size.width()};
}

double typePointsOf(const Picture& picture)
{
    constexpr double labelHeight = 12;
    constexpr double pointsInAnInch = 72;
    const double width = picture.size.scaled(millimetresOf(picture), Qt::KeepAspectRatio).width();
    return labelHeight * width / picture.size.width() / kMillimetresInAnInch * pointsInAnInch;
}

QSize wantedPixels(const Picture& picture)
{
    return (millimetresOf(picture) / kMillimetresInAnInch * picture.format.dpi).toSize();
}

QSize usualPixels(const Picture& picture)
{
    const QSize wanted = wantedPixels(picture);
    const QSize largest(kLargestPicture, kLargestPicture);
    return wanted.boundedTo(largest) == wanted ? wanted
                                               : wanted.scaled(largest, Qt::KeepAspectRatio).expandedTo({1, 1});
}

QStringList formatWarnings(const Picture& picture, bool isPng)
{
    QStringList warnings;
    constexpr double leastLegible = 5.5;
    if (const double points = typePointsOf(picture); points < leastLegible)
        warnings += Tr::tr("Labels print at only %1 points. Make it larger, or show less.").arg(numberText(points, 1));
    if (const QSize pixels = usualPixels(picture);
        isPng && picture.format != PictureFormat() && pixels != wantedPixels(picture)) {
        warnings += Tr::tr("A side can have %1 pixels, so the resolution is only %2 dpi.")
                        .arg(numberText(kLargestPicture),
                             numberText(pixels.width() * kMillimetresInAnInch / millimetresOf(picture).width()));
    }
    return warnings;
}

QImage imageOf(const Picture& picture, QSize pixels)
{
    // With an alpha channel, text is smoothed in grey and not for one screen's coloured subpixels.
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::white);
    QPainter painter(&image);
    paintScaled(painter, image.rect(), picture.size, picture.paint);
    painter.end();
    return std::move(image).convertToFormat(QImage::Format_RGB32);
}

QByteArray svgOf(const Picture& picture)
{
    QBuffer buffer;
    QSvgGenerator generator;
    const QSizeF paper = millimetresOf(picture);
    const QRectF rect(QPointF(), paper.scaled(picture.size, Qt::KeepAspectRatioByExpanding));
    generator.setOutputDevice(&buffer);
    generator.setResolution(kDotsPerInch);
    generator.setViewBox(rect);
    QPainter painter(&generator);
    painter.fillRect(rect, Qt::white);
    paintScaled(painter, rect, picture.size, picture.paint);
    painter.end();

    // Versions of Qt differ in whether they escape the title. None names a second font, or drops what XML forbids.
    static const QRegularExpression heading("<title>.*</title>\\s*<desc>.*</desc>");
    static const QRegularExpression forbidden(R"([\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}])");
    QString svg = QString::fromUtf8(buffer.data()).remove(heading);
    svg.insert(svg.indexOf("<defs>"), "<title>" + picture.title.toHtmlEscaped() + "</title>\n");
    // Qt would round the size to whole pixels.
    svg.insert(svg.indexOf("<svg") + 4,
               QString(R"( width="%1mm" height="%2mm")").arg(paper.width()).arg(paper.height()));
    const QStringList families = productFont().families();
    svg.replace("font-family=\"" + families.first() + '"', "font-family=\"" + families.join(", ") + ", sans-serif\"");
    return svg.replace(forbidden, " ").toUtf8();
}

QByteArray pdfOf(const Picture& picture)
{
    const QPageSize size(millimetresOf(picture), QPageSize::Millimeter, {}, QPageSize::ExactMatch);
    return pdfWith(picture.title, {size, QPageLayout::Portrait, {}}, [&](QPdfWriter& writer) {
        QPainter painter(&writer);
        paintScaled(painter, QRectF(0, 0, writer.width(), writer.height()), picture.size, picture.paint);
    });
}

QByteArray pdfOf(const Pages& pages)
{
    return pdfWith(pages.title, a4(pages.orientation),
                   [&](QPdfWriter& writer) { paintPages(writer, pages, 0, pages.pages.size() - 1); });
}

bool paintPages(QPagedPaintDevice& device, const Pages& pages, int first, int last)
{
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    for (int page = first; page <= last; ++page) {
        if (page > first && !device.newPage())
            return false;
        paintScaled(painter, QRectF(0, 0, device.width(), device.height()), pageSpace(pages.orientation),
                    pages.pages.at(page));
    }
    return painter.end();
}

std::optional<Diagnostic> savePicture(const Picture& picture, const QString& path, QSize pixels)
{
    if (path.endsWith(".svg", Qt::CaseInsensitive))
        return writeFile(path, svgOf(picture));
    if (path.endsWith(".pdf", Qt::CaseInsensitive))
        return writeFile(path, pdfOf(picture));
    QBuffer buffer;
    QImage image = imageOf(picture, pixels);
    const int dotsPerMetre =
        qRound(picture.format.dpi * 1000 / kMillimetresInAnInch * pixels.width() / wantedPixels(picture).width());
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    if (!image.save(&buffer, "PNG"))
        return Diagnostic{.file = path, .cause = Tr::tr("There is not enough memory for a picture of this size.")};
    return writeFile(path, buffer.data());
}

} // namespace opday
