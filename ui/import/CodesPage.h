#pragma once

#include "engine/io/import/FitClasses.h"
#include "engine/io/lists/TableReader.h"

#include <QWidget>

#include <map>

class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace opday
{

/// The values of a table's urgency and status columns with their counts, and for each a choice of what it means.
class CodesPage final : public QWidget
{
    Q_OBJECT

public:
    explicit CodesPage(TableKind kind, QWidget* parent = nullptr);

    /// The classes that a log's emergencies may be put in.
    void setClasses(std::vector<UrgencyClass> classes) { m_classes = std::move(classes); }
    [[nodiscard]] const std::vector<UrgencyClass>& classes() const { return m_classes; }
    void showCodes(const TableReading& reading);
    void showOutcome(const QString& text, bool isWarning);

    /// What the user has said about the codes of this reading, now or for an earlier table with its header.
    [[nodiscard]] std::vector<CodeAnswer> answersFor(const TableReading& reading) const;
    [[nodiscard]] const std::vector<CodeAnswer>& answers() const { return m_answers; }
    /// For the fit of the reading that is on show.
    [[nodiscard]] ClassMatches matches(const LogFit& fit) const;
    /// Keeps the answers for the next table with this header.
    void remember() const;

signals:
    void answered();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QString answerUnder(const QString& key) const;
    [[nodiscard]] QString choiceFor(const Code& code) const;
    QComboBox* addRow(int row);
    void answer(const std::vector<Code>& codes, const QString& choice);

    TableKind m_kind;
    std::vector<UrgencyClass> m_classes;
    TableReading m_shown;                ///< Only its layout and codes.
    std::map<QString, QString> m_chosen; ///< By codeMemoryKey().
    std::vector<CodeAnswer> m_answers;
    QStringList m_rowKeys;
    std::vector<QComboBox*> m_choices;
    QTableWidget* m_table;
    QPushButton* m_restElective;
    QLabel* m_outcome;
};

} // namespace opday
