#include "ui/screens/day/TransportBar.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"
#include "ui/style/Widgets.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace opday
{

using Step = DaySession::Step;

TransportBar::TransportBar(DaySession& session, TimeAxis& axis, QWidget* screen, QMenu* menu)
    : m_session(session), m_axis(axis), m_stepKinds(new QActionGroup(this)), m_speeds(new QActionGroup(this)),
      m_clock(makeLabel({}, TextRole::Heading)), m_slider(new QSlider(Qt::Horizontal))
{
    m_play =
        addScreenAction(screen, menu, Tr::tr("&Play or Pause"), {Qt::Key_F5}, [this] { setPlaying(!isPlaying()); });
    m_play->setObjectName("play");
    QAction* first = addScreenAction(screen, menu, Tr::tr("Start of the Day"), {Qt::Key_Home},
                                     [this] { jumpTo(m_session.firstTime()); });
    QAction* last = addScreenAction(screen, menu, Tr::tr("End of the Day"), {Qt::Key_End}, [this] { jumpTo(kNever); });
    first->setIcon(themedIcon("first"));
    last->setIcon(themedIcon("last"));
    addStepActions(screen, menu);

    m_clock->setObjectName("clock");
    m_clock->setAlignment(Qt::AlignCenter);
    m_slider->setAccessibleName(Tr::tr("Time of day"));
    m_slider->setSingleStep(5);
    m_slider->setPageStep(60);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(4);
    row->addWidget(makeToolButton(first));
    row->addWidget(makeToolButton(m_play));
    row->addWidget(makeToolButton(last));
    row->addSpacing(10);
    addStepButtons(row);
    row->addSpacing(6);
    row->addWidget(m_clock);
    row->addWidget(m_slider, 1);
    row->addSpacing(6);
    row->addWidget(buildOptions(screen, menu));

    m_ticker.setInterval(16);
    connect(&m_ticker, &QTimer::timeout, this, &TransportBar::tick);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int minute) { jumpTo(minute == m_slider->maximum() ? kNever : minute); });
    connect(&session, &DaySession::viewChanged, this, &TransportBar::followSession);
    connect(&session, &DaySession::stepped, &axis, &TimeAxis::reveal);
    setPlaying(false);
}

void TransportBar::addStepActions(QWidget* screen, QMenu* menu)
{
    const auto add = [&](const QString& text, const QList<QKeySequence>& keys, Step kind, int direction) {
        addScreenAction(screen, menu, text, keys, [this, kind, direction] { step(kind, direction); });
    };
    menu->addSeparator();
    // Page Down and Page Up are what a presenter's remote control sends.
    add(Tr::tr("Next Emergency"), {Qt::Key_Right, Qt::Key_PageDown}, Step::Emergency, 1);
    add(Tr::tr("Previous Emergency"), {Qt::Key_Left, Qt::Key_PageUp}, Step::Emergency, -1);
    add(Tr::tr("Next Decision"), {Qt::SHIFT | Qt::Key_Right}, Step::Decision, 1);
    add(Tr::tr("Previous Decision"), {Qt::SHIFT | Qt::Key_Left}, Step::Decision, -1);
    add(Tr::tr("Next Event"), {Qt::CTRL | Qt::Key_Right}, Step::Event, 1);
    add(Tr::tr("Previous Event"), {Qt::CTRL | Qt::Key_Left}, Step::Event, -1);
    menu->addSeparator();
}

QWidget* TransportBar::buildOptions(QWidget* screen, QMenu* menu)
{
    auto* options = new QMenu(this);
    const auto addOption = [options](QActionGroup* group, const QString& text, int value, bool isChecked) {
        QAction* action = group->addAction(options->addAction(text));
        action->setData(value);
        action->setCheckable(true);
        action->setChecked(isChecked);
    };
    addOption(m_stepKinds, Tr::tr("Step by Emergency"), static_cast<int>(Step::Emergency), true);
    addOption(m_stepKinds, Tr::tr("Step by Decision"), static_cast<int>(Step::Decision), false);
    addOption(m_stepKinds, Tr::tr("Step by Event"), static_cast<int>(Step::Event), false);
    options->addSeparator();
    for (const int minutes : {5, 15, 30, 60, 120})
        addOption(m_speeds, Tr::tr("Play %1 Minutes a Second").arg(minutes), minutes, minutes == 30);

    const auto changeSpeed = [this](int by) {
        const QList<QAction*> speeds = m_speeds->actions();
        if (QAction* speed = speeds.value(speeds.indexOf(m_speeds->checkedAction()) + by))
            speed->setChecked(true);
    };
    addScreenAction(screen, menu, Tr::tr("Faster"), {Qt::Key_Period}, [changeSpeed] { changeSpeed(1); });
    addScreenAction(screen, menu, Tr::tr("Slower"), {Qt::Key_Comma}, [changeSpeed] { changeSpeed(-1); });
    QPushButton* button = makeMenuButton(Tr::tr("Pace"), options);
    button->setFlat(true);
    button->setToolTip(
        plainToolTip(Tr::tr("The arrow keys step by emergency, with Shift by decision, and with Ctrl by event.")));
    return button;
}

void TransportBar::addStepButtons(QBoxLayout* row)
{
    const auto addButton = [&](const QString& text, const char* name, int direction) {
        auto* action = new QAction(themedIcon(name), text, this);
        connect(action, &QAction::triggered, this, [this, direction] {
            step(static_cast<Step>(m_stepKinds->checkedAction()->data().toInt()), direction);
        });
        QToolButton* button = makeToolButton(action);
        button->setObjectName(name);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setLayoutDirection(direction > 0 ? Qt::RightToLeft : Qt::LeftToRight);
        row->addWidget(button);
    };
    addButton(Tr::tr("Back"), "previous", -1);
    addButton(Tr::tr("Next"), "next", 1);
}

void TransportBar::setPlaying(bool playing)
{
    if (playing && m_session.cursor() == kNever)
        m_session.setCursor(m_session.firstTime());
    m_play->setIcon(themedIcon(playing ? "pause" : "play"));
    m_sinceTick.start();
    if (playing)
        m_ticker.start();
    else
        m_ticker.stop();
}

void TransportBar::jumpTo(double time)
{
    setPlaying(false);
    m_session.setCursor(time);
    if (time != kNever)
        m_axis.reveal(time);
}

void TransportBar::step(Step step, int direction)
{
    setPlaying(false);
    m_session.step(step, direction);
}

void TransportBar::tick()
{
    m_session.setCursor(m_session.cursor() +
                        m_speeds->checkedAction()->data().toInt() * m_sinceTick.restart() / 1000.0);
    if (m_session.cursor() == kNever)
        setPlaying(false);
    else
        m_axis.reveal(m_session.cursor());
}

void TransportBar::followSession()
{
    const double now = m_session.model(0).snapshot().now;
    const QString end = Tr::tr("End of day");
    m_clock->setText(now == kNever ? end : clockText(now));
    m_clock->setMinimumWidth(m_clock->fontMetrics().horizontalAdvance(end) + 2 * fontMetrics().height());

    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(static_cast<int>(std::floor(m_session.firstTime())),
                       static_cast<int>(std::ceil(m_session.lastTime())) + 1);
    m_slider->setValue(m_session.cursor() == kNever ? m_slider->maximum() : qRound(m_session.cursor()));
}

} // namespace opday
