#include "ui/screens/compare/CompareControls.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Period.h"
#include "engine/io/results/RuleAssumptions.h"
#include "engine/model/Calendar.h"
#include "ui/document/Workspace.h"
#include "ui/editors/CostEditor.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

#include <algorithm>

namespace opday
{
namespace
{

constexpr int kMostComparedDays = 100'000;

} // namespace

CompareControls::CompareControls(Workspace& workspace, QMenu* exportMenu, QWidget* parent)
    : QWidget(parent), m_workspace(workspace),
      m_noBound(makeLabel(Tr::tr("Hindsight is not offered: it does not know this study’s rules."), TextRole::Muted)),
      m_days(new QSpinBox), m_seed(new QDoubleSpinBox), m_context(makeLabel({}, TextRole::Muted)),
      m_run(makePrimaryButton({})), m_progress(new QProgressBar), m_status(makeLabel({}, TextRole::Muted)),
      m_export(new QPushButton(Tr::tr("Export")))
{
    QFrame* card = makeCard(Tr::tr("Policies"));
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins(0, 0, 0, 0);
    outer->addWidget(card);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);

    auto* layout = columnOf(card);
    addPolicies(layout);
    addDays(layout);
    QComboBox* costs = makeCostsBox(workspace.document());
    costs->setObjectName("compareCosts");
    layout->addSpacing(8);
    layout->addWidget(makeLabel(Tr::tr("Costs"), TextRole::Heading));
    layout->addWidget(costs);
    connect(costs, &QComboBox::activated, this, &CompareControls::costsPicked);

    m_run->setObjectName("run");
    m_status->setObjectName("status");
    m_context->setObjectName("context");
    m_progress->setAccessibleName(Tr::tr("Progress of the comparison"));
    QSizePolicy keepsItsPlace = m_progress->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    m_progress->setSizePolicy(keepsItsPlace);
    for (QLabel* label : {m_noBound, m_status, m_context})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_export->setObjectName("export");
    m_export->setProperty("role", "menu");
    m_export->setMenu(exportMenu);
    layout->addSpacing(8);
    layout->addWidget(m_run);
    layout->addWidget(m_progress);
    layout->addWidget(m_status);
    layout->addStretch();
    layout->addWidget(m_context);
    layout->addWidget(m_export);
    setFocusProxy(m_run);

    connect(m_run, &QPushButton::clicked, this, &CompareControls::runOrStop);
    connect(&workspace, &Workspace::dayChoiceChanged, this, &CompareControls::followWorkspace);
    connect(&workspace.document(), &Document::changed, this, &CompareControls::followWorkspace);
    followWorkspace();
}

void CompareControls::addPolicies(QVBoxLayout* layout)
{
    auto* form = new QFormLayout;
    layout->addLayout(form);
    for (const int side : {0, 1}) {
        QComboBox* box = m_sides.at(side) = new QComboBox;
        box->setObjectName(side == 0 ? "compareA" : "compareB");
        box->setAccessibleName(side == 0 ? Tr::tr("Policy A, the one to beat") : Tr::tr("Policy B"));
        addPolicyItems(box, kOfferedPolicies);
        form->addRow(makeLabel(side == 0 ? Tr::tr("A") : Tr::tr("B"), TextRole::Heading), box);
        connect(box, &QComboBox::activated, this, [this, side] { pickPolicy(side); });
    }
    layout->addSpacing(4);
    layout->addWidget(makeLabel(Tr::tr("Also run"), TextRole::Muted));
    for (const PolicyKind kind : kOfferedPolicies) {
        QCheckBox* box = m_further[kind] = new QCheckBox(policyName(kind));
        box->setObjectName("also-" + policyKeyText(kind));
        box->setToolTip(plainToolTip(policyExplanation(kind)));
        box->setChecked(true);
        layout->addWidget(box);
        connect(box, &QCheckBox::toggled, this, &CompareControls::requestChanged);
    }
    m_noBound->setObjectName("noBound");
    m_noBound->setToolTip(plainToolTip(failureText(CannotPlay(CannotPlay::Reason::NoBound, PolicyKind::Bound))));
    layout->addWidget(m_noBound);
}

void CompareControls::addDays(QVBoxLayout* layout)
{
    m_days->setObjectName("compareDays");
    m_days->setGroupSeparatorShown(true);
    m_seed->setObjectName("compareSeed");
    m_seed->setDecimals(0);
    m_seed->setRange(0, limits::largestSeed);
    m_seed->setToolTip(plainToolTip(Tr::tr("Names the series of random days. Every policy gets the same days.")));
    m_days->setKeyboardTracking(false);
    m_seed->setKeyboardTracking(false);

    layout->addSpacing(8);
    layout->addWidget(makeLabel(Tr::tr("Simulated days"), TextRole::Heading));
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Days"), m_days);
    form->addRow(Tr::tr("Seed"), m_seed);
    layout->addLayout(form);
    connect(m_days, &QSpinBox::valueChanged, this, [this](int days) {
        m_wantedDays = days;
        offerWholeRounds();
        emit requestChanged();
    });
    connect(m_seed, &QDoubleSpinBox::valueChanged, this, [this](double seed) {
        DayChoice choice = m_workspace.dayChoice();
        choice.id.seed = static_cast<std::uint64_t>(seed);
        m_workspace.setDayChoice(choice);
    });
}

/// Picking the other side's policy swaps the two.
void CompareControls::pickPolicy(int side)
{
    DayChoice choice = m_workspace.dayChoice();
    const PolicyKind picked = kOfferedPolicies.at(m_sides.at(side)->currentIndex());
    if (picked == choice.policies.at(1 - side))
        choice.policies.at(1 - side) = choice.policies.at(side);
    choice.policies.at(side) = picked;
    m_workspace.setDayChoice(choice);
}

void CompareControls::followWorkspace()
{
    const DayChoice& choice = m_workspace.dayChoice();
    for (const int side : {0, 1}) {
        offerBound(m_sides.at(side), m_workspace.offersBound());
        m_sides.at(side)->setCurrentIndex(offeredIndex(choice.policies.at(side)));
        m_sides.at(side)->setToolTip(plainToolTip(policyExplanation(choice.policies.at(side))));
    }
    for (const auto& [kind, box] : m_further)
        box->setVisible(std::ranges::count(choice.policies, kind) == 0 &&
                        (kind != PolicyKind::Bound || m_workspace.offersBound()));
    m_noBound->setVisible(!m_workspace.offersBound());
    offerWholeRounds();
    const QSignalBlocker quiet(m_seed);
    m_seed->setValue(static_cast<double>(choice.id.seed));

    const Study& study = m_workspace.study();
    QString context = Tr::tr("%1, %2\nEmergencies a day: %3")
                          .arg(Tr::tr("%n room(s)", nullptr, study.rooms.size()),
                               study.otherDays.empty() ? Tr::tr("%n elective(s)", nullptr, study.electives.size())
                                                       : Tr::tr("%n date(s)", nullptr, cycleLength(study)),
                               shortNumberText(study.emergencies.perDay(), 1));
    QStringList topics;
    QStringList rules;
    for (const Assumption& rule : ruleAssumptions(study)) {
        // The dates are counted above.
        if (rule.topic != Tr::tr("Dates"))
            topics += rule.topic;
        rules += Tr::tr("%1: %2").arg(rule.topic, rule.text);
    }
    m_context->setText(topics.isEmpty() ? context : context + '\n' + topics.join(" · "));
    m_context->setToolTip(plainToolTip(rules.join('\n')));
}

void CompareControls::offerWholeRounds()
{
    const Study& study = m_workspace.study();
    const int round = cycleLength(study);
    const QSignalBlocker quiet(m_days);
    m_days->setRange(2, kMostComparedDays / round * round);
    m_days->setSingleStep(round);
    m_days->setStepType(round > 1 ? QAbstractSpinBox::DefaultStepType : QAbstractSpinBox::AdaptiveDecimalStepType);
    m_days->setValue(wholeRounds(m_wantedDays, round));
    m_days->setToolTip(plainToolTip(
        (roundsText(study, m_days->value()) + ' ' + Tr::tr("Four times as many days make the intervals half as wide."))
            .trimmed()));
}

ComparisonRequest CompareControls::request() const
{
    const DayChoice& choice = m_workspace.dayChoice();
    ComparisonRequest request{.days = m_days->value(), .seed = choice.id.seed};
    const auto add = [&](PolicyKind kind) {
        if (std::ranges::count(request.policies, kind) == 0)
            request.policies.push_back(kind);
    };
    std::ranges::for_each(choice.policies, add);
    for (const PolicyKind kind : kOfferedPolicies) {
        if (m_further.at(kind)->isChecked() && (kind != PolicyKind::Bound || m_workspace.offersBound()))
            add(kind);
    }
    return request;
}

void CompareControls::showStatus(const ComparisonRun& run, bool isStale)
{
    m_run->setText(run.isRunning()                ? Tr::tr("Stop")
                   : run.isComplete() && !isStale ? Tr::tr("Run again")
                                                  : Tr::tr("Run"));
    m_progress->setVisible(run.isRunning());
    m_progress->setRange(0, std::max(1, run.daysInAll()));
    m_progress->setValue(run.daysDone());
    m_status->setText(run.statusText());
    m_export->setEnabled(!run.isRunning() && !run.results().empty() && !isStale);
    m_export->setToolTip(isStale ? Tr::tr("The results are out of date. Press Run first.") : QString());
}

} // namespace opday
