#pragma once

#include "ui/charts/ChartPainter.h"

#include <QPixmap>
#include <QWidget>

class QToolButton;

namespace opday
{

/// Shows a chart in the current theme, on a card's surface. Its points have tooltips, and its context menu, which a
/// button in the corner also opens, saves, copies and prints it.
class ChartView : public QWidget
{
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    [[nodiscard]] const ChartSpec& spec() const { return m_spec; }
    /// Its title becomes the accessible name.
    void setSpec(ChartSpec spec);

    [[nodiscard]] QSize sizeHint() const override { return {480, 280}; }
    [[nodiscard]] QSize minimumSizeHint() const override;

    /// Paints what is on screen, and returns where its points are.
    std::vector<ChartHit> paintOn(QPainter& painter) const;

signals:
    void saved(const QString& path);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QString textAt(QPoint position) const;

    ChartSpec m_spec;
    QToolButton* m_menuButton;
    QPixmap m_painted; ///< Null when out of date.
    std::vector<ChartHit> m_hits;
};

} // namespace opday
