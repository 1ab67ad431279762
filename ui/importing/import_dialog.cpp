#include "ui/importing/import_dialog.h"

#include "ui/files/questions.h"
#include "ui/importing/field_header.h"
#include "ui/importing/merge_form.h"
#include "ui/importing/preview_model.h"
#include "ui/importing/reading_bar.h"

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

ImportDialog::ImportDialog(ListDraft& draft, const std::vector<Run>& runs, QWidget* parent)
    : QDialog(parent)
    , m_draft(draft)
    , m_preview(new QTableView)
    , m_remarks(new QListWidget)
    , m_form(new MergeForm(draft, this))
    , m_totals(new QLabel)
{
    std::ranges::transform(runs, std::back_inserter(m_planned), &Run::job);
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

    m_markQuestion =
        makeQuestion(tr("Which is the decimal mark in this list?"),
                     {tr("Point, as in %1").arg("1,200.5"), tr("Comma, as in %1").arg("1.200,5")},
                     [this](int index) { m_draft.setMark(index == 0 ? DecimalMark::Point : DecimalMark::Comma); });
    m_dateQuestion =
        makeQuestion(tr("How are the dates in this list written?"), {tr("Day first"), tr("Month first")},
                     [this](int index) { m_draft.setDateOrder(static_cast<lists::DateOrder>(index + 1)); });

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_preview);
    splitter->addWidget(m_remarks);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({3000, 1000});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_totals, 1);
    footer->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(new ReadingBar(draft, this));
    layout->addWidget(m_markQuestion);
    layout->addWidget(m_dateQuestion);
    layout->addWidget(splitter, 1);
    layout->addWidget(m_form);
    layout->addLayout(footer);
    m_import->setDefault(true);

    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
    connect(&draft, &ListDraft::wasRead, this, &ImportDialog::showRemarks);
    connect(&draft, &ListDraft::wasRead, this, &ImportDialog::fitColumns);
    connect(m_form, &MergeForm::changed, this, &ImportDialog::showTotals);
    connect(m_remarks, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (const QPoint cell = item ? item->data(Qt::UserRole).toPoint() : QPoint(0, -1); cell.y() >= 0)
            m_preview->setCurrentIndex(m_preview->model()->index(cell.y(), cell.x() + PreviewModel::firstListColumn));
    });
    showRemarks();
    fitColumns();
    showTotals();
    resize((QSize(66, 40) * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.9));
    m_preview->setFocus();
}

void ImportDialog::accept()
{
    if (m_draft.isForRack())
        return QDialog::accept();
    lists::MergeOptions options = m_form->options().value.value();
    options.planned = m_planned;
    auto [job, errors] = lists::merge(m_draft.job(), m_draft.reading(), options);
    if (!job)
        return showWarning(this, tr("The list does not fit into this job."), errors);
    m_merged = std::move(*job);
    QDialog::accept();
}

QWidget* ImportDialog::makeQuestion(const QString& question, const QStringList& answers,
                                    const std::function<void(int)>& answer)
{
    auto* frame = new QFrame(this);
    frame->setFrameShape(QFrame::StyledPanel);
    auto* icon = new QLabel;
    icon->setPixmap(style()->standardIcon(QStyle::SP_MessageBoxQuestion).pixmap(fontMetrics().height() * 3 / 2));
    auto* row = new QHBoxLayout(frame);
    row->addWidget(icon);
    row->addWidget(new QLabel(question));
    for (int index = 0; index < answers.size(); ++index) {
        auto* button = new QPushButton(answers[index]);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [answer, index] { answer(index); });
        row->addWidget(button);
    }
    row->addStretch();
    return frame;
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
    m_markQuestion->setVisible(reading.needsMark);
    m_dateQuestion->setVisible(reading.needsDateOrder);
}

void ImportDialog::showTotals()
{
    const lists::Reading& reading = m_draft.reading();
    const auto [options, errors] = m_form->options();
    const bool mistakes = !reading.errors.empty() && (!m_form->leavesOutMistakes() || reading.rows() == 0);
    m_import->setEnabled(options && !mistakes);
    if (reading.needsColumns)
        return m_totals->setText(tr("Say what each column holds in the boxes above it."));
    if (mistakes)
        return m_totals->setText(tr("Mistakes: %1. Double-click a cell to correct it.").arg(reading.errors.size()));
    if (!options)
        return m_totals->setText(errors.front());
    if (reading.parts.empty())
        return m_totals->setText(tr("Stock: %1").arg(reading.stock.size()));
    if (std::ranges::any_of(reading.parts, [](const Part& part) { return part.ordered.has_value(); }))
        return m_totals->setText(tr("Parts: %1").arg(reading.parts.size())); // the pieces depend on the roll
    double pieces = 0;
    std::set<std::string_view> materials;
    for (const Part& part : reading.parts) {
        pieces += static_cast<double>(part.quantity * options->times);
        materials.insert(part.material);
    }
    if (m_draft.isForRack())
        return m_totals->setText(tr("Offcuts: %1").arg(pieces, 0, 'f', 0));
    m_totals->setText(tr("Parts: %1   Pieces: %2   Materials: %3")
                          .arg(reading.parts.size())
                          .arg(pieces, 0, 'f', 0)
                          .arg(materials.size()));
}

} // namespace kerfplan
