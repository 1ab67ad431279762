#include "ui/printing/output_actions.h"

#include "core/model/rules.h"
#include "ui/document/document.h"
#include "ui/files/questions.h"
#include "ui/printing/costing_dialogs.h"
#include "ui/printing/cut_list_dialog.h"
#include "ui/printing/label_dialog.h"
#include "ui/printing/saw_sender.h"
#include "ui/printing/stop_list_dialog.h"

#include <QFileInfo>

namespace kerfplan {
namespace {

bool suitsBeamSaw(const Job& job)
{
    return job.kind == Kind::Sheet && tradeOf(job) == Trade::Panels;
}

bool suitsLengthStop(const Job& job)
{
    return job.kind == Kind::Linear && tradeOf(job) == Trade::Bars;
}

} // namespace

OutputActions::OutputActions(Document& document, QWidget* window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
{
    addPrinting();
    addExports();
    addMachineFiles();
}

void OutputActions::addPrinting()
{
    m_print = addAction("print", tr("&Print…"), [this](const Solution& solution, ExportOptions options) {
        const Repaginate pagesOn = [&](QPageSize::PageSizeId paper) {
            options.paper = paper;
            return pagesOrWarning(m_window, pageMakerFor(solution), options);
        };
        if (const auto pages = pagesOn(options.paper);
            pages && printThroughDialog(m_window, *pages, pagesOn) != Printed::Nothing)
            record(solution, options, "pdf");
    });
    m_print->setShortcut(QKeySequence::Print);
    m_preview =
        addAction("preview", tr("Print pre&view…"), [this](const Solution& solution, const ExportOptions& options) {
            CutListDialog dialog(solution, options, m_window);
            show(dialog, solution);
        });
    m_labels = addAction("labels", tr("&Labels…"), [this](const Solution& solution, const ExportOptions& options) {
        LabelDialog dialog(solution, options, m_window);
        show(dialog, solution);
    });
    m_quote = addAction("quote", tr("Q&uote…"), [this](const Solution& solution, const ExportOptions& options) {
        QuoteDialog dialog(solution, options, m_window);
        show(dialog, solution);
        if (const double markup = *dialog.options().markupPercent; markup != m_document.job().markupPercent)
            m_document.editRules([markup](Job& job) { job.markupPercent = markup; }, tr("Change the markup"));
    });
    m_purchases =
        addAction("purchases", tr("Purc&hase list…"), [this](const Solution& solution, const ExportOptions& options) {
            PurchasesDialog dialog(solution, options, m_window);
            show(dialog, solution);
        });
}

void OutputActions::addExports()
{
    const auto add = [this](const QString& extension, const QString& text) {
        m_exports << addAction("export-" + extension, text,
                               [this, extension](const Solution& solution, const ExportOptions& options) {
                                   exportFile(solution, options, extension);
                               });
    };
    add("pdf", tr("Cut list as &PDF…"));
    add("xlsx", tr("Workbook as &Excel…"));
    add("csv", tr("Pieces as &CSV…"));
    add("svg", tr("Drawings as &SVG…"));
    add("dxf", tr("Drawings as &DXF…"));
    add("ptx", tr("Saw file as P&TX…"));
    showOnlyFor(m_exports.back(), suitsBeamSaw);
}

void OutputActions::addMachineFiles()
{
    m_sendToSaw =
        addAction("sendToSaw", tr("Send to sa&w"), [this](const Solution& solution, const ExportOptions& options) {
            const QStringList paths = sendToSaw(m_window, solution, options);
            if (paths.isEmpty())
                return;
            record(solution, options, "ptx");
            emit exported(paths.join(", "));
        });
    showOnlyFor(m_sendToSaw, suitsBeamSaw);

    auto* folder = new QAction(tr("&Folder for the saw…"), this);
    folder->setObjectName("sawFolder");
    connect(folder, &QAction::triggered, this, [this] { chooseSawFolder(m_window); });
    showOnlyFor(folder, suitsBeamSaw);
    m_exports << folder;

    m_exports << addAction("stopList", tr("List for a &length stop…"),
                           [this](const Solution& solution, const ExportOptions& options) {
                               StopListDialog dialog(solution, options, m_window);
                               if (dialog.exec() != QDialog::Accepted)
                                   return;
                               ExportOptions remembered = rememberedExportOptions();
                               remembered.stopList = dialog.options().stopList;
                               rememberExportOptions(remembered);
                               exportFile(solution, dialog.options(), "csv");
                           });
    showOnlyFor(m_exports.back(), suitsLengthStop);
}

QAction* OutputActions::addAction(const QString& name, const QString& text, const Use& use)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, [this, use] { useChosenSolution(use); });
    const auto enable = [this, action] { action->setEnabled(m_document.chosenSolution() != nullptr); };
    connect(&m_document, &Document::solutionsChanged, action, enable);
    enable();
    return action;
}

void OutputActions::showOnlyFor(QAction* action, bool (*suits)(const Job&))
{
    const auto follow = [this, action, suits] {
        const Solution* solution = m_document.chosenSolution();
        action->setVisible(suits(solution ? *solution->job : m_document.job()));
    };
    connect(&m_document, &Document::changed, action, follow);
    follow();
}

void OutputActions::show(PreviewDialog& dialog, const Solution& solution)
{
    connect(&dialog, &PreviewDialog::exported, this, &OutputActions::exported);
    dialog.exec();
    // Some pages of labels leave pieces without one.
    if (dialog.delivered() == Printed::AllPages
        || (dialog.delivered() == Printed::SomePages && !dialog.options().labels))
        record(solution, dialog.options(), "pdf");
}

void OutputActions::exportFile(const Solution& solution, const ExportOptions& options, const QString& extension)
{
    if (const auto path = exportThroughDialog(m_window, solution, options, extension)) {
        record(solution, options, QFileInfo(*path).suffix().toLower());
        emit exported(*path);
    }
}

void OutputActions::record(const Solution& solution, const ExportOptions& options, const QString& extension)
{
    if (std::optional<Printout> printout = printoutOfExport(*solution.job, solution.plan, extension, options))
        m_document.recordPrintout(std::move(*printout));
}

void OutputActions::useChosenSolution(const Use& use)
{
    if (!m_document.chosenSolution())
        return;
    ExportOptions options = rememberedExportOptions();
    options.outOfDate = m_document.isOutOfDate(*m_document.chosenSolution());
    const Solution solution = *m_document.chosenSolution(); // a copy, since a solver may finish while a dialog is open
    options.solutionUid = solution.uid;
    options.printouts = m_document.project().printouts;
    options.isCut = m_document.chosenSolutionIsCut();
    options.byOrder = options.byOrder && hasSeveralOrders(*solution.job);
    options.markupPercent = m_document.job().markupPercent;

    if (const auto refusal = whyNotExportable(*solution.job, solution.plan)) {
        showWarning(m_window, *refusal, {});
        return;
    }
    if (options.outOfDate
        && askQuestion(m_window, tr("The job has changed since this plan was made."),
                       tr("The plan is for the job as it was then. Solve again to take in the changes."),
                       {{tr("Use this plan")}, {tr("Cancel"), QMessageBox::RejectRole}})
            != QMessageBox::AcceptRole)
        return;
    use(solution, options);
}

} // namespace kerfplan
