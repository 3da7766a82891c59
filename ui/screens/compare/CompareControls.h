#pragma once

#include "ui/results/ComparisonRun.h"

#include <QWidget>

#include <array>
#include <map>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QMenu;
class QProgressBar;
class QPushButton;
class QSpinBox;
class QVBoxLayout;

namespace opday
{

class Workspace;

/// The card that chooses policies and days, and starts and stops a run. A, B and the seed are the workspace's.
class CompareControls : public QWidget
{
    Q_OBJECT

public:
    CompareControls(Workspace& workspace, QMenu* exportMenu, QWidget* parent = nullptr);

    /// With no set-ups. Its policies are A, B and the further ones, each once, and only those that the study offers.
    [[nodiscard]] ComparisonRequest request() const;
    void showStatus(const ComparisonRun& run, bool isStale);

signals:
    void requestChanged();
    void costsPicked();
    void runOrStop();

private:
    void addPolicies(QVBoxLayout* layout);
    void addDays(QVBoxLayout* layout);
    void pickPolicy(int side);
    void followWorkspace();
    void offerWholeRounds();

    Workspace& m_workspace;
    std::array<QComboBox*, 2> m_sides{};
    std::map<PolicyKind, QCheckBox*> m_further;
    QLabel* m_noBound;
    QSpinBox* m_days;
    int m_wantedDays = ComparisonRequest().days; ///< Before they are made whole rounds of the study's period.
    QDoubleSpinBox* m_seed;
    QLabel* m_context;
    QPushButton* m_run;
    QProgressBar* m_progress;
    QLabel* m_status;
    QPushButton* m_export;
};

} // namespace opday
