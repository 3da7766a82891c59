#pragma once

#include <QFrame>

#include <vector>

class QLabel;
class QPushButton;

namespace opday
{

/// A few notes over a screen, each with a ring around what it speaks of. It takes neither the focus nor any click
/// outside itself, stays in one place, and deletes itself once it is dismissed or the screen is left.
class Tour : public QFrame
{
public:
    struct Stop {
        QList<QWidget*> targets;
        QString title;
        QString text;
    };

    /// It stands at the screen's right edge, just above `foot`.
    Tour(QWidget* screen, QWidget* foot, std::vector<Stop> stops);

    /// Whether this user has ever dismissed or finished one.
    static bool wasSeen();
    void dismiss();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void goTo(int stop);
    void place();

    QWidget* m_foot;
    std::vector<Stop> m_stops;
    int m_stop = 0;
    QFrame* m_ring;
    QLabel* m_title;
    QLabel* m_text;
    QLabel* m_count;
    QPushButton* m_next;
};

} // namespace opday
