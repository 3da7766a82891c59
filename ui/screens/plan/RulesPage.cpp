#include "ui/screens/plan/RulesPage.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/HoursText.h"
#include "engine/io/study/Notes.h"
#include "engine/io/study/UrgencyPresets.h"
#include "engine/model/PlanEdits.h"
#include "ui/document/Workspace.h"
#include "ui/editors/CostEditor.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QScrollArea>

namespace opday
{
namespace
{

/// Makes a tick or a radio button show something about the study, and change it.
void bindTick(QAbstractButton* button, const char* objectName, Document& document, const QString& change,
              const std::function<bool(const Study&)>& isOn, const std::function<void(Study&, bool)>& turn)
{
    button->setObjectName(objectName);
    button->setAutoExclusive(false);
    const auto follow = [&document, button, isOn] { button->setChecked(isOn(document.study())); };
    follow();
    QObject::connect(&document, &Document::changed, button, follow);
    QObject::connect(button, &QAbstractButton::clicked, &document, [&document, change, turn, follow](bool on) {
        document.edit(change, [&](Study& study) { turn(study, on); });
        follow();
    });
}

QVBoxLayout* makeRuleColumn(QWidget* head, const QString& explanation)
{
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addWidget(head);
    column->addWidget(makeLabel(explanation, TextRole::Muted));
    return column;
}

/// A rule's tick, its explanation, and a form that shows while it is on.
template <typename Rule>
QFormLayout* addOptionalRule(QHBoxLayout* page, Document& document, std::optional<Rule> Study::*rule,
                             const char* objectName, const QString& name, const QString& explanation)
{
    auto* tick = new QCheckBox(name);
    bindTick(
        tick, objectName, document, Tr::tr("Change “%1”").arg(name),
        [rule](const Study& study) { return (study.*rule).has_value(); },
        [rule](Study& study, bool on) { study.*rule = on ? std::optional(Rule()) : std::nullopt; });
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins(0, 0, 0, 0);
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    QVBoxLayout* column = makeRuleColumn(tick, explanation);
    column->addWidget(fields);
    column->addStretch();
    page->addLayout(column, 1);
    fields->setVisible(tick->isChecked());
    QObject::connect(tick, &QCheckBox::toggled, fields, &QWidget::setVisible);
    return form;
}

template <typename Rule>
void addRuleNumber(QFormLayout* form, Document& document, std::optional<Rule> Study::*rule, double Rule::*part,
                   const char* objectName, const QString& name, NumberField field, const QString& help)
{
    field.change = Tr::tr("Change “%1”").arg(name);
    field.get = [rule, part](const Study& study) { return (study.*rule).value_or(Rule()).*part; };
    field.set = [rule, part](Study& study, double value) {
        if (std::optional<Rule>& held = study.*rule)
            (*held).*part = value;
    };
    QDoubleSpinBox* box = makeNumberBox(document, field);
    box->setObjectName(objectName);
    fitToFont(box, [box] { box->setMinimumWidth(8 * box->fontMetrics().height()); });
    box->setToolTip(plainToolTip(help));
    form->addRow(name, box);
}

NumberField ruleCostField()
{
    return {.most = limits::largestWeight, .decimals = 1, .step = 5};
}

QString ruleCostHelp()
{
    return Tr::tr("In the units of the costs of lateness and overtime, not in money.");
}

void addCancelling(QHBoxLayout* page, Document& document)
{
    QFormLayout* form =
        addOptionalRule(page, document, &Study::cancellations, "cancels", Tr::tr("Cancel cases that would overrun"),
                        Tr::tr("When an elective's turn comes, it is cancelled if it would end too long after its room "
                               "closes."));
    addRuleNumber(form, document, &Study::cancellations, &Cancellations::overrun, "overrun", Tr::tr("Allowed overrun"),
                  minutesField({}, 0, {}, {}), Tr::tr("How long after closing a case may be expected to end."));
    addRuleNumber(form, document, &Study::cancellations, &Cancellations::cost, "cancellationCost",
                  Tr::tr("Cost of cancelling"), ruleCostField(), ruleCostHelp());
}

void addMoving(QHBoxLayout* page, Document& document)
{
    QFormLayout* form =
        addOptionalRule(page, document, &Study::moves, "moves", Tr::tr("Move cases between rooms"),
                        Tr::tr("A free room takes a waiting elective, if that saves more than the move costs."));
    const auto addWho = [&](Moves::By by, const char* objectName, const QString& name, const QString& help) {
        auto* choice = new QRadioButton(name);
        choice->setToolTip(plainToolTip(help));
        bindTick(
            choice, objectName, document, Tr::tr("Change who operates"),
            [by](const Study& study) { return study.moves && study.moves->by == by; },
            [by](Study& study, bool) {
                if (study.moves)
                    study.moves->by = by;
            });
        form->addRow(choice);
    };
    addWho(
        Moves::By::OwnSurgeon, "byOwnSurgeon", Tr::tr("Its own surgeon operates"),
        Tr::tr("The surgeon goes with the case, and so must be free. Where none is named, each room's list has one."));
    addWho(Moves::By::Specialty, "bySpecialty", Tr::tr("Another team operates"),
           Tr::tr("Only in a room whose list has a case of the same specialty."));
    form->addRow(makeLabel(Tr::tr("Choose what really happens. In one theatre of 8 rooms, moving saved %1 with the "
                                  "own surgeon and %2 with another team.")
                               .arg(percentText(0.05), percentText(0.32)),
                           TextRole::Muted));
    addRuleNumber(form, document, &Study::moves, &Moves::cost, "moveCost", Tr::tr("Cost of a move"), ruleCostField(),
                  ruleCostHelp());
}

QPushButton* makeEmptyDaysButton(Workspace& workspace)
{
    auto* button = new QPushButton;
    button->setObjectName("addEmptyDays");
    button->setToolTip(
        plainToolTip(Tr::tr("Weekends and holidays have emergencies too, but only the study's dates are played.")));
    QObject::connect(button, &QPushButton::clicked, button, [&workspace] {
        QStringList sentences;
        const auto add = [&](Study& study) {
            sentences = addEmptyDays(study);
            dropNotes(study, Topic::Import);
            for (qsizetype index = 0; index < sentences.size(); ++index)
                study.notes.push_back(
                    noteOn(index == 0 ? Topic::Import : Topic::Hours, sentences[index]).text().toStdString());
        };
        if (workspace.document().edit(Tr::tr("Add dates without a list"), add))
            emit workspace.notice(sentences.join(' '));
    });
    return button;
}

void addDaysAndSurgeons(QHBoxLayout* page, Workspace& workspace, const std::function<void()>& nameSurgeons)
{
    Document& document = workspace.document();
    auto* tick = new QCheckBox(Tr::tr("Days run into each other"));
    bindTick(tick, "carryOver", document, Tr::tr("Change “%1”").arg(tick->text()), &Study::carryOver, setCarryOver);
    QVBoxLayout* column =
        makeRuleColumn(tick, Tr::tr("Each day begins with the patients that the day before left. An emergency can then "
                                    "wait until morning, and no room need be on night duty."));
    QPushButton* emptyDays = makeEmptyDaysButton(workspace);
    column->addWidget(emptyDays, 0, Qt::AlignLeft);
    column->addSpacing(10);
    auto* surgeons = new QPushButton(Tr::tr("Name the surgeons"));
    surgeons->setObjectName("nameSurgeons");
    QObject::connect(surgeons, &QPushButton::clicked, surgeons, nameSurgeons);
    column->addWidget(surgeons, 0, Qt::AlignLeft);
    column->addWidget(makeLabel(Tr::tr("A case then waits while its surgeon is in another room."), TextRole::Muted));
    column->addStretch();
    page->addLayout(column, 1);

    const auto follow = [&document, emptyDays] {
        const int missing = static_cast<int>(datesWithoutList(document.study()).size());
        emptyDays->setText(Tr::tr("Add %n date(s) without a list", nullptr, missing));
        emptyDays->setVisible(missing > 0);
    };
    follow();
    QObject::connect(&document, &Document::changed, emptyDays, follow);
}

} // namespace

QWidget* makeRulesPage(Workspace& workspace, const std::function<void()>& nameSurgeons)
{
    auto* content = new QWidget;
    auto* page = new QHBoxLayout(content);
    page->setContentsMargins(0, 10, 0, 0);
    page->setSpacing(36);
    addCancelling(page, workspace.document());
    addMoving(page, workspace.document());
    addDaysAndSurgeons(page, workspace, nameSurgeons);
    return makeScrollArea(content, Tr::tr("Rules"));
}

} // namespace opday
