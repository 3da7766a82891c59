#include "ui/screens/live/AdvicePanel.h"

#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/AdviceText.h"
#include "engine/io/words/Reasons.h"
#include "engine/policies/lookahead/Aim.h"
#include "ui/screens/live/LiveDialogs.h"
#include "ui/screens/live/LiveLog.h"
#include "ui/screens/live/StartGuard.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QPushButton>

namespace opday
{
namespace
{

QString consequences(const DaySetup& setup, const Alternative& alternative)
{
    const QString slips = slipsText(setup, alternative);
    return QStringList{slips.isEmpty() ? Tr::tr("No elective slips for it") : Tr::tr("Slips: %1").arg(slips),
                       alternative.extraOvertime < 0.5
                           ? Tr::tr("Overtime %1, none of it from this case").arg(minutesText(alternative.overtime))
                           : Tr::tr("Overtime %1, %2 of it from this case")
                                 .arg(minutesText(alternative.overtime), minutesText(alternative.extraOvertime)),
                       Tr::tr("Expected cost of the day %1 ± %2")
                           .arg(numberText(alternative.option.figure), numberText(alternative.option.ci95))}
        .join('\n');
}

QPushButton* makeCompactButton(const QString& text, const QString& objectName)
{
    QPushButton* button = makeSingleClickButton(text);
    button->setObjectName(objectName);
    button->setProperty("compact", true);
    return button;
}

/// Null if no elective remains that a rule could cancel.
QWidget* buildCancelChances(const Outlook& outlook)
{
    constexpr double leastListed = 0.05;
    const std::vector<int> numbers = byCancelChance(outlook);
    if (numbers.empty())
        return nullptr;
    const DaySetup& setup = *outlook.setup;
    auto* block = new QWidget;
    block->setObjectName("cancelChances");
    auto* layout = new QVBoxLayout(block);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(makeLabel(Tr::tr("Chance of being cancelled"), TextRole::Strong));
    for (const int number : numbers) {
        const double chance = outlook.cancelChances[number];
        if (chance < leastListed - kTolerance) {
            const QString form = number == numbers.front() ? Tr::tr("Under %1 for every elective")
                                                           : Tr::tr("Under %1 for the other electives");
            layout->addWidget(makeLabel(form.arg(percentText(leastListed)), TextRole::Muted));
            break;
        }
        const std::string& id = setup.idOf(number);
        QLabel* name =
            makeLabel(caseCaption(setup.study, id) + " · " + roomName(setup.study, setup.study.electives[number].room));
        name->setMinimumWidth(1);
        QLabel* figure = makeLabel(chanceText(chance), chance >= 0.5 ? TextRole::Warning : TextRole::Body);
        figure->setObjectName("cancelChance " + text(id));
        figure->setWordWrap(false);
        auto* row = new QHBoxLayout;
        row->addWidget(name, 1);
        row->addWidget(figure, 0, Qt::AlignTop);
        layout->addLayout(row);
    }
    return block;
}

} // namespace

TextRole targetRole(const Alternative& alternative)
{
    return alternative.withinTarget >= kLeastChanceOfTarget - kTolerance ? TextRole::Good : TextRole::Warning;
}

AdvicePanel::AdvicePanel(StartGuard& guard, QWidget* parent)
    : QWidget(parent), m_guard(guard), m_list(new QVBoxLayout(this))
{
    m_list->setContentsMargins(0, 0, 2, 0);
    m_list->setSpacing(16);
}

void AdvicePanel::showOutlook(const Outlook& outlook)
{
    // The clock rebuilds the panel every minute, which must not take the keyboard's place away.
    const QWidget* focus = QApplication::focusWidget();
    const QString focusName = isAncestorOf(focus) ? focus->objectName() : QString();
    clearLayout(m_list);
    for (const EmergencyAdvice& advice : outlook.advice)
        m_list->addWidget(buildEmergency(outlook, advice));
    for (const MoveAdvice& move : outlook.moves)
        m_list->addWidget(buildMove(outlook, move));
    if (outlook.advice.empty() && outlook.moves.empty()) {
        m_list->addWidget(makeLabel(
            isFinished(outlook.setup->study)
                ? Tr::tr("Every case is done. Replay the day to see what the policies would have made of it.")
                : Tr::tr("No emergency is waiting. When one arrives, record it, and you will see here whether to "
                         "start it now or wait, and what each choice does to the rest of the day.")));
    }
    if (QWidget* chances = buildCancelChances(outlook))
        m_list->addWidget(chances);
    for (int index = 0; index < m_list->count() && !focusName.isEmpty(); ++index) {
        if (auto* again = m_list->itemAt(index)->widget()->findChild<QPushButton*>(focusName))
            again->setFocus();
    }
    m_list->addStretch();
}

QWidget* AdvicePanel::buildEmergency(const Outlook& outlook, const EmergencyAdvice& advice)
{
    const DaySetup& setup = *outlook.setup;
    const std::string id = setup.idOf(advice.caseNumber);
    QPushButton* details = makeCompactButton(Tr::tr("Details…"), "details " + text(id));
    details->setToolTip(Tr::tr("Its procedure, its own expected duration, and the rooms that can take it"));
    connect(
        details, &QPushButton::clicked, this, [this, id] { askAboutLiveEmergency(m_guard.log(), this, id); },
        Qt::QueuedConnection);
    auto* header = new QHBoxLayout;
    QLabel* title = makeLabel(emergencyTitle(setup, advice.caseNumber) + " · " + urgencyLine(setup, advice.caseNumber),
                              TextRole::Strong);
    title->setObjectName("title " + text(id));
    // One long word in a procedure must not push the buttons out of sight.
    title->setMinimumWidth(1);
    header->addWidget(title, 1);
    header->addWidget(details, 0, Qt::AlignTop);

    auto* block = new QWidget;
    auto* layout = new QVBoxLayout(block);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(header);
    for (const Alternative& alternative : advice.alternatives)
        layout->addWidget(buildAlternative(outlook, advice, alternative));
    return block;
}

QWidget* AdvicePanel::buildAlternative(const Outlook& outlook, const EmergencyAdvice& advice,
                                       const Alternative& alternative)
{
    const DaySetup& setup = *outlook.setup;
    const bool isAdvised = &alternative == &advice.alternatives.front();
    const std::string id = setup.idOf(advice.caseNumber);
    auto* header = new QHBoxLayout;
    QLabel* name =
        makeLabel(alternativeName(setup, advice.caseNumber, alternative), isAdvised ? TextRole::Title : TextRole::Body);
    name->setObjectName(isAdvised ? "advice " + text(id) : QString());
    header->addWidget(name, 1);
    if (const int room = alternative.option.action; room != kWait) {
        QPushButton* start = makeCompactButton(Tr::tr("Start", "a button that starts a case"),
                                               QString("start %1 %2").arg(text(id), QString::number(room)));
        start->setProperty("role", isAdvised ? "primary" : "");
        start->setAccessibleName(QString("%1: %2").arg(text(id), name->text()));
        connect(start, &QPushButton::clicked, this,
                [this, id, room] { m_guard.start(this, id, room, m_guard.log().now()); });
        header->addWidget(start);
    }

    auto* box = new QFrame;
    box->setProperty("role", isAdvised ? "callout" : "");
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins(10, 6, 8, 6);
    layout->setSpacing(2);
    layout->addLayout(header);
    const auto addLine = [&](const QString& line, TextRole role, const QString& objectName) {
        if (line.isEmpty())
            return;
        QLabel* label = makeLabel(line, role);
        label->setObjectName(objectName);
        layout->addWidget(label);
    };
    const QString target = targetLine(setup, advice.caseNumber, alternative);
    if (isAdvised) {
        addLine(target, targetRole(alternative), "target " + text(id));
        addLine(adviceReason(outlook, advice), TextRole::Body, "reason " + text(id));
        addLine(adviceWarning(outlook, advice), TextRole::Warning, "missesTarget");
    } else {
        addLine(target, targetRole(alternative) == TextRole::Good ? TextRole::Muted : TextRole::Warning, {});
        addLine(ruledOutLine(alternative.option), TextRole::Warning, "ruledOut " + text(id));
    }
    if (const QString risks = risksText(setup, alternative); !risks.isEmpty())
        addLine(Tr::tr("Risk of cancellation: %1").arg(risks), isAdvised ? TextRole::Warning : TextRole::Muted,
                "risks");
    // One emergency's lesser choices must not push the next one's advice out of sight.
    if (&advice == &outlook.advice.back() || &alternative - advice.alternatives.data() < 2)
        addLine(consequences(setup, alternative), TextRole::Muted, {});
    else
        box->setToolTip(plainToolTip(consequences(setup, alternative)));
    return box;
}

QWidget* AdvicePanel::buildMove(const Outlook& outlook, const MoveAdvice& move)
{
    const std::string id = outlook.setup->idOf(move.caseNumber);
    QLabel* name = makeLabel(moveName(*outlook.setup, move), TextRole::Title);
    name->setObjectName("advice " + text(id));
    QPushButton* start = makeCompactButton(Tr::tr("Start there"), "move " + text(id));
    start->setProperty("role", "primary");
    start->setAccessibleName(name->text());
    connect(start, &QPushButton::clicked, this,
            [this, id, room = move.to] { m_guard.start(this, id, room, m_guard.log().now()); });
    auto* header = new QHBoxLayout;
    header->addWidget(name, 1);
    header->addWidget(start);

    auto* box = new QFrame;
    box->setProperty("role", "callout");
    box->setToolTip(plainToolTip(caseCaption(outlook.setup->study, id)));
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins(10, 6, 8, 6);
    layout->setSpacing(2);
    layout->addLayout(header);
    layout->addWidget(makeLabel(moveReason(outlook, move)));
    return box;
}

} // namespace opday
