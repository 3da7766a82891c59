#include "ui/document/Workspace.h"

#include "engine/io/Tr.h"

namespace opday
{

Workspace::Workspace(QObject* parent) : QObject(parent)
{
    connect(&m_document, &Document::replaced, this, [this] {
        m_recorded.reset();
        setDayChoice({.policies = m_dayChoice.policies});
    });
    connect(&m_document, &Document::changed, this, &Workspace::followRecordedDay);
    connect(&m_document, &Document::editRefused, this,
            [this](const Diagnostic& reason) { emit problem(Tr::tr("Not changed. %1").arg(reason.cause)); });
}

void Workspace::setDayChoice(DayChoice choice)
{
    choice.recorded = choice.recorded && study().recorded;
    if (choice == m_dayChoice)
        return;
    m_dayChoice = choice;
    emit dayChoiceChanged();
}

void Workspace::showDay(const DayChoice& choice)
{
    setDayChoice(choice);
    emit dayScreenRequested();
}

/// Whenever the recorded day changes, it becomes the day on show.
void Workspace::followRecordedDay()
{
    if (study().recorded == m_recorded)
        return;
    m_recorded = study().recorded;
    const DayId id = m_recorded ? m_recorded->drawnFrom.value_or(m_dayChoice.id) : m_dayChoice.id;
    setDayChoice({m_dayChoice.policies, id, m_recorded.has_value()});
}

} // namespace opday
