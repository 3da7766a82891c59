#pragma once

#include "engine/io/lists/Columns.h"

// What the values of an Urgency or Status column mean.
namespace opday
{

/// An urgency counts as Elective, Emergency or LeftOut, and a status as Kept or LeftOut.
enum class CountsAs : std::uint8_t { Elective, Emergency, Kept, LeftOut };

/// One of a column's distinct values.
struct Code {
    Field field = Field::Urgency;
    QString value; ///< As it is first spelt. It may be blank.
    int rows = 0;
    std::optional<CountsAs> countsAs; ///< Empty if it is not plain, and the user has not said.
};

/// What the user says that a value means.
struct CodeAnswer {
    Field field = Field::Urgency;
    QString value;
    CountsAs countsAs = CountsAs::Elective;
    bool wasTyped = false; ///< It may then be only the value's code, or a mistake.

    bool operator==(const CodeAnswer&) const = default;
};

/// Sets what is plain about all the values of one column.
void guessCodes(std::vector<Code>& codes, const QString& header, TableKind kind);

/// Whether the user's typed word stands for this value: "P1a" for "P1a - Emergency", or "(blank)" for a blank.
bool namesCode(const QString& word, const QString& value);

/// Whether words such as "Acute" or "P3 - Routine" mark an emergency. Empty if they are unknown, or only a yes or no.
std::optional<bool> marksEmergency(const QString& cell);
/// Whether a status such as "Completed" or "Not performed" calls its case off. Empty if the words are unknown.
std::optional<bool> callsOff(const QString& cell);

/// Whether the cell is short enough to be a code, and not a remark that begins like one.
bool isTerse(const QString& cell);

} // namespace opday
