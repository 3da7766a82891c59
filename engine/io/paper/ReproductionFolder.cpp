#include "engine/io/paper/ReproductionFolder.h"

#include "engine/analysis/Parallel.h"
#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/Instances.h"
#include "engine/io/paper/PaperTables.h"
#include "engine/io/paper/PartFile.h"
#include "engine/io/paper/Readable.h"
#include "engine/io/tables/TableFile.h"

#include <QDir>

namespace opday
{
namespace
{

std::optional<Diagnostic> makeFolder(const QString& path)
{
    if (QDir().mkpath(path))
        return std::nullopt;
    return Diagnostic{.file = path, .cause = Tr::tr("The folder cannot be made."), .remedy = Tr::tr("Choose another.")};
}

QString partsFolder(const QString& folder)
{
    return QDir(folder).filePath("parts");
}

QString logPath(const QString& folder, const Trial& trial)
{
    return QDir(folder).filePath("decisions/" + partName(trial) + ".csv");
}

std::optional<Diagnostic> savePart(const QString& folder, const Part& part)
{
    return writeFile(QDir(partsFolder(folder)).filePath(partName(part.trial) + ".json"), partText(part));
}

/// By path.
std::map<QString, Part> readParts(const QString& folder, Diagnostics& warnings)
{
    std::map<QString, Part> parts;
    for (const QFileInfo& file : QDir(partsFolder(folder)).entryInfoList({"*.json"}, QDir::Files)) {
        const std::optional<Part> part = parsePart(readFile(file.filePath(), 1).value.value_or(QByteArray()));
        if (part && partName(part->trial) == file.completeBaseName()) {
            parts[file.filePath()] = *part;
            continue;
        }
        warnings.push_back({.severity = Diagnostic::Severity::Warning,
                            .file = file.filePath(),
                            .cause = Tr::tr("This part is damaged or misnamed, so it counts as not yet done.")});
    }
    return parts;
}

QString originText(const PartOrigin& origin)
{
    return Tr::tr("%n day(s), seed %1 and OpDay %2", nullptr, origin.days)
        .arg(QString::number(origin.seed), origin.program);
}

Result<Reproduction> assemble(const std::map<QString, Part>& parts, const PartOrigin& origin, int instances,
                              Diagnostics diagnostics)
{
    Reproduction run{{origin.seed, origin.days, instances}};
    for (const auto& [path, part] : parts) {
        if (part.origin != origin) {
            diagnostics.push_back(
                {.file = path,
                 .cause = Tr::tr("This part was made with %1, but this run has %2.")
                              .arg(originText(part.origin), originText(origin)),
                 .remedy = Tr::tr("Use the same settings for every part of a run, or another folder.")});
            return {std::nullopt, diagnostics};
        }
        if (!part.trial)
            run.times = part.times;
        else if (part.trial->instance <= instances)
            run.trials[*part.trial] = part.result;
    }
    return {run, diagnostics};
}

/// Throws the Diagnostic if a file cannot be written.
TrialResult runAndSave(const Trial& trial, const ReproductionSettings& settings, const ReproductionRequest& request,
                       const std::stop_token& stop)
{
    Table log{.columns = {"policy", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "D8"}};
    DecisionSink sink;
    if (request.logDecisions && trial.logsDecisions()) {
        sink = [&log](PolicyKind kind, const DecisionRow& row) {
            Table::Row& cells = log.rows.emplace_back(Table::Row{policyKeyText(kind)});
            cells.insert(cells.end(), row.begin(), row.end());
        };
    }
    TrialResult result = runTrial(trial, settings, stop, sink);
    std::optional<Diagnostic> error = sink ? saveTables({log}, logPath(request.folder, trial), stop) : std::nullopt;
    if (!error)
        error = savePart(request.folder, {originOf(settings), trial, result});
    if (error)
        throw Diagnostic(*error);
    return result;
}

std::vector<Trial> trialsToDo(const Reproduction& run, const ReproductionRequest& request)
{
    const std::vector<Trial> all = trialsOf(run.settings.instances);
    std::vector<Trial> trials;
    for (std::size_t index = request.shard - 1; index < all.size(); index += request.shards) {
        const Trial& trial = all[index];
        const bool lacksLog =
            request.logDecisions && trial.logsDecisions() && !QFile::exists(logPath(request.folder, trial));
        if (lacksLog || !run.trials.contains(trial))
            trials.push_back(trial);
    }
    return trials;
}

Table trialsTable(const Reproduction& run)
{
    Table table{
        .name = "trials",
        .columns = {"model", "load", "instance", "order", "cost", "seed", "policy", "mean", "ci95", "inexact_days"}};
    for (const auto& [trial, result] : run.trials) {
        for (const auto& [kind, cost] : result.costs) {
            table.rows.push_back({planModelKey(trial.model), loadKey(trial.load), static_cast<double>(trial.instance),
                                  caseOrderKey(trial.order), trial.costs + 1.0,
                                  static_cast<double>(trial.recipe(run.settings.seed).seed), policyKeyText(kind),
                                  cost.mean, cost.ci95, kind == PolicyKind::Bound ? result.inexactDays : 0.0});
        }
    }
    return table;
}

} // namespace

Result<Reproduction> loadReproduction(const QString& folder, const ReproductionSettings& settings)
{
    Diagnostics warnings;
    const std::map<QString, Part> parts = readParts(folder, warnings);
    return assemble(parts, originOf(settings), settings.instances, warnings);
}

Result<Reproduction> openReproduction(const QString& folder)
{
    Diagnostics diagnostics;
    const std::map<QString, Part> parts = readParts(folder, diagnostics);
    if (parts.empty()) {
        diagnostics.push_back({.file = folder,
                               .cause = Tr::tr("The folder holds no results of the paper’s study."),
                               .remedy = Tr::tr("Choose one that has a folder called “parts” inside.")});
        return {std::nullopt, diagnostics};
    }
    int instances = 1;
    for (const auto& [path, part] : parts)
        instances = std::max(instances, part.trial.value_or(Trial()).instance);
    return assemble(parts, parts.begin()->second.origin, instances, diagnostics);
}

std::optional<Diagnostic> adoptParts(Reproduction& run, const Reproduction& other, const QString& folder)
{
    if (auto error = makeFolder(partsFolder(folder)))
        return error;
    for (const auto& [trial, result] : other.trials) {
        if (!run.trials.try_emplace(trial, result).second)
            continue;
        if (auto error = savePart(folder, {originOf(other.settings), trial, result}))
            return error;
    }
    if (run.times || !other.times)
        return std::nullopt;
    run.times = other.times;
    return savePart(folder, {.origin = originOf(other.settings), .times = *run.times});
}

std::optional<Diagnostic> continueReproduction(Reproduction& run, const ReproductionRequest& request,
                                               const ReproductionProgress& progress, const std::stop_token& stop)
{
    std::optional<Diagnostic> error = makeFolder(partsFolder(request.folder));
    if (!error && request.logDecisions)
        error = makeFolder(QDir(request.folder).filePath("decisions"));
    if (!error && !run.times && request.shard == 1) {
        // Before the other threads start, which would slow it down.
        run.times = timeDecisions(run.settings, stop);
        error = savePart(request.folder, {.origin = originOf(run.settings), .times = *run.times});
    }
    if (error)
        return error;

    const std::vector<Trial> trials = trialsToDo(run, request);
    const int total = static_cast<int>(trials.size());
    const auto makeWorker = [&] {
        return [&](int index, const std::stop_token& stopWorker) {
            return runAndSave(trials[index], run.settings, request, stopWorker);
        };
    };
    try {
        parallelInOrder(total, request.threads, stop, makeWorker, [&](int index, TrialResult result) {
            run.trials[trials[index]] = std::move(result);
            if (progress)
                progress(run, index + 1, total);
        });
    } catch (const Diagnostic& unwritten) {
        return unwritten;
    }
    return std::nullopt;
}

std::vector<Table> reproductionTables(const Reproduction& run)
{
    std::vector<Table> tables;
    for (const PaperTable& table : paperTables(run))
        tables.push_back(plainTable(table));
    tables.push_back(trialsTable(run));
    return tables;
}

std::optional<Diagnostic> saveReproductionTables(const Reproduction& run, const QString& folder)
{
    const std::vector<Table> tables = reproductionTables(run);
    for (const Table& table : tables) {
        if (auto error = saveTables({table}, QDir(folder).filePath(table.name + ".csv")))
            return error;
    }
    if (auto error = saveTables(tables, QDir(folder).filePath("tables.xlsx")))
        return error;
    return writeFile(QDir(folder).filePath("tables.txt"), (readableReport(run).join('\n') + '\n').toUtf8());
}

} // namespace opday
