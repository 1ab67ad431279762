#pragma once

#include "core/drawing/showing_order.h"
#include "core/drawing/style.h"
#include "core/export/edition.h"
#include "core/export/pages/page_table.h"
#include "core/model/machine_time.h"
#include "core/model/totals.h"
#include "core/schedule/schedule.h"

namespace kerfplan {

/// What the sections of a cut list are written from. The job, the plan and the options must outlive it.
struct Report {
    Report(const Job& ofJob, const Plan& ofPlan, const ExportOptions& asked);

    const Job& job;
    const Plan& plan;
    const ExportOptions& options;
    Edition edition;
    std::optional<Changes> changes;
    Totals totals;
    Schedule schedule;
    std::vector<Timing> timings;
    std::vector<ShownLayout> secondPasses;
    Theme theme;
    ColourBy colourBy;
    std::vector<int> colourKeys; ///< by part
    bool isSlit; ///< rolls on a winder, where bars would be sawn
    bool showsPrices;

    QColor colourOf(int part) const { return colourOfKey(colourKeys[part], theme); }
    int numberOf(std::size_t layout) const;

    /// As the job lists them, or order by order if that is asked for.
    void sortParts(std::vector<int>& parts) const;
};

void addSummary(Flow& flow, const Report& report);

/// What is cut already, and what has changed since the last list.
void addState(Flow& flow, const Report& report);

/// How many orders are late or outside their tolerance, since their tables may come pages later.
void addOrderWarnings(Flow& flow, const Report& report);

/// The figures in tiles, the verdict, the work and the cost split.
void addFigures(Flow& flow, const Report& report);

/// The stock to fetch, and the yield and weight of each material.
void addStock(Flow& flow, const Report& report);

/// Each part with what is ordered, made and cut; amounts by weight or length; when each order is finished.
void addOrders(Flow& flow, const Report& report);

/// The job's rules in one line.
std::string settingsText(const Job& job, const Plan& plan);

/// `stockBefore` is how much stock the layouts before this one cut.
void addLayout(Flow& flow, const Report& report, std::size_t index, Count stockBefore);

/// The parts and offcuts of one layout.
PageTable layoutPartsTable(const Report& report, std::size_t index, double width);

/// The numbered cuts of a sheet or block. Empty where the job's cuts are free.
PageTable layoutCutsTable(const Report& report, std::size_t index, double width);

/// Where each piece and offcut lies.
PageTable layoutPlacesTable(const Report& report, std::size_t index, double width);

/// A bar's stop lengths, in the order in which they are sawn.
PageTable layoutStopsTable(const Report& report, std::size_t index, double width);

} // namespace kerfplan
