#pragma once

#include "ui/document/Workspace.h"
#include "ui/screens/day/Lessons.h"

#include <QFrame>

class QLabel;
class QMenu;
class QPushButton;

namespace opday
{

class DaySession;
class SteadyLabel;

/// Leads through the study's lesson: at each stop a question and then its answer, and at the end the moral.
/// It shows when a study with a lesson opens, and keeps its size and its button's place until it is closed.
class LessonCard : public QFrame
{
    Q_OBJECT

public:
    /// Its actions, and one for each bundled lesson, go into the screen and the menu.
    LessonCard(DaySession& session, QWidget* screen, QMenu* menu);

signals:
    void lessonRequested(const opday::Lesson& lesson);
    /// The day has come to a question, and must not play on.
    void stopped(double time);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Stage : std::uint8_t { Question, Answer, Moral, OtherChoice, OtherStudy };

    void addActions(QWidget* screen, QMenu* menu);
    void followStudy();
    void followCursor();
    void start();
    void stopAt(int stop);
    void proceed();
    void edit();
    void refresh();
    [[nodiscard]] Stage stage() const;
    [[nodiscard]] QString textAt(Stage stage, int stop) const;
    [[nodiscard]] QString buttonText() const;
    [[nodiscard]] std::optional<Lesson> nextLesson() const;

    DaySession& m_session;
    Workspace& m_workspace;
    QLabel* m_title;
    SteadyLabel* m_text;
    QPushButton* m_proceed;
    QAction* m_start = nullptr;
    QAction* m_edit = nullptr;

    std::optional<Study> m_study; ///< As the lesson found it. Empty while the card is closed.
    DayChoice m_choice;
    std::optional<std::array<PolicyKind, 2>> m_usersPolicies; ///< From before the lessons.
    int m_stop = -1;                                          ///< The latest that was reached.
    bool m_isAnswered = false;
    bool m_isMoving = false;
    bool m_isAnotherStudy = false;
};

} // namespace opday
