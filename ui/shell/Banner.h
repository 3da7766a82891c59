#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;

namespace opday
{

/// Plain text for what needs no answer. It floats over the foot of its parent, moves nothing, and goes by itself.
class Banner : public QFrame
{
    Q_OBJECT

public:
    /// It must not be put into a layout.
    explicit Banner(QWidget* parent);

    void showNotice(const QString& text) { display(text, false); }
    void showProblem(const QString& text) { display(text, true); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void display(const QString& text, bool isProblem);
    void place();

    QLabel* m_text;
    QTimer m_timer;
};

} // namespace opday
