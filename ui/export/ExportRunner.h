#pragma once

#include "engine/io/tables/Table.h"
#include "ui/jobs/JobRunner.h"

#include <QPointer>

class QProgressDialog;

namespace opday
{

class Workspace;

/// What the work of an export gets.
struct ExportProgress {
    std::stop_token stop;
    std::function<void(int done, int total)> report;
};

/// Does the slow part of an export in the background, behind a dialog that can cancel it.
class ExportRunner : public QObject
{
    Q_OBJECT

public:
    /// What is left to do in the window's thread.
    using Finish = std::function<void()>;

    ExportRunner(Workspace& workspace, QWidget* window);

    [[nodiscard]] Workspace& workspace() const { return m_workspace; }
    [[nodiscard]] QWidget* window() const { return m_window; }

    /// `work` takes copies of its inputs, and may throw Cancelled.
    void start(std::function<Finish(const ExportProgress&)> work);

    /// Asks for a file with this suffix, and writes what `make` returns in the background.
    void saveTablesAs(const QString& name, const QString& suffix,
                      std::function<std::vector<Table>(const std::stop_token&)> make);

    /// Tells the user where the export is. An empty path says nothing.
    void announce(const QString& path);

private:
    void closeDialog();

    Workspace& m_workspace;
    QWidget* m_window;
    QPointer<QProgressDialog> m_dialog;
    JobRunner m_jobs;
};

} // namespace opday
