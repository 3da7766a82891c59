#include "app/cli/lists/ListCommands.h"

#include "app/cli/Console.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/import/KeptHospital.h"
#include "engine/io/import/ListDays.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/study/StudyFile.h"

#include <QFileInfo>
#include <QJsonArray>

namespace opday::cli
{
namespace
{

// In the order of EarlyStarts and of urgencyPresets().
const QStringList kEarlyStarts{"same-day", "next-day", "afternoon"};
const QStringList kUrgencies{"paper", "n0-n3", "n0-n4", "nela", "nest", "dutch"};

struct ImportArguments {
    TableOptions table;
    QString output;
    QString date;
    bool allDays = false;
    bool emptyDays = false;
    bool noEmptyDays = false;
    QString hospital;
    QString earlyStarts;
    bool skipFaulty = false;
    bool surgeonNames = false;
    QString opens;
    QString closes;
    QString nightDuty;
    std::optional<double> spread;
    std::optional<double> target;
    std::optional<double> turnover;
    std::optional<double> emergencies;
    QString urgency = kUrgencies.front();
    bool mayHold = false;
    bool json = false;
};

std::optional<double> clockOption(const char* name, const QString& value)
{
    const std::optional<double> time = parseClockTime(value);
    if (!time && !value.isEmpty())
        refuseOption(name, Tr::tr("It must be a time like 08:00, but is “%1”.").arg(value));
    return time;
}

Assumptions assumptionsOf(const ImportArguments& arguments)
{
    const Assumptions usual;
    return {.opens = clockOption("--opens", arguments.opens),
            .closes = clockOption("--closes", arguments.closes),
            .nightDutyRoom = arguments.nightDuty,
            .spread = arguments.spread ? *arguments.spread / 100 : usual.spread,
            .target = arguments.target.value_or(usual.target),
            .turnover = arguments.turnover.value_or(usual.turnover),
            .emergenciesPerDay = arguments.emergencies,
            .urgencyPreset = static_cast<int>(kUrgencies.indexOf(arguments.urgency)),
            .neverHoldMostUrgent = !arguments.mayHold};
}

Assumptions assumptionsWithHospital(const ImportArguments& arguments)
{
    const std::initializer_list<std::pair<const char*, bool>> replaced{
        {"--opens", !arguments.opens.isEmpty()},
        {"--closes", !arguments.closes.isEmpty()},
        {"--night-duty", !arguments.nightDuty.isEmpty()},
        {"--turnover", arguments.turnover.has_value()},
        {"--emergencies", arguments.emergencies.has_value()},
        {"--urgency", arguments.urgency != kUrgencies.front()},
        {"--may-hold", arguments.mayHold}};
    for (const auto& [name, isGiven] : replaced) {
        if (isGiven)
            refuseOption(name, Tr::tr("With --hospital, this comes from that study."));
    }
    Assumptions assumed = assumptionsKeeping(valueOf(loadStudy(arguments.hospital)));
    assumed.spread = arguments.spread ? *arguments.spread / 100 : assumed.spread;
    assumed.target = arguments.target.value_or(assumed.target);
    return assumed;
}

void checkDayOptions(const ImportArguments& arguments)
{
    if (arguments.allDays && !arguments.date.isEmpty())
        refuseOption("--all-days", Tr::tr("It cannot be combined with %1.").arg("--date"));
    if (arguments.emptyDays && arguments.noEmptyDays)
        refuseOption("--empty-days", Tr::tr("It cannot be combined with %1.").arg("--no-empty-days"));
    if (arguments.emptyDays && !arguments.allDays)
        refuseOption("--empty-days", Tr::tr("It goes with --all-days."));
}

ListImport read(const ImportArguments& arguments)
{
    ListChoices choices{.table = arguments.table.choices(),
                        .date = dateOption("--date", arguments.date),
                        .skipFaultyRows = arguments.skipFaulty,
                        .keepSurgeonNames = arguments.surgeonNames};
    if (!arguments.earlyStarts.isEmpty())
        choices.earlyStarts = static_cast<EarlyStarts>(kEarlyStarts.indexOf(arguments.earlyStarts));
    checkDayOptions(arguments);
    choices.allDays = arguments.allDays;
    Assumptions assumptions =
        arguments.hospital.isEmpty() ? assumptionsOf(arguments) : assumptionsWithHospital(arguments);
    assumptions.addsEmptyDays = (assumptions.addsEmptyDays || arguments.emptyDays) && !arguments.noEmptyDays;
    const Book book = arguments.table.load();
    ProgressBar bar(Tr::tr("Reading"));
    return importList(book, QFileInfo(arguments.table.path).completeBaseName(), choices, assumptions,
                      {[&bar](qint64 done, qint64 total) { bar.update(done, total); }});
}

void runImport(const ImportArguments& arguments)
{
    arguments.table.protect(arguments.output);
    const ListImport imported = read(arguments);
    if (!imported.study)
        arguments.table.fail(imported.reading, TableKind::List);
    const Study& study = *imported.study;
    const Layout& layout = imported.reading.layout;
    if (arguments.surgeonNames && !layout.has(Field::Surgeon))
        refuseOption("--surgeon-names", Tr::tr("It goes with --surgeons COLUMN."));
    requireWritten(saveStudy(study, arguments.output));
    printDiagnostics(imported.reading.faultsAs(Diagnostic::Severity::Warning, 100));
    printDiagnostics(imported.reading.diagnostics);
    adviseOnDoubts(imported.reading);
    if (const std::optional<int> column = layout.suggestionFor(Field::Surgeon); column && !layout.has(Field::Surgeon)) {
        printDiagnostics({{.severity = Diagnostic::Severity::Note,
                           .cause = Tr::tr("“%1” was not read. If it names the surgeons, --surgeons %2 reads them.")
                                        .arg(layout.nameOf(*column), columnLetters(*column))}});
    }

    if (QStringList{"csv", "xlsx"}.contains(QFileInfo(arguments.output).suffix().toLower())) {
        printDiagnostics({{.severity = Diagnostic::Severity::Warning,
                           .file = arguments.output,
                           .cause = Tr::tr("This is a study, which no spreadsheet opens."),
                           .remedy = Tr::tr("Name it .opday. For a spreadsheet, use export-plan.")}});
    }
    const int cases = countElectives(study);
    const int days = static_cast<int>(study.otherDays.size()) + 1;
    const int rooms = static_cast<int>(study.rooms.size());
    if (!arguments.json) {
        print((days > 1 ? Tr::tr("Wrote %1, with %2 in %3 on %n day(s).", nullptr, days)
                        : Tr::tr("Wrote %1, with %2 in %3."))
                  .arg(arguments.output, Tr::tr("%n case(s)", nullptr, cases), Tr::tr("%n room(s)", nullptr, rooms)));
        return;
    }
    QJsonArray notes;
    for (const std::string& note : study.notes)
        notes += text(note);
    printJson({{"study", arguments.output}, {"cases", cases}, {"rooms", rooms}, {"days", days}, {"notes", notes}});
}

} // namespace

void addImportCommand(Command program)
{
    const auto arguments = std::make_shared<ImportArguments>();
    Command command = program.add("import", Tr::tr("Make a study from a theatre list"));
    command.option("-o,--output", arguments->output, Tr::tr("The study to write")).required().valueName("STUDY");
    command.option("--date", arguments->date, Tr::tr("The day, if the list has several")).valueName("YYYY-MM-DD");
    command.flag("--all-days", arguments->allDays, Tr::tr("Make one study of all the list's days"));
    command.flag("--empty-days", arguments->emptyDays,
                 Tr::tr("Add the dates without a list, as days with emergencies alone"));
    command.flag("--no-empty-days", arguments->noEmptyDays,
                 Tr::tr("Leave those out, even if the hospital's days run into each other"));
    command.option("--hospital", arguments->hospital, Tr::tr("Take all but the cases from this study"))
        .valueName("STUDY");
    arguments->table.addTo(command, TableKind::List);
    command.option("--early-starts", arguments->earlyStarts, Tr::tr("What a start before 06:00 means"))
        .oneOf(kEarlyStarts);
    command.flag("--skip-faulty", arguments->skipFaulty, Tr::tr("Leave out the rows that cannot be read"));
    command.flag("--until-next-start", arguments->table.given.lastUntilNextStart,
                 Tr::tr("A case without a duration lasts until the next start in its room"));
    command.option("--duration", arguments->table.given.usualDuration, 1, kDay,
                   Tr::tr("Minutes for a case that has no other duration"));
    command
        .option("--surgeons", arguments->table.given.surgeonColumn,
                Tr::tr("Read the surgeons from this column, and store them as S1, S2 and so on"))
        .valueName("COLUMN");
    command.flag("--surgeon-names", arguments->surgeonNames, Tr::tr("Store the surgeons' names"));
    command.option("--opens", arguments->opens, Tr::tr("When rooms open (default: the first start)"))
        .valueName("HH:MM");
    command
        .option("--closes", arguments->closes,
                Tr::tr("When rooms close (default: after 8 hours, or when their list ends)"))
        .valueName("HH:MM");
    command
        .option("--night-duty", arguments->nightDuty, Tr::tr("The room that never closes (default: the least booked)"))
        .valueName("ROOM");
    command.option("--spread", arguments->spread, 0, 200,
                   Tr::tr("A duration's SD, in per cent of its mean (default 30)"));
    command.option("--target", arguments->target, 0, limits::longestTarget,
                   Tr::tr("Minutes after its planned start from which an elective is late (default 60)"));
    command.option("--turnover", arguments->turnover, 0, 600, Tr::tr("Minutes between two cases (default 0)"));
    command.option("--emergencies", arguments->emergencies, 0, limits::emergenciesPerDay,
                   Tr::tr("Emergencies a day (default 0.7 for each room)"));
    command.option("--urgency", arguments->urgency, Tr::tr("The urgency classes (default paper)")).oneOf(kUrgencies);
    command.flag("--may-hold", arguments->mayHold, Tr::tr("Let a policy hold even the most urgent class"));
    command.json(arguments->json);
    command.onRun([arguments] { runImport(*arguments); });
}

} // namespace opday::cli
