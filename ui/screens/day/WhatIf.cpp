#include "ui/screens/day/WhatIf.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/model/Calendar.h"
#include "ui/document/Workspace.h"
#include "ui/gantt/GanttView.h"
#include "ui/screens/day/DaySession.h"
#include "ui/style/ClockSpinBox.h"
#include "ui/style/Controls.h"
#include "ui/style/UrgencyBox.h"

#include <QDialog>
#include <QFormLayout>
#include <QMenu>

#include <algorithm>
#include <utility>

namespace opday
{
namespace
{

constexpr double kStepMinutes = 15;

RecordedEmergency recordedForm(const DaySetup& setup, int caseNumber)
{
    const Emergency& emergency = setup.day.emergency(caseNumber);
    RecordedEmergency recorded{
        setup.idOf(caseNumber), emergency.arrives, emergency.due - emergency.arrives,
        std::clamp(setup.day.durations[caseNumber], limits::shortestDuration, limits::longestDuration)};
    if (emergency.urgency >= 0) {
        const UrgencyClass& urgency = setup.study.emergencies.classes[emergency.urgency];
        recorded.urgency = urgency.name;
        if (std::abs(urgency.target - recorded.target) < kTolerance)
            recorded.target = urgency.target;
    }
    return recorded;
}

/// The recorded emergencies, which the first change to any of them copies from the drawn day.
std::vector<RecordedEmergency>& pinEmergencies(RecordedDay& recorded, const DaySetup& setup)
{
    if (!recorded.emergencies) {
        recorded.emergencies.emplace();
        for (int number = setup.day.electiveCount(); number < setup.day.caseCount(); ++number) {
            if (!setup.day.inheritedAs(number))
                recorded.emergencies->push_back(recordedForm(setup, number));
        }
    }
    return *recorded.emergencies;
}

/// Puts `changed` in the place of the emergency with its id, or adds it.
void record(RecordedDay& recorded, const DaySetup& setup, RecordedEmergency changed)
{
    std::vector<RecordedEmergency>& all = pinEmergencies(recorded, setup);
    auto place = std::ranges::find(all, changed.id, &RecordedEmergency::id);
    if (place == all.end())
        place = all.emplace(place);
    recorded.durations.erase(changed.id);
    changed.unknown = place->unknown;
    *place = std::move(changed);
}

bool askAboutEmergency(QWidget* parent, const QString& title, const Study& study, RecordedEmergency& emergency)
{
    QDialog dialog(parent);
    QFormLayout* form = setUpFormDialog(dialog, title);
    const ClockSpinBox* arrives = addClockRow(form, Tr::tr("&Arrives at"), emergency.arrives);
    auto* urgency = new UrgencyBox(study.emergencies, emergency.urgency, emergency.target);
    form->addRow(Tr::tr("&Urgency"), urgency);
    QSpinBox* duration = addMinutesRow(form, Tr::tr("&Takes"), *emergency.duration);
    // A duration that is its class's mean follows the class.
    const auto meanOf = [&demand = study.emergencies](int index) {
        return std::max(1, qRound(demand.meanOf(index < std::ssize(demand.classes) ? index : -1)));
    };
    QObject::connect(urgency, &QComboBox::currentIndexChanged, duration,
                     [duration, meanOf, before = urgency->currentIndex()](int index) mutable {
                         if (duration->value() == meanOf(std::exchange(before, index)))
                             duration->setValue(meanOf(index));
                     });
    if (!runFormDialog(dialog))
        return false;
    emergency.arrives = valueOr(arrives, emergency.arrives);
    emergency.duration = valueOr(duration, *emergency.duration);
    urgency->apply(emergency.urgency, emergency.target);
    return true;
}

} // namespace

WhatIf::WhatIf(DaySession& session, QWidget* screen, QMenu* menu)
    : QObject(screen), m_session(session), m_screen(screen)
{
    m_add =
        addScreenAction(screen, menu, Tr::tr("&Add Emergency…"), {Qt::Key_Insert, Qt::CTRL | Qt::Key_Insert}, [this] {
            addEmergency(m_session.cursor() == kNever ? m_session.firstTime() + 120 : m_session.cursor());
        });
    m_add->setObjectName("addEmergency");
    m_caseActions = {addScreenAction(screen, menu, Tr::tr("&Change Case…"), {Qt::Key_F2},
                                     [this] { changeCase(m_session.selected()); }),
                     addScreenAction(screen, menu, Tr::tr("Run 15 Minutes &Longer"), {Qt::Key_L},
                                     [this] { lengthenSelected(kStepMinutes); }),
                     addScreenAction(screen, menu, Tr::tr("Run 15 Minutes &Shorter"), {Qt::Key_S},
                                     [this] { lengthenSelected(-kStepMinutes); })};
    m_remove = addScreenAction(screen, menu, Tr::tr("&Remove Emergency"), {QKeySequence::Delete},
                               [this] { removeSelected(); });
    m_keep = addScreenAction(screen, menu, Tr::tr("&Keep This Day with the Study"), {}, [this] {
        if (const auto setup = editable())
            edit(*setup, Tr::tr("Keep this day"), [](RecordedDay&) {});
    });
    m_keep->setObjectName("keepDay");
    m_discard = addScreenAction(screen, menu, Tr::tr("&Discard the What-If Day"), {}, [this] {
        m_session.workspace().document().edit(Tr::tr("Discard the what-if day"),
                                              [](Study& study) { study.recorded.reset(); });
    });
    connect(&session, &DaySession::viewChanged, this, &WhatIf::updateActions);
    updateActions();
}

void WhatIf::attach(GanttView* view, int side)
{
    // Edits go by A's numbers. A case that only B has inherited is -1.
    const auto inA = [this, side](int caseNumber) {
        return m_session.setup()->numberOf(m_session.run(side).setup->idOf(caseNumber));
    };
    connect(view, &GanttView::caseMoved, this, [this, inA](int caseNumber, int row, double time) {
        if (row < 0 && inA(caseNumber) >= 0)
            moveEmergency(inA(caseNumber), time);
    });
    connect(view, &GanttView::caseResized, this, [this, inA](int caseNumber, double minutes) {
        if (inA(caseNumber) >= 0)
            setDuration(inA(caseNumber), minutes);
    });
    connect(view, &GanttView::menuRequested, this, &WhatIf::showMenu);
    connect(view, &GanttView::activated, this, [this, inA](const GanttHit& hit) {
        if (hit.caseNumber >= 0 && inA(hit.caseNumber) >= 0)
            changeCase(inA(hit.caseNumber));
        else if (hit.part == GanttHit::Part::WaitingLane || hit.part == GanttHit::Part::Row)
            addEmergency(hit.time);
    });
}

std::shared_ptr<const DaySetup> WhatIf::editable(int caseNumber) const
{
    // Until the worker has answered a change, the charts still show the day before it.
    const std::shared_ptr<const DaySetup>& setup = m_session.run(0).setup;
    const Workspace& workspace = m_session.workspace();
    const bool isCurrent = setup && setup->id == workspace.dayChoice().id &&
                           setup->recorded == workspace.dayChoice().recorded && *setup->whole == workspace.study();
    if (isCurrent && setup->day.inheritedAs(caseNumber)) {
        emit m_session.workspace().notice(Tr::tr("This case came from an earlier day, and cannot be changed here."));
        return nullptr;
    }
    return isCurrent && m_session.decider() == DaySession::Decider::Policy ? setup : nullptr;
}

void WhatIf::edit(const DaySetup& setup, const QString& text, const std::function<void(RecordedDay&)>& change)
{
    const Study& whole = *setup.whole;
    if (setup.study.date != whole.date && (whole.live || whole.lesson)) {
        emit m_session.workspace().problem(
            Tr::tr("Not changed. This study has a live day or a lesson, so a what-if day must have the same date: %1.")
                .arg(opday::text(whole.date)));
        return;
    }
    const bool replaces = whole.recorded && !setup.recorded;
    const bool done = m_session.workspace().document().edit(text, [&](Study& study) {
        showDate(study, setup.study.date);
        if (!setup.recorded)
            study.recorded = RecordedDay();
        study.recorded->drawnFrom = setup.id;
        change(*study.recorded);
    });
    if (done && replaces)
        emit m_session.workspace().notice(
            Tr::tr("This day replaces the one that was saved with the study. Undo brings that one back."));
}

void WhatIf::addEmergency(double time)
{
    const auto setup = editable();
    if (!setup)
        return;
    RecordedEmergency emergency{.arrives = std::max(0.0, 5 * std::round(time / 5))};
    for (int number = 1; emergency.id.empty() || setup->numberOf(emergency.id) >= 0; ++number)
        emergency.id = "E" + std::to_string(number);
    if (const std::vector<UrgencyClass>& classes = setup->study.emergencies.classes; !classes.empty()) {
        emergency.urgency = classes[classes.size() / 2].name;
        emergency.target = classes[classes.size() / 2].target;
    }
    const EmergencyDemand& demand = setup->study.emergencies;
    emergency.duration =
        std::max(1.0, std::round(demand.meanOf(demand.findClass(emergency.urgency, emergency.target))));
    if (!askAboutEmergency(m_screen, Tr::tr("Add an emergency"), setup->study, emergency))
        return;
    edit(*setup, Tr::tr("Add emergency"), [&](RecordedDay& recorded) { record(recorded, *setup, emergency); });
    m_session.select(emergency.id);
}

void WhatIf::changeCase(int caseNumber)
{
    const auto setup = editable(caseNumber);
    if (!setup)
        return;
    const QString title = Tr::tr("What if %1 were different?").arg(text(setup->idOf(caseNumber)));
    if (setup->theatre.isElective(caseNumber)) {
        QDialog dialog(m_screen);
        const QSpinBox* duration =
            addMinutesRow(setUpFormDialog(dialog, title), Tr::tr("&Takes"), setup->day.durations[caseNumber]);
        if (runFormDialog(dialog) && duration->value() != qRound(setup->day.durations[caseNumber]))
            setDuration(caseNumber, duration->value());
    } else if (RecordedEmergency emergency = recordedForm(*setup, caseNumber);
               askAboutEmergency(m_screen, title, setup->study, emergency) &&
               emergency != recordedForm(*setup, caseNumber)) {
        edit(*setup, Tr::tr("Change emergency"), [&](RecordedDay& recorded) { record(recorded, *setup, emergency); });
    }
}

void WhatIf::moveEmergency(int caseNumber, double time)
{
    const auto setup = editable(caseNumber);
    if (!setup)
        return;
    RecordedEmergency emergency = recordedForm(*setup, caseNumber);
    emergency.arrives = time;
    edit(*setup, Tr::tr("Move emergency"), [&](RecordedDay& recorded) { record(recorded, *setup, emergency); });
    m_session.select(emergency.id);
}

void WhatIf::setDuration(int caseNumber, double minutes)
{
    const auto setup = editable(caseNumber);
    if (!setup)
        return;
    edit(*setup, Tr::tr("Change duration"), [&](RecordedDay& recorded) {
        if (setup->theatre.isElective(caseNumber)) {
            recorded.durations[setup->idOf(caseNumber)] = minutes;
            return;
        }
        RecordedEmergency emergency = recordedForm(*setup, caseNumber);
        emergency.duration = minutes;
        record(recorded, *setup, emergency);
    });
    m_session.select(setup->idOf(caseNumber));
}

void WhatIf::lengthenSelected(double minutes)
{
    const int selected = m_session.selected();
    setDuration(selected, std::max(1.0, std::round(m_session.setup()->day.durations[selected] + minutes)));
}

void WhatIf::removeSelected()
{
    const auto setup = editable(m_session.selected());
    if (!setup)
        return;
    const std::string id = setup->idOf(m_session.selected());
    edit(*setup, Tr::tr("Remove emergency"), [&](RecordedDay& recorded) {
        recorded.durations.erase(id);
        std::erase_if(pinEmergencies(recorded, *setup),
                      [&](const RecordedEmergency& emergency) { return emergency.id == id; });
    });
}

void WhatIf::showMenu(const GanttHit& hit, QPoint position)
{
    if (!editable())
        return;
    QMenu menu(m_screen);
    if (hit.caseNumber >= 0) {
        menu.addActions(m_caseActions);
        menu.addAction(m_remove);
        menu.addSeparator();
    }
    if (hit.part == GanttHit::Part::Nothing)
        menu.addAction(m_add);
    else
        menu.addAction(m_add->text(), this, [this, hit] { addEmergency(hit.time); });
    menu.addAction(m_discard);
    menu.exec(position);
}

void WhatIf::updateActions()
{
    const bool canEdit = m_session.setup() && m_session.decider() == DaySession::Decider::Policy;
    m_add->setEnabled(canEdit);
    for (QAction* action : m_caseActions)
        action->setEnabled(canEdit && m_session.selected() >= 0);
    m_remove->setEnabled(canEdit && m_session.selected() >= m_session.setup()->theatre.electiveCount());
    m_keep->setEnabled(canEdit && !m_session.setup()->recorded);
    m_discard->setEnabled(canEdit && m_session.setup()->whole->recorded);
}

} // namespace opday
