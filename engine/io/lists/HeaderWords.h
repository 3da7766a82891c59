#pragma once

#include "engine/io/lists/Columns.h"

// What the words of a header say, in English, French, German or Spanish.
namespace opday
{

/// What a plain number in a column of durations counts. HoursAndMinutes reads 1.30 as 90 minutes.
enum class DurationUnit : std::uint8_t { Minutes, Hours, HoursAndMinutes, Days, Seconds };

struct HeaderMeaning {
    enum class Tense : std::uint8_t { Unsaid, Planned, Actual };

    /// The rank of a time at which the patient enters or leaves the room.
    static constexpr int roomTime = 5;
    /// The rank of an Urgency or Status header that only the cells below it can bear out.
    static constexpr int vague = 0;

    Field field = Field::Room; ///< Start, End and Duration stand for the actual ones too.
    int rank = 0;              ///< Of two headers for one field, the higher is the better.
    Tense tense = Tense::Unsaid;
    bool mayBeClockTime = false; ///< "Time" is a duration or a start, and only its cells tell which.
};

/// Whole headers are matched, never parts, so that "Patient's room" or "Date of birth" is not taken for a field.
std::optional<HeaderMeaning> meaningOfHeader(const QString& header);

std::optional<DurationUnit> unitOfHeader(const QString& header);

/// Whether a yes under this header means an elective, and not an emergency.
bool asksIfElective(const QString& header);

/// Whether the column may name hospitals or buildings. "Site" may as well be a part of the body, and "Hospital" the one
/// that sent the patient, so only the user can say.
bool mayNameSites(const QString& header);

/// Whether a word for the room, the duration or the surgeon stands in a header that is not known as a whole.
bool hintsAt(const QString& header, Field field);

/// Whether the column may hold the number of a case or of its patient.
bool mayNumberCases(const QString& header);

/// A header without its words for date, time, hours and minutes: "request" for "Request date".
QString stemOfHeader(const QString& header);

} // namespace opday
