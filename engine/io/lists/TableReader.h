#pragma once

#include "engine/io/lists/CellDate.h"
#include "engine/io/lists/Codes.h"
#include "engine/io/lists/HeaderWords.h"
#include "engine/io/lists/Layout.h"

#include <QHash>

namespace opday
{

constexpr double kDay = 1440;

/// What a file may leave open, so that the user has to say.
enum class Question : std::uint8_t {
    Encoding,
    Sheet,
    Columns,
    DateOrder,
    DurationUnit,
    Day,
    EarlyStarts,
    FaultyRows,
    Codes,
    TimeUnit,
    Durations
};

/// The user's answers about any table. What is empty is worked out, or else asked.
struct TableChoices {
    QString sheet;
    std::optional<int> headerRow;
    std::optional<Columns> columns;
    QStringList columnWords; ///< For applyColumnWords().
    std::optional<DateOrder> dateOrder;
    std::optional<DurationUnit> durationUnit;
    /// Of the Urgency column. Unless `codes` name an elective, any value that is not named is then one.
    QStringList emergencyValues;
    std::vector<CodeAnswer> codes;
    std::optional<DurationUnit> timeUnit; ///< Of a time of day that is a plain number: minutes, hours, or both.

    QString surgeonColumn;      ///< By header, letter or number.
    bool joinAlikeRows = false; ///< Rows with the same room, date and times are one case, though nothing proves it.

    // For the cases of a list that have neither a duration nor an end.
    bool lastUntilNextStart = false;
    std::optional<double> usualDuration;
};

struct RowFault {
    int row = 0;
    int column = -1;
    Diagnostic reason;
};

/// How far the reading of a table came, and what it found on the way.
struct TableReading {
    int sheet = 0; ///< Index into Book::sheets.
    Layout layout;
    std::vector<RowFault> faults;
    std::vector<Code> codes;          ///< The urgencies and then the statuses, the most common first.
    std::vector<int> caseRows;        ///< The numbers of the rows that were taken as cases, in order.
    std::optional<Question> question; ///< The choice that would let the reading go on.
    std::optional<Field> missing;     ///< The field for want of which it stopped.
    bool hasAlikeRows = false;        ///< TableChoices::joinAlikeRows would change it.
    Diagnostics diagnostics;          ///< Notes, and the error that ended the reading. The faults are not repeated.

    /// The first `most` faults by row, and then how many more there are.
    [[nodiscard]] Diagnostics faultsAs(Diagnostic::Severity severity, std::size_t most) const;
};

/// Thrown by TableReader::stop(), once the reading holds the reason.
struct ReadingStopped {
};

/// What lists and case logs share: finding the table, telling cases from other rows, and reading cells by field.
class TableReader
{
public:
    /// Throws ReadingStopped or Cancelled. All arguments must outlive the reader.
    TableReader(const Book& book, TableKind kind, const TableChoices& choices, TableReading& reading,
                const Progress& progress);

    struct Row {
        const SheetRow* cells;
        QString room; ///< In a list, a blank room is the one above. A site that is read comes first: "North / OR 1".
        QString date; ///< A blank date is the one above, or that of a heading.
        bool isUnderCancelledHeading = false;
        bool isEmergency = false;
        bool isLikeAnother = false;        ///< It may be a further row of an earlier case.
        const SheetRow* roomRow = nullptr; ///< The case that names the room. Null if a heading does.
    };
    /// Without titles, totals, repeated headers, the further rows of a case, and what its codes leave out.
    [[nodiscard]] const std::vector<Row>& rows() const { return m_rows; }

    [[nodiscard]] bool has(Field field) const { return m_reading.layout.has(field); }
    /// Whether this is a plan that was exported, whose cells are taken to the letter.
    [[nodiscard]] bool isPlan() const { return has(Field::Id) && has(Field::Sd) && has(Field::Target); }
    [[nodiscard]] QString cell(const Row& row, Field field) const;
    /// The first spelling met of a name, whatever its letter case and spaces here.
    [[nodiscard]] QString name(const Row& row, Field field);

    /// Decides between day and month first, or asks. With `oneDayNeedsNoOrder`, a table that has only one date is
    /// read either way, and the result says whether its date is then certain.
    bool settleDateOrder(bool oneDayNeedsNoOrder);
    [[nodiscard]] QDate dateOf(const Stamp& stamp) const { return stamp.date ? stamp.date->in(m_dateOrder) : QDate(); }

    // These give nothing for a blank cell. For an unreadable one they also record a fault.
    QDate date(const Row& row);
    std::optional<Stamp> stamp(const Row& row, Field field);
    std::optional<double> duration(const Row& row, Field field);
    std::optional<double> number(const Row& row, Field field, double most);

    /// Records a fault if a separator inside a cell may have shifted the others, or a code was never computed.
    void checkRow(const Row& row);

    /// As stamp(), but records no fault.
    [[nodiscard]] std::optional<Stamp> peek(const Row& row, Field field);
    /// Whether only the start says AM or PM, so that an end before it is twelve hours later.
    [[nodiscard]] bool lacksHalf(Field start, Field end) const;

    void fault(const Row& row, Field field, const QString& cause, const QString& remedy = {});
    [[nodiscard]] std::size_t faultCount() const { return m_reading.faults.size(); }
    void note(const QString& text, Diagnostic::Severity severity = Diagnostic::Severity::Note);
    /// Unless there are no rows. `sentence` takes "row 3" or "rows 3, 7".
    void noteRows(std::vector<int> rows, const QString& sentence,
                  Diagnostic::Severity severity = Diagnostic::Severity::Note);
    [[noreturn]] void stop(std::optional<Question> question, const QString& cause, const QString& remedy = {});
    // Warnings where what is not read may change its meaning.
    void doubtUnreadColumns(bool hasDates);
    void doubtRows(const std::vector<const Row*>& kept);

    /// Reports progress through the rows, in pass `pass` of two.
    void step(const Row& row, int pass) const;

private:
    struct ClockStyle {
        bool fractions = false;           ///< 0.25 is 06:00.
        bool fourDigits = false;          ///< 830 is 08:30, so that 15 may be 00:15.
        std::optional<DurationUnit> unit; ///< Of plain numbers, if they are not just read as a clock shows them.
    };

    /// What a row below the header is. findRows() decides it for everything that follows.
    enum class RowKind : std::uint8_t {
        Case,
        Heading,
        Date,       ///< A heading that is a date.
        GroupTotal, ///< A total that may also name its room or site.
        Total,
        Header,
    };

    void chooseSheet();
    void chooseColumns();
    void findRows();
    void refuseColumns();
    /// The index into `codes` of each row's value.
    std::vector<int> listCodes(Field field, std::vector<Code>& codes);
    void answerCodes(Field field, std::vector<Code>& codes);
    void checkTypedCodes(Field field, const std::vector<Code>& codes);
    void applyCodes(Field field);
    void joinRepeatedRows();
    [[nodiscard]] bool continuesMergedCase(const Row& row) const;
    void dateRowsByTitle();
    void noteColumns();
    void nameRoomsBySite();
    void doubtSites();
    /// The column's cell for each of rows(). In a list, a blank is the one above.
    [[nodiscard]] QStringList sitesIn(int column) const;
    QString firstSpelling(Field field, const QString& written);
    [[nodiscard]] std::optional<RowKind> kindOfTotal(const Row& row) const;
    [[nodiscard]] QString placeOf(const Row& row, Field field) const;
    void unreadable(const Row& row, Field field, const QString& cause, const QString& remedy = {});
    ClockStyle clockStyle(Field field);
    std::optional<DurationUnit> timeUnit(Field field);
    std::optional<Stamp> parsed(const QString& text, Field field);
    DurationUnit durationUnit(Field field);

    const Book& m_book;
    TableKind m_kind;
    const TableChoices& m_choices;
    TableReading& m_reading;
    const Progress& m_progress;
    std::vector<RowKind> m_kinds; ///< Of each of the sheet's rows, from Layout::firstRow.
    std::vector<Row> m_rows;
    DateOrder m_dateOrder = DateOrder::DayFirst;
    std::map<Field, ClockStyle> m_clockStyles;
    std::map<Field, DurationUnit> m_units;
    std::map<Field, QHash<QString, QString>> m_spellings;
    std::map<Field, QHash<QString, std::optional<Stamp>>> m_stamps;
    bool m_metTimeZone = false;
};

} // namespace opday
