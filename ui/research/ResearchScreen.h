#pragma once

#include <QWidget>

namespace opday
{

class Workspace;

class ResearchScreen : public QWidget
{
    Q_OBJECT

public:
    explicit ResearchScreen(Workspace& workspace, QWidget* parent = nullptr);
};

} // namespace opday
