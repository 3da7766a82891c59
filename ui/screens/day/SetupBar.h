#pragma once

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QPushButton;
class QSpinBox;

namespace opday
{

class Workspace;

/// Picks the day. The cost structure, the emergency load and the seed are behind a button.
class SetupBar : public QWidget
{
    Q_OBJECT

public:
    explicit SetupBar(Workspace& workspace, QWidget* parent = nullptr);

    void drawAnotherDay();

private:
    QWidget* buildSettings();
    void pickDay();

    void refresh();

    Workspace& m_workspace;
    QSpinBox* m_day;
    QDoubleSpinBox* m_seed;
    QPushButton* m_recorded;
    QPushButton* m_settings = nullptr;
    QComboBox* m_costs;
    QDoubleSpinBox* m_load;
};

} // namespace opday
