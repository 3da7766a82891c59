#include "ui/screens/day/EventModel.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Disruptions.h"
#include "engine/io/words/Narration.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <algorithm>

namespace opday
{

void EventModel::restart(DayRun run)
{
    beginResetModel();
    m_run = std::move(run);
    m_snapshot = snapshotAt(m_run, m_cursor);
    m_rows = 0;
    endResetModel();
    followCursor();
}

void EventModel::append(const EventBatch& batch)
{
    m_run.events.insert(m_run.events.end(), batch.events.begin(), batch.events.end());
    m_run.decisions.insert(m_run.decisions.end(), batch.decisions.begin(), batch.decisions.end());
    if (batch.outcome)
        m_run.outcome = batch.outcome;
    followCursor();
}

void EventModel::setCursor(double time)
{
    if (std::exchange(m_cursor, time) != time && m_run.setup)
        followCursor();
}

void EventModel::followCursor()
{
    m_snapshot = snapshotAt(m_run, m_cursor);
    const auto hasHappened = [this](const Event& event) { return event.time <= m_cursor + kTolerance; };
    const int rows = static_cast<int>(std::ranges::partition_point(m_run.events, hasHappened) - m_run.events.begin());
    if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
}

void EventModel::setSelected(int caseNumber)
{
    if (std::exchange(m_selected, caseNumber) != caseNumber && m_rows > 0)
        emit dataChanged(index(0, Time), index(m_rows - 1, What), {Qt::BackgroundRole});
}

QVariant EventModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Event& event = m_run.events[index.row()];
    const Theme& theme = Theme::current();
    switch (role) {
    case Qt::DisplayRole:
        return index.column() == Time ? clockText(event.time) : describeEvent(*m_run.setup, event);
    case Qt::ToolTipRole:
        return plainToolTip(isDisruption(event) ? explainDisruption(m_run, event) : describeEvent(*m_run.setup, event));
    case Qt::ForegroundRole:
        if (index.column() == Time || event.caseNumber < 0)
            return theme.muted;
        return m_run.setup->day.isElective(event.caseNumber) ? theme.text : theme.emergency;
    case Qt::BackgroundRole:
        return m_selected >= 0 && event.caseNumber == m_selected ? theme.accentWash : QVariant();
    default:
        return {};
    }
}

QVariant EventModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return section == Time ? Tr::tr("Time") : Tr::tr("Event");
}

} // namespace opday
