#pragma once

#include "engine/io/lists/TableReader.h"

#include <QTableView>

#include <memory>

class QComboBox;

namespace opday
{

/// A sheet's rows with their faults marked, and over each column a choice of what it holds.
class TablePreview : public QTableView
{
    Q_OBJECT

public:
    explicit TablePreview(TableKind kind, QWidget* parent = nullptr);

    /// With `onlyItsRows`, the rows that the reading neither took nor faulted are left out.
    void showReading(const std::shared_ptr<const Book>& book, const TableReading& reading, bool onlyItsRows);
    void goToRow(int number);

signals:
    void columnsChosen(const opday::Columns& columns);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void updateGeometries() override;

private:
    class Model;

    void addChooser();
    void placeChoosers();

    TableKind m_kind;
    Model* m_model;
    Columns m_columns;
    QStringList m_header;
    std::vector<QComboBox*> m_choosers;
};

} // namespace opday
