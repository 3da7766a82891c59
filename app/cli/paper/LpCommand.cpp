#include "app/cli/paper/PaperCommands.h"

#include "app/cli/Console.h"
#include "engine/analysis/DayRun.h"
#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/LpFile.h"
#include "engine/io/study/StudyFile.h"
#include "engine/policies/CannotPlay.h"
#include "engine/policies/bound/Bound.h"

#include <QFileInfo>

namespace opday::cli
{
namespace
{

struct LpArguments {
    QString study;
    std::optional<std::uint64_t> seed;
    std::optional<int> day;
    QString output;
    bool json = false;
};

/// The day's study, whose rooms have that weekday's hours on every day.
Study withTheDaysHours(const DaySetup& setup)
{
    Study study = setup.study;
    for (std::size_t index = 0; Room & room : study.rooms) {
        const Theatre::Room& today = setup.theatre.rooms()[index++];
        room.opens = today.opens;
        room.closes = today.closes == kNever ? std::nullopt : std::optional(today.closes);
        room.weekdays = kEveryWeekday;
        room.periods.clear();
    }
    return study;
}

void writeProgramme(const LpArguments& arguments)
{
    const Study study = valueOf(loadStudy(arguments.study));
    if (QFileInfo(arguments.output) == QFileInfo(arguments.study)) {
        throw Failure{{{.file = arguments.output,
                        .cause = Tr::tr("This is the study itself."),
                        .remedy = Tr::tr("Choose another name for the programme.")}}};
    }
    const DayId id = chosenDay(study, arguments.seed, arguments.day);
    const DaySetup setup(study, id, true);
    if (!setup.theatre.hasPlainRooms()) {
        throw Failure{{{.file = arguments.study,
                        .cause = failureText(CannotPlay(CannotPlay::Reason::NoBound, PolicyKind::Bound))}}};
    }
    requireWritten(writeFile(arguments.output, valueOf(hindsightProgramme(withTheDaysHours(setup), setup.day))));

    const Outcome bound = solveWithHindsight(setup.theatre, setup.day);
    if (arguments.json) {
        printJson({{"file", arguments.output},
                   {"seed", static_cast<qint64>(id.seed)},
                   {"day", id.number},
                   {"cost", bound.total()},
                   {"exact", !bound.lowerBound}});
        return;
    }
    const QString form =
        bound.lowerBound ? Tr::tr("Wrote %1. Its optimum is at least %2.") : Tr::tr("Wrote %1. Its optimum is %2.");
    print(form.arg(arguments.output, shortNumberText(bound.total(), 4)));
}

} // namespace

void addLpCommand(Command program)
{
    const auto arguments = std::make_shared<LpArguments>();
    Command command = program.add("lp", Tr::tr("Write one day's hindsight bound as a mixed-integer programme"));
    command.study(arguments->study);
    command.seed(arguments->seed);
    command.day(arguments->day);
    command.option("-o,--output", arguments->output, Tr::tr("The file to write, in the CPLEX LP format"))
        .required()
        .valueName("FILE");
    command.json(arguments->json);
    command.onRun([arguments] { writeProgramme(*arguments); });
}

} // namespace opday::cli
