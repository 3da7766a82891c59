#pragma once

#include "engine/model/Study.h"

#include <functional>

// Changes to a study that touch more than one field, and keep its parts consistent with each other.
namespace opday
{

/// Runs an edit of the cases with `date` as the study's own, and keeps the recorded day, the live day and the lesson of
/// the date that is. The edit may add rooms and change them, but not remove any. An unknown date is the study's own.
void editOnDate(Study& study, const std::string& date, const std::function<void(Study&)>& edit);

/// The dates between a study's first and last that it lacks, and those that follow on weekdays without any list.
std::vector<std::string> datesWithoutList(const Study& study);
/// Adds those as days without electives. A room with lists and the same hours every day then loses them on the weekdays
/// on which it never has a list, unless it is on night duty. Returns those rooms.
std::vector<int> addDatesWithoutList(Study& study);

/// When, as booked, a case and its turnover are over.
double freeAfter(const Study& study, int elective);

/// Appends a case to a room's list, modelled on the last one there. Returns its index.
int addElective(Study& study, int room);
void removeElectives(Study& study, const std::vector<int>& electives);
void renameElective(Study& study, int elective, const std::string& id);

/// Drops a case at a time in a room. It goes before the first case whose middle is later, and pushes later cases on as
/// far as it needs. If that reorders its own room, the cases between trade places and the gaps stay where they are.
void moveElective(Study& study, int elective, int room, double start);
/// Trades places with the case before it (-1) or after it (1), if there is one.
void swapWithNeighbour(Study& study, int elective, int direction);
/// Changes the mean, keeps the SD in proportion, and pushes later cases on as far as needed.
void resizeElective(Study& study, int elective, double mean);

/// With its cases. The study is left invalid if another case of the live day was started there, or if it was a class's
/// only room.
void removeRoom(Study& study, int room);
/// A room that takes none leaves the classes' lists. The study is left invalid if a class cannot do without it.
void setTakesEmergencies(Study& study, int room, bool takes);
/// Drops the SD of a turnover that is 0, and a first-start delay of 0.
void dropIdleSpreads(Study& study);

/// The declared specialties and, with their cases' average duration, those that only electives name, on any date. By
/// name.
std::vector<Specialty> allSpecialties(const Study& study);
/// Its cases follow a new name, and a new mean or SD if they had the old one.
void changeSpecialty(Study& study, const Specialty& before, const Specialty& after);
/// Its cases are left without one.
void removeSpecialty(Study& study, const std::string& name);

/// Recorded and live emergencies follow a new name. An empty name leaves them with their targets alone.
void renameUrgency(Study& study, int urgency, const std::string& name);
/// The class's recorded and live emergencies stay in it, and follow if they had its old target.
void retargetUrgency(Study& study, int urgency, double target);
/// Recorded and live emergencies keep their targets, and lose a class that no longer exists. If the last own curve
/// goes, the common one takes over its arrivals.
void replaceUrgencies(Study& study, std::vector<UrgencyClass> classes);

/// Emergencies an hour, averaged over the hour that begins at `from`.
double hourlyRate(const EmergencyDemand& demand, double from);
void setHourlyRate(EmergencyDemand& demand, double from, double perHour);
/// The same for any curve.
double hourlyRateOf(const std::vector<ArrivalPeriod>& curve, double from);
void setHourlyRateOf(std::vector<ArrivalPeriod>& curve, double from, double perHour);
/// When a class's emergencies arrive: by its own curve, or by its share of the common one.
std::vector<ArrivalPeriod> arrivalsOf(const EmergencyDemand& demand, int urgency);
/// Those of all classes together.
std::vector<ArrivalPeriod> allArrivals(const EmergencyDemand& demand);

/// What is wrong with a booking, in minutes. Such a plan can still be simulated.
struct BookingFaults {
    double overlap = 0; ///< With `overlapped` and its turnover.
    int overlapped = -1;
    double beforeOpening = 0;
    double afterClosing = 0;
    double surgeonOverlap = 0; ///< With `surgeonsOther`, which is in another room.
    int surgeonsOther = -1;
    bool hasNoHours = false; ///< Its room has none for lists on its date or, without a date, on any weekday.

    [[nodiscard]] bool any() const
    {
        return overlap > 0 || beforeOpening > 0 || afterClosing > 0 || surgeonOverlap > 0 || hasNoHours;
    }
};

/// By elective. Less than half a minute does not count. A plan without a date is held against each weekday on which the
/// room has a list.
std::vector<BookingFaults> bookingFaults(const Study& study);

} // namespace opday
