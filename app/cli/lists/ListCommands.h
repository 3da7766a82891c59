#pragma once

#include "app/cli/Command.h"
#include "engine/io/lists/TableReader.h"

namespace opday::cli
{

void addImportCommand(Command program);
void addExportPlanCommand(Command program);
void addFitCommand(Command program);

/// The options that `import` and `fit` share: which file, and how to read it.
struct TableOptions {
    QString path;
    QString encoding;
    QString separator;
    QString dateOrder;
    QString durationUnit;
    QString timeUnit;
    QStringList electiveValues;
    QStringList leftOutValues;
    QStringList keptStatuses;
    QStringList leftOutStatuses;
    TableChoices given;

    void addTo(Command command, TableKind kind);

    /// Throws Failure.
    [[nodiscard]] Book load() const;
    [[nodiscard]] TableChoices choices() const;

    /// Throws the Failure for a reading that has stopped, naming the option that answers its question.
    [[noreturn]] void fail(const TableReading& reading, TableKind kind) const;
    /// Throws Failure if writing to `output` would replace the table.
    void protect(const QString& output) const;
};

/// Names the options that settle what a finished reading has only warned of.
void adviseOnDoubts(const TableReading& reading);

/// Not valid if `value` is empty. Throws Failure.
QDate dateOption(const char* name, const QString& value);

} // namespace opday::cli
