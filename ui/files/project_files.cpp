#include "ui/files/project_files.h"

#include "core/files/qt_text.h"
#include "core/json/job_json.h"
#include "core/store/project_file.h"
#include "ui/document/document.h"
#include "ui/files/file_menus.h"
#include "ui/files/questions.h"
#include "ui/solving/runner.h"
#include "ui/style/finish_typing.h"

#include <QApplication>
#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QStyle>

namespace kerfplan {
namespace {

/// Times and sizes miss a quick change, and raise false alarms on network shares. Empty if the file is unreadable.
QByteArray digestOf(const QString& path)
{
    const std::optional<QByteArray> bytes = readWholeFile(path).value;
    return bytes ? QCryptographicHash::hash(*bytes, QCryptographicHash::Sha1) : QByteArray();
}

bool isJobFile(const QString& path)
{
    return path.endsWith(".json", Qt::CaseInsensitive);
}

Result<Project> loadJobFile(const QString& path)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    Result<Job> job = bytes.value ? readJob(*bytes.value) : Result<Job>{.errors = bytes.errors};
    if (!job.value)
        return {.errors = job.errors};
    return {.value = Project{.job = std::move(*job.value)}};
}

auto whileBusy(const auto& work)
{
    QApplication::setOverrideCursor(Qt::WaitCursor);
    const auto restore = qScopeGuard(QApplication::restoreOverrideCursor);
    return work();
}

QString shownName(const Origin& origin, const QString& jobName)
{
    if (!origin.path.isEmpty())
        return QFileInfo(origin.path).completeBaseName();
    return jobName.isEmpty() ? ProjectFiles::tr("Untitled") : jobName;
}

QString workingFolder(const Origin& origin)
{
    const QString known = origin.path.isEmpty() || origin.path.startsWith(':') ? recentFiles().value(0) : origin.path;
    if (!known.isEmpty())
        return QFileInfo(known).path();
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo(documents).isDir() ? documents : QDir::homePath();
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
    const auto icon = [this](const char* name, QStyle::StandardPixmap fallback) {
        return QIcon::fromTheme(name, m_window->style()->standardIcon(fallback));
    };
    const OpenPath openPath = [this](const QString& file) { open(file); };

    m_openAction = add("open", tr("&Open…"), QKeySequence::Open, &ProjectFiles::askToOpen);
    m_openAction->setIcon(icon("document-open", QStyle::SP_DialogOpenButton));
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
    m_saveAction->setIcon(icon("document-save", QStyle::SP_DialogSaveButton));
    add("saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &ProjectFiles::saveAs);
    add("saveJobFile", tr("Save &job file…"), {}, &ProjectFiles::saveJobFile);
}

bool ProjectFiles::start(const QString& path)
{
    return offerRecovery() || (!path.isEmpty() && open(path));
}

bool ProjectFiles::offerRecovery()
{
    for (const std::shared_ptr<RecoveryCopy>& copy : RecoveryCopy::abandoned()) {
        const auto answer = askQuestion(
            m_window, tr("Restore the unsaved work on \"%1\"?").arg(shownName(copy->origin(), copy->jobName())),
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
    take(std::move(*loaded.value), copy->origin());
    m_document.markModified();
    m_autosave.adopt(copy);
    lockFile();
    if (!loaded.errors.isEmpty())
        showWarning(m_window, tr("Some plans were left out."), loaded.errors);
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
        askFileToOpen(m_window, tr("Open"), workingFolder(m_origin),
                      tr("Projects and job files") + " (*.kerfplan *.json);;" + tr("All files") + " (*)");
    return !file.isEmpty() && open(file);
}

bool ProjectFiles::open(const QString& path)
{
    if (!mayReplaceWork())
        return false;
    Origin origin{.path = resolvedPath(path), .isProject = !isJobFile(path)};
    Result<Project> loaded = whileBusy([&] {
        // The digest comes first, so that a change made while the file is read is noticed too.
        origin.digest = digestOf(origin.path);
        return origin.isProject ? loadProject(origin.path) : loadJobFile(origin.path);
    });
    if (!loaded.value) {
        showWarning(m_window, tr("\"%1\" cannot be opened.").arg(QFileInfo(path).fileName()), loaded.errors);
        return false;
    }
    origin.plansLeftOut = !loaded.errors.isEmpty();
    take(std::move(*loaded.value), origin);
    if (!origin.path.startsWith(':'))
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
    m_lock = std::make_unique<ProjectLock>(path());
    const QFileInfo file(path());
    if (file.exists() && !file.isWritable()) {
        m_readOnly = true;
    } else if (!m_lock->take()) {
        const QString computer = m_lock->otherComputer();
        QList<Answer> answers{{tr("Open &read-only"), QMessageBox::RejectRole}};
        if (!computer.isEmpty())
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

bool ProjectFiles::save()
{
    finishTyping(*m_window);
    // A read-only project may have been closed in the other window since.
    if (!m_origin.isProject || (m_readOnly && !(QFileInfo(path()).isWritable() && m_lock->take())))
        return saveAs();
    if (QFileInfo::exists(path()) && digestOf(path()) != m_origin.digest) {
        const auto answer = askQuestion(m_window, tr("\"%1\" has changed on disk since it was opened.").arg(name()),
                                        tr("If you overwrite it, those changes are lost."),
                                        {{tr("Save &as…")},
                                         {tr("&Overwrite"), QMessageBox::DestructiveRole},
                                         {tr("Cancel"), QMessageBox::RejectRole}});
        if (answer != QMessageBox::DestructiveRole)
            return answer == QMessageBox::AcceptRole && saveAs();
    }
    return writeTo(path());
}

bool ProjectFiles::saveAs()
{
    finishTyping(*m_window);
    QString target =
        askFileToSave(m_window, tr("Save project"), suggestion("kerfplan"), tr("Projects") + " (*.kerfplan)");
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

bool ProjectFiles::writeTo(const QString& target)
{
    const bool sameFile = target == path();
    auto newLock = sameFile ? nullptr : std::make_unique<ProjectLock>(target);
    std::optional<QString> error;
    if (!(sameFile ? m_lock : newLock)->take())
        error = tr("\"%1\" is open in another window.").arg(QFileInfo(target).completeBaseName());
    if (!error && sameFile && m_origin.plansLeftOut && QFileInfo::exists(target))
        error = keepCopyOf(target, "original");
    if (!error)
        error = whileBusy([&] { return saveProject(target, m_document.project()); });
    if (error) {
        showWarning(m_window, tr("The project was not saved."),
                    {*error, tr("Your work is still open. Try saving it somewhere else.")});
        return false;
    }
    if (newLock)
        m_lock = std::move(newLock);
    m_origin = {.path = target, .isProject = true, .digest = digestOf(target)};
    m_readOnly = false;
    m_document.markSaved();
    rememberRecentFile(target);
    showTitle();
    emit notice(tr("Saved %1").arg(QDir::toNativeSeparators(target)));
    return true;
}

bool ProjectFiles::saveJobFile()
{
    finishTyping(*m_window);
    const QString target =
        askFileToSave(m_window, tr("Save job file"), suggestion("json"), tr("Job files") + " (*.json)");
    if (target.isEmpty())
        return false;
    const std::optional<QString> error = isJobFile(target) ? writeWholeFile(target, writeJob(m_document.job()))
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
    const bool solving = m_runner && m_runner->isBusy();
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
        m_runner->stopAndWait();
    return !m_document.isModified() || save();
}

bool ProjectFiles::askBeforeClosing()
{
    if (!mayReplaceWork())
        return false;
    if (m_runner)
        m_runner->abandon();
    m_autosave.discard();
    return true;
}

QString ProjectFiles::name() const
{
    return shownName(m_origin, toQt(m_document.job().name));
}

QString ProjectFiles::suggestion(const QString& suffix) const
{
    const QString stem = name().replace(QRegularExpression(R"([\\/:*?"<>|\x00-\x1f])"), "-");
    return QDir(workingFolder(m_origin)).filePath(stem + '.' + suffix);
}

void ProjectFiles::showTitle()
{
    const QString marked = name().replace("[*]", "[*][*]") + "[*]";
    m_window->setWindowTitle(m_readOnly ? tr("%1 (read-only)").arg(marked) : marked);
    m_window->setWindowModified(m_document.isModified());
}

} // namespace kerfplan
