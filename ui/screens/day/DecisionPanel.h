#pragma once

#include "engine/analysis/DayRun.h"
#include "ui/jobs/JobRunner.h"

#include <QLabel>

#include <map>

namespace opday
{

class DaySession;

/// Why one side did what it did: the options, their figures and consequences, the choice and a sentence.
///
/// What disrupts the list at the cursor, or has befallen the selected elective, comes first.
/// It shows the decisions at the cursor; failing those, those about the selected emergency; on the finished day,
/// a summary of those where A and B part; and otherwise the latest.
class DecisionPanel : public QLabel
{
    Q_OBJECT

public:
    DecisionPanel(DaySession& session, int side, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    enum class Detail : std::uint8_t { Summary, Options };

    void refresh();
    void seekLikelyRooms(std::ptrdiff_t index);
    [[nodiscard]] std::span<const Decision> decisionsAt(double time) const;
    [[nodiscard]] QString content() const;
    [[nodiscard]] QString aboutDisruptions() const;
    [[nodiscard]] QString aboutDecisions() const;
    [[nodiscard]] QString aboutSelectedEmergency() const;
    [[nodiscard]] QString html(std::span<const Decision> decisions, Detail detail = Detail::Options) const;

    DaySession& m_session;
    int m_side;
    // Where a wait would lead is found in a worker thread, for the decisions on show. These go by index.
    std::shared_ptr<const DaySetup> m_setup;
    std::map<std::ptrdiff_t, QString> m_afterWaiting;
    mutable std::ptrdiff_t m_unanswered = -1; ///< The first that content() had no answer for.
    std::ptrdiff_t m_sought = -1;
    JobRunner m_jobs;
};

} // namespace opday
