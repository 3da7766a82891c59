#include "ui/jobs/BusyBar.h"

#include "engine/io/Tr.h"
#include "ui/jobs/JobRunner.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace opday
{

QWidget* makeBusyBar(JobRunner& jobs, const std::function<void()>& restart)
{
    auto* progress = new QProgressBar;
    progress->setRange(0, 0);
    progress->setAccessibleName(Tr::tr("Simulating"));
    auto* button = new QPushButton;
    button->setObjectName("cancelJob");
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(progress);
    row->addWidget(button);
    bar->hide();

    const auto show = [=](bool running) {
        progress->setVisible(running);
        button->setText(running ? Tr::tr("Cancel") : Tr::tr("Simulate again"));
        bar->show();
    };
    QObject::connect(&jobs, &JobRunner::overdue, bar, [show] { show(true); });
    QObject::connect(&jobs, &JobRunner::runningChanged, bar, &QWidget::hide);
    QObject::connect(button, &QPushButton::clicked, bar, [&jobs, restart, show] {
        if (!jobs.isRunning()) {
            restart();
            return;
        }
        jobs.cancel();
        show(false);
    });
    return bar;
}

} // namespace opday
