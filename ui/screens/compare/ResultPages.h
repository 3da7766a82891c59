#pragma once

#include "ui/results/ComparisonRun.h"

#include <QWidget>

namespace opday
{

class Workspace;

/// One tab of the Compare screen.
class ResultPage : public QWidget
{
public:
    /// Completes what the controls ask for with this page's set-ups, and drops the policies that it does not show.
    [[nodiscard]] virtual ComparisonRequest complete(ComparisonRequest request) const = 0;
    /// `isStale` says that the results are no longer of the open study.
    virtual void showResults(const ComparisonRun& run, bool isStale) = 0;

    /// The least that will do. The usual answer would make a page scroll before its charts shrink.
    [[nodiscard]] int heightForWidth(int width) const override;
};

/// The verdict, three charts, and the way to single days.
ResultPage* makeVerdictPage(Workspace& workspace);
/// All figures. It asks for the same run as the verdict page.
ResultPage* makeTradeOffsPage(Workspace& workspace);
/// The other charts of that run.
ResultPage* makeChartsPage(Workspace& workspace);
/// That run by weekday, for a study whose days differ.
ResultPage* makeWeekdaysPage(Workspace& workspace);
ResultPage* makeSweepsPage(Workspace& workspace);

/// What to show in place of results that have not come.
QString waitingText(const ComparisonRun& run);

} // namespace opday
