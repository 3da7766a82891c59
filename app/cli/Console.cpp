#include "app/cli/Console.h"

#include "app/cli/Command.h"
#include "engine/io/Tr.h"
#include "engine/io/study/JsonText.h"

#include <QRegularExpression>

#include <cmath>
#include <cstdio>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace opday::cli
{
namespace
{

#ifdef Q_OS_WIN
HANDLE handleOf(std::FILE* stream)
{
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}
#endif

bool isTerminal(std::FILE* stream)
{
#ifdef Q_OS_WIN
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

/// `bytes` are UTF-8, and reach a file or a pipe as they are.
bool write(std::FILE* stream, const QByteArray& bytes)
{
#ifdef Q_OS_WIN
    // Setting the console's code page instead would change it for the shell too.
    if (isTerminal(stream)) {
        const QString letters = QString::fromUtf8(bytes);
        DWORD written = 0;
        return WriteConsoleW(handleOf(stream), letters.utf16(), DWORD(letters.size()), &written, nullptr) != 0;
    }
    _setmode(_fileno(stream), _O_BINARY);
#endif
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

ProgressBar::ProgressBar(QString label) : m_label(std::move(label)), m_isTerminal(isTerminal(stderr))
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
