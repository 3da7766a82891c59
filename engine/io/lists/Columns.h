#pragma once

#include "engine/io/Diagnostic.h"

#include <QStringList>

#include <cstdint>
#include <map>
#include <vector>

namespace opday
{

/// A list says what is planned, and a case log what happened.
enum class TableKind : std::uint8_t { List, Log };

/// What a column holds.
enum class Field : std::uint8_t {
    Date,
    Room,
    Start, ///< Start, End and Duration are as planned.
    End,
    Duration,
    Specialty,
    Procedure,
    Status,
    // In a case log.
    ActualStart,
    ActualEnd,
    ActualDuration,
    Urgency,
    Requested,
    // In a plan that was exported.
    Id,
    Sd,
    Target,
    Weight,
    Block,
    Pinned,
    RoomOrder,
    Opens,
    Closes,
    TakesEmergencies,
    Turnover,
    OvertimeWeight,
    // In a list without start times.
    SessionStart,
    Position,
    // Where rooms of one name are in several hospitals or buildings. It is never guessed.
    Site,
    // Names of people, and so never guessed either.
    Surgeon,
};

/// The column of each field that is read, counting from 0. No other column is.
using Columns = std::map<Field, int>;

/// The fields that a table of this kind may have, the usual ones first.
std::vector<Field> fieldsOf(TableKind kind);

/// "actual-start", as the command line and the settings know it.
QString fieldKey(Field field);
/// "Actual start"
QString fieldName(Field field);

/// Gives `column` to `field`, taking it from any other. With no field, the column is no longer read.
void assignColumn(Columns& columns, int column, std::optional<Field> field);
std::optional<Field> fieldOfColumn(const Columns& columns, int column);

/// Applies the user's words to the guessed columns. Either they all look like room=Saal, room=C, room=3 or room=-,
/// or they name each column's field in turn, with - or nothing for one that is not read.
Result<Columns> applyColumnWords(Columns guessed, const QStringList& words, TableKind kind, const QStringList& header);

} // namespace opday
