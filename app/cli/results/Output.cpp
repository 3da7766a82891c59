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

QSizeF parseMillimetres(const QString& size)
{
    static const QRegularExpression form(R"(\A([0-9.]+)(?:[xX]([0-9.]+))?\z)");
    const auto match = form.match(size);
    const QSizeF sides(match.captured(1).toDouble(), match.captured(2).toDouble());
    const auto fits = [](double side) {
        return side >= PictureFormat::leastMillimetres && side <= PictureFormat::mostMillimetres;
    };
    if (!fits(sides.width()) || (!match.captured(2).isEmpty() && !fits(sides.height()))) {
        refuseOption("--mm", Tr::tr("It must be a width, or a width and height such as 120x80, each from %1 to %2 "
                                    "millimetres, but is “%3”.")
                                 .arg(QString::number(PictureFormat::leastMillimetres),
                                      QString::number(PictureFormat::mostMillimetres), size));
    }
    return sides;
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
    QStringList presets;
    for (const PicturePreset& preset : picturePresets())
        presets += preset.key;
    command.option("--preset", m_preset, Tr::tr("A picture for a slide, for A4, or for a journal's column or page"))
        .oneOf(presets);
    command.option("--mm", m_millimetres, Tr::tr("A picture's size in millimetres, such as 120x80, or only its width"))
        .valueName("WxH");
    command.option("--dpi", m_dpi, PictureFormat::leastDpi, PictureFormat::mostDpi, Tr::tr("A PNG's resolution"));
    command.option("--captions", m_captions, Tr::tr("Whether a picture has its title and caption"))
        .oneOf({"on", "off"});
    command.option("--patterns", m_patterns, Tr::tr("Whether bars are hatched as well as coloured"))
        .oneOf({"on", "off"});
    return output;
}

const char* Output::styleOption() const
{
    for (const auto& [name, isGiven] : {std::pair("--preset", !m_preset.isEmpty()),
                                        {"--mm", !m_millimetres.isEmpty()},
                                        {"--dpi", m_dpi.has_value()},
                                        {"--captions", !m_captions.isEmpty()},
                                        {"--patterns", !m_patterns.isEmpty()}}) {
        if (isGiven)
            return name;
    }
    return nullptr;
}

void Output::choosePictureFormat()
{
    if (isStyled() && (!isWanted() || isTable()))
        refuseOption(styleOption(), Tr::tr("It needs an output that ends in .png, .svg or .pdf."));
    if (m_dpi && m_format != "png")
        refuseOption("--dpi", Tr::tr("It needs an output that ends in .png."));
    if (!m_size.isEmpty() && (!m_preset.isEmpty() || !m_millimetres.isEmpty() || m_dpi))
        refuseOption("--size", Tr::tr("It cannot be combined with %1.").arg(styleOption()));
    for (const PicturePreset& preset : picturePresets()) {
        if (preset.key == m_preset)
            m_pictureFormat = preset.format;
    }
    if (!m_millimetres.isEmpty())
        m_pictureFormat.millimetres = parseMillimetres(m_millimetres);
    m_pictureFormat.dpi = m_dpi.value_or(m_pictureFormat.dpi);
    if (!m_captions.isEmpty())
        m_pictureFormat.captions = m_captions == "on";
    if (!m_patterns.isEmpty())
        m_pictureFormat.patterns = m_patterns == "on";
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
    choosePictureFormat();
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

QString Output::write(const Picture& picture, const QString& part) const
{
    QString path = m_path;
    if (!part.isEmpty())
        path.insert(path.lastIndexOf('.'), '-' + part);
    for (const QString& warning : formatWarnings(picture, m_format == "png"))
        printDiagnostics({{.severity = Diagnostic::Severity::Warning, .file = path, .cause = warning}});
    QSize pixels = m_pixels.isValid() ? m_pixels : usualPixels(picture);
    if (pixels.height() == 0)
        pixels.setHeight(
            std::min(kLargestPicture, qRound(pixels.width() * picture.size.height() / picture.size.width())));
    requireWritten(savePicture(picture, path, pixels));
    return path;
}

void Output::write(const Pages& pages) const
{
    requireWritten(writeFile(m_path, pdfOf(pages)));
}

} // namespace opday::cli
