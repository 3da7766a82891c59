#include "app/cli/results/Output.h"

#include "app/cli/results/Application.h"
#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/tables/TableFile.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace opday::cli
{
namespace
{

QSize parseSize(const QString& size)
{
    static const QRegularExpression form(R"(\A([0-9]+)(?:[xX]([0-9]+))?\z)");
    const auto match = form.match(size);
    const QSize pixels(match.captured(1).toInt(), match.captured(2).toInt());
    const auto fits = [](int side) { return side >= kSmallestPicture && side <= kLargestPicture; };
    if (!fits(pixels.width()) || (!match.captured(2).isEmpty() && !fits(pixels.height()))) {
        refuseOption("--size", Tr::tr("It must be a width, or a width and height such as 1920x1080, each from %1 to %2 "
                                      "pixels, but is “%3”.")
                                   .arg(QString::number(kSmallestPicture), QString::number(kLargestPicture), size));
    }
    return pixels;
}

} // namespace

Command::Option Output::addOptions(Command& command, const QString& help, const QStringList& tables)
{
    const Command::Option output = command.option("-o,--output", m_path, help).valueName("FILE");
    command
        .option("--table", m_table,
                Tr::tr("The one table to write (default: %1 in CSV, all in .xlsx)").arg(tables.first()))
        .oneOf(tables);
    command.option("--size", m_size, Tr::tr("A PNG's size in pixels, such as 1920x1080, or only its width"))
        .valueName("WxH");
    return output;
}

void Output::prepare()
{
    m_format = QFileInfo(m_path).suffix().toLower();
    if (isWanted() && !isTable() && !isPdf() && m_format != "png" && m_format != "svg")
        refuseOption("--output", Tr::tr("“%1” must end in .png, .svg, .pdf, .csv or .xlsx.").arg(m_path));
    if (!m_table.isEmpty() && !isTable())
        refuseOption("--table", Tr::tr("It needs an output that ends in .csv or .xlsx."));
    if (!m_size.isEmpty() && m_format != "png")
        refuseOption("--size", Tr::tr("It needs an output that ends in .png."));
    if (!m_size.isEmpty())
        m_pixels = parseSize(m_size);
    if (!isWanted())
        return;

    requireWritable(m_path);
    if (!isTable())
        Application::enablePainting();
}

void Output::write(std::vector<Table> tables) const
{
    requireWritten(saveTables(onlyTable(std::move(tables), m_table), m_path));
}

void Output::write(const Picture& picture) const
{
    QSize pixels = m_pixels.isValid() ? m_pixels : usualPixels(picture);
    if (pixels.height() == 0)
        pixels.setHeight(
            std::min(kLargestPicture, qRound(pixels.width() * picture.size.height() / picture.size.width())));
    requireWritten(savePicture(picture, m_path, pixels));
}

void Output::write(const Pages& pages) const
{
    requireWritten(writeFile(m_path, pdfOf(pages)));
}

} // namespace opday::cli
