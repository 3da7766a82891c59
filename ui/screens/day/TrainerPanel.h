#pragma once

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QPushButton;

namespace opday
{

class DaySession;
struct Decision;
struct Option;

/// "You decide": the open decision with a button for each choice, and at the end the way to the debrief.
class TrainerPanel : public QWidget
{
    Q_OBJECT

public:
    explicit TrainerPanel(DaySession& session, QWidget* parent = nullptr);

private:
    void refresh();
    void ask(const Decision& decision);
    void offerWaiting(const Decision& decision);
    void conclude();
    [[nodiscard]] QString caption(const Option& option) const;

    DaySession& m_session;
    QLabel* m_head;
    QPushButton* m_wait;
    QPushButton* m_waitForChange;
    QBoxLayout* m_body;
    QCheckBox* m_hint;
    QPushButton* m_undo;
};

} // namespace opday
