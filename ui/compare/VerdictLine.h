#pragma once

#include <QWidget>

namespace opday
{

class Workspace;

class VerdictLine : public QWidget
{
    Q_OBJECT

public:
    explicit VerdictLine(Workspace& workspace, QWidget* parent = nullptr);
};

} // namespace opday
