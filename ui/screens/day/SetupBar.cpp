#include "ui/screens/day/SetupBar.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/document/Workspace.h"
#include "ui/editors/CostEditor.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QWidgetAction>

namespace opday
{

SetupBar::SetupBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_day(new QSpinBox), m_seed(new QDoubleSpinBox),
      m_recorded(new QPushButton(Tr::tr("What-if day"))), m_costs(makeCostsBox(workspace.document())),
      m_load(makeLoadBox(workspace.document()))
{
    m_day->setObjectName("day");
    m_day->setRange(1, limits::days);
    // A seed can be larger than an int.
    m_seed->setObjectName("seed");
    m_seed->setDecimals(0);
    m_seed->setRange(0, limits::largestSeed);
    m_seed->setKeyboardTracking(false);
    m_day->setKeyboardTracking(false);
    QPushButton* another = makePrimaryButton(Tr::tr("Another day"));
    another->setObjectName("anotherDay");
    another->setToolTip(plainToolTip(Tr::tr("The same plan, with other durations and other emergencies (N)")));
    m_recorded->setObjectName("recorded");
    m_recorded->setCheckable(true);
    m_recorded->setToolTip(plainToolTip(Tr::tr("Shows the day that is saved with the study: a recorded day, or your "
                                               "what-if changes. What it leaves open is drawn.")));
    m_costs->setObjectName("costs");
    m_costs->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    // The paper's name for a cost structure goes into its tooltip.
    for (int index = 0; index < std::ssize(paperCosts()); ++index) {
        const QString name = m_costs->itemText(index);
        m_costs->setItemText(index, name.section(" (", 0, 0));
        m_costs->setItemData(index, plainToolTip(name + '\n' + weightsSentence(paperCosts().at(index))),
                             Qt::ToolTipRole);
    }

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(m_recorded);
    row->addWidget(another);
    row->addWidget(buildSettings());

    connect(another, &QPushButton::clicked, this, &SetupBar::drawAnotherDay);
    connect(m_day, &QSpinBox::valueChanged, this, &SetupBar::pickDay);
    connect(m_seed, &QDoubleSpinBox::valueChanged, this, &SetupBar::pickDay);

    connect(m_recorded, &QPushButton::clicked, this, [this](bool recorded) {
        const DayChoice& choice = m_workspace.dayChoice();
        m_workspace.setDayChoice(
            {choice.policies, m_workspace.study().recorded->drawnFrom.value_or(choice.id), recorded});
    });
    connect(&workspace, &Workspace::dayChoiceChanged, this, &SetupBar::refresh);
    connect(&workspace.document(), &Document::changed, this, &SetupBar::refresh);
    refresh();
}

QWidget* SetupBar::buildSettings()
{
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins(12, 10, 12, 10);
    const auto addRow = [form](const QString& name, QWidget* field, const QString& help) {
        field->setAccessibleName(name);
        if (!help.isEmpty())
            field->setToolTip(plainToolTip(help));
        form->addRow(name, field);
    };
    addRow(Tr::tr("Emergencies a day"), m_load, m_load->accessibleDescription());
    addRow(Tr::tr("Costs"), m_costs, {});
    addRow(Tr::tr("Day"), m_day,
           Tr::tr("The same day of the same series always has the same emergencies and durations."));
    addRow(Tr::tr("Series of days"), m_seed,
           Tr::tr("The seed of the random numbers. Each gives another series of days."));

    auto* menu = new QMenu(this);
    auto* action = new QWidgetAction(menu);
    action->setDefaultWidget(fields);
    menu->addAction(action);
    connect(menu, &QMenu::aboutToHide, this, [fields] { takeTypedValues(*fields); });
    m_settings = makeMenuButton({}, menu);
    m_settings->setObjectName("daySettings");
    m_settings->setToolTip(
        plainToolTip(Tr::tr("Pick a day by its number, or change the costs or the emergencies a day")));
    return m_settings;
}

void SetupBar::drawAnotherDay()
{
    m_day->setValue(m_day->value() % limits::days + 1);
}

void SetupBar::pickDay()
{
    m_workspace.setDayChoice(
        {m_workspace.dayChoice().policies, {static_cast<std::uint64_t>(m_seed->value()), m_day->value()}});
}

void SetupBar::refresh()
{
    const Study& study = m_workspace.study();
    const DayChoice& choice = m_workspace.dayChoice();
    const QSignalBlocker quietDay(m_day);
    const QSignalBlocker quietSeed(m_seed);
    m_day->setValue(choice.id.number);
    m_seed->setValue(static_cast<double>(choice.id.seed));
    m_settings->setText(Tr::tr("Day %1").arg(choice.id.number));
    // Another day must stay under the pointer when the number gains a digit.
    m_settings->setMinimumWidth(fontMetrics().horizontalAdvance(Tr::tr("Day %1").arg("000")) +
                                3 * fontMetrics().height());
    m_recorded->setVisible(study.recorded.has_value());
    m_recorded->setChecked(choice.recorded);
    m_recorded->setText(study.recorded && study.recorded->drawnFrom ? Tr::tr("What-if day") : Tr::tr("Recorded day"));
}

} // namespace opday
