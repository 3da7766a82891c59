#include "ui/screens/day/ShrinkToFit.h"

#include "ui/gantt/GanttView.h"

#include <QEvent>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QTextDocument>

namespace opday
{
namespace
{

class TypeShrinker : public QObject
{
public:
    explicit TypeShrinker(QScrollArea* area) : QObject(area), m_area(area)
    {
        area->viewport()->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        // A label asks its parent for a layout when its text changes.
        if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest ||
            event->type() == QEvent::FontChange)
            fit();
        return false;
    }

private:
    void fit()
    {
        auto* label = qobject_cast<QLabel*>(m_area->widget());
        if (!label)
            return;
        const int smallest = hasLargeType(m_area) ? 11 : 12;
        // A scroll bar that is showing goes only if the text fits beside it.
        const QSize space = m_area->maximumViewportSize() - QSize(m_area->verticalScrollBar()->sizeHint().width(), 2);
        QFont font = m_area->font();
        for (int pixels = QFontInfo(font).pixelSize(); pixels >= smallest; --pixels) {
            font.setPixelSize(pixels);
            QTextDocument trial;
            trial.setDocumentMargin(0);
            trial.setDefaultFont(font);
            trial.setHtml(label->text());
            trial.setTextWidth(space.width());
            if (trial.size().height() < space.height())
                break;
        }
        if (label->font().pixelSize() != font.pixelSize())
            label->setFont(font);
    }

    QScrollArea* m_area;
};

} // namespace

bool hasLargeType(const QWidget* widget)
{
    return ganttUnit(widget->window()) > 1.1;
}

QScrollArea* shrinkingToFit(QScrollArea* area)
{
    new TypeShrinker(area);
    return area;
}

} // namespace opday
