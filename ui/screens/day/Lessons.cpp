#include "ui/screens/day/Lessons.h"

#include "engine/io/Tr.h"

#include <QStringList>

namespace opday
{
namespace
{

/// The questions and morals in the bundled files, for the translators.
[[maybe_unused]] QStringList bundledLessonTexts()
{
    return {
        Tr::tr("E1 arrives at 09:50 and may wait an hour. OR 3 is free. A takes it, and B waits. Which would you do?"),
        Tr::tr("Taking OR 3 makes its list late, and runs it an hour past closing. B uses OR 4, "
               "which is on night duty, at 10:45. E1 is still in time, and so is everyone else."),
        Tr::tr("E1 arrives at 10:20, and OR 2 is free. A starts it there. B holds it, since it is "
               "not due until 12:20. Which would you do?"),
        Tr::tr("Starting at once cost nothing. At 12:20 every room is busy, and surgery cannot be interrupted, "
               "so under B, E1 starts 105 minutes late. A due time is a limit, not an appointment."),
        Tr::tr("At 14:45 OR 2 is free, and both E2 and E3 are waiting. A lets OR 2 go for a "
               "cheaper slot in OR 4. B starts E2 now. Which would you do?"),
        Tr::tr("A priced only E2. But E3 needs the slot in OR 4 too, and starts 95 minutes late. B "
               "looked at the whole queue, and both are in time."),
        Tr::tr("On what is known at 08:35, waiting is clearly the best choice for E1. B waits, and "
               "A starts it. Who will win today?"),
        Tr::tr("Under B, E1 ends up in OR 1, where the hip replacement behind it takes 200 minutes instead of "
               "the usual 135, so today A wins. Over many days B still costs less: judge a policy by those."),
        Tr::tr("At 10:55 OR 2 is free for E1, which may wait two hours. Its next patient needs four and a half hours, "
               "and is "
               "cancelled if that would end after 16:30. A starts E1, and B waits. Which would you do?"),
        Tr::tr("Under A, her bowel resection could start only at 12:35, which is too late, so it is cancelled. "
               "Under B, E1 starts in OR 4, within its target, and every patient is operated on."),
    };
}

} // namespace

std::vector<Lesson> lessons()
{
    return {
        {":/lessons/waiting-pays.opday", Tr::tr("When waiting beats the first free room")},
        {":/lessons/waiting-until-due.opday", Tr::tr("Why waiting until the due time fails")},
        {":/lessons/queue.opday", Tr::tr("How a queue misleads the cheapest slot")},
        {":/lessons/bad-luck.opday", Tr::tr("A good decision, and bad luck")},
        {":/lessons/cancelled.opday", Tr::tr("When the first free room costs a patient her operation")},
    };
}

std::array<PolicyKind, 2> policiesOf(const LessonScript& lesson)
{
    return {policyFromKey(lesson.policies.at(0)).value(), policyFromKey(lesson.policies.at(1)).value()};
}

} // namespace opday
