#pragma once

#include "ui/document/Workspace.h"
#include "ui/shell/StudyFiles.h"

#include <QMainWindow>

class QMenuBar;
class QStackedWidget;
class QTabBar;

namespace opday
{

class DayScreen;

/// The menus, the tabs and the screens behind them. It opens on the example day.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// In QSettings: a code from languages(), or nothing for the system's.
    static constexpr const char* languageSetting = "language";

    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] StudyFiles& files() { return m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* buildHeader();
    void addScreens();
    void addScreen(const QString& name, const char* helpPage, QWidget* screen, QMenu* menu = nullptr);
    void showScreen(QWidget* screen);
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addLanguageMenu();
    void addHelpMenu();
    void applyLook();
    void updateTitle();

    Workspace m_workspace;
    StudyFiles m_files;
    QMenuBar* m_menuBar;
    QTabBar* m_tabs;
    QStackedWidget* m_screens;
    QMenu* m_viewMenu = nullptr;
    QAction* m_dark = nullptr;
    QAction* m_presenting = nullptr;
};

} // namespace opday
