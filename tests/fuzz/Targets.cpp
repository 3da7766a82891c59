#include "tests/fuzz/Targets.h"

#include "engine/analysis/live/Advice.h"
#include "engine/io/import/ListStudy.h"
#include "engine/io/lists/CaseLog.h"
#include "engine/io/lists/CellDate.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/sheets/DelimitedText.h"
#include "engine/io/sheets/Workbook.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyFile.h"
#include "engine/policies/CannotPlay.h"

#include <QtEndian>
#include <boost/crc.hpp>

#include <cmath>

namespace opday::test
{
namespace
{

void require(bool holds, const char* promise)
{
    if (!holds)
        qFatal("Broken promise: %s", promise);
}

void checkAccepted(const Study& study)
{
    require(checkStudy(study).empty(), "an accepted study is valid");
    const std::optional<Study> again = parseStudy(studyText(study)).value;
    require(again && studyText(*again) == studyText(study), "a saved study opens as it was");
    const DayRun run = playRun(std::make_shared<DaySetup>(study, DayId(), true), PolicyKind::Mtc);
    require(std::isfinite(run.outcome->total()), "a valid study has a finite cost");
    require(study.carryOver ||
                std::ranges::count(run.outcome->schedule, -1, &Placement::room) == run.outcome->cost.changes.cancelled,
            "every case runs or is cancelled");
}

void readAsStudy(const QByteArray& bytes)
try {
    const Result<Study> result = parseStudy(bytes);
    require(result.value || hasErrors(result.diagnostics), "a refusal has a reason");
    if (!result.value)
        return;
    checkAccepted(*result.value);
    if (result.value->emergencies.perDay() >= 10)
        return;
    const DayRun run = playRun(std::make_shared<DaySetup>(*result.value, DayId(), true), PolicyKind::Safe);
    require(std::isfinite(run.outcome->total()), "a valid study can be looked ahead in");
    for (const PolicyKind policy : {PolicyKind::So, PolicyKind::Safe}) {
        if (result.value->live)
            require(std::isfinite(adviseLiveDayUnder(policy, *result.value).forecast.cost.total()),
                    "a live day gets advice");
    }
} catch (const CannotPlay& refusal) {
    require(refusal.reason == CannotPlay::Reason::Overloaded, "only a theatre that cannot keep up has no day");
}

void readAsListAndLog(const Result<Book>& book)
{
    require(book.value || hasErrors(book.diagnostics), "a refusal has a reason");
    if (!book.value)
        return;
    if (const ListImport imported = importList(*book.value, "list", {.skipFaultyRows = true}, {}); imported.study)
        checkAccepted(*imported.study);
    readLog(*book.value, {});
}

void readAsText(const QByteArray& bytes)
{
    readAsListAndLog(readDelimitedText(bytes, {}, {}));
}

/// Mends the checksums of a zip file's uncompressed members, or no mutation would ever reach the XML reader.
QByteArray withChecksumsMended(QByteArray zip)
{
    constexpr qsizetype entrySize = 46;
    constexpr qsizetype headerSize = 30;
    const auto number = [&](auto type, qsizetype at) -> qsizetype {
        return qFromLittleEndian<decltype(type)>(zip.constData() + at);
    };
    for (qsizetype entry = 0; (entry = zip.indexOf("PK\1\2", entry)) >= 0 && entry + entrySize <= zip.size(); ++entry) {
        const qsizetype header = number(quint32(), entry + 42);
        if (number(quint16(), entry + 10) != 0 || header + headerSize > zip.size())
            continue;
        const qsizetype start = header + headerSize + number(quint16(), header + 26) + number(quint16(), header + 28);
        const QByteArray member = zip.mid(start, number(quint32(), entry + 20));
        boost::crc_32_type checksum;
        checksum.process_bytes(member.constData(), member.size());
        qToLittleEndian<quint32>(checksum.checksum(), zip.data() + entry + 16);
    }
    return zip;
}

void readAsWorkbook(const QByteArray& bytes)
{
    readAsListAndLog(readWorkbook(withChecksumsMended(bytes), {}));
}

void readAsTime(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(bytes);
    const auto isSane = [](std::optional<double> minutes) {
        return !minutes || (std::isfinite(*minutes) && *minutes >= 0);
    };
    require(isSane(parseClockTime(text)) && isSane(parseMinutes(text)), "a time is finite and not negative");
    for (const bool fractions : {false, true})
        require(isSane(parseStamp(text, fractions).value_or(Stamp()).time),
                "a stamp's time is finite and not negative");
}

} // namespace

const std::map<std::string, void (*)(const QByteArray&)>& fuzzTargets()
{
    static const std::map<std::string, void (*)(const QByteArray&)> targets{
        {"study", readAsStudy}, {"csv", readAsText}, {"time", readAsTime}, {"workbook", readAsWorkbook}};
    return targets;
}

} // namespace opday::test
