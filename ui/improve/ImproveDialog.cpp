#include "ui/improve/ImproveDialog.h"

#include "engine/io/Tr.h"
#include "ui/document/Workspace.h"
#include "ui/gantt/GanttView.h"
#include "ui/improve/ImproveOptions.h"
#include "ui/improve/ImproveResult.h"
#include "ui/jobs/JobRunner.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>

#include <algorithm>
#include <memory>

namespace opday
{

ImproveDialog::ImproveDialog(Workspace& workspace, QWidget* parent, double effort)
    : QDialog(parent), m_workspace(workspace), m_effort(effort), m_jobs(new JobRunner(this)),
      m_options(new ImproveOptions(workspace.plan())), m_result(new ImproveResult(workspace.plan())),
      m_progress(new QProgressBar), m_stop(new QPushButton), m_accept(makePrimaryButton(Tr::tr("&Use the new plan")))
{
    setWindowTitle(Tr::tr("Improve plan"));
    m_options->setFixedWidth(std::max(qRound(240 * ganttUnit(this)), m_options->minimumSizeHint().width()));
    m_progress->setAccessibleName(Tr::tr("Progress of the search"));
    m_progress->setFixedWidth(m_options->width());
    m_stop->setObjectName("stop");
    m_stop->setAutoDefault(false);
    m_accept->setObjectName("accept");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(m_accept, QDialogButtonBox::AcceptRole);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kGap, kGap, kGap, kGap);
    layout->setSpacing(kGap);
    auto* body = new QHBoxLayout;
    layout->addLayout(body, 1);
    body->addWidget(m_options);
    body->addWidget(m_result, 1);
    auto* foot = new QHBoxLayout;
    layout->addLayout(foot);
    foot->addWidget(m_progress);
    foot->addWidget(m_stop);
    foot->addWidget(buttons, 1);
    m_accept->setDefault(true);
    resize((QSizeF(1300, 690) * ganttUnit(this)).toSize().boundedTo(screen()->availableSize() - QSize(20, 50)));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_stop, &QPushButton::clicked, this, &ImproveDialog::stopOrSearch);
    connect(m_options, &ImproveOptions::changed, this, &ImproveDialog::search);
    connect(m_options, &ImproveOptions::electivePicked, m_result, &ImproveResult::showElective);
    connect(m_result, &ImproveResult::electivePicked, m_result, &ImproveResult::showElective);
    connect(m_result, &ImproveResult::electivePicked, m_options, &ImproveOptions::showElective);
    connect(m_jobs, &JobRunner::runningChanged, this, &ImproveDialog::followJob);
    connect(m_jobs, &JobRunner::failed, this,
            [this](const QString& cause) { m_result->showMessage(Tr::tr("The search failed"), cause); });
    search();
}

void ImproveDialog::search()
{
    m_plan.reset();
    m_accept->setEnabled(false);
    m_progress->setValue(0);
    m_stop->show();
    m_result->showMessage(Tr::tr("Searching for a better plan…"),
                          Tr::tr("Thousands of plans are tried on simulated days. The best is then checked on fresh "
                                 "days. Nothing changes until you choose to use it."));

    ImproveRequest request = m_options->request();
    request.search.effort = m_effort;
    m_jobs->start([this, study = m_options->study(), request](const Job& job) {
        int shown = 0;
        const auto report = [&](double share) {
            if (const int percent = qRound(100 * share); std::exchange(shown, percent) != percent)
                job.post([this, percent] { m_progress->setValue(percent); });
        };
        const auto improvement = std::make_shared<const Improvement>(improvePlan(study, request, report, job.stop()));
        job.post([this, improvement, levers = request.search.levers] {
            m_result->showImprovement(*improvement, levers);
            if (improvement->isReal())
                m_plan = improvement->plan();
            m_accept->setEnabled(m_plan.has_value());
            m_stop->hide();
        });
    });
}

void ImproveDialog::stopOrSearch()
{
    if (!m_jobs->isRunning()) {
        search();
        return;
    }
    m_jobs->cancel();
    m_result->showMessage(Tr::tr("The search was stopped"), Tr::tr("The plan is as it was."));
}

void ImproveDialog::followJob(bool running)
{
    m_progress->setVisible(running);
    m_stop->setText(running ? Tr::tr("&Stop") : Tr::tr("&Search again"));
}

void ImproveDialog::done(int result)
{
    m_jobs->cancel();
    if (result == Accepted && m_plan)
        apply();
    QDialog::done(result);
}

void ImproveDialog::apply()
{
    // Not the whole study: a live day's clock runs on behind the dialog.
    m_workspace.editPlan(Tr::tr("Improve plan"), [this](Study& study) {
        study.rooms = m_plan->rooms;
        study.electives = m_plan->electives;
    });
}

void showImproveDialog(Workspace& workspace, QWidget* parent)
{
    ImproveDialog(workspace, parent).exec();
}

} // namespace opday
