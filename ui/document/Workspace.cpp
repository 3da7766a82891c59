#include "ui/document/Workspace.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/model/Calendar.h"
#include "engine/policies/CannotPlay.h"

#include <algorithm>

namespace opday
{

Workspace::Workspace(QObject* parent) : QObject(parent), m_plan(m_document.study())
{
    connect(&m_document, &Document::replaced, this, [this] {
        m_recorded.reset();
        m_offersBound.reset();
        m_plan = study();
        setDayChoice({.policies = m_dayChoice.policies, .id = {.number = ownDayNumber(study())}});
    });
    connect(&m_document, &Document::changed, this, &Workspace::followStudy);
    connect(&m_document, &Document::casesEditedOn, this, &Workspace::setDate);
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
    if (chosenDate() != date())
        updatePlan();
    emit dayChoiceChanged();
}

bool Workspace::offersBound() const
{
    if (!m_offersBound)
        m_offersBound = hasBound(study());
    return *m_offersBound;
}

std::string Workspace::chosenDate() const
{
    if (study().otherDays.empty() || m_dayChoice.recorded)
        return study().date;
    return datesOf(study())[placeInCycle(study(), m_dayChoice.id.number)];
}

void Workspace::setDate(const std::string& date)
{
    const std::vector<std::string> dates = datesOf(study());
    const auto found = std::ranges::find(dates, date);
    if (found == dates.end() || date == chosenDate())
        return;
    DayChoice choice{m_dayChoice.policies, {m_dayChoice.id.seed, static_cast<int>(found - dates.begin()) + 1}};
    if (date == study().date && study().recorded)
        choice = {choice.policies, study().recorded->drawnFrom.value_or(choice.id), true};
    setDayChoice(choice);
}

bool Workspace::editPlan(const QString& text, const std::function<void(Study&)>& change)
{
    return m_document.editCasesOn(std::string(date()), text, change);
}

void Workspace::updatePlan()
{
    m_plan = study();
    showDate(m_plan, chosenDate());
    emit planChanged();
}

/// The date on show stays, even if dates before it come or go and its number changes.
void Workspace::followStudy()
{
    const std::string shown = date();
    m_offersBound.reset();
    followRecordedDay();
    if (!m_dayChoice.recorded)
        setDate(shown);
    setDayChoice(m_dayChoice);
    updatePlan();
}

void Workspace::showDay(const DayChoice& choice)
{
    setDayChoice(choice);
    emit dayScreenRequested();
}

/// Whenever the recorded day changes, it becomes the day on show, unless it was there and another date is being edited.
void Workspace::followRecordedDay()
{
    if (study().recorded == m_recorded)
        return;
    const bool isElsewhere = m_recorded && !m_dayChoice.recorded && date() != study().date;
    m_recorded = study().recorded;
    if (isElsewhere)
        return;
    const DayId id = m_recorded ? m_recorded->drawnFrom.value_or(m_dayChoice.id) : m_dayChoice.id;
    setDayChoice({m_dayChoice.policies, id, m_recorded.has_value()});
}

} // namespace opday
