#include "ui/files/project_files.h"

#include "core/files/qt_text.h"
#include "core/json/job_json.h"
#include "core/store/opened_file.h"
#include "core/store/project_file.h"
#include "ui/document/document.h"
#include "ui/files/file_menus.h"
#include "ui/files/questions.h"
#include "ui/style/finish_typing.h"
#include "ui/style/icons.h"

#include <QApplication>
#include <QDir>
#include <QScopeGuard>

namespace kerfplan {
namespace {

auto whileBusy(const auto& work)
{
    QApplication::setOverrideCursor(Qt::WaitCursor);
    const auto restore = qScopeGuard(QApplication::restoreOverrideCursor);
    return work();
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
{
    makeActions();
    connect(&document, &Document::modifiedChanged, this, &ProjectFiles::showTitle);
    connect(&document, &Document::jobChanged, this, &ProjectFiles::showTitle);
    connect(&m_autosave, &Autosave::failed, this,
            [this](const QString& reason) { emit notice(tr("Autosave failed. %1").arg(reason)); });
    showTitle();
}

void ProjectFiles::makeActions()
{
    const auto add = [this](const char* name, const QString& text, const QKeySequence& keys, auto slot) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, slot);
        m_actions << action;
        return action;
    };
    const OpenPath openPath = [this](const QString& file) { open(file); };

    m_openAction = add("open", tr("&Open…"), QKeySequence::Open, &ProjectFiles::askToOpen);
    m_openAction->setIcon(iconNamed("open"));
    m_actions << makeRecentMenu(m_window, openPath)->menuAction() << makeExamplesMenu(m_window, openPath)->menuAction();
    add("recover", tr("Recover &unsaved work…"), {}, [this] {
        if (RecoveryCopy::abandoned().empty())
            emit notice(tr("There is no unsaved work to recover."));
        else
            offerRecovery();
    });
    m_actions << new QAction(this);
    m_actions.last()->setSeparator(true);
    m_saveAction = add("save", tr("&Save"), QKeySequence::Save, &ProjectFiles::save);
    m_saveAction->setIcon(iconNamed("save"));
    add("saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &ProjectFiles::saveAs);
    add("saveJobFile", tr("Save &job file…"), {}, &ProjectFiles::saveJobFile);
}

bool ProjectFiles::offerRecovery()
{
    for (const std::shared_ptr<RecoveryCopy>& copy : RecoveryCopy::abandoned()) {
        const auto answer = askQuestion(
            m_window, tr("Restore the unsaved work on \"%1\"?").arg(copy->origin().shownName(copy->jobName())),
            tr("Kerfplan stopped before it was saved. Last change: %1")
                .arg(QLocale().toString(copy->written(), QLocale::ShortFormat)),
            {{tr("&Restore")},
             {tr("&Discard"), QMessageBox::DestructiveRole},
             {tr("&Later"), QMessageBox::RejectRole}});
        if (answer == QMessageBox::DestructiveRole)
            copy->remove();
        else if (answer == QMessageBox::AcceptRole && mayReplaceWork() && restore(copy))
            return true;
    }
    return false;
}

bool ProjectFiles::restore(const std::shared_ptr<RecoveryCopy>& copy)
{
    Result<Project> loaded = whileBusy([&] { return loadProject(copy->projectPath()); });
    if (!loaded.value) {
        showWarning(m_window, tr("The work cannot be restored."), loaded.errors);
        return false;
    }
    const QStringList looseText = copy->looseText();
    take(std::move(*loaded.value), copy->origin());
    m_document.markModified();
    m_autosave.adopt(copy);
    lockFile();
    if (!loaded.errors.isEmpty())
        showWarning(m_window, tr("Some plans were left out."), loaded.errors);
    if (!looseText.isEmpty())
        showWarning(m_window, tr("This text was unfinished or could not be read. Please type it again."), looseText);
    return true;
}

bool ProjectFiles::startNew(Project project)
{
    if (!mayReplaceWork())
        return false;
    take(std::move(project), {});
    return true;
}

bool ProjectFiles::askToOpen()
{
    const QString file =
        askFileToOpen(m_window, tr("Open"), m_origin.folder(),
                      tr("Projects and job files") + " (*.kerfplan *.json);;" + tr("All files") + " (*)");
    return !file.isEmpty() && open(file);
}

bool ProjectFiles::open(const QString& path)
{
    if (!mayReplaceWork())
        return false;
    const QString resolved = resolvedPath(path);
    Result<OpenedFile> loaded = whileBusy([&] { return openJobOrProject(resolved); });
    if (!loaded.value) {
        showWarning(m_window, tr("\"%1\" cannot be opened.").arg(QFileInfo(path).fileName()), loaded.errors);
        return false;
    }
    const Origin origin{resolved, loaded.value->isProject, digestOf(loaded.value->bytes), !loaded.errors.isEmpty()};
    take(std::move(loaded.value->project), origin);
    if (!origin.isExample())
        rememberRecentFile(origin.path);
    lockFile();
    if (origin.plansLeftOut)
        showWarning(m_window, tr("Some plans were left out."), loaded.errors);
    return true;
}

void ProjectFiles::take(Project project, Origin origin)
{
    m_origin = std::move(origin);
    m_lock.reset();
    m_readOnly = false;
    m_document.reset(std::move(project));
    m_autosave.discard();
    showTitle();
}

void ProjectFiles::lockFile()
{
    if (!m_origin.isProject)
        return;
    m_lock = std::make_unique<FileLock>(path(), FileLock::For::Editing);
    const QFileInfo file(path());
    if (file.exists() && !file.isWritable()) {
        m_readOnly = true;
    } else if (!m_lock->take()) {
        const QString computer = m_lock->otherComputer();
        QList<Answer> answers{{tr("Open &read-only"), QMessageBox::RejectRole}};
        if (m_lock->mayBeStale())
            answers.append({tr("&Edit anyway"), QMessageBox::DestructiveRole});
        const auto answer =
            askQuestion(m_window,
                        computer.isEmpty() ? tr("\"%1\" is open in another window.").arg(name())
                                           : tr("\"%1\" is open on the computer %2.").arg(name(), computer),
                        tr("Your changes can be saved under another name."), answers);
        m_readOnly = answer != QMessageBox::DestructiveRole || !m_lock->seize();
    }
    showTitle();
}

bool ProjectFiles::mayLeaveOutDrafts()
{
    finishTyping(*m_window);
    const QStringList lines = m_document.looseText();
    if (lines.isEmpty())
        return true;
    return askQuestion(m_window, tr("This text cannot be read, so it will not be saved."), firstLinesOf(lines),
                       {{tr("&Save the rest")}, {tr("Cancel"), QMessageBox::RejectRole}})
        == QMessageBox::AcceptRole;
}

bool ProjectFiles::save()
{
    return mayLeaveOutDrafts() && saveInPlace();
}

bool ProjectFiles::saveAs()
{
    return mayLeaveOutDrafts() && saveUnderNewName();
}

bool ProjectFiles::saveInPlace()
{
    // A read-only project may have been closed in the other window since.
    if (!m_origin.isProject || (m_readOnly && !(QFileInfo(path()).isWritable() && m_lock->take())))
        return saveUnderNewName();
    const QByteArray digest = digestOfFile(path());
    if (QFileInfo::exists(path()) && digest != m_origin.digest) {
        const auto answer = askQuestion(m_window, tr("\"%1\" has changed on disk since it was opened.").arg(name()),
                                        tr("If you overwrite it, those changes are lost."),
                                        {{tr("Save &as…")},
                                         {tr("&Overwrite"), QMessageBox::DestructiveRole},
                                         {tr("Cancel"), QMessageBox::RejectRole}});
        if (answer != QMessageBox::DestructiveRole)
            return answer == QMessageBox::AcceptRole && saveUnderNewName();
    }
    return writeTo(path(), digest);
}

bool ProjectFiles::saveUnderNewName()
{
    QString target = askFileToSave(m_window, tr("Save project"), m_origin.suggestedPath(name(), "kerfplan"),
                                   tr("Projects") + " (*.kerfplan)");
    if (target.isEmpty())
        return false;
    // The dialog takes "birch 18.5" to have a suffix already, and has not asked about the longer name.
    if (!target.endsWith(".kerfplan", Qt::CaseInsensitive)) {
        target += ".kerfplan";
        if (QFileInfo::exists(target)
            && askQuestion(m_window, tr("\"%1\" already exists.").arg(QFileInfo(target).fileName()), {},
                           {{tr("Cancel"), QMessageBox::RejectRole}, {tr("&Overwrite"), QMessageBox::DestructiveRole}})
                != QMessageBox::DestructiveRole)
            return false;
    }
    return writeTo(resolvedPath(target));
}

bool ProjectFiles::writeTo(const QString& target, const QByteArray& expectedDigest)
{
    const bool sameFile = target == path();
    auto newLock = sameFile ? nullptr : std::make_unique<FileLock>(target, FileLock::For::Editing);
    std::optional<QString> error;
    if (!(sameFile ? m_lock : newLock)->take())
        error = tr("\"%1\" is open in another window.").arg(QFileInfo(target).completeBaseName());
    FileLock saving(target, FileLock::For::Saving);
    if (!error && !whileBusy([&] { return saving.take(std::chrono::seconds(10)); }))
        error = tr("Another program is saving \"%1\".").arg(QFileInfo(target).completeBaseName());
    if (!error && !expectedDigest.isEmpty() && digestOfFile(target) != expectedDigest)
        error = tr("\"%1\" has changed on disk since it was opened.").arg(name());
    if (!error && sameFile && m_origin.plansLeftOut && QFileInfo::exists(target)) {
        if (const Result<QString> copy = keepCopyOf(target, "original"); !copy.value)
            error = copy.errors.join('\n');
    }
    if (!error)
        error = whileBusy([&] { return saveProject(target, m_document.project()); });
    const QByteArray digest = error ? QByteArray() : digestOfFile(target);
    saving.release();
    if (error) {
        showWarning(m_window, tr("The project was not saved."),
                    {*error, tr("Your work is still open. Try saving it somewhere else.")});
        return false;
    }
    if (newLock)
        m_lock = std::move(newLock);
    m_origin = {.path = target, .isProject = true, .digest = digest};
    m_readOnly = false;
    m_document.markSaved();
    rememberRecentFile(target);
    showTitle();
    emit notice(tr("Saved %1").arg(QDir::toNativeSeparators(target)));
    return true;
}

bool ProjectFiles::saveJobFile()
{
    if (!mayLeaveOutDrafts())
        return false;
    const QString target = askFileToSave(m_window, tr("Save job file"), m_origin.suggestedPath(name(), "json"),
                                         tr("Job files") + " (*.json)");
    if (target.isEmpty())
        return false;
    const std::optional<QString> error = target.endsWith(".json", Qt::CaseInsensitive)
        ? writeWholeFile(target, writeJob(m_document.job()))
        : tr("The name of a job file must end in .json.");
    if (error)
        showWarning(m_window, tr("The job file was not saved."), {*error});
    else
        emit notice(tr("Saved %1").arg(QDir::toNativeSeparators(target)));
    return !error;
}

bool ProjectFiles::mayReplaceWork()
{
    finishTyping(*m_window);
    const bool solving = m_solver.isBusy();
    if (!m_document.isModified() && !solving)
        return true;
    const auto answer = askQuestion(
        m_window, tr("Save the changes to \"%1\"?").arg(name()),
        solving ? tr("Solving has not ended. Saving stops it and keeps the best plan so far.")
                : tr("If you do not, they are lost."),
        {{tr("&Save")}, {tr("&Discard"), QMessageBox::DestructiveRole}, {tr("Cancel"), QMessageBox::RejectRole}});
    if (answer != QMessageBox::AcceptRole)
        return answer == QMessageBox::DestructiveRole;
    // Saving can still be cancelled, so the solve goes on until it has worked once.
    if (!save())
        return false;
    if (solving)
        m_solver.stopAndWait();
    return !m_document.isModified() || saveInPlace();
}

bool ProjectFiles::askBeforeClosing()
{
    if (!mayReplaceWork())
        return false;
    m_solver.abandon();
    m_autosave.discard();
    return true;
}

QString ProjectFiles::name() const
{
    return m_origin.shownName(toQt(m_document.job().name));
}

void ProjectFiles::showTitle()
{
    const QString marked = name().replace("[*]", "[*][*]") + "[*]";
    m_window->setWindowTitle(m_readOnly ? tr("%1 (read-only)").arg(marked) : marked);
    m_window->setWindowModified(m_document.isModified());
}

} // namespace kerfplan
