#pragma once

#include "core/model/solution.h"
#include "ui/charts/convergence_chart.h"
#include "ui/results/report_view.h"

#include <QCoreApplication>

namespace kerfplan {

class Reports {
    Q_DECLARE_TR_FUNCTIONS(Reports)
public:
    /// Made against ordered, and how far the cutting has come. The parts that are left uncut come first.
    static ReportModel::Report orders(const Solution& solution);

    /// The layouts in run order.
    static ReportModel::Report schedule(const Solution& solution);

    /// What the job's goal measures, and the plan's figure for it. Without prices, cost is told as material.
    static QString objectiveTitle(const Job& job);
    static QString objectiveText(const Job& job, double objective);
    static Yardstick yardstickOf(const Job& job);
};

} // namespace kerfplan
