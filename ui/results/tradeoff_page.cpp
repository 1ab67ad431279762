#include "ui/results/tradeoff_page.h"

#include "ui/charts/tradeoff_chart.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace kerfplan {

TradeoffPage::TradeoffPage(const Document& document, Solving& solving, QAction* find, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_solving(solving)
    , m_hint(plainLabel())
    , m_chart(new TradeoffChart)
{
    m_hint->setWordWrap(true);
    auto* button = new QToolButton;
    button->setDefaultAction(find);
    auto* top = new QHBoxLayout;
    top->addWidget(m_hint, 1);
    top->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_chart, 1);
    layout->addStretch();
    connect(m_chart, &TradeoffChart::picked, &solving, &Solving::takeTradeoffPlan);
    connect(&solving, &Solving::tradeoffChanged, this, &TradeoffPage::refresh);
}

void TradeoffPage::refresh()
{
    const Solving::TradeoffPlans& tradeoff = m_solving.tradeoff();
    m_chart->setVisible(!tradeoff.plans.empty());
    if (tradeoff.plans.empty()) {
        m_hint->setText(tr("Fewer setups may take more stock. See how much, and pick the plan that suits you."));
        return;
    }
    if (m_document.isOutOfDate(tradeoff.job))
        m_hint->setText(tr("The job has changed since these plans were made."));
    else if (tradeoff.plans.size() == 1)
        m_hint->setText(
            tr("Of the plans found, one has both the least stock and the fewest setups. Click it to take it."));
    else
        m_hint->setText(tr("Click a point to take that plan."));
    const Run* chosen = m_document.chosenRun();
    const auto found = chosen ? std::ranges::find(tradeoff.plans, chosen->plan) : tradeoff.plans.end();
    m_chart->showPlans(*tradeoff.job, tradeoff.plans,
                       found == tradeoff.plans.end() ? std::nullopt
                                                     : std::optional<std::size_t>(found - tradeoff.plans.begin()));
}

} // namespace kerfplan
