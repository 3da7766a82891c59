#pragma once

#include "ui/screens/day/DaySession.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QActionGroup;
class QBoxLayout;
class QLabel;
class QMenu;
class QSlider;

namespace opday
{

class TimeAxis;

/// Moves the cursor: play, step and slide.
class TransportBar : public QWidget
{
    Q_OBJECT

public:
    /// Its actions go into the screen and the menu.
    TransportBar(DaySession& session, TimeAxis& axis, QWidget* screen, QMenu* menu);

    void setPlaying(bool playing);
    [[nodiscard]] bool isPlaying() const { return m_ticker.isActive(); }

private:
    void addStepActions(QWidget* screen, QMenu* menu);
    QWidget* buildOptions(QWidget* screen, QMenu* menu);
    void addStepButtons(QBoxLayout* row);
    void jumpTo(double time);
    void step(DaySession::Step step, int direction);
    void tick();
    void followSession();

    DaySession& m_session;
    TimeAxis& m_axis;
    QAction* m_play = nullptr;
    QActionGroup* m_stepKinds;
    QActionGroup* m_speeds;
    QLabel* m_clock;
    QSlider* m_slider;
    QTimer m_ticker;
    QElapsedTimer m_sinceTick;
};

} // namespace opday
