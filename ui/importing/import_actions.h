#pragma once

#include "ui/importing/merge_form.h"

#include <QObject>

class QAction;

namespace kerfplan {

class Document;

/// Brings part and stock lists into the document, each through the preview and as one step that can be undone.
class ImportActions final : public QObject {
    Q_OBJECT
public:
    ImportActions(Document& document, QWidget* window);

    QAction* importParts() const { return m_importParts; }
    QAction* importClipboard() const { return m_importClipboard; }
    QList<QAction*> actions() const
    {
        return {m_importParts, m_addLists, m_importFolder, m_importStock, m_importClipboard};
    }

    /// By its extension: whether a dropped file is a list. So is a folder of .nc1 files.
    static bool isList(const QString& path);

    /// Asks for a list, starting in the folder of the last one. Empty if the user cancels.
    static QString askForList(QWidget* parent, const QString& title);

    /// True if the job was changed.
    bool importFile(const QString& path, lists::Subject subject = lists::Subject::Parts);
    bool importText(const QString& text, lists::Subject subject = lists::Subject::Parts);

    /// Asks for lists, projects or job files, and pools each in the job as an order. True if the job was changed.
    bool addLists();
    bool addLists(const QStringList& paths);

    /// Asks for a file to take the place of one of the job's lists.
    bool replaceList(const std::string& id);

signals:
    void imported(kerfplan::lists::Subject subject);

private:
    void askForFile(lists::Subject subject);
    void askForFolder();
    bool importPath(const QString& path, lists::Subject subject, const OrderChoice& order);
    bool poolProject(const QString& path, const OrderChoice& order);
    bool preview(const QByteArray& bytes, Result<std::vector<lists::Table>> tables, lists::Subject subject,
                 const OrderChoice& order);
    void commit(Job job, lists::Subject subject, const OrderChoice& order);

    Document& m_document;
    QWidget* m_window;
    QAction* m_importParts;
    QAction* m_addLists;
    QAction* m_importFolder;
    QAction* m_importStock;
    QAction* m_importClipboard;
};

} // namespace kerfplan
