#pragma once

#include "engine/analysis/paper/Trial.h"
#include "engine/io/tables/Table.h"

namespace opday
{

/// A table of results, in most cases with the paper's figures beside ours. NaN is a figure that is missing.
struct PaperTable {
    struct Column {
        QString key;   ///< For files.
        QString title; ///< For people.
        QString group; ///< What it shares with its neighbours, such as the load.
        int decimals = 1;
        int paperDecimals = decimals;
    };
    struct Row {
        QStringList labels;
        std::vector<double> ours;
        std::vector<double> paper; ///< Empty unless `hasPaper`.
        QString inWords = {};      ///< On screen, in place of a first label that is in the paper's shorthand.

        [[nodiscard]] QString shownLabel(int index) const
        {
            return index == 0 && !inWords.isEmpty() ? inWords : labels[index];
        }
    };

    QString key; ///< "table-03", the name of its file.
    QString shortTitle;
    QString title;
    QString explanation;
    std::vector<Column> labels;
    std::vector<Column> figures;
    std::vector<Row> rows;
    bool hasPaper = true;
};

/// The headline figures, the paper's tables 3 to 12, and the principal components. The list is the same for every
/// run, and covers the trials that are finished.
std::vector<PaperTable> paperTables(const Reproduction& run);

/// For a file: each figure is followed by the paper's, in a column whose name starts with "paper_".
Table plainTable(const PaperTable& table);

// The paper's own labels: "SO", "Cost1", "D2". They are not translated, since they also find its figures.
QString policyCode(PolicyKind kind);
QString costCode(int costs);
QString fieldCode(int field);

/// "Time of day", for an index into a DecisionRow.
QString fieldName(int field);

} // namespace opday
