#include "ui/document/Workspace.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/policies/CannotPlay.h"

namespace opday
{

Workspace::Workspace(QObject* parent) : QObject(parent)
{
    connect(&m_document, &Document::replaced, this, [this] {
        m_recorded.reset();
        m_offersBound.reset();
        setDayChoice({.policies = m_dayChoice.policies});
    });
    connect(&m_document, &Document::changed, this, [this] {
        m_offersBound.reset();
        followRecordedDay();
        setDayChoice(m_dayChoice);
    });
    connect(&m_document, &Document::editRefused, this,
            [this](const Diagnostic& reason) { emit problem(Tr::tr("Not changed. %1").arg(reason.cause)); });
}

void Workspace::setDayChoice(DayChoice choice)
{
    choice.recorded = choice.recorded && study().recorded;
    for (const int side : {0, 1}) {
        if (choice.policies.at(side) != PolicyKind::Bound || offersBound())
            continue;
        choice.policies.at(side) =
            choice.policies.at(1 - side) == PolicyKind::Safe ? PolicyKind::Asap1 : PolicyKind::Safe;
        emit notice(failureText(CannotPlay(CannotPlay::Reason::NoBound, PolicyKind::Bound)));
    }
    if (choice == m_dayChoice)
        return;
    m_dayChoice = choice;
    emit dayChoiceChanged();
}

bool Workspace::offersBound() const
{
    if (!m_offersBound)
        m_offersBound = hasBound(study());
    return *m_offersBound;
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
