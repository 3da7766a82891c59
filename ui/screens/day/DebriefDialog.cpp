#include "ui/screens/day/DebriefDialog.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "ui/document/Workspace.h"
#include "ui/picture/PictureDialogs.h"
#include "ui/screens/day/Debrief.h"
#include "ui/screens/day/DebriefPages.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace opday
{
namespace
{

/// A grid of labels, so that a verdict wraps and the dialog scrolls as one.
QWidget* debriefCard(const char* name, const Debrief::Table& table, const QColor& highlight)
{
    QFrame* card = makeCard(table.title);
    card->setObjectName(name);
    auto* grid = new QGridLayout;
    grid->setSpacing(0);
    columnOf(card)->addLayout(grid);
    const int last = static_cast<int>(table.header.size()) - 1;
    const auto addRow = [&](int row, const Debrief::Row& entry) {
        for (int column = 0; column <= last; ++column) {
            const bool isFigure = table.figures.contains(column);
            QLabel* cell = makeLabel(entry.cells[column], row == 0 ? TextRole::Muted : TextRole::Body);
            cell->setWordWrap(column == last && !isFigure);
            cell->setAlignment((isFigure ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignTop);
            cell->setToolTip(plainToolTip(entry.help));
            cell->setStyleSheet(QString("QLabel { padding: 3px 7px; border-bottom: 1px solid %1; background: %2; }")
                                    .arg(Theme::current().line.name(),
                                         (entry.standsOut ? highlight : Theme::current().surface).name()));
            grid->addWidget(cell, row, column);
        }
    };
    addRow(0, {table.header});
    for (int row = 1; const Debrief::Row& entry : table.rows)
        addRow(row++, entry);
    if (!table.figures.contains(last))
        grid->setColumnStretch(last, 1);
    return card;
}

} // namespace

void showDebrief(const Debrief& debrief, const std::vector<DayRun>& runs, Workspace& workspace, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Debrief"));

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(kGap);
    column->addWidget(makeLabel(debrief.headline(), TextRole::Title));
    column->addWidget(makeLabel((debrief.patients() + '\n' + debrief.judgementAndLuck()).trimmed()));
    column->addWidget(debriefCard("costs", debrief.costs(), Theme::current().accentWash));
    column->addWidget(debriefCard("choices", debrief.choices(), Theme::current().warningWash));
    column->addStretch();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* print = buttons->addButton(Tr::tr("&Print…"), QDialogButtonBox::ResetRole);
    QPushButton* save = buttons->addButton(Tr::tr("&Save as PDF…"), QDialogButtonBox::ResetRole);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(print, &QPushButton::clicked, dialog, [=] { askToPrint(dialog, debriefPages(debrief, runs)); });
    QObject::connect(save, &QPushButton::clicked, dialog, [=, &workspace] {
        const QString path = askForExportPath(dialog, Tr::tr("Debrief"), {"pdf"});
        if (!path.isEmpty() && confirmWritten(dialog, writeFile(path, pdfOf(debriefPages(debrief, runs)))))
            emit workspace.notice(Tr::tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
    });

    auto* layout = new QVBoxLayout(dialog);
    layout->setSpacing(kGap);
    layout->addWidget(makeScrollArea(content, Tr::tr("Debrief")), 1);
    layout->addWidget(buttons);
    dialog->resize(
        (parent->fontMetrics().height() * QSize(60, 40)).boundedTo(parent->window()->size() - QSize(60, 80)));
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    buttons->button(QDialogButtonBox::Close)->setFocus();
    dialog->open();
}

} // namespace opday
