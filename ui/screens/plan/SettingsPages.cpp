#include "ui/screens/plan/SettingsPages.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/ClassText.h"
#include "engine/io/study/UrgencyPresets.h"
#include "ui/document/Workspace.h"
#include "ui/editors/CostEditor.h"
#include "ui/editors/DraftDialog.h"
#include "ui/editors/MoneyEditor.h"
#include "ui/screens/plan/ArrivalCurve.h"
#include "ui/screens/plan/ClassDialog.h"
#include "ui/screens/plan/HoursDialog.h"
#include "ui/screens/plan/PlanTables.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRadioButton>
#include <QScrollArea>
#include <QTableView>

#include <algorithm>

namespace opday
{
namespace
{

/// `pattern` with the lowest number, from the list's length on, that no item has.
template <typename Item>
std::string unusedName(const QString& pattern, const std::vector<Item>& items, std::string Item::*name)
{
    for (std::size_t number = items.size() + 1;; ++number) {
        std::string candidate = pattern.arg(number).toStdString();
        if (std::ranges::count(items, candidate, name) == 0)
            return candidate;
    }
}

QBoxLayout* makePage(QBoxLayout::Direction direction)
{
    auto* layout = new QBoxLayout(direction, new QWidget);
    const bool isRow = direction == QBoxLayout::LeftToRight;
    layout->setContentsMargins(0, isRow ? 10 : 2, 0, 0);
    layout->setSpacing(isRow ? 28 : 6);
    return layout;
}

/// `field` picks the number out of a study, whether constant or not.
template <typename Field>
QDoubleSpinBox* makeMinutesBox(Document& document, const QString& change, double least, Field field)
{
    return makeNumberBox(document, minutesField(change, least, field, [field](Study& study, double value) {
                             field(study) = value;
                             dropIdleSpreads(study);
                         }));
}

void showDelaysDialog(Document& document, QWidget* parent)
{
    DraftDialog dialog(document, Tr::tr("Late starts and uneven turnover"), parent);
    Document& draft = dialog.draft();
    const auto addRow = [&](const QString& name, const char* objectName, QDoubleSpinBox* box) {
        box->setObjectName(objectName);
        box->setSingleStep(1);
        dialog.form()->addRow(name, box);
    };
    const auto firstStart = [&](double FirstStart::*part) {
        const auto get = [part](const Study& study) { return study.firstStart.value_or(FirstStart()).*part; };
        const auto set = [part](Study& study, double minutes) {
            FirstStart first = study.firstStart.value_or(FirstStart());
            first.*part = minutes;
            study.firstStart = first;
            if (part == &FirstStart::mean)
                dropIdleSpreads(study);
        };
        return makeNumberBox(draft, minutesField({}, 0, get, set));
    };
    dialog.form()->addRow(makeLabel(Tr::tr("Each room's first case is ready late"), TextRole::Strong));
    addRow(Tr::tr("On average"), "firstMean", firstStart(&FirstStart::mean));
    addRow(Tr::tr("SD"), "firstSd", firstStart(&FirstStart::sd));
    dialog.form()->addRow(makeLabel(Tr::tr("Turnover varies from case to case"), TextRole::Strong));
    addRow(Tr::tr("On average"), "turnoverMean",
           makeMinutesBox(draft, {}, 0, [](auto& study) -> auto& { return study.turnover; }));
    addRow(Tr::tr("SD"), "turnoverSd",
           makeNumberBox(
               draft, minutesField({}, 0, &Study::turnoverSd, [](Study& study, double sd) { study.turnoverSd = sd; })));
    dialog.form()->addRow(makeLabel(Tr::tr("The SD is how far a time usually strays from its average. A room can have "
                                           "its own in the table."),
                                    TextRole::Muted));
    dialog.setMinimumWidth(26 * dialog.fontMetrics().height());
    dialog.run(Tr::tr("Change delays"), [](Study& study, const Study& edited) {
        study.firstStart = edited.firstStart;
        study.turnover = edited.turnover;
        study.turnoverSd = edited.turnoverSd;
        dropIdleSpreads(study);
    });
}

/// The button, and beside it the delays if the study has any.
void addDelays(QHBoxLayout* row, Document& document)
{
    auto* button = new QPushButton(Tr::tr("Delays…"));
    button->setObjectName("delays");
    button->setToolTip(Tr::tr("Late starts and uneven turnover"));
    QObject::connect(button, &QPushButton::clicked, button,
                     [&document, button] { showDelaysDialog(document, button); });
    QLabel* summary = makeLabel({}, TextRole::Muted);
    summary->setObjectName("delaysSummary");
    const auto follow = [&document, summary] { summary->setText(delaySentences(document.study()).join(' ')); };
    follow();
    QObject::connect(&document, &Document::changed, summary, follow);
    row->addWidget(button);
    row->addSpacing(6);
    row->addWidget(summary, 1);
}

QPushButton* makePresetsButton(Workspace& workspace)
{
    QPushButton* button = makeMenuButton(Tr::tr("Presets"), nullptr);
    button->setObjectName("presets");
    button->setMenu(new QMenu(button));
    for (const UrgencyPreset& preset : urgencyPresets()) {
        button->menu()->addAction(plainCaption(preset.name), &workspace, [&workspace, preset] {
            if (workspace.document().edit(Tr::tr("Change urgency classes"),
                                          [&](Study& study) { applyPreset(study, preset); }))
                emit workspace.notice(presetCaveat(presetIn(workspace.study(), preset)));
        });
    }
    return button;
}

/// It and a double click on the last column open the selected class, or else the first.
QPushButton* makeDetailsButton(Document& document, QTableView* classes)
{
    auto* button = new QPushButton(Tr::tr("Details…"));
    button->setObjectName("classDetails");
    button->setToolTip(Tr::tr("Give a class its own duration, cost, rooms, hours or arrival times"));
    QObject::connect(button, &QPushButton::clicked, button, [&document, button, classes] {
        const std::vector<int> selected = selectedItems(classes);
        showClassDialog(document, selected.empty() ? 0 : selected.front(), button);
    });
    QObject::connect(classes, &QTableView::doubleClicked, button, [button](const QModelIndex& cell) {
        if (cell.column() == cell.model()->columnCount() - 1)
            button->click();
    });
    return button;
}

/// It and a double click on a room's further hours open the selected room, or else the first.
QPushButton* makeHoursButton(Document& document, QTableView* rooms)
{
    auto* button = new QPushButton(Tr::tr("Hours…"));
    button->setObjectName("roomHours");
    button->setToolTip(Tr::tr("Give a room weekdays, hours for emergencies only, or further staffed hours"));
    QObject::connect(button, &QPushButton::clicked, button, [&document, button, rooms] {
        const std::vector<int> selected = selectedItems(rooms);
        showHoursDialog(document, selected.empty() ? 0 : selected.front(), button);
    });
    QObject::connect(rooms, &QTableView::doubleClicked, button, [button](const QModelIndex& cell) {
        if (cell.model()->headerData(cell.column(), Qt::Horizontal) == Tr::tr("Staffed"))
            button->click();
    });
    return button;
}

QLayout* makeCostStructures(Document& document)
{
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addWidget(makeLabel(Tr::tr("Costs"), TextRole::Heading));
    for (int index = 0; index < std::ssize(paperCosts()); ++index) {
        auto* choice = new QRadioButton(costStructureName(index));
        choice->setAutoExclusive(false);
        choice->setToolTip(plainToolTip(weightsSentence(paperCosts().at(index))));
        const auto follow = [&document, choice, index] {
            choice->setChecked(costStructureOf(document.study().costs) == index);
        };
        QObject::connect(choice, &QRadioButton::clicked, &document, [&document, index, follow] {
            applyCosts(document, paperCosts().at(index));
            follow();
        });
        QObject::connect(&document, &Document::changed, choice, follow);
        follow();
        column->addWidget(choice);
    }
    column->addStretch();
    return column;
}

QLayout* makeTitleAndNotes(Document& document)
{
    auto* title = new QLineEdit;
    title->setAccessibleName(Tr::tr("Title of the study"));
    title->setPlaceholderText(Tr::tr("A title, for reports"));
    QLabel* notes = makeLabel({}, TextRole::Muted);
    notes->setAlignment(Qt::AlignTop);
    const auto follow = [&document, title, notes] {
        title->setText(text(document.study().title));
        QStringList lines;
        for (const std::string& note : document.study().notes)
            lines += "•  " + text(note);
        notes->setText(lines.join('\n'));
    };
    follow();
    QObject::connect(&document, &Document::changed, title, follow);
    QObject::connect(title, &QLineEdit::editingFinished, &document, [&document, title] {
        document.edit(Tr::tr("Change the title"), [&](Study& study) { study.title = title->text().toStdString(); });
    });

    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addWidget(makeLabel(Tr::tr("Title and assumptions"), TextRole::Heading));
    column->addWidget(title);
    column->addWidget(makeScrollArea(notes, Tr::tr("Assumptions")), 1);
    return column;
}

} // namespace

QWidget* makeRoomsPage(Workspace& workspace)
{
    const auto add = [](Study& study) {
        const double opens = study.rooms.back().opens;
        study.rooms.push_back(
            {unusedName(Tr::tr("OR %1"), study.rooms, &Room::id), opens, std::max(study.usualClosing(), opens + 60)});
        return static_cast<int>(study.rooms.size()) - 1;
    };
    QBoxLayout* page = makePage(QBoxLayout::TopToBottom);
    QHBoxLayout* buttons =
        addListEditor(page, workspace.document(), makeRoomsModel(workspace), "rooms",
                      {Tr::tr("Rooms"), Tr::tr("Add room"), Tr::tr("Remove room and its cases"), add, removeRoom});
    buttons->addWidget(makeHoursButton(workspace.document(), page->parentWidget()->findChild<QTableView*>()));
    buttons->addSpacing(18);
    addField(buttons, Tr::tr("Usual turnover"),
             makeMinutesBox(workspace.document(), Tr::tr("Change turnover"), 0,
                            [](auto& study) -> auto& { return study.turnover; }),
             Tr::tr("How long a room stays blocked after each case, for cleaning and setting up."));
    addDelays(buttons, workspace.document());
    return page->parentWidget();
}

QWidget* makeSpecialtiesPage(Workspace& workspace)
{
    const auto add = [](Study& study) {
        const std::string name = unusedName(Tr::tr("Specialty %1"), allSpecialties(study), &Specialty::name);
        study.specialties.push_back({name, 60, 20});
        const std::vector<Specialty> all = allSpecialties(study);
        return static_cast<int>(std::ranges::find(all, name, &Specialty::name) - all.begin());
    };
    const auto remove = [](Study& study, int item) { removeSpecialty(study, allSpecialties(study).at(item).name); };
    QBoxLayout* page = makePage(QBoxLayout::TopToBottom);
    QHBoxLayout* buttons =
        addListEditor(page, workspace.document(), makeSpecialtiesModel(workspace), "specialties",
                      {Tr::tr("Specialties"), Tr::tr("Add specialty"), Tr::tr("Remove specialty"), add, remove});
    buttons->addSpacing(18);
    buttons->addWidget(
        makeLabel(
            Tr::tr("New cases take the usual duration. Cases that have it follow a change; the others keep their own."),
            TextRole::Muted),
        1);
    return page->parentWidget();
}

QWidget* makeEmergenciesPage(Workspace& workspace)
{
    Document& document = workspace.document();
    auto* form = new QFormLayout;
    form->setSpacing(8);
    form->addRow(Tr::tr("Number a day"), makeLoadBox(document));
    form->addRow(Tr::tr("Mean duration"), makeMinutesBox(document, Tr::tr("Change the emergencies' mean"), 1,
                                                         [](auto& study) -> auto& { return study.emergencies.mean; }));
    form->addRow(Tr::tr("SD of duration"), makeMinutesBox(document, Tr::tr("Change the emergencies' SD"), 0,
                                                          [](auto& study) -> auto& { return study.emergencies.sd; }));

    const auto add = [](Study& study) {
        std::vector<UrgencyClass>& classes = study.emergencies.classes;
        const double target = classes.empty() ? 0 : std::min(classes.back().target + 60, limits::longestTarget);
        keepingTheLoad(study.emergencies, [&] {
            classes.push_back({unusedName(Tr::tr("Class %1"), classes, &UrgencyClass::name), target});
        });
        return static_cast<int>(classes.size()) - 1;
    };
    const auto remove = [](Study& study, int item) {
        std::vector<UrgencyClass>& classes = study.emergencies.classes;
        renameUrgency(study, item, {});
        keepingTheLoad(study.emergencies, [&] { classes.erase(classes.begin() + item); });
    };
    QBoxLayout* page = makePage(QBoxLayout::LeftToRight);
    auto* classes = new QVBoxLayout;
    classes->setSpacing(6);
    page->addLayout(form);
    page->addWidget(new ArrivalCurve(document), 4);
    page->addLayout(classes, 3);
    QHBoxLayout* buttons =
        addListEditor(classes, document, makeUrgenciesModel(workspace), "urgencies",
                      {Tr::tr("Urgency classes"), Tr::tr("Add class"), Tr::tr("Remove class"), add, remove});
    QPushButton* details = makeDetailsButton(document, page->parentWidget()->findChild<QTableView*>());
    buttons->addWidget(details);
    buttons->addWidget(makePresetsButton(workspace));
    buttons->addStretch();
    const auto follow = [&document, page, classes, details] {
        const std::vector<UrgencyClass>& all = document.study().emergencies.classes;
        details->setEnabled(!all.empty());
        page->setStretchFactor(classes, std::ranges::any_of(all, hasOwnRules) ? 9 : 3);
    };
    follow();
    QObject::connect(&document, &Document::changed, details, follow);
    return page->parentWidget();
}

QWidget* makeCostsPage(Workspace& workspace)
{
    auto* weights = new QFormLayout;
    weights->setSpacing(8);
    weights->addRow(makeLabel(Tr::tr("What each minute costs while…"), TextRole::Heading));
    addCostRows(weights, workspace.document());
    auto* rest = new QVBoxLayout;
    rest->setSpacing(8);
    rest->addWidget(makeLabel(Tr::tr("Money"), TextRole::Heading));
    rest->addWidget(makeMoneyEditor(workspace.document()));
    rest->addLayout(makeTitleAndNotes(workspace.document()), 1);

    QBoxLayout* page = makePage(QBoxLayout::LeftToRight);
    page->addLayout(makeCostStructures(workspace.document()));
    page->addLayout(weights);
    page->addLayout(rest, 1);
    return page->parentWidget();
}

} // namespace opday
