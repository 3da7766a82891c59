#include "ui/screens/compare/FiguresModel.h"

#include "engine/io/Tr.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QApplication>
#include <QEvent>
#include <QHeaderView>
#include <QTableView>

#include <algorithm>

namespace opday
{
namespace
{

/// Sizes its columns by the type, so that they stay put while results fill in.
class FiguresTable : public QTableView
{
public:
    FiguresTable()
    {
        fitToFont(this, [this] { fitColumns(); });
    }

    void reset() override
    {
        QTableView::reset();
        QMetaObject::invokeMethod(
            this, [this] { fitColumns(); }, Qt::QueuedConnection);
    }

private:
    void resizeEvent(QResizeEvent* event) override
    {
        QTableView::resizeEvent(event);
        fitColumns();
    }

    void fitColumns()
    {
        QHeaderView* header = horizontalHeader();
        const auto widthOf = [&](const QString& text) { return fontMetrics().horizontalAdvance(text) + 10; };
        const auto fix = [&](int column, int width) {
            if (column < header->count()) {
                header->setSectionResizeMode(column, QHeaderView::Fixed);
                header->resizeSection(column, width);
            }
        };
        header->setMinimumSectionSize(widthOf(Tr::tr("%1\u00a0min").arg("000.0")));
        header->setSectionResizeMode(QHeaderView::Stretch);
        // By the figures' own names. The user's names for classes and rooms, which are indented, may be cut short.
        int widest = 0;
        for (int row = 0; model() && row < model()->rowCount(); ++row) {
            if (const QString name = model()->index(row, 0).data().toString(); !name.startsWith(' '))
                widest = std::max(widest, widthOf(name));
        }
        constexpr int changeColumn = 3;
        const int changeWidth = widthOf(Tr::tr("%1\u00a0points").arg("+000.0"));
        const int spare = viewport()->width() - changeWidth - (changeColumn - 1) * header->minimumSectionSize();
        fix(0, header->count() == changeColumn + 1 ? std::clamp(spare, widest / 2, widest + kGap) : widest + kGap);
        fix(changeColumn, changeWidth);
    }
};

} // namespace

void FiguresModel::setColumns(const std::vector<Column>& columns)
{
    std::vector<Row> rows;
    for (const Figure& figure : columns.empty() ? std::vector<Figure>() : columns.front().figures) {
        if (rows.empty() || rows.back().figure.topic != figure.topic)
            rows.push_back({figure, true, std::vector<std::optional<Figure>>(columns.size())});
        rows.push_back({figure});
        for (const Column& column : columns) {
            const auto same = std::ranges::find_if(column.figures, [&](const Figure& other) {
                return other.scope == figure.scope && other.key == figure.key && other.subject == figure.subject;
            });
            rows.back().cells.push_back(same == column.figures.end() ? std::nullopt : std::optional(*same));
        }
    }

    const bool keepsShape = !rows.empty() && rows.size() == m_rows.size() && columns.size() == m_columns.size();
    if (!keepsShape)
        beginResetModel();
    m_rows = std::move(rows);
    m_columns = columns;
    if (keepsShape) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    } else {
        endResetModel();
    }
}

int FiguresModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int FiguresModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 1 + static_cast<int>(m_columns.size());
}

QString FiguresModel::textOf(const Row& row, int column) const
{
    if (column == 0 && row.isHeading)
        return topicName(row.figure.topic);
    if (column == 0)
        return row.figure.scope == Figure::Scope::All ? row.figure.name : "     " + row.figure.label();
    const std::optional<Figure>& cell = row.cells[column - 1];
    if (!cell)
        return {};
    return m_columns[column - 1].showsChange ? cell->changeText(row.figure) : cell->valueText();
}

QVariant FiguresModel::colourOf(const Row& row, int column) const
{
    const Theme& theme = Theme::current();
    if (column > 0 && m_columns[column - 1].showsChange && row.cells[column - 1] &&
        row.figure.better != Figure::Better::Neither) {
        const bool isLower = row.cells[column - 1]->value < row.figure.value;
        return isLower == (row.figure.better == Figure::Better::Lower) ? theme.good : theme.warning;
    }
    return row.figure.scope == Figure::Scope::All ? theme.text : theme.muted;
}

QVariant FiguresModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = m_rows[index.row()];
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return textOf(row, column);
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    case Qt::ForegroundRole:
        return colourOf(row, column);
    case Qt::BackgroundRole:
        return row.isHeading ? Theme::current().shade : QVariant();
    case Qt::FontRole: {
        QFont font = QApplication::font();
        font.setWeight(row.isHeading ? QFont::DemiBold : QFont::Normal);
        return font;
    }
    case Qt::AccessibleDescriptionRole:
    case Qt::ToolTipRole: {
        QString tip = row.isHeading ? QString() : row.figure.definition;
        if (column > 0 && row.cells[column - 1] && !m_columns[column - 1].showsChange) {
            const Figure& cell = *row.cells[column - 1];
            if (!cell.intervalText().isEmpty())
                tip.prepend(Tr::tr("%1 %2 (95\u00a0% interval)\n").arg(cell.valueText(), cell.intervalText()));
        }
        return role == Qt::ToolTipRole ? plainToolTip(tip) : tip;
    }
    default:
        return {};
    }
}

QVariant FiguresModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (section == 0)
        return role == Qt::DisplayRole ? QString() : QVariant();
    if (role == Qt::DisplayRole)
        return m_columns[section - 1].name;
    if (role == Qt::ToolTipRole)
        return plainToolTip(m_columns[section - 1].explanation);
    return role == Qt::TextAlignmentRole ? (Qt::AlignRight | Qt::AlignBottom).toInt() : QVariant();
}

QTableView* makeFiguresTable(FiguresModel* model, const QString& accessibleName)
{
    auto* table = new FiguresTable;
    table->setModel(model);
    styleTable(table, accessibleName);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    return table;
}

} // namespace opday
