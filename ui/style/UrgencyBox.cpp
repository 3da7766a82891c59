#include "ui/style/UrgencyBox.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"

namespace opday
{

UrgencyBox::UrgencyBox(const EmergencyDemand& demand, const std::string& urgency, double target)
    : m_classes(demand.classes), m_before(demand.findClass(urgency, target))
{
    for (const UrgencyClass& entry : m_classes)
        addItem(text(entry.name));
    if (m_before < 0) {
        m_before = count();
        addItem(Tr::tr("Within %1").arg(minutesText(target)));
    }
    setCurrentIndex(m_before);
}

void UrgencyBox::apply(std::string& urgency, double& target) const
{
    if (currentIndex() == m_before)
        return;
    urgency = m_classes.at(currentIndex()).name;
    target = m_classes.at(currentIndex()).target;
}

} // namespace opday
