#include "ui/screens/research/PaperTableModel.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/Instances.h"
#include "engine/io/paper/Readable.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <cmath>

namespace opday
{
namespace
{

/// What one of the paper's abbreviations stands for.
QString meaningOf(const QString& label)
{
    if (const auto kind = policyFromKey(label.toLower().toStdString()))
        return policyName(*kind) + '\n' + policyExplanation(*kind);
    for (int costs = 0; costs < kCostStructures; ++costs) {
        if (label == costCode(costs))
            return costStructureName(costs);
    }
    for (const CaseOrder order : kCaseOrders) {
        if (label.toLower() == caseOrderKey(order))
            return instanceOrderName(order);
    }
    for (const PlanModel model : kPlanModels) {
        if (label.toLower() == planModelKey(model))
            return planModelName(model);
    }
    for (int index = 0; index < field::Count; ++index) {
        if (label == fieldCode(index))
            return fieldName(index);
    }
    return {};
}

} // namespace

QString PaperTableModel::abbreviations() const
{
    QStringList names;
    for (int column = 0; column < std::ssize(m_table.labels); ++column) {
        for (const PaperTable::Row& row : m_table.rows) {
            // The fields are spelt out in the table's explanation.
            if (m_table.labels[column].key != "field")
                names += meaningOf(row.shownLabel(column)).section('\n', 0, 0);
        }
    }
    for (const PaperTable::Column& column : m_table.figures) {
        if (const QString meaning = meaningOf(column.title); !meaning.isEmpty())
            names += QString("%1 (%2)").arg(meaning, column.title);
    }
    names.removeAll(QString());
    names.removeDuplicates();
    for (QString& name : names)
        name.replace(' ', QChar::Nbsp);
    return names.join(" · ");
}

void PaperTableModel::setTable(PaperTable table)
{
    if (table.key == m_table.key && table.rows.size() == m_table.rows.size() && !table.rows.empty()) {
        m_table = std::move(table);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return;
    }
    beginResetModel();
    m_table = std::move(table);
    endResetModel();
}

int PaperTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
}

int PaperTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid()
               ? 0
               : static_cast<int>(m_table.labels.size() + m_table.figures.size() * (m_table.hasPaper ? 2 : 1));
}

QVariant PaperTableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const PaperTable::Row& row = m_table.rows[index.row()];
    const auto [figure, isPaper] = placeOf(index.column());
    switch (role) {
    case Qt::DisplayRole:
        if (figure < 0)
            return row.shownLabel(index.column());
        if (isPaper)
            return '(' + figureText(row.paper[figure], m_table.figures[figure].paperDecimals) + ')';
        return figureText(row.ours[figure], m_table.figures[figure].decimals);
    case Qt::ToolTipRole:
        if (figure < 0)
            return plainToolTip(meaningOf(row.labels[index.column()]));
        if (!isPaper)
            return {};
        return std::isnan(row.paper[figure]) ? Tr::tr("The paper’s figure was not legible in the copy used.")
                                             : Tr::tr("The paper’s figure");
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column(), Qt::AlignVCenter);
    case Qt::ForegroundRole:
        return isPaper ? QVariant(Theme::current().muted) : QVariant();
    default:
        return {};
    }
}

QVariant PaperTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(section, Qt::AlignBottom);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const auto [figure, isPaper] = placeOf(section);
    if (role == Qt::ToolTipRole)
        return figure < 0 || isPaper ? QString() : plainToolTip(meaningOf(m_table.figures[figure].title));
    if (figure < 0)
        return m_table.labels[section].title;
    if (isPaper)
        return Tr::tr("(paper)");
    const PaperTable::Column& column = m_table.figures[figure];
    const bool startsGroup = figure == 0 || column.group != m_table.figures[figure - 1].group;
    return startsGroup && !column.group.isEmpty() ? QString(column.group).replace(' ', '\n') + '\n' + column.title
                                                  : column.title;
}

PaperTableModel::Place PaperTableModel::placeOf(int column) const
{
    const int offset = column - static_cast<int>(m_table.labels.size());
    if (offset < 0)
        return {-1, false};
    return m_table.hasPaper ? Place{offset / 2, offset % 2 == 1} : Place{offset, false};
}

/// The paper's figure leans on ours, so that the two read as a pair.
QVariant PaperTableModel::alignmentOf(int column, Qt::Alignment vertical) const
{
    const auto [figure, isPaper] = placeOf(column);
    return (vertical | (figure < 0 || isPaper ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

} // namespace opday
