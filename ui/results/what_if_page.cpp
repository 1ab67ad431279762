#include "ui/results/what_if_page.h"

#include "core/files/qt_text.h"
#include "core/model/totals.h"
#include "ui/charts/tradeoff_chart.h"
#include "ui/columns/cell_text.h"
#include "ui/results/reports.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace kerfplan {
namespace {

/// Whether no other single size of its material is cheaper.
bool isBestSize(std::span<const Alternative> all, const Alternative& size)
{
    return size.complete && !size.name.empty() && std::ranges::none_of(all, [&](const Alternative& other) {
               return other.group == size.group && !other.name.empty() && other.complete && other.cost < size.cost
                   && !nearlyEqual(other.cost, size.cost);
           });
}

ReportModel::Report reportOf(const Solving::Comparison& comparison)
{
    const bool sizes = comparison.question == Solving::Question::Sizes;
    const auto job = comparison.job;
    const auto rows = std::make_shared<const std::vector<Alternative>>(comparison.alternatives);
    ReportModel::Report report{.rows = static_cast<int>(rows->size())};
    const auto add = [&](const QString& title, bool isNumber, auto textOf) {
        report.fields.push_back({title, [rows, textOf](int row) { return textOf((*rows)[row]); }, isNumber});
    };
    const QString all = sizes ? WhatIfPage::tr("Any mix of sizes") : WhatIfPage::tr("All together");
    add(sizes ? WhatIfPage::tr("Only this size") : WhatIfPage::tr("Cut alone"), false,
        [all](const Alternative& one) { return one.name.empty() ? all : toQt(one.name); });
    if (std::ranges::any_of(*rows, [](const Alternative& one) { return !one.group.empty(); }))
        add(WhatIfPage::tr("Material"), false, [](const Alternative& one) { return toQt(one.group); });
    add(WhatIfPage::tr("Stock used"), true, [](const Alternative& one) { return QString::number(one.stockUsed); });
    add(WhatIfPage::tr("Yield"), true, [](const Alternative& one) { return shareText(one.yield); });
    add(Reports::objectiveTitle(*job), true,
        [job](const Alternative& one) { return Reports::objectiveText(*job, one.cost); });
    add({}, false,
        [](const Alternative& one) { return one.complete ? QString() : WhatIfPage::tr("Leaves pieces uncut"); });
    report.icon = [rows, sizes](int row) {
        return iconNamed("chosen", sizes && isBestSize(*rows, (*rows)[row]) ? colours::good : QColor(Qt::transparent));
    };
    return report;
}

QString savingText(const Job& job, std::span<const Alternative> alternatives)
{
    if (!std::ranges::all_of(alternatives, &Alternative::complete))
        return WhatIfPage::tr("Some of these plans leave pieces uncut, so they cannot be compared.");
    const Alternative& pooled = alternatives.back();
    double alone = 0;
    Count stock = 0;
    for (const Alternative& order : alternatives.first(alternatives.size() - 1)) {
        alone += order.cost;
        stock += order.stockUsed;
    }
    if (alone <= pooled.cost || nearlyEqual(alone, pooled.cost))
        return WhatIfPage::tr("Pooling saves nothing here: cut alone, they come to %1.")
            .arg(Reports::objectiveText(job, alone));
    return WhatIfPage::tr("Pooling saves %1 (%2) against cutting each alone. Stock used: %3 in place of %4.")
        .arg(Reports::objectiveText(job, alone - pooled.cost), shareText(1 - pooled.cost / alone),
             QString::number(pooled.stockUsed), QString::number(stock));
}

} // namespace

WhatIfPage::WhatIfPage(const Document& document, Solving& solving, const QList<QAction*>& questions, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_solving(solving)
    , m_hint(plainLabel())
    , m_chart(new TradeoffChart)
    , m_table(new ReportView(tr("Alternatives")))
{
    m_hint->setObjectName("answer");
    m_hint->setWordWrap(true);
    auto* buttons = new QGridLayout;
    for (int index = 0; QAction * question : questions) {
        auto* button = new QToolButton;
        button->setDefaultAction(question);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        buttons->addWidget(button, index / 2, index % 2);
        ++index;
    }
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buttons);
    layout->addWidget(m_hint);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_table, 1);
    layout->addStretch();

    connect(m_chart, &TradeoffChart::picked, &solving, &Solving::takeTradeoffPlan);
    for (const auto answered : {&Solving::tradeoffChanged, &Solving::compared}) {
        connect(&solving, answered, this, [this, answered] {
            m_showsComparison = answered == &Solving::compared;
            refresh();
        });
    }
}

void WhatIfPage::refresh()
{
    const auto& job = m_showsComparison ? m_solving.comparison().job : m_solving.tradeoff().job;
    const bool answered = m_showsComparison || !m_solving.tradeoff().plans.empty();
    m_chart->setVisible(answered && !m_showsComparison);
    m_table->setVisible(m_showsComparison);
    if (!answered) {
        m_hint->setText(tr("Each question solves the job in several ways. Your plan stays as it is."));
        return;
    }
    const QString answer = m_showsComparison ? showComparison() : showTradeoff();
    m_hint->setText(m_document.isOutOfDate(job) ? tr("The job has changed since these plans were made.") : answer);
}

QString WhatIfPage::showComparison()
{
    const Solving::Comparison& comparison = m_solving.comparison();
    m_table->showReport(reportOf(comparison));
    return comparison.question == Solving::Question::Pooling
        ? savingText(*comparison.job, comparison.alternatives)
        : tr("The cheapest single size of each material is ticked. Quantities on hand are left out of account.");
}

QString WhatIfPage::showTradeoff()
{
    const Solving::TradeoffPlans& tradeoff = m_solving.tradeoff();
    const Job& job = *tradeoff.job;
    const bool byTime = tradeoff.axis == TradeoffAxis::SawTime;
    const bool deviation = job.goal == Goal::Deviation;
    const double factor = deviation ? 1 : Reports::yardstickOf(job).factor;
    const auto pointOf = [&](const TradeoffPoint& point) {
        const QString price = deviation ? figureText(point.price) : Reports::objectiveText(job, point.price);
        QString details =
            tr("Setups: %1 · Minutes: %2 · %3").arg(QString::number(point.setups), figureText(point.minutes, 0), price);
        if (job.goal == Goal::Cost && !nearlyEqual(point.leftOut, 0))
            details += '\n' + tr("With all costs: %1").arg(Reports::objectiveText(job, point.price + point.leftOut));
        return TradeoffChart::Point{{byTime ? point.minutes : static_cast<double>(point.setups), point.price * factor},
                                    details};
    };
    TradeoffChart::Curve curve{.across = byTime ? tr("Machine minutes") : Reports::tr("Setups"),
                               .up = deviation ? Reports::tr("Deviation") : Reports::yardstickOf(job).title,
                               .wholeAcross = !byTime};
    std::ranges::transform(tradeoff.points, std::back_inserter(curve.points), pointOf);
    if (const Solution* chosen = m_document.chosenSolution();
        chosen && chosen->plan.uncut.empty() && m_document.isOutOfDate(*chosen) == m_document.isOutOfDate(tradeoff.job))
        curve.chosen = pointOf(tradeoffPointOf(*chosen->job, chosen->plan, tradeoff.axis));
    m_chart->showCurve(std::move(curve));

    QStringList hint{tradeoff.plans.size() == 1 ? tr("One plan is the best in both. Click it to take it.")
                                                : tr("Click a point to take that plan."),
                     m_document.chosenSolution() ? tr("The ring marks the chosen plan.") : QString()};
    if (job.goal == Goal::Cost && std::ranges::any_of(tradeoff.points, [](const TradeoffPoint& point) {
            return !nearlyEqual(point.leftOut, 0);
        }))
        hint << (byTime ? tr("The axis leaves out what machine time costs: point at a plan for its whole cost.")
                        : tr("The axis leaves out what setups cost: point at a plan for its whole cost."));
    hint.removeAll(QString());
    return hint.join(' ');
}

} // namespace kerfplan
