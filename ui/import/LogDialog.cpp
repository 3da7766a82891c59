#include "ui/import/LogDialog.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/import/FitWording.h"
#include "engine/io/import/Replay.h"
#include "ui/charts/ChartView.h"
#include "ui/import/CodesPage.h"
#include "ui/import/FitCharts.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

#include <algorithm>
#include <span>

namespace opday
{
namespace
{

constexpr std::size_t kClassesPart = 5;

/// Each widget on a card of its own.
QWidget* makePage(std::initializer_list<QWidget*> parts, QBoxLayout::Direction direction = QBoxLayout::LeftToRight)
{
    auto* page = new QWidget;
    auto* layout = new QBoxLayout(direction, page);
    layout->setContentsMargins({});
    layout->setSpacing(kGap);
    for (QWidget* part : parts)
        layout->addWidget(cardAround(part), 1);
    return page;
}

ChartView* makeChart(const char* name)
{
    auto* chart = new ChartView;
    chart->setObjectName(name);
    return chart;
}

} // namespace

LogDialog::LogDialog(TableSource source, std::vector<UrgencyClass> classes, QWidget* parent)
    : TableDialog(std::move(source), TableKind::Log, Tr::tr("&Apply to the open study"), parent)
{
    setWindowTitle(Tr::tr("Learn from a case log: %1").arg(this->source().name()));
    addDurationsPage();
    codes()->setClasses(std::move(classes));
    addChartPages();
    addCheckPage();
    addSideCards();
    for (int tab = kCodesTab + 1; tab < tabs()->count(); ++tab)
        tabs()->setTabEnabled(tab, false);
    connect(this, &TableDialog::readyChanged, this, [this](bool ready) {
        m_isReady = ready;
        updateButtons();
    });
    finishSide();
    setTabOrder(m_parts.at(4), m_replayDay);
    setTabOrder(m_replayDay, m_replayButton);
    reread();
}

void LogDialog::addDurationsPage()
{
    m_tree = new QTreeWidget;
    m_tree->setAccessibleName(Tr::tr("Durations by specialty and procedure"));
    m_tree->setUniformRowHeights(true);
    m_tree->setHeaderLabels({Tr::tr("Specialty or procedure"), Tr::tr("Cases"), Tr::tr("Mean"), Tr::tr("SD")});
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (int column = 1; column < m_tree->columnCount(); ++column)
        m_tree->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    m_durationChart = makeChart("durationChart");
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (!item)
            return;
        const DurationFit* group = m_groups.at(item->data(0, Qt::UserRole).toInt());
        const QTreeWidgetItem* top = item->parent() ? item->parent() : item;
        const bool isEmergency = m_groups.at(top->data(0, Qt::UserRole).toInt()) == &m_fitted->fit.emergencies;
        m_durationChart->setSpec(durationChart(item->text(0), *group, isEmergency ? Ink::Emergency : Ink::Elective));
    });
    tabs()->addTab(makePage({m_tree, m_durationChart}), Tr::tr("&Durations"));
}

void LogDialog::showClasses()
{
    const LogFit& fit = m_fitted->fit;
    const QString unmatched = unmatchedSentence(fit, codes()->matches(fit));
    if (!unmatched.isEmpty() || !tellsClassesApart(fit))
        codes()->showOutcome(unmatched, true);
    else
        codes()->showOutcome(
            Tr::tr("Each class gets its share of these cases, and their duration if it has at least %1.")
                .arg(kFewestToFit),
            false);
}

void LogDialog::addChartPages()
{
    m_arrivalChart = makeChart("arrivalChart");
    m_turnoverChart = makeChart("turnoverChart");
    m_hoursChart = makeChart("hoursChart");
    m_firstStartChart = makeChart("firstStartChart");
    tabs()->addTab(makePage({m_arrivalChart, m_hoursChart}, QBoxLayout::TopToBottom), Tr::tr("Arri&vals and hours"));
    tabs()->addTab(makePage({m_firstStartChart, m_turnoverChart}, QBoxLayout::TopToBottom),
                   Tr::tr("Starts and &turnover"));
}

void LogDialog::addCheckPage()
{
    m_checkFrom = new QDateEdit;
    m_checkFrom->setDisplayFormat(Tr::tr("d MMM yyyy", "a date format"));
    QLabel* label = makeLabel(Tr::tr("Fit on the cases before, and check on those &from"));
    label->setWordWrap(false);
    label->setBuddy(m_checkFrom);
    m_checkButton = new QPushButton(Tr::tr("&Check"));
    m_checkButton->setObjectName("check");
    m_checkButton->setAutoDefault(false);
    m_checkProgress = new QProgressBar;
    m_checkProgress->hide();
    auto* controls = new QHBoxLayout;
    controls->addWidget(label);
    controls->addWidget(m_checkFrom);
    controls->addWidget(m_checkButton);
    controls->addWidget(m_checkProgress, 1);
    controls->addStretch();

    m_checkText = makeLabel();
    m_checkText->setObjectName("checkText");
    m_calibrationChart = makeChart("calibrationChart");
    m_checkChart = makeChart("checkChart");
    auto* charts = new QHBoxLayout;
    charts->addWidget(m_calibrationChart, 1);
    charts->addWidget(m_checkChart, 1);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addWidget(m_checkText);
    layout->addSpacing(kGap);
    layout->addLayout(charts, 1);
    const int tab = tabs()->addTab(makePage({content}), Tr::tr("Check the &model"));

    connect(m_checkButton, &QPushButton::clicked, this, &LogDialog::toggleCheck);
    connect(tabs(), &QTabWidget::currentChanged, this, [this, tab](int current) {
        if (current == tab && m_isReady && m_checkText->text().isEmpty() && !m_checker.isRunning())
            toggleCheck();
    });
    connect(&m_checker, &JobRunner::failed, m_checkText, &QLabel::setText);
    connect(&m_checker, &JobRunner::runningChanged, this, [this](bool running) {
        m_checkButton->setText(running ? Tr::tr("&Stop") : Tr::tr("&Check"));
        m_checkProgress->setVisible(running);
    });
}

void LogDialog::addSideCards()
{
    QFormLayout* parts = addCard(Tr::tr("What to apply"));
    const std::array names{Tr::tr("Durations of electives"),
                           Tr::tr("Duration of emergencies"),
                           Tr::tr("Arrivals of emergencies"),
                           Tr::tr("Turnover"),
                           Tr::tr("Opening hours"),
                           Tr::tr("Shares and durations of classes"),
                           Tr::tr("Late starts and uneven turnover")};
    // Each stands below the part that it refines.
    for (const std::size_t part : {0, 1, 5, 2, 3, 6, 4}) {
        m_parts.at(part) = new QCheckBox(names.at(part));
        m_parts.at(part)->setObjectName(QString("part%1").arg(part));
        m_parts.at(part)->setEnabled(false);
        connect(m_parts.at(part), &QCheckBox::toggled, this, &LogDialog::updateButtons);
        parts->addRow(m_parts.at(part));
    }

    QFormLayout* replay = addCard(Tr::tr("Or replay a past day"));
    replay->addRow(
        makeLabel(Tr::tr("Opens it as a new study, with its real durations and emergencies, to try any policy on."),
                  TextRole::Muted));
    m_replayDay = new QComboBox;
    m_replayDay->setObjectName("replayDay");
    m_replayDay->setAccessibleName(Tr::tr("Day to replay"));
    m_replayDay->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_replayDay->setMaxVisibleItems(20);
    m_replayButton = new QPushButton(Tr::tr("&Replay"));
    m_replayButton->setObjectName("replay");
    m_replayButton->setAutoDefault(false);
    connect(m_replayButton, &QPushButton::clicked, this, &LogDialog::replayChosenDay);
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(m_replayDay, 1);
    row->addWidget(m_replayButton);
    replay->addRow(row);
}

TableDialog::Work LogDialog::makeWork()
{
    return [this](const Book& book, const TableChoices& choices, const Progress& progress) -> std::function<void()> {
        const auto fitted = std::make_shared<Fitted>(Fitted{readLog(book, choices, progress)});
        fitted->fit = fitLog(fitted->log.cases);
        fitted->firstCheckedDay = usualFirstCheckedDay(fitted->log.cases);
        for (const LoggedCase& logged : fitted->log.cases) {
            if (logged.day)
                ++fitted->days[*logged.day];
        }
        return [this, fitted] { showFit(fitted); };
    };
}

void LogDialog::showFit(const std::shared_ptr<const Fitted>& fitted)
{
    m_checker.cancel();
    m_tree->clear();
    m_fitted = fitted;
    const LogFit& fit = fitted->fit;
    const bool hasCases = !fitted->log.cases.empty();
    showDurations();
    m_arrivalChart->setSpec(arrivalChart(fit));
    m_turnoverChart->setSpec(turnoverChart(fit));
    m_firstStartChart->setSpec(firstStartChart(fit));
    m_hoursChart->setSpec(hoursChart(fit));
    m_checkText->clear();
    m_calibrationChart->setSpec(calibrationChart({}));
    m_checkChart->setSpec(checkChart({}));
    m_checkFrom->setDate(fitted->firstCheckedDay ? QDate::fromJulianDay(*fitted->firstCheckedDay)
                                                 : QDate::currentDate());

    showParts();
    const QVariant day = m_replayDay->currentData();
    m_replayDay->clear();
    for (const auto& [number, cases] : fitted->days)
        m_replayDay->addItem(dayChoiceText(QDate::fromJulianDay(number), cases), QDate::fromJulianDay(number));
    m_replayDay->setCurrentIndex(std::max(0, m_replayDay->findData(day)));

    if (!hasCases && tabs()->currentIndex() > kCodesTab)
        tabs()->setCurrentIndex(0);
    for (int tab = kCodesTab + 1; tab < tabs()->count(); ++tab)
        tabs()->setTabEnabled(tab, hasCases);
    const QString summary = Tr::tr("Electives: %1. Emergencies: %2. Rows skipped: %3.")
                                .arg(numberText(fit.electives.count()), numberText(fit.emergencies.count()),
                                     numberText(fitted->log.skipped));
    showReading(fitted->log, hasCases ? summary : QString());
    showClasses();
    // Only the first reading that needs no other turns the page, and so never while the user is choosing.
    if (!isReading() && !std::exchange(m_hasShownFit, true) && hasCases && tabs()->currentIndex() == 0)
        tabs()->setCurrentIndex(shortfall().isEmpty() ? kCodesTab + 1 : kCodesTab);
}

void LogDialog::showDurations()
{
    m_groups.clear();
    const auto makeItem = [this](const QString& name, const DurationFit& group) {
        auto* item =
            new QTreeWidgetItem({name, numberText(group.count()), Tr::tr("%1\u00a0min").arg(numberText(group.mean)),
                                 Tr::tr("%1\u00a0min").arg(numberText(group.sd))});
        item->setToolTip(0, plainToolTip(name));
        item->setData(0, Qt::UserRole, int(m_groups.size()));
        item->setSizeHint(0, {0, fontMetrics().height() + 10});
        for (int column = 1; column < item->columnCount(); ++column)
            item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        m_groups.push_back(&group);
        return item;
    };
    const LogFit& fit = m_fitted->fit;
    QList<QTreeWidgetItem*> items;
    if (fit.emergencies.count() > 0)
        items += makeItem(Tr::tr("Emergencies"), fit.emergencies);
    // Where names are free text, nearly every case has its own.
    constexpr std::size_t most = 200;
    const auto makeRest = [](std::size_t count) {
        auto* item = new QTreeWidgetItem({Tr::tr("%n rarer one(s), not shown", nullptr, int(count - most))});
        item->setDisabled(true);
        return item;
    };
    if (tellsClassesApart(fit)) {
        for (const DurationFit& value : std::span(fit.urgencies).first(std::min(most, fit.urgencies.size())))
            items.last()->addChild(makeItem(text(value.name), value));
    }
    for (const SpecialtyFit& specialty : std::span(fit.specialties).first(std::min(most, fit.specialties.size()))) {
        items += makeItem(fitName(specialty), specialty);
        const std::span procedures(specialty.procedures);
        for (const DurationFit& procedure : procedures.first(std::min(most, procedures.size())))
            items.last()->addChild(makeItem(fitName(procedure), procedure));
        if (procedures.size() > most)
            items.last()->addChild(makeRest(procedures.size()));
    }
    if (fit.specialties.size() > most)
        items += makeRest(fit.specialties.size());
    m_tree->addTopLevelItems(items);
    m_tree->setRootIsDecorated(std::ssize(m_groups) > items.size());
    if (m_groups.size() <= 60)
        m_tree->expandAll();
    m_tree->setCurrentItem(m_tree->topLevelItem(0));
}

void LogDialog::showParts()
{
    const LogFit& fit = m_fitted->fit;
    const std::array shown{fit.electives.count() > 0,
                           fit.emergencies.count() > 1,
                           fit.arrivals.has_value(),
                           fit.turnover.has_value(),
                           fit.hours.has_value(),
                           tellsClassesApart(fit),
                           fit.firstStart || (fit.turnover && fit.turnover->spread)};
    for (std::size_t part = 0; part < shown.size(); ++part) {
        if (m_parts.at(part)->isEnabled() != shown.at(part))
            m_parts.at(part)->setChecked(shown.at(part));
        m_parts.at(part)->setEnabled(shown.at(part));
    }
}

void LogDialog::updateButtons()
{
    acceptButton()->setEnabled(m_isReady && std::ranges::any_of(m_parts, &QCheckBox::isChecked));
    m_checkButton->setEnabled(m_isReady);
    m_replayDay->setEnabled(m_replayDay->count() > 0);
    m_replayButton->setEnabled(m_isReady && m_replayDay->count() > 0);
}

void LogDialog::toggleCheck()
{
    if (m_checker.isRunning()) {
        m_checker.cancel();
        return;
    }
    m_checkProgress->reset();
    m_checker.start([this, fitted = m_fitted, from = int(m_checkFrom->date().toJulianDay())](const Job& job) {
        const auto report = [&](int done, int total) {
            job.post([=, this] { m_checkProgress->setValue(100 * done / total); });
        };
        job.post([this, check = checkLog(fitted->log.cases, from, report, job.stop())] {
            m_checkText->setText(check ? checkSentences(*check).join(' ') : cannotCheckSentence());
            m_calibrationChart->setSpec(calibrationChart(check.value_or(LogCheck())));
            m_checkChart->setSpec(checkChart(check.value_or(LogCheck())));
        });
    });
}

void LogDialog::replayChosenDay()
{
    Result<Study> replayed = replayDay(m_fitted->log.cases, m_fitted->fit, m_replayDay->currentData().toDate(),
                                       source().name(), {codes()->classes(), codes()->matches(m_fitted->fit)});
    m_replay = std::move(replayed.value);
    if (m_replay)
        accept();
    else
        showProblem(this, Tr::tr("This day cannot be replayed."), replayed.diagnostics.front().text());
}

void LogDialog::applyTo(Study& study) const
{
    const auto ticked = [this](int part) { return m_parts.at(part)->isChecked(); };
    applyFit(study, m_fitted->fit, {ticked(0), ticked(1), ticked(2), ticked(3), ticked(4), ticked(5), ticked(6)},
             source().name(), codes()->matches(m_fitted->fit));
}

QString LogDialog::shortfall() const
{
    return m_parts.at(kClassesPart)->isChecked() ? unmatchedSentence(m_fitted->fit, codes()->matches(m_fitted->fit))
                                                 : QString();
}

} // namespace opday
