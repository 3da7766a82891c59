#include "ui/import/TablePreview.h"

#include "engine/io/Tr.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QAbstractTableModel>
#include <QComboBox>
#include <QEvent>
#include <QHeaderView>
#include <QScrollBar>

#include <algorithm>

namespace opday
{

/// Its first column is the row's number.
class TablePreview::Model : public QAbstractTableModel
{
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(const std::shared_ptr<const Book>& book, const TableReading& reading, bool onlyItsRows)
    {
        beginResetModel();
        m_book = book;
        m_layout = reading.layout;
        m_caseRows = reading.caseRows;
        m_faults.clear();
        for (const RowFault& fault : reading.faults)
            m_faults[fault.row][fault.column] = fault.reason.cause;
        m_rows.clear();
        if (book) {
            const std::vector<SheetRow>& rows = book->sheets[reading.sheet].rows;
            for (std::size_t index = m_layout.firstRow; index < rows.size(); ++index) {
                if (!onlyItsRows || isCase(rows[index].number) || m_faults.contains(rows[index].number))
                    m_rows.push_back(&rows[index]);
            }
        }
        endResetModel();
    }

    [[nodiscard]] int rowOf(int number) const
    {
        return static_cast<int>(std::ranges::lower_bound(m_rows, number, {}, &SheetRow::number) - m_rows.begin());
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() || !m_book ? 0 : static_cast<int>(m_layout.header.size()) + 1;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
            return {};
        return section == 0 ? Tr::tr("Row") : m_layout.nameOf(section - 1);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        const SheetRow& row = *m_rows[index.row()];
        const int column = index.column() - 1;
        const auto faults = m_faults.find(row.number);
        const bool isFaulty = faults != m_faults.end() && (column < 0 || faults->second.contains(column));
        const QString cell = column < 0 ? QString::number(row.number) : row.cell(column).left(300).simplified();
        const bool isRead = m_layout.reads(column) && (m_caseRows.empty() || isCase(row.number));
        const Theme& theme = Theme::current();
        switch (role) {
        case Qt::DisplayRole:
            return isFaulty && column >= 0 ? "⚠ " + cell : cell;
        case Qt::ToolTipRole:
            return plainToolTip(isFaulty && column >= 0 ? faults->second.at(column) : cell);
        case Qt::ForegroundRole:
            return isFaulty ? theme.warning : isRead ? theme.text : theme.muted;
        case Qt::BackgroundRole:
            return isFaulty ? theme.warningWash : isRead || column < 0 ? QVariant() : theme.shade;
        default:
            return {};
        }
    }

private:
    [[nodiscard]] bool isCase(int number) const { return std::ranges::binary_search(m_caseRows, number); }

    std::shared_ptr<const Book> m_book;
    Layout m_layout;
    std::vector<const SheetRow*> m_rows;
    std::vector<int> m_caseRows;
    std::map<int, std::map<int, QString>> m_faults; ///< By row and column.
};

TablePreview::TablePreview(TableKind kind, QWidget* parent) : QTableView(parent), m_kind(kind), m_model(new Model(this))
{
    setModel(m_model);
    styleTable(this, Tr::tr("Rows of the file"));
    setSelectionMode(SingleSelection);
    setCornerWidget(new QWidget);
    QHeaderView* header = horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignTop);
    header->setTextElideMode(Qt::ElideRight);
    header->setSectionsClickable(false);
    header->setResizeContentsPrecision(50);
    header->setFixedHeight(2 * fontMetrics().height() + 26);
    connect(header, &QHeaderView::sectionResized, this, &TablePreview::placeChoosers);
}

void TablePreview::addChooser()
{
    const int column = static_cast<int>(m_choosers.size());
    auto* chooser = new QComboBox(horizontalHeader()->viewport());
    chooser->setObjectName(QString("column%1").arg(column));
    chooser->setFocusPolicy(Qt::StrongFocus);
    chooser->setMaxVisibleItems(21);
    chooser->addItem(Tr::tr("Not read"), -1);
    for (const Field field : fieldsOf(m_kind))
        chooser->addItem(fieldName(field), static_cast<int>(field));
    chooser->view()->setMinimumWidth(chooser->sizeHint().width());
    chooser->installEventFilter(this);
    connect(chooser, &QComboBox::activated, this, [this, chooser, column] {
        const int field = chooser->currentData().toInt();
        assignColumn(m_columns, column, field < 0 ? std::nullopt : std::optional(static_cast<Field>(field)));
        emit columnsChosen(m_columns);
    });
    setTabOrder(m_choosers.empty() ? static_cast<QWidget*>(this) : m_choosers.back(), chooser);
    m_choosers.push_back(chooser);
}

void TablePreview::showReading(const std::shared_ptr<const Book>& book, const TableReading& reading, bool onlyItsRows)
{
    const Layout& layout = reading.layout;
    const int scrolled = horizontalScrollBar()->value();
    const bool isSameTable = std::exchange(m_header, layout.header) == layout.header;
    m_model->reset(book, reading, onlyItsRows);
    m_columns = layout.columns;
    std::erase_if(m_columns, [&](const auto& entry) { return layout.rivals.contains(entry.first); });

    while (std::ssize(m_choosers) < layout.header.size())
        addChooser();
    resizeColumnToContents(0);
    setColumnWidth(0, std::max(columnWidth(0), fontMetrics().horizontalAdvance("0000000")));
    for (int column = 0; column < std::ssize(m_choosers); ++column) {
        QComboBox* chooser = m_choosers[column];
        chooser->setVisible(column < layout.header.size());
        if (column >= layout.header.size())
            continue;
        const std::optional<Field> field = fieldOfColumn(m_columns, column);
        const bool isPart = layout.reads(column) && !fieldOfColumn(layout.columns, column);
        chooser->setItemText(0, isPart ? Tr::tr("Part of a time") : Tr::tr("Not read"));
        chooser->setCurrentIndex(chooser->findData(field ? static_cast<int>(*field) : -1));
        chooser->setAccessibleName(Tr::tr("What “%1” holds").arg(layout.nameOf(column)));
        const int least = chooser->fontMetrics().horizontalAdvance(chooser->currentText()) + 46;
        const int wanted = std::max(sizeHintForColumn(column + 1), horizontalHeader()->sectionSizeHint(column + 1)) + 8;
        setColumnWidth(column + 1, std::max(least, std::min(wanted, 14 * fontMetrics().height())));
    }
    updateGeometries();
    horizontalScrollBar()->setValue(isSameTable ? scrolled : 0);
}

void TablePreview::goToRow(int number)
{
    const QModelIndex index = model()->index(m_model->rowOf(number), std::max(0, columnAt(0)));
    setCurrentIndex(index);
    scrollTo(index, PositionAtCenter);
}

void TablePreview::placeChoosers()
{
    const QHeaderView* header = horizontalHeader();
    for (int column = 0; column < std::min<int>(int(m_choosers.size()), header->count() - 1); ++column) {
        const int height = m_choosers[column]->sizeHint().height();
        m_choosers[column]->setGeometry(header->sectionViewportPosition(column + 1), header->height() - height - 5,
                                        header->sectionSize(column + 1) - 6, height);
    }
}

bool TablePreview::eventFilter(QObject* watched, QEvent* event)
{
    const auto chooser = std::ranges::find(m_choosers, watched);
    if (chooser == m_choosers.end())
        return QTableView::eventFilter(watched, event);
    if (event->type() == QEvent::FocusIn) {
        const QRect area = (*chooser)->geometry();
        const int beyond = area.left() < 0 ? area.left() : std::max(0, area.right() + 6 - viewport()->width());
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + beyond);
    }
    // Scrolling over the header must not change what a column means.
    return event->type() == QEvent::Wheel;
}

void TablePreview::scrollContentsBy(int dx, int dy)
{
    QTableView::scrollContentsBy(dx, dy);
    placeChoosers();
}

void TablePreview::updateGeometries()
{
    QTableView::updateGeometries();
    placeChoosers();
}

} // namespace opday
