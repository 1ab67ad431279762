#pragma once

#include "core/files/file_lock.h"
#include "core/model/solution.h"
#include "ui/files/autosave.h"

#include <functional>

class QAction;
class QWidget;

namespace kerfplan {

class Document;

/// Ties the document to its file, and keeps the window's title. It asks and reports through dialogs of its own; each
/// function returns false if it failed or the user cancelled, and the work is then still open.
class ProjectFiles final : public QObject {
    Q_OBJECT
public:
    ProjectFiles(Document& document, QWidget* window);

    /// While it is busy, its plan counts as unsaved work.
    struct Solver {
        std::function<bool()> isBusy = [] { return false; };
        std::function<void()> stopAndWait = [] {};
        std::function<void()> abandon = [] {};
    };
    void setSolver(Solver solver) { m_solver = std::move(solver); }

    /// For the File menu, in order: open, recent files, examples, recover, a separator, save, save as, save job file.
    const QList<QAction*>& actions() const { return m_actions; }
    QAction* openAction() const { return m_openAction; }
    QAction* saveAction() const { return m_saveAction; }

    /// Offers back the work that a crash left. False if the document is still as it was.
    bool offerRecovery();

    /// Replaces the document with a project that has no file yet.
    bool startNew(Project project);

    /// A project, a job file or an example.
    bool open(const QString& path);
    bool save();
    bool saveAs();
    bool saveJobFile();

    /// Call from closeEvent(), last: after true, unsaved work has been given up.
    bool askBeforeClosing();

    /// The project's file; empty if it has none yet.
    QString path() const { return m_origin.isProject ? m_origin.path : QString(); }
    QString name() const;
    bool isReadOnly() const { return m_readOnly; }
    Autosave& autosave() { return m_autosave; }

signals:
    /// A line for the status bar.
    void notice(const QString& text);

private:
    void makeActions();
    bool askToOpen();
    bool restore(const std::shared_ptr<RecoveryCopy>& copy);
    bool mayReplaceWork();
    void take(Project project, Origin origin);
    void lockFile();
    bool mayLeaveOutDrafts();
    bool saveInPlace();
    bool saveUnderNewName();
    bool writeTo(const QString& target, const QByteArray& expectedDigest = {});
    void showTitle();

    Document& m_document;
    QWidget* m_window;
    Solver m_solver;
    Origin m_origin;
    std::unique_ptr<FileLock> m_lock;
    bool m_readOnly = false;
    Autosave m_autosave{m_document, m_origin};
    QList<QAction*> m_actions;
    QAction* m_openAction = nullptr;
    QAction* m_saveAction = nullptr;
};

} // namespace kerfplan
