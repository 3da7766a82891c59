#pragma once

#include <QWidget>

class QLabel;

namespace opday
{

class DaySession;

/// Two lines on what B has changed for patients and staff, up to the cursor.
class DayHeadline : public QWidget
{
public:
    explicit DayHeadline(DaySession& session);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();

    DaySession& m_session;
    QLabel* m_headline;
    QLabel* m_emergencies;
};

} // namespace opday
