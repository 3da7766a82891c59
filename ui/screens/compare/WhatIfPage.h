#pragma once

#include "ui/screens/compare/ResultPages.h"

#include <map>
#include <optional>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QPushButton;

namespace opday
{

class ChartView;
class ClockSpinBox;
class FiguresModel;
class VerdictCard;

/// Compares a baseline with ready-made variants of it and with the user's own changes, under policy A or B.
class WhatIfPage : public ResultPage
{
    Q_OBJECT

public:
    explicit WhatIfPage(Workspace& workspace);

    [[nodiscard]] ComparisonRequest complete(ComparisonRequest request) const override;
    void showResults(const ComparisonRun& run, bool isStale) override;

    /// The key of the set-up that is held against the baseline, or empty.
    [[nodiscard]] QString shownKey() const;

signals:
    void requestChanged();
    /// It needs showResults() again.
    void viewChanged();

private:
    QWidget* buildChoices();
    QGridLayout* buildVariants();
    [[nodiscard]] VariantOptions options() const;
    [[nodiscard]] std::vector<Setup> makeSetups() const;
    /// Its request has changed.
    void askAgain();
    void followWorkspace();
    void listSetups(const SetupResults& results);
    void showVerdict(const ComparisonRun& run, const SetupResult& shown);
    void showFigures(const SetupResults& results, const SetupResult* shown);
    void applyVariant();
    /// Points the button at that set-up, or with null switches it off.
    void offerBusinessCase(const ComparisonRun& run, const SetupResult* shown);

    Workspace& m_workspace;
    std::optional<Study> m_baseline; ///< Until one is kept, the open study is the baseline.
    std::map<Variant, QCheckBox*> m_variants;
    mutable std::vector<Setup> m_setups; ///< Made when first asked for, as that takes time for a year of lists.
    QString m_picked;                    ///< The key of the set-up that the user has asked to see.
    ClockSpinBox* m_until;
    QComboBox* m_movesBy;
    QComboBox* m_policy;
    QPushButton* m_keep;
    QLabel* m_baselineText;
    QComboBox* m_shown;
    QPushButton* m_apply;
    QPushButton* m_businessCase;
    VerdictCard* m_card;
    ChartView* m_chart;
    FiguresModel* m_model;
};

} // namespace opday
