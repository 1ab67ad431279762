#pragma once

#include "core/files/whole_file.h"
#include "core/import/mapping/field.h"
#include "core/import/tables/table.h"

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
    QList<QAction*> actions() const { return {m_importParts, m_importStock, m_importClipboard}; }

    /// By its extension: whether a dropped file is a list.
    static bool isList(const QString& path);

    /// Asks for a list, starting in the folder of the last one. Empty if the user cancels.
    static QString askForList(QWidget* parent, const QString& title);

    /// True if the job was changed.
    bool importFile(const QString& path, lists::Subject subject = lists::Subject::Parts);
    bool importText(const QString& text, lists::Subject subject = lists::Subject::Parts);

signals:
    void imported(kerfplan::lists::Subject subject);

private:
    void askForFile(lists::Subject subject);
    bool preview(const QString& name, const QByteArray& bytes, Result<std::vector<lists::Table>> tables,
                 lists::Subject subject);

    Document& m_document;
    QWidget* m_window;
    QAction* m_importParts;
    QAction* m_importStock;
    QAction* m_importClipboard;
};

} // namespace kerfplan
