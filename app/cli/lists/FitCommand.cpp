#include "app/cli/lists/ListCommands.h"

#include "app/cli/Console.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/import/FitStudy.h"
#include "engine/io/import/FitWording.h"
#include "engine/io/import/Replay.h"
#include "engine/io/lists/CaseLog.h"
#include "engine/io/study/StudyFile.h"

#include <QFileInfo>
#include <QJsonArray>

namespace opday::cli
{
namespace
{

const QStringList kParts{"electives", "emergencies", "arrivals", "turnover", "hours", "classes", "delays"};

struct FitArguments {
    TableOptions table;
    bool check = false;
    QString checkFrom;
    QString apply;
    QStringList parts;
    QStringList classValues;
    QString replay;
    QString output;
    bool json = false;

    [[nodiscard]] bool wants(const QString& part) const { return parts.isEmpty() || parts.contains(part); }
};

QJsonObject toJson(const DurationFit& fit)
{
    const auto known = [&](double value) { return fit.count() > 0 ? QJsonValue(value) : QJsonValue(); };
    return {{"count", fit.count()}, {"mean", known(fit.mean)}, {"sd", known(fit.sd)}};
}

QJsonObject toJson(const SpecialtyFit& specialty)
{
    QJsonArray procedures;
    for (const DurationFit& procedure : specialty.procedures) {
        QJsonObject json = toJson(procedure);
        json["name"] = text(procedure.name);
        json["own_share"] = procedure.ownShare;
        procedures += json;
    }
    QJsonObject json = toJson(static_cast<const DurationFit&>(specialty));
    json["name"] = text(specialty.name);
    json["procedures"] = procedures;
    return json;
}

QJsonObject toJson(const Coverage& coverage)
{
    return {{"count", coverage.count()},
            {"early", coverage.early},
            {"within", coverage.within},
            {"late", coverage.late},
            {"share", coverage.count() > 0 ? QJsonValue(coverage.share()) : QJsonValue()}};
}

QJsonObject toJson(const LogCheck& check)
{
    QJsonArray rooms;
    for (const LogCheck::Room& room : check.rooms) {
        QJsonObject json = toJson(room.finishes);
        json["room"] = text(room.name);
        rooms += json;
    }
    QJsonArray calibration;
    for (const LogCheck::Range& range : check.ranges) {
        calibration += QJsonObject{{"promised", range.promised},
                                   {"finishes", toJson(range.finishes)},
                                   {"durations", toJson(range.durations)},
                                   {"mean_width", range.meanWidth}};
    }
    return {{"from", QDate::fromJulianDay(check.firstDay).toString(Qt::ISODate)},
            {"fitted_cases", check.fittedCases},
            {"finishes", toJson(check.finishes)},
            {"durations", toJson(check.durations)},
            {"mean_width", check.meanWidth},
            {"left_out", check.leftOut},
            {"rooms", rooms},
            {"calibration", calibration}};
}

QJsonObject toJson(const LogReading& log, const LogFit& fit)
{
    QJsonArray specialties;
    for (const SpecialtyFit& specialty : fit.specialties)
        specialties += toJson(specialty);
    QJsonArray classes;
    for (const DurationFit& value : fit.urgencies) {
        QJsonObject json = toJson(value);
        json["name"] = text(value.name);
        json["share"] = double(value.count()) / fit.emergencies.count();
        classes += json;
    }
    QJsonArray faults;
    for (const RowFault& fault : log.faults)
        faults +=
            QJsonObject{{"row", fault.row}, {"column", log.layout.nameOf(fault.column)}, {"cause", fault.reason.cause}};
    QJsonObject json{{"cases", static_cast<int>(log.cases.size())},
                     {"skipped", log.skipped},
                     {"faults", faults},
                     {"electives", toJson(fit.electives)},
                     {"emergencies", toJson(fit.emergencies)},
                     {"specialties", specialties},
                     {"classes", tellsClassesApart(fit) ? classes : QJsonValue()},
                     {"first_start", QJsonValue()},
                     {"arrivals", QJsonValue()},
                     {"turnover", QJsonValue()},
                     {"hours", QJsonValue()}};
    if (fit.arrivals) {
        QJsonArray perHour;
        for (const double rate : fit.arrivals->perHour)
            perHour += rate;
        json["arrivals"] = QJsonObject{{"per_day", fit.arrivals->perDay()},
                                       {"per_hour", perHour},
                                       {"days", fit.arrivals->days},
                                       {"stand_in", fit.arrivals->standIns > 0}};
    }
    if (fit.turnover) {
        const std::optional<DurationFit>& spread = fit.turnover->spread;
        json["turnover"] = QJsonObject{{"minutes", fit.turnover->minutes},
                                       {"count", int(fit.turnover->gaps.size())},
                                       {"spread", spread ? toJson(*spread) : QJsonValue()}};
    }
    if (fit.firstStart) {
        QJsonObject first = toJson(*fit.firstStart);
        first["early"] = fit.firstStart->early;
        json["first_start"] = first;
    }
    if (fit.hours)
        json["hours"] = QJsonObject{{"opens", fit.hours->opens}, {"closes", fit.hours->closes}};
    return json;
}

void printFit(const LogReading& log, const LogFit& fit)
{
    print(
        Tr::tr("Cases used: %1. Rows skipped: %2.").arg(numberText(double(log.cases.size())), numberText(log.skipped)));
    print();
    std::vector<QStringList> rows{{Tr::tr("Durations in minutes"), Tr::tr("Cases"), Tr::tr("Mean"), Tr::tr("SD")}};
    const auto add = [&rows](const QString& name, const DurationFit& group) {
        constexpr int longestName = 60;
        rows.push_back(
            {name.left(longestName), numberText(group.count()), numberText(group.mean, 1), numberText(group.sd, 1)});
    };
    if (fit.emergencies.count() > 0)
        add(Tr::tr("Emergencies"), fit.emergencies);
    if (tellsClassesApart(fit)) {
        for (const DurationFit& value : fit.urgencies) {
            const QString share = percentText(double(value.count()) / fit.emergencies.count(), 1);
            add(QString("  %1 (%2)").arg(text(value.name).left(40), share), value);
        }
    }
    for (const SpecialtyFit& specialty : fit.specialties) {
        add(fitName(specialty), specialty);
        for (const DurationFit& procedure : specialty.procedures)
            add("  " + fitName(procedure), procedure);
    }
    printTable(rows);
    print();
    print(turnoverSentence(fit));
    if (fit.turnover)
        print(spreadSentence(fit));
    print(firstStartSentence(fit));
    print(hoursSentence(fit));
    print(arrivalsSentence(fit));
    if (!fit.arrivals)
        return;
    print();
    rows = {{Tr::tr("From"), Tr::tr("Emergencies an hour")}};
    for (int hour = 0; hour < 24; ++hour)
        rows.push_back({clockText(60 * hour), numberText(fit.arrivals->perHour.at(hour), 3)});
    printTable(rows);
}

void printCheck(const LogCheck& check)
{
    print();
    for (const QString& sentence : checkSentences(check))
        print(sentence);
    std::vector<QStringList> rows{{Tr::tr("Promised"), Tr::tr("Finishing times"), Tr::tr("Single cases")}};
    const auto observed = [](const Coverage& coverage) {
        return coverage.count() > 0 ? percentText(coverage.share(), 1) : QString("–");
    };
    for (const LogCheck::Range& range : check.ranges)
        rows.push_back({percentText(range.promised), observed(range.finishes), observed(range.durations)});
    print();
    printTable(rows);
    if (check.rooms.empty())
        return;
    rows = {
        {Tr::tr("Room"), Tr::tr("Days"), Tr::tr("Earlier"), Tr::tr("Within"), Tr::tr("Later"), Tr::tr("Share within")}};
    for (const auto& [name, finishes] : check.rooms) {
        rows.push_back({text(name), numberText(finishes.count()), numberText(finishes.early),
                        numberText(finishes.within), numberText(finishes.late), percentText(finishes.share())});
    }
    print();
    printTable(rows);
}

void checkUsage(const FitArguments& arguments)
{
    const auto refuse = [](const QString& cause) { throw Failure{{{.cause = cause}}}; };
    if (!arguments.apply.isEmpty() && !arguments.replay.isEmpty())
        refuse(Tr::tr("Give --apply or --replay, but not both."));
    if ((arguments.apply.isEmpty() && arguments.replay.isEmpty()) != arguments.output.isEmpty())
        refuse(Tr::tr("-o STUDY goes with --apply or --replay, and each of them needs it."));
    if (!arguments.parts.isEmpty() && arguments.apply.isEmpty())
        refuse(Tr::tr("--parts goes with --apply."));
    if (!arguments.classValues.isEmpty() && (arguments.output.isEmpty() || !arguments.wants("classes")))
        refuse(Tr::tr("--class-values goes with --replay, or with --apply and the part “classes”."));
    arguments.table.protect(arguments.output);
}

LogReading read(const TableOptions& table, const QStringList& classValues)
{
    // What has a class is an emergency.
    TableChoices choices = table.choices();
    for (const QString& word : choices.emergencyValues.isEmpty() ? classValues : QStringList()) {
        if (word.contains('=') && word.section('=', -1).trimmed() != "-")
            choices.codes.push_back({Field::Urgency, word.section('=', 0, -2).trimmed(), CountsAs::Emergency, true});
    }
    const Book book = table.load();
    ProgressBar bar(Tr::tr("Reading"));
    LogReading log = readLog(book, choices, {[&bar](qint64 done, qint64 total) { bar.update(done, total); }});
    if (log.cases.empty())
        table.fail(log, TableKind::Log);
    return log;
}

LogCheck check(const LogReading& log, QDate from)
{
    ProgressBar bar(Tr::tr("Checking"));
    const std::optional<int> first = from.isValid() ? int(from.toJulianDay()) : usualFirstCheckedDay(log.cases);
    const std::optional<LogCheck> checked =
        first ? checkLog(log.cases, *first, [&bar](int done, int total) { bar.update(done, total); }) : std::nullopt;
    if (!checked)
        throw Failure{{{.cause = cannotCheckSentence()}}};
    return *checked;
}

ClassMatches chosenMatches(const FitArguments& arguments, const LogFit& fit, std::span<const UrgencyClass> classes)
{
    const Result<ClassMatches> matches = matchClasses(fit, classes, arguments.classValues);
    if (!matches.value)
        refuseOption("--class-values", matches.diagnostics.front().cause);
    return *matches.value;
}

QStringList applyTo(Study& study, const FitArguments& arguments, const LogFit& fit, const QString& log)
{
    const auto wanted = [&](int part) { return arguments.wants(kParts[part]); };
    const FitParts parts{wanted(0), wanted(1), wanted(2), wanted(3), wanted(4), wanted(5), wanted(6)};
    const ClassMatches matches = chosenMatches(arguments, fit, study.emergencies.classes);
    if (const QString unmatched = unmatchedSentence(fit, matches); parts.classes && !unmatched.isEmpty()) {
        printDiagnostics(
            {{.severity = Diagnostic::Severity::Warning,
              .cause = unmatched,
              .remedy = Tr::tr("Give each a class with --class-values VALUE=CLASS, or none with VALUE=-.")}});
    }
    return applyFit(study, fit, parts, log, matches);
}

void writeStudy(const FitArguments& arguments, const LogReading& log, const LogFit& fit, QDate replay)
{
    const QString name = QFileInfo(arguments.table.path).completeBaseName();
    Study study;
    QStringList notes;
    if (replay.isValid()) {
        const std::vector<UrgencyClass> classes = likeliestClasses(fit);
        study = valueOf(replayDay(log.cases, fit, replay, name, {classes, chosenMatches(arguments, fit, classes)}));
        for (const std::string& note : study.notes)
            notes += text(note);
    } else {
        study = valueOf(loadStudy(arguments.apply));
        notes = applyTo(study, arguments, fit, name);
    }
    requireWritten(saveStudy(study, arguments.output));
    for (const QString& note : notes)
        printDiagnostics({{.severity = Diagnostic::Severity::Note, .cause = note}});
}

void runFit(const FitArguments& arguments)
{
    checkUsage(arguments);
    const QDate checkFrom = dateOption("--check-from", arguments.checkFrom);
    const QDate replay = dateOption("--replay", arguments.replay);
    const LogReading log = read(arguments.table, arguments.classValues);
    const LogFit fit = fitLog(log.cases);
    printDiagnostics(log.diagnostics);
    adviseOnDoubts(log);
    printDiagnostics(log.faultsAs(Diagnostic::Severity::Warning, 10));
    if (fit.arrivals && fit.arrivals->standIns > 0 && arguments.output.isEmpty())
        printDiagnostics({{.severity = Diagnostic::Severity::Note, .cause = standInSentence(*fit.arrivals)}});

    const std::optional<LogCheck> checked =
        arguments.check || checkFrom.isValid() ? std::optional(check(log, checkFrom)) : std::nullopt;
    if (!arguments.output.isEmpty())
        writeStudy(arguments, log, fit, replay);
    if (arguments.json) {
        QJsonObject json = toJson(log, fit);
        if (checked)
            json["check"] = toJson(*checked);
        printJson(json);
        return;
    }
    if (arguments.output.isEmpty())
        printFit(log, fit);
    else
        print(Tr::tr("Wrote %1.").arg(arguments.output));
    if (checked)
        printCheck(*checked);
}

} // namespace

void addFitCommand(Command program)
{
    const auto arguments = std::make_shared<FitArguments>();
    Command command =
        program.add("fit", Tr::tr("Learn durations, arrivals, turnover and hours from a log of past cases"));
    arguments->table.addTo(command, TableKind::Log);
    command.flag("--check", arguments->check, Tr::tr("Fit on the first two thirds, and check the model on the rest"));
    command.option("--check-from", arguments->checkFrom, Tr::tr("As --check, with this as the first day to check"))
        .valueName("YYYY-MM-DD");
    command.option("--apply", arguments->apply, Tr::tr("Apply the fit to this study, and write it to -o"))
        .valueName("STUDY");
    command.option("--parts", arguments->parts, Tr::tr("The parts to apply (default all)")).oneOf(kParts);
    command
        .option("--class-values", arguments->classValues, Tr::tr("The study's class for an urgency value of the log"))
        .valueName("VALUE=CLASS");
    command
        .option("--replay", arguments->replay, Tr::tr("Write this day to -o, with its real durations and emergencies"))
        .valueName("YYYY-MM-DD");
    command.option("-o,--output", arguments->output, Tr::tr("The study to write")).valueName("STUDY");
    command.json(arguments->json);
    command.onRun([arguments] { runFit(*arguments); });
}

} // namespace opday::cli
