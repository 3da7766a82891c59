#pragma once

#include "engine/io/lists/TableReader.h"

#include <QDate>

namespace opday
{

/// What a start before 06:00 means, where the list does not show it.
enum class EarlyStarts : std::uint8_t { SameDay, NextDay, Afternoon };

struct ListChoices {
    TableChoices table;
    QDate date;
    std::optional<EarlyStarts> earlyStarts;
    bool skipFaultyRows = false;
    bool keepSurgeonNames = false; ///< Else they become S1, S2 and so on, alike on all days of the list.
    bool allDays = false;          ///< In place of `date`.
};

/// A room as a list gives it. Most lists give only its name.
struct ListedRoom {
    QString name;
    std::optional<double> order;
    std::optional<double> opens;
    std::optional<double> closes;
    std::optional<bool> nightDuty;
    std::optional<bool> takesEmergencies;
    std::optional<double> turnover;
    std::optional<double> overtimeWeight;
};

struct ListedCase {
    int room = 0;                ///< Index into DayList::rooms.
    std::optional<double> start; ///< Empty if it follows the case before it in its room.
    double duration = 0;
    QString specialty;
    QString procedure;
    QString id;
    std::optional<double> sd;
    std::optional<double> target;
    std::optional<double> weight;
    int block = 0;
    bool pinned = false;
    QString surgeon;
    QDate date; ///< Valid only if several days were read. The cases are then in order of date.
};

/// One day of a list, or all of them, with nothing assumed.
struct DayList {
    QDate date; ///< The first. Not valid if it is unknown.
    std::vector<ListedRoom> rooms;
    std::vector<ListedCase> cases;    ///< In the file's order, unless it gives sessions or places.
    bool isPlan = false;              ///< It was exported from a study, whose order of cases it keeps.
    bool hasNumberedSurgeons = false; ///< Their names were replaced, so its S1 is not another list's.
};

struct ListReading : TableReading {
    std::map<QDate, int> days; ///< How many cases each has. Empty if the list has no certain date.
    std::optional<DayList> list;
};

/// Faults on the other days of a list do not count. Throws Cancelled.
ListReading readList(const Book& book, const ListChoices& choices, const Progress& progress = {});

/// "night duty", as the Closes column spells it.
QString nightDutyCell();

} // namespace opday
