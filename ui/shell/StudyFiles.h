#pragma once

#include "ui/document/Autosave.h"
#include "ui/document/Document.h"

class QMenu;

namespace opday
{

class Workspace;

/// New, Open and Save, with their questions: unsaved work, recent files, and recovery after a crash.
class StudyFiles : public QObject
{
    Q_OBJECT

public:
    StudyFiles(Workspace& workspace, QWidget* window);

    /// A study or a list.
    void open(const QString& path);
    void askAndOpen();
    /// A bundled study, which opens without a file. False if the user keeps the present one.
    bool openExample(const QString& resource);
    void openBlank();
    bool save();
    bool saveAs();

    /// Offers to save unsaved work. False if the user cancels, or the save fails.
    bool mayDiscard();
    /// Offers what a crash left behind, and returns whether it was taken.
    bool offerRecovery();

    /// Opens the latest study again if its live day is still under way.
    void resumeLiveDay();

    /// Keeps the menu filled with the recent files.
    void manageRecentMenu(QMenu* menu);

signals:
    /// The study that has just opened has a live day under way.
    void liveDayOpened();

private:
    void show(Study study, const QString& path, Document::Saved saved);
    bool saveTo(const QString& path);
    [[nodiscard]] static QString lastFolder();
    static void remember(const QString& path);

    Workspace& m_workspace;
    QWidget* m_window;
    Autosave m_autosave;
};

} // namespace opday
