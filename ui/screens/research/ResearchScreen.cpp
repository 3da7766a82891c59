#include "ui/screens/research/ResearchScreen.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/Readable.h"
#include "engine/io/paper/ReproductionFolder.h"
#include "engine/io/tables/TableFile.h"
#include "ui/document/Workspace.h"
#include "ui/jobs/JobRunner.h"
#include "ui/picture/PictureDialogs.h"
#include "ui/screens/research/ResultPages.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QStandardPaths>

#include <algorithm>

namespace opday
{
namespace
{

/// The entries of the size box before "Custom".
constexpr std::array kSizes{kQuickReproduction, ReproductionSettings()};

QString keptFolder(const ReproductionSettings& settings)
{
    return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation))
        .filePath(QString("reproductions/" OPDAY_VERSION "-seed-%1-days-%2").arg(settings.seed).arg(settings.days));
}

QSpinBox* makeSpinBox(const char* name, int least, int most)
{
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setKeyboardTracking(false);
    return box;
}

} // namespace

ResearchScreen::ResearchScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_loader(new JobRunner(this)), m_runner(new JobRunner(this)),
      m_pages(new ResultPages)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kGap, kGap, kGap, kGap);
    layout->setSpacing(kGap);
    layout->addWidget(makeControls());
    layout->addWidget(m_pages, 1);

    connect(m_size, &QComboBox::activated, this, [this](int index) {
        if (index >= std::ssize(kSizes))
            return;
        showSettings({settings().seed, kSizes.at(index).days, kSizes.at(index).instances});
        loadKeptRun();
    });
    for (QSpinBox* box : {m_instances, m_days, m_seed}) {
        connect(box, &QSpinBox::valueChanged, this, [this] {
            showSettings(settings());
            loadKeptRun();
        });
    }
    connect(m_runButton, &QPushButton::clicked, this, &ResearchScreen::startOrStop);
    connect(m_saveButton, &QPushButton::clicked, this, &ResearchScreen::saveTables);
    connect(m_openButton, &QPushButton::clicked, this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, Tr::tr("Open results")); !folder.isEmpty())
            openResults(folder);
    });
    connect(m_runner, &JobRunner::runningChanged, this, &ResearchScreen::showState);
    for (JobRunner* runner : {m_loader, m_runner})
        connect(runner, &JobRunner::failed, &workspace, &Workspace::problem);

    showSettings(kQuickReproduction);
    loadKeptRun();
}

QWidget* ResearchScreen::makeControls()
{
    m_size = new QComboBox;
    m_size->setObjectName("size");
    m_size->addItems({Tr::tr("Quick"), Tr::tr("Full"), Tr::tr("Custom")});
    m_instances = makeSpinBox("instances", 1, ReproductionSettings::mostInstances);
    m_days = makeSpinBox("days", 1, limits::days);
    m_seed = makeSpinBox("seed", 0, ReproductionSettings::largestSeed);
    m_runButton = makePrimaryButton({});
    m_runButton->setObjectName("run");
    m_openButton = new QPushButton(Tr::tr("Open results…"));
    m_openButton->setObjectName("open");
    m_openButton->setToolTip(Tr::tr("Show a folder that opday-cli reproduce has filled"));
    m_saveButton = new QPushButton(Tr::tr("Save tables…"));
    m_saveButton->setObjectName("save");
    m_saveButton->setToolTip(Tr::tr("All tables as a workbook, or the one on show as CSV"));

    auto* top = new QHBoxLayout;
    top->addWidget(makeLabel(Tr::tr("The paper’s study, run again"), TextRole::Title), 1);
    addField(
        top, Tr::tr("Size"), m_size,
        Tr::tr("A quick run takes about a minute. The full one has the paper’s size, and takes 15 times as long."));
    addField(top, Tr::tr("Instances"), m_instances, Tr::tr("Made-up plans for each kind of plan and load"));
    addField(top, Tr::tr("Days"), m_days, Tr::tr("Simulated days for each instance"));
    addField(top, Tr::tr("Seed"), m_seed, Tr::tr("Names the series of random plans and days"));

    for (QPushButton* button : {m_runButton, m_openButton, m_saveButton})
        top->addWidget(button);

    m_status = makeLabel();
    m_status->setObjectName("status");
    // One line, so that a change of status does not move the results.
    m_status->setWordWrap(false);
    m_status->setMinimumWidth(1);
    m_status->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_progress = new QProgressBar;
    m_progress->setAccessibleName(Tr::tr("Progress of the study"));
    m_progress->setFixedWidth(140);
    auto* bottom = new QHBoxLayout;
    QLabel* source = makeLabel(Tr::tr("Bargetto, Garaix and Xie (2019)"), TextRole::Muted);
    source->setWordWrap(false);
    source->setToolTip(plainToolTip(Tr::tr("Bargetto, Garaix and Xie, IEEE Transactions on Automation Science and "
                                           "Engineering 16(1), 87–99, 2019")));
    bottom->addWidget(source);
    bottom->addWidget(m_status, 1);
    bottom->addWidget(m_progress);

    QFrame* card = makeCard();
    for (QLayout* row : {top, bottom})
        columnOf(card)->addLayout(row);
    return card;
}

ReproductionSettings ResearchScreen::settings() const
{
    return {static_cast<std::uint64_t>(m_seed->value()), m_days->value(), m_instances->value()};
}

void ResearchScreen::showSettings(const ReproductionSettings& settings)
{
    const std::array blockers{QSignalBlocker(m_seed), QSignalBlocker(m_days), QSignalBlocker(m_instances)};
    m_seed->setValue(static_cast<int>(settings.seed));
    m_days->setValue(settings.days);
    m_instances->setValue(settings.instances);
    const auto* const size = std::ranges::find_if(kSizes, [&](const ReproductionSettings& usual) {
        return usual.days == settings.days && usual.instances == settings.instances;
    });
    m_size->setCurrentIndex(static_cast<int>(size - kSizes.begin()));
}

void ResearchScreen::loadKeptRun()
{
    m_openedFolder.clear();
    present({Reproduction{settings()}});
    m_loader->start([this, settings = settings(), folder = keptFolder(settings())](const Job& job) {
        job.post([this, loaded = loadReproduction(folder, settings)] { present(loaded); });
    });
}

void ResearchScreen::openResults(const QString& folder)
{
    m_runner->cancel();
    m_loader->start([this, folder](const Job& job) {
        job.post([this, folder, opened = openReproduction(folder)] {
            if (opened.value) {
                m_openedFolder = folder;
                showSettings(opened.value->settings);
            }
            present(opened);
        });
    });
}

void ResearchScreen::present(const Result<Reproduction>& loaded)
{
    if (!loaded.diagnostics.empty())
        emit m_workspace.problem(loaded.diagnostics.back().text());
    if (loaded.value)
        m_pages->setRun(*loaded.value);
    showState();
}

void ResearchScreen::startOrStop()
{
    if (m_runner->isRunning()) {
        m_runner->cancel();
        return;
    }
    takeTypedValues(*this);
    m_loader->cancel();
    m_clock.start();
    const ReproductionRequest request{.folder = m_openedFolder.isEmpty() ? keptFolder(settings()) : m_openedFolder};
    m_runner->start([this, request, settings = settings()](const Job& job) {
        Result<Reproduction> result = loadReproduction(request.folder, settings);
        const auto report = [&](const Reproduction& run, int done, int total) {
            job.post([this, run, done, total] { showProgress(run, done, total); });
        };
        if (result.value) {
            if (const auto error = continueReproduction(*result.value, request, report, job.stop()))
                result.diagnostics.push_back(*error);
        }
        job.post([this, result] { present(result); });
    });
}

void ResearchScreen::showProgress(Reproduction run, int done, int total)
{
    m_pages->setRun(std::move(run));
    showState();
    const double minutes = static_cast<double>(m_clock.elapsed()) / 60'000 * (total - done) / done;
    const QString left =
        minutes < 1 ? Tr::tr("Less than a minute left.") : Tr::tr("About %1 left.").arg(minutesText(minutes));
    m_status->setText(Tr::tr("Trials done: %1 of %2.").arg(m_progress->value()).arg(m_progress->maximum()) + ' ' +
                      left);
}

void ResearchScreen::showState()
{
    const Reproduction& run = m_pages->run();
    const bool isRunning = m_runner->isRunning();
    const bool hadFocus = m_runButton->hasFocus();
    for (QWidget* control : std::initializer_list<QWidget*>{m_size, m_instances, m_days, m_seed, m_openButton})
        control->setEnabled(!isRunning);
    m_saveButton->setEnabled(!run.trials.empty());
    m_runButton->setEnabled(isRunning || !run.isComplete());
    if (hadFocus && !m_runButton->isEnabled())
        m_saveButton->setFocus();
    m_runButton->setText(isRunning            ? Tr::tr("Stop")
                         : run.isComplete()   ? Tr::tr("Finished")
                         : run.trials.empty() ? Tr::tr("Run the study")
                                              : Tr::tr("Continue"));
    m_progress->setVisible(isRunning);
    m_progress->setRange(0, run.trialCount());
    m_progress->setValue(static_cast<int>(run.trials.size()));
    m_status->setText(isRunning            ? Tr::tr("Starting…")
                      : run.trials.empty() ? Tr::tr("Not run yet, so only the paper’s figures are shown.")
                                           : reproductionSummary(run));
}

void ResearchScreen::saveTables()
{
    const QString path = askForExportPath(this, Tr::tr("The paper’s study"), {"xlsx", "csv"});
    if (path.isEmpty())
        return;
    std::vector<Table> tables = reproductionTables(m_pages->run());
    if (path.endsWith(".csv", Qt::CaseInsensitive))
        tables = {tables.at(m_pages->currentTable())};
    if (confirmWritten(this, opday::saveTables(tables, path)))
        emit m_workspace.notice(Tr::tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
}

} // namespace opday
