#include "ui/screens/live/RoomBoard.h"

#include "engine/analysis/live/Advice.h"
#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/WallClock.h"
#include "engine/io/Wording.h"
#include "ui/screens/live/LiveDialogs.h"
#include "ui/screens/live/LiveLog.h"
#include "ui/screens/live/StartGuard.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QPushButton>

#include <algorithm>

namespace opday
{
namespace
{

/// One line, so that no button moves under the pointer. A long procedure loses its middle, and the time stays.
class LineLabel : public QLabel
{
public:
    LineLabel()
    {
        setTextFormat(Qt::PlainText);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideMiddle, width()));
    }
};

/// Empty if it is free.
QString describeIdle(const Study& study, const Theatre& theatre, int room)
{
    const LiveDay& live = *study.live;
    std::optional<double> lastEnd;
    for (const LiveCase& started : live.cases) {
        if (started.room == room)
            lastEnd = std::max(lastEnd, started.end);
    }
    if (lastEnd && *lastEnd + study.turnoverOf(room) > live.now) {
        return (study.turnoverSdOf(room) > 0 ? Tr::tr("Turnover until about %1") : Tr::tr("Turnover until %1"))
            .arg(wallClockText(live.clock, *lastEnd + study.turnoverOf(room)));
    }
    const double staffed = firstWithin(theatre.staffedHours(room), live.now);
    if (staffed <= live.now)
        return {};
    if (staffed < live.now + kMidnight || (staffed != kNever && !theatre.hasTimetable())) {
        const bool hasOpenedEarly = lastEnd && live.now < theatre.rooms()[room].opens;
        return hasOpenedEarly ? QString() : Tr::tr("Opens at %1").arg(wallClockText(live.clock, staffed));
    }
    return minutesWithin(theatre.staffedHours(room), 0, live.now) > 0 ? Tr::tr("Past closing")
                                                                      : Tr::tr("No staff today");
}

/// Empty unless the room's next case could start but for its surgeon.
QString describeSurgeonWait(const Outlook* outlook, int room, const std::string& nextId)
{
    if (!outlook)
        return {};
    for (const SurgeonWait& wait : outlook->forecast.surgeonWaits) {
        if (wait.room == room && outlook->setup->idOf(wait.caseNumber) == nextId)
            return Tr::tr("Waits for the surgeon, who is in %1").arg(roomName(outlook->setup->study, wait.surgeonIn));
    }
    return {};
}

/// Empty if the room is not held. The advice may be a moment older than the entries.
QString describeHold(const Study& study, const QString& state, const Outlook* outlook, int room)
{
    const EmergencyAdvice* holder = outlook ? holderOf(*outlook, room) : nullptr;
    if (!holder)
        return {};
    const std::string& id = outlook->setup->idOf(holder->caseNumber);
    const LiveDay& live = *study.live;
    if (std::ranges::count(live.emergencies, id, &LiveEmergency::id) == 0 || findStarted(live, id) ||
        isCancelled(live, id))
        return {};
    return Tr::tr("Held for %1").arg(state.isEmpty() ? caseCaption(study, id) : text(id) + " · " + state);
}

QString describeFinish(const Outlook* outlook, int room)
{
    if (!outlook || room >= std::ssize(outlook->finishes) || !outlook->finishes[room])
        return {};
    const ClockChange& clock = outlook->setup->study.live->clock;
    const auto [from, to] = *outlook->finishes[room];
    return Tr::tr("%1 to %2").arg(wallClockText(clock, from), wallClockText(clock, to));
}

QString describeRunning(const Study& study, const LiveCase& running)
{
    const QString caption = caseCaption(study, running.id);
    if (running.expectedEnd && *running.expectedEnd < study.live->now)
        return Tr::tr("%1, was to end at %2").arg(caption, wallClockText(study.live->clock, *running.expectedEnd));
    if (running.expectedEnd)
        return Tr::tr("%1, until about %2").arg(caption, wallClockText(study.live->clock, *running.expectedEnd));
    return Tr::tr("%1, since %2").arg(caption, wallClockText(study.live->clock, running.start));
}

} // namespace

RoomBoard::RoomBoard(StartGuard& guard, QWidget* parent)
    : QWidget(parent), m_guard(guard), m_log(guard.log()), m_grid(new QGridLayout)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 4, 0);
    layout->addLayout(m_grid);
    layout->addStretch();
    m_grid->setHorizontalSpacing(10);
    m_grid->setVerticalSpacing(3);
    for (int column = 0; const QString& name :
                         {Tr::tr("Room"), Tr::tr("In the room"), Tr::tr("Next case"), Tr::tr("Finish, 80 % range")}) {
        QLabel* label = makeLabel(name, TextRole::Muted);
        label->setWordWrap(false);
        m_grid->addWidget(label, 0, column++);
    }
    m_grid->setColumnStretch(1, 1);
    m_grid->setColumnStretch(2, 1);
}

void RoomBoard::addLine()
{
    const int room = static_cast<int>(m_lines.size());
    Line line{
        makeLabel({}, TextRole::Heading),       new LineLabel, new LineLabel, makeLabel(), makeSingleClickButton(),
        makeMenuButton(Tr::tr("More"), nullptr)};
    line.finish->setWordWrap(false);

    line.current->setObjectName(QString("inRoom%1").arg(room));
    line.more->setObjectName(QString("more%1").arg(room));
    line.act->setObjectName(QString("room%1").arg(room));
    line.more->setMenu(new QMenu(line.more));
    connect(line.more->menu(), &QMenu::aboutToShow, this, [this, room] { fillMenu(m_lines[room].more->menu(), room); });
    connect(line.act, &QPushButton::clicked, this, [this, room] {
        const Line clicked = m_lines[room];
        if (clicked.runningId.empty())
            m_guard.start(this, clicked.nextId, room, m_log.now());
        else
            m_log.end(clicked.runningId, m_log.now());
    });
    for (int column = 0; QWidget * widget : std::initializer_list<QWidget*>{line.name, line.current, line.next,
                                                                            line.finish, line.act, line.more}) {
        widget->setProperty("compact", true);
        m_grid->addWidget(widget, room + 1, column++);
    }
    m_lines.push_back(line);
}

void RoomBoard::fillMenu(QMenu* menu, int room)
{
    const Line line = m_lines[room];
    menu->clear();
    if (line.runningId.empty()) {
        menu->addAction(Tr::tr("A Case Has Started Here…"), this,
                        [this, line, room] { askToStart(m_guard, this, line.nextId, room); });
    } else {
        menu->addAction(Tr::tr("It Ended Earlier…"), this, [this, line] { askToEnd(m_log, this, line.runningId); });
        menu->addAction(Tr::tr("It Needs More Time…"), this,
                        [this, line] { askForEstimate(m_log, this, line.runningId); });
    }
    if (!line.nextId.empty())
        menu->addAction(plainCaption(Tr::tr("Cancel %1").arg(text(line.nextId))), this,
                        [this, line] { m_log.cancel(line.nextId); });
}

void RoomBoard::refresh()
{
    const Study study = m_log.current();
    const LiveDay& live = *study.live;
    while (m_lines.size() < study.rooms.size())
        addLine();
    const Theatre theatre = liveSetup(study)->theatre;
    const std::vector<std::vector<int>> lists = study.roomLists();
    for (int room = 0; room < std::ssize(m_lines); ++room) {
        Line& line = m_lines[room];
        const bool exists = room < std::ssize(study.rooms);
        for (int column = 0; column < m_grid->columnCount(); ++column)
            m_grid->itemAtPosition(room + 1, column)->widget()->setVisible(exists);
        if (!exists)
            continue;

        const auto running = std::ranges::find_if(
            live.cases, [room](const LiveCase& started) { return started.room == room && !started.end; });
        const auto next = std::ranges::find_if(lists[room], [&](int index) {
            const Elective& elective = study.electives[index];
            return !findStarted(live, elective.id) && !isCancelled(live, elective.id) && !isOffToday(study, elective);
        });
        const bool isRunning = running != live.cases.end();
        const bool hasNext = next != lists[room].end();
        line.runningId = isRunning ? running->id : std::string();
        line.nextId = hasNext ? study.electives[*next].id : std::string();

        const QString name = text(study.rooms[room].id);
        line.name->setText(name);
        if (isRunning) {
            line.current->setText(describeRunning(study, *running));
            setTextRole(line.current,
                        running->expectedEnd.value_or(kNever) < live.now ? TextRole::Warning : TextRole::Body);
        } else {
            const QString idle = describeIdle(study, theatre, room);
            const QString hold = describeHold(study, idle, m_guard.outlook(), room);
            const QString state = !hold.isEmpty()   ? hold
                                  : !idle.isEmpty() ? idle
                                                    : describeSurgeonWait(m_guard.outlook(), room, line.nextId);
            line.current->setText(state.isEmpty() ? Tr::tr("Free") : state);
            setTextRole(line.current, hold.isEmpty() ? TextRole::Muted : TextRole::Held);
        }
        line.finish->setText(describeFinish(m_guard.outlook(), room));
        line.next->setText(
            hasNext
                ? Tr::tr("%1, planned %2").arg(caseCaption(study, line.nextId), clockText(study.electives[*next].start))
                : QString());
        for (QLabel* label : {line.current, line.next})
            label->setToolTip(plainToolTip(label->text()));
        const QString action = isRunning ? Tr::tr("End %1").arg(text(line.runningId))
                               : hasNext ? Tr::tr("Start %1").arg(text(line.nextId))
                                         : Tr::tr("Done");
        line.act->setText(plainCaption(fontMetrics().elidedText(action, Qt::ElideRight, 9 * fontMetrics().height())));
        line.act->setAccessibleName(QString("%1: %2").arg(name, action));
        line.act->setEnabled(m_log.hasBegun() && (isRunning || hasNext));
        line.more->setAccessibleName(Tr::tr("More for %1").arg(name));
        line.more->setEnabled(m_log.hasBegun());
    }
}

} // namespace opday
