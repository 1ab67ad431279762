#pragma once

#include "core/export/pages/pages.h"
#include "core/model/solution.h"

#include <QDate>
#include <QPageSize>
#include <QStringList>

namespace kerfplan {

/// Letter where the user's country uses it, else A4.
QPageSize::PageSizeId usualPaper();

struct LabelOptions {
    QString format; ///< a name from labelFormats(), or "roll-" and any size in millimetres, such as "roll-89x36"
    int start = 1; ///< the first free place on the first sheet, counted along the rows
    Count firstStock = 1; ///< as the cut list numbers the stock, through the whole plan
    Count lastStock = unlimited;
    bool offcutsOnly = false;
    bool newOnly = false; ///< leaves out what the earlier printouts have labelled
    bool onePerPart = false; ///< for a stack or pallet: a label with the part's count, and none for offcuts
};

/// How a length stop's program wants its list.
struct StopListOptions {
    QStringList columns{"quantity", "length", "name", "material", "bar"}; ///< names from stopColumns()
    std::optional<Unit> unit; ///< none: the job's
    bool headings = true;
    bool semicolons = false;
};

/// What a file or printout is about.
enum class ExportContent {
    Plan, ///< in every format
    Quote, ///< PDF, xlsx or CSV
    Purchases, ///< likewise
    StopList, ///< CSV
};

struct ExportOptions {
    QPageSize::PageSizeId paper = usualPaper();
    bool colour = true;
    QDate date = QDate::currentDate();
    std::string
        solutionUid; ///< Solution::uid, for a plan that has no key; without either, label ids are made from the layouts
    bool outOfDate = false; ///< the job has changed since this plan was made, which every page then says
    bool decimalComma = false; ///< CSV: decimal commas, and semicolons between the cells
    std::optional<LabelOptions> labels; ///< a PDF then holds labels instead of the cut list
    Watch watch; ///< to stop counts as a failure
    ExportContent content = ExportContent::Plan;
    std::vector<Printout> printouts; ///< Project::printouts, which give the revision and what has changed
    bool isCut = false; ///< the plan is marked as cut
    bool wholePlan = false; ///< the cut list, labels, saw file and stop list also hold the runs that are done
    bool operatorCopy = false; ///< the cut list has no prices
    bool byOrder = false; ///< colours, and the sequence of parts and labels, follow the customers' orders
    std::optional<std::string> order; ///< labels or a quote for this Part::order alone
    std::optional<std::string> machine; ///< a saw file or stop list for the machine with this id alone
    std::optional<double> markupPercent; ///< for a quote, in place of the job's
    std::map<std::string, Count> onHand; ///< for the purchase list, by the id of stock that has no quantity
    StopListOptions stopList;
};

/// "pdf", "svg" and so on.
QStringList exportExtensions(ExportContent content = ExportContent::Plan);

/// What the checker finds wrong with the plan, if anything.
std::optional<QString> whyNotExportable(const Job& job, const Plan& plan);

/// The labels if the options ask for them, else the pages of their `content`. The plan must pass the checker, and it
/// and the job must outlive the pages.
Result<Pages> pagesOf(const Job& job, const Plan& plan, const ExportOptions& options);

/// Picks the format by extension. Leaves the old file or the new one, never half, and refuses a plan that fails the
/// checker. Returns why it failed, or nothing. PDF, SVG and DXF need a QGuiApplication.
[[nodiscard]] std::optional<QString> exportPlan(const Job& job, const Plan& plan, const QString& path,
                                                const ExportOptions& options = {});

/// What belongs in Project::printouts once this export has been written, if it goes to the shop floor.
std::optional<Printout> printoutOfExport(const Job& job, const Plan& plan, const QString& extension,
                                         const ExportOptions& options);

/// The same for pages that are made already, as a PDF whatever the extension.
[[nodiscard]] std::optional<QString> exportPages(const Pages& pages, const QString& path, const Watch& watch);

} // namespace kerfplan
