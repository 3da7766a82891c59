#include "ui/screens/staffing/StaffingScreen.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/staffing/ChangeText.h"
#include "engine/io/staffing/StaffingText.h"
#include "ui/charts/ChartView.h"
#include "ui/document/Workspace.h"
#include "ui/editors/MoneyEditor.h"
#include "ui/export/BusinessCase.h"
#include "ui/results/StaffingChart.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QTableWidget>

namespace opday
{
namespace
{

constexpr int kSearchSteps = 200;

/// Whether a search sees no difference. A live day matters only in that no room may close while there is one.
bool staffsAlike(const Study& first, Study second)
{
    second.title = first.title;
    second.notes = first.notes;
    second.recorded = first.recorded;
    second.lesson = first.lesson;
    if (first.live && second.live)
        second.live = first.live;
    return first == second;
}

} // namespace

StaffingScreen::StaffingScreen(Workspace& workspace)
    : m_workspace(workspace), m_share(new QDoubleSpinBox), m_policy(new QComboBox),
      m_mayRebook(new QCheckBox(Tr::tr("Electives may change rooms"))), m_search(makePrimaryButton({})),
      m_progress(new QProgressBar), m_status(makeLabel({}, TextRole::Muted)),
      m_headline(makeLabel({}, TextRole::Title)), m_emergencies(makeLabel({}, TextRole::Strong)),
      m_details(makeLabel()), m_apply(new QPushButton(Tr::tr("Use this arrangement"))),
      m_businessCase(new QPushButton(Tr::tr("Business case…"))), m_chart(new ChartView), m_changes(makeLabel()),
      m_table(makeReadOnlyTable("arrangements", Tr::tr("Arrangements that were checked"), 7))
{
    setObjectName("staffing");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(kGap, kGap, kGap, kGap);
    row->setSpacing(kGap);
    row->addWidget(buildQuestion());
    row->addWidget(buildAnswer(), 1);
    setFocusProxy(m_search);

    connect(m_search, &QPushButton::clicked, this, &StaffingScreen::searchOrCancel);
    connect(m_share, &QDoubleSpinBox::valueChanged, this, &StaffingScreen::followStudy);
    connect(m_policy, &QComboBox::currentIndexChanged, this, &StaffingScreen::followStudy);
    connect(m_mayRebook, &QCheckBox::toggled, this, &StaffingScreen::followStudy);
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &StaffingScreen::showChosen);
    connect(m_apply, &QPushButton::clicked, this, &StaffingScreen::apply);
    connect(m_businessCase, &QPushButton::clicked, this,
            [this] { saveBusinessCase(m_workspace, this, staffingCase(*m_result, chosen())); });
    connect(m_chart, &ChartView::saved, this, [this](const QString& path) {
        emit m_workspace.notice(Tr::tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
    });
    connect(&m_jobs, &JobRunner::runningChanged, this, &StaffingScreen::followStudy);
    connect(&m_jobs, &JobRunner::failed, this, [this](const QString& cause) {
        m_outcome = cause;
        followStudy();
    });
    connect(&workspace.document(), &Document::changed, this, &StaffingScreen::followStudy);
    connect(&workspace.document(), &Document::replaced, this, [this] {
        m_outcome.clear();
        m_jobs.cancel();
        takeResult({});
    });
    takeResult({});
}

QWidget* StaffingScreen::buildQuestion()
{
    QFrame* card = makeCard();
    QVBoxLayout* column = columnOf(card);
    const auto addNamed = [column](const QString& name, QWidget* field) {
        QLabel* label = makeLabel(name, TextRole::Heading);
        label->setBuddy(field);
        field->setAccessibleName(name);
        column->addWidget(label);
        column->addWidget(field);
        column->addSpacing(8);
    };
    m_share->setObjectName("wantedShare");
    m_share->setDecimals(1);
    m_share->setRange(1, 100);
    m_share->setValue(100 * StaffingRequest().share);
    m_share->setSuffix("\u00a0%");
    m_share->setKeyboardTracking(false);
    m_share->setToolTip(plainToolTip(Tr::tr("The share of emergencies that should start within their target.")));
    addNamed(Tr::tr("Wanted within target"), m_share);

    m_policy->setObjectName("staffingPolicy");
    addPolicyItems(m_policy, kOfferedDecidingPolicies);
    m_policy->setCurrentIndex(offeredIndex(StaffingRequest().policy));
    addNamed(Tr::tr("Policy"), m_policy);

    m_mayRebook->setObjectName("mayRebook");
    m_mayRebook->setChecked(true);
    m_mayRebook->setToolTip(plainToolTip(Tr::tr("Also tries clearing a room for emergencies. Its electives go to the "
                                                "ends of the other lists, and none is dropped.")));
    column->addWidget(m_mayRebook);
    column->addSpacing(8);

    column->addWidget(makeLabel(Tr::tr("Prices"), TextRole::Heading));
    QWidget* prices = makeMoneyEditor(m_workspace.document());
    column->addWidget(prices);
    column->addSpacing(12);

    m_search->setObjectName("searchStaffing");
    m_progress->setAccessibleName(Tr::tr("Progress of the search"));
    m_progress->setRange(0, kSearchSteps);
    QSizePolicy keepsItsPlace = m_progress->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    m_progress->setSizePolicy(keepsItsPlace);
    m_status->setObjectName("staffingStatus");
    column->addWidget(m_search);
    column->addWidget(m_progress);
    column->addWidget(m_status);
    column->addStretch();
    for (QWidget* wrapping : {prices, static_cast<QWidget*>(m_status)})
        wrapping->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    card->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    return card;
}

QWidget* StaffingScreen::buildAnswer()
{
    m_headline->setObjectName("staffingHeadline");
    m_emergencies->setObjectName("staffingEmergencies");
    m_details->setObjectName("staffingDetails");
    m_changes->setObjectName("staffingChanges");
    m_apply->setObjectName("applyStaffing");
    m_businessCase->setObjectName("staffingCase");
    m_businessCase->setToolTip(plainToolTip(Tr::tr("Saves one page for the board, as a PDF.")));
    for (QLabel* label : {m_headline, m_emergencies, m_details, m_changes}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    }
    QFrame* verdict = makeCard();
    for (QLabel* label : {m_headline, m_emergencies, m_details})
        columnOf(verdict)->addWidget(label);

    // The buttons and the table hang from the bottom, so that no sentence above can move them.
    QFrame* change = makeCard(Tr::tr("The change"));
    columnOf(change)->addWidget(makeScrollArea(m_changes, Tr::tr("The change")), 1);
    columnOf(change)->addWidget(m_apply);
    columnOf(change)->addWidget(m_businessCase);
    auto* middle = new QHBoxLayout;
    middle->addWidget(cardAround(m_chart), 7);
    middle->addWidget(change, 3);

    m_table->horizontalHeader()->setStretchLastSection(false);
    m_table->setWordWrap(false);
    fitToFont(m_table, [this] {
        constexpr int rows = 6;
        m_table->horizontalHeader()->setMinimumSectionSize(13 * m_table->fontMetrics().horizontalAdvance('0'));
        m_table->setFixedHeight((rows + 1) * (m_table->fontMetrics().height() + 8) + 6);
    });
    auto* answer = new QWidget;
    auto* column = new QVBoxLayout(answer);
    column->setContentsMargins({});
    column->setSpacing(kGap);
    column->addWidget(verdict);
    column->addLayout(middle, 1);
    column->addWidget(cardAround(m_table));
    return answer;
}

StaffingRequest StaffingScreen::request() const
{
    StaffingRequest request = usualStaffingRequest();
    request.share = m_share->value() / 100;
    request.policy = kOfferedDecidingPolicies.at(m_policy->currentIndex());
    request.mayRebook = m_mayRebook->isChecked();
    return request;
}

std::size_t StaffingScreen::chosen() const
{
    const QModelIndexList rows = m_table->selectionModel()->selectedRows();
    return rows.isEmpty() ? m_result->answer : rows.first().row();
}

std::optional<std::size_t> StaffingScreen::inUse() const
{
    for (std::size_t index = 0; m_result && index < m_result->options.size(); ++index) {
        if (staffsAlike(m_workspace.study(), m_result->options[index].study()))
            return index;
    }
    return std::nullopt;
}

void StaffingScreen::searchOrCancel()
{
    if (m_jobs.isRunning()) {
        m_outcome = Tr::tr("The search was cancelled.");
        m_jobs.cancel();
        return;
    }
    m_share->interpretText();
    m_outcome.clear();
    m_asked = request();
    m_searched = m_workspace.study();
    m_progress->setValue(0);
    takeResult({});
    m_jobs.start([this, study = m_searched, asked = m_asked](const Job& job) {
        const auto report = [&](double done) {
            job.post([this, done] { m_progress->setValue(qRound(done * kSearchSteps)); });
        };
        job.post([this, result = std::make_shared<const Staffing>(findStaffing(study, asked, report, job.stop()))] {
            takeResult(result);
        });
    });
}

void StaffingScreen::takeResult(std::shared_ptr<const Staffing> result)
{
    const QSignalBlocker quiet(m_table);
    m_result = std::move(result);
    const std::vector<QStringList> rows = m_result ? staffingRows(*m_result) : std::vector<QStringList>(1);
    m_table->clear();
    m_table->setColumnCount(static_cast<int>(rows.front().size()));
    m_table->setRowCount(static_cast<int>(rows.size()) - 1);
    m_table->setHorizontalHeaderLabels(rows.front());
    for (int column = 0; column < m_table->columnCount(); ++column) {
        const Qt::Alignment side = (column < 2 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
        m_table->horizontalHeaderItem(column)->setTextAlignment(side);
        m_table->horizontalHeader()->setSectionResizeMode(column, column == 0 ? QHeaderView::Stretch
                                                                              : QHeaderView::ResizeToContents);
        for (int row = 0; row < m_table->rowCount(); ++row) {
            auto* item = new QTableWidgetItem(rows[row + 1][column]);
            item->setTextAlignment(side);
            if (column < 2) {
                item->setToolTip(plainToolTip(column == 0 ? item->text()
                                                          : sharingExplanation(m_result->options[row].score.sharing)));
            }
            if (static_cast<std::size_t>(row) == m_result->answer) {
                QFont strong;
                strong.setWeight(QFont::DemiBold);
                item->setFont(strong);
            }
            m_table->setItem(row, column, item);
        }
    }
    if (m_result)
        m_table->selectRow(static_cast<int>(m_result->answer));
    m_table->parentWidget()->setVisible(m_result != nullptr);
    m_apply->parentWidget()->setVisible(m_result != nullptr);
    showChosen();
}

void StaffingScreen::followStudy()
{
    if (m_jobs.isRunning() && !staffsAlike(m_workspace.study(), m_searched)) {
        m_outcome = Tr::tr("The study has changed. Search again.");
        m_jobs.cancel();
    }
    const bool isRunning = m_jobs.isRunning();
    const QString refusal = staffingRefusal(m_workspace.study());
    m_search->setText(isRunning ? Tr::tr("Cancel") : Tr::tr("Find the cheapest staffing"));
    m_search->setEnabled(refusal.isEmpty());
    m_progress->setVisible(isRunning);
    for (QWidget* field : std::initializer_list<QWidget*>{m_share, m_policy, m_mayRebook})
        field->setEnabled(!isRunning);

    const std::optional<std::size_t> used = inUse();
    const bool isUsable = used && m_result->options[chosen()].score.keepsUp;
    m_apply->setEnabled(isUsable && used != chosen());
    m_businessCase->setEnabled(isUsable);

    QString warning = refusal.isEmpty() ? m_outcome : refusal;
    if (m_result && warning.isEmpty() && !used)
        warning = Tr::tr("The study has changed. Search again.");
    else if (m_result && warning.isEmpty() && request() != m_asked)
        warning = Tr::tr("This is the answer to your last question. Search again.");
    setTextRole(m_status, warning.isEmpty() ? TextRole::Muted : TextRole::Warning);
    m_status->setText(!warning.isEmpty() ? warning
                      : m_result         ? staffingMethodText(*m_result)
                      : isRunning        ? Tr::tr("Trying arrangements, then checking the best on fresh days…")
                                         : QString());
}

void StaffingScreen::showChosen()
{
    followStudy();
    m_emergencies->setVisible(m_result != nullptr);
    if (!m_result) {
        m_headline->setText(Tr::tr("Which rooms should we staff, and when?"));
        m_details->setText(Tr::tr("Say what share of emergencies should start within target. OpDay tries shared and "
                                  "dedicated rooms, and more or fewer rooms in the evening and at night, and names the "
                                  "cheapest arrangement that gets there."));
        m_chart->setSpec({.title = Tr::tr("What each level of service costs"),
                          .emptyText = Tr::tr("The arrangements appear here after the search.")});
        return;
    }
    const std::size_t index = chosen();
    const StaffingOption& option = m_result->options[index];
    m_headline->setText(index == m_result->answer ? staffingHeadline(*m_result)
                                                  : arrangementName(option.score.arrangement));
    m_emergencies->setText(optionForEmergencies(*m_result, option));
    setTextRole(m_emergencies, m_result->reaches(option) ? TextRole::Strong : TextRole::Warning);
    m_details->setText((optionCostText(*m_result, option) + ' ' + optionForElectives(*m_result, option)).trimmed());
    const QStringList changes = changeSentences(m_result->today().study(), option.study());
    m_changes->setText(changes.isEmpty() ? Tr::tr("Rooms, hours and bookings stay as they are.")
                                         : changes.join("\n\n"));
    m_chart->setSpec(staffingChart(*m_result, index));
}

void StaffingScreen::apply()
{
    const std::shared_ptr<const Staffing> result = m_result;
    const Study& arrangement = result->options[chosen()].study();
    const bool isApplied = m_workspace.document().edit(Tr::tr("Change staffing"), [&](Study& study) {
        study.rooms = arrangement.rooms;
        study.electives = arrangement.electives;
        study.otherDays = arrangement.otherDays;
        study.emergencies = arrangement.emergencies;
        study.turnoverSd = arrangement.turnoverSd;
    });
    if (isApplied)
        emit m_workspace.notice(Tr::tr("The study now has this arrangement. Undo takes it back."));
}

} // namespace opday
