#include "app/cli/lists/ListCommands.h"

#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "engine/io/Tr.h"

#include <QFileInfo>

namespace opday::cli
{
namespace
{

// In the order of their enums.
const QStringList kDateOrders{"dmy", "mdy"};
const QStringList kDurationUnits{"minutes", "hours", "h.mm", "days", "seconds"};
const QStringList kSeparators{"comma", "semicolon", "tab", "bar"};

QString answerTo(Question question, TableKind kind)
{
    switch (question) {
    case Question::Encoding:
        return Tr::tr("Give --encoding, such as windows-1251, GB18030 or Shift_JIS.");
    case Question::Sheet:
        return Tr::tr("Name it with --sheet.");
    case Question::Columns:
        return kind == TableKind::List
                   ? Tr::tr("Use --columns, with the fields in order (--columns start,specialty,room,duration) or by "
                            "column (--columns room=C,duration=Length).")
                   : Tr::tr("Use --columns, with the fields in order (--columns date,specialty,actual-duration) or by "
                            "column (--columns actual-start=C,actual-end=Out).");
    case Question::DateOrder:
        return Tr::tr("Give --date-order dmy for the day first, or --date-order mdy for the month.");
    case Question::DurationUnit:
        return Tr::tr("Give --duration-unit with one of %1.").arg(kDurationUnits.join(", "));
    case Question::Day:
        return Tr::tr("Choose one with --date YYYY-MM-DD.");
    case Question::EarlyStarts:
        return Tr::tr("Give --early-starts same-day, next-day or afternoon.");
    case Question::FaultyRows:
        return Tr::tr("Correct the list, or leave the faulty rows out with --skip-faulty.");
    }
    return {};
}

} // namespace

void TableOptions::addTo(Command command, TableKind kind)
{
    QStringList keys;
    for (const Field field : fieldsOf(kind))
        keys += fieldKey(field);
    const bool isList = kind == TableKind::List;
    command.option(isList ? "LIST" : "LOG", path, Tr::tr("A CSV, TSV or .xlsx file with one row for each case"))
        .required()
        .valueName("FILE");
    command.option("--sheet", given.sheet, Tr::tr("The workbook's sheet")).valueName("NAME");
    command.option("--header-row", given.headerRow, 0, 10'000'000,
                   Tr::tr("The row of the header, or 0 if there is none"));
    command
        .option("--columns", given.columnWords,
                Tr::tr("Each column's field in order, with - for one to leave out, or changes to the guess, such as "
                       "room=Saal,start=C,date=-. The fields are %1.")
                    .arg(keys.join(", ")))
        .valueName("FIELDS");
    command.option("--date-order", dateOrder, Tr::tr("Whether 03/04 has the day or the month first"))
        .oneOf(kDateOrders);
    command.option("--duration-unit", durationUnit, Tr::tr("What a plain number counts")).oneOf(kDurationUnits);
    command.option("--encoding", encoding, Tr::tr("For text that is not Unicode (default windows-1252)"))
        .valueName("NAME");
    command.option("--separator", separator, Tr::tr("What stands between the cells")).oneOf(kSeparators);
}

Book TableOptions::load() const
{
    ProgressBar bar(Tr::tr("Opening"));
    const QChar between = separator.isEmpty() ? QChar() : QString(",;\t|").at(kSeparators.indexOf(separator));
    return valueOf(
        loadBook(path, {encoding, between}, {[&bar](qint64 done, qint64 total) { bar.update(done, total); }}));
}

TableChoices TableOptions::choices() const
{
    TableChoices choices = given;
    if (!dateOrder.isEmpty())
        choices.dateOrder = static_cast<DateOrder>(kDateOrders.indexOf(dateOrder));
    if (!durationUnit.isEmpty())
        choices.durationUnit = static_cast<DurationUnit>(kDurationUnits.indexOf(durationUnit));
    return choices;
}

void TableOptions::fail(const TableReading& reading, TableKind kind) const
{
    Diagnostics errors = reading.faultsAs(Diagnostic::Severity::Error, 100);
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        if (diagnostic.severity == Diagnostic::Severity::Error)
            errors.push_back(diagnostic);
    }
    if (reading.question)
        errors.back().remedy = (errors.back().remedy + ' ' + answerTo(*reading.question, kind)).trimmed();
    for (Diagnostic& error : errors)
        error.file = path;
    throw Failure{errors};
}

void TableOptions::protect(const QString& output) const
{
    if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(path))
        throw Failure{{{.file = output, .cause = Tr::tr("The study would replace the file that it is read from.")}}};
}

QDate dateOption(const char* name, const QString& value)
{
    const QDate date = QDate::fromString(value, "yyyy-MM-dd");
    if (!value.isEmpty() && !date.isValid())
        refuseOption(name, Tr::tr("It must be a date like 2026-06-04, but is “%1”.").arg(value));
    return date;
}

void addListCommands(Command program)
{
    addImportCommand(program);
    addExportPlanCommand(program);
    addFitCommand(program);
}

} // namespace opday::cli
