#pragma once

#include "engine/io/import/ListStudy.h"
#include "ui/import/TableDialog.h"

class QCheckBox;

class QLineEdit;

namespace opday
{

/// Reads a list, as a new study or as cases to add to the open one.
class ListDialog final : public TableDialog
{
    Q_OBJECT

public:
    enum class Aim : std::uint8_t { NewStudy, AddCases };

    ListDialog(TableSource source, Aim aim, QWidget* parent = nullptr);

    /// Offers to keep this study's hospital, and does so unless the list has none of its rooms. For a new study.
    void offerHospital(const Study& hospital, const QString& name);

    /// Once the dialog is accepted, it has a list and, for a new study, the study.
    [[nodiscard]] const ListImport& imported() const { return m_imported; }

private:
    Work makeWork() override;
    void addAssumptions();
    void addDayChoices();
    [[nodiscard]] bool showDays(const ListReading& reading);
    [[nodiscard]] bool followHospital(const ListImport& imported);
    void addSurgeonChoice();
    void showSurgeonChoice(const TableReading& reading);
    [[nodiscard]] Result<Assumptions> assumptions() const;
    void showImport(const ListImport& imported);

    Aim m_aim;
    ListImport m_imported;
    QComboBox* m_day; ///< Its item for all days has no date.
    QCheckBox* m_emptyDays = nullptr;
    QCheckBox* m_keepHospital = nullptr;
    std::optional<Assumptions> m_hospital;
    bool m_hasJudgedHospital = false;
    QWidget* m_assumptionsCard = nullptr;
    QComboBox* m_earlyStarts;
    QCheckBox* m_skipFaulty;
    QComboBox* m_lengths;
    QSpinBox* m_usualDuration;
    QComboBox* m_surgeons;
    QLineEdit* m_opens = nullptr;
    QLineEdit* m_closes = nullptr;
    QComboBox* m_nightDuty = nullptr;
    QSpinBox* m_spread = nullptr;
    QSpinBox* m_target = nullptr;
    QSpinBox* m_turnover = nullptr;
    QLineEdit* m_emergencies = nullptr;
    QComboBox* m_urgency = nullptr;
    QCheckBox* m_neverHold = nullptr;
};

} // namespace opday
