#include "ui/style/ClockSpinBox.h"

#include "engine/io/Wording.h"
#include "engine/io/lists/CellText.h"

#include <QRegularExpression>

namespace opday
{

std::optional<double> parseClockText(const QString& typed)
{
    static const QRegularExpression laterDay(R"(^(.*)\+(\d)$)");
    const QRegularExpressionMatch match = laterDay.match(typed.trimmed());
    const std::optional<double> time = parseClockTime((match.hasMatch() ? match.captured(1) : typed).trimmed());
    if (!time)
        return std::nullopt;
    return *time + 1440 * match.captured(2).toInt();
}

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
    return qRound(parseClockText(typed).value_or(value()));
}

QValidator::State ClockSpinBox::validate(QString& typed, int& /*position*/) const
{
    const std::optional<double> time = parseClockText(typed);
    return time && *time >= minimum() && *time <= maximum() ? QValidator::Acceptable : QValidator::Intermediate;
}

} // namespace opday
