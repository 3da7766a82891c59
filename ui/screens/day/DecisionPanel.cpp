#include "ui/screens/day/DecisionPanel.h"

#include "engine/analysis/Exercise.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Disruptions.h"
#include "engine/io/words/Narration.h"
#include "engine/io/words/Reasons.h"
#include "ui/screens/day/DaySession.h"
#include "ui/screens/day/ShrinkToFit.h"
#include "ui/style/Theme.h"

#include <QEvent>

#include <algorithm>
#include <tuple>

namespace opday
{
namespace
{

QString paragraph(const QString& plain, const QString& style = {})
{
    return QString("<p style='margin: 0 0 5px 0; %1'>%2</p>").arg(style, plain.toHtmlEscaped().replace('\n', "<br>"));
}

QString mutedStyle()
{
    return "color: " + Theme::current().muted.name() + ';';
}

/// The first cell is the name, and the rest are figures.
QString tableRow(const QStringList& cells, const QString& style)
{
    QString row;
    for (const QString& cell : cells) {
        row += QString("<td %1 style='padding: 2px 4px; %2'>%3</td>")
                   .arg(row.isEmpty() ? "" : "align='right'", row.isEmpty() ? style : "white-space: nowrap; " + style,
                        cell.toHtmlEscaped());
    }
    return "<tr>" + row + "</tr>";
}

bool namesNoRoom(const Option& option)
{
    return option.action == kWait && option.laterRoom < 0 && option.ruledOutBy == Limit::None;
}

/// Under an option, across the table.
QString noteRow(const QString& plain, qsizetype columns, const QString& style)
{
    return QString("<tr><td colspan='%1' style='padding: 0 4px 3px 4px; %2'>%3</td></tr>")
        .arg(QString::number(columns), style, plain.toHtmlEscaped());
}

/// `afterWaiting` is the note on a wait that names no room. An audience gets a brief table, with two options.
QString optionsTable(const DaySetup& setup, PolicyKind policy, const Decision& decision, const QString& afterWaiting,
                     bool isBrief)
{
    const Study& study = setup.study;
    std::vector<Option> options = decision.options;
    const Option chosen = chosenOption(decision);
    // What was ruled out comes straight after the choice, so that it is seen without scrolling.
    std::ranges::stable_sort(options, {}, [&](const Option& option) {
        return std::tuple(option != chosen, option.ruledOutBy == Limit::None, option.score());
    });
    const bool weighsTargets = policy == PolicyKind::Safe;
    QStringList header{Tr::tr("As projected")};
    if (isBrief && options.size() > 2) {
        header = QStringList(Tr::tr("2 of %1 options").arg(options.size()));
        options.resize(2);
    }
    header +=
        weighsTargets ? QStringList{Tr::tr("Within target"), Tr::tr("Expected cost")} : QStringList(figureName(policy));
    QString rows = tableRow(header, mutedStyle() + "font-size: small;");
    for (const Option& option : options) {
        QStringList cells{optionName(study, option) + (option == chosen ? "\u00A0✓" : "")};
        if (weighsTargets)
            cells += {chanceText(option.withinTarget), numberText(option.figure, 1)};
        else
            cells += figureText(policy, option);
        if (option.ruledOutBy != Limit::None) {
            rows += tableRow(cells, mutedStyle() + "text-decoration: line-through;");
            rows += noteRow(limitName(option.ruledOutBy), cells.size(), "color: " + Theme::current().warning.name());
        } else {
            const QString wash =
                option == chosen ? "background-color: " + Theme::current().accentWash.name() + ';' : QString();
            rows += tableRow(cells, option == chosen ? wash + "font-weight: 600" : QString());
            const QString note =
                namesNoRoom(option)
                    ? afterWaiting
                    : describeConsequence(consequenceOf(setup.theatre, decision.state, option), decision);
            rows += noteRow(note, cells.size(), wash + mutedStyle());
        }
    }
    return "<table width='100%' cellspacing='0' style='margin: 6px 0 8px 0'>" + rows + "</table>";
}

} // namespace

DecisionPanel::DecisionPanel(DaySession& session, int side, QWidget* parent)
    : QLabel(parent), m_session(session), m_side(side)
{
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setAlignment(Qt::AlignTop);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse);
    connect(this, &QLabel::linkActivated, this, [this] { m_session.stepToParting(); });
    connect(&session, &DaySession::runsChanged, this, [this] {
        const DayRun& run = m_session.run(m_side);
        // A slow day comes in batches, which leave its decisions as they were.
        if (run.setup == m_setup)
            return;
        m_setup = run.setup;
        m_jobs.cancel();
        m_afterWaiting.clear();
        m_sought = -1;
    });
    connect(&session, &DaySession::viewChanged, this, &DecisionPanel::refresh);
}

void DecisionPanel::changeEvent(QEvent* event)
{
    QLabel::changeEvent(event);
    if (event->type() == QEvent::StyleChange)
        refresh();
}

void DecisionPanel::refresh()
{
    if (!m_session.setup())
        return;
    m_unanswered = -1;
    setText(content());
    if (m_unanswered >= 0 && std::exchange(m_sought, m_unanswered) != m_unanswered)
        seekLikelyRooms(m_unanswered);
}

void DecisionPanel::seekLikelyRooms(std::ptrdiff_t index)
{
    const DayRun& run = m_session.run(m_side);
    m_jobs.start([this, index, setup = run.setup, policy = run.policy.value_or(PolicyKind::So),
                  decision = run.decisions[index]](const Job& job) {
        job.post(
            [this, index, setup, decision, rooms = likelyRooms(setup->theatre, policy, decision.state, job.stop())] {
                m_afterWaiting[index] = describeLikelyRooms(setup->study, rooms, decision);
                refresh();
            });
    });
}

std::span<const Decision> DecisionPanel::decisionsAt(double time) const
{
    const std::vector<Decision>& all = m_session.run(m_side).decisions;
    const auto timeOf = [](const Decision& decision) { return decision.state.now; };
    return {std::ranges::lower_bound(all, time - kTolerance, {}, timeOf),
            std::ranges::upper_bound(all, time + kTolerance, {}, timeOf)};
}

QString DecisionPanel::content() const
{
    const QString disruptions = aboutDisruptions();
    return disruptions.isEmpty() ? aboutDecisions() : disruptions + html(decisionsAt(m_session.cursor()));
}

QString DecisionPanel::aboutDisruptions() const
{
    const DayRun& run = m_session.run(m_side);
    const double cursor = m_session.cursor();
    const int selected = m_session.selected(m_side);
    QString result;
    for (const Event& event : run.events) {
        if (isDisruption(event) && event.time <= cursor + kTolerance &&
            (event.caseNumber == selected || event.time >= cursor - kTolerance)) {
            result +=
                paragraph(QString("%1 · %2").arg(clockText(event.time), disruptionName(event)), "font-weight: 600") +
                paragraph(explainDisruption(run, event));
        }
    }
    // The other side tells how the same elective fares there.
    if (run.setup->theatre.hasListRules() && selected >= 0 && run.setup->theatre.isElective(selected)) {
        const QString facts = describeCase(*run.setup, m_session.model(m_side).snapshot(), selected);
        result += result.isEmpty() ? paragraph(facts.section('\n', 0, 0), "font-weight: 600") +
                                         paragraph(facts.section('\n', 1), mutedStyle())
                                   : paragraph(facts.section('\n', 0, 1), mutedStyle());
    }
    return result;
}

QString DecisionPanel::aboutDecisions() const
{
    const DayRun& run = m_session.run(m_side);
    const double cursor = m_session.cursor();
    if (m_session.hidesAnswer())
        return paragraph(run.policy ? policyExplanation(*run.policy) : QString()) +
               paragraph(Tr::tr("Its reasons show with the answer."), mutedStyle());
    if (QString about = aboutSelectedEmergency(); !about.isEmpty())
        return about;
    if (run.isActual) {
        return paragraph(Tr::tr("The live day, as it was recorded.")) +
               paragraph(Tr::tr("B has the same emergencies and durations, but keeps to the model's rules: no elective "
                                "starts early, "
                                "out of order or in another room, and any room can take any emergency."),
                         mutedStyle());
    }
    if (run.policy == PolicyKind::Bound) {
        return paragraph(policyExplanation(PolicyKind::Bound)) +
               paragraph(Tr::tr("Nobody can know this much. It shows how much any policy could still gain."),
                         mutedStyle());
    }
    if (cursor == kNever && run.outcome && m_session.parting() && !decisionsAt(*m_session.parting()).empty())
        return paragraph(Tr::tr("The first difference between A and B"), mutedStyle()) +
               html(decisionsAt(*m_session.parting()), Detail::Summary) +
               QString("<a href='why' style='text-decoration: none; color: %1'>%2</a>")
                   .arg(Theme::current().accent.name(), Tr::tr("Go to that moment →").toHtmlEscaped());

    const auto next = std::ranges::upper_bound(run.decisions, cursor + kTolerance, {},
                                               [](const Decision& decision) { return decision.state.now; });
    if (next != run.decisions.begin()) {
        const double time = std::prev(next)->state.now;
        const QString caption =
            time < cursor - kTolerance ? paragraph(Tr::tr("The latest decision"), mutedStyle()) : QString();
        return caption + html(decisionsAt(time));
    }
    const QString status = cursor == kNever && run.outcome
                               ? Tr::tr("No emergency came on this day, so there was nothing to decide.")
                               : Tr::tr("Nothing has had to be decided yet.");
    return paragraph(status) + (run.policy ? paragraph(policyExplanation(*run.policy), mutedStyle()) : QString());
}

QString DecisionPanel::aboutSelectedEmergency() const
{
    const DayRun& run = m_session.run(m_side);
    const Snapshot& snapshot = m_session.model(m_side).snapshot();
    const int selected = m_session.selected(m_side);
    if (selected < run.setup->theatre.electiveCount() || snapshot.cases[selected].stage == CaseStatus::Stage::Hidden)
        return {};
    const auto isAbout = [selected](const Decision& decision) {
        return decision.state.queue.front().caseNumber == selected;
    };
    if (const auto here = decisionsAt(m_session.cursor()); std::ranges::any_of(here, isAbout))
        return html(here);

    const QString facts = describeCase(*run.setup, snapshot, selected);
    const double parting = m_session.parting().value_or(kNever);
    if (const auto there = decisionsAt(parting); parting <= m_session.cursor() && std::ranges::any_of(there, isAbout))
        return html(there) + paragraph(facts.section('\n', 2), mutedStyle());
    const auto first = std::ranges::find_if(run.decisions, isAbout);
    if (first != run.decisions.end() && first->state.now <= m_session.cursor())
        return html({first, 1}) + paragraph(facts.section('\n', 2), mutedStyle());

    QString reason;
    if (run.policy != PolicyKind::Bound && !run.isActual &&
        snapshot.cases[selected].stage == CaseStatus::Stage::Waiting) {
        reason = snapshot.queue.front() == selected
                     ? Tr::tr("No room is free, so there is nothing to decide yet.")
                     : Tr::tr("It waits behind %1.").arg(opday::text(run.setup->idOf(snapshot.queue.front())));
    }
    return paragraph(facts.section('\n', 0, 0), "font-weight: 600") + (reason.isEmpty() ? reason : paragraph(reason)) +
           paragraph(facts.section('\n', 1), mutedStyle()) + html(decisionsAt(m_session.cursor()));
}

QString DecisionPanel::html(std::span<const Decision> decisions, Detail detail) const
{
    const DayRun& run = m_session.run(m_side);
    const DaySetup& setup = *run.setup;
    const PolicyKind policy = run.policy.value_or(PolicyKind::So);
    QString result;
    for (const Decision& decision : decisions) {
        result += paragraph(QString("%1 · %2").arg(clockText(decision.state.now), describeHead(setup, decision)),
                            "font-weight: 600");
        if (detail == Detail::Summary) {
            result += paragraph(summariseDecision(run, decision));
            continue;
        }
        const auto answer = m_afterWaiting.find(&decision - run.decisions.data());
        if (answer == m_afterWaiting.end() && m_unanswered < 0 && std::ranges::any_of(decision.options, namesNoRoom))
            m_unanswered = &decision - run.decisions.data();
        result += paragraph(run.policy ? explainDecision(setup, policy, decision) : judgeChoice(setup.study, decision));
        result += optionsTable(setup, policy, decision,
                               answer == m_afterWaiting.end() ? Tr::tr("Finding the likeliest room…") : answer->second,
                               hasLargeType(this));
    }
    return result;
}

} // namespace opday
