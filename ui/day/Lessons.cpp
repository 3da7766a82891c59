#include "ui/day/Lessons.h"

namespace opday
{

std::vector<Lesson> lessons()
{
    return {};
}

} // namespace opday
