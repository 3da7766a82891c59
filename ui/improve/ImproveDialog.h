#pragma once

#include "engine/analysis/improve/Improvement.h"

#include <QDialog>

class QProgressBar;
class QPushButton;

namespace opday
{

class ImproveOptions;
class ImproveResult;
class JobRunner;
class Workspace;

/// Searches as soon as it is made, and again whenever an option changes. Accepting it applies the new plan and the
/// pins as one undo step; until then the study is untouched.
class ImproveDialog : public QDialog
{
    Q_OBJECT

public:
    /// `effort` is that of PlanSearch.
    explicit ImproveDialog(Workspace& workspace, QWidget* parent = nullptr, double effort = 1);

    void done(int result) override;

private:
    void search();
    void stopOrSearch();
    void followJob(bool running);
    void apply();

    Workspace& m_workspace;
    double m_effort;
    std::optional<Study> m_plan; ///< Only while it is a real gain under the options that show.
    JobRunner* m_jobs;
    ImproveOptions* m_options;
    ImproveResult* m_result;
    QProgressBar* m_progress;
    QPushButton* m_stop;
    QPushButton* m_accept;
};

void showImproveDialog(Workspace& workspace, QWidget* parent);

} // namespace opday
