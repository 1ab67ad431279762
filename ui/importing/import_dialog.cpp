#include "ui/importing/import_dialog.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/store/library/keeping.h"
#include "ui/files/questions.h"
#include "ui/files/shop_library.h"
#include "ui/importing/field_header.h"
#include "ui/importing/material_table.h"
#include "ui/importing/preview_model.h"
#include "ui/importing/question_panel.h"
#include "ui/importing/reading_bar.h"
#include "ui/importing/tape_row.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QStyle>
#include <QTableView>

#include <set>
#include <span>

namespace kerfplan {

ImportDialog::ImportDialog(ListDraft& draft, const std::vector<Solution>& solutions, QWidget* parent,
                           const OrderChoice& order)
    : QDialog(parent)
    , m_draft(draft)
    , m_preview(new QTableView)
    , m_remarks(new QListWidget(this))
    , m_materials(new MaterialTable(draft, this))
    , m_form(new MergeForm(draft, order, this))
    , m_totals(new QLabel)
{
    std::ranges::transform(solutions, std::back_inserter(m_planned), &Solution::job);
    m_preview->setObjectName("preview");
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setHorizontalHeader(new FieldHeader(draft, m_preview));
    m_preview->setModel(new PreviewModel(draft, this));
    m_preview->horizontalHeader()->setResizeContentsPrecision(50);
    m_preview->verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
    m_preview->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_preview->setWordWrap(false);
    m_preview->setTabKeyNavigation(false);
    m_remarks->setAccessibleName(tr("Mistakes and notes"));
    m_remarks->setWordWrap(true);
    m_remarks->setIconSize(QSize(1, 1) * fontMetrics().height());
    m_totals->setObjectName("totals");
    m_totals->setTextFormat(Qt::PlainText);
    m_totals->setWordWrap(true);
    arrange();

    connect(&draft, &ListDraft::wasRead, this, &ImportDialog::showRemarks);
    connect(&draft, &ListDraft::wasRead, this, &ImportDialog::fitColumns);
    connect(&draft, &ListDraft::wasRead, this, &ImportDialog::showMaterials);
    connect(m_form, &MergeForm::changed, this, &ImportDialog::showMaterials);
    connect(m_materials, &MaterialTable::edited, m_form, &MergeForm::suggestKeeping);
    connect(m_materials, &MaterialTable::edited, this, &ImportDialog::showState);
    connect(m_remarks, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (const QPoint cell = item ? item->data(Qt::UserRole).toPoint() : QPoint(0, -1); cell.y() >= 0)
            m_preview->setCurrentIndex(m_preview->model()->index(cell.y(), cell.x() + PreviewModel::firstListColumn));
    });
    showRemarks();
    fitColumns();
    showMaterials();
    resize((QSize(72, 44) * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.9));
    m_preview->setFocus();
}

void ImportDialog::arrange()
{
    auto* below = new QSplitter(Qt::Horizontal);
    below->addWidget(m_materials);
    below->addWidget(m_remarks);
    below->setChildrenCollapsible(false);
    below->setSizes({6500, 3500});
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_preview);
    splitter->addWidget(below);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({6000, 4000});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_totals, 1);
    footer->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(new ReadingBar(m_draft, this));
    layout->addWidget(new QuestionPanel(m_draft, this));
    layout->addWidget(splitter, 1);
    layout->addWidget(new TapeRow(m_draft, this));
    layout->addWidget(m_form);
    layout->addLayout(footer);
    m_import->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
}

void ImportDialog::accept()
{
    // A field that is being typed in counts, and may raise a question.
    m_preview->setFocus();
    if (!m_import->isEnabled())
        return;
    if (m_draft.mapping().subject != lists::Subject::Offcuts) {
        const lists::MergeOptions chosen = options().value.value();
        auto [job, errors] = lists::merge(m_draft.job(), m_draft.reading(), chosen);
        if (!job)
            return showWarning(this, tr("The list does not fit into this job."), errors);
        m_merged = std::move(*job);
        if (m_form->keepsInLibrary() && !keepInLibrary(chosen))
            return;
    }
    m_draft.rememberCorrections();
    QDialog::accept();
}

Result<lists::MergeOptions> ImportDialog::options() const
{
    Result<lists::MergeOptions> chosen = m_form->options();
    if (!chosen.value)
        return chosen;
    auto [stock, errors] = m_materials->newStock();
    if (!stock)
        return {.errors = errors};
    chosen.value->stockOf = std::move(*stock);
    chosen.value->planned = m_planned;
    return chosen;
}

bool ImportDialog::keepInLibrary(const lists::MergeOptions& chosen)
{
    return changeShopLibrary(this, [&](Library& library) {
        for (const auto& [material, stock] : chosen.stockOf) {
            if (!material.empty())
                keepMaterial(library, m_merged, material);
        }
        for (const auto& [listed, known] : m_draft.matches()) {
            if (!listed.empty() && !findMaterial(library, m_merged, known))
                keepMaterial(library, m_merged, known);
            if (!listed.empty())
                addAlias(library, m_merged, known, listed);
        }
        for (const Tape& tape : m_draft.newTapes())
            keepTape(library, m_merged, tape);
    });
}

void ImportDialog::fitColumns()
{
    const int widest = fontMetrics().height() * 20;
    m_preview->resizeColumnsToContents();
    for (int column = 0; column < m_preview->model()->columnCount(); ++column) {
        const int most =
            std::max(column == 0 ? widest : widest / 2, m_preview->horizontalHeader()->sectionSizeHint(column));
        m_preview->setColumnWidth(column, std::min(m_preview->columnWidth(column), most));
    }
}

void ImportDialog::showRemarks()
{
    static constexpr std::size_t mostListed = 1000; // the preview marks them all
    const auto list = [this](const std::vector<lists::Remark>& remarks, QStyle::StandardPixmap picture) {
        const QIcon icon = style()->standardIcon(picture);
        for (const lists::Remark& remark : std::span(remarks).first(std::min(remarks.size(), mostListed)))
            (new QListWidgetItem(icon, remark.text, m_remarks))
                ->setData(Qt::UserRole, QPoint(remark.column, remark.row));
        if (remarks.size() > mostListed)
            (new QListWidgetItem(icon, tr("And %1 more.").arg(remarks.size() - mostListed), m_remarks))
                ->setData(Qt::UserRole, QPoint(0, -1));
    };
    const lists::Reading& reading = m_draft.reading();
    {
        const QSignalBlocker quiet(m_remarks);
        m_remarks->clear();
    }
    list(reading.errors, QStyle::SP_MessageBoxCritical);
    list(reading.notes, QStyle::SP_MessageBoxInformation);
    m_remarks->setVisible(m_remarks->count() > 0);
}

void ImportDialog::showMaterials()
{
    const lists::MergeOptions chosen = m_form->options().value.value_or(lists::MergeOptions());
    m_materials->refresh(chosen.times, chosen.newStock);
    m_materials->setVisible(!m_draft.reading().parts.empty());
    m_remarks->parentWidget()->setVisible(!m_draft.reading().parts.empty() || m_remarks->count() > 0);
    showState();
}

void ImportDialog::showState()
{
    const lists::Reading& reading = m_draft.reading();
    const auto [chosen, errors] = options();
    const bool mistakes = !reading.errors.empty() && (!m_form->leavesOutMistakes() || reading.rows() == 0);
    m_import->setEnabled(chosen && !mistakes && m_draft.questions().empty());
    if (!m_draft.questions().empty())
        m_totals->setText(tr("Answer the question above the list."));
    else if (reading.needsColumns)
        m_totals->setText(tr("Say what each column holds in the boxes above it."));
    else if (mistakes)
        m_totals->setText(tr("Mistakes: %1. Double-click a cell to correct it.").arg(reading.errors.size()));
    else
        m_totals->setText(chosen ? summary(*chosen) : errors.front());
}

QString ImportDialog::summary(const lists::MergeOptions& chosen) const
{
    const lists::Reading& reading = m_draft.reading();
    if (reading.parts.empty())
        return tr("Stock: %1").arg(reading.stock.size());
    const QString pieces = m_materials->item(m_materials->rowCount() - 1, MaterialTable::Pieces)->text();
    if (!m_draft.joinsAJob())
        return tr("Offcuts: %1").arg(pieces);
    std::set<std::string_view> materials;
    for (const Part& part : reading.parts)
        materials.insert(part.material);
    QString totals =
        tr("Parts: %1   Pieces: %2   Materials: %3").arg(reading.parts.size()).arg(pieces).arg(materials.size());
    const auto tooLarge = std::ranges::count_if(reading.parts, [&](const Part& part) {
        const auto stock = chosen.stockOf.find(part.material);
        return stock != chosen.stockOf.end() && !fitsOn(m_draft.job(), part, stock->second);
    });
    if (tooLarge > 0)
        return totals + '\n' + tr("Parts that are too large for their new stock: %1").arg(tooLarge);
    const auto isPriced = [](const auto& entry) { return entry.second.cost.has_value(); };
    const bool prices = hasPrices(m_draft.job()) || std::ranges::any_of(chosen.stockOf, isPriced);
    const auto unpriced = std::ranges::find_if_not(chosen.stockOf, isPriced);
    if (!prices || unpriced == chosen.stockOf.end())
        return totals;
    return totals + '\n'
        + tr("\"%1\" has no price yet. It needs one before the job is solved.").arg(toQt(unpriced->first));
}

} // namespace kerfplan
