#include "ui/screens/day/Tour.h"

#include "engine/io/Tr.h"
#include "ui/gantt/GanttView.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"
#include "ui/style/Widgets.h"

#include <QAction>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QToolButton>

namespace opday
{
namespace
{

constexpr auto kTourSeenSetting = "day/tourSeen";

} // namespace

Tour::Tour(QWidget* screen, QWidget* foot, std::vector<Stop> stops)
    : QFrame(screen), m_foot(foot), m_stops(std::move(stops)), m_ring(new QFrame(screen)),
      m_title(makeLabel({}, TextRole::Strong)), m_text(makeLabel()), m_count(makeLabel({}, TextRole::Muted)),
      m_next(makePrimaryButton({}))
{
    setObjectName("tour");
    setAccessibleName(Tr::tr("Tour"));
    setAttribute(Qt::WA_NoMousePropagation);
    m_ring->setObjectName("tourRing");
    m_ring->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_text->setObjectName("tourText");
    m_next->setObjectName("tourNext");
    m_next->setFocusPolicy(Qt::TabFocus);
    auto* end = new QAction(themedIcon("close"), Tr::tr("End the tour"), this);
    QToolButton* endButton = makeToolButton(end);
    endButton->setObjectName("tourEnd");

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 8, 10, 10);
    grid->setColumnStretch(0, 1);
    grid->addWidget(m_title, 0, 0, 1, 2);
    grid->addWidget(endButton, 0, 2, Qt::AlignTop | Qt::AlignRight);
    grid->addWidget(m_text, 1, 0, 1, 3);
    grid->addWidget(m_count, 2, 0);
    grid->addWidget(m_next, 2, 1, 1, 2, Qt::AlignRight);

    connect(end, &QAction::triggered, this, &Tour::dismiss);
    connect(m_next, &QPushButton::clicked, this, [this] { goTo(m_stop + 1); });
    screen->installEventFilter(this);
    foot->installEventFilter(this);
    for (const Stop& stop : m_stops) {
        for (QWidget* target : stop.targets)
            target->installEventFilter(this);
    }
    m_ring->show();
    show();
    raise();
    goTo(0);
}

bool Tour::wasSeen()
{
    return QSettings().value(kTourSeenSetting).toBool();
}

void Tour::dismiss()
{
    if (isHidden())
        return;
    QSettings().setValue(kTourSeenSetting, true);
    for (QWidget* part : std::initializer_list<QWidget*>{this, m_ring}) {
        part->hide();
        part->setObjectName({});
        part->deleteLater();
    }
}

bool Tour::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Hide && watched == parent() && !event->spontaneous())
        dismiss();
    else if ((event->type() == QEvent::Resize || event->type() == QEvent::Move) && !isHidden())
        place();
    return false;
}

void Tour::goTo(int stop)
{
    const int count = static_cast<int>(m_stops.size());
    if (stop == count) {
        dismiss();
        return;
    }
    m_stop = stop;
    m_title->setText(m_stops[stop].title);
    m_text->setText(m_stops[stop].text);
    m_count->setText(Tr::tr("%1 of %2").arg(stop + 1).arg(count));
    m_next->setText(stop + 1 < count ? Tr::tr("Next") : Tr::tr("Done"));
    place();
}

void Tour::place()
{
    QRect ring;
    for (const QWidget* target : m_stops[m_stop].targets) {
        if (target->isVisible())
            ring |= QRect(target->mapTo(parentWidget(), QPoint()), target->size());
    }
    m_ring->setGeometry(ring.adjusted(-3, -3, 3, 3));

    // It grows upwards, so that its button stays under the pointer.
    const int width = qRound(300 * ganttUnit(this));
    const int height = heightForWidth(width);
    const QPoint corner = m_foot->mapTo(parentWidget(), QPoint(m_foot->width(), -8));
    setGeometry(corner.x() - width, corner.y() - height, width, height);
}

} // namespace opday
