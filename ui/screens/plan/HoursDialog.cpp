#include "ui/screens/plan/HoursDialog.h"

#include "engine/io/Tr.h"
#include "engine/io/study/HoursText.h"
#include "engine/model/TimeSpans.h"
#include "ui/editors/DraftDialog.h"
#include "ui/editors/StudyTable.h"
#include "ui/style/ClockSpinBox.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace opday
{
namespace
{

/// Line 0 is the room's own hours, which on night duty end at kNever. The others are its further periods.
StaffedPeriod hoursLineOf(const Room& room, int line)
{
    return line > 0 ? room.periods[line - 1]
                    : StaffedPeriod{room.opens, room.closes.value_or(kNever), room.weekdays, room.emergenciesOnly};
}

void setHoursLine(Room& room, int line, const StaffedPeriod& period)
{
    if (line > 0) {
        room.periods[line - 1] = period;
        return;
    }
    room.opens = period.from;
    if (room.closes)
        room.closes = period.to;
    room.weekdays = period.weekdays;
    room.emergenciesOnly = period.emergenciesOnly;
}

class HoursForm
{
public:
    HoursForm(DraftDialog& dialog, int room) : m_draft(dialog.draft()), m_room(new QComboBox), m_grid(new QGridLayout)
    {
        m_room->setObjectName("room");
        m_room->setMinimumContentsLength(16);
        m_room->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_room->addItems(roomNames(m_draft.study()));
        m_room->setCurrentIndex(room);
        auto* head = new QHBoxLayout;
        addField(head, Tr::tr("Room"), m_room);
        head->addStretch();
        dialog.form()->addRow(head);

        auto* lines = new QWidget;
        auto* column = new QVBoxLayout(lines);
        column->setContentsMargins(0, 0, 0, 0);
        column->addLayout(m_grid);
        column->addStretch();
        m_grid->setHorizontalSpacing(10);
        QStringList headings{Tr::tr("From"), Tr::tr("Until")};
        for (int weekday = 0; weekday < 7; ++weekday)
            headings += shortWeekdayText(weekday);
        headings += Tr::tr("Emergencies only");
        for (int index = 0; const QString& heading : headings) {
            QLabel* label = makeLabel(heading, TextRole::Muted);
            label->setWordWrap(false);
            m_grid->addWidget(label, 0, index, index < 2 ? Qt::AlignLeft : Qt::AlignHCenter);
            ++index;
        }
        addLine(0);
        addLine(1);
        QScrollArea* area = makeScrollArea(lines, Tr::tr("Staffed hours"));
        area->setMinimumSize(lines->sizeHint().width() + 2 * lines->fontMetrics().height(),
                             2 * lines->sizeHint().height());
        dialog.form()->addRow(area);
        dialog.form()->addRow(makeButtons());
        dialog.form()->addRow(makeLabel(Tr::tr("Work outside these hours is overtime. A room on night duty takes "
                                               "emergencies on every day; its weekdays are those of its lists."),
                                        TextRole::Muted));

        QObject::connect(&m_draft, &Document::changed, m_room, [this] { follow(); });
        QObject::connect(m_room, &QComboBox::currentIndexChanged, &m_draft, &Document::changed);
        follow();
    }

private:
    [[nodiscard]] const Room& room() const { return m_draft.study().rooms[m_room->currentIndex()]; }

    void edit(const std::function<void(Study&, Room&)>& change)
    {
        if (!m_draft.edit({}, [&](Study& study) { change(study, study.rooms[m_room->currentIndex()]); }))
            follow();
    }

    void editLine(int line, const std::function<void(StaffedPeriod&)>& change)
    {
        if (line > std::ssize(room().periods))
            return;
        edit([&](Study&, Room& edited) {
            StaffedPeriod period = hoursLineOf(edited, line);
            change(period);
            setHoursLine(edited, line, period);
        });
    }

    QLayout* makeButtons()
    {
        auto* row = new QHBoxLayout;
        const auto addButton = [&](const QString& name, const char* objectName,
                                   const std::function<void(Study&, Room&)>& change) {
            auto* button = new QPushButton(name);
            button->setObjectName(objectName);
            button->setAutoDefault(false);
            QObject::connect(button, &QPushButton::clicked, button, [this, change] { edit(change); });
            row->addWidget(button);
        };
        addButton(Tr::tr("Add hours"), "addHours", [](Study& study, Room& edited) {
            constexpr double length = 4 * 60;
            const StaffedPeriod last = hoursLineOf(edited, static_cast<int>(edited.periods.size()));
            const double from = last.to == kNever ? study.usualClosing() : last.to;
            const double start = std::min(from, limits::latestTime - length);
            edited.periods.push_back({start, start + length, last.weekdays, edited.takesEmergencies});
        });
        addButton(Tr::tr("Give all rooms these weekdays"), "sameWeekdays", [](Study& study, const Room& edited) {
            for (Room& other : study.rooms)
                other.weekdays = edited.weekdays;
        });
        row->addStretch();
        return row;
    }

    /// Lines are kept and hidden, so that none is deleted under its own click.
    struct Line {
        ClockSpinBox* from = new ClockSpinBox;
        ClockSpinBox* to = new ClockSpinBox;
        std::vector<QCheckBox*> ticks; ///< The weekdays, and then “emergencies only”.
        QPushButton* remove = new QPushButton(Tr::tr("Remove"));

        [[nodiscard]] std::vector<QWidget*> widgets() const
        {
            std::vector<QWidget*> all{from, to};
            all.insert(all.end(), ticks.begin(), ticks.end());
            all.push_back(remove);
            return all;
        }
    };

    void addLine(int index)
    {
        Line line;
        line.from->setAccessibleName(Tr::tr("From"));
        line.to->setAccessibleName(Tr::tr("Until"));
        QObject::connect(line.from, &QSpinBox::valueChanged, line.from, [this, index](int time) {
            editLine(index, [time](StaffedPeriod& period) {
                period.to += time >= period.to ? time - period.from : 0;
                period.from = time;
            });
        });
        QObject::connect(line.to, &QSpinBox::valueChanged, line.to, [this, index](int time) {
            editLine(index,
                     [time](StaffedPeriod& period) { period.to = time < period.from ? time + kMidnight : time; });
        });
        for (int tick = 0; tick <= 7; ++tick) {
            QCheckBox* box = line.ticks.emplace_back(new QCheckBox);
            box->setAccessibleName(tick < 7 ? shortWeekdayText(tick) : Tr::tr("Emergencies only"));
            QObject::connect(box, &QCheckBox::clicked, box, [this, index, tick](bool on) {
                editLine(index, [tick, on](StaffedPeriod& period) {
                    if (tick < 7)
                        period.weekdays ^= 1U << tick;
                    else
                        period.emergenciesOnly = on;
                });
            });
        }
        line.remove->setAutoDefault(false);
        QSizePolicy keepsItsPlace = line.remove->sizePolicy();
        keepsItsPlace.setRetainSizeWhenHidden(index == 0);
        line.remove->setSizePolicy(keepsItsPlace);
        QObject::connect(line.remove, &QPushButton::clicked, line.remove, [this, index] {
            edit([index](Study&, Room& edited) { edited.periods.erase(edited.periods.begin() + index - 1); });
        });
        for (int column = 0; QWidget * widget : line.widgets()) {
            widget->setObjectName(QString("hours%1_%2").arg(index).arg(column));
            m_grid->addWidget(widget, index + 1, column++,
                              qobject_cast<QCheckBox*>(widget) ? Qt::AlignHCenter : Qt::Alignment());
        }
        m_lines.push_back(std::move(line));
    }

    void follow()
    {
        const int count = static_cast<int>(room().periods.size()) + 1;
        while (std::ssize(m_lines) < count)
            addLine(static_cast<int>(m_lines.size()));
        for (int index = 0; index < std::ssize(m_lines); ++index) {
            const Line& line = m_lines[index];
            for (QWidget* widget : line.widgets())
                widget->setVisible(index < count && (index > 0 || widget != line.remove));
            if (index >= count)
                continue;
            const StaffedPeriod period = hoursLineOf(room(), index);
            const QSignalBlocker quietFrom(line.from);
            const QSignalBlocker quietTo(line.to);
            line.from->setValue(qRound(period.from));
            line.to->setEnabled(period.to != kNever);
            line.to->setSpecialValueText(period.to == kNever ? Tr::tr("never") : QString());
            line.to->setValue(period.to == kNever ? 0 : qRound(period.to));
            for (int weekday = 0; weekday < 7; ++weekday)
                line.ticks[weekday]->setChecked((period.weekdays >> weekday & 1U) != 0);
            line.ticks.back()->setChecked(period.emergenciesOnly);
        }
    }

    Document& m_draft;
    QComboBox* m_room;
    QGridLayout* m_grid;
    std::vector<Line> m_lines;
};

} // namespace

void showHoursDialog(Document& document, int room, QWidget* parent)
{
    DraftDialog dialog(document, Tr::tr("Staffed hours"), parent);
    HoursForm form(dialog, room);
    dialog.run(Tr::tr("Change staffed hours"), [](Study& study, const Study& draft) { study.rooms = draft.rooms; });
}

} // namespace opday
