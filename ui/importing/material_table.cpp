#include "ui/importing/material_table.h"

#include "core/files/qt_text.h"
#include "core/import/tally.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/store/library/rows.h"

#include <QComboBox>
#include <QHeaderView>

#include <set>

namespace kerfplan {
namespace {

std::vector<std::string> materialsWithStock(const Job& job, const Library& library)
{
    std::set<std::string> names;
    for (const Stock& stock : job.stock)
        names.insert(stock.material);
    for (const auto& [trade, section] : library) {
        for (const Stock& stock : section.stock) {
            if (section.kind == job.kind)
                names.insert(stock.material);
        }
    }
    names.erase("");
    return {names.begin(), names.end()};
}

} // namespace

MaterialTable::MaterialTable(ListDraft& draft, QWidget* parent)
    : QTableWidget(0, Price + 1, parent)
    , m_draft(draft)
{
    setObjectName("materials");
    setAccessibleName(tr("Totals by material"));
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().height() * 4);
    horizontalHeader()->setSectionResizeMode(Name, QHeaderView::Stretch);
    setEditTriggers(AllEditTriggers);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    connect(this, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* cell) {
        m_typed[{m_listed[cell->row()], cell->column()}] = cell->text().trimmed();
        emit edited();
    });
}

QSize MaterialTable::sizeHint() const
{
    return {horizontalHeader()->length() + fontMetrics().height() * 2, fontMetrics().height() * 10};
}

void MaterialTable::refresh(Count times, const std::optional<Stock>& usual)
{
    constexpr int mostRows = 500;
    const QSignalBlocker quiet(this);
    const Job& job = m_draft.job();
    m_usual = usual;
    m_new = lists::materialsWithoutStock(job, m_draft.reading().parts);
    m_known = materialsWithStock(job, m_draft.library());
    m_listed.clear();
    std::map<std::string, std::string> becomes;
    std::vector<Part> parts = m_draft.reading().parts;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        Part& part = parts[index];
        if (becomes.try_emplace(m_draft.listedMaterials()[index], part.material).second)
            m_listed.push_back(m_draft.listedMaterials()[index]);
        part.material = m_draft.listedMaterials()[index];
        part.quantity *= times;
        if (part.ordered)
            part.ordered->amount *= static_cast<double>(times);
    }
    std::vector<QStringList> rows = lists::tallyOf(job, lists::withRollsCounted(job, std::move(parts)));
    setHorizontalHeaderLabels(rows.front() << tr("Cut from") << tr("Stock size") << tr("Price"));
    rows.erase(rows.begin());
    if (std::ssize(rows) > mostRows)
        rows.erase(rows.begin() + mostRows - 1, rows.end() - 1);
    setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < rowCount(); ++row) {
        const bool sum = row > 0 && row + 1 == rowCount();
        removeCellWidget(row, CutFrom);
        for (int column = Name; column <= Price; ++column) {
            put(row, column, rows[row].value(column));
            QFont weight = font();
            weight.setBold(sum);
            item(row, column)->setFont(weight);
        }
        if (!sum && m_draft.joinsAJob())
            fillStock(row, m_listed[row], becomes[m_listed[row]]);
    }
    const auto isUsed = [this](int column) {
        for (int row = 0; row < rowCount(); ++row) {
            if (cellWidget(row, column) || !item(row, column)->text().isEmpty()
                || item(row, column)->flags().testFlag(Qt::ItemIsEditable))
                return true;
        }
        return false;
    };
    for (const int column : {CutFrom, StockSize, Price})
        setColumnHidden(column, !isUsed(column));
    resizeColumnsToContents();
    for (const int column : {CutFrom, StockSize, Price})
        setColumnWidth(column, std::min(columnWidth(column), fontMetrics().height() * 10));
}

void MaterialTable::fillStock(int row, const std::string& listed, const std::string& material)
{
    const Job& job = m_draft.job();
    const bool isNew = std::ranges::count(m_new, material) > 0;
    if ((isNew || m_draft.matches().contains(listed)) && !m_known.empty())
        offerMatches(row, listed);
    else if (material != listed)
        put(row, CutFrom, toQt(material));
    if (isNew) {
        const auto typed = [&](int column, const QString& usual) {
            return m_typed.contains({listed, column}) ? m_typed[{listed, column}] : usual;
        };
        if (m_usual) {
            put(row, StockSize, typed(StockSize, toQt(formatSizeWithUnit(m_usual->size, job.axes(), job.unit))), true);
            put(row, Price, typed(Price, {}), true);
        }
        return;
    }
    QStringList sizes;
    QStringList prices;
    for (const Stock& stock : job.stock) {
        if (!isBought(stock) || !isSameName(stock.material, material) || sizes.size() == 2)
            continue;
        sizes << toQt(formatSizeWithUnit(stock.size, job.axes(), job.unit));
        if (stock.cost)
            prices << toQt(formatNumber(*stock.cost));
    }
    put(row, StockSize, sizes.join("; "));
    put(row, Price, prices.join("; "));
}

void MaterialTable::offerMatches(int row, const std::string& listed)
{
    auto* box = new QComboBox;
    box->setObjectName("match");
    box->setAccessibleName(tr("Cut from"));
    box->addItem(tr("New material"));
    for (const std::string& known : m_known)
        box->addItem(toQt(known));
    if (const auto match = m_draft.matches().find(listed); match != m_draft.matches().end())
        box->setCurrentIndex(static_cast<int>(std::ranges::find(m_known, match->second) - m_known.begin()) + 1);
    connect(box, &QComboBox::activated, this, [this, listed](int index) {
        m_draft.match(listed, index == 0 ? std::nullopt : std::optional(m_known[index - 1]));
        emit edited();
    });
    setCellWidget(row, CutFrom, box);
}

void MaterialTable::put(int row, int column, const QString& text, bool editable)
{
    if (!item(row, column))
        setItem(row, column, new QTableWidgetItem);
    QTableWidgetItem& cell = *item(row, column);
    cell.setText(text);
    cell.setFlags(editable ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable
                           : Qt::ItemFlags(Qt::ItemIsEnabled));
    cell.setBackground(editable ? QBrush(QColor(255, 200, 0, 50)) : QBrush());
    cell.setTextAlignment(Qt::AlignVCenter | (column >= Parts && column <= Total ? Qt::AlignRight : Qt::AlignLeft));
}

Result<std::map<std::string, Stock>> MaterialTable::newStock() const
{
    const Job& job = m_draft.job();
    std::map<std::string, Stock> stock;
    for (const std::string& material : m_usual ? m_new : std::vector<std::string>()) {
        Stock& one = stock[material] = *m_usual;
        const auto typed = [&](int column) {
            return m_typed.contains({material, column}) ? m_typed.at({material, column}).toStdString() : std::string();
        };
        const auto size = parseSize(typed(StockSize), job.axes(), job.unit);
        const auto price = parseNumber(typed(Price));
        if (!typed(StockSize).empty() && !size.value)
            return {.errors = {toQt(size.error)}};
        if (!typed(Price).empty() && !(price.value >= 0 && price.value <= limits::amount))
            return {.errors = {tr("\"%1\" is not a price.").arg(toQt(typed(Price)))}};
        one.size = size.value.value_or(one.size);
        one.cost = price.value;
    }
    return {.value = std::move(stock)};
}

} // namespace kerfplan
