#include "ui/screens/day/LessonCard.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/screens/day/DaySession.h"
#include "ui/screens/day/LessonEditor.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"
#include "ui/style/Widgets.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QToolButton>

#include <algorithm>

namespace opday
{

/// A label as high as the longest of the texts that it will show.
class SteadyLabel : public QLabel
{
public:
    SteadyLabel()
    {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setAlignment(Qt::AlignTop);
    }

    void expect(const QStringList& texts)
    {
        m_texts = texts;
        updateGeometry();
    }

    [[nodiscard]] QSize minimumSizeHint() const override { return {100, fontMetrics().height()}; }
    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }
    [[nodiscard]] int heightForWidth(int width) const override
    {
        int height = 0;
        for (const QString& each : m_texts)
            height = std::max(height, fontMetrics().boundingRect(0, 0, width, 0, Qt::TextWordWrap, each).height());
        return height;
    }

private:
    QStringList m_texts;
};

LessonCard::LessonCard(DaySession& session, QWidget* screen, QMenu* menu)
    : QFrame(screen), m_session(session), m_workspace(session.workspace()), m_title(makeLabel({}, TextRole::Heading)),
      m_text(new SteadyLabel), m_proceed(makeSingleClickButton())
{
    setProperty("role", "callout");
    addActions(screen, menu);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_text->setObjectName("lessonText");
    m_proceed->setObjectName("lessonProceed");
    m_proceed->setProperty("role", "primary");
    m_proceed->setFocusPolicy(Qt::TabFocus);
    m_proceed->setToolTip(Tr::tr("Page Down, as on a presenter's remote control"));
    fitToFont(m_title, [this] {
        int widest = 0;
        for (const QString& caption : {Tr::tr("Show the answer"), Tr::tr("Next question"), Tr::tr("See how it ends"),
                                       Tr::tr("Next lesson"), Tr::tr("Start again")})
            widest = std::max(widest, m_title->fontMetrics().horizontalAdvance(caption));
        m_proceed->setFixedWidth(widest + 3 * m_title->fontMetrics().height());
    });
    auto* close = new QAction(themedIcon("close"), Tr::tr("Close the lesson's text"), this);
    close->setObjectName("closeLesson");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 5, 6, 5);
    grid->setVerticalSpacing(1);
    grid->addWidget(m_title, 0, 0);
    grid->addWidget(m_text, 1, 0);
    grid->addWidget(m_proceed, 0, 1, 2, 1, Qt::AlignVCenter);
    grid->addWidget(makeToolButton(close), 0, 2, 2, 1, Qt::AlignVCenter);
    grid->setColumnStretch(0, 1);

    connect(m_proceed, &QPushButton::clicked, this, &LessonCard::proceed);
    connect(close, &QAction::triggered, this, [this] {
        m_study.reset();
        refresh();
    });
    connect(&m_workspace.document(), &Document::replaced, this, [this] { m_isAnotherStudy = true; });
    connect(&m_workspace.document(), &Document::changed, this, &LessonCard::followStudy);
    connect(&m_workspace, &Workspace::dayChoiceChanged, this, &LessonCard::refresh);
    connect(&session, &DaySession::viewChanged, this, &LessonCard::followCursor);
    screen->installEventFilter(this);
    refresh();
}

void LessonCard::addActions(QWidget* screen, QMenu* menu)
{
    menu->addSeparator();
    for (int number = 1; const Lesson& lesson : lessons()) {
        menu->addAction(Tr::tr("Lesson &%1: %2").arg(number++).arg(lesson.title), this,
                        [this, lesson] { emit lessonRequested(lesson); })
            ->setObjectName("bundledLesson");
    }
    menu->addSeparator();
    m_start = addScreenAction(screen, menu, Tr::tr("&Start This Study's Lesson"), {}, [this] { start(); });
    m_start->setObjectName("startLesson");
    m_edit = addScreenAction(screen, menu, {}, {}, [this] { edit(); });
    m_edit->setObjectName("editLesson");
}

bool LessonCard::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // Page Down otherwise steps to the next emergency, which would skip the answer.
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || static_cast<QKeyEvent*>(event)->key() != Qt::Key_PageDown || !m_study || stage() > Stage::Moral)
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        proceed();
    return true;
}

void LessonCard::followStudy()
{
    const bool isAnother = std::exchange(m_isAnotherStudy, false);
    if (isAnother || !m_workspace.study().lesson)
        m_study.reset();
    if (isAnother && m_workspace.study().lesson) {
        start();
    } else if (isAnother && m_usersPolicies) {
        DayChoice choice = m_workspace.dayChoice();
        if (choice.policies == m_choice.policies)
            choice.policies = *m_usersPolicies;
        m_usersPolicies.reset();
        m_workspace.setDayChoice(choice);
    }
    refresh();
}

void LessonCard::start()
{
    const Study& study = m_workspace.study();
    if (!m_usersPolicies)
        m_usersPolicies = m_workspace.dayChoice().policies;
    m_study.reset();
    m_choice = {policiesOf(*study.lesson), study.recorded ? study.recorded->drawnFrom.value_or(DayId()) : DayId(),
                study.recorded.has_value()};
    m_session.setDecider(DaySession::Decider::Policy);
    m_workspace.showDay(m_choice);
    m_study = study;

    const int stops = static_cast<int>(study.lesson->stops.size());
    QStringList texts{textAt(Stage::Moral, 0), textAt(Stage::OtherChoice, 0), textAt(Stage::OtherStudy, 0)};
    for (int stop = 0; stop < stops; ++stop)
        texts += textAt(Stage::Question, stop);
    m_text->expect(texts);
    stopAt(0);
}

/// Past the last stop is the end of the day.
void LessonCard::stopAt(int stop)
{
    const std::vector<LessonStop>& stops = m_study->lesson->stops;
    const bool isEnd = stop >= std::ssize(stops);
    m_stop = std::min(stop, static_cast<int>(stops.size()) - 1);
    m_isAnswered = isEnd;
    {
        const QScopedValueRollback moving(m_isMoving, true);
        m_session.setCursor(isEnd ? kNever : stops[stop].time);
        m_session.select(isEnd ? std::string() : stops[stop].emergency);
    }
    refresh();
    if (!isEnd)
        emit stopped(stops[stop].time);
}

void LessonCard::followCursor()
{
    if (m_isMoving)
        return;
    if (m_study && stage() <= Stage::Moral && m_stop >= 0) {
        const std::vector<LessonStop>& stops = m_study->lesson->stops;
        const double cursor = m_session.cursor();
        if (cursor != kNever && m_stop + 1 < std::ssize(stops) && cursor >= stops[m_stop + 1].time - kTolerance) {
            stopAt(m_stop + 1);
            return;
        }
        m_isAnswered = m_isAnswered || cursor > stops[m_stop].time + kTolerance;
    }
    refresh();
}

void LessonCard::proceed()
{
    if (stage() == Stage::Question) {
        m_isAnswered = true;
        refresh();
    } else if (stage() == Stage::Answer) {
        stopAt(m_stop + 1);
    } else if (const std::optional<Lesson> next = nextLesson(); next && stage() == Stage::Moral) {
        emit lessonRequested(*next);
    } else {
        start();
    }
}

void LessonCard::edit()
{
    emit m_workspace.dayScreenRequested();
    if (editLesson(m_session, this) && m_workspace.study().lesson)
        start();
}

LessonCard::Stage LessonCard::stage() const
{
    if (m_workspace.study() != *m_study)
        return Stage::OtherStudy;
    if (m_workspace.dayChoice() != m_choice || m_session.decider() != DaySession::Decider::Policy)
        return Stage::OtherChoice;
    if (m_session.cursor() == kNever || m_stop < 0)
        return Stage::Moral;
    return m_isAnswered ? Stage::Answer : Stage::Question;
}

QString LessonCard::textAt(Stage stage, int stop) const
{
    if (stage == Stage::OtherStudy)
        return Tr::tr(
            "You have changed the study, so the lesson's text may no longer be true. Undo takes a change back.");
    if (stage == Stage::OtherChoice)
        return Tr::tr("The lesson is about another day or other policies than those on show.");
    if (stage == Stage::Moral) {
        const QString moral = text(m_study->lesson->moral).simplified();
        return moral.isEmpty() ? Tr::tr("This is how the day ended.") : moral;
    }
    const QString question = text(m_study->lesson->stops[stop].question).simplified();
    return question.isEmpty() ? Tr::tr("What would you do?") : question;
}

QString LessonCard::buttonText() const
{
    if (stage() == Stage::Question)
        return Tr::tr("Show the answer");
    if (stage() == Stage::Answer)
        return m_stop + 1 < std::ssize(m_study->lesson->stops) ? Tr::tr("Next question") : Tr::tr("See how it ends");
    return stage() == Stage::Moral && nextLesson() ? Tr::tr("Next lesson") : Tr::tr("Start again");
}

std::optional<Lesson> LessonCard::nextLesson() const
{
    const std::vector<Lesson> all = lessons();
    const auto place = std::ranges::find(all, text(m_study->title), &Lesson::title);
    return all.end() - place > 1 ? std::optional(place[1]) : std::nullopt;
}

void LessonCard::refresh()
{
    const bool hasLesson = m_workspace.study().lesson.has_value();
    m_start->setVisible(hasLesson);
    m_edit->setText(hasLesson ? Tr::tr("&Edit the Lesson…") : Tr::tr("&Make a Lesson of This Day…"));
    if (m_study) {
        const QString title = m_study->title.empty() ? Tr::tr("Lesson") : text(m_study->title).simplified();
        const auto stops = std::ssize(m_study->lesson->stops);
        m_title->setText(
            stops > 1 && stage() < Stage::Moral
                ? Tr::tr("%1 · question %2 of %3").arg(title, numberText(m_stop + 1), QString::number(stops))
                : title);
        m_text->setText(textAt(stage(), m_stop));
        m_proceed->setText(buttonText());
    }
    setVisible(m_study.has_value());
    m_session.setHidesAnswer(m_study && stage() == Stage::Question);
}

} // namespace opday
