#include "engine/analysis/DayRun.h"

#include <iostream>

int main()
{
    opday::Study study;
    study.rooms = {{.id = "OR 1", .closes = std::nullopt}};
    study.electives = {{.id = "P1", .start = 480, .mean = 200}, {.id = "P2", .start = 520}};
    const auto day = std::make_shared<opday::DaySetup>(study, opday::DayId(), false);
    std::cout << "cost " << opday::playRun(day, opday::PolicyKind::So).outcome->total() << '\n';
}
