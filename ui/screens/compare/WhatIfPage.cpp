#include "ui/screens/compare/WhatIfPage.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Baseline.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/results/Period.h"
#include "ui/charts/ChartView.h"
#include "ui/document/Workspace.h"
#include "ui/editors/MoneyEditor.h"
#include "ui/export/BusinessCase.h"
#include "ui/results/CompareCharts.h"
#include "ui/screens/compare/FiguresModel.h"
#include "ui/screens/compare/VerdictCard.h"
#include "ui/style/ClockSpinBox.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

#include <algorithm>

namespace opday
{
namespace
{

constexpr const char* kChangedKey = "study";

double meanCost(const SetupResult& setup)
{
    return setup.comparison.tallies.front().cost.mean();
}

/// Prices are no part of a set-up: both sides are counted at the present ones.
Study withPricesOf(Study baseline, const Study& present)
{
    baseline.money = present.money;
    return baseline;
}

} // namespace

WhatIfPage::WhatIfPage(Workspace& workspace)
    : m_workspace(workspace), m_until(new ClockSpinBox), m_movesBy(new QComboBox), m_policy(new QComboBox),
      m_keep(new QPushButton), m_baselineText(makeLabel({}, TextRole::Muted)), m_shown(new QComboBox),
      m_apply(new QPushButton(Tr::tr("Apply to the study"))), m_businessCase(new QPushButton(Tr::tr("Business case…"))),
      m_card(new VerdictCard), m_chart(new ChartView), m_model(new FiguresModel(this))
{
    m_shown->setObjectName("shownSetup");
    m_shown->setAccessibleName(Tr::tr("The set-up to hold against the baseline"));
    m_shown->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_shown->setMinimumContentsLength(22);
    m_apply->setObjectName("applyVariant");
    m_apply->setToolTip(plainToolTip(Tr::tr("Makes this change in the open study. Edit > Undo takes it back.")));
    m_card->addButton(m_shown);
    m_card->addButton(m_apply);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, kGap, 0, 0);
    grid->setSpacing(kGap);
    grid->addWidget(buildChoices(), 0, 0, 1, 2);
    grid->addWidget(m_card, 1, 0, 1, 2);
    grid->addWidget(cardAround(m_chart), 2, 0);
    grid->addWidget(cardAround(makeFiguresTable(m_model, Tr::tr("Figures of the baseline and the variant"))), 2, 1);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(0, 4);
    grid->setColumnStretch(1, 3);

    connect(m_shown, &QComboBox::activated, this, [this] {
        m_picked = shownKey();
        emit viewChanged();
    });
    connect(m_apply, &QPushButton::clicked, this, &WhatIfPage::applyVariant);
    connect(&workspace.document(), &Document::replaced, this, [this] { m_baseline.reset(); });
    connect(&workspace.document(), &Document::changed, this, &WhatIfPage::followWorkspace);
    connect(&workspace, &Workspace::dayChoiceChanged, this, &WhatIfPage::followWorkspace);
    followWorkspace();
}

QGridLayout* WhatIfPage::buildVariants()
{
    m_until->setObjectName("staffedUntil");
    m_until->setAccessibleName(Tr::tr("Until when the further room is staffed"));
    m_until->setRange(0, static_cast<int>(kMidnight) - 1);
    m_until->setWrapping(true);
    m_until->setSingleStep(30);
    m_until->setValue(static_cast<int>(VariantOptions().staffedUntil));
    m_movesBy->setObjectName("movesBy");
    m_movesBy->setAccessibleName(Tr::tr("Who operates after a move"));
    m_movesBy->addItems({Tr::tr("with their own surgeon"), Tr::tr("to another team")});
    m_movesBy->setToolTip(plainToolTip(Tr::tr(
        "Who operates decides what moving is worth. A case’s own surgeon must first be free, so little is gained. "
        "Another team of the same specialty can start at once, and may gain several times as much: choose it "
        "only if your surgeons take over each other’s patients.")));

    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(2);
    constexpr int rows = 3;
    for (int index = 0; const Variant variant : kVariants) {
        const bool hasTime = variant == Variant::StaffLonger;
        QCheckBox* box = m_variants[variant] =
            new QCheckBox(hasTime ? Tr::tr("Staff a further room until") : variantName(variant));
        box->setObjectName(variantKey(variant));
        box->setToolTip(plainToolTip(variantExplanation(variant)));
        box->setChecked(variant <= Variant::ShortestFirst);
        auto* cell = new QHBoxLayout;
        cell->setSpacing(6);
        cell->addWidget(box);
        if (hasTime)
            cell->addWidget(m_until);
        if (variant == Variant::MoveCases)
            cell->addWidget(m_movesBy);
        cell->addStretch();
        grid->addLayout(cell, index % rows, index / rows);
        connect(box, &QCheckBox::toggled, this, &WhatIfPage::askAgain);
        connect(box, &QCheckBox::clicked, this,
                [this, variant](bool isTicked) { m_picked = isTicked ? variantKey(variant) : QString(); });
        ++index;
    }
    grid->setColumnStretch(grid->columnCount() - 1, 1);
    fitToFont(m_movesBy, [this, grid] {
        for (int row = 0; row < rows; ++row)
            grid->setRowMinimumHeight(row, m_movesBy->fontMetrics().height() + 12);
    });

    // Whoever sets an option wants to see that change.
    const auto tryVariant = [this](Variant variant) {
        m_picked = variantKey(variant);
        m_variants.at(variant)->setChecked(true);
        askAgain();
    };
    connect(m_until, &QSpinBox::valueChanged, this, [tryVariant] { tryVariant(Variant::StaffLonger); });
    connect(m_movesBy, &QComboBox::activated, this, [tryVariant] { tryVariant(Variant::MoveCases); });
    return grid;
}

QWidget* WhatIfPage::buildChoices()
{
    m_policy->setObjectName("whatIfPolicy");
    m_policy->setAccessibleName(Tr::tr("The policy under which the set-ups are compared"));
    m_policy->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_policy->addItems({QString(), QString()});
    auto* top = new QHBoxLayout;
    top->setSpacing(kGap);
    top->addWidget(makeLabel(Tr::tr("Try a change"), TextRole::Heading), 1);
    top->addWidget(makeLabel(Tr::tr("Under the policy"), TextRole::Heading));
    top->addWidget(m_policy);
    top->addWidget(makeMoneyButton(m_workspace.document()));
    m_businessCase->setObjectName("whatIfCase");
    m_businessCase->setToolTip(plainToolTip(Tr::tr("Saves one page for the board, as a PDF.")));
    top->addWidget(m_businessCase);

    m_keep->setObjectName("keepBaseline");
    auto* own = new QHBoxLayout;
    own->setSpacing(kGap);
    own->addWidget(makeLabel(Tr::tr("Or make your own"), TextRole::Heading));
    own->addWidget(m_baselineText, 1);
    own->addWidget(m_keep);

    QFrame* card = makeCard();
    columnOf(card)->setSpacing(2);
    columnOf(card)->addLayout(top);
    columnOf(card)->addLayout(buildVariants());
    columnOf(card)->addLayout(own);

    connect(m_policy, &QComboBox::activated, this, &WhatIfPage::requestChanged);
    connect(m_keep, &QPushButton::clicked, this, [this] {
        m_baseline = setupOf(m_workspace.study()).study;
        m_picked.clear();
        followWorkspace();
    });
    return card;
}

void WhatIfPage::askAgain()
{
    m_setups.clear();
    emit requestChanged();
}

void WhatIfPage::followWorkspace()
{
    for (const int side : {0, 1})
        m_policy->setItemText(side, policyName(m_workspace.dayChoice().policies.at(side)));
    const bool differs =
        m_baseline && withPricesOf(*m_baseline, m_workspace.study()) != setupOf(m_workspace.study()).study;
    m_keep->setText(differs ? Tr::tr("Make my changes the baseline") : Tr::tr("Keep this set-up as the baseline"));
    if (!m_baseline)
        m_baselineText->setText(Tr::tr("Keep the present set-up, change anything on the Plan screen, and come back."));
    else if (!differs)
        m_baselineText->setText(Tr::tr("The baseline is kept. Change anything on the Plan screen, and come back."));
    else
        m_baselineText->setText(
            Tr::tr("The study has changed since the baseline was kept, and runs as “Your set-up”."));
    m_keep->setEnabled(!m_baseline || differs);
    askAgain();
}

VariantOptions WhatIfPage::options() const
{
    return {static_cast<double>(m_until->value()), static_cast<Moves::By>(m_movesBy->currentIndex())};
}

std::vector<Setup> WhatIfPage::makeSetups() const
{
    const Setup present = setupOf(m_workspace.study(), Tr::tr("Your set-up"), kChangedKey);
    const Study kept = withPricesOf(m_baseline.value_or(present.study), present.study);
    const Study baseline = m_baseline ? withWeightsOf(kept, present.study) : kept;
    std::vector<Setup> setups{{Tr::tr("Baseline"), kBaselineKey, baseline}};
    if (present.study != kept)
        setups.push_back(present);
    for (const auto& [variant, box] : m_variants) {
        if (auto setup = box->isChecked() ? variantOf(baseline, variant, options()) : std::nullopt)
            setups.push_back(std::move(*setup));
    }
    return setups;
}

ComparisonRequest WhatIfPage::complete(ComparisonRequest request) const
{
    if (m_setups.empty())
        m_setups = makeSetups();
    request.policies = {m_workspace.dayChoice().policies.at(m_policy->currentIndex())};
    request.setups = m_setups;
    request.days = wholeRounds(request.days, commonRound(m_setups));
    return request;
}

QString WhatIfPage::shownKey() const
{
    return m_shown->currentData().toString();
}

/// Unless the user has picked one, it shows their own changes, or else the cheapest variant.
void WhatIfPage::listSetups(const SetupResults& results)
{
    m_shown->clear();
    const std::span changed = std::span(results).subspan(hasBaseline(results) ? 1 : 0);
    for (const SetupResult& setup : changed)
        m_shown->addItem(setup.name, setup.key);
    for (const Unplayed& setup : results.unplayed) {
        if (setup.key != kBaselineKey)
            m_shown->addItem(setup.name, setup.key);
    }
    const QString cheapest = changed.empty() ? QString() : std::ranges::min_element(changed, {}, meanCost)->key;
    for (const QString& key : {cheapest, QString(kChangedKey), m_picked}) {
        if (const int index = m_shown->findData(key); index >= 0)
            m_shown->setCurrentIndex(index);
    }
    m_shown->setToolTip(plainToolTip(m_shown->currentText()));
    m_shown->setEnabled(m_shown->count() > 0);
}

void WhatIfPage::showResults(const ComparisonRun& run, bool isStale)
{
    const SetupResults& results = run.results();
    m_chart->setSpec(results.empty() ? ChartSpec{.emptyText = waitingText(run)} : whatIfChart(results));
    listSetups(results);
    const auto played = std::ranges::find(results, shownKey(), &SetupResult::key);
    const SetupResult* shown = played == results.end() ? nullptr : &*played;
    m_apply->setEnabled(shown && variantWithKey(shown->key) && !isStale);
    showFigures(results, shown);
    offerBusinessCase(run, isStale ? nullptr : shown);

    const auto unplayed =
        std::ranges::find(results.unplayed, shownKey().isEmpty() ? kBaselineKey : shownKey(), &Unplayed::key);
    const std::optional<Variant> picked = variantWithKey(m_picked);
    const std::vector<Setup>& asked = run.request().setups;
    if (picked && !isStale && !asked.empty() && std::ranges::count(asked, m_picked, &Setup::key) == 0) {
        m_apply->setEnabled(false);
        m_shown->setCurrentIndex(-1);
        showFigures(results, nullptr);
        offerBusinessCase(run, nullptr);
        m_card->setMessage(Tr::tr("“%1” would change nothing here").arg(variantName(*picked, options())),
                           Tr::tr("The baseline is like that already, or does not allow it."));
    } else if (shown) {
        showVerdict(run, *shown);
    } else if (unplayed != results.unplayed.end()) {
        m_card->setRefusal(
            (unplayed->isOverloaded() ? Tr::tr("“%1” cannot keep up") : Tr::tr("“%1” needs another policy"))
                .arg(unplayed->name),
            failureText(unplayed->why));
        m_card->setCases(results.unplayed.size() > 1 ? unplayedText(results) : QString(), false);
    } else if (run.isComplete()) {
        m_card->setMessage(
            Tr::tr("Nothing differs from the baseline yet"),
            Tr::tr(
                "Tick a change above, or make your own. A change that would leave this plan as it is does not run."));
    } else {
        m_card->setMessage(waitingText(run));
    }
}

void WhatIfPage::showVerdict(const ComparisonRun& run, const SetupResult& shown)
{
    const SetupResults& results = run.results();
    const Study& before = run.request().setups.front().study;
    const Study& after = shown.comparison.study;
    const auto soFar = [&](const QString& headline) {
        return shown.comparison.days() < run.request().days ? Tr::tr("So far: %1").arg(headline) : headline;
    };
    const QString details = variantDetails(shown.key, before, after);
    if (!hasBaseline(results)) {
        m_card->setMessage(soFar(rescueHeadline(results, shown)),
                           (details + ' ' + staffingText(before, after)).trimmed());
        m_card->setCases(unplayedText(results), true);
        return;
    }
    Verdict verdict = whatIfVerdict(results.front(), shown);
    verdict.headline = soFar(verdict.headline);
    constexpr int mostNames = 6;
    QStringList more{details, m_baseline ? repricingText(*m_baseline, m_workspace.study()) : QString(),
                     unplayedText(results)};
    more.removeAll(QString());
    m_card->setVerdict(verdict, results.front().comparison.tallies.front(), shown.comparison.tallies.front(),
                       more.join(' '));
    m_card->setCases(costSentence(whatIfYear(results.front(), shown)) + ' ' + casesText(before, after, mostNames),
                     dropsCases(before, after));
}

void WhatIfPage::showFigures(const SetupResults& results, const SetupResult* shown)
{
    std::vector<FiguresModel::Column> columns;
    const SetupResult* baseline = hasBaseline(results) ? &results.front() : nullptr;
    const auto addColumn = [&](const QString& name, const SetupResult& setup, bool showsChange) {
        const FurtherFigures further((baseline ? baseline : &setup)->comparison.study,
                                     (shown ? shown : &setup)->comparison.study);
        columns.push_back({name, setup.name,
                           figuresOf(setup.comparison.study, setup.comparison.tallies.front(), further), showsChange});
    };
    if (baseline)
        addColumn(baseline->name, *baseline, false);
    if (shown)
        addColumn(Tr::tr("Changed"), *shown, false);
    if (baseline && shown)
        addColumn(Tr::tr("Difference"), *shown, true);
    m_model->setColumns(columns);
}

void WhatIfPage::offerBusinessCase(const ComparisonRun& run, const SetupResult* shown)
{
    const bool isReady =
        shown && shown->comparison.days() == run.request().days &&
        (hasBaseline(run.results()) || std::ranges::any_of(run.results().unplayed, &Unplayed::isOverloaded));
    m_businessCase->setEnabled(isReady);
    disconnect(m_businessCase, &QPushButton::clicked, this, nullptr);
    if (!isReady)
        return;
    connect(m_businessCase, &QPushButton::clicked, this, [this, &run, key = shown->key] {
        const SetupResults& results = run.results();
        const auto changed = std::ranges::find(results, key, &SetupResult::key);
        if (changed == results.end())
            return;
        const Study& baseline = run.request().setups.front().study;
        const Comparison unplayed(baseline, {run.request().policies, 0, run.request().seed});
        saveBusinessCase(m_workspace, this,
                         whatIfCase(key == kChangedKey ? Tr::tr("Proposed changes to the theatre") : changed->name,
                                    hasBaseline(results) ? results.front().comparison : unplayed, changed->comparison,
                                    0, termsOf(baseline)));
    });
}

void WhatIfPage::applyVariant()
{
    const std::optional<Variant> variant = variantWithKey(shownKey());
    const std::optional<Setup> changed = variant ? variantOf(m_workspace.study(), *variant, options()) : std::nullopt;
    if (!variant || !changed) {
        emit m_workspace.notice(Tr::tr("This change cannot be made to the study as it is now."));
        return;
    }
    if (!m_baseline)
        m_baseline = setupOf(m_workspace.study()).study;
    m_picked.clear();
    m_variants.at(*variant)->setChecked(false);
    m_workspace.document().edit(changed->name, [&](Study& study) { study = changed->study; });
}

} // namespace opday
