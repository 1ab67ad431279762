#include "ui/importing/import_actions.h"

#include "core/files/qt_text.h"
#include "core/import/list_file.h"
#include "core/import/roll_orders.h"
#include "core/model/part_lists.h"
#include "core/store/library/rows.h"
#include "core/store/opened_file.h"
#include "ui/document/document.h"
#include "ui/document/job_edits.h"
#include "ui/files/questions.h"
#include "ui/files/shop_library.h"
#include "ui/importing/blank_job.h"
#include "ui/importing/import_dialog.h"

#include <QAction>
#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QSettings>

namespace kerfplan {
namespace {

constexpr auto listFolderKey = "import/folder";

QStringList listExtensions()
{
    return {"csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "ptx", "nc1", "nc"};
}

QString filterOf(const QString& name, const QStringList& extensions)
{
    return name.arg("*." + extensions.join(" *.")) + ";;" + ImportActions::tr("All files (*)");
}

QString poolFilter()
{
    return filterOf(ImportActions::tr("Lists and projects (%1)"),
                    listExtensions() << "kerfplan"
                                     << "json");
}

QString lastListFolder()
{
    return QSettings().value(listFolderKey).toString();
}

void rememberFolderOf(const QString& path)
{
    if (!path.isEmpty())
        QSettings().setValue(listFolderKey, QFileInfo(path).absolutePath());
}

PartList orderOf(const QString& path)
{
    const QFileInfo file(QDir::cleanPath(path));
    return {.id = file.completeBaseName().toStdString(), .source = file.fileName().toStdString()};
}

} // namespace

ImportActions::ImportActions(Document& document, QWidget* window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
    , m_importParts(new QAction(tr("&Import parts…"), this))
    , m_addLists(new QAction(tr("Add &lists…"), this))
    , m_importFolder(new QAction(tr("Import a &folder of NC1 files…"), this))
    , m_importStock(new QAction(tr("Import s&tock…"), this))
    , m_importClipboard(new QAction(tr("Import from clip&board…"), this))
{
    m_importParts->setShortcut(Qt::CTRL | Qt::Key_I);
    m_importClipboard->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_V);
    connect(m_importParts, &QAction::triggered, this, [this] { askForFile(lists::Subject::Parts); });
    connect(m_addLists, &QAction::triggered, this, [this] { addLists(); });
    connect(m_importFolder, &QAction::triggered, this, &ImportActions::askForFolder);
    connect(m_importStock, &QAction::triggered, this, [this] { askForFile(lists::Subject::Stock); });
    connect(m_importClipboard, &QAction::triggered, this, [this] { importText(QGuiApplication::clipboard()->text()); });
}

bool ImportActions::isList(const QString& path)
{
    const QFileInfo file(path);
    return file.isDir() || listExtensions().contains(file.suffix(), Qt::CaseInsensitive);
}

bool ImportActions::importFile(const QString& path, lists::Subject subject)
{
    return importPath(path, subject, {orderOf(path)});
}

bool ImportActions::importText(const QString& text, lists::Subject subject)
{
    const std::string name = tr("Clipboard").toStdString();
    return preview({}, lists::tablesInText(text), subject, {{.id = name, .source = name}});
}

bool ImportActions::addLists()
{
    const QStringList paths = QFileDialog::getOpenFileNames(m_window, tr("Add lists"), lastListFolder(), poolFilter());
    rememberFolderOf(paths.value(0));
    return addLists(paths);
}

bool ImportActions::addLists(const QStringList& paths)
{
    bool changed = false;
    if (paths.size() > 1 && std::ranges::all_of(paths, lists::isNc1File))
        return preview({}, lists::openNc1Files(paths), lists::Subject::Parts,
                       {orderOf(QFileInfo(paths.front()).absolutePath()), OrderChoice::Mode::Add});
    for (const QString& path : paths)
        changed = importPath(path, lists::Subject::Parts, {orderOf(path), OrderChoice::Mode::Add}) || changed;
    return changed;
}

bool ImportActions::replaceList(const std::string& id)
{
    const std::vector<PartList>& pooled = m_document.job().lists;
    const auto found = std::ranges::find(pooled, id, &PartList::id);
    if (found == pooled.end())
        return false;
    PartList list = *found;
    const QString path = askFileToOpen(m_window, tr("Replace %1").arg(toQt(id)), lastListFolder(), poolFilter());
    rememberFolderOf(path);
    list.source = orderOf(path).source;
    return !path.isEmpty() && importPath(path, lists::Subject::Parts, {list, OrderChoice::Mode::Replace});
}

QString ImportActions::askForList(QWidget* parent, const QString& title)
{
    QString path = askFileToOpen(parent, title, lastListFolder(), filterOf(tr("Lists (%1)"), listExtensions()));
    rememberFolderOf(path);
    return path;
}

void ImportActions::askForFile(lists::Subject subject)
{
    if (const QString path = askForList(m_window, tr("Import")); !path.isEmpty())
        importFile(path, subject);
}

void ImportActions::askForFolder()
{
    const QString path = QFileDialog::getExistingDirectory(m_window, tr("Import"), lastListFolder());
    rememberFolderOf(path);
    if (!path.isEmpty())
        importFile(path);
}

bool ImportActions::importPath(const QString& path, lists::Subject subject, const OrderChoice& order)
{
    if (order.mode != OrderChoice::Mode::Open
        && (path.endsWith(".kerfplan", Qt::CaseInsensitive) || path.endsWith(".json", Qt::CaseInsensitive)))
        return poolProject(path, order);
    return preview(readWholeFile(path).value.value_or(QByteArray()), lists::openTables(path), subject, order);
}

bool ImportActions::poolProject(const QString& path, const OrderChoice& order)
{
    auto [file, errors] = openJobOrProject(path);
    Job job = m_document.job();
    if (file && isBlank(job, shopLibrary())) {
        // The first project brings its rules and machines.
        job = file->project.job;
        job.name = m_document.job().name;
        job.parts.clear();
        job.lists.clear();
        std::erase_if(job.stock, std::not_fn(isBought));
    }
    if (!file || file->project.job.kind != job.kind) {
        showWarning(m_window, tr("Nothing was imported from %1.").arg(toQt(order.list.source)),
                    file ? QStringList(tr("Its parts are cut from another kind of stock than this job's.")) : errors);
        return false;
    }
    if (order.mode == OrderChoice::Mode::Replace) {
        kerfplan::replaceList(job, order.list.id, file->project.job, order.list.source);
    } else {
        gatherLooseParts(job, job.name);
        addList(job, order.list, file->project.job);
    }
    commit(std::move(job), lists::Subject::Parts, order);
    return true;
}

bool ImportActions::preview(const QByteArray& bytes, Result<std::vector<lists::Table>> tables, lists::Subject subject,
                            const OrderChoice& order)
{
    const QString name = toQt(order.list.source);
    if (!tables.value) {
        showWarning(m_window, tr("Nothing was imported from %1.").arg(name), tables.errors);
        return false;
    }
    const Library library = shopLibrary();
    const bool onStartPage = m_document.job() == Job();
    ListDraft draft(onStartPage ? withShopRules(library, newJob(Kind::Sheet)) : m_document.job(), bytes,
                    std::move(*tables.value), subject, library);
    ImportDialog dialog(draft, m_document.solutions(), m_window, order);
    dialog.setWindowTitle(tr("Import %1").arg(name));
    if (dialog.exec() != QDialog::Accepted)
        return false;
    Job job = dialog.takeJob();
    const bool fromFile = toQt(order.list.source) != tr("Clipboard");
    if (job.name.empty() && job.lists.empty() && fromFile && draft.jobIsBlank() && !job.parts.empty())
        job.name = order.list.id;
    commit(std::move(job), draft.mapping().subject, order);
    return true;
}

void ImportActions::commit(Job job, lists::Subject subject, const OrderChoice& order)
{
    followOrders(job, m_document.job());
    m_document.replaceJob(std::move(job), tr("Import %1").arg(toQt(order.list.source)));
    emit imported(subject);
}

} // namespace kerfplan
