#include "ui/results/summary.h"

#include "core/check/verdict.h"
#include "core/export/cost_split.h"
#include "core/export/material_unit.h"
#include "core/files/qt_text.h"
#include "core/model/amounts.h"
#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "ui/columns/cell_text.h"
#include "ui/results/reports.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QGridLayout>
#include <QLabel>

#include <numeric>

namespace kerfplan {
namespace {

QString stockTitle(const Job& job)
{
    const Trade trade = tradeOf(job);
    if (trade == Trade::Rolls || trade == Trade::RollGoods)
        return Summary::tr("Rolls");
    if (trade == Trade::Bars)
        return job.trade ? Summary::tr("Bars") : Summary::tr("Stock used");
    return trade == Trade::Blocks ? Summary::tr("Blocks") : Summary::tr("Sheets");
}

/// Empty where stock is all that costs.
QStringList costLines(const Job& job, const Totals& totals)
{
    QStringList lines;
    const std::vector<CostShare> shares = costSplitOf(totals);
    for (const CostShare& share : shares) {
        if (job.goal == Goal::Cost && shares.size() > 1)
            lines << toQt(share.name) + ' ' + Reports::objectiveText(job, share.amount);
    }
    return lines;
}

QStringList workLines(const Job& job, const Plan& plan, const Totals& totals)
{
    QStringList lines;
    if (const double minutes = std::accumulate(totals.load.begin(), totals.load.end(), 0.0); minutes > 0)
        lines << (minutes < 600 ? Summary::tr("Takes %1 min").arg(figureText(minutes, 0))
                                : Summary::tr("Takes %1 h").arg(figureText(minutes / 60, 0)));
    if (totals.cycles < std::accumulate(totals.used.begin(), totals.used.end(), Count()))
        lines << Summary::tr("Cycles: %1").arg(figureText(static_cast<double>(totals.cycles)));
    if (isSawnInSteps(job)
        || std::ranges::any_of(job.machines, [](const Machine& saw) { return saw.minutesPerCut > 0; }))
        lines << Summary::tr("Cuts: %1").arg(figureText(static_cast<double>(totals.cuts)));
    // Measuring plays every step, which a huge plan cannot afford ten times a second.
    constexpr std::size_t mostToMeasure = 20'000;
    std::size_t steps = 0;
    for (const Layout& layout : plan.layouts)
        steps += layout.steps.size();
    if (steps > 0 && steps < mostToMeasure)
        lines << Summary::tr("Cut length: %1 %2")
                     .arg(figureText(cutLengthOf(job, plan), 0), toQt(std::string(symbolOf(largeUnitOf(job)))));
    return lines;
}

/// Breaks only between its items.
void showItems(QLabel& label, QStringList items)
{
    items.replaceInStrings(u" ", u"\u00a0");
    label.setText(items.join(u" ·\u00a0"));
    label.setVisible(!items.isEmpty());
}

/// Parts that are finished after their due date, or made outside their tolerance.
QStringList warningLines(const Job& job, const Plan& plan, const Totals& totals)
{
    const std::vector<std::optional<Moment>> finished = finishingTimesOf(job, plan.layouts);
    Count late = 0;
    Count outside = 0;
    for (std::size_t part = 0; part < job.parts.size(); ++part) {
        late += finished[part] && daysLate(job.parts[part], *finished[part]) > 0;
        outside += deliveryOf(job, job.parts[part], totals.made[part]).value_or(Delivery()).breach;
    }
    QStringList lines;
    if (late > 0)
        lines << Summary::tr("Parts late: %1").arg(late);
    if (outside > 0 && plan.uncut.empty())
        lines << Summary::tr("Outside their tolerance: %1").arg(outside);
    return lines;
}

} // namespace

Summary::Summary(QWidget* parent)
    : QWidget(parent)
    , m_sign(new QLabel)
    , m_verdict(plainLabel())
    , m_stock(quietLabel())
    , m_costs(quietLabel())
    , m_work(quietLabel())
{
    m_costs->setObjectName("costSplit");
    m_work->setObjectName("sawWork");
    m_verdict->setObjectName("verdict");
    m_verdict->setWordWrap(true);
    setHeadingFont(m_verdict, 1.2);
    m_stock->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* headline = new QHBoxLayout;
    headline->addWidget(m_sign);
    headline->addWidget(m_verdict, 1);

    auto* figures = new QGridLayout;
    figures->setVerticalSpacing(0);
    figures->setHorizontalSpacing(22);
    for (int column = 0; Figure & figure : m_figures) {
        figure = {plainLabel(), quietLabel()};
        figure.value->setObjectName(QStringLiteral("figure%1").arg(column + 1));
        setHeadingFont(figure.value, 1.5);
        figures->addWidget(figure.value, 0, column);
        figures->addWidget(figure.title, 1, column++);
    }
    figures->setColumnStretch(static_cast<int>(m_figures.size()), 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 4, 0, 4);
    layout->setSpacing(2);
    layout->addLayout(headline);
    layout->addSpacing(6);
    layout->addLayout(figures);
    layout->addSpacing(6);
    layout->addWidget(m_stock);
    for (QLabel* line : {m_costs, m_work}) {
        line->setWordWrap(true);
        layout->addWidget(line);
    }
    layout->addStretch();
}

void Summary::showFigure(std::size_t place, const QString& title, const QString& value, const QString& details)
{
    m_figures[place].title->setText(title);
    m_figures[place].value->setText(value);
    m_figures[place].value->setAccessibleName(tr("%1: %2").arg(title, value));
    m_figures[place].value->setToolTip(asToolTip(details));
}

void Summary::showWaiting()
{
    m_sign->hide();
    m_verdict->setText(tr("Solving…"));
    m_stockText.clear();
    m_stock->clear();
    m_costs->hide();
    m_work->hide();
    for (std::size_t place = 0; place < m_figures.size(); ++place)
        showFigure(place, {}, {});
}

void Summary::showPlan(const Job& job, const Plan& plan, bool breaksRules)
{
    const Totals totals = totalsOf(job, plan.layouts);
    const QIcon sign = breaksRules || plan.status == Status::Partial ? iconNamed("mistake", colours::mistake)
                                                                     : iconNamed("chosen", colours::good);
    m_sign->setPixmap(sign.pixmap(QSize(22, 22), devicePixelRatio()));
    m_sign->setVisible(breaksRules || plan.status != Status::Feasible);
    m_verdict->setText(breaksRules ? tr("This plan breaks a rule") : toQt(verdictOf(job, plan)));

    constexpr qsizetype mostKinds = 30;
    QStringList used;
    for (std::size_t stock = 0; stock < job.stock.size() && used.size() < mostKinds; ++stock) {
        if (totals.used[stock] > 0 && !job.stock[stock].parent)
            used << QStringLiteral("%1 × %2").arg(figureText(static_cast<double>(totals.used[stock])),
                                                  toQt(job.stock[stock].id));
    }
    m_stockText = used.join(u" · ");
    m_stock->setToolTip(asToolTip(used.join('\n')));
    elideStock();

    showFigure(0, stockTitle(job), figureText(static_cast<double>(totals.stockUsed)), used.join('\n'));
    showFigure(1, tr("Yield"), shareText(totals.yield()), tr("The share of the stock that becomes pieces."));
    showFigure(2, Reports::tr("Setups"), figureText(static_cast<double>(totals.setups)),
               tr("The number of different layouts."));
    QStringList costs = costLines(job, totals);
    const bool charged = job.goal == Goal::Cost && totals.toleranceCharge > 0;
    if (charged)
        costs << tr("Under-runs weigh %1, not in the cost").arg(Reports::objectiveText(job, totals.toleranceCharge));
    m_costs->setToolTip(
        charged ? asToolTip(tr("The search charges each piece that an order with a tolerance falls short, or it "
                               "would always make the least. The bound and the chart include that charge."))
                : QString());
    showItems(*m_costs, costs);
    showItems(*m_work, warningLines(job, plan, totals) + workLines(job, plan, totals));
    if (job.goal == Goal::Setups)
        showFigure(3, Reports::tr("Deviation"), figureText(totals.deviation));
    else
        showFigure(3, Reports::objectiveTitle(job),
                   Reports::objectiveText(job, charged ? moneyOf(totals) : plan.objective));
}

void Summary::resizeEvent(QResizeEvent*)
{
    elideStock();
}

void Summary::elideStock()
{
    m_stock->setText(fontMetrics().elidedText(m_stockText, Qt::ElideRight, width() - 8));
}

} // namespace kerfplan
