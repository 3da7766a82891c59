#include "engine/io/tables/XlsxWriter.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/tables/XlsxCheck.h"
#include "engine/model/Cancel.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>
#include <cmath>
#include <memory>
#include <mutex>

namespace opday
{
namespace
{

constexpr qsizetype kMostRows = LXW_ROW_MAX - 1;
/// Longer workbooks are streamed through a temporary file, and their columns are sized by this many rows.
constexpr qsizetype kRowsHeld = 20'000;

struct Formats {
    lxw_format* header;
    lxw_format* text;
    lxw_format* minutes;
    lxw_format* seconds;
};

Formats addFormats(lxw_workbook* workbook)
{
    const auto numberFormat = [&](const char* code) {
        lxw_format* format = workbook_add_format(workbook);
        format_set_num_format(format, code);
        return format;
    };
    // The text format keeps "=1+1" text even after someone edits the cell.
    const Formats formats{numberFormat("@"), numberFormat("@"), numberFormat("[hh]:mm"), numberFormat("[hh]:mm:ss")};
    format_set_bold(formats.header);
    format_set_bottom(formats.header, LXW_BORDER_THIN);
    return formats;
}

QString sheetName(QString name, const QStringList& taken)
{
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x00-\x1f\x{fffe}\x{ffff}])");
    name = name.replace(forbidden, " ").simplified().left(LXW_SHEETNAME_MAX);
    if (name.isEmpty())
        name = Tr::tr("Sheet");
    QString unique = name;
    for (int copy = 2; taken.contains(unique, Qt::CaseInsensitive); ++copy)
        unique = name.left(LXW_SHEETNAME_MAX - 5) + ' ' + QString::number(copy);
    return unique;
}

/// What XML cannot hold is written as _xFFFF_. So is the first character of what a reader would take for such a code.
QByteArray storedText(const QString& text)
{
    const auto isForbidden = [](QChar character) {
        const char16_t code = character.unicode();
        return (code < ' ' && code != '\t' && code != '\n') || code >= 0xfffe;
    };
    const auto beginsCode = [&](QStringView rest) {
        static const QRegularExpression code(R"(\A_x[0-9A-Fa-f]{4})");
        return rest.size() > 6 && rest[0] == '_' && (rest[6] == '_' || isForbidden(rest[6])) &&
               code.match(rest.first(6).toString()).hasMatch();
    };
    QString stored;
    stored.reserve(text.size());
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (isForbidden(text[at]) || beginsCode(QStringView(text).sliced(at)))
            stored += "_x" + QString::number(text[at].unicode(), 16).toUpper().rightJustified(4, '0') + '_';
        else
            stored += text[at];
    }
    return stored.toUtf8();
}

struct Column {
    qsizetype width = 8;
    bool hasSeconds = false;
};

std::vector<Column> measureColumns(const Table& table)
{
    constexpr qsizetype widest = 60;
    constexpr qsizetype filterButton = 2;
    std::vector<Column> columns;
    for (const QString& name : table.columns)
        columns.push_back({std::clamp(name.size() + filterButton, Column().width, widest)});
    for (qsizetype index = 0; index < std::min(table.rowCount(), kRowsHeld); ++index) {
        const Table::Row row = table.row(index);
        for (std::size_t at = 0; at < std::min(row.size(), columns.size()); ++at) {
            if (const auto* text = std::get_if<QString>(&row[at]))
                columns[at].width = std::clamp(text->size(), columns[at].width, widest);
            else if (const auto* clock = std::get_if<Table::Clock>(&row[at]))
                columns[at].hasSeconds |= std::fmod(std::round(clock->minutes * 60), 60) != 0;
        }
    }
    return columns;
}

lxw_error writeCell(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const Table::Cell& cell,
                    lxw_format* textFormat, lxw_format* clockFormat, qint64& cellCount)
{
    constexpr double secondsPerDay = 86'400;
    ++cellCount;
    if (const auto* text = std::get_if<QString>(&cell); text && !text->isEmpty())
        return worksheet_write_string(sheet, row, column, storedText(*text).constData(), textFormat);
    if (const auto* number = std::get_if<double>(&cell); number && std::isfinite(*number))
        return worksheet_write_number(sheet, row, column, *number + 0.0, nullptr);
    if (const auto* clock = std::get_if<Table::Clock>(&cell); clock && std::isfinite(clock->minutes))
        return worksheet_write_number(sheet, row, column, std::round(clock->minutes * 60) / secondsPerDay, clockFormat);
    --cellCount;
    return LXW_NO_ERROR;
}

lxw_error writeSheet(lxw_worksheet* sheet, const Table& table, const Formats& formats, qint64& cellCount,
                     const std::stop_token& stop)
{
    const std::vector<Column> columns = measureColumns(table);
    for (int at = 0; at < std::ssize(columns); ++at) {
        worksheet_set_column(sheet, at, at, columns[at].width + 2, nullptr);
        if (const lxw_error error = writeCell(sheet, 0, at, table.columns[at], formats.header, nullptr, cellCount))
            return error;
    }
    worksheet_freeze_panes(sheet, 1, 0);
    if (table.rowCount() > 0 && !columns.empty())
        worksheet_autofilter(sheet, 0, 0, table.rowCount(), columns.size() - 1);

    for (qsizetype index = 0; index < table.rowCount(); ++index) {
        throwIfStopped(stop);
        const Table::Row row = table.row(index);
        for (std::size_t at = 0; at < row.size(); ++at) {
            lxw_format* clockFormat = at < columns.size() && columns[at].hasSeconds ? formats.seconds : formats.minutes;
            if (const lxw_error error = writeCell(sheet, index + 1, at, row[at], formats.text, clockFormat, cellCount))
                return error;
        }
    }
    return LXW_NO_ERROR;
}

Result<QByteArray> failure(const QString& cause)
{
    return {{}, {{.cause = Tr::tr("The workbook cannot be made (%1).").arg(cause)}}};
}

} // namespace

Result<QByteArray> xlsxBytes(const std::vector<Table>& tables, const std::stop_token& stop)
{
    qsizetype rows = 0;
    for (const Table& table : tables) {
        rows += table.rowCount();
        if (table.rowCount() > kMostRows) {
            return {{},
                    {{.cause = Tr::tr("The table “%1” has %2 rows, but a sheet holds only %3.")
                                   .arg(table.name, numberText(table.rowCount()), numberText(kMostRows)),
                      .remedy = Tr::tr("Save it as CSV.")}}};
        }
    }

    // libxlsxwriter may print numbers through the C library, whose locale Qt has set to the user's. Qt itself does not
    // read it.
    static std::once_flag numbersSet;
    std::call_once(numbersSet, [] { std::setlocale(LC_NUMERIC, "C"); });

    // Before version 1.1.5 it can write only to a file.
    const QTemporaryDir folder;
    if (!folder.isValid())
        return failure(folder.errorString());
    const QString path = folder.filePath("tables.xlsx");
    // On Windows it takes the folder in the local code page, but the workbook in UTF-8.
    QByteArray folderName = QFile::encodeName(folder.path());
    lxw_workbook_options options{};
    options.constant_memory = rows > kRowsHeld;
    options.tmpdir = folderName.data();
    std::unique_ptr<lxw_workbook, decltype(&workbook_close)> workbook(workbook_new_opt(qUtf8Printable(path), &options),
                                                                      &workbook_close);
    if (!workbook)
        return failure(lxw_strerror(LXW_ERROR_MEMORY_MALLOC_FAILED));

    const Formats formats = addFormats(workbook.get());
    QStringList names;
    qint64 cellCount = 0;
    for (const Table& table : tables) {
        names += sheetName(table.name, names);
        lxw_worksheet* sheet = workbook_add_worksheet(workbook.get(), names.last().toUtf8().constData());
        if (const lxw_error error =
                sheet ? writeSheet(sheet, table, formats, cellCount, stop) : LXW_ERROR_CREATING_TMPFILE)
            return failure(lxw_strerror(error));
    }
    // The library builds each part in a temporary file, and does not notice if writing to that fails.
    if (workbook_close(workbook.release()) != LXW_NO_ERROR || !isWholeWorkbook(path, cellCount, stop)) {
        return {{},
                {{.cause = Tr::tr("The workbook cannot be made: there is too little space for temporary files in %1.")
                               .arg(QDir::toNativeSeparators(QDir::tempPath())),
                  .remedy = Tr::tr("Nothing was changed. Free some space there, or save the table as CSV.")}}};
    }
    constexpr int mostMegabytes = 2000;
    return readFile(path, mostMegabytes);
}

} // namespace opday
