#include "engine/io/tables/TableFile.h"

#include "engine/io/Files.h"
#include "engine/io/tables/CsvWriter.h"
#include "engine/io/tables/XlsxWriter.h"

namespace opday
{

std::vector<Table> onlyTable(std::vector<Table> tables, const QString& name)
{
    std::erase_if(tables, [&](const Table& table) { return !name.isEmpty() && table.name != name; });
    return tables;
}

std::optional<Diagnostic> saveTables(const std::vector<Table>& tables, const QString& path, const std::stop_token& stop)
{
    if (!path.endsWith(".xlsx", Qt::CaseInsensitive))
        return writeFile(path, csvText(tables.at(0), stop));
    Result<QByteArray> workbook = xlsxBytes(tables, stop);
    if (workbook.value)
        return writeFile(path, *workbook.value);
    workbook.diagnostics.front().file = path;
    return workbook.diagnostics.front();
}

} // namespace opday
