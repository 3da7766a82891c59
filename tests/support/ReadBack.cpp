#include "tests/support/ReadBack.h"

#include "tests/support/Support.h"

#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <zip.h>

#include <functional>

namespace opday::test
{
namespace
{

/// Empty if there is no such part.
QByteArray zipPart(const QString& path, const QString& name)
{
    zip_t* archive = zip_open(qUtf8Printable(path), ZIP_RDONLY | ZIP_CHECKCONS, nullptr);
    if (!archive)
        qFatal("%s is no zip file", qPrintable(path));
    QByteArray contents;
    if (zip_file_t* part = zip_fopen(archive, qPrintable(name), 0)) {
        QByteArray block(1 << 16, 0);
        for (zip_int64_t size = 0; (size = zip_fread(part, block.data(), block.size())) > 0;)
            contents += block.left(size);
        zip_fclose(part);
    }
    zip_discard(archive);
    return contents;
}

void forEachElement(const QByteArray& contents, const std::function<void(QXmlStreamReader&, const QString&)>& visit)
{
    QXmlStreamReader xml(contents);
    while (!contents.isEmpty() && !xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml, xml.name().toString());
    }
    if (xml.hasError())
        qFatal("Faulty XML: %s", qPrintable(xml.errorString()));
}

QString attribute(const QXmlStreamReader& xml, const char* name)
{
    return xml.attributes().value(name).toString();
}

QString outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        qFatal("%s failed: %s", qPrintable(program), process.readAllStandardError().constData());
    return QString::fromUtf8(process.readAllStandardOutput());
}

} // namespace

QList<QMap<QString, QString>> csvRecords(const QString& path)
{
    static const QRegularExpression field("(?:\"((?:[^\"]|\"\")*)\"|([^,\"\r\n]*))(,|\r\n)");
    QList<QMap<QString, QString>> records;
    QStringList header;
    QStringList row;
    for (const auto& match : field.globalMatch(QString::fromUtf8(contentsOf(path)).remove(QChar(0xfeff)))) {
        row += match.captured(1).replace("\"\"", "\"") + match.captured(2);
        if (match.captured(3) == ",")
            continue;
        if (header.isEmpty()) {
            header = row;
        } else {
            if (row.size() != header.size())
                qFatal("%s has a ragged row", qPrintable(path));
            records.emplace_back();
            for (qsizetype column = 0; column < row.size(); ++column)
                records.last()[header[column]] = row[column];
        }
        row.clear();
    }
    return records;
}

QMap<QString, SheetCell> sheetCells(const QString& path, int sheet)
{
    QStringList strings;
    forEachElement(zipPart(path, "xl/sharedStrings.xml"), [&](QXmlStreamReader& xml, const QString& name) {
        if (name == "t")
            strings += xml.readElementText();
    });
    QMap<QString, QString> codes;
    QStringList formats;
    forEachElement(zipPart(path, "xl/styles.xml"), [&](QXmlStreamReader& xml, const QString& name) {
        if (name == "numFmt")
            codes[attribute(xml, "numFmtId")] = attribute(xml, "formatCode");
        else if (name == "cellXfs")
            formats.clear();
        else if (name == "xf")
            formats += codes.value(attribute(xml, "numFmtId"));
    });

    QMap<QString, SheetCell> cells;
    QString reference;
    const QByteArray contents = zipPart(path, QString("xl/worksheets/sheet%1.xml").arg(sheet));
    forEachElement(contents, [&](QXmlStreamReader& xml, const QString& name) {
        if (name == "f") {
            qFatal("%s holds a formula", qPrintable(reference));
        } else if (name == "c") {
            reference = attribute(xml, "r");
            cells[reference] = {!attribute(xml, "t").isEmpty(), {}, formats.value(attribute(xml, "s").toInt())};
        } else if (name == "v" || name == "t") {
            const QString value = xml.readElementText();
            cells[reference].value = name == "v" && cells[reference].isText ? strings.value(value.toInt()) : value;
        }
    });
    return cells;
}

QStringList sheetNames(const QString& path)
{
    QStringList names;
    forEachElement(zipPart(path, "xl/workbook.xml"), [&](QXmlStreamReader& xml, const QString& name) {
        if (name == "sheet")
            names += attribute(xml, "name");
    });
    return names;
}

QStringList svgTexts(const QString& path)
{
    QStringList texts;
    forEachElement(contentsOf(path), [&](QXmlStreamReader& xml, const QString& name) {
        if (name == "image")
            qFatal("%s holds a bitmap", qPrintable(path));
        if (name == "text")
            texts += xml.readElementText();
    });
    return texts;
}

QStringList pdfPages(const QString& path)
{
    QStringList pages = outputOf("pdftotext", {"-enc", "UTF-8", "-layout", path, "-"}).split('\f');
    pages.removeLast();
    for (QString& page : pages)
        page = page.simplified();
    return pages;
}

int pdfBitmapCount(const QString& path)
{
    constexpr int headerLines = 2;
    return outputOf("pdfimages", {"-list", path}).count('\n') - headerLines;
}

} // namespace opday::test
