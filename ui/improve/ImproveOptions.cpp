#include "ui/improve/ImproveOptions.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Narration.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QSpinBox>
#include <QTableWidget>

#include <algorithm>

namespace opday
{

ImproveOptions::ImproveOptions(Study study)
    : m_study(std::move(study)), m_policy(new QComboBox), m_pins(makeReadOnlyTable("pins", Tr::tr("Pinned cases")))
{
    QFrame* card = makeCard(Tr::tr("What may change"));
    QVBoxLayout* column = columnOf(card);
    const auto addLever = [&](const QString& caption, const char* name, const QString& help) {
        auto* box = new QCheckBox(caption);
        box->setObjectName(name);
        box->setToolTip(plainToolTip(help));
        box->setChecked(true);
        connect(box, &QCheckBox::toggled, this, &ImproveOptions::changed);
        column->addWidget(box);
        return box;
    };
    m_order = addLever(Tr::tr("&Order within each room"), "order", Tr::tr("Cases stay in their rooms and blocks."));
    m_starts = addLever(Tr::tr("&Gaps between planned starts"), "starts",
                        Tr::tr("In steps of 5 minutes. A list starts when it does now, and ends by closing time, or by "
                               "its present end if that is later."));
    m_nightDuty = addLever(Tr::tr("Which room takes &night duty"), "nightDuty",
                           Tr::tr("Among the rooms that take emergencies and close at the usual time."));
    if (!mayMoveNightDuty(m_study))
        m_nightDuty->hide();
    m_overlaps = addLever(Tr::tr("Bookings may o&verlap"), "overlaps",
                          Tr::tr("A case may be booked for before the one ahead of it is expected to end. Rooms then "
                                 "stand idle less, and patients wait more."));
    m_overlaps->setChecked(Levers().overlaps);

    column->addItem(new QSpacerItem(0, kGap / 2));
    column->addWidget(makeLabel(Tr::tr("Limits for patients"), TextRole::Heading));
    m_keepsTargets = addLever(Tr::tr("&Keep the emergency targets"), "keepTargets",
                              Tr::tr("The share of emergencies that start within target may not fall"));
    m_minutesLater = addCap(column, Tr::tr("Limit &minutes later"), "minutesLater",
                            Tr::tr("Book no patient more than this many minutes later"));
    m_minutesLater.most->setRange(0, 999);
    m_minutesLater.most->setSingleStep(15);
    m_minutesLater.most->setValue(60);
    m_casesLater = addCap(column, Tr::tr("Limit &patients later"), "casesLater",
                          Tr::tr("Book no more than this many patients later"));
    m_casesLater.most->setRange(0, 999);
    m_casesLater.most->setValue(5);

    column->addItem(new QSpacerItem(0, kGap / 2));
    column->addWidget(makeLabel(Tr::tr("Pinned cases"), TextRole::Heading));
    column->addWidget(makeLabel(Tr::tr("Tick a case to keep its planned start."), TextRole::Muted));
    fillPins();
    column->addWidget(m_pins);

    column->addWidget(makeLabel(Tr::tr("Check the gain under"), TextRole::Heading));
    m_policy->setObjectName("policy");
    m_policy->setAccessibleName(Tr::tr("Check the gain under"));
    m_policy->setToolTip(
        plainToolTip(Tr::tr("The policy that places the emergencies when the two plans are compared.")));
    addPolicyItems(m_policy, kOfferedDecidingPolicies);
    m_policy->setCurrentText(policyName(ImproveRequest().policy));
    connect(m_policy, &QComboBox::currentIndexChanged, this, &ImproveOptions::changed);
    column->addWidget(m_policy);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(card);
}

ImproveOptions::Cap ImproveOptions::addCap(QVBoxLayout* column, const QString& caption, const QString& name,
                                           const QString& help)
{
    const Cap cap{new QCheckBox(caption), new QSpinBox};
    cap.applies->setObjectName(name + "Capped");
    cap.applies->setToolTip(plainToolTip(help));
    cap.most->setObjectName(name);
    cap.most->setAccessibleName(help);
    cap.most->setToolTip(plainToolTip(help));
    cap.most->setKeyboardTracking(false);
    cap.most->setEnabled(false);
    connect(cap.applies, &QCheckBox::toggled, cap.most, &QSpinBox::setEnabled);
    connect(cap.applies, &QCheckBox::toggled, this, &ImproveOptions::changed);
    connect(cap.most, &QSpinBox::valueChanged, this, &ImproveOptions::changed);
    auto* row = new QHBoxLayout;
    row->addWidget(cap.applies, 1);
    row->addWidget(cap.most);
    column->addLayout(row);
    return cap;
}

std::optional<int> ImproveOptions::Cap::value() const
{
    return applies->isChecked() ? std::optional(most->value()) : std::nullopt;
}

void ImproveOptions::fillPins()
{
    for (const std::vector<int>& list : m_study.roomLists())
        m_electives.insert(m_electives.end(), list.begin(), list.end());

    m_pins->setColumnCount(3);
    m_pins->setHorizontalHeaderLabels({Tr::tr("Case"), Tr::tr("Room"), Tr::tr("Start")});
    m_pins->setRowCount(static_cast<int>(m_electives.size()));
    for (int row = 0; row < m_pins->rowCount(); ++row) {
        const Elective& elective = m_study.electives[m_electives[row]];
        const QStringList cells{text(elective.id), text(m_study.rooms[elective.room].id), clockText(elective.start)};
        for (int column = 0; column < cells.size(); ++column)
            m_pins->setItem(row, column, new QTableWidgetItem(cells[column]));
        m_pins->item(row, 0)->setCheckState(elective.pinned ? Qt::Checked : Qt::Unchecked);
        m_pins->item(row, 0)->setToolTip(plainToolTip(describeBooking(elective)));
    }
    m_pins->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_pins->horizontalHeader()->setSectionResizeMode(2, QHeaderView::ResizeToContents);

    connect(m_pins, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        m_study.electives[m_electives[item->row()]].pinned = item->checkState() == Qt::Checked;
        emit changed();
    });
    connect(m_pins, &QTableWidget::currentCellChanged, this, [this](int row, int column) {
        // Space ticks the current cell, so that is kept on the tick box.
        if (column > 0)
            m_pins->setCurrentCell(row, 0);
        else if (row >= 0)
            emit electivePicked(m_electives[row]);
    });
}

ImproveRequest ImproveOptions::request() const
{
    return {.search = {.levers = {m_order->isChecked(), m_starts->isChecked(), m_nightDuty->isChecked(),
                                  m_overlaps->isChecked(), m_minutesLater.value(), m_casesLater.value()},
                       .keepsTargets = m_keepsTargets->isChecked()},
            .policy = kOfferedDecidingPolicies.at(m_policy->currentIndex())};
}

void ImproveOptions::showElective(int elective)
{
    if (const auto found = std::ranges::find(m_electives, elective); found != m_electives.end())
        m_pins->setCurrentCell(static_cast<int>(found - m_electives.begin()), 0);
}

} // namespace opday
