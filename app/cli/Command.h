#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"
#include "engine/policies/PolicyKind.h"

#include <QStringList>

#include <functional>
#include <memory>

namespace CLI
{
class App;
class Option;
} // namespace CLI

namespace opday::cli
{

/// Ends a command: the diagnostics go to standard error, and the program exits with the code.
struct Failure {
    static constexpr int badInput = 2;
    static constexpr int other = 1;

    Diagnostics diagnostics;
    int exitCode = badInput;
};

/// One subcommand, or the program that holds them. It keeps CLI11, which is slow to compile, in one file.
///
/// Options write to variables that must live until the command has run.
class Command
{
public:
    class Option
    {
    public:
        explicit Option(CLI::Option* option) : m_option(option) {}
        Option required();
        Option oneOf(const QStringList& values);
        /// The value's name in the help, such as "FILE".
        Option valueName(const QString& name);
        /// A list's option then gets each value whole, commas and all.
        Option unsplit();

    private:
        CLI::Option* m_option;
    };

    /// Builds the program with `addCommands`, runs the command that the arguments name and returns the exit code.
    static int execute(const QStringList& arguments, const std::function<void(Command)>& addCommands);

    Command add(const QString& name, const QString& description);
    /// `run` may throw Failure.
    void onRun(std::function<void()> run);

    /// `names` is "STUDY" for a positional argument, and "--days" or "-o,--output" for an option.
    Option option(const char* names, QString& target, const QString& help);
    /// May be repeated, and takes values separated by commas.
    Option option(const char* names, QStringList& target, const QString& help);
    Option option(const char* names, int& target, int least, int most, const QString& help);
    Option option(const char* names, std::optional<int>& target, int least, int most, const QString& help);
    Option option(const char* names, std::optional<double>& target, double least, double most, const QString& help);
    Option flag(const char* names, bool& target, const QString& help);

    // Options that mean the same in every command.
    Option study(QString& path);
    Option policy(PolicyKind& kind);
    Option policies(std::vector<PolicyKind>& kinds);
    Option seed(std::optional<std::uint64_t>& seed);
    Option day(std::optional<int>& number);
    Option days(int& count);
    Option threads(int& count);
    Option json(bool& wanted);

private:
    explicit Command(CLI::App* app) : m_app(app) {}

    CLI::App* m_app;
};

/// The value, after printing its warnings and notes. Throws Failure if there is none.
template <typename T>
T valueOf(Result<T> result);

void printDiagnostics(const Diagnostics& diagnostics);

/// Throws Failure if a write has failed.
void requireWritten(const std::optional<Diagnostic>& error);
/// Throws the same Failure before any long work, and leaves nothing behind.
void requireWritable(const QString& path);
/// Throws Failure for an option that cannot be used so. `names` is as for Command::option().
[[noreturn]] void refuseOption(const char* names, const QString& cause);

/// The day that --seed and --day name. What they leave open comes from the recorded day, or is 1.
DayId chosenDay(const Study& study, std::optional<std::uint64_t> seed, std::optional<int> number);

template <typename T>
T valueOf(Result<T> result)
{
    if (!result.value)
        throw Failure{std::move(result.diagnostics)};
    printDiagnostics(result.diagnostics);
    return std::move(*result.value);
}

} // namespace opday::cli
