#include "ui/library/library_actions.h"

#include "core/model/rules.h"
#include "core/store/library/keeping.h"
#include "core/store/library/prices.h"
#include "ui/document/document.h"
#include "ui/files/questions.h"
#include "ui/files/shop_library.h"
#include "ui/library/library_dialog.h"
#include "ui/library/library_menu.h"
#include "ui/library/price_offer.h"
#include "ui/style/finish_typing.h"
#include "ui/style/icons.h"

#include <QMenu>

namespace kerfplan {

LibraryActions::LibraryActions(Document& document, QWidget* window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
    , m_addMenu(new LibraryMenu(document, window))
    , m_priceOffer(new PriceOffer(document, window))
{
    const auto add = [this](const char* name, const QString& text, auto slot) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, slot);
        m_actions << action;
        return action;
    };
    m_show = add("showLibrary", tr("Shop &library…"), &LibraryActions::showLibrary);
    m_show->setIcon(iconNamed("preset"));
    m_keep = add("keepInLibrary", tr("&Keep this job's stock and rules in the library"), &LibraryActions::keep);
    add("comparePrices", tr("Compare &prices with the library"), &LibraryActions::comparePrices);
    m_addMenu->addSeparator();
    m_addMenu->addActions({m_keep, m_show});
}

QWidget* LibraryActions::priceOffer() const
{
    return m_priceOffer;
}

void LibraryActions::showLibrary()
{
    finishTyping(*m_window);
    Result<Library> library = readShopLibrary();
    if (!library.value
        && askQuestion(m_window, tr("The library cannot be opened."), firstLinesOf(library.errors),
                       {{tr("Close"), QMessageBox::RejectRole}, {tr("Choose another &file…")}})
            == QMessageBox::AcceptRole)
        library.value = askForLibraryFile(m_window);
    if (!library.value)
        return;
    LibraryDialog(std::move(*library.value), tradeOf(m_document.job()), m_window).exec();
    m_priceOffer->compare();
}

void LibraryActions::keep()
{
    finishTyping(*m_window);
    const Job job = m_document.job();
    const Library library = shopLibrary();
    if (library.contains(tradeOf(job))) {
        QStringList lines{tr("They take the place of the library's rules, and of its rows of the same name or size.")};
        for (const PriceChange& change : newerPrices(library, job)) {
            if (change.before)
                lines << priceLine(rowNameOf(job, change), change.after, change.before);
        }
        if (askQuestion(m_window, tr("Keep this job's rules, materials, stock, tapes and machines in the library?"),
                        firstLinesOf(lines), {{tr("&Keep")}, {tr("Cancel"), QMessageBox::RejectRole}})
            != QMessageBox::AcceptRole)
            return;
    }
    if (!changeShopLibrary(m_window, [&](Library& current) { keepJob(current, job); }))
        return;
    m_priceOffer->compare();
    emit notice(tr("Kept in the library. New jobs and imported lists start with it."));
}

void LibraryActions::comparePrices()
{
    if (const QStringList errors = readShopLibrary().errors; !errors.isEmpty())
        showWarning(m_window, tr("The library cannot be opened."), errors);
    else if (!m_priceOffer->compare())
        emit notice(tr("The library has no other prices for this job."));
}

} // namespace kerfplan
