#pragma once

#include "engine/io/paper/PaperTables.h"

#include <QAbstractTableModel>

namespace opday
{

/// The labels, then each figure followed by the paper's in brackets.
class PaperTableModel : public QAbstractTableModel
{
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const PaperTable& table() const { return m_table; }
    /// New figures for the same table keep the view's place and selection.
    /// Each of the paper's abbreviations in the table, with what it stands for.
    [[nodiscard]] QString abbreviations() const;
    void setTable(PaperTable table);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Place {
        int figure; ///< -1 among the labels.
        bool isPaper;
    };

    [[nodiscard]] Place placeOf(int column) const;
    [[nodiscard]] QVariant alignmentOf(int column, Qt::Alignment vertical) const;

    PaperTable m_table;
};

} // namespace opday
