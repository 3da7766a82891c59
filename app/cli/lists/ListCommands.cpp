#include "app/cli/lists/ListCommands.h"

#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "engine/io/Tr.h"
#include "engine/io/lists/CellText.h"

#include <QFileInfo>

#include <algorithm>
#include <set>

namespace opday::cli
{
namespace
{

// In the order of their enums.
const QStringList kDateOrders{"dmy", "mdy"};
const QStringList kDurationUnits{"minutes", "hours", "h.mm", "days", "seconds"};
const QStringList kSeparators{"comma", "semicolon", "tab", "bar"};

QString codeOptionsFor(Field field)
{
    return field == Field::Urgency
               ? Tr::tr("Say what they mean with --emergency-values, --elective-values or --left-out-values.")
               : Tr::tr("Say what they mean with --kept-statuses or --left-out-statuses.");
}

QString answerTo(Question question, const TableReading& reading, TableKind kind)
{
    if (const auto column = reading.missing ? reading.layout.suggestionFor(*reading.missing) : std::nullopt)
        return Tr::tr("If so, give --columns %1=%2.").arg(fieldKey(*reading.missing), columnLetters(*column));
    switch (question) {
    case Question::Encoding:
        return Tr::tr("Give --encoding, such as macintosh, IBM850, windows-1251, GB18030 or Shift_JIS.");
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
        return Tr::tr("Choose one with --date YYYY-MM-DD, or take them all with --all-days.");
    case Question::EarlyStarts:
        return Tr::tr("Give --early-starts same-day, next-day or afternoon.");
    case Question::FaultyRows:
        return Tr::tr("Correct the list, or leave the faulty rows out with --skip-faulty.");
    case Question::Codes:
        return codeOptionsFor(reading.codes.empty() ? Field::Urgency : reading.codes.front().field);
    case Question::TimeUnit:
        return Tr::tr("Give --time-unit h.mm if 8.30 is half past eight, or --time-unit hours if 8.5 is.");
    case Question::Durations:
        return Tr::tr("Give --until-next-start or --duration MINUTES, or name a column with --columns duration=C.");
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
        .valueName("FIELDS")
        .unsplit();
    command.option("--date-order", dateOrder, Tr::tr("Whether 03/04 has the day or the month first"))
        .oneOf(kDateOrders);
    command.option("--duration-unit", durationUnit, Tr::tr("What a plain number counts")).oneOf(kDurationUnits);
    command.option("--time-unit", timeUnit, Tr::tr("What a time of day counts that is a plain number"))
        .oneOf(kDurationUnits.first(3));
    const auto addValues = [&command](const char* name, QStringList& values, const QString& help) {
        command.option(name, values, help).valueName("A,B");
    };
    addValues("--emergency-values", given.emergencyValues,
              Tr::tr("The values of the urgency column that are emergencies; the others are electives"));
    addValues("--elective-values", electiveValues,
              Tr::tr("The urgencies that are electives; the others are then guessed or asked about"));
    addValues("--left-out-values", leftOutValues, Tr::tr("The urgencies whose rows are left out"));
    addValues("--kept-statuses", keptStatuses, Tr::tr("The statuses whose rows are kept"));
    addValues("--left-out-statuses", leftOutStatuses, Tr::tr("The statuses whose rows are left out"));
    command.flag("--join-rows", given.joinAlikeRows,
                 Tr::tr("Take rows with the same room, date and times as one case"));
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
    if (!timeUnit.isEmpty())
        choices.timeUnit = static_cast<DurationUnit>(kDurationUnits.indexOf(timeUnit));
    // An empty item stands for a column too.
    if (!given.columnWords.join(QString()).isEmpty())
        choices.columnWords = given.columnWords.join(',').split(',');
    else
        choices.columnWords.clear();
    std::set<std::pair<Field, QString>> named;
    for (const QString& value : given.emergencyValues)
        named.emplace(Field::Urgency, nameKey(value));
    const auto add = [&](const char* option, const QStringList& values, Field field, CountsAs countsAs) {
        for (const QString& value : values) {
            if (!named.emplace(field, nameKey(value)).second)
                refuseOption(option, Tr::tr("“%1” is used twice.").arg(value));
            choices.codes.push_back({field, value, countsAs, true});
        }
    };
    add("--elective-values", electiveValues, Field::Urgency, CountsAs::Elective);
    add("--left-out-values", leftOutValues, Field::Urgency, CountsAs::LeftOut);
    add("--kept-statuses", keptStatuses, Field::Status, CountsAs::Kept);
    add("--left-out-statuses", leftOutStatuses, Field::Status, CountsAs::LeftOut);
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
        errors.back().remedy = (errors.back().remedy + ' ' + answerTo(*reading.question, reading, kind)).trimmed();
    for (Diagnostic& error : errors)
        error.file = path;
    throw Failure{errors};
}

void TableOptions::protect(const QString& output) const
{
    if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(path))
        throw Failure{{{.file = output, .cause = Tr::tr("The study would replace the file that it is read from.")}}};
}

void adviseOnDoubts(const TableReading& reading)
{
    if (reading.hasAlikeRows) {
        printDiagnostics({{.severity = Diagnostic::Severity::Note,
                           .cause = Tr::tr("If rows with the same times are one case, give --join-rows.")}});
    }
    for (const Field field : {Field::Urgency, Field::Status}) {
        if (std::ranges::any_of(reading.codes,
                                [field](const Code& code) { return code.field == field && !code.countsAs; })) {
            printDiagnostics({{.severity = Diagnostic::Severity::Note,
                               .cause = Tr::tr("Some values of “%1” are unknown.")
                                            .arg(reading.layout.nameOf(reading.layout.columns.at(field))),
                               .remedy = codeOptionsFor(field)}});
        }
    }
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
