#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace opday
{

/// The manual, from the copy of docs/ that is built into the program.
class HelpWindow : public QDialog
{
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent = nullptr);

    /// "day" for docs/day.md.
    void showPage(const QString& name);

private:
    void load(const QUrl& link);

    QListWidget* m_contents;
    QTextBrowser* m_page;
};

} // namespace opday
