#include "ui/editors/StudyTable.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/lists/CellText.h"
#include "ui/document/Workspace.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

#include <algorithm>

namespace opday
{
namespace
{

using ColumnKind = StudyColumn::Kind;

bool isNumeric(ColumnKind kind)
{
    return kind == ColumnKind::Clock || kind == ColumnKind::Minutes || kind == ColumnKind::Number;
}

/// Without group separators, which would make "1,200" mean two things.
QLocale plainLocale(QLocale locale = {})
{
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

QString cellText(ColumnKind kind, const QVariant& value)
{
    if (!isNumeric(kind) || !value.isValid())
        return value.toString();
    if (kind == ColumnKind::Clock)
        return clockText(value.toDouble());
    const double scale = kind == ColumnKind::Minutes ? 10 : 10'000;
    return plainLocale().toString(std::round(value.toDouble() * scale) / scale, 'f', QLocale::FloatingPointShortest);
}

std::optional<double> parseNumber(ColumnKind kind, const QString& typed)
{
    if (kind == ColumnKind::Clock)
        return parseClockTime(typed);
    if (kind == ColumnKind::Minutes && typed != "0")
        return parseMinutes(typed);
    for (const QLocale& locale : {plainLocale(), plainLocale(QLocale::c())}) {
        bool isNumber = false;
        if (const double number = locale.toDouble(typed, &isNumber); isNumber)
            return number;
    }
    return std::nullopt;
}

QString refusal(ColumnKind kind, const QString& typed)
{
    if (kind == ColumnKind::Clock)
        return Tr::tr("Not changed. “%1” is not a time such as 08:30, or 01:00 +1 for the next day.").arg(typed);
    if (kind == ColumnKind::Minutes)
        return Tr::tr("Not changed. “%1” is not a duration such as 90 or 1:30.").arg(typed);
    return Tr::tr("Not changed. “%1” is not a number.").arg(typed);
}

class ChoiceDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto* model = static_cast<const StudyTableModel*>(index.model());
        const StudyColumn& column = model->column(index.column());
        if (!column.choices)
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto* box = new QComboBox(parent);
        box->setAccessibleName(column.name);
        box->setEditable(column.kind == ColumnKind::OpenChoice);
        box->addItems(column.choices(model->study()));
        return box;
    }
};

} // namespace

QVariant cellValue(const std::string& value)
{
    return text(value);
}

QVariant cellValue(std::optional<double> value)
{
    return value ? QVariant(*value) : QVariant();
}

StudyTableModel::StudyTableModel(Workspace& workspace, std::function<std::vector<int>(const Study&)> items,
                                 std::vector<StudyColumn> columns, Edits edits)
    : m_workspace(workspace), m_listItems(std::move(items)), m_columns(std::move(columns)), m_edits(edits)
{
    connect(&workspace, &Workspace::planChanged, this, &StudyTableModel::follow);
    follow();
}

void StudyTableModel::follow()
{
    std::vector<int> items = m_listItems(m_workspace.plan());
    if (items.size() != m_items.size() || (m_edits == Edits::CasesOfDate && m_study.date != m_workspace.date())) {
        beginResetModel();
        m_study = m_workspace.plan();
        m_items = std::move(items);
        endResetModel();
        return;
    }
    // Rows may have changed places, and the selection goes with them.
    m_study = m_workspace.plan();
    if (items != m_items) {
        emit layoutAboutToBeChanged({}, VerticalSortHint);
        std::swap(items, m_items);
        for (const QModelIndex& old : persistentIndexList())
            changePersistentIndex(old, index(rowOf(items[old.row()]), old.column()));
        emit layoutChanged({}, VerticalSortHint);
    }
    if (!m_items.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int StudyTableModel::rowOf(int item) const
{
    const auto found = std::ranges::find(m_items, item);
    return found == m_items.end() ? -1 : static_cast<int>(found - m_items.begin());
}

int StudyTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_items.size());
}

int StudyTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant StudyTableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const StudyColumn& column = m_columns[index.column()];
    const auto value = [&] { return column.get(m_study, m_items[index.row()]); };
    if (column.kind == ColumnKind::Check)
        return role == Qt::CheckStateRole ? QVariant(value().toBool() ? Qt::Checked : Qt::Unchecked) : QVariant();
    switch (role) {
    case Qt::DisplayRole:
        if (value().isValid())
            return cellText(column.kind, value());
        return column.isFixed ? QString("–") : column.whenEmpty;
    case Qt::EditRole:
        return cellText(column.kind, value());
    case Qt::ToolTipRole:
        return isNumeric(column.kind) ? QVariant() : plainToolTip(value().toString());
    case Qt::ForegroundRole:
        if (column.kind == ColumnKind::Flag)
            return Theme::current().warning;
        return column.set && value().isValid() ? QVariant() : Theme::current().muted;
    default:
        return {};
    }
}

QVariant StudyTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::ToolTipRole)
        return plainToolTip(m_columns.at(section).help);
    return role == Qt::DisplayRole ? m_columns.at(section).name : QVariant();
}

Qt::ItemFlags StudyTableModel::flags(const QModelIndex& index) const
{
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    if (!index.isValid() || !m_columns[index.column()].set)
        return usual;
    const StudyColumn& column = m_columns[index.column()];
    if (column.isFixed && column.isFixed(m_study, m_items[index.row()]))
        return usual;
    return usual | (column.kind == ColumnKind::Check ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool StudyTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || !m_columns[index.column()].set)
        return false;
    // Leaving a cell as it is must not round the value behind it.
    if (value == data(index, role))
        return true;

    const StudyColumn& column = m_columns[index.column()];
    const QString typed = value.toString().trimmed();
    QVariant parsed = column.kind == ColumnKind::Choice ? value : typed;
    if (column.kind == ColumnKind::Check) {
        parsed = value.toInt() == Qt::Checked;
    } else if (isNumeric(column.kind)) {
        const std::optional<double> number = parseNumber(column.kind, typed);
        if (!number && !(typed.isEmpty() && !column.whenEmpty.isEmpty())) {
            emit m_workspace.problem(refusal(column.kind, typed));
            return false;
        }
        parsed = number ? QVariant(*number) : QVariant();
    }
    const int item = m_items[index.row()];
    const QString name = Tr::tr("Change “%1”").arg(column.name);
    const auto change = [&](Study& study) { column.set(study, item, parsed); };
    return m_edits == Edits::CasesOfDate ? m_workspace.editPlan(name, change)
                                         : m_workspace.document().edit(name, change);
}

QTableView* makeStudyTable(StudyTableModel* model, const QString& accessibleName)
{
    auto* table = new QTableView;
    model->setParent(table);
    table->setModel(model);
    table->setItemDelegate(new ChoiceDelegate(table));
    styleTable(table, accessibleName);
    table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                           QAbstractItemView::AnyKeyPressed | QAbstractItemView::SelectedClicked);
    fitToFont(table, [table, model] {
        const QFontMetrics metrics = table->fontMetrics();
        for (int index = 0; index < model->columnCount(); ++index) {
            const StudyColumn& column = model->column(index);
            table->setColumnWidth(index, metrics.height() + std::max(column.width * metrics.horizontalAdvance('0'),
                                                                     metrics.horizontalAdvance(column.name)));
        }
    });
    table->horizontalHeader()->setStretchLastSection(true);
    const auto showColumns = [table, model] {
        for (int index = 0; index < model->columnCount(); ++index) {
            if (const auto& isShown = model->column(index).isShown)
                table->setColumnHidden(index, !isShown(model->study()));
        }
    };
    showColumns();
    QObject::connect(model, &QAbstractItemModel::dataChanged, table, showColumns);
    QObject::connect(model, &QAbstractItemModel::modelReset, table, showColumns);
    return table;
}

QHBoxLayout* addListEditor(QBoxLayout* page, Document& document, StudyTableModel* model, const char* objectName,
                           const ListEditor& editor)
{
    QTableView* table = makeStudyTable(model, editor.name);
    table->setObjectName(objectName);
    auto* add = new QPushButton(editor.addText);
    auto* remove = new QPushButton(editor.removeText);
    add->setObjectName(QString(objectName) + "Add");
    remove->setObjectName(QString(objectName) + "Remove");

    QObject::connect(add, &QPushButton::clicked, table, [&document, table, editor] {
        int added = -1;
        if (document.edit(editor.addText, [&](Study& study) { added = editor.add(study); }))
            selectItem(table, added);
    });
    const auto removeSelected = [&document, table, editor] {
        const std::vector<int> items = selectedItems(table);
        document.edit(editor.removeText, [&](Study& study) {
            std::for_each(items.rbegin(), items.rend(), [&](int item) { editor.remove(study, item); });
        });
    };
    QObject::connect(remove, &QPushButton::clicked, table, removeSelected);
    table->addAction(editor.removeText, QKeySequence::Delete, table, removeSelected)
        ->setShortcutContext(Qt::WidgetShortcut);
    const auto enable = [table, remove] { remove->setEnabled(table->selectionModel()->hasSelection()); };
    QObject::connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, remove, enable);
    QObject::connect(model, &QAbstractItemModel::modelReset, remove, enable);
    enable();

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(remove);
    page->addWidget(table, 1);
    page->addLayout(buttons);
    if (!editor.add)
        add->hide();
    return buttons;
}

QStringList roomNames(const Study& study)
{
    QStringList names;
    for (const Room& room : study.rooms)
        names += text(room.id);
    return names;
}

std::vector<int> selectedItems(const QTableView* table)
{
    std::vector<int> items;
    for (const QModelIndex& index : table->selectionModel()->selectedRows())
        items.push_back(static_cast<const StudyTableModel*>(table->model())->itemAt(index.row()));
    std::ranges::sort(items);
    return items;
}

void selectItem(QTableView* table, int item)
{
    const auto* model = static_cast<const StudyTableModel*>(table->model());
    const QModelIndex index = model->index(model->rowOf(item), std::max(0, table->currentIndex().column()));
    table->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    table->scrollTo(index);
}

} // namespace opday
