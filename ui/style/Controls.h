#pragma once

#include <QKeySequence>
#include <QList>
#include <QString>

#include <functional>

class QAction;
class QBoxLayout;
class QDialog;
class QFormLayout;
class QMenu;
class QPushButton;
class QToolButton;
class QWidget;

// Ways to put actions, fields and dialogs together.
namespace opday
{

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

/// Gives a dialog a form above OK and Cancel, and returns the form.
QFormLayout* setUpFormDialog(QDialog& dialog, const QString& title);

/// Deletes all that a layout holds, once the event that is being handled is over.
void clearLayout(QBoxLayout* layout);

} // namespace opday
