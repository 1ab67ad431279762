#pragma once

#include "core/export/pages/pages.h"
#include "core/model/plan.h"

#include <QDate>
#include <QPageSize>
#include <QStringList>

#include <stop_token>

namespace kerfplan {

/// Letter where the user's country uses it, else A4.
QPageSize::PageSizeId usualPaper();

struct LabelOptions {
    QString format; ///< a name from labelFormats(), or "roll-" and any size in millimetres, such as "roll-89x36"
    int start = 1; ///< the first free place on the first sheet, counted along the rows
    Count firstStock = 1; ///< as the cut list numbers the stock, through the whole plan
    Count lastStock = unlimited;
    bool offcutsOnly = false;
};

struct ExportOptions {
    QPageSize::PageSizeId paper = usualPaper();
    bool colour = true;
    QDate date = QDate::currentDate();
    std::string runUid; ///< Run::uid, from which label ids are made; without it they are made from the layouts
    bool outOfDate = false; ///< the job has changed since this plan was made, which every page then says
    bool decimalComma = false; ///< CSV: decimal commas, and semicolons between the cells
    std::optional<LabelOptions> labels; ///< a PDF then holds labels instead of the cut list
    std::stop_token stop; ///< asks to give up, which then counts as a failure
};

/// "pdf", "svg" and so on.
QStringList exportExtensions();

/// What the checker finds wrong with the plan, if anything.
std::optional<QString> whyNotExportable(const Job& job, const Plan& plan);

/// The labels if the options ask for them, else the cut list. The plan must pass the checker, and it and the job must
/// outlive the pages.
Result<Pages> pagesOf(const Job& job, const Plan& plan, const ExportOptions& options);

/// Picks the format by extension. Leaves the old file or the new one, never half, and refuses a plan that fails the
/// checker. Returns why it failed, or nothing. PDF, SVG and DXF need a QGuiApplication.
[[nodiscard]] std::optional<QString> exportPlan(const Job& job, const Plan& plan, const QString& path,
                                                const ExportOptions& options = {});

/// The same for pages that are made already, as a PDF whatever the extension.
[[nodiscard]] std::optional<QString> exportPages(const Pages& pages, const QString& path, const std::stop_token& stop);

} // namespace kerfplan
