#pragma once

#include "engine/model/Study.h"

#include <QAbstractTableModel>

#include <functional>
#include <optional>

class QBoxLayout;
class QHBoxLayout;
class QTableView;

namespace opday
{

class Document;
class Workspace;

/// One column of a table over a list in the study. `item` is an index into that list.
struct StudyColumn {
    /// The values are QString for Text, Choice and Flag, bool for Check, and otherwise double or, if empty, invalid.
    enum class Kind : std::uint8_t { Text, Choice, OpenChoice, Clock, Minutes, Number, Check, Flag };

    QString name;
    QString help;
    Kind kind = Kind::Text;
    std::function<QVariant(const Study&, int item)> get;
    std::function<void(Study&, int item, const QVariant&)> set; ///< Empty if the column is read-only.
    std::function<QStringList(const Study&)> choices;
    QString whenEmpty; ///< Shown for an empty number. A number may be cleared only if there is such a text.
    int width = 7;     ///< In letters.
    std::function<bool(const Study&)> isShown;           ///< Empty if it always is.
    std::function<bool(const Study&, int item)> isFixed; ///< For a cell that cannot be edited.
};

// A study's values as a column holds them.
QVariant cellValue(const std::string& value);
QVariant cellValue(std::optional<double> value);

/// A list of the open study as an editable table. Each edit is one undo step, and a refused one says why.
class StudyTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum class Edits : std::uint8_t { WholeStudy, CasesOfDate };

    /// It shows Workspace::plan(). `items` gives the item of each row, and is called once for each change of that,
    /// before any `get`.
    StudyTableModel(Workspace& workspace, std::function<std::vector<int>(const Study&)> items,
                    std::vector<StudyColumn> columns, Edits edits = Edits::WholeStudy);

    [[nodiscard]] int itemAt(int row) const { return m_items.at(row); }
    /// -1 if it has none.
    [[nodiscard]] int rowOf(int item) const;
    [[nodiscard]] const StudyColumn& column(int index) const { return m_columns.at(index); }
    [[nodiscard]] const Study& study() const { return m_study; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void follow();

    Workspace& m_workspace;
    std::function<std::vector<int>(const Study&)> m_listItems;
    std::vector<StudyColumn> m_columns;
    Edits m_edits;
    Study m_study; ///< A copy, because the document has already changed when it says so.
    std::vector<int> m_items;
};

/// A view that owns the model, with the right editor for each column.
QTableView* makeStudyTable(StudyTableModel* model, const QString& accessibleName);

struct ListEditor {
    QString name;
    QString addText;
    QString removeText;
    std::function<int(Study&)> add; ///< Returns the new item. Without it, there is no such button.
    std::function<void(Study&, int item)> remove;
};

/// A table over a row of buttons, which is returned for more to be added.
QHBoxLayout* addListEditor(QBoxLayout* page, Document& document, StudyTableModel* model, const char* objectName,
                           const ListEditor& editor);

QStringList roomNames(const Study& study);

/// In ascending order.
std::vector<int> selectedItems(const QTableView* table);
/// Selects an item's row and keeps the column; -1 selects nothing.
void selectItem(QTableView* table, int item);

} // namespace opday
