#pragma once

#include <QElapsedTimer>
#include <QJsonObject>
#include <QStringList>

#include <vector>

// Results go to standard output; progress, warnings and errors to standard error.
namespace opday::cli
{

/// Throws Failure if the output cannot be written.
void print(const QString& line = {});
void printJson(const QJsonObject& object);
/// Null for what JSON cannot hold, such as the interval of a single day.
QJsonValue numberOrNull(double value);
/// The first row is the header. The first `textColumns` are aligned left, and the rest right.
void printTable(const std::vector<QStringList>& rows, int textColumns = 1);

void printError(const QString& line);

/// Shows on a terminal only, and clears itself.
class ProgressBar
{
public:
    explicit ProgressBar(QString label);
    ~ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    void update(qint64 done, qint64 total);

private:
    QString m_label;
    bool m_isTerminal;
    QElapsedTimer m_clock;
    qint64 m_drawnAt = 0;
    qsizetype m_width = 0;
};

} // namespace opday::cli
