#include "ui/style/ClockSpinBox.h"

#include "engine/io/Wording.h"
#include "engine/io/lists/CellText.h"

namespace opday
{

ClockSpinBox::ClockSpinBox(QWidget* parent) : QSpinBox(parent)
{
    setRange(0, static_cast<int>(limits::latestTime));
    setSingleStep(5);
    setKeyboardTracking(false);
}

QString ClockSpinBox::textFromValue(int value) const
{
    return clockText(value);
}

int ClockSpinBox::valueFromText(const QString& typed) const
{
    return qRound(parseClockTime(typed).value_or(value()));
}

QValidator::State ClockSpinBox::validate(QString& typed, int& /*position*/) const
{
    const std::optional<double> time = parseClockTime(typed);
    return time && *time >= minimum() && *time <= maximum() ? QValidator::Acceptable : QValidator::Intermediate;
}

} // namespace opday
