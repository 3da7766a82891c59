#pragma once

#include "engine/io/lists/TableReader.h"
#include "ui/jobs/JobRunner.h"

#include <QComboBox>
#include <QDialog>

#include <memory>

class QCheckBox;
class QFormLayout;
class QLabel;
class QListWidget;
class QProgressBar;
class QSpinBox;
class QTabWidget;
class QVBoxLayout;

namespace opday
{

class CodesPage;
class TablePreview;

/// A file, or else text from the clipboard.
struct TableSource {
    QString path;
    QString pasted;

    [[nodiscard]] QString name() const;
    /// Throws Cancelled.
    [[nodiscard]] Result<Book> load(TextFormat format = {}, const Progress& progress = {}) const;
};

/// What the dialogs for lists and case logs share. It reads the table again in the background after every choice,
/// shows the rows with the notes and faults, and remembers the columns and codes that were chosen for a header.
class TableDialog : public QDialog
{
    Q_OBJECT

public:
    /// Whether what is on show is behind the choices.
    [[nodiscard]] bool isReading() const { return m_isReading; }
    void done(int result) override;

protected:
    TableDialog(TableSource source, TableKind kind, const QString& acceptText, QWidget* parent);

    static constexpr int kCodesTab = 1;

    /// Runs in the worker thread, and returns what is then to run in the window's, which must call showReading().
    using Work = std::function<std::function<void()>(const Book&, const TableChoices&, const Progress&)>;
    virtual Work makeWork() = 0;

    void reread();
    /// Reads this column for the field, or none, as if the user had chosen it over the table.
    void readAs(Field field, std::optional<int> column);
    /// `summary` is empty unless the reading has a result that can be accepted.
    void showReading(const TableReading& reading, const QString& summary, bool onlyItsRows = false);

    /// Adds a card of choices down the side.
    QFormLayout* addCard(const QString& heading);
    /// Adds a choice that rereads the table, and is pointed out when the reading has this question.
    QComboBox* addChoice(QFormLayout* form, const char* name, const QString& label, const QStringList& items,
                         std::optional<Question> answers = {});

    /// The first item of a choice leaves it open, and the others follow the enum.
    template <typename Enum>
    static std::optional<Enum> chosenIn(const QComboBox* choice)
    {
        return choice->currentIndex() > 0 ? std::optional(static_cast<Enum>(choice->currentIndex() - 1)) : std::nullopt;
    }
    /// Lines the cards up and makes Tab run down them, once all are there.
    void finishSide();

    [[nodiscard]] const TableSource& source() const { return m_source; }
    [[nodiscard]] QFormLayout* readingForm() const { return m_readingForm; }
    [[nodiscard]] QTabWidget* tabs() const { return m_tabs; }
    [[nodiscard]] CodesPage* codes() const { return m_codes; }
    [[nodiscard]] QPushButton* acceptButton() const { return m_accept; }

signals:
    /// Whether there is a result that is up to date with the choices.
    void readyChanged(bool ready);

private:
    QWidget* makeRowsPage();
    void addReadingChoices();
    [[nodiscard]] TableChoices choices() const;
    void setBook(const std::shared_ptr<const Book>& book);
    void setStatus(const QString& text, bool isReady);
    void showMessages(const TableReading& reading);
    void showCodes(const TableReading& reading);
    void pointOut(std::optional<Question> question);
    void forgetColumns();

    TableSource m_source;
    TableKind m_kind;
    std::shared_ptr<const Book> m_book;
    std::optional<Columns> m_columns;
    Layout m_layout;
    bool m_mayRecall = true;
    bool m_wasRecalled = false;
    bool m_isReading = false;
    bool m_wasAskedAboutCodes = false;

    QVBoxLayout* m_side;
    QFormLayout* m_readingForm;
    QComboBox* m_sheet;
    QSpinBox* m_headerRow;
    QComboBox* m_dateOrder;
    QComboBox* m_durationUnit;
    QComboBox* m_timeUnit;
    QCheckBox* m_joinRows;
    QComboBox* m_encoding;
    QComboBox* m_separator;
    std::map<Question, QComboBox*> m_answers;
    QLabel* m_status;
    QTabWidget* m_tabs;
    TablePreview* m_preview;
    CodesPage* m_codes;
    QPushButton* m_guessAgain;
    QListWidget* m_messages;
    QProgressBar* m_progress;
    QPushButton* m_accept;
    JobRunner m_jobs;
};

/// "Mon 3 Jan 2022 (33 cases)"
QString dayChoiceText(QDate date, int cases);

} // namespace opday
