#pragma once

#include "engine/analysis/staffing/Staffing.h"
#include "ui/jobs/JobRunner.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QTableWidget;

namespace opday
{

class ChartView;
class Workspace;

/// Asks for a share of emergencies within target, and shows the cheapest staffing that reaches it.
class StaffingScreen : public QWidget
{
    Q_OBJECT

public:
    explicit StaffingScreen(Workspace& workspace);

    /// Null until a search has finished.
    [[nodiscard]] const Staffing* result() const { return m_result.get(); }

private:
    QWidget* buildQuestion();
    QWidget* buildAnswer();
    [[nodiscard]] StaffingRequest request() const;
    [[nodiscard]] std::size_t chosen() const;
    /// The option that the open study is: today's, or one that was applied. Empty if the study has changed otherwise.
    [[nodiscard]] std::optional<std::size_t> inUse() const;
    void searchOrCancel();
    void takeResult(std::shared_ptr<const Staffing> result);
    void followStudy();
    void showChosen();
    void apply();

    Workspace& m_workspace;
    std::shared_ptr<const Staffing> m_result;
    StaffingRequest m_asked;
    Study m_searched;
    QString m_outcome; ///< Why the last search has no result.
    QDoubleSpinBox* m_share;
    QComboBox* m_policy;
    QCheckBox* m_mayRebook;
    QPushButton* m_search;
    QProgressBar* m_progress;
    QLabel* m_status;
    QLabel* m_headline;
    QLabel* m_emergencies;
    QLabel* m_details;
    QPushButton* m_apply;
    QPushButton* m_businessCase;
    ChartView* m_chart;
    QLabel* m_changes;
    QTableWidget* m_table;
    JobRunner m_jobs;
};

} // namespace opday
