#include "ui/help/HelpWindow.h"

#include "engine/io/Tr.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QFile>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include <algorithm>
#include <array>

namespace opday
{
namespace
{

constexpr std::array kPages{"manager",  "trainer", "analyst",    "day",          "plan",    "compare", "live",
                            "staffing", "improve", "lists",      "case-logs",    "exports", "model",   "results",
                            "bound",    "paper",   "study-file", "command-line", "speed",   "install", "architecture"};

/// Without its screenshots: the real thing is beside it.
QString markdownOf(const QString& name)
{
    static const QRegularExpression picture(R"(!\[[^\]]*\]\([^)]*\))");
    QFile file(":/docs/" + name + ".md");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).remove(picture) : QString();
}

/// The name by which a link refers to a heading.
QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w\- ])");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

void ruleRows(QTextTable* table)
{
    for (int row = 0; row < table->rows(); ++row) {
        for (int column = 0; column < table->columns(); ++column) {
            QTextTableCell cell = table->cellAt(row, column);
            QTextTableCellFormat format = cell.format().toTableCellFormat();
            format.setBottomBorder(1);
            format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBottomBorderBrush(Theme::current().line);
            cell.setFormat(format);
        }
    }
}

/// Qt reads Markdown well, but lays it out tightly and with heavy borders.
void restyle(QTextDocument* document)
{
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() == 1 ? 0 : 20);
            format.setBottomMargin(8);
        } else if (!QTextCursor(block).currentTable() && !format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setTopMargin(8);
        }
        if (format.hasProperty(QTextFormat::BlockCodeLanguage))
            format.setBackground(Theme::current().shade);
        format.setLineHeight(115, QTextBlockFormat::ProportionalHeight);
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame* frame : document->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(0);
            format.setCellPadding(7);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
            ruleRows(table);
        }
    }
}

} // namespace

HelpWindow::HelpWindow(QWidget* parent) : QDialog(parent), m_contents(new QListWidget), m_page(new QTextBrowser)
{
    setWindowTitle(Tr::tr("OpDay manual (in English)"));
    m_contents->setAccessibleName(Tr::tr("Pages of the manual"));
    m_contents->setSpacing(3);
    m_contents->setWordWrap(true);
    m_contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const char* name : kPages) {
        auto* item = new QListWidgetItem(markdownOf(name).section('\n', 0, 0).mid(2).trimmed(), m_contents);
        item->setData(Qt::UserRole, name);
    }
    m_page->setAccessibleName(Tr::tr("Page of the manual"));
    m_page->setOpenLinks(false);
    m_page->document()->setDocumentMargin(12);
    connect(m_page, &QTextBrowser::anchorClicked, this, &HelpWindow::load);
    connect(m_contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        m_page->setMarkdown(markdownOf(item->data(Qt::UserRole).toString()));
        restyle(m_page->document());
    });

    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(kGap);
    layout->addWidget(cardAround(m_contents), 1);
    layout->addWidget(cardAround(m_page), 3);
    resize(QSize(1080, 720).boundedTo(screen()->availableSize() * 0.9));
    m_contents->setCurrentRow(0);
}

void HelpWindow::showPage(const QString& name)
{
    if (const auto page = std::ranges::find_if(kPages, [&](const char* each) { return name == each; });
        page != kPages.end())
        m_contents->setCurrentRow(static_cast<int>(page - kPages.begin()));
}

void HelpWindow::load(const QUrl& link)
{
    showPage(link.fileName().section('.', 0, 0));
    for (QTextBlock block = m_page->document()->begin(); block.isValid() && link.hasFragment(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == link.fragment()) {
            m_page->setTextCursor(QTextCursor(block));
            m_page->verticalScrollBar()->setValue(m_page->verticalScrollBar()->value() + m_page->cursorRect().top());
        }
    }
}

} // namespace opday
