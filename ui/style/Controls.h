#pragma once

#include "engine/policies/PolicyKind.h"

#include <QKeySequence>
#include <QList>
#include <QString>

#include <functional>
#include <span>

class QAction;
class QBoxLayout;
class QComboBox;
class QDialog;
class QFormLayout;
class QMenu;
class QPushButton;
class QSpinBox;
class QToolButton;
class QWidget;

// Ways to put actions, fields and dialogs together.
namespace opday
{

class ClockSpinBox;

/// An item of a screen's menu. Its keys work while the focus is inside the screen.
QAction* addScreenAction(QWidget* screen, QMenu* menu, const QString& text, const QList<QKeySequence>& keys,
                         const std::function<void()>& run);

/// Shows the action's icon, or its text if it has none. The tooltip names its key.
QToolButton* makeToolButton(QAction* action);

/// A button that triggers the action, and is enabled when it is.
QPushButton* makeActionButton(QAction* action, const QString& text, const char* objectName);

QPushButton* makeMenuButton(const QString& text, QMenu* menu);

/// Adds a field to a row, after a label that names it. `help` is the tooltip of both.
void addField(QBoxLayout* row, const QString& name, QWidget* field, const QString& help = {});

/// Appends the policies by name, each with its explanation as a tooltip.
void addPolicyItems(QComboBox* box, std::span<const PolicyKind> policies);
/// For a box that begins with kOfferedPolicies. If the bound is not offered, it is greyed, and its tooltip says why.
void offerBound(QComboBox* box, bool isOffered);

/// Gives a dialog a form above OK and Cancel, and returns the form.
QFormLayout* setUpFormDialog(QDialog& dialog, const QString& title);

/// Makes what was typed into its spin boxes count, also without Enter.
void takeTypedValues(const QWidget& form);

/// Shows it, and returns whether it was accepted. Its typed values are then taken.
bool runFormDialog(QDialog& dialog);

ClockSpinBox* addClockRow(QFormLayout* form, const QString& name, double time);
QSpinBox* addMinutesRow(QFormLayout* form, const QString& name, double minutes);
/// The box's value, or `before` with its seconds if the box still shows that.
double valueOr(const QSpinBox* box, double before);

/// Deletes all that a layout holds, once the event that is being handled is over.
void clearLayout(QBoxLayout* layout);

} // namespace opday
