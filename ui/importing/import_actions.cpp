#include "ui/importing/import_actions.h"

#include "core/import/roll_orders.h"
#include "core/import/tables/table_file.h"
#include "ui/document/document.h"
#include "ui/document/job_edits.h"
#include "ui/files/questions.h"
#include "ui/importing/import_dialog.h"

#include <QAction>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QSettings>

namespace kerfplan {
namespace {

constexpr auto listFolderKey = "import/folder";

QStringList listExtensions()
{
    return {"csv", "tsv", "txt", "xlsx", "xlsm", "ods"};
}

} // namespace

ImportActions::ImportActions(Document& document, QWidget* window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
    , m_importParts(new QAction(tr("&Import Parts…"), this))
    , m_importStock(new QAction(tr("Import S&tock…"), this))
    , m_importClipboard(new QAction(tr("Import from Clip&board…"), this))
{
    m_importParts->setShortcut(Qt::CTRL | Qt::Key_I);
    m_importClipboard->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_V);
    connect(m_importParts, &QAction::triggered, this, [this] { askForFile(lists::Subject::Parts); });
    connect(m_importStock, &QAction::triggered, this, [this] { askForFile(lists::Subject::Stock); });
    connect(m_importClipboard, &QAction::triggered, this, [this] { importText(QGuiApplication::clipboard()->text()); });
}

bool ImportActions::isList(const QString& path)
{
    return listExtensions().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

bool ImportActions::importFile(const QString& path, lists::Subject subject)
{
    const auto [bytes, errors] = readWholeFile(path);
    auto tables = bytes ? lists::readTables(*bytes) : Result<std::vector<lists::Table>>{.errors = errors};
    return preview(QFileInfo(path).fileName(), bytes.value_or(QByteArray()), std::move(tables), subject);
}

bool ImportActions::importText(const QString& text, lists::Subject subject)
{
    return preview(tr("Clipboard"), {}, lists::tablesInText(text), subject);
}

QString ImportActions::askForList(QWidget* parent, const QString& title)
{
    const QString filter = tr("Lists (%1)").arg("*." + listExtensions().join(" *.")) + ";;" + tr("All files (*)");
    QString path = askFileToOpen(parent, title, QSettings().value(listFolderKey).toString(), filter);
    if (!path.isEmpty())
        QSettings().setValue(listFolderKey, QFileInfo(path).absolutePath());
    return path;
}

void ImportActions::askForFile(lists::Subject subject)
{
    if (const QString path = askForList(m_window, tr("Import")); !path.isEmpty())
        importFile(path, subject);
}

bool ImportActions::preview(const QString& name, const QByteArray& bytes, Result<std::vector<lists::Table>> tables,
                            lists::Subject subject)
{
    if (!tables.value) {
        showWarning(m_window, tr("Nothing was imported from %1.").arg(name), tables.errors);
        return false;
    }
    Job job = m_document.job();
    if (holdsOnlyStarterStock(job))
        job.stock.clear(); // the stock that a new job starts with gives way to what the list needs
    ListDraft draft(std::move(job), bytes, std::move(*tables.value), subject);
    ImportDialog dialog(draft, m_document.runs(), m_window);
    dialog.setWindowTitle(tr("Import %1").arg(name));
    if (dialog.exec() != QDialog::Accepted)
        return false;
    Job merged = dialog.takeJob();
    convertOrders(merged);
    m_document.replaceJob(std::move(merged), tr("Import %1").arg(name));
    emit imported(draft.mapping().subject);
    return true;
}

} // namespace kerfplan
