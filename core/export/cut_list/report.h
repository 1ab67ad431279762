#pragma once

#include "core/drawing/style.h"
#include "core/export/pages/page_table.h"
#include "core/model/totals.h"
#include "core/schedule/schedule.h"

namespace kerfplan {

/// What the sections of a cut list are written from.
struct Report {
    const Job& job;
    const Plan& plan;
    Totals totals;
    Schedule schedule;
    Theme theme;
};

void addSummary(Flow& flow, const Report& report);

/// The job's rules in one line.
std::string settingsText(const Job& job, const Plan& plan);

/// `stockBefore` is how much stock the layouts before this one cut.
void addLayout(Flow& flow, const Report& report, std::size_t index, Count stockBefore);

/// The parts and offcuts of one layout.
PageTable layoutPartsTable(const Report& report, const Layout& layout, double width);

/// The numbered cuts of a sheet or block. Empty where the job's cuts are free.
PageTable layoutCutsTable(const Job& job, const Layout& layout, double width);

/// Where each piece and offcut lies.
PageTable layoutPlacesTable(const Job& job, const Layout& layout, double width);

} // namespace kerfplan
