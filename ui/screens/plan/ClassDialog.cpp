#include "ui/screens/plan/ClassDialog.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/UrgencyPresets.h"
#include "engine/model/PlanEdits.h"
#include "engine/model/TimeSpans.h"
#include "ui/editors/CostEditor.h"
#include "ui/editors/DraftDialog.h"
#include "ui/screens/plan/ArrivalCurve.h"
#include "ui/style/ClockSpinBox.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>

#include <algorithm>

namespace opday
{
namespace
{

/// A rule that is off shows, greyed, what holds in its place.
class ClassForm
{
public:
    ClassForm(DraftDialog& dialog, int urgency) : m_draft(dialog.draft()), m_form(dialog.form()), m_class(new QComboBox)
    {
        m_class->setObjectName("class");
        m_class->setMinimumContentsLength(20);
        m_class->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        for (const UrgencyClass& entry : m_draft.study().emergencies.classes)
            m_class->addItem(text(entry.name));
        m_class->setCurrentIndex(urgency);
        m_form->addRow(Tr::tr("Urgency class"), m_class);
        addDuration();
        addWeight();
        addRooms();
        addHours();
        addArrivals();
        QObject::connect(m_class, &QComboBox::currentIndexChanged, &m_draft, &Document::changed);
        emit m_draft.changed();
    }

private:
    [[nodiscard]] int urgency() const { return m_class->currentIndex(); }
    [[nodiscard]] const UrgencyClass& own() const { return m_draft.study().emergencies.classes[urgency()]; }
    [[nodiscard]] UrgencyClass& ownIn(Study& study) const { return study.emergencies.classes[urgency()]; }

    void edit(const std::function<void(Study&)>& change)
    {
        const std::optional<Diagnostic> refusal = m_draft.attempt([&] { m_draft.edit({}, change); });
        if (refusal) {
            // The ticks go back.
            emit m_draft.changed();
            emit m_draft.editRefused(*refusal);
        }
    }

    /// Returns the row, for the rule's fields.
    QHBoxLayout* addRule(const QString& name, const char* objectName, const std::function<bool()>& isOn,
                         const std::function<void(Study&, bool)>& turn, const std::function<bool()>& mayTurnOn = {})
    {
        auto* tick = new QCheckBox(name);
        tick->setObjectName(objectName);
        tick->setMinimumHeight(m_class->sizeHint().height());
        auto* fields = new QWidget;
        auto* row = new QHBoxLayout(fields);
        row->setContentsMargins(0, 0, 0, 0);
        m_form->addRow(tick, fields);
        QObject::connect(tick, &QCheckBox::clicked, tick, [this, tick, turn, mayTurnOn](bool on) {
            if (on && mayTurnOn && !mayTurnOn())
                tick->setChecked(false);
            else
                edit([&](Study& study) { turn(study, on); });
        });
        QObject::connect(&m_draft, &Document::changed, tick, [tick, fields, isOn] {
            tick->setChecked(isOn());
            fields->setEnabled(isOn());
        });
        return row;
    }

    void addNumber(QHBoxLayout* row, const QString& name, const char* objectName, const NumberField& field)
    {
        QDoubleSpinBox* box = makeNumberBox(m_draft, field);
        box->setObjectName(objectName);
        addField(row, name, box);
    }

    void addDuration()
    {
        QHBoxLayout* row = addRule(
            Tr::tr("Its own duration"), "ownDuration", [this] { return own().mean || own().sd; },
            [this](Study& study, bool on) {
                ownIn(study).mean = on ? std::optional(study.emergencies.mean) : std::nullopt;
                ownIn(study).sd.reset();
            });
        addNumber(row, Tr::tr("On average"), "mean",
                  minutesField(
                      {}, 1, [this](const Study& study) { return study.emergencies.meanOf(urgency()); },
                      [this](Study& study, double mean) { ownIn(study).mean = mean; }));
        addNumber(row, Tr::tr("SD"), "sd",
                  minutesField(
                      {}, 0, [this](const Study& study) { return study.emergencies.sdOf(urgency()); },
                      [this](Study& study, double sd) { ownIn(study).sd = sd; }));
        row->addStretch();
    }

    void addWeight()
    {
        QHBoxLayout* row = addRule(
            Tr::tr("Its own cost"), "ownWeight", [this] { return own().weight.has_value(); },
            [this](Study& study, bool on) {
                ownIn(study).weight = on ? std::optional(study.costs.emergency) : std::nullopt;
            });
        addNumber(row, Tr::tr("Each late minute"), "weight",
                  {.most = limits::largestWeight,
                   .decimals = 2,
                   .step = 0.05,
                   .get = [this](const Study& study) { return own().weight.value_or(study.costs.emergency); },
                   .set = [this](Study& study, double weight) { ownIn(study).weight = weight; }});
        row->addStretch();
    }

    void addRooms()
    {
        // It starts from the room that it cannot do without.
        const auto turn = [this](Study& study, bool on) {
            const auto night = std::ranges::max_element(
                study.rooms, {}, [](const Room& room) { return std::pair(room.takesEmergencies, !room.closes); });
            ownIn(study).rooms.assign(on ? 1 : 0, static_cast<int>(night - study.rooms.begin()));
        };
        auto* list = new QListWidget;
        addRule(
            Tr::tr("Only certain rooms"), "ownRooms", [this] { return !own().rooms.empty(); }, turn)
            ->addWidget(list);
        list->setObjectName("classRooms");
        list->setAccessibleName(Tr::tr("Rooms"));
        list->setFlow(QListView::LeftToRight);
        list->setWrapping(true);
        list->setResizeMode(QListView::Adjust);
        list->setSelectionMode(QAbstractItemView::NoSelection);
        list->setSpacing(3);
        const std::vector<Room>& rooms = m_draft.study().rooms;
        for (const Room& room : rooms) {
            auto* item =
                new QListWidgetItem(room.closes ? text(room.id) : Tr::tr("%1 (night duty)").arg(text(room.id)), list);
            item->setCheckState(Qt::Unchecked);
            item->setHidden(!room.takesEmergencies);
        }
        const int lines = std::min(1 + list->count() / 5, 4);
        list->setFixedHeight(lines * (list->fontMetrics().height() + 8) + 8);

        QObject::connect(&m_draft, &Document::changed, list, [this, list] {
            const QSignalBlocker quiet(list);
            for (int room = 0; room < list->count(); ++room) {
                const bool suits = own().rooms.empty() || std::ranges::count(own().rooms, room) > 0;
                list->item(room)->setCheckState(suits ? Qt::Checked : Qt::Unchecked);
            }
        });
        QObject::connect(list, &QListWidget::itemChanged, list, [this, list](const QListWidgetItem* item) {
            std::vector<int> chosen = own().rooms;
            if (item->checkState() == Qt::Checked)
                chosen.push_back(list->row(item));
            else
                std::erase(chosen, list->row(item));
            std::ranges::sort(chosen);
            if (chosen.empty()) {
                emit m_draft.changed();
                emit m_draft.editRefused({.cause = m_draft.study().carryOver
                                                       ? Tr::tr("It needs at least one room.")
                                                       : Tr::tr("It needs at least one room, and one on night duty.")});
                return;
            }
            edit([&](Study& study) { ownIn(study).rooms = chosen; });
        });
    }

    [[nodiscard]] bool mayCarryOver() const
    {
        if (m_draft.study().carryOver)
            return true;
        QMessageBox question(QMessageBox::NoIcon, "OpDay",
                             Tr::tr("Outside its hours, an emergency waits until the next day. For that, days must run "
                                    "into each other: each begins with the patients that the day before left."),
                             QMessageBox::Cancel, m_class->window());
        QPushButton* yes = question.addButton(Tr::tr("&Let Days Run into Each Other"), QMessageBox::AcceptRole);
        yes->setObjectName("carryOver");
        question.setDefaultButton(yes);
        question.exec();
        return question.clickedButton() == yes;
    }

    void addHours()
    {
        const auto turn = [this](Study& study, bool on) {
            if (on)
                setCarryOver(study, true);
            ownIn(study).hours = on ? std::optional(ClockHours{8 * 60, 22 * 60}) : std::nullopt;
        };
        QHBoxLayout* row = addRule(
            Tr::tr("Only certain hours"), "ownHours", [this] { return own().hours.has_value(); }, turn,
            [this] { return mayCarryOver(); });
        const auto addClock = [&](const QString& name, const char* objectName, double ClockHours::*part) {
            auto* box = new ClockSpinBox;
            box->setObjectName(objectName);
            box->setMaximum(static_cast<int>(kMidnight));
            addField(row, name, box);
            QObject::connect(&m_draft, &Document::changed, box, [this, box, part] {
                const QSignalBlocker quiet(box);
                box->setValue(qRound(own().hours.value_or(ClockHours()).*part));
            });
            QObject::connect(box, &QSpinBox::valueChanged, box, [this, part](int time) {
                edit([&](Study& study) {
                    if (std::optional<ClockHours>& hours = ownIn(study).hours)
                        (*hours).*part = time;
                });
            });
        };
        addClock(Tr::tr("Starts from"), "hoursFrom", &ClockHours::from);
        addClock(Tr::tr("until"), "hoursTo", &ClockHours::to);
        row->addStretch();
    }

    void addArrivals()
    {
        QHBoxLayout* row = addRule(
            Tr::tr("Its own arrival times"), "ownArrivals", [this] { return own().arrivals.has_value(); },
            [this](Study& study, bool on) {
                ownIn(study).arrivals = on ? std::optional(arrivalsOf(study.emergencies, urgency())) : std::nullopt;
            });
        const auto setCount = [this](Study& study, double count) {
            EmergencyDemand alone{.arrivals = *own().arrivals};
            alone.setPerDay(count);
            ownIn(study).arrivals = alone.arrivals;
        };
        addNumber(row, Tr::tr("Number a day"), "perDay",
                  {.most = limits::emergenciesPerDay,
                   .decimals = 2,
                   .step = 0.1,
                   .get = [this](const Study& study) { return study.emergencies.perDayOf(urgency()); },
                   .set = setCount});
        row->addStretch();
        auto* curve = new ArrivalCurve(m_draft);
        curve->setMinimumSize(30 * curve->fontMetrics().height(), 150);
        m_form->addRow(QString(), curve);
        QObject::connect(&m_draft, &Document::changed, curve, [this, curve] { curve->showClass(urgency()); });
    }

    Document& m_draft;
    QFormLayout* m_form;
    QComboBox* m_class;
};

} // namespace

void showClassDialog(Document& document, int urgency, QWidget* parent)
{
    DraftDialog dialog(document, Tr::tr("Details of a class"), parent);
    ClassForm form(dialog, urgency);
    dialog.run(Tr::tr("Change urgency classes"), [](Study& study, const Study& draft) {
        setCarryOver(study, draft.carryOver);
        study.emergencies = draft.emergencies;
    });
}

} // namespace opday
