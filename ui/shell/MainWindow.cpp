#include "ui/shell/MainWindow.h"

#include "engine/io/Language.h"
#include "engine/io/Tr.h"
#include "ui/export/ExportActions.h"
#include "ui/help/HelpWindow.h"
#include "ui/import/ImportActions.h"
#include "ui/screens/compare/CompareScreen.h"
#include "ui/screens/day/DayScreen.h"
#include "ui/screens/day/Lessons.h"
#include "ui/screens/live/LiveScreen.h"
#include "ui/screens/plan/PlanScreen.h"
#include "ui/screens/research/PaperActions.h"
#include "ui/screens/research/ResearchScreen.h"
#include "ui/screens/staffing/StaffingScreen.h"
#include "ui/shell/Banner.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QUndoStack>

namespace opday
{
namespace
{

constexpr const char* kExample = ":/examples/example.opday";

QString droppedFile(const QMimeData* data)
{
    const QList<QUrl> urls = data->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

/// Screens have shortcuts that are single letters, which would otherwise fire in place of an open menu's own letters.
class MenusKeepTheirKeys : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() != QEvent::ShortcutOverride || !QApplication::activePopupWidget())
            return false;
        event->accept();
        // An open drop-down list takes Enter from this very event.
        return qobject_cast<QMenu*>(QApplication::activePopupWidget()) != nullptr;
    }
};

QString splitterKey(const QSplitter* splitter)
{
    return "splitters/" + splitter->objectName();
}

} // namespace

MainWindow::MainWindow()
    : m_files(m_workspace, this), m_menuBar(new QMenuBar), m_tabs(new QTabBar), m_screens(new QStackedWidget)
{
    setWindowIcon(QIcon(":/icons/opday.svg"));
    setAcceptDrops(true);
    qApp->installEventFilter(new MenusKeepTheirKeys(this));
    m_files.openExample(kExample);

    setCentralWidget(new QWidget);
    auto* banner = new Banner(centralWidget());
    connect(&m_workspace.document(), &Document::replaced, banner, &QWidget::hide);
    connect(&m_workspace, &Workspace::notice, banner, &Banner::showNotice);
    connect(&m_workspace, &Workspace::problem, banner, &Banner::showProblem);
    auto* layout = new QVBoxLayout;
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(buildHeader());
    layout->addWidget(m_screens, 1);
    centralWidget()->setLayout(layout);

    addFileMenu();
    addEditMenu();
    addViewMenu();
    addScreens();
    addHelpMenu();
    connect(&m_workspace.document(), &Document::statusChanged, this, &MainWindow::updateTitle);
    updateTitle();

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        resize(QSize(1440, 860).boundedTo(screen()->availableSize()));
        if (size().height() < 860)
            setWindowState(Qt::WindowMaximized);
    }
    for (QSplitter* splitter : findChildren<QSplitter*>()) {
        if (!splitter->objectName().isEmpty())
            splitter->restoreState(settings.value(splitterKey(splitter)).toByteArray());
    }
    m_screens->currentWidget()->setFocus();
}

MainWindow::~MainWindow()
{
    // The screens use the workspace, which as a member would go before them.
    hide();
    m_workspace.document().blockSignals(true);
    m_tabs->blockSignals(true);
    delete centralWidget();
}

QWidget* MainWindow::buildHeader()
{
    m_tabs->setObjectName("screens");
    m_tabs->setAccessibleName(Tr::tr("Screens"));
    m_tabs->setExpanding(false);
    m_tabs->setUsesScrollButtons(false);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) {
        m_screens->setCurrentIndex(index);
        if (!m_tabs->hasFocus())
            m_screens->currentWidget()->setFocus();
    });
    m_menuBar->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);

    auto* header = new QFrame;
    header->setObjectName("header");
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(6, 0, 6, 1);
    row->addWidget(m_menuBar, 1, Qt::AlignVCenter);
    row->addSpacing(2 * kGap);
    row->addWidget(m_tabs);
    row->addStretch(1);
    return header;
}

void MainWindow::addScreens()
{
    auto* day = new DayScreen(m_workspace);
    auto* plan = new PlanScreen(m_workspace);
    auto* compare = new CompareScreen(m_workspace);
    auto* live = new LiveScreen(m_workspace);
    addScreen(Tr::tr("Day"), "day", day, day->menu());
    addScreen(Tr::tr("Plan"), "plan", plan, plan->menu());
    addScreen(Tr::tr("Compare"), "compare", compare);
    addScreen(Tr::tr("Live"), "live", live, live->menu());
    addScreen(Tr::tr("Staffing"), "staffing", new StaffingScreen(m_workspace));
    addScreen(Tr::tr("Research"), "paper", new ResearchScreen(m_workspace));
    m_menuBar->addMenu(day->trainingMenu());

    connect(&m_workspace, &Workspace::dayScreenRequested, day, [this, day] { showScreen(day); });
    connect(&m_workspace, &Workspace::compareScreenRequested, compare, [this, compare] { showScreen(compare); });
    connect(&m_files, &StudyFiles::liveDayOpened, live, [this, live] { showScreen(live); });
    connect(live, &LiveScreen::replayRequested, this, [this, day] {
        day->session().setDecider(DaySession::Decider::History);
        showScreen(day);
    });
    connect(day, &DayScreen::lessonRequested, this, [this](const Lesson& lesson) { m_files.openExample(lesson.file); });
}

/// A screen's own menu shows only with the screen.
void MainWindow::addScreen(const QString& name, const char* helpPage, QWidget* screen, QMenu* menu)
{
    const int index = m_screens->addWidget(screen);
    screen->setProperty("helpPage", helpPage);
    m_tabs->addTab(name);
    auto* show = new QAction(name, this);
    show->setShortcut(QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)));
    connect(show, &QAction::triggered, this, [this, screen] { showScreen(screen); });
    m_viewMenu->insertAction(m_viewMenu->actions().at(index), show);

    QAction* title = menu ? m_menuBar->addMenu(menu) : nullptr;
    // The window is only as large as the screen on show needs.
    const auto follow = [screen, title, index](int current) {
        const QSizePolicy::Policy policy = current == index ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        screen->setSizePolicy(policy, policy);
        if (title)
            title->setVisible(current == index);
    };
    connect(m_tabs, &QTabBar::currentChanged, screen, follow);
    follow(m_tabs->currentIndex());
}

void MainWindow::showScreen(QWidget* screen)
{
    m_tabs->setCurrentIndex(m_screens->indexOf(screen));
    screen->setFocus();
}

void MainWindow::addFileMenu()
{
    QMenu* file = m_menuBar->addMenu(Tr::tr("&File"));
    QMenu* create = file->addMenu(Tr::tr("&New"));
    create->addAction(Tr::tr("&Empty Study"), QKeySequence::New, &m_files, &StudyFiles::openBlank);
    create->addAction(Tr::tr("From the E&xample"), this, [this] { m_files.openExample(kExample); });
    create->addAction(Tr::tr("From the &Live Example"), this, [this] { m_files.openExample(":/examples/live.opday"); });
    addPaperActions(create, m_workspace, this);
    file->addAction(Tr::tr("&Open…"), QKeySequence::Open, &m_files, &StudyFiles::askAndOpen);
    m_files.manageRecentMenu(file->addMenu(Tr::tr("Open &Recent")));
    file->addSeparator();
    file->addAction(Tr::tr("&Save"), QKeySequence::Save, &m_files, &StudyFiles::save);
    file->addAction(Tr::tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &m_files, &StudyFiles::saveAs);
    file->addSeparator();
    QMenu* importMenu = file->addMenu(Tr::tr("&Import"));
    QMenu* exportMenu = file->addMenu(Tr::tr("&Export"));
    addExportActions(exportMenu, file, m_workspace, this, [this] { return findChild<DayScreen*>()->shownDay(); });
    exportMenu->addSeparator();
    addListActions(importMenu, exportMenu, m_workspace, this);
    file->addSeparator();
    file->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::addEditMenu()
{
    QMenu* edit = m_menuBar->addMenu(Tr::tr("&Edit"));
    QAction* undo = m_workspace.document().undoStack()->createUndoAction(this, Tr::tr("&Undo"));
    QAction* redo = m_workspace.document().undoStack()->createRedoAction(this, Tr::tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit->addActions({undo, redo});
}

void MainWindow::addViewMenu()
{
    m_viewMenu = m_menuBar->addMenu(Tr::tr("&View"));
    m_viewMenu->addSeparator();
    m_dark = m_viewMenu->addAction(Tr::tr("Dar&k Colours"), this, [this](bool dark) {
        QSettings().setValue("window/dark", dark);
        applyLook();
    });
    m_dark->setObjectName("dark");
    m_dark->setCheckable(true);
    m_dark->setChecked(Theme::current().isDark);

    m_presenting =
        m_viewMenu->addAction(Tr::tr("&Full Screen with Large Type"), Qt::Key_F11, this, [this](bool presenting) {
            applyLook();
            setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
        });
    m_presenting->setObjectName("fullScreen");
    m_presenting->setCheckable(true);
    addLanguageMenu();
}

void MainWindow::addLanguageMenu()
{
    QMenu* menu = m_viewMenu->addMenu(Tr::tr("&Language"));
    auto* group = new QActionGroup(menu);
    for (const QString& code : QStringList(QString()) + languages()) {
        QAction* action =
            menu->addAction(code.isEmpty() ? Tr::tr("As the System") : languageName(code), this, [this, code] {
                QSettings().setValue(languageSetting, code);
                emit m_workspace.notice(Tr::tr("The language changes when OpDay next starts."));
            });
        action->setCheckable(true);
        action->setChecked(code == QSettings().value(languageSetting).toString());
        group->addAction(action);
    }
}

void MainWindow::addHelpMenu()
{
    QMenu* help = m_menuBar->addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("&Manual"), Qt::Key_F1, this, [this] {
        auto* manual = findChild<HelpWindow*>();
        if (!manual)
            manual = new HelpWindow(this);
        manual->showPage(m_screens->currentWidget()->property("helpPage").toString());
        manual->show();
        manual->activateWindow();
    });
    help->addAction(Tr::tr("&Tour"), this, [this] {
        emit m_workspace.dayScreenRequested();
        findChild<DayScreen*>()->startTour();
    });
    help->addAction(Tr::tr("&About OpDay"), this, [this] {
        QMessageBox::about(
            this, Tr::tr("About OpDay"),
            Tr::tr("OpDay %1 simulates emergencies in an operating theatre's day. It is free software "
                   "under the GNU GPL, version 3.\n\nThe method is that of R. Bargetto, T. Garaix and X. "
                   "Xie, “Dynamic Insertion of Emergency Surgeries With Different Waiting Time Targets”, "
                   "IEEE Transactions on Automation Science and Engineering 16(1), 2019.")
                .arg(OPDAY_VERSION));
    });
}

void MainWindow::applyLook()
{
    // As large as the screen allows, for a layout that needs about this much.
    const QSize size = screen()->size();
    const double fits = std::min(size.width() / 1120.0, size.height() / 640.0);
    applyTheme(m_dark->isChecked() ? Theme::dark() : Theme::light(),
               m_presenting->isChecked() ? std::clamp(fits, 1.15, 2.5) : 1);
}

void MainWindow::updateTitle()
{
    const Document& document = m_workspace.document();
    setWindowTitle(document.name().replace("[*]", "[*][*]") + "[*] – OpDay");
    setWindowModified(document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!m_files.mayDiscard()) {
        event->ignore();
        return;
    }
    if (m_presenting->isChecked())
        m_presenting->trigger();
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    for (const QSplitter* splitter : findChildren<QSplitter*>()) {
        // One that has never been shown has no sizes worth keeping.
        if (!splitter->objectName().isEmpty() && splitter->testAttribute(Qt::WA_Resized))
            settings.setValue(splitterKey(splitter), splitter->saveState());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedFile(event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Opening may ask a question, which must not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path = droppedFile(event->mimeData())] { m_files.open(path); });
    event->acceptProposedAction();
}

void MainWindow::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && m_presenting->isChecked())
        m_presenting->trigger();
    else
        QMainWindow::keyPressEvent(event);
}

} // namespace opday
