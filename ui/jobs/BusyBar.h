#pragma once

#include <functional>

class QWidget;

namespace opday
{

class JobRunner;

/// For work that is usually instant. Once a job is overdue it shows, with Cancel, and after that offers to `restart`.
QWidget* makeBusyBar(JobRunner& jobs, const std::function<void()>& restart);

} // namespace opday
