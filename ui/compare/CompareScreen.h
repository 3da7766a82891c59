#pragma once

#include <QWidget>

namespace opday
{

class Workspace;

class CompareScreen : public QWidget
{
    Q_OBJECT

public:
    explicit CompareScreen(Workspace& workspace, QWidget* parent = nullptr);
};

} // namespace opday
