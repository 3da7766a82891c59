#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

#include <QJsonObject>
#include <QStringList>
#include <QTest>

#include <cmath>

#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const double actualValue = (actual);                                                                           \
        const double expectedValue = (expected);                                                                       \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                                 \
                 qPrintable(                                                                                           \
                     QString(#actual " is %1, not %2").arg(actualValue, 0, 'g', 12).arg(expectedValue, 0, 'g', 12)));  \
    } while (false)

#define VERIFY_CONTAINS(whole, part) QVERIFY2(QString(whole).contains(part), qPrintable(QString(whole)))

namespace opday::test
{

/// How long a test waits for a job. It only ends a hang; it is no measure of speed.
constexpr int kPatience = 600'000;

/// The path of a file in tests/data.
QString dataPath(const QString& name);

// These end the test program if the file is faulty.
QByteArray contentsOf(const QString& path);
QJsonObject dataJson(const QString& name);
Study dataStudy(const QString& name);

/// One line for each.
QString textOf(const Diagnostics& diagnostics);

struct CliResult {
    int exitCode = -1;
    QString output;
    QString errors;

    [[nodiscard]] QJsonObject json() const;
};

/// Runs opday-cli with no display. `environment` holds further NAME=value settings.
CliResult runCli(const QStringList& arguments, const QStringList& environment = {});

} // namespace opday::test
