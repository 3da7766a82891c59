#pragma once

#include "engine/io/lists/DayList.h"
#include "engine/io/study/Notes.h"
#include "engine/model/Study.h"

namespace opday
{

/// What a study needs and a list seldom gives. Whatever the list does give comes first.
struct Assumptions {
    std::optional<double> opens;  ///< Else the first planned start, or 08:00.
    std::optional<double> closes; ///< Else 8 hours after opening, or when a room's list ends if later.
    QString nightDutyRoom;        ///< Else the one with the least work.
    double spread = 0.3;          ///< A duration's SD, as a share of its mean.
    double target = 60;
    double turnover = 0;
    std::optional<double> emergenciesPerDay; ///< Else the paper's load for as many rooms.
    int urgencyPreset = 0;                   ///< Index into urgencyPresets().
    bool neverHoldMostUrgent = true;
    // Only importList() heeds these.
    std::shared_ptr<const Study> hospital; ///< Takes the place of all but `spread` and `target`.
    bool addsEmptyDays = false;            ///< To a list of several days; see addDatesWithoutList().
};

/// A study that has passed checkStudy(), with a note for each assumption. The study does not hold the notes yet.
Result<Study> studyOfList(const DayList& list, const Assumptions& assumptions);

struct ListImport {
    ListReading reading;
    std::optional<Study> study; ///< Its notes are those of `reading.diagnostics`.
};

/// readList(), then studyOfList() or studyOfDays(). `name` is the list's, for the study's title. Throws Cancelled.
ListImport importList(const Book& book, const QString& name, const ListChoices& choices, const Assumptions& assumptions,
                      const Progress& progress = {});

/// Adds the list's cases to a study, with the rooms that it lacks. A first case without a start follows the room's
/// own last one, and a case whose name is taken gets another.
void addListedCases(Study& study, const DayList& list, const Assumptions& assumptions = {});

} // namespace opday
