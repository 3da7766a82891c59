#pragma once

#include "engine/analysis/compare/Saving.h"
#include "engine/io/results/Verdict.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace opday
{

/// A verdict in words, beside a bar of the days on which B is better, equal or worse.
class VerdictCard : public QWidget
{
    Q_OBJECT

public:
    explicit VerdictCard(QWidget* parent = nullptr);

    /// With what B trades against A. `more` is a further sentence.
    void setVerdict(const Verdict& verdict, const Tally& a, const Tally& b, const QString& more);
    /// Shows only a headline, while there is no verdict.
    void setMessage(const QString& headline, const QString& details = {});
    /// The same for a set-up that has no figures.
    void setRefusal(const QString& headline, const QString& cause);

    /// Says who is operated on, until the next verdict.
    void setCases(const QString& text, bool isWarning);

    /// Beside the sentence on emergencies.
    void addOffer(QWidget* button);
    /// Under the bar.
    void addButton(QWidget* button);

private:
    class DaysBar;

    QLabel* m_headline;
    QLabel* m_cases;
    QLabel* m_patients;
    QLabel* m_details;
    DaysBar* m_bar;
    QHBoxLayout* m_offers;
    QHBoxLayout* m_buttons;
};

} // namespace opday
