#include "ui/results/summary.h"

#include "core/check/verdict.h"
#include "core/files/qt_text.h"
#include "core/model/totals.h"
#include "ui/columns/table.h"
#include "ui/results/reports.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QGridLayout>
#include <QLabel>

namespace kerfplan {
namespace {

QString stockTitle(const Job& job)
{
    if (job.kind == Kind::Linear)
        return Tables::isRolls(job) ? Summary::tr("Rolls") : Summary::tr("Stock used");
    return job.kind == Kind::Sheet ? Summary::tr("Sheets") : Summary::tr("Blocks");
}

QString costDetails(const Totals& totals)
{
    QStringList lines;
    for (const auto& [title, cost] : {std::pair(Tables::tr("Stock"), totals.stockCost),
                                      {Tables::tr("Trim cost"), totals.trimCost},
                                      {Tables::tr("Setup cost"), totals.setupCost},
                                      {Tables::tr("Shortage cost"), totals.shortageCost}}) {
        if (cost != 0)
            lines << Summary::tr("%1: %2").arg(title, figureText(cost));
    }
    return lines.size() > 1 ? lines.join('\n') : QString();
}

} // namespace

Summary::Summary(QWidget* parent)
    : QWidget(parent)
    , m_sign(new QLabel)
    , m_verdict(plainLabel())
    , m_stock(quietLabel())
{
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
    layout->setSpacing(10);
    layout->addLayout(headline);
    layout->addLayout(figures);
    layout->addWidget(m_stock);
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
        if (totals.used[stock] > 0)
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
    if (job.goal == Goal::Setups)
        showFigure(3, Reports::tr("Deviation"), figureText(totals.deviation));
    else
        showFigure(3, Reports::objectiveTitle(job), Reports::objectiveText(job, plan.objective), costDetails(totals));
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
