#include "ui/screens/day/DebriefPages.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/gantt/DayPicture.h"
#include "ui/screens/day/Debrief.h"
#include "ui/style/Theme.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

namespace opday
{
namespace
{

constexpr double kDebriefFoot = 24;

QString handoutText(const QString& words, int pixels, int weight, const QColor& colour)
{
    return QString("<p style='margin: %1px 0 4px 0; font-size: %2px; font-weight: %3; color: %4'>%5</p>")
        .arg(weight > 400 ? 12 : 2)
        .arg(pixels)
        .arg(weight)
        .arg(colour.name(), words.toHtmlEscaped());
}

QString handoutTable(const Debrief::Table& table)
{
    const Theme& theme = Theme::light();
    const auto rowOf = [&](const QStringList& cells, const QString& style) {
        QString row;
        for (int column = 0; column < cells.size(); ++column) {
            row += QString("<td align='%1' style='padding: 3px 6px; border-bottom: 1px solid %2; %3'>%4</td>")
                       .arg(table.figures.contains(column) ? "right" : "left", theme.line.name(),
                            column + 1 < cells.size() ? "white-space: nowrap; " + style : style,
                            cells[column].toHtmlEscaped());
        }
        return "<tr>" + row + "</tr>";
    };
    QString rows = "<thead>" + rowOf(table.header, "color: " + theme.muted.name()) + "</thead>";
    for (const Debrief::Row& row : table.rows)
        rows += rowOf(row.cells, row.standsOut ? "font-weight: 600; background-color: " + theme.shade.name() : "");
    return handoutText(table.title, 13, 600, theme.text) +
           "<table width='100%' cellspacing='0' style='border-collapse: collapse'>" + rows + "</table>";
}

} // namespace

Pages debriefPages(const Debrief& debrief, std::vector<DayRun> runs)
{
    const Theme& theme = Theme::light();
    const DaySetup& setup = *runs.front().setup;
    QStringList heading{Tr::tr("Debrief"), text(setup.study.title), dayName(setup)};
    heading.removeAll(QString());
    const QSizeF space = pageSpace(QPageLayout::Portrait) - QSizeF(0, kDebriefFoot);

    const auto words = std::make_shared<QTextDocument>();
    words->setDefaultFont(productFont(11));
    words->setUseDesignMetrics(true);
    words->setDocumentMargin(0);
    words->setHtml(handoutText(heading.join(" · "), 13, 600, theme.accent) +
                   handoutText(debrief.headline(), 18, 600, theme.text) +
                   handoutText((debrief.patients() + ' ' + debrief.judgementAndLuck()).trimmed(), 12, 400, theme.text) +
                   handoutTable(debrief.costs()) + handoutTable(debrief.choices()));
    words->setPageSize(space);

    std::vector<PaintFunction> bodies;
    bodies.reserve(words->pageCount());
    for (int page = 0; page < words->pageCount(); ++page) {
        bodies.emplace_back([words, page, space](QPainter& painter, const QRectF& rect) {
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = QRectF({0, page * space.height()}, space);
            context.palette.setColor(QPalette::Text, Theme::light().text);
            painter.save();
            painter.translate(rect.topLeft() - context.clip.topLeft());
            painter.setClipRect(context.clip);
            words->documentLayout()->draw(&painter, context);
            painter.restore();
        });
    }

    const int rooms = setup.theatre.roomCount();
    const auto shared = std::make_shared<const std::vector<DayRun>>(std::move(runs));
    DayPicture day{.runs = *shared, .unit = 0.8};
    const auto chartAt = [shared](const DayPicture& picture, double top) {
        return [shared, picture, top](QPainter& painter, const QRectF& rect) {
            const double height = std::min(rect.height() - top, picture.comfortableHeight());
            picture.paint(painter, {rect.left(), rect.top() + top, rect.width(), height});
        };
    };
    const double end = words->documentLayout()->blockBoundingRect(words->lastBlock()).bottom();
    const double used = end - (words->pageCount() - 1) * space.height() + 16;
    if (used + day.comfortableHeight() * 0.7 <= space.height() && day.roomsThatFit(space.height() - used) >= rooms) {
        bodies.back() = [tables = bodies.back(), chart = chartAt(day, used)](QPainter& painter, const QRectF& rect) {
            tables(painter, rect);
            chart(painter, rect);
        };
    } else {
        for (const int fit = day.roomsThatFit(space.height()); day.firstRoom < rooms; day.firstRoom += fit) {
            day.roomCount = std::min(fit, rooms - day.firstRoom);
            bodies.emplace_back(chartAt(day, 0));
        }
    }

    Pages pages{heading.join(" · "), QPageLayout::Portrait};
    for (int number = 1; const PaintFunction& body : bodies) {
        const QString foot = Tr::tr("Page %1 of %2").arg(number++).arg(bodies.size());
        pages.pages.emplace_back([body, foot](QPainter& painter, const QRectF& rect) {
            body(painter, rect.adjusted(0, 0, 0, -kDebriefFoot));
            painter.setFont(productFont(10));
            painter.setPen(Theme::light().muted);
            painter.drawText(rect, Qt::AlignRight | Qt::AlignBottom, foot);
        });
    }
    return pages;
}

} // namespace opday
