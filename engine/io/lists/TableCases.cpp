// The part of TableReader that says which rows count: by their codes, and once for each case.

#include "engine/io/Tr.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/RowWords.h"
#include "engine/io/lists/TableReader.h"

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

namespace opday
{
namespace
{

template <typename Test>
QStringList valuesWhere(const std::vector<Code>& codes, Test test)
{
    QStringList values;
    for (const Code& code : codes) {
        if (test(code))
            values += code.value.isEmpty() ? "(blank)" : code.value;
    }
    return values;
}

/// Gives texts with one key one number. A blank or a placeholder has 0.
class TextNumbers
{
public:
    explicit TextNumbers(QString (*keyOf)(const QString&)) : m_keyOf(keyOf) {}

    int of(const QString& text)
    {
        if (const auto known = m_byText.constFind(text); known != m_byText.constEnd())
            return *known;
        const QString key = isPlaceholder(text) ? QString() : m_keyOf(text);
        return m_byText[text] = m_byKey.try_emplace(key, int(m_byKey.size())).first->second;
    }

private:
    QString (*m_keyOf)(const QString&);
    QHash<QString, int> m_byText;
    std::map<QString, int> m_byKey{{QString(), 0}};
};

} // namespace

std::vector<int> TableReader::listCodes(Field field, std::vector<Code>& codes)
{
    QHash<QString, int> byText;
    QHash<QString, int> byKey;
    std::vector<int> indices;
    indices.reserve(m_rows.size());
    for (const Row& row : m_rows) {
        step(row, 0);
        const QString text = cell(row, field);
        auto known = byText.constFind(text);
        if (known == byText.constEnd()) {
            const QString key = nameKey(text);
            if (!byKey.contains(key)) {
                byKey[key] = static_cast<int>(codes.size());
                codes.push_back({field, firstSpelling(field, text)});
            }
            known = byText.insert(text, byKey[key]);
        }
        ++codes[*known].rows;
        indices.push_back(*known);
    }
    return indices;
}

void TableReader::answerCodes(Field field, std::vector<Code>& codes)
{
    guessCodes(codes, m_reading.layout.header[m_reading.layout.columns.at(field)], m_kind);
    const bool namesEmergencies = field == Field::Urgency && !m_choices.emergencyValues.isEmpty();
    const bool restAreElective =
        namesEmergencies && std::ranges::count(m_choices.codes, CountsAs::Elective, &CodeAnswer::countsAs) == 0;
    QHash<QString, CountsAs> exact;
    std::vector<CodeAnswer> typed;
    for (const CodeAnswer& answer : m_choices.codes) {
        if (answer.field == field)
            exact[nameKey(answer.value)] = answer.countsAs;
        if (answer.field == field && answer.wasTyped)
            typed.push_back(answer);
    }
    for (Code& code : codes) {
        const auto names = [&](const QString& word) { return namesCode(word, code.value); };
        const auto answer = std::ranges::find_if(typed, names, &CodeAnswer::value);
        // checkRow() faults a formula that has no result, so its row must stay.
        if (code.value == uncomputedFormula())
            code.countsAs = field == Field::Urgency ? CountsAs::Elective : CountsAs::Kept;
        else if (const auto given = exact.constFind(nameKey(code.value)); given != exact.constEnd())
            code.countsAs = *given;
        else if (namesEmergencies && std::ranges::any_of(m_choices.emergencyValues, names))
            code.countsAs = CountsAs::Emergency;
        else if (answer != typed.end())
            code.countsAs = answer->countsAs;
        else if (restAreElective)
            code.countsAs = CountsAs::Elective;
    }
}

/// A mistyped value would turn emergencies into electives.
void TableReader::checkTypedCodes(Field field, const std::vector<Code>& codes)
{
    const bool isUrgency = field == Field::Urgency;
    const QStringList emergencies = isUrgency ? m_choices.emergencyValues : QStringList();
    QStringList missing = emergencies;
    for (const CodeAnswer& answer : m_choices.codes) {
        if (answer.field == field && answer.wasTyped)
            missing += answer.value;
    }
    if (missing.isEmpty())
        return;
    if (!has(field)) {
        stop(Question::Columns, isUrgency ? Tr::tr("No column gives the urgency, so no value can mark an emergency.")
                                          : Tr::tr("No column gives the status, so no value can leave a case out."));
    }
    missing.removeIf([&](const QString& word) {
        return std::ranges::any_of(codes, [&](const Code& code) { return namesCode(word, code.value); });
    });
    QStringList electives = valuesWhere(
        codes, [](const Code& code) { return code.countsAs == CountsAs::Elective && !code.value.isEmpty(); });
    electives.sort();
    const QString notFound = (isUrgency ? Tr::tr("No row has the urgency %1.") : Tr::tr("No row has the status %1."))
                                 .arg(quotedValues(missing));
    if (m_kind == TableKind::Log && !emergencies.isEmpty() &&
        std::ranges::count(codes, std::optional(CountsAs::Emergency), &Code::countsAs) == 0 && !missing.isEmpty())
        stop({}, notFound, electives.isEmpty() ? QString() : Tr::tr("The log has: %1.").arg(quotedValues(electives)));
    if (!missing.isEmpty())
        note(notFound, Diagnostic::Severity::Warning);
    if (!electives.isEmpty())
        note(Tr::tr("These urgencies count as elective: %1.").arg(quotedValues(electives)));
}

void TableReader::applyCodes(Field field)
{
    std::vector<Code> codes;
    const std::vector<int> indices = has(field) ? listCodes(field, codes) : std::vector<int>();
    if (has(field))
        answerCodes(field, codes);
    std::vector<Code> listed = codes;
    std::erase_if(listed, [](const Code& code) { return code.value == uncomputedFormula(); });
    std::ranges::stable_sort(listed, std::greater(), &Code::rows);
    m_reading.codes.insert(m_reading.codes.begin(), listed.begin(), listed.end());
    checkTypedCodes(field, listed);
    if (!has(field))
        return;

    const bool isUrgency = field == Field::Urgency;
    const QString column = m_reading.layout.nameOf(m_reading.layout.columns.at(field));
    if (const QStringList unknown = valuesWhere(listed, [](const Code& code) { return !code.countsAs; });
        !unknown.isEmpty()) {
        // All that a list holds is taken as planned, but a log's figures rest on telling the two kinds apart.
        if (isUrgency && m_kind == TableKind::Log)
            stop(Question::Codes,
                 Tr::tr("Which of these values of “%1” are emergencies: %2?").arg(column, quotedValues(unknown)));
        note((isUrgency
                  ? Tr::tr("Cases were kept as electives, though it is not known what these values of “%1” mean: %2.")
                  : Tr::tr("Cases were kept, though it is not known what these values of “%1” mean: %2."))
                 .arg(column, quotedValues(unknown)),
             Diagnostic::Severity::Warning);
    }

    std::vector<int> leftOut;
    std::vector<int> emergencies;
    std::vector<Row> kept;
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        Row& row = m_rows[index];
        const std::optional<CountsAs> countsAs = codes[indices[index]].countsAs;
        row.isEmergency = countsAs == CountsAs::Emergency;
        if (countsAs == CountsAs::LeftOut)
            leftOut.push_back(row.cells->number);
        else if (row.isEmergency && m_kind == TableKind::List)
            emergencies.push_back(row.cells->number);
        else
            kept.push_back(std::move(row));
    }
    m_rows = std::move(kept);
    noteRows(leftOut, isUrgency ? Tr::tr("Cases were left out for their urgency: %1.")
                                : Tr::tr("Cancelled cases were left out: %1."));
    noteRows(emergencies, Tr::tr("Emergencies are no part of a plan, and were left out: %1."));
    if (const QStringList statuses = valuesWhere(
            listed, [](const Code& code) { return code.countsAs == CountsAs::Kept && !code.value.isEmpty(); });
        statuses.size() > 1)
        note(Tr::tr("Cases with these statuses were kept: %1.").arg(quotedValues(statuses)));
    if (m_rows.empty())
        stop(Question::Codes, Tr::tr("The values of “%1” leave every case out.").arg(column));
}

/// Whether the row has no time of its own, but shares the length of the case above.
bool TableReader::continuesMergedCase(const Row& row) const
{
    using enum Field;
    const std::vector<int>& merged = row.cells->mergedColumns;
    const Layout& layout = m_reading.layout;
    bool sharesLength = false;
    for (const Field field : {Start, End, Duration, ActualStart, ActualEnd, ActualDuration}) {
        if (merged.empty() || !has(field) || cell(row, field).isEmpty())
            continue;
        if (std::ranges::count(merged, layout.columns.at(field)) == 0)
            return false;
        sharesLength = sharesLength || (field != Start && field != ActualStart) || layout.partsOf(field).holdsRanges ||
                       (cell(row, Duration).isEmpty() && cell(row, End).isEmpty() && m_kind == TableKind::List);
    }
    return sharesLength;
}

/// Exports often have a row for each procedure or surgeon of a case. On a list, equal times alone do not show that,
/// since all cases of a session may carry its start.
void TableReader::joinRepeatedRows()
{
    using enum Field;
    if (isPlan())
        return;
    const bool isLog = m_kind == TableKind::Log;
    const Layout& layout = m_reading.layout;
    std::vector<int> numberColumns;
    for (int column = 0; column < layout.header.size(); ++column) {
        if (!layout.reads(column) && mayNumberCases(layout.header[column]))
            numberColumns.push_back(column);
    }
    const auto [start, end, duration] =
        isLog ? std::array{ActualStart, ActualEnd, ActualDuration} : std::array{Start, End, Duration};
    // Day, room, start, end and duration.
    using Booking = std::tuple<qint64, int, double, double, int>;
    std::set<std::pair<Booking, QString>> cases;
    std::set<Booking> bookings;
    TextNumbers rooms(roomKey);
    TextNumbers others(nameKey);
    std::vector<int> repeats;
    std::vector<Row> kept;
    for (Row& row : m_rows) {
        step(row, 0);
        QString number;
        for (const int column : numberColumns) {
            if (const QString text = row.cells->cell(column);
                std::ranges::any_of(text, [](QChar letter) { return letter.isDigit(); }))
                number += nameKey(text) + '\n';
        }
        const Stamp stamp = peek(row, start).value_or(Stamp());
        const std::optional<double> until = peek(row, end).value_or(Stamp()).time;
        // The order of day and month is not settled yet, but either tells dates apart.
        const WrittenDate date = (stamp.date ? stamp : peek(row, Date).value_or(Stamp())).date.value_or(WrittenDate());
        const QDate day = date.dayFirst.isValid() ? date.dayFirst : date.monthFirst;
        const int room = rooms.of(row.room);
        const Booking booking{day.isValid() ? day.toJulianDay() : others.of(row.date), room, stamp.time.value_or(-1),
                              until.value_or(-1), until ? 0 : others.of(cell(row, duration))};
        const bool isDated = stamp.time && (stamp.date || !row.date.isEmpty());
        const bool isKnown = number.isEmpty() ? isLog && isDated && room != 0 : isLog || stamp.time;
        const bool isMerged =
            !kept.empty() && kept.back().room == row.room && kept.back().date == row.date && continuesMergedCase(row);
        // Cases with numbers of their own may well run side by side, but not in one room.
        if (isLog ? isDated && number.isEmpty() == (room == 0) : stamp.time && number.isEmpty())
            row.isLikeAnother = !bookings.insert(booking).second;
        if (isMerged || (isKnown && !cases.emplace(booking, number).second) ||
            (row.isLikeAnother && m_choices.joinAlikeRows)) {
            repeats.push_back(row.cells->number);
            continue;
        }
        kept.push_back(row);
    }
    m_rows = std::move(kept);
    noteRows(repeats, Tr::tr("A case that has several rows counts once, by its first. The others were left out: %1."));
}

} // namespace opday
