#include "ui/screens/day/DayHeadline.h"

#include "engine/io/Tr.h"
#include "engine/io/words/DayContrast.h"
#include "ui/screens/day/DaySession.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QLabel>

namespace opday
{

DayHeadline::DayHeadline(DaySession& session)
    : m_session(session), m_headline(makeLabel({}, TextRole::Heading)), m_emergencies(makeLabel())
{
    m_headline->setObjectName("dayHeadline");
    m_emergencies->setObjectName("dayEmergencies");
    auto* lines = new QVBoxLayout(this);
    lines->setContentsMargins(4, 0, 0, 0);
    lines->setSpacing(0);
    // Always two lines, since a third would move the charts.
    for (QLabel* label : {m_headline, m_emergencies}) {
        label->setWordWrap(false);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        lines->addWidget(label);
    }
    connect(&session, &DaySession::viewChanged, this, &DayHeadline::refresh);
}

void DayHeadline::resizeEvent(QResizeEvent* /*event*/)
{
    refresh();
}

void DayHeadline::refresh()
{
    if (!m_session.setup())
        return;
    const Snapshot& a = m_session.model(0).snapshot();
    const Snapshot& b = m_session.model(1).snapshot();
    DayContrast contrast;
    if (m_session.hidesB())
        contrast = {Tr::tr("You place this day's emergencies."), Tr::tr("Policy B shows its day once yours is over.")};
    else if (a.now != b.now || (!a.isOver() && m_session.cursor() == kNever))
        contrast.headline = Tr::tr("The day has not been played to its end yet.");
    else
        contrast = contrastOf(m_session.run(0).setup->day, a, m_session.run(1).setup->day, b);

    if (const bool harms = contrast.harms; harms != (m_emergencies->property("role") == "warning"))
        setTextRole(m_emergencies, harms ? TextRole::Warning : TextRole::Body);
    for (const auto& [label, line] :
         {std::pair(m_headline, contrast.headline), std::pair(m_emergencies, contrast.emergencies)})
        label->setText(label->fontMetrics().elidedText(line, Qt::ElideRight, label->width()));
    setToolTip(plainToolTip(contrast.headline + '\n' + contrast.emergencies));
}

} // namespace opday
