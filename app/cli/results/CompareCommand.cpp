#include "app/cli/Console.h"
#include "app/cli/results/ComparisonText.h"
#include "app/cli/results/Output.h"
#include "app/cli/results/ResultCommands.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Baseline.h"
#include "engine/io/results/ComparisonTables.h"
#include "engine/io/results/Period.h"
#include "engine/io/study/StudyFile.h"
#include "engine/model/Calendar.h"
#include "ui/charts/ChartPainter.h"
#include "ui/export/Report.h"
#include "ui/results/CompareCharts.h"

#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>

namespace opday::cli
{
namespace
{

struct CompareArguments {
    QString study;
    ManyDays request;
    std::optional<std::uint64_t> seed;
    QString sweep;
    QString baseline;
    QString chart;
    bool details = false;
    bool json = false;
    Output output;

    [[nodiscard]] bool isPlain() const { return sweep.isEmpty() && baseline.isEmpty(); }
};

QStringList chartKeys()
{
    QStringList keys;
    for (const NamedChart& chart : comparisonCharts())
        keys += chart.key;
    return keys << "all";
}

bool wantsReport(const CompareArguments& arguments)
{
    return arguments.output.isPdf() && arguments.isPlain() && arguments.chart.isEmpty();
}

void checkOptions(CompareArguments& arguments)
{
    if (!arguments.sweep.isEmpty() && !arguments.baseline.isEmpty())
        refuseOption("--baseline", Tr::tr("It cannot be combined with --sweep."));
    if (!arguments.chart.isEmpty() && !arguments.isPlain())
        refuseOption("--chart", Tr::tr("A sweep or a baseline has only one chart."));
    std::vector<PolicyKind>& policies = arguments.request.policies;
    if (policies.empty() && (arguments.chart == "trade" || arguments.chart == "all")) {
        policies = withOtherPolicies({PolicyKind::Asap1, PolicyKind::So});
    } else if (policies.empty()) {
        policies = {PolicyKind::Asap1, PolicyKind::So};
    }
    if (QStringList{"overtime", "differences", "distribution"}.contains(arguments.chart) && policies.size() > 2)
        printDiagnostics({{.severity = Diagnostic::Severity::Note,
                           .cause = Tr::tr("This chart shows only the first two policies.")}});
    arguments.output.prepare();
    if (!arguments.chart.isEmpty() && (!arguments.output.isWanted() || arguments.output.isTable()))
        refuseOption("--chart", Tr::tr("It needs an output that ends in .png, .svg or .pdf."));
    if (wantsReport(arguments) && arguments.output.isStyled())
        refuseOption(arguments.output.styleOption(), Tr::tr("The report is always on A4. Name a chart with --chart."));
}

std::vector<Setup> setupsOf(const CompareArguments& arguments)
{
    const Study study = valueOf(loadStudy(arguments.study));
    if (!arguments.sweep.isEmpty()) {
        std::vector<Setup> sweep = arguments.sweep == "load" ? loadSweep(study) : costSweep(study);
        if (sweep.empty())
            refuseOption("--sweep", Tr::tr("The study has no urgency class with a share above 0."));
        return sweep;
    }
    std::vector<Setup> setups{{QFileInfo(arguments.study).completeBaseName(), "study", study}};
    if (!arguments.baseline.isEmpty()) {
        const Study baseline = valueOf(loadStudy(arguments.baseline));
        setups.insert(setups.begin(), {Tr::tr("Baseline"), kBaselineKey, withWeightsOf(baseline, study)});
        if (hasPeriod(baseline) && hasPeriod(study) && datesOf(baseline) != datesOf(study)) {
            printDiagnostics({{.severity = Diagnostic::Severity::Note,
                               .cause = Tr::tr("The two studies have different dates. Each goes through its own.")}});
        }
        if (const QString note = repricingText(baseline, study); !note.isEmpty())
            printDiagnostics({{.severity = Diagnostic::Severity::Note, .cause = note}});
    }
    return setups;
}

void fitToStudies(ManyDays& request, const std::vector<Setup>& setups)
{
    if (std::ranges::count(request.policies, PolicyKind::Bound) > 0 &&
        !std::ranges::all_of(setups, hasBound, &Setup::study))
        refuseOption("--policies", failureText(CannotPlay(CannotPlay::Reason::NoBound, PolicyKind::Bound)));
    if (request.days == 0)
        request.days = wholeRounds(ManyDays().days, commonRound(setups));
}

/// Throws CannotPlay if none can be played.
SetupResults play(const std::vector<Setup>& setups, const ManyDays& request)
{
    ProgressBar progress(Tr::tr("Comparing"));
    SetupResults results =
        playSetups(setups, request, [&](qint64 done) { progress.update(done, std::ssize(setups) * request.days); });
    if (results.empty())
        throw CannotPlay(results.unplayed.back().why);
    return results;
}

ChartSpec chartOfSetups(const CompareArguments& arguments, const SetupResults& results)
{
    if (arguments.sweep.isEmpty())
        return whatIfChart(results);
    ChartSpec spec =
        (arguments.sweep == "load" ? loadSweepChart : costSweepChart)(results, arguments.request.policies.size());
    spec.caption = (spec.caption + '\n' + unplayedText(results)).trimmed();
    return spec;
}

void writeCharts(const CompareArguments& arguments, const Comparison& comparison)
{
    const Output& output = arguments.output;
    for (const NamedChart& chart : comparisonCharts()) {
        if (chart.key == (arguments.chart.isEmpty() ? "cost" : arguments.chart))
            output.write(chartPicture(chart.make(comparison), output.pictureFormat()));
        if (arguments.chart != "all")
            continue;
        const ChartSpec spec = chart.make(comparison);
        const QString note =
            spec.isEmpty()
                ? Tr::tr("No chart “%1”: %2").arg(chart.key, spec.emptyText)
                : Tr::tr("Saved as %1").arg(output.write(chartPicture(spec, output.pictureFormat()), chart.key));
        printDiagnostics({{.severity = Diagnostic::Severity::Note, .cause = note}});
    }
}

void write(const CompareArguments& arguments, const std::shared_ptr<const SetupResults>& results)
{
    const Output& output = arguments.output;
    if (output.isTable()) {
        output.write(
            comparisonTables(results, arguments.baseline.isEmpty() ? Against::FirstPolicy : Against::FirstSetup));
    } else if (wantsReport(arguments)) {
        const std::shared_ptr<const Comparison> comparison(results, &results->front().comparison);
        output.write(reportPages(comparison, playTypicalDay(*comparison), QFileInfo(arguments.study).fileName()));
    } else if (arguments.isPlain()) {
        writeCharts(arguments, results->front().comparison);
    } else {
        output.write(chartPicture(chartOfSetups(arguments, *results), output.pictureFormat()));
    }
}

QJsonObject jsonOf(const CompareArguments& arguments, const SetupResults& results)
{
    QJsonObject json = comparisonJson(results.back().comparison);
    if (results.back().key != "study")
        json.remove("policies");
    if (!results.unplayed.empty())
        json["cannot_keep_up"] = unplayedJson(results);
    if (!arguments.isPlain())
        json["setups"] = setupsJson(results);
    return json;
}

void runCompare(CompareArguments& arguments)
{
    const std::vector<Setup> setups = setupsOf(arguments);
    checkOptions(arguments);
    fitToStudies(arguments.request, setups);
    arguments.request.seed = arguments.seed.value_or(DayId().seed);
    const auto results = std::make_shared<const SetupResults>(play(setups, arguments.request));

    if (arguments.output.isWanted())
        write(arguments, results);
    if (arguments.json)
        printJson(jsonOf(arguments, *results));
    else if (arguments.isPlain())
        printComparison(results->front().comparison, arguments.details);
    else if (arguments.sweep.isEmpty())
        printWhatIf(*results, setups.front().study, setups.back().study);
    else
        printSweep(*results);
}

} // namespace

void addCompareCommand(Command program)
{
    const auto arguments = std::make_shared<CompareArguments>();
    Command command =
        program.add("compare", Tr::tr("Compare policies with the first over many days (default: asap1 and so)"));
    command.study(arguments->study);
    command.policies(arguments->request.policies);
    command.days(arguments->request.days);
    arguments->request.days = 0; // Unless they are given, the study has a say.
    command.seed(arguments->seed);
    command.threads(arguments->request.threads);
    command.flag("--details", arguments->details, Tr::tr("Also print the figures for each class and room"));
    command.option("--sweep", arguments->sweep, Tr::tr("Repeat it over emergency loads or the four cost structures"))
        .oneOf({"load", "costs"});
    command
        .option("--baseline", arguments->baseline, Tr::tr("Another study to compare this one with, on the same days"))
        .valueName("FILE");
    arguments->output.addOptions(command,
                                 Tr::tr("Also save a report (.pdf), a chart (.png, .svg) or tables (.csv, .xlsx)"),
                                 {"summary", "savings", "days"});
    command.option("--chart", arguments->chart, Tr::tr("The chart to save, also as a PDF (default: cost)"))
        .oneOf(chartKeys());
    command.json(arguments->json);
    command.onRun([arguments] { runCompare(*arguments); });
}

} // namespace opday::cli
