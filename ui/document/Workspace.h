#pragma once

#include "engine/policies/PolicyKind.h"
#include "ui/document/Document.h"

#include <array>

namespace opday
{

/// Which day is on show, and under which two policies. It is no part of the study, and has no undo.
struct DayChoice {
    std::array<PolicyKind, 2> policies{PolicyKind::Asap1, PolicyKind::So}; ///< A and B.
    DayId id;
    bool recorded = false; ///< Whether what the study has recorded overlays the drawn day.
    bool operator==(const DayChoice&) const = default;
};

/// What the screens of one window share. Through it they ask things of the window without knowing it.
class Workspace : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr);

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const Study& study() const { return m_document.study(); }

    [[nodiscard]] const DayChoice& dayChoice() const { return m_dayChoice; }
    /// Where the study has no bound, another policy takes its place.
    void setDayChoice(DayChoice choice);
    /// hasBound() of the study.
    [[nodiscard]] bool offersBound() const;

    /// The date that the choice of day picks. Empty if the study has no dates.
    [[nodiscard]] const std::string& date() const { return m_plan.date; }
    /// Chooses a day that has this date of the study, or the recorded day if that has it.
    void setDate(const std::string& date);
    /// The study with the cases of date(). It is a view, and not for saving.
    [[nodiscard]] const Study& plan() const { return m_plan; }
    /// As Document::edit(), for the cases of date().
    bool editPlan(const QString& text, const std::function<void(Study&)>& change);

    /// Sets the choice, and turns to the Day screen.
    void showDay(const DayChoice& choice);

signals:
    void dayChoiceChanged();
    /// After a change of the study or of date().
    void planChanged();
    void dayScreenRequested();
    void compareScreenRequested();
    /// Asks the window to open a new, valid, unsaved study, after offering to save the present one.
    void studyOffered(const opday::Study& study);
    /// Asks for the study to be saved now: into its file, or else as a recovery copy.
    void saveRequested();
    /// Plain text for the banner under the tabs.
    void notice(const QString& text);
    void problem(const QString& text);

private:
    void followStudy();
    void followRecordedDay();
    [[nodiscard]] std::string chosenDate() const;
    void updatePlan();

    Document m_document;
    DayChoice m_dayChoice;
    std::optional<RecordedDay> m_recorded;
    mutable std::optional<bool> m_offersBound; ///< Until the study changes.
    Study m_plan;
};

} // namespace opday
