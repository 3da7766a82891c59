#include "tests/support/Studies.h"

#include "tests/support/Support.h"

namespace opday::test
{

Study septStudy(int load)
{
    return dataStudy(load == 1 ? "studies/sept-u.opday" : "studies/sept-2u.opday");
}

Study withKindsAndDelays(Study study)
{
    study.firstStart = FirstStart{7, 5};
    study.turnover = 15;
    study.turnoverSd = 6;
    study.emergencies.classes[0].mean = 45;
    study.emergencies.classes[0].weight = 1;
    study.emergencies.classes[1].rooms = {0, 1, 5};
    return study;
}

Study withListRules(Study study, std::optional<Moves::By> moves)
{
    study.cancellations = Cancellations{30, 150};
    if (moves)
        study.moves = Moves{*moves, 10};
    for (const int room : {0, 1})
        study.electives[study.roomLists()[room].back()].surgeon = "S1";
    return study;
}

Study withLongTargets(Study study)
{
    std::vector<UrgencyClass>& classes = study.emergencies.classes;
    if (classes.size() > 1)
        classes[classes.size() - 2].target = 360;
    classes.back().target = 720;
    return study;
}

Study multiplied(const Study& study, int copies)
{
    Study result = study;
    for (int copy = 1; copy < copies; ++copy) {
        const std::string suffix = std::string(1, '/').append(std::to_string(copy));
        for (Elective elective : study.electives) {
            elective.id += suffix;
            elective.room += static_cast<int>(result.rooms.size());
            result.electives.push_back(elective);
        }
        for (Room room : study.rooms) {
            room.id += suffix;
            result.rooms.push_back(room);
        }
    }
    result.emergencies.setPerDay(copies * study.emergencies.perDay());
    return result;
}

Study largestStudy()
{
    Study study = multiplied(septStudy(1), limits::rooms / 8);
    study.electives.clear();
    for (int index = 0; index < limits::electives; ++index) {
        const int turn = index / limits::rooms;
        study.electives.push_back({.id = std::to_string(index),
                                   .room = index % limits::rooms,
                                   .start = 480.0 + 20 * turn,
                                   .mean = 20,
                                   .sd = 8});
    }
    study.emergencies.setPerDay(limits::emergenciesPerDay);
    return study;
}

} // namespace opday::test
