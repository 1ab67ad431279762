#include "ui/library/price_offer.h"

#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "core/store/library/prices.h"
#include "ui/document/job_edits.h"
#include "ui/files/shop_library.h"
#include "ui/style/banner.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QPushButton>

namespace kerfplan {

PriceOffer::PriceOffer(Document& document, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_banner(new Banner)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_banner);
    QPushButton* take = m_banner->addButton(tr("Use these prices"));
    take->setObjectName("takePrices");
    connect(take, &QPushButton::clicked, this, &PriceOffer::takePrices);
    QPushButton* decline = m_banner->addButton(tr("Not now"));
    decline->setObjectName("declinePrices");
    connect(decline, &QPushButton::clicked, this, [this] {
        m_library.clear();
        refresh();
    });
    connect(&document, &Document::wasReset, this, &PriceOffer::compare);
    connect(&document, &Document::jobChanged, this, &PriceOffer::refresh);
    hide();
}

bool PriceOffer::compare()
{
    m_library = shopLibrary();
    refresh();
    return !m_library.empty();
}

void PriceOffer::takePrices()
{
    const Job& job = m_document.job();
    commitJob(m_document, withPrices(job, newerPrices(m_library, job)), tr("Update prices"));
}

void PriceOffer::refresh()
{
    const Job& job = m_document.job();
    QStringList lines;
    for (const PriceChange& change : newerPrices(m_library, job))
        lines << priceLine(rowNameOf(job, change), change.before, change.after);
    if (lines.isEmpty())
        m_library.clear();
    constexpr int linesShown = 3;
    const QString shown = lines.mid(0, linesShown).join('\n') + (lines.size() > linesShown ? " …" : "");
    m_banner->say(tr("The library has other prices (%1):").arg(lines.size()) + '\n' + shown, Banner::Tone::Warning);
    setToolTip(asToolTip(lines.join('\n')));
    setHidden(lines.isEmpty());
}

QString priceLine(const std::string& row, std::optional<double> before, std::optional<double> after)
{
    const auto text = [](std::optional<double> price) { return price ? toQt(formatNumber(*price)) : QString(u'–'); };
    return QString("%1: %2 → %3").arg(toQt(row), text(before), text(after));
}

} // namespace kerfplan
