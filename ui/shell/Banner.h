#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;

namespace opday
{

/// A line of plain text under the tabs, for what needs no answer. It goes by itself.
class Banner : public QFrame
{
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    void showNotice(const QString& text) { display(text, false); }
    void showProblem(const QString& text) { display(text, true); }

private:
    void display(const QString& text, bool isProblem);

    QLabel* m_text;
    QTimer m_timer;
};

} // namespace opday
