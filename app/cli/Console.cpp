#include "app/cli/Console.h"

#include "app/cli/Command.h"
#include "engine/io/Tr.h"
#include "engine/io/study/JsonText.h"

#include <QRegularExpression>

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <cmath>
#include <unistd.h>
#endif

namespace opday::cli
{
namespace
{

bool write(std::FILE* stream, const QByteArray& bytes)
{
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == std::size_t(bytes.size()) &&
           std::fflush(stream) == 0;
}

void writeResult(const QByteArray& bytes)
{
    if (!write(stdout, bytes))
        throw Failure{{{.cause = Tr::tr("The output cannot be written.")}}, Failure::other};
}

/// Users' text must not steer the terminal.
QByteArray printable(QString line)
{
    static const QRegularExpression control(R"([\x00-\x09\x0b-\x1f\x7f-\xa0])");
    return line.replace(control, " ").toUtf8() + '\n';
}

bool errorsGoToTerminal()
{
#ifdef Q_OS_WIN
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

} // namespace

void print(const QString& line)
{
    writeResult(printable(line));
}

void printJson(const QJsonObject& object)
{
    writeResult(readableJson(object, {"id", "room", "start", "end", "mean", "ci95"}));
}

QJsonValue numberOrNull(double value)
{
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

void printTable(const std::vector<QStringList>& rows, int textColumns)
{
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (QStringList row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            QString& cell = row[column].replace('\n', ' ');
            cell = column < textColumns ? cell.leftJustified(widths[column]) : cell.rightJustified(widths[column]);
        }
        QString line = row.join("  ");
        while (line.endsWith(' '))
            line.chop(1);
        print(line);
    }
}

void printError(const QString& line)
{
    write(stderr, printable(line));
}

ProgressBar::ProgressBar(QString label) : m_label(std::move(label)), m_isTerminal(errorsGoToTerminal())
{
    m_clock.start();
}

ProgressBar::~ProgressBar()
{
    if (m_width > 0)
        write(stderr, '\r' + QByteArray(m_width, ' ') + '\r');
}

void ProgressBar::update(qint64 done, qint64 total)
{
    constexpr qint64 millisecondsBetweenDraws = 100;
    const qint64 now = m_clock.elapsed();
    if (!m_isTerminal || done <= 0 || total <= 0 || (m_width > 0 && now - m_drawnAt < millisecondsBetweenDraws))
        return;
    m_drawnAt = now;
    done = std::min(done, total);
    constexpr int cells = 30;
    const QString bar = QString(cells * done / total, '#').leftJustified(cells, '.');
    const QString line = Tr::tr("%1 [%2] %3 %, %4 s left")
                             .arg(m_label, bar, QString::number(100 * done / total),
                                  QString::number(now * (total - done) / done / 1000));
    m_width = std::max(m_width, line.size());
    write(stderr, '\r' + line.leftJustified(m_width).toUtf8());
}

} // namespace opday::cli
