#include "ui/shell/Banner.h"

#include "engine/io/Tr.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"
#include "ui/style/Widgets.h"

#include <QAccessible>
#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QStyle>
#include <QToolButton>
#include <algorithm>

namespace opday
{

Banner::Banner(QWidget* parent) : QFrame(parent), m_text(makeLabel())
{
    setObjectName("banner");
    m_text->setObjectName("bannerText");
    auto* close = new QAction(themedIcon("close"), Tr::tr("Close the message"), this);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 6, 8, 6);
    row->addWidget(m_text, 1);
    row->addWidget(makeToolButton(close), 0, Qt::AlignTop);

    m_timer.setSingleShot(true);
    // It stays while it is pointed at, so that a click meant for its button cannot land on what lies beneath.
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (underMouse())
            m_timer.start(1000);
        else
            hide();
    });
    connect(close, &QAction::triggered, this, &QWidget::hide);
    parent->installEventFilter(this);
    fitToFont(m_text, [this] { place(); });
    hide();
}

bool Banner::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void Banner::place()
{
    const QSize space = parentWidget()->size();
    const int line = m_text->fontMetrics().height();
    const int words = m_text->fontMetrics().size(0, m_text->text()).width();
    const int width = std::min({words + 4 * line + 16, 56 * line, space.width() - 4 * kGap});
    const int height = std::min(std::max(heightForWidth(width), 2 * line), space.height() / 2);
    setGeometry((space.width() - width) / 2, space.height() - height - kGap, width, height);
}

void Banner::display(const QString& text, bool isProblem)
{
    m_text->setText(text);
    setAccessibleName(text);
    setProperty("problem", isProblem);
    style()->unpolish(this);
    style()->polish(this);
    place();
    raise();
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);

    constexpr int millisecondsPerLetter = 80;
    m_timer.start(6000 + millisecondsPerLetter * static_cast<int>(text.size()));
}

} // namespace opday
