#include "ui/day/Lessons.h"

#include "engine/io/Tr.h"

namespace opday
{

std::vector<Lesson> lessons()
{
    using enum PolicyKind;
    return {
        {":/lessons/waiting-pays.opday",
         Tr::tr("When waiting beats the first free room"),
         Tr::tr("E1 arrives at 09:50 and may wait an hour. A takes OR 3 because it is free, which makes OR 3's list "
                "late and runs it an hour past closing. B waits, and at 10:45 uses OR 4, which is on night duty. E1 "
                "is still in time, and so is everyone else. Press End to see the whole day."),
         {Asap1, So},
         "E1",
         590},
        {":/lessons/waiting-until-due.opday",
         Tr::tr("Why waiting until the due time fails"),
         Tr::tr("E1 arrives at 10:20, and OR 2 is free. A starts it there, and it costs nothing. B holds it until it "
                "is due at 12:20, but by then every room is busy, and surgery cannot be interrupted. E1 starts 105 "
                "minutes late. A due time is a limit, not an appointment. Press End to see the whole day."),
         {Asap1, Ddip},
         "E1",
         620},
        {":/lessons/queue.opday",
         Tr::tr("How a queue misleads the cheapest slot"),
         Tr::tr("At 14:45 OR 2 is free, and both E2 and E3 are waiting. A prices only E2, finds a later slot in OR 4 "
                "cheaper, and lets OR 2 go. But E3 needs that slot too, and starts 95 minutes late. B looks at the "
                "whole queue and starts E2 now, so both are in time. Press End to see the whole day."),
         {Mtc, So},
         "E2",
         885},
        {":/lessons/bad-luck.opday",
         Tr::tr("A good decision, and bad luck"),
         Tr::tr("On what is known at 08:35, waiting is clearly the best choice for E1, and B waits. It ends up in "
                "OR 1, where the hip replacement behind it takes 200 minutes instead of the usual 135, so today A "
                "wins. Over many days B still costs less: judge a policy by those. Press End to see the whole day."),
         {Asap1, So},
         "E1",
         515},
    };
}

} // namespace opday
