#include "ui/printing/output_actions.h"

#include "ui/document/document.h"
#include "ui/files/questions.h"
#include "ui/printing/cut_list_dialog.h"
#include "ui/printing/delivery.h"
#include "ui/printing/label_dialog.h"

namespace kerfplan {

OutputActions::OutputActions(Document& document, QWidget* window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
{
    m_print = addAction("print", tr("&Print…"), [this](const Run& run, const ExportOptions& options) {
        printThroughDialog(m_window, run, options);
    });
    m_print->setShortcut(QKeySequence::Print);

    const auto show = [this](PreviewDialog&& dialog) {
        connect(&dialog, &PreviewDialog::exported, this, &OutputActions::exported);
        dialog.exec();
    };
    m_preview = addAction("preview", tr("Print pre&view…"), [this, show](const Run& run, const ExportOptions& options) {
        show(CutListDialog(run, options, m_window));
    });
    m_labels = addAction("labels", tr("&Labels…"), [this, show](const Run& run, const ExportOptions& options) {
        show(LabelDialog(run, options, m_window));
    });

    addExport("pdf", tr("Cut list as &PDF…"), tr("PDF files"));
    addExport("xlsx", tr("Workbook as &Excel…"), tr("Excel workbooks"));
    addExport("csv", tr("Pieces as &CSV…"), tr("CSV files"));
    addExport("svg", tr("Drawings as &SVG…"), tr("SVG files"));
    addExport("dxf", tr("Drawings as &DXF…"), tr("DXF files"));
}

QAction* OutputActions::addAction(const QString& name, const QString& text, const Use& use)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, [this, use] { useChosenRun(use); });
    const auto enable = [this, action] { action->setEnabled(m_document.chosenRun() != nullptr); };
    connect(&m_document, &Document::runsChanged, action, enable);
    enable();
    return action;
}

void OutputActions::addExport(const QString& extension, const QString& text, const QString& fileType)
{
    m_exports << addAction("export-" + extension, text, [=, this](const Run& run, const ExportOptions& options) {
        if (const auto path = exportThroughDialog(m_window, run, options, extension, fileType))
            emit exported(*path);
    });
}

void OutputActions::useChosenRun(const Use& use)
{
    if (!m_document.chosenRun())
        return;
    ExportOptions options = rememberedExportOptions();
    options.outOfDate = m_document.isOutOfDate(*m_document.chosenRun());
    const Run run = *m_document.chosenRun(); // a copy, since a solver may finish while a dialog is open
    options.runUid = run.uid;

    if (const auto refusal = whyNotExportable(*run.job, run.plan)) {
        showWarning(m_window, *refusal, {});
        return;
    }
    if (options.outOfDate
        && askQuestion(m_window, tr("The job has changed since this plan was made."),
                       tr("The plan is for the job as it was then. Solve again to take in the changes."),
                       {{tr("Use this plan")}, {tr("Cancel"), QMessageBox::RejectRole}})
            != QMessageBox::AcceptRole)
        return;
    use(run, options);
}

} // namespace kerfplan
