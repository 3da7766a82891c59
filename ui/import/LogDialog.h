#pragma once

#include "engine/io/import/FitStudy.h"
#include "engine/io/lists/CaseLog.h"
#include "ui/import/TableDialog.h"

#include <array>

class QCheckBox;
class QDateEdit;
class QTreeWidget;

namespace opday
{

class ChartView;

/// Shows what a case log says, and checks the model on it. It is accepted either to apply the fit or to replay a day.
class LogDialog final : public TableDialog
{
    Q_OBJECT

public:
    /// `classes` are those of the study that the fit may be applied to.
    LogDialog(TableSource source, std::vector<UrgencyClass> classes, QWidget* parent = nullptr);

    /// The study of the day to replay, if the dialog was accepted for that.
    [[nodiscard]] const std::optional<Study>& replay() const { return m_replay; }
    /// Applies the parts that are ticked.
    void applyTo(Study& study) const;
    /// What applyTo() leaves undone of those parts. Empty if nothing.
    [[nodiscard]] QString shortfall() const;

private:
    struct Fitted {
        LogReading log;
        LogFit fit;
        std::map<int, int> days; ///< How many cases each has.
        std::optional<int> firstCheckedDay;
    };

    Work makeWork() override;
    void addDurationsPage();
    void showClasses();
    void addChartPages();
    void addCheckPage();
    void addSideCards();
    void showFit(const std::shared_ptr<const Fitted>& fitted);
    void showDurations();
    void showParts();
    void updateButtons();
    void toggleCheck();
    void replayChosenDay();

    std::shared_ptr<const Fitted> m_fitted;
    std::optional<Study> m_replay;
    bool m_isReady = false;
    bool m_hasShownFit = false;
    std::vector<const DurationFit*> m_groups;
    QTreeWidget* m_tree = nullptr;
    ChartView* m_durationChart = nullptr;
    ChartView* m_arrivalChart = nullptr;
    ChartView* m_turnoverChart = nullptr;
    ChartView* m_firstStartChart = nullptr;
    ChartView* m_hoursChart = nullptr;
    QDateEdit* m_checkFrom = nullptr;
    QPushButton* m_checkButton = nullptr;
    QProgressBar* m_checkProgress = nullptr;
    QLabel* m_checkText = nullptr;
    ChartView* m_calibrationChart = nullptr;
    ChartView* m_checkChart = nullptr;
    std::array<QCheckBox*, 7> m_parts{}; ///< In the order of FitParts.
    QComboBox* m_replayDay = nullptr;
    QPushButton* m_replayButton = nullptr;
    JobRunner m_checker;
};

} // namespace opday
