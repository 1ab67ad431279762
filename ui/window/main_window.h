#pragma once

#include "ui/solving/solving.h"

#include <QMainWindow>

class QStackedWidget;

namespace kerfplan {

class ImportActions;
class JobPanel;
class LibraryActions;
class OutputActions;
class ProjectFiles;
class RackActions;
class ResultPanel;
class SolveBar;
class StartPage;
class WorkSplitter;

/// Puts the panels and actions together: the job on the left, and the plan on the right.
class MainWindow final : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    /// Call once the window shows. Offers back unsaved work, or else opens `path` if there is one.
    void start(const QString& path = {});

    /// A project, a job file or a part list.
    void open(const QString& path);

    Document& document() { return m_document; }
    Solving& solving() { return m_solving; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeWorkPage();
    void connectParts();
    void startNewJob(Trade trade);
    void showWork(bool working);
    void lendRoomToJob();
    bool readyToSolve();
    void restoreLook();
    void rememberLook() const;

    // main_window_menus.cpp
    void makeMenus();
    QAction* makeOperatorAction();
    void makeFileMenu();
    void makeEditMenu();
    void stepThroughHistory(bool back);
    void makeViewMenu();
    void makeHelpMenu();
    QToolBar* makeToolBar();

    Document m_document;
    Solving m_solving{m_document};
    ProjectFiles* m_files;
    ImportActions* m_import;
    OutputActions* m_output;
    RackActions* m_rack;
    LibraryActions* m_library;
    JobPanel* m_job;
    SolveBar* m_solveBar;
    ResultPanel* m_results;
    StartPage* m_start;
    WorkSplitter* m_work;
    QStackedWidget* m_pages;

    QMenu* m_newMenu = nullptr;
    QMenu* m_exportMenu = nullptr;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    QAction* m_advanced = nullptr;
    QList<QAction*> m_workActions; ///< of no use on the start page
};

} // namespace kerfplan
