#include "app/cli/Commands.h"

#include "app/cli/Console.h"
#include "app/cli/results/Application.h"
#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/staffing/ChangeText.h"
#include "engine/io/staffing/StaffingText.h"
#include "engine/io/study/Notes.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyFile.h"
#include "ui/export/BusinessCase.h"

#include <QFileInfo>
#include <QJsonArray>

namespace opday::cli
{
namespace
{

struct StaffArguments {
    QString study;
    QString output;
    QString businessCase;
    std::optional<double> share;
    std::optional<int> days;
    std::optional<std::uint64_t> seed;
    bool keepsLists = false;
    bool json = false;
    StaffingRequest request = usualStaffingRequest();
};

QJsonValue cashJson(const std::optional<Cash>& cash)
{
    if (!cash)
        return QJsonValue::Null;
    return QJsonObject{{"staffing", cash->staffing},
                       {"overtime", cash->overtime},
                       {"cancellations", cash->cancellations},
                       {"total", cash->total()}};
}

QJsonObject staffingOptionJson(const Staffing& staffing, const StaffingOption& option)
{
    const Study& today = staffing.today().study();
    const Rebooked rebooked = rebookedBetween(today, option.study());
    QJsonObject json{{"name", arrangementName(option.score.arrangement)},
                     {"kind", sharingKey(option.score.sharing)},
                     {"changes", QJsonArray::fromStringList(changeSentences(today, option.study()))},
                     {"reached", staffing.reaches(option)},
                     {"keeps_up", option.score.keepsUp},
                     {"todays_hours", option.hasTodaysHours},
                     {"cancels_more", option.cancelsMore},
                     {"staffed_hours", staffedHoursOf(option.study()).all},
                     {"rebooked", rebooked.perDay},
                     {"rebooked_minutes_later", rebooked.minutesLater}};
    const Tally& tally = option.tally();
    const Yearly year = yearlyOf(option.study(), tally, staffing.terms);
    const QJsonObject measured{{"within_target", numberOrNull(tally.emergencies.inTarget.value())},
                               {"within_target_ci95", numberOrNull(tally.emergencies.inTarget.ci95())},
                               {"emergency_wait_mean", numberOrNull(tally.emergencies.wait.value())},
                               {"elective_wait_mean", numberOrNull(tally.electives.wait.value())},
                               {"overtime_hours", year.overtimeHours / staffing.terms.days},
                               {"cancelled", year.cancellations / staffing.terms.days},
                               {"cash_a_year", cashJson(year.cash)}};
    for (auto entry = measured.begin(); entry != measured.end(); ++entry)
        json[entry.key()] = option.score.keepsUp ? entry.value() : QJsonValue();
    return json;
}

QJsonObject staffingJson(const Staffing& staffing, const StaffArguments& arguments)
{
    QJsonObject json = staffingOptionJson(staffing, staffing.best());
    QJsonArray options;
    for (const StaffingOption& option : staffing.options)
        options += staffingOptionJson(staffing, option);
    json["file"] = arguments.output.isEmpty() ? QJsonValue() : arguments.output;
    json["wanted"] = staffing.request.share;
    json["policy"] = policyKeyText(staffing.request.policy);
    json["days"] = staffing.request.days;
    json["seed"] = static_cast<qint64>(staffing.request.seed);
    json["days_a_year"] = staffing.terms.days;
    json["currency"] = staffing.terms.money ? text(staffing.terms.money->currency) : QJsonValue();
    json["tried"] = staffing.tried;
    json["today"] = options.first();
    json["options"] = options;
    return json;
}

void printStaffing(const Staffing& staffing, const QStringList& files)
{
    const StaffingOption& best = staffing.best();
    QStringList lines{staffingHeadline(staffing), optionForEmergencies(staffing, best), optionCostText(staffing, best),
                      optionForElectives(staffing, best)};
    lines.removeAll(QString());
    for (const QString& change : changeSentences(staffing.today().study(), best.study()))
        lines += "- " + change;
    for (const QString& line : std::as_const(lines))
        print(line);
    print();
    printTable(staffingRows(staffing), 2);
    print();
    print(staffingMethodText(staffing));
    print(termsSentence(staffing.terms));
    for (const QString& file : files)
        print(Tr::tr("Saved as %1").arg(file));
}

Staffing staffWithProgress(const Study& study, const StaffingRequest& request)
{
    constexpr int steps = 100;
    ProgressBar bar(Tr::tr("Trying arrangements"));
    return findStaffing(study, request, [&](double share) { bar.update(qRound(share * steps), steps); });
}

void runStaff(StaffArguments& arguments)
{
    StaffingRequest& request = arguments.request;
    if (request.policy == PolicyKind::Bound)
        refuseOption("--policy", Tr::tr("Nobody can staff for the best with hindsight. Choose a policy that decides."));
    const Study study = valueOf(loadStudy(arguments.study));
    if (const QString refusal = staffingRefusal(study); !refusal.isEmpty())
        throw Failure{{{.file = arguments.study, .cause = refusal}}};
    if (!arguments.output.isNull())
        requireWritable(arguments.output);
    if (!arguments.businessCase.isNull()) {
        if (!arguments.businessCase.endsWith(".pdf", Qt::CaseInsensitive) ||
            QFileInfo(arguments.businessCase).absoluteFilePath() == QFileInfo(arguments.output).absoluteFilePath())
            refuseOption("--business-case", Tr::tr("It needs a file of its own, whose name ends in .pdf."));
        requireWritable(arguments.businessCase);
        Application::enablePainting();
    }
    request.share = arguments.share.value_or(request.share);
    request.days = arguments.days.value_or(0);
    request.seed = arguments.seed.value_or(request.seed);
    request.mayRebook = !arguments.keepsLists;

    const Staffing staffing = staffWithProgress(study, request);
    QStringList files;
    if (!arguments.output.isNull()) {
        Study result = staffing.best().study();
        dropOutdatedNotes(result, study);
        if (const Diagnostics faults = checkStudy(result); hasErrors(faults))
            throw Failure{faults, Failure::other};
        requireWritten(saveStudy(result, arguments.output));
        files += arguments.output;
    }
    if (!arguments.businessCase.isNull()) {
        if (!staffing.best().score.keepsUp)
            throw Failure{{{.file = arguments.businessCase, .cause = staffingHeadline(staffing)}}, Failure::other};
        requireWritten(
            writeFile(arguments.businessCase, pdfOf(businessCasePages(staffingCase(staffing, staffing.answer)))));
        files += arguments.businessCase;
    }
    if (arguments.json)
        printJson(staffingJson(staffing, arguments));
    else
        printStaffing(staffing, files);
}

} // namespace

void addStaffCommand(Command program)
{
    const auto arguments = std::make_shared<StaffArguments>();
    Command command = program.add("staff", Tr::tr("Find the cheapest staffing that keeps the emergency targets"));
    command.study(arguments->study);
    command.option("--within-target", arguments->share, 0.01, 1,
                   Tr::tr("The share of emergencies that should start within target (default 0.9)"));
    command.option("-o,--output", arguments->output, Tr::tr("The study to write (.opday)")).valueName("FILE");
    command.option("--business-case", arguments->businessCase, Tr::tr("Also write one page for the board (.pdf)"))
        .valueName("FILE");
    command.flag("--keep-lists", arguments->keepsLists, Tr::tr("Leave every elective in its room"));
    command.policy(arguments->request.policy);
    command.option("--days", arguments->days, 30, 100'000,
                   Tr::tr("How many days to try and to check each arrangement on (default: by the study’s load)"));
    command.seed(arguments->seed);
    command.threads(arguments->request.threads);
    command.json(arguments->json);
    command.onRun([arguments] { runStaff(*arguments); });
}

} // namespace opday::cli
