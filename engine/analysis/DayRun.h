#pragma once

#include "engine/policies/Player.h"

#include <memory>

namespace opday
{

/// One day of one study, ready to be played. It never changes, so threads may share it.
struct DaySetup {
    /// With `withRecorded`, what the study has recorded overlays the drawn day, on the study's own date. Otherwise the
    /// day's number picks the date. The day inherits nothing, and is played to its end: see setupUnder().
    DaySetup(Study source, DayId dayId, bool withRecorded);

    Study study; ///< As studyOn() gives it.
    DayId id;
    bool recorded;
    Theatre theatre;
    Day day;
    std::shared_ptr<const Study> whole; ///< The study as it was given.

    [[nodiscard]] const std::string& idOf(int caseNumber) const { return caseId(study, day, caseNumber); }
    /// The number of the case with this id, or -1.
    [[nodiscard]] int numberOf(const std::string& caseId) const;
    /// An elective's planned start, or an emergency's arrival.
    [[nodiscard]] double readyAt(int caseNumber) const;
    [[nodiscard]] double dueAt(int caseNumber) const;

private:
    DaySetup(const std::shared_ptr<const Study>& source, DayId dayId, bool withRecorded);
};

/// With carry-over, the same day with what it inherits under that policy, and ending at midnight. Its emergencies then
/// have other numbers, so match two runs by id. A recorded day that was not drawn, or has arrivals after midnight,
/// stands alone. Throws Cancelled and CannotPlay.
std::shared_ptr<const DaySetup> setupUnder(std::shared_ptr<const DaySetup> setup, PolicyKind policy,
                                           const std::stop_token& stop = {});

/// A day under one policy, as far as it has been played.
struct DayRun {
    std::shared_ptr<const DaySetup> setup;
    std::optional<PolicyKind> policy; ///< Empty when people decide: in an exercise, or on a real day.
    std::vector<Event> events;
    std::vector<Decision> decisions;
    std::optional<Outcome> outcome; ///< Once the day is over.
    bool isActual = false;          ///< A real day as it happened, which may break the model's rules.

    /// As a DayObserver.
    void append(std::span<const Event> newEvents, const Decision* decision);
};

/// The run has the setupUnder() the policy. Throws Cancelled and CannotPlay.
DayRun playRun(std::shared_ptr<const DaySetup> setup, PolicyKind policy, const std::stop_token& stop = {});

/// The first time at which one run starts an emergency that the other does not start then and there.
std::optional<double> partingTime(const DayRun& first, const DayRun& second);

} // namespace opday
