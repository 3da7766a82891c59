#include "tests/support/HospitalRules.h"

#include "tests/support/Support.h"

namespace opday::test
{

Study cancellingStudy()
{
    Study study = dataStudy("studies/sept-u.opday");
    study.cancellations = Cancellations();
    study.moves = Moves{Moves::By::Specialty};
    return study;
}

Study threeDateStudy()
{
    Study study = dataStudy("studies/sept-u.opday");
    study.date = "2022-01-03";
    std::vector<Elective> electives = study.electives;
    for (const char* date : {"2022-01-04", "2022-01-05"}) {
        electives.pop_back();
        DatedPlan& plan = study.otherDays.emplace_back();
        plan.date = date;
        plan.setElectives(electives);
    }
    return study;
}

Study oneRoomStudy(double perDay)
{
    Study study;
    study.carryOver = true;
    study.rooms = {{.id = "OR 1"}};
    study.emergencies = {.mean = 60, .sd = 10, .arrivals = {{0, 1440, perDay / 24}}, .classes = {{"Today", 720}}};
    return study;
}

} // namespace opday::test
