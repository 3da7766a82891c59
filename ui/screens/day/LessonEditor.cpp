#include "ui/screens/day/LessonEditor.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/document/Workspace.h"
#include "ui/screens/day/DaySession.h"
#include "ui/style/ClockSpinBox.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace opday
{
namespace
{

using LessonRuns = std::array<DayRun, DaySession::sides>;

QPlainTextEdit* makeLessonText(const char* name, const QString& caption, const std::string& words)
{
    auto* box = new QPlainTextEdit(text(words));
    box->setObjectName(name);
    box->setAccessibleName(caption);
    box->setTabChangesFocus(true);
    fitToFont(box, [box] { box->setFixedHeight(3 * box->fontMetrics().lineSpacing() + 22); });
    return box;
}

/// When there is first something to decide about the emergency, or else when it arrives.
double momentOf(const LessonRuns& runs, int caseNumber)
{
    double time = kNever;
    for (const DayRun& run : runs) {
        for (const Decision& decision : run.decisions) {
            if (decision.state.queue.front().caseNumber == caseNumber)
                time = std::min(time, decision.state.now);
        }
    }
    return time == kNever ? runs[0].setup->readyAt(caseNumber) : time;
}

/// A stop at the first decision from `time` on, or else at that time.
LessonStop stopFrom(const LessonRuns& runs, double time)
{
    const Decision* first = nullptr;
    for (const DayRun& run : runs) {
        for (const Decision& decision : run.decisions) {
            if (decision.state.now >= time - kTolerance && (!first || decision.state.now < first->state.now))
                first = &decision;
        }
    }
    if (!first)
        return {.time = time};
    return {.time = first->state.now, .emergency = runs[0].setup->idOf(first->state.queue.front().caseNumber)};
}

class StopRow : public QWidget
{
public:
    StopRow(const LessonRuns& runs, const LessonStop& stop, const std::function<void(StopRow*)>& remove)
        : m_runs(runs), m_stop(stop), m_time(new ClockSpinBox), m_emergency(new QComboBox),
          m_question(makeLessonText("question", Tr::tr("Question"), stop.question))
    {
        const DaySetup& setup = *runs[0].setup;
        m_time->setAccessibleName(Tr::tr("Time"));
        m_time->setValue(qRound(stop.time));
        m_emergency->setObjectName("emergency");
        m_emergency->setAccessibleName(Tr::tr("Emergency"));
        m_emergency->setToolTip(Tr::tr("The emergency that is selected at this stop"));
        m_emergency->addItem(Tr::tr("No emergency"));
        for (int number = setup.day.electiveCount(); number < setup.day.caseCount(); ++number)
            m_emergency->addItem(text(setup.idOf(number)), text(setup.idOf(number)));
        m_emergency->setCurrentIndex(std::max(0, m_emergency->findData(text(stop.emergency))));
        m_question->setPlaceholderText(Tr::tr("What would you do?"));
        auto* close = new QAction(themedIcon("close"), Tr::tr("Remove this stop"), this);
        close->setObjectName("removeStop");

        auto* grid = new QGridLayout(this);
        grid->setContentsMargins({});
        grid->addWidget(m_time, 0, 0);
        grid->addWidget(m_emergency, 1, 0);
        grid->addWidget(m_question, 0, 1, 2, 1);
        grid->addWidget(makeToolButton(close), 0, 2);
        grid->setColumnStretch(1, 1);

        connect(close, &QAction::triggered, this, [this, remove] { remove(this); });
        connect(m_emergency, &QComboBox::activated, this, [this](int index) {
            if (index == 0)
                return;
            m_stop.time = momentOf(m_runs, m_runs[0].setup->day.electiveCount() + index - 1);
            m_time->setValue(qRound(m_stop.time));
        });
    }

    [[nodiscard]] QWidget* question() const { return m_question; }

    [[nodiscard]] LessonStop stop() const
    {
        LessonStop stop = m_stop;
        stop.emergency = m_emergency->currentData().toString().toStdString();
        stop.question = m_question->toPlainText().trimmed().toStdString();
        if (m_time->value() == qRound(stop.time))
            return stop;
        // What the screen shows at this minute may happen some seconds after it.
        stop.time = m_time->value();
        for (const DayRun& run : m_runs) {
            for (const Event& event : run.events) {
                if (qRound(event.time) == m_time->value())
                    stop.time = std::max(stop.time, event.time);
            }
        }
        return stop;
    }

private:
    const LessonRuns& m_runs;
    LessonStop m_stop;
    ClockSpinBox* m_time;
    QComboBox* m_emergency;
    QPlainTextEdit* m_question;
};

class LessonDialog : public QDialog
{
public:
    LessonDialog(DaySession& session, QWidget* parent)
        : QDialog(parent), m_workspace(session.workspace()), m_runs{session.run(0), session.run(1)},
          m_lesson(m_workspace.study().lesson.value_or(LessonScript())),
          m_title(new QLineEdit(text(m_workspace.study().title))),
          m_moral(makeLessonText("moral", Tr::tr("Moral"), m_lesson.moral)), m_note(makeLabel({}, TextRole::Warning))
    {
        const Study& study = m_workspace.study();
        QFormLayout* form = setUpFormDialog(*this, Tr::tr("Lesson"));
        m_title->setObjectName("title");
        m_moral->setPlaceholderText(Tr::tr("Shown at the end of the day"));
        m_note->setObjectName("refusal");
        m_note->setAlignment(Qt::AlignTop);
        m_note->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
        if (study.recorded && !m_workspace.dayChoice().recorded)
            m_note->setText(Tr::tr("The day on show will replace the one that is saved with the study."));
        form->addRow(makeLabel(Tr::tr("A lesson is saved with the study. It opens on the day on show, and stops for "
                                      "each question with the policies' reasons hidden."),
                               TextRole::Muted));
        form->addRow(Tr::tr("&Title"), m_title);
        for (int side = 0; side < DaySession::sides; ++side) {
            QComboBox* box = m_policies.at(side) = new QComboBox;
            box->setObjectName(side == 0 ? "policyA" : "policyB");
            addPolicyItems(box, kOfferedPolicies);
            box->setCurrentIndex(offeredIndex(m_workspace.dayChoice().policies.at(side)));
            form->addRow(Tr::tr("Policy %1").arg(side == 0 ? Tr::tr("A") : Tr::tr("B")), box);
        }
        form->addRow(Tr::tr("Questions"), buildStops());
        form->addRow(Tr::tr("&Moral"), m_moral);
        form->addRow(m_note);

        for (const LessonStop& stop : m_lesson.stops)
            addStop(stop);
        if (study.lesson)
            offerRemoval();
        else
            addStop(firstStop(session));
        findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->setDefault(true);
        m_title->setFocus();
        resize((fontMetrics().height() * QSize(46, 36)).boundedTo(parent->window()->size() - QSize(40, 40)));
    }

    void accept() override
    {
        takeTypedValues(*this);
        m_lesson.policies.clear();
        for (const QComboBox* box : m_policies)
            m_lesson.policies.emplace_back(policyKey(kOfferedPolicies.at(box->currentIndex())));
        m_lesson.stops.clear();
        for (const StopRow* row : m_rows)
            m_lesson.stops.push_back(row->stop());
        std::ranges::stable_sort(m_lesson.stops, {}, &LessonStop::time);
        m_lesson.moral = m_moral->toPlainText().trimmed().toStdString();

        const DayChoice shown = m_workspace.dayChoice();
        const std::optional<Diagnostic> refusal = m_workspace.document().attempt([&] {
            m_workspace.document().edit(Tr::tr("Edit the lesson"), [&](Study& study) {
                study.title = m_title->text().trimmed().toStdString();
                study.lesson = m_lesson;
                if (!shown.recorded)
                    study.recorded = RecordedDay();
                if (study.recorded->drawnFrom || !shown.recorded || shown.id != DayId())
                    study.recorded->drawnFrom = shown.id;
            });
        });
        if (refusal)
            m_note->setText(refusal->cause);
        else
            QDialog::accept();
    }

private:
    /// At the cursor, or on a finished day where A and B part.
    [[nodiscard]] LessonStop firstStop(const DaySession& session) const
    {
        if (session.cursor() == kNever)
            return stopFrom(m_runs, session.parting().value_or(session.firstTime()));
        const bool isEmergency = session.selected() >= session.setup()->day.electiveCount();
        return {.time = session.cursor(), .emergency = isEmergency ? session.setup()->idOf(session.selected()) : ""};
    }

    QWidget* buildStops()
    {
        auto* list = new QWidget;
        m_list = new QVBoxLayout(list);
        m_list->setContentsMargins({});
        m_list->setSpacing(kGap);
        m_list->addStretch();
        QScrollArea* area = makeScrollArea(list, Tr::tr("Questions"));
        auto* add = new QPushButton(Tr::tr("&Add a question"));
        add->setObjectName("addStop");
        add->setAutoDefault(false);
        connect(add, &QPushButton::clicked, this, [this, area] {
            double after = 0;
            for (const StopRow* row : m_rows)
                after = std::max(after, row->stop().time + 1);
            StopRow* row = addStop(stopFrom(m_runs, after));
            row->question()->setFocus();
            QTimer::singleShot(50, row, [area, row] { area->ensureWidgetVisible(row); });
        });
        auto* stops = new QWidget;
        stops->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        auto* column = new QVBoxLayout(stops);
        column->setContentsMargins({});
        column->addWidget(area, 1);
        column->addWidget(add, 0, Qt::AlignLeft);
        return stops;
    }

    StopRow* addStop(const LessonStop& stop)
    {
        auto* row = new StopRow(m_runs, stop, [this](StopRow* removed) {
            std::erase(m_rows, removed);
            removed->hide();
            removed->deleteLater();
        });
        m_list->insertWidget(m_list->count() - 1, row);
        QWidget* before = m_rows.empty() ? static_cast<QWidget*>(m_policies[1]) : m_rows.back()->question();
        for (QWidget* field : row->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            setTabOrder(std::exchange(before, field), field);
        m_rows.push_back(row);
        return row;
    }

    void offerRemoval()
    {
        QPushButton* remove =
            findChild<QDialogButtonBox*>()->addButton(Tr::tr("Remove the lesson"), QDialogButtonBox::ResetRole);
        remove->setObjectName("removeLesson");
        remove->setAutoDefault(false);
        connect(remove, &QPushButton::clicked, this, [this] {
            m_workspace.document().edit(Tr::tr("Remove the lesson"), [](Study& study) { study.lesson.reset(); });
            QDialog::accept();
        });
    }

    Workspace& m_workspace;
    LessonRuns m_runs;
    LessonScript m_lesson;
    QLineEdit* m_title;
    std::array<QComboBox*, DaySession::sides> m_policies{};
    QVBoxLayout* m_list = nullptr;
    std::vector<StopRow*> m_rows;
    QPlainTextEdit* m_moral;
    QLabel* m_note;
};

} // namespace

bool editLesson(DaySession& session, QWidget* parent)
{
    if (session.decider() == DaySession::Decider::History) {
        emit session.workspace().problem(Tr::tr("A lesson needs a simulated day. Choose a policy as A first."));
        return false;
    }
    return session.setup() && LessonDialog(session, parent).exec() == QDialog::Accepted;
}

} // namespace opday
