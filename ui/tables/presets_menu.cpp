#include "ui/tables/presets_menu.h"

#include "core/files/qt_text.h"
#include "core/import/roll_orders.h"
#include "core/json/job_json.h"
#include "core/model/text.h"
#include "ui/document/job_edits.h"
#include "ui/style/theme.h"

#include <QSettings>

namespace kerfplan {
namespace {

template <typename Row>
void appendWithFreeId(std::vector<Row>& rows, Row row)
{
    const QStringList taken = idsOf(rows);
    const QString wanted = toQt(row.id);
    for (int number = 2; taken.contains(toQt(row.id)); ++number)
        row.id = (wanted + ' ' + QString::number(number)).toStdString();
    rows.push_back(std::move(row));
}

} // namespace

PresetsMenu::PresetsMenu(Document& document, const JobTableView& view, Of what, QWidget* parent)
    : QMenu(tr("Presets"), parent)
    , m_document(document)
    , m_view(view)
    , m_what(what)
    , m_forget(new QMenu(tr("Forget a preset"), this))
{
    connect(this, &QMenu::aboutToShow, this, &PresetsMenu::fill);
}

void PresetsMenu::fill()
{
    clear();
    m_forget->clear();
    for (const auto& entry : load()) {
        addAction(asCaption(entry.first), this, [this, preset = entry.second] { add(preset); });
        m_forget->addAction(asCaption(entry.first), this, [this, title = entry.first] {
            std::map<QString, Job> presets = load();
            presets.erase(title);
            store(presets);
        });
    }
    addSeparator();
    addAction(tr("Keep the selected rows as presets"), this, &PresetsMenu::keepSelected)
        ->setEnabled(!m_view.selectedRows().empty());
    addMenu(m_forget)->setEnabled(!m_forget->isEmpty());
}

void PresetsMenu::keepSelected()
{
    const Job& job = m_document.job();
    std::map<QString, Job> presets = load();
    for (const int row : m_view.selectedRows()) {
        Job preset{.kind = job.kind, .unit = job.unit};
        if (m_what == Of::Stock) {
            // What is on hand belongs to the day, not to the size.
            Stock& stock = preset.stock.emplace_back(job.stock[row]);
            stock.quantity.reset();
            stock.rackId.clear();
        } else {
            preset.machines.push_back(job.machines[row]);
        }
        presets[titleOf(preset)] = preset;
    }
    store(presets);
}

void PresetsMenu::add(const Job& preset)
{
    Job job = m_document.job();
    if (m_what == Of::Stock && holdsOnlyStarterStock(job))
        job.stock.clear();
    for (const Stock& stock : preset.stock)
        appendWithFreeId(job.stock, stock);
    for (Machine machine : preset.machines) {
        const QStringList known = idsOf(job.stock);
        if (machine.stock)
            std::erase_if(*machine.stock, [&](const std::string& id) { return !known.contains(toQt(id)); });
        if (machine.stock && machine.stock->empty())
            machine.stock.reset();
        appendWithFreeId(job.machines, machine);
    }
    convertOrders(job);
    Drafts drafts = followRows(m_document.drafts(), m_document.job(), job);
    commitTyped(m_document, std::move(job), std::move(drafts), tr("Add preset"));
}

QString PresetsMenu::key() const
{
    return QStringLiteral("presets/%1%2d").arg(m_what == Of::Stock ? "stock" : "machines").arg(m_document.job().axes());
}

QString PresetsMenu::titleOf(const Job& preset) const
{
    if (m_what == Of::Machines)
        return toQt(preset.machines.front().id);
    const Stock& stock = preset.stock.front();
    QStringList words{toQt(stock.id), toQt(formatSizeWithUnit(stock.size, preset.axes(), preset.unit)),
                      toQt(stock.material)};
    words.removeAll(QString());
    return words.join(u" · ");
}

std::map<QString, Job> PresetsMenu::load() const
{
    std::map<QString, Job> presets;
    for (const QString& json : QSettings().value(key()).toStringList()) {
        const std::optional<Job> preset = readJob(json.toUtf8()).value;
        if (preset && (m_what == Of::Stock ? preset->stock.size() : preset->machines.size()) == 1)
            presets[titleOf(*preset)] = *preset;
    }
    return presets;
}

void PresetsMenu::store(const std::map<QString, Job>& presets) const
{
    QStringList texts;
    for (const auto& [title, preset] : presets)
        texts << QString::fromUtf8(writeJob(preset));
    QSettings().setValue(key(), texts);
}

} // namespace kerfplan
