#pragma once

#include "ui/results/ComparisonRun.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace opday
{

class SafeOffer;
class Workspace;

/// The verdict on the workspace's A and B over about 1,000 days: a line on the cost, and one on emergencies. It keeps
/// itself current while it is visible.
class VerdictLine : public QWidget
{
    Q_OBJECT

public:
    explicit VerdictLine(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void follow();
    void refresh();

    Workspace& m_workspace;
    ComparisonRequest m_wanted;
    QTimer m_pause;
    QLabel* m_text;
    QLabel* m_patients;
    SafeOffer* m_offer;
    QProgressBar* m_progress;
    ComparisonRun m_run;
};

} // namespace opday
