#include "ui/screens/day/TrainerPanel.h"

#include "engine/analysis/Exercise.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Narration.h"
#include "engine/io/words/Reasons.h"
#include "ui/screens/day/DaySession.h"
#include "ui/screens/day/Debrief.h"
#include "ui/screens/day/DebriefDialog.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace opday
{

TrainerPanel::TrainerPanel(DaySession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_head(makeLabel({}, TextRole::Heading)), m_wait(new QPushButton),
      m_waitForChange(new QPushButton(Tr::tr("Wait until something changes"))), m_body(new QVBoxLayout),
      m_hint(new QCheckBox(Tr::tr("Show a hint"))), m_undo(new QPushButton(Tr::tr("Undo choice")))
{
    m_head->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_wait->setObjectName("choice-1");
    m_waitForChange->setObjectName("waitForChange");
    m_waitForChange->setShortcut(Qt::Key_W);
    m_waitForChange->setToolTip(
        plainToolTip(Tr::tr("Until another room comes free, or an emergency arrives or falls due (W)")));
    m_hint->setObjectName("hint");
    m_undo->setObjectName("undoChoice");
    m_undo->setShortcut(Qt::Key_Backspace);
    m_undo->setToolTip(Tr::tr("Take back your last choice (Backspace)"));
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_hint);
    foot->addStretch();
    foot->addWidget(m_undo);

    // Nothing above the two ways to wait changes its height, so a second click on one can never start surgery.
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 2, 0);
    layout->addWidget(m_head);
    layout->addWidget(m_wait);
    layout->addWidget(m_waitForChange);
    layout->addSpacing(4);
    layout->addLayout(m_body);
    layout->addStretch();
    layout->addLayout(foot);

    connect(m_wait, &QPushButton::clicked, this, [this] { m_session.choose(kWait); });
    connect(m_waitForChange, &QPushButton::clicked, this, [this] { m_session.choose(kWaitForChange); });
    connect(m_undo, &QPushButton::clicked, &session, &DaySession::undoChoice);
    connect(m_hint, &QCheckBox::toggled, this, &TrainerPanel::refresh);
    connect(&session, &DaySession::runsChanged, this, &TrainerPanel::refresh);
}

void TrainerPanel::refresh()
{
    const QWidget* focus = QApplication::focusWidget();
    const bool choiceHadFocus = isAncestorOf(focus) && focus != m_hint;
    clearLayout(m_body);
    const bool asks = m_session.personDecides() && m_session.openDecision();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_head, m_wait, m_waitForChange, m_hint})
        widget->setVisible(asks);
    if (!m_session.personDecides())
        return;
    m_undo->setEnabled(m_session.choiceCount() > 0);
    if (asks)
        ask(*m_session.openDecision());
    else if (!m_session.hidesB())
        conclude();

    // Space must not start surgery either, so the focus never goes to a room by itself.
    if (choiceHadFocus && !(focus->isVisible() && focus->isEnabled())) {
        QWidget* debrief = findChild<QPushButton*>("debrief");
        (!asks && debrief ? debrief : m_wait->isEnabled() ? m_wait : static_cast<QWidget*>(m_hint))->setFocus();
    }
}

QString TrainerPanel::caption(const Option& option) const
{
    const QString name = optionName(m_session.setup()->study, option);
    return plainCaption(m_hint->isChecked() ? Tr::tr("%1 (expected cost %2)").arg(name, numberText(option.figure))
                                            : name);
}

void TrainerPanel::offerWaiting(const Decision& decision)
{
    const auto option = std::ranges::find(decision.options, kWait, &Option::action);
    const bool mayWait = option != decision.options.end();
    m_wait->setText(mayWait ? caption(*option) : Tr::tr("It cannot wait"));
    // A new text clears the shortcut.
    m_wait->setShortcut(Qt::Key_0);
    m_wait->setToolTip(Tr::tr("Key %1").arg(0));
    if (!mayWait && (m_wait->hasFocus() || m_waitForChange->hasFocus()))
        m_hint->setFocus();
    m_wait->setEnabled(mayWait);
    m_waitForChange->setEnabled(mayWait);
}

void TrainerPanel::ask(const Decision& decision)
{
    const DaySetup& setup = *m_session.setup();
    m_head->setText(QString("%1 · %2").arg(clockText(decision.state.now), describeHead(setup, decision)));
    offerWaiting(decision);
    // A room's key is its row, as long as there are digits enough.
    constexpr int mostKeys = 9;
    for (int place = 1; const Option& option : decision.options) {
        if (option.action == kWait)
            continue;
        const int key = setup.theatre.roomCount() <= mostKeys ? option.action + 1 : place++;
        QPushButton* button = makeSingleClickButton(caption(option));
        button->setObjectName(QString("choice%1").arg(option.action));
        if (key <= mostKeys) {
            button->setShortcut(QKeySequence(QString::number(key)));
            button->setToolTip(Tr::tr("Key %1").arg(button->shortcut().toString()));
        }
        connect(button, &QPushButton::clicked, this, [this, action = option.action] { m_session.choose(action); });
        m_body->addWidget(button);
    }

    QString happened;
    for (const Event& event : m_session.run(0).events) {
        // After a wait, one of another kind may be next at the same instant.
        const bool isHold = event.kind == Event::Kind::Decision && event.room == kWait;
        if (event.time >= decision.state.now - kTolerance && (event.kind < Event::Kind::Decision || isHold))
            happened = describeEvent(setup, event);
    }
    m_body->addWidget(makeLabel(happened, TextRole::Muted));
    m_body->addWidget(makeLabel(describeChoice(setup, decision)));
    if (m_hint->isChecked()) {
        QLabel* hint = makeLabel(explainDecision(setup, PolicyKind::So, decision), TextRole::Muted);
        hint->setObjectName("hintText");
        m_body->addWidget(hint);
    }
}

void TrainerPanel::conclude()
{
    const Debrief debrief(m_session.run(0), m_session.policyOutcomes());
    QPushButton* open = makeSingleClickButton(Tr::tr("Debrief…"));
    open->setProperty("role", "primary");
    open->setObjectName("debrief");
    connect(open, &QPushButton::clicked, this, [this, debrief] {
        showDebrief(debrief, {m_session.run(0), m_session.run(1)}, m_session.workspace(), this);
    });
    m_body->addWidget(open);
    m_body->addWidget(makeLabel(debrief.headline(), TextRole::Strong));
    if (const QString patients = debrief.patients(); !patients.isEmpty())
        m_body->addWidget(makeLabel(patients, TextRole::Muted));
}

} // namespace opday
