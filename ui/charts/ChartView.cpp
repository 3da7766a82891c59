#include "ui/charts/ChartView.h"

#include "engine/io/Tr.h"
#include "ui/picture/PictureDialogs.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QAction>
#include <QHelpEvent>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

#include <algorithm>

namespace opday
{

ChartView::ChartView(QWidget* parent) : QWidget(parent), m_menuButton(new QToolButton(this))
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    const auto add = [this](const char* name, const QString& text, const std::function<void()>& use) {
        QAction* action = addAction(text);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, use);
    };
    add("saveChart", Tr::tr("&Save Chart As…"), [this] {
        if (const QString path = askToSavePicture(this, chartMaker(m_spec)); !path.isEmpty())
            emit saved(path);
    });
    add("copyChart", Tr::tr("&Copy Chart"), [this] { copyPicture(chartPicture(m_spec)); });
    add("printChart", Tr::tr("&Print Chart…"),
        [this] { askToPrint(this, pageOf(chartPicture(m_spec, {.patterns = true}))); });

    m_menuButton->setText("…");
    m_menuButton->setToolTip(Tr::tr("Save, copy or print this chart"));
    m_menuButton->setPopupMode(QToolButton::InstantPopup);
    m_menuButton->setFixedSize(26, 20);
    m_menuButton->setStyleSheet("QToolButton { padding: 0; }");
    m_menuButton->addActions(actions());
    setSpec({});
}

void ChartView::setSpec(ChartSpec spec)
{
    m_spec = std::move(spec);
    setAccessibleName(m_spec.title);
    setAccessibleDescription(m_spec.subtitle);
    m_menuButton->setAccessibleName(Tr::tr("Save, copy or print the chart “%1”").arg(m_spec.title));
    m_menuButton->setVisible(!m_spec.isEmpty());
    for (QAction* action : actions())
        action->setEnabled(!m_spec.isEmpty());
    m_painted = {};
    updateGeometry();
    update();
}

QSize ChartView::minimumSizeHint() const
{
    // A very long list would push all else off the page.
    return {240, std::clamp(static_cast<int>(kLeastChartScale * m_spec.listHeight()), 170, 400)};
}

std::vector<ChartHit> ChartView::paintOn(QPainter& painter) const
{
    const double zoom = std::max(1.0, static_cast<double>(font().pixelSize()) / productFont().pixelSize());
    return paintChart(painter, rect(), m_spec, Theme::current(), zoom);
}

bool ChartView::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(textAt(help->pos())), this);
        return true;
    }
    case QEvent::Resize:
        m_menuButton->move(width() - m_menuButton->width(), 0);
        [[fallthrough]];
    case QEvent::StyleChange:
    case QEvent::PaletteChange:
    case QEvent::FontChange:
        m_painted = {};
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void ChartView::paintEvent(QPaintEvent* /*event*/)
{
    if (m_painted.isNull() || m_painted.devicePixelRatio() != devicePixelRatio()) {
        m_painted = QPixmap(size() * devicePixelRatio());
        m_painted.setDevicePixelRatio(devicePixelRatio());
        m_painted.fill(Qt::transparent);
        QPainter painter(&m_painted);
        m_hits = paintOn(painter);
    }
    QPainter(this).drawPixmap(0, 0, m_painted);
}

QString ChartView::textAt(QPoint position) const
{
    constexpr int most = 6;
    QStringList texts;
    for (const ChartHit& hit : m_hits) {
        if (texts.size() < most && hit.area.contains(position))
            texts += hit.text;
    }
    return texts.join("\n\n");
}

} // namespace opday
