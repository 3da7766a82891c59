#include "ui/style/Controls.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/model/Study.h"
#include "engine/policies/CannotPlay.h"
#include "ui/style/ClockSpinBox.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStandardItemModel>
#include <QToolButton>

namespace opday
{

QAction* addScreenAction(QWidget* screen, QMenu* menu, const QString& text, const QList<QKeySequence>& keys,
                         const std::function<void()>& run)
{
    auto* action = new QAction(text, screen);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    if (!keys.isEmpty())
        action->setToolTip(QString("%1 (%2)").arg(action->iconText(), keys.front().toString(QKeySequence::NativeText)));
    screen->addAction(action);
    menu->addAction(action);
    QObject::connect(action, &QAction::triggered, screen, run);
    return action;
}

QToolButton* makeToolButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QPushButton* makeActionButton(QAction* action, const QString& text, const char* objectName)
{
    auto* button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setToolTip(action->toolTip());
    button->setEnabled(action->isEnabled());
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}

QPushButton* makeMenuButton(const QString& text, QMenu* menu)
{
    auto* button = new QPushButton(text);
    button->setProperty("role", "menu");
    button->setMenu(menu);
    return button;
}

void addField(QBoxLayout* row, const QString& name, QWidget* field, const QString& help)
{
    QLabel* label = makeLabel(name, TextRole::Muted);
    label->setWordWrap(false);
    field->setAccessibleName(name);
    for (QWidget* widget : std::initializer_list<QWidget*>{label, field}) {
        if (!help.isEmpty())
            widget->setToolTip(plainToolTip(help));
        row->addWidget(widget);
    }
    row->addSpacing(6);
}

void addPolicyItems(QComboBox* box, std::span<const PolicyKind> policies)
{
    for (const PolicyKind policy : policies) {
        box->addItem(policyName(policy));
        box->setItemData(box->count() - 1, plainToolTip(policyExplanation(policy)), Qt::ToolTipRole);
    }
}

void offerBound(QComboBox* box, bool isOffered)
{
    QStandardItem* item = qobject_cast<QStandardItemModel*>(box->model())->item(offeredIndex(PolicyKind::Bound));
    if (item->isEnabled() == isOffered)
        return;
    item->setEnabled(isOffered);
    item->setToolTip(plainToolTip(isOffered ? policyExplanation(PolicyKind::Bound)
                                            : failureText(CannotPlay(CannotPlay::Reason::NoBound, PolicyKind::Bound))));
}

QFormLayout* setUpFormDialog(QDialog& dialog, const QString& title)
{
    dialog.setWindowTitle(title);
    auto* form = new QFormLayout;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->setContentsMargins(16, 16, 16, 16);
    layout->setSpacing(14);
    layout->addLayout(form);
    layout->addWidget(buttons);
    dialog.setMinimumWidth(340);
    return form;
}

void takeTypedValues(const QWidget& form)
{
    for (QAbstractSpinBox* box : form.findChildren<QAbstractSpinBox*>())
        box->interpretText();
}

bool runFormDialog(QDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted)
        return false;
    takeTypedValues(dialog);
    return true;
}

ClockSpinBox* addClockRow(QFormLayout* form, const QString& name, double time)
{
    auto* box = new ClockSpinBox;
    box->setValue(qRound(time));
    form->addRow(name, box);
    return box;
}

QSpinBox* addMinutesRow(QFormLayout* form, const QString& name, double minutes)
{
    auto* box = new QSpinBox;
    box->setObjectName("minutes");
    box->setRange(1, static_cast<int>(limits::longestDuration));
    box->setSingleStep(5);
    box->setSuffix(Tr::tr(" min"));
    box->setValue(qRound(minutes));
    form->addRow(name, box);
    return box;
}

double valueOr(const QSpinBox* box, double before)
{
    return box->value() == qRound(before) ? before : box->value();
}

void clearLayout(QBoxLayout* layout)
{
    while (const QLayoutItem* item = layout->takeAt(0)) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->setObjectName({});
            widget->deleteLater();
        }
        delete item;
    }
}

} // namespace opday
