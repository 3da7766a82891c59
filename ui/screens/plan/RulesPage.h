#pragma once

#include <functional>

class QWidget;

namespace opday
{

class Workspace;

/// The hospital's rules: cancelling, moving, surgeons and carry-over. `nameSurgeons` leads to where they are typed.
QWidget* makeRulesPage(Workspace& workspace, const std::function<void()>& nameSurgeons);

} // namespace opday
