#pragma once

#include "ui/style/Widgets.h"

#include <QWidget>

class QBoxLayout;

namespace opday
{

class StartGuard;
struct Alternative;
struct EmergencyAdvice;
struct MoveAdvice;
struct Outlook;

/// How to show its chance of meeting the target.
TextRole targetRole(const Alternative& alternative);

/// For each waiting emergency: the advice, and the alternatives ranked with what follows from each. Then the moves
/// that pay, and the electives that may be cancelled.
class AdvicePanel : public QWidget
{
    Q_OBJECT

public:
    explicit AdvicePanel(StartGuard& guard, QWidget* parent = nullptr);

    void showOutlook(const Outlook& outlook);

private:
    QWidget* buildEmergency(const Outlook& outlook, const EmergencyAdvice& advice);
    QWidget* buildAlternative(const Outlook& outlook, const EmergencyAdvice& advice, const Alternative& alternative);
    QWidget* buildMove(const Outlook& outlook, const MoveAdvice& move);

    StartGuard& m_guard;
    QBoxLayout* m_list;
};

} // namespace opday
