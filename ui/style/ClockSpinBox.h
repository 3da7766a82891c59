#pragma once

#include <QSpinBox>

namespace opday
{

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
