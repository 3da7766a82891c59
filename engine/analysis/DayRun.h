#pragma once

#include "engine/policies/Player.h"

#include <memory>

namespace opday
{

/// One day of one study, ready to be played. It never changes, so threads may share it.
struct DaySetup {
    /// With `withRecorded`, what the study has recorded overlays the drawn day.
    DaySetup(Study source, DayId dayId, bool withRecorded);

    Study study;
    DayId id;
    bool recorded;
    Theatre theatre;
    Day day;

    [[nodiscard]] const std::string& idOf(int caseNumber) const { return caseId(study, day, caseNumber); }
    /// The number of the case with this id, or -1.
    [[nodiscard]] int numberOf(const std::string& caseId) const;
    /// An elective's planned start, or an emergency's arrival.
    [[nodiscard]] double readyAt(int caseNumber) const;
    [[nodiscard]] double dueAt(int caseNumber) const;
};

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

/// Throws Cancelled.
DayRun playRun(std::shared_ptr<const DaySetup> setup, PolicyKind policy, const std::stop_token& stop = {});

/// The first time at which one run starts an emergency that the other does not start then and there.
std::optional<double> partingTime(const DayRun& first, const DayRun& second);

} // namespace opday
