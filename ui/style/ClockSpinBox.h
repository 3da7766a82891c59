#pragma once

#include <QSpinBox>

#include <optional>

namespace opday
{

/// Reads what clockText() writes, and the ways in which people type a time. "01:30 +1" and "25:30" are the same.
std::optional<double> parseClockText(const QString& typed);

/// A time of the day, or of the days after it, in whole minutes.
class ClockSpinBox : public QSpinBox
{
    Q_OBJECT

public:
    explicit ClockSpinBox(QWidget* parent = nullptr);

protected:
    [[nodiscard]] QString textFromValue(int value) const override;
    [[nodiscard]] int valueFromText(const QString& typed) const override;
    QValidator::State validate(QString& typed, int& position) const override;
};

} // namespace opday
