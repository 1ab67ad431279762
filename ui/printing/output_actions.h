#pragma once

#include "core/export/export.h"
#include "core/model/solution.h"

#include <QAction>

namespace kerfplan {

class Document;
class PreviewDialog;

/// Prints and exports the chosen plan. The actions are enabled while there is one.
class OutputActions final : public QObject {
    Q_OBJECT
public:
    OutputActions(Document& document, QWidget* window);

    QAction* printAction() const { return m_print; }
    QAction* previewAction() const { return m_preview; }
    QAction* labelsAction() const { return m_labels; }

    QAction* quoteAction() const { return m_quote; }
    QAction* purchasesAction() const { return m_purchases; }

    /// Hidden unless the plan is one for a beam saw.
    QAction* sendToSawAction() const { return m_sendToSaw; }

    /// For an Export menu: PDF first, then the other formats.
    const QList<QAction*>& exportActions() const { return m_exports; }

signals:
    /// A file has been written.
    void exported(const QString& path);

private:
    using Use = std::function<void(const Solution&, const ExportOptions&)>;

    QAction* addAction(const QString& name, const QString& text, const Use& use);
    void addPrinting();
    void addExports();
    void addMachineFiles();

    /// The action is hidden for other jobs.
    void showOnlyFor(QAction* action, bool (*suits)(const Job&));

    void show(PreviewDialog& dialog, const Solution& solution);
    void exportFile(const Solution& solution, const ExportOptions& options, const QString& extension);

    /// Tells the document what has gone to the shop floor.
    void record(const Solution& solution, const ExportOptions& options, const QString& extension);

    /// Unless the plan fails the checker, or is out of date and the user backs out.
    void useChosenSolution(const Use& use);

    Document& m_document;
    QWidget* m_window;
    QAction* m_print = nullptr;
    QAction* m_preview = nullptr;
    QAction* m_labels = nullptr;
    QAction* m_quote = nullptr;
    QAction* m_purchases = nullptr;
    QAction* m_sendToSaw = nullptr;
    QList<QAction*> m_exports;
};

} // namespace kerfplan
