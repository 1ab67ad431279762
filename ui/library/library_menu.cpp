#include "ui/library/library_menu.h"

#include "core/files/qt_text.h"
#include "core/model/banding.h"
#include "core/model/text.h"
#include "core/store/library/rows.h"
#include "ui/document/job_edits.h"
#include "ui/files/shop_library.h"
#include "ui/style/theme.h"

namespace kerfplan {
namespace {

void dropUntouchedStock(Job& job)
{
    if (holdsOnlyStarterStock(job))
        job.stock.clear();
}

} // namespace

LibraryMenu::LibraryMenu(Document& document, QWidget* parent)
    : QMenu(tr("Library"), parent)
    , m_document(document)
    , m_stock(addMenu(tr("Add stock")))
    , m_machines(addMenu(tr("Add a machine")))
    , m_tapes(addMenu(tr("Add a tape")))
    , m_outOfReach(addAction(tr("The library cannot be opened.")))
{
    m_outOfReach->setEnabled(false);
    connect(this, &QMenu::aboutToShow, this, &LibraryMenu::fill);
}

void LibraryMenu::fill()
{
    Result<Library> read = readShopLibrary();
    m_outOfReach->setVisible(!read.value);
    m_library = std::move(read.value).value_or(Library());
    for (QMenu* menu : {m_stock, m_machines, m_tapes})
        menu->clear();

    const Job& job = m_document.job();
    offerStock();
    for (const auto& entry : m_library) {
        const Job& section = entry.second;
        if (section.kind != job.kind)
            continue;
        for (const Machine& machine : section.machines)
            offer(m_machines, machine.id, [&](Job& edited) { takeMachine(section, edited, machine); });
    }
    for (const std::string& name : tapeNames(m_library, job)) {
        if (tapeWithId(job, name))
            continue;
        offer(m_tapes, name, [tape = *findTape(m_library, job, name)](Job& edited) {
            keepingFinishedSizes(edited, [&] { edited.tapes.push_back(tape); });
        });
    }
    for (QMenu* menu : {m_stock, m_machines, m_tapes})
        menu->menuAction()->setVisible(!menu->isEmpty());
}

void LibraryMenu::offerStock()
{
    const Job& job = m_document.job();
    for (const std::string& name : materialNames(m_library, job)) {
        offer(m_stock, name, [this, name](Job& edited) {
            dropUntouchedStock(edited);
            takeMaterial(m_library, edited, name);
        });
    }
    for (const auto& [trade, section] : m_library) {
        for (const Stock& stock : section.stock) {
            if (section.kind != job.kind || !stock.material.empty())
                continue;
            offer(m_stock, stock.id + ", " + formatSizeWithUnit(stock.size, job.axes(), job.unit),
                  [stock](Job& edited) {
                      dropUntouchedStock(edited);
                      addWithFreeId(edited, stock);
                  });
        }
    }
}

void LibraryMenu::offer(QMenu* menu, const std::string& name, std::function<void(Job&)> edit)
{
    menu->addAction(asCaption(toQt(name)), this, [this, edit = std::move(edit)] {
        Job edited = m_document.job();
        edit(edited);
        Drafts drafts = followRows(m_document.drafts(), m_document.job(), edited);
        commitTyped(m_document, std::move(edited), std::move(drafts), tr("Add from the library"));
    });
}

} // namespace kerfplan
