#pragma once

#include "core/export/export.h"
#include "core/model/run.h"

#include <QAction>

namespace kerfplan {

class Document;

/// Prints and exports the chosen plan. The actions are enabled while there is one.
class OutputActions final : public QObject {
    Q_OBJECT
public:
    OutputActions(Document& document, QWidget* window);

    QAction* printAction() const { return m_print; }
    QAction* previewAction() const { return m_preview; }
    QAction* labelsAction() const { return m_labels; }

    /// For an Export menu: PDF first, then the other formats.
    const QList<QAction*>& exportActions() const { return m_exports; }

signals:
    /// A file has been written.
    void exported(const QString& path);

private:
    using Use = std::function<void(const Run&, const ExportOptions&)>;

    QAction* addAction(const QString& name, const QString& text, const Use& use);
    void addExport(const QString& extension, const QString& text, const QString& fileType);

    /// Unless the plan fails the checker, or is out of date and the user backs out.
    void useChosenRun(const Use& use);

    Document& m_document;
    QWidget* m_window;
    QAction* m_print;
    QAction* m_preview;
    QAction* m_labels;
    QList<QAction*> m_exports;
};

} // namespace kerfplan
