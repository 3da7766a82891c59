#include "app/cli/Command.h"

#include "app/cli/Console.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"

#include <CLI/CLI.hpp>
#include <QFileInfo>
#include <QLocale>
#include <QSaveFile>

#include <sstream>

namespace opday::cli
{
namespace
{

/// CLI11 would read 010 as octal, and wrap -1 around.
double parseNumber(const char* names, const std::string& value, double least, double most, bool whole)
{
    QLocale locale = QLocale::c();
    locale.setNumberOptions(QLocale::RejectGroupSeparator);
    bool isNumber = false;
    const double number = locale.toDouble(text(value), &isNumber);
    if (isNumber && number >= least && number <= most && (!whole || number == std::floor(number)))
        return number;
    const QString cause = whole ? Tr::tr("It must be a whole number from %1 to %2, but is “%3”.")
                                : Tr::tr("It must be a number from %1 to %2, but is “%3”.");
    refuseOption(names, cause.arg(QString::number(least, 'g', 16), QString::number(most, 'g', 16), text(value)));
}

template <typename Number, typename Target>
CLI::Option* addNumber(CLI::App* app, const char* names, Target& target, double least, double most, const QString& help)
{
    const auto read = [&target, names, least, most](const std::string& value) {
        target = static_cast<Number>(parseNumber(names, value, least, most, std::is_integral_v<Number>));
    };
    return app->add_option_function<std::string>(names, read, help.toStdString())->type_name("N");
}

QString policyKeys()
{
    QStringList keys;
    for (const PolicyKind kind : kOfferedPolicies)
        keys += policyKeyText(kind);
    return keys.join(", ");
}

PolicyKind parsePolicy(const char* names, const QString& key)
{
    if (const auto kind = policyFromKey(key.trimmed().toLower().toStdString()))
        return *kind;
    refuseOption(names, Tr::tr("There is no policy “%1”. Choose from %2.").arg(key, policyKeys()));
}

/// CLI11 words its errors in English only. Those about one option begin with its name.
Diagnostic usageError(const CLI::ParseError& error)
{
    const QString english = error.what();
    const QString remedy = Tr::tr("Run with --help for more information.");
    if (dynamic_cast<const CLI::RequiredError*>(&error))
        return {.cause = Tr::tr("%1 is required.").arg(english.section(' ', 0, 0)), .remedy = remedy};
    if (dynamic_cast<const CLI::ExtrasError*>(&error))
        return {.cause = Tr::tr("This was not expected: %1.").arg(english.section(": ", 1)), .remedy = remedy};
    if (dynamic_cast<const CLI::ArgumentMismatch*>(&error)) {
        return {.place = english.section(": ", 0, 0),
                .cause = english.contains("at most", Qt::CaseInsensitive) ? Tr::tr("It may be given only once.")
                                                                          : Tr::tr("It needs a value."),
                .remedy = remedy};
    }
    if (dynamic_cast<const CLI::ConversionError*>(&error)) {
        return {.place = english.section(": ", 1).section(' ', 0, 0),
                .cause = Tr::tr("It takes no value."),
                .remedy = remedy};
    }
    return {.cause = Tr::tr("The arguments cannot be understood (%1).").arg(english), .remedy = remedy};
}

void translateHelp(CLI::App& app)
{
    app.group(Tr::tr("Subcommands").toStdString());
    app.option_defaults()->group(Tr::tr("Options").toStdString());
    for (const auto& [label, word] : {std::pair("Usage", Tr::tr("Usage")),
                                      {"Positionals", Tr::tr("Arguments")},
                                      {"OPTIONS", Tr::tr("Options").toUpper()},
                                      {"SUBCOMMAND", Tr::tr("SUBCOMMAND")},
                                      {"REQUIRED", Tr::tr("REQUIRED")},
                                      {"FILE", Tr::tr("FILE")}})
        app.get_formatter()->label(label, word.toStdString());
}

/// Runs the command, or prints the help or the version. False if the arguments ask for none of them.
bool parse(CLI::App& app, std::vector<std::string>& reversed)
{
    try {
        app.parse(reversed);
        return !app.get_subcommands().empty();
    } catch (const CLI::Success& request) {
        std::ostringstream answer;
        app.exit(request, answer);
        print(text(answer.str()).chopped(1));
        return true;
    }
}

} // namespace

Command::Option Command::Option::required()
{
    return Option(m_option->required());
}

Command::Option Command::Option::oneOf(const QStringList& values)
{
    const auto choose = [values, name = m_option->get_name()](std::string& given) {
        for (const QString& value : values) {
            if (value.compare(text(given), Qt::CaseInsensitive) == 0) {
                given = value.toStdString();
                return std::string();
            }
        }
        refuseOption(name.c_str(), Tr::tr("It must be one of %1, but is “%2”.").arg(values.join(", "), text(given)));
    };
    return Option(m_option->transform(CLI::Validator(choose, '{' + values.join(',').toStdString() + '}')));
}

Command::Option Command::Option::unsplit()
{
    return Option(m_option->delimiter('\0'));
}

Command::Option Command::Option::valueName(const QString& name)
{
    return Option(m_option->type_name(name.toStdString()));
}

int Command::execute(const QStringList& arguments, const std::function<void(Command)>& addCommands)
{
    CLI::App app(Tr::tr("Simulates emergencies in an operating theatre's day, and compares policies.").toStdString(),
                 "opday-cli");
    translateHelp(app);
    // Or a path that begins with / would be an option on Windows.
    app.allow_windows_style_options(false);
    app.set_version_flag("--version", "opday-cli " OPDAY_VERSION, Tr::tr("Show the version").toStdString());
    app.set_help_flag("-h,--help", Tr::tr("Show this help").toStdString());
    app.require_subcommand(0, 1);
    addCommands(Command(&app));

    std::vector<std::string> reversed;
    for (qsizetype index = arguments.size() - 1; index > 0; --index)
        reversed.push_back(arguments[index].toStdString());
    try {
        if (const QString name = arguments.value(1); !name.isEmpty() && !name.startsWith('-')) {
            QStringList names;
            for (const CLI::App* command : app.get_subcommands([](const CLI::App*) { return true; }))
                names += text(command->get_name());
            if (!names.contains(name))
                throw Failure{
                    {{.cause = Tr::tr("There is no command “%1”. Choose from %2.").arg(name, names.join(", "))}}};
        }
        if (parse(app, reversed))
            return 0;
        printError(text(app.help()));
        return Failure::badInput;
    } catch (const CLI::ParseError& error) {
        printDiagnostics({usageError(error)});
        return Failure::badInput;
    } catch (const Failure& failure) {
        printDiagnostics(failure.diagnostics);
        return failure.exitCode;
    } catch (const std::exception& error) {
        printDiagnostics({{.cause = failureText(error)}});
        return Failure::other;
    }
}

Command Command::add(const QString& name, const QString& description)
{
    CLI::App* command = m_app->add_subcommand(name.toStdString(), description.toStdString());
    command->get_help_ptr()->group(m_app->option_defaults()->get_group());
    return Command(command);
}

void Command::onRun(std::function<void()> run)
{
    m_app->callback(std::move(run));
}

Command::Option Command::option(const char* names, QString& target, const QString& help)
{
    const auto read = [&target](const std::string& value) { target = text(value); };
    return Option(m_app->add_option_function<std::string>(names, read, help.toStdString()));
}

Command::Option Command::option(const char* names, QStringList& target, const QString& help)
{
    const auto read = [&target](const std::vector<std::string>& values) {
        for (const std::string& value : values)
            target += text(value);
    };
    CLI::Option* added = m_app->add_option_function<std::vector<std::string>>(names, read, help.toStdString());
    return Option(added->delimiter(',')->allow_extra_args(false));
}

Command::Option Command::option(const char* names, int& target, int least, int most, const QString& help)
{
    return Option(addNumber<int>(m_app, names, target, least, most, help));
}

Command::Option Command::option(const char* names, std::optional<int>& target, int least, int most, const QString& help)
{
    return Option(addNumber<int>(m_app, names, target, least, most, help));
}

Command::Option Command::option(const char* names, std::optional<double>& target, double least, double most,
                                const QString& help)
{
    return Option(addNumber<double>(m_app, names, target, least, most, help));
}

Command::Option Command::flag(const char* names, bool& target, const QString& help)
{
    return Option(m_app->add_flag(names, target, help.toStdString()));
}

Command::Option Command::study(QString& path)
{
    return option("STUDY", path, Tr::tr("The study (.opday)")).required().valueName("FILE");
}

Command::Option Command::policy(PolicyKind& kind)
{
    const auto read = [&kind](const std::string& key) { kind = parsePolicy("--policy", text(key)); };
    const QString help = Tr::tr("One of %1").arg(policyKeys());
    return Option(m_app->add_option_function<std::string>("--policy", read, help.toStdString())).valueName("P");
}

Command::Option Command::policies(std::vector<PolicyKind>& kinds)
{
    const auto read = [&kinds](const std::string& keys) {
        kinds.clear();
        for (const QString& key : text(keys).split(',')) {
            const PolicyKind kind = parsePolicy("--policies", key);
            if (std::ranges::find(kinds, kind) == kinds.end())
                kinds.push_back(kind);
        }
    };
    const QString help = Tr::tr("Any of %1, separated by commas").arg(policyKeys());
    return Option(m_app->add_option_function<std::string>("--policies", read, help.toStdString())).valueName("P,Q");
}

Command::Option Command::seed(std::optional<std::uint64_t>& seed)
{
    return Option(addNumber<std::uint64_t>(m_app, "--seed", seed, 0, limits::largestSeed,
                                           Tr::tr("Names the series of random days (default 1)")));
}

Command::Option Command::day(std::optional<int>& number)
{
    return option("--day", number, 1, limits::days, Tr::tr("Which day of the series (default 1)"));
}

Command::Option Command::days(int& count)
{
    return option("--days", count, 1, limits::days, Tr::tr("How many days (default %1)").arg(count));
}

Command::Option Command::threads(int& count)
{
    return option("--threads", count, 0, 1024,
                  Tr::tr("How many threads (default 0: all cores). Results are the same."));
}

Command::Option Command::json(bool& wanted)
{
    return flag("--json", wanted, Tr::tr("Print only JSON"));
}

void printDiagnostics(const Diagnostics& diagnostics)
{
    const std::array forms{Tr::tr("error: %1"), Tr::tr("warning: %1"), Tr::tr("note: %1")};
    for (const Diagnostic& diagnostic : diagnostics)
        printError(forms.at(static_cast<std::size_t>(diagnostic.severity)).arg(diagnostic.text()));
}

void requireWritten(const std::optional<Diagnostic>& error)
{
    if (error)
        throw Failure{{*error}, Failure::other};
}

void requireWritable(const QString& path)
{
    // Trying a pipe would tell its reader that the output is over.
    if (const QFileInfo target(path); target.exists() && !target.isFile() && !target.isDir())
        return;
    if (QSaveFile trial(path); !trial.open(QIODevice::WriteOnly))
        requireWritten(
            Diagnostic{.file = path, .cause = Tr::tr("The file cannot be written (%1).").arg(trial.errorString())});
}

void refuseOption(const char* names, const QString& cause)
{
    throw Failure{{{.place = QString(names).section(',', -1), .cause = cause}}};
}

DayId chosenDay(const Study& study, std::optional<std::uint64_t> seed, std::optional<int> number)
{
    const DayId usual = study.recorded ? study.recorded->drawnFrom.value_or(DayId()) : DayId();
    return {seed.value_or(usual.seed), number.value_or(usual.number)};
}

} // namespace opday::cli
