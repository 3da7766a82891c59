#include "engine/analysis/DayRun.h"
#include "engine/io/Files.h"
#include "engine/io/Wording.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/tables/TableFile.h"
#include "tests/support/Support.h"

#include <QProcess>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <future>

#ifdef Q_OS_UNIX
#include <csignal>
#include <fcntl.h>
#include <grp.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#else
#include <qt_windows.h>

#include <sddl.h>
#endif

using namespace opday;
using namespace opday::test;

#ifdef Q_OS_UNIX
namespace
{

void cap(int resource, rlim_t most)
{
    const rlimit limit{most, most};
    setrlimit(resource, &limit);
}

/// Saves in a child process that `hinder` has made trouble for. Returns its wait status; it exits with 1 on an error.
int saveUnder(const std::function<void()>& hinder, const Study& study, const QString& path)
{
    const pid_t child = fork();
    if (child == 0) {
        hinder();
        _exit(saveStudy(study, path) ? 1 : 0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    return status;
}

} // namespace
#endif

class HoldingUpTest : public QObject
{
    Q_OBJECT

    const QByteArray m_good = contentsOf(dataPath("version-1.opday"));
    const Study m_larger = dataStudy("studies/sept-u.opday");
    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("study.opday");

private slots:
    void init() { QVERIFY(!writeFile(m_path, m_good)); }

    /// The signal for an oversized file strikes in the middle of the write.
    void aKillWhileSavingLeavesTheLastGoodFile()
    {
#ifdef Q_OS_UNIX
        const auto dieAfter2000Bytes = [] {
            std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); });
            cap(RLIMIT_FSIZE, 2000);
        };
        const int status = saveUnder(dieAfter2000Bytes, m_larger, m_path);
        QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        QCOMPARE(contentsOf(m_path), m_good);
#else
        QSKIP("Windows has no limit on a process's files.");
#endif
    }

    void aFullDiskLeavesTheLastGoodFile()
    {
#ifdef Q_OS_UNIX
        const auto fullAfter2000Bytes = [] {
            std::signal(SIGXFSZ, SIG_IGN);
            cap(RLIMIT_FSIZE, 2000);
        };
        QCOMPARE(WEXITSTATUS(saveUnder(fullAfter2000Bytes, m_larger, m_path)), 1);
        QCOMPARE(contentsOf(m_path), m_good);
#else
        QSKIP("Windows has no limit on a process's files.");
#endif
    }

    void aReadOnlyFolderLeavesTheLastGoodFile()
    {
#ifdef Q_OS_UNIX
        const QFile::Permissions everyone = QFile::ReadOwner | QFile::ReadOther | QFile::ExeOwner | QFile::ExeOther;
        QVERIFY(QFile::setPermissions(m_path, everyone | QFile::WriteOwner | QFile::WriteOther));
        QVERIFY(QFile::setPermissions(m_folder.path(), everyone));
        // Permissions do not bind the administrator.
        const auto asNobody = [] {
            if (geteuid() == 0 && setuid(65534) != 0)
                _exit(2);
        };
        const int status = saveUnder(asNobody, m_larger, m_path);
        QVERIFY(QFile::setPermissions(m_folder.path(), everyone | QFile::WriteOwner));
        QCOMPARE(WEXITSTATUS(status), 1);
        QCOMPARE(contentsOf(m_path), m_good);
#else
        QSKIP("A folder's read-only mark does not bind on Windows.");
#endif
    }

    /// The packed workbook is within the limit, but the sheet is not. Long tables take another way.
    void tooLittleTemporarySpaceLeavesTheLastGoodWorkbook()
    {
#ifdef Q_OS_UNIX
        const QString path = m_folder.filePath("results.xlsx");
        QVERIFY(!writeFile(path, m_good));
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        for (const qsizetype rows : {5'000, 20'001}) {
            const auto restore = qScopeGuard([&, handler = std::signal(SIGXFSZ, SIG_IGN)] {
                setrlimit(RLIMIT_FSIZE, &usual);
                std::signal(SIGXFSZ, handler);
            });
            const rlimit small{100'000, usual.rlim_max};
            setrlimit(RLIMIT_FSIZE, &small);
            const Table table{"Days", {"day"}, {}, rows, [](qsizetype) { return Table::Row{1.0}; }};
            const QString error = saveTables({table}, path).value_or(Diagnostic()).text();
            setrlimit(RLIMIT_FSIZE, &usual);
            VERIFY_CONTAINS(error, "too little space");
            QCOMPARE(contentsOf(path), m_good);
        }
#else
        QSKIP("Windows has no limit on a process's files.");
#endif
    }

    void savingKeepsWhoMayUseTheFile()
    {
#ifdef Q_OS_UNIX
        if (geteuid() != 0)
            QSKIP("Only the administrator can play several users.");
        constexpr gid_t theatre = 4321;
        const QTemporaryDir folder;
        const QString path = folder.filePath("shared.opday");
        const QByteArray name = QFile::encodeName(path);
        QVERIFY(!writeFile(path, m_good));
        QVERIFY(chmod(qPrintable(folder.path()), 0777) == 0 && chown(name, 1001, theatre) == 0 &&
                chmod(name, 0660) == 0);
        const auto as = [](uid_t user, gid_t group) {
            return [=] {
                if (setgroups(1, &group) != 0 || setgid(user) != 0 || setuid(user) != 0)
                    _exit(2);
            };
        };
        const auto access = [&] {
            struct stat file = {};
            stat(name, &file);
            return QString::asprintf("%u:%u %o", file.st_uid, file.st_gid, file.st_mode & 0777U);
        };
        QCOMPARE(WEXITSTATUS(saveUnder(as(1001, 1001), m_larger, path)), 1);
        QCOMPARE(contentsOf(path), m_good);
        QVERIFY(!saveStudy(m_larger, path));
        QCOMPARE(access(), "1001:4321 660");
        QCOMPARE(saveUnder(as(1002, theatre), m_larger, path), 0);
        QCOMPARE(access(), "1002:4321 660");
#else
        const std::wstring name = m_folder.filePath("shared.opday").toStdWString();
        const auto access = [&] {
            QByteArray descriptor(4096, 0);
            DWORD size = 0;
            wchar_t* words = nullptr;
            GetFileSecurityW(name.c_str(), DACL_SECURITY_INFORMATION, descriptor.data(), descriptor.size(), &size);
            ConvertSecurityDescriptorToStringSecurityDescriptorW(descriptor.data(), SDDL_REVISION_1,
                                                                 DACL_SECURITY_INFORMATION, &words, nullptr);
            const auto tidy = qScopeGuard([words] { LocalFree(words); });
            return QString::fromWCharArray(words).section('(', 1);
        };
        QVERIFY(!writeFile(QString::fromStdWString(name), m_good));
        const QString usual = access();
        PSECURITY_DESCRIPTOR forEveryone = nullptr;
        QVERIFY(ConvertStringSecurityDescriptorToSecurityDescriptorW(L"D:P(A;;FA;;;WD)", SDDL_REVISION_1, &forEveryone,
                                                                     nullptr));
        QVERIFY(SetFileSecurityW(name.c_str(), DACL_SECURITY_INFORMATION, forEveryone));
        LocalFree(forEveryone);
        const QString shared = access();
        QVERIFY(shared != usual);
        QVERIFY(!saveStudy(m_larger, QString::fromStdWString(name)));
        QCOMPARE(access(), shared);
#endif
    }

    void savesOverAFileThatIsReadForAMoment()
    {
        QFile reader(m_path);
        QVERIFY(reader.open(QFile::ReadOnly));
        auto saving = std::async(std::launch::async, [&] { return writeFile(m_path, "new"); });
        saving.wait_for(std::chrono::milliseconds(100));
        reader.close();
        QVERIFY(!saving.get());
        QCOMPARE(contentsOf(m_path), "new");
    }

    void aFileThatStaysOpenIsReplacedOrLeftWhole()
    {
        const QTemporaryDir folder;
        QFile reader(folder.filePath("open.opday"));
        QVERIFY(!writeFile(reader.fileName(), m_good) && reader.open(QFile::ReadOnly));
        const std::optional<Diagnostic> error = writeFile(reader.fileName(), "new");
#ifdef Q_OS_WIN
        VERIFY_CONTAINS(error.value_or(Diagnostic()).text(), "open in another program");
#endif
        QCOMPARE(contentsOf(reader.fileName()), error ? m_good : "new");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList("open.opday"));
    }

    void writesIntoAPipeAndThroughALink()
    {
#ifdef Q_OS_UNIX
        const QString pipe = m_folder.filePath("pipe.csv");
        QCOMPARE(mkfifo(qPrintable(pipe), 0600), 0);
        QFile reader;
        QVERIFY(reader.open(open(qPrintable(pipe), O_RDONLY | O_NONBLOCK), QFile::ReadOnly, QFile::AutoCloseHandle));
        QCOMPARE(runCli({"export", m_path, "--policies", "asap1", "--table", "costs", "-o", pipe}).exitCode, 0);
        QVERIFY(reader.readAll().startsWith("policy,cost"));
        QVERIFY(!QFileInfo(pipe).isFile());

        const QString link = m_folder.filePath("link.opday");
        QVERIFY(QFile::link(m_path, link) && !writeFile(link, "new"));
        QCOMPARE(contentsOf(m_path), "new");
#else
        QSKIP("Windows has no pipes in folders, and links need a privilege.");
#endif
    }

    void refusesAbsurdInputUnderCaps_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* name, const char* before, const QByteArray& after) {
            QTest::newRow(name) << QByteArray(before) << after;
        };
        row("a billion an hour", "0.2335", "1e9");
        row("a million rooms", R"("rooms": [)",
            R"("rooms": [)" + QByteArray(R"({"id":"a","opens":0,"closes":1},)").repeated(1'000'000));
        row("a hundred thousand rooms", R"("rooms": [)",
            R"("rooms": [)" + QByteArray(R"({"id":"a","opens":0,"closes":1},)").repeated(100'000));
        row("deep nesting", R"("x-owner": )", R"("x-owner": )" + QByteArray(1'000'000, '['));
        row("NaN", "109.7", "NaN");
        row("infinity", "109.7", "1e999");
        row("duplicate ids", "OR 1", "OR 2");
    }

    void refusesAbsurdInputUnderCaps()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QVERIFY(!writeFile(m_path, QByteArray(m_good).replace(m_good.indexOf(before), before.size(), after)));
        QProcess cli;
#ifdef Q_OS_UNIX
        cli.setChildProcessModifier([] {
#ifndef __SANITIZE_ADDRESS__ // AddressSanitizer reserves terabytes, and is slow.
            cap(RLIMIT_DATA, 300 << 20U);
            cap(RLIMIT_CPU, 10);
#endif
        });
#endif
        cli.start(OPDAY_BIN_DIR "/opday-cli", {"compare", m_path});
        QVERIFY(cli.waitForFinished(-1));
        QVERIFY(cli.exitStatus() == QProcess::NormalExit);
        QCOMPARE(cli.exitCode(), 2);
        VERIFY_CONTAINS(cli.readAllStandardError(), "study.opday: ");
    }

    void playsLegalExtremes()
    {
        const std::vector<std::function<void(Study&)>> extremes{
            [](Study& study) { study.electives.clear(); },
            [](Study& study) { study.emergencies = {}; },
            [](Study& study) {
                study.costs = {0, 0, 0};
            },
            [](Study& study) {
                study.rooms = {study.rooms[5]};
                std::erase_if(study.electives, [](const Elective& elective) { return elective.room != 0; });
            },
            [](Study& study) {
                study.emergencies.sd = 0;
                for (Elective& elective : study.electives)
                    elective.sd = 0;
            },
            [](Study& study) {
                study.emergencies.arrivals = {{1000, 1900, 4}};
            }};
        for (const auto& makeExtreme : extremes) {
            Study study = m_larger;
            makeExtreme(study);
            QCOMPARE(textOf(checkStudy(study)), QString());
            const auto setup = std::make_shared<DaySetup>(study, DayId(), false);
            const double bound = playRun(setup, PolicyKind::Bound).outcome->total();
            for (const PolicyKind policy : {PolicyKind::Asap1, PolicyKind::Ddip, PolicyKind::Mtc, PolicyKind::So}) {
                const Outcome outcome = *playRun(setup, policy).outcome;
                QCOMPARE(std::ranges::count(outcome.schedule, -1, &Placement::room), 0);
                QVERIFY2(std::isfinite(outcome.total()) && outcome.total() >= bound - 1e-6,
                         qPrintable(policyName(policy)));
            }
        }
    }
};

OPDAY_TEST(HoldingUpTest, QCoreApplication)
#include "HoldingUpTest.moc"
