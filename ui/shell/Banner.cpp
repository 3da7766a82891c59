#include "ui/shell/Banner.h"

#include "engine/io/Tr.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"
#include "ui/style/Widgets.h"

#include <QAccessible>
#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QStyle>
#include <QToolButton>

namespace opday
{

Banner::Banner(QWidget* parent) : QFrame(parent), m_text(makeLabel())
{
    setObjectName("banner");
    m_text->setObjectName("bannerText");
    auto* close = new QAction(themedIcon("close"), Tr::tr("Close the message"), this);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 4, 10, 4);
    row->addWidget(m_text, 1);
    row->addWidget(makeToolButton(close), 0, Qt::AlignTop);

    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
    connect(close, &QAction::triggered, this, &QWidget::hide);
    hide();
}

void Banner::display(const QString& text, bool isProblem)
{
    m_text->setText(text);
    setAccessibleName(text);
    setProperty("problem", isProblem);
    style()->unpolish(this);
    style()->polish(this);
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);

    constexpr int millisecondsPerLetter = 80;
    m_timer.start(6000 + millisecondsPerLetter * static_cast<int>(text.size()));
}

} // namespace opday
