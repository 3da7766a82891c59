#pragma once

#include "engine/model/PlanEdits.h"
#include "ui/editors/StudyTable.h"

// The columns of each list in a study.
namespace opday
{

/// Room by room, in running order. It has a column for surgeons if a case names one, or while `asksForSurgeons` is set.
StudyTableModel* makeCasesModel(Workspace& workspace, const bool& asksForSurgeons);
StudyTableModel* makeRoomsModel(Workspace& workspace);
/// Its items are indices into allSpecialties().
StudyTableModel* makeSpecialtiesModel(Workspace& workspace);
StudyTableModel* makeUrgenciesModel(Workspace& workspace);

/// Empty if there are none.
QString describeFaults(const Study& study, const BookingFaults& faults);

} // namespace opday
