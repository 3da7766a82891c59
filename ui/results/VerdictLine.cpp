#include "ui/results/VerdictLine.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Period.h"
#include "engine/io/results/Verdict.h"
#include "ui/document/Workspace.h"
#include "ui/results/SafeOffer.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace opday
{

VerdictLine::VerdictLine(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_text(makeLabel()), m_patients(makeLabel()),
      m_offer(new SafeOffer(workspace)), m_progress(new QProgressBar)
{
    m_text->setObjectName("verdictText");
    m_patients->setObjectName("verdictPatients");
    m_patients->setStyleSheet("font-weight: 600");
    // Always two lines, since a third would move the buttons above.
    auto* lines = new QVBoxLayout;
    lines->setSpacing(0);
    for (QLabel* label : {m_text, m_patients}) {
        label->setWordWrap(false);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        lines->addWidget(label);
    }
    m_progress->setFixedWidth(70);
    m_progress->setAccessibleName(Tr::tr("Progress of the verdict"));
    auto* more = new QToolButton;
    more->setObjectName("toCompare");
    more->setText(Tr::tr("See what is traded →"));
    more->setToolTip(plainToolTip(Tr::tr("Waits, overtime and charts, on the Compare screen")));
    more->setFocusPolicy(Qt::TabFocus);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addLayout(lines, 1);
    auto* slot = new QGridLayout;
    slot->addWidget(m_progress, 0, 0, Qt::AlignRight);
    slot->addWidget(m_offer, 0, 0);
    row->addLayout(slot);
    row->addWidget(more);

    fitToFont(this, [this] {
        for (QLabel* label : {m_text, m_patients})
            label->setFixedHeight(fontMetrics().height() + 1);
    });

    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    connect(&m_pause, &QTimer::timeout, this, [this] { m_run.start(m_wanted); });
    connect(&m_run, &ComparisonRun::changed, this, &VerdictLine::refresh);
    connect(more, &QToolButton::clicked, &workspace, &Workspace::compareScreenRequested);
    connect(&workspace, &Workspace::dayChoiceChanged, this, &VerdictLine::follow);
    connect(&workspace.document(), &Document::changed, this, &VerdictLine::follow);
    follow();
}

void VerdictLine::showEvent(QShowEvent* /*event*/)
{
    if (!m_run.isComplete() && m_wanted.policies[0] != m_wanted.policies[1])
        m_pause.start();
}

void VerdictLine::hideEvent(QHideEvent* /*event*/)
{
    m_pause.stop();
    if (!m_run.isComplete())
        m_run.clear();
}

void VerdictLine::follow()
{
    const DayChoice& choice = m_workspace.dayChoice();
    ComparisonRequest wanted{.setups = {setupOf(m_workspace.study())},
                             .policies = {choice.policies[0], choice.policies[1]},
                             .seed = choice.id.seed};
    wanted.days = wholeRounds(wanted.days, commonRound(wanted.setups));
    if (wanted == m_wanted)
        return;
    m_wanted = std::move(wanted);
    m_pause.stop();
    m_run.clear();
    if (isVisible() && choice.policies[0] != choice.policies[1])
        m_pause.start();
}

void VerdictLine::refresh()
{
    const PolicyKind a = m_wanted.policies[0];
    const PolicyKind b = m_wanted.policies[1];
    m_progress->setVisible(a != b && !m_run.isComplete() && !m_run.refusal());
    m_progress->setRange(0, m_wanted.days);
    m_progress->setValue(m_run.daysDone());
    setTextRole(m_text, m_run.isComplete() ? TextRole::Strong : TextRole::Muted);
    setToolTip({});
    m_patients->clear();
    m_offer->follow(m_run.isComplete() ? m_run.results() : std::span<const SetupResult>());

    if (a == b) {
        m_text->setText(Tr::tr("A and B are the same policy. Choose two to see which is better over many days."));
    } else if (const Unplayed* refusal = m_run.refusal()) {
        const QString cause = failureText(refusal->why);
        m_patients->setText(cause.section(". ", 1));
        m_text->setText(cause.chopped(m_patients->text().size()).trimmed());
        setTextRole(m_text, TextRole::Warning);
        setTextRole(m_patients, TextRole::Strong);
        setToolTip(plainToolTip(cause));
    } else if (!m_run.isRunning() && !m_run.isComplete() && !m_run.request().setups.empty()) {
        m_text->setText(m_run.statusText());
    } else if (m_run.daysDone() < 2) {
        m_text->setText(Tr::tr("Comparing %1 with %2 over %3 days…")
                            .arg(policyShortName(b), policyShortName(a), numberText(m_wanted.days)));
    } else {
        const Comparison& comparison = m_run.results().front().comparison;
        const Verdict plain = plainVerdictOf(comparison);
        m_text->setText(m_run.isComplete() ? plain.headline : Tr::tr("So far: %1").arg(plain.headline));
        m_patients->setText(plain.patients);
        setTextRole(m_patients, !m_run.isComplete()     ? TextRole::Muted
                                : plain.harmsPatients() ? TextRole::Warning
                                                        : TextRole::Strong);
        const Verdict verdict = verdictOf(comparison);
        setToolTip(plainToolTip(QStringList{verdict.headline + '.', verdict.amount, verdict.days,
                                            tradeText(comparison.tallies[0], comparison.tallies[1])}
                                    .join('\n')));
    }
}

} // namespace opday
