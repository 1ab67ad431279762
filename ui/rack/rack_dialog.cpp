#include "ui/rack/rack_dialog.h"

#include "core/files/qt_text.h"
#include "core/import/list_file.h"
#include "core/model/text.h"
#include "core/store/shop_files.h"
#include "ui/files/questions.h"
#include "ui/importing/import_actions.h"
#include "ui/importing/import_dialog.h"
#include "ui/printing/rack_labels.h"
#include "ui/rack/offcut_form.h"
#include "ui/rack/offcut_list.h"
#include "ui/style/banner.h"
#include "ui/style/finish_typing.h"
#include "ui/style/theme.h"
#include "ui/tables/defects_dialog.h"
#include "ui/tables/value_edit.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QStyledItemDelegate>
#include <QTableView>

namespace kerfplan {
namespace {

class OffcutDelegate final : public QStyledItemDelegate {
public:
    OffcutDelegate(const RackModel& model, QObject* parent)
        : QStyledItemDelegate(parent)
        , m_model(model)
    {
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        if (index.column() == RackModel::GrainSide) {
            auto* grains = new QComboBox(parent);
            grains->addItems(RackModel::grainNames());
            return grains;
        }
        return new ValueEdit(
            [this, field = index.column()](const QString& text) {
                RackOffcut trial;
                return m_model.enter(trial, field, text);
            },
            parent);
    }

private:
    const RackModel& m_model;
};

OffcutLabel labelFor(const RackOffcut& offcut, Unit unit)
{
    OffcutLabel label{.id = offcut.id,
                      .size = formatSizeWithUnit(offcut.size, Job{.kind = offcut.kind}.axes(), unit),
                      .material = offcut.material,
                      .place = offcut.place,
                      .note = offcut.note};
    if (offcut.grain != Grain::None)
        label.grain = offcut.grain == Grain::Length ? Qt::Horizontal : Qt::Vertical;
    return label;
}

QStringList materialsIn(const Job& job)
{
    QStringList materials;
    for (const Stock& stock : job.stock)
        materials << toQt(stock.material);
    for (const Part& part : job.parts)
        materials << toQt(part.material);
    materials.removeDuplicates();
    return materials;
}

} // namespace

RackDialog::RackDialog(const Job& job, QWidget* parent)
    : QDialog(parent)
    , m_model(chosenRack(), job.kind, job.unit)
    , m_table(new QTableView)
    , m_form(new OffcutForm(m_model, materialsIn(job)))
    , m_summary(quietLabel())
    , m_trouble(new Banner)
{
    setWindowTitle(tr("Offcut rack"));
    setUpTable();

    auto* lines = new QVBoxLayout(this);
    lines->addLayout(makeTopLine());
    lines->addWidget(m_table, 1);
    lines->addWidget(m_form);
    lines->addWidget(m_trouble);
    lines->addSpacing(6);
    lines->addLayout(makeButtons());

    const auto showTrouble = [this](const QString& message) { m_trouble->say(message, Banner::Tone::Warning); };
    connect(&m_model, &RackModel::trouble, this, showTrouble);
    connect(m_form, &OffcutForm::trouble, this, showTrouble);
    connect(&m_model, &RackModel::modelReset, this, &RackDialog::showSummary);
    showRack(m_model.rack(), job.kind);
    m_form->setFocus();
    resize(QSize(1140, 560).boundedTo(screen()->availableSize()));
}

void RackDialog::done(int result)
{
    finishTyping(*this);
    if (m_form->holdsOffcut()) {
        const auto answer = askQuestion(this, tr("The offcut that you typed has not been added."), {},
                                        {{OffcutForm::tr("&Add")},
                                         {tr("&Discard"), QMessageBox::DestructiveRole},
                                         {tr("Cancel"), QMessageBox::RejectRole}});
        if (answer == QMessageBox::AcceptRole)
            m_form->add();
        if (answer != QMessageBox::DestructiveRole && m_form->holdsOffcut())
            return;
    }
    QDialog::done(result);
}

void RackDialog::setUpTable()
{
    m_filter.setSourceModel(&m_model);
    m_filter.setSortRole(RackModel::SortRole);
    m_filter.setSortLocaleAware(true);
    m_filter.setFilterKeyColumn(-1);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter.setDynamicSortFilter(false); // no row jumps away while it is edited
    m_table->setModel(&m_filter);
    m_table->setItemDelegate(new OffcutDelegate(m_model, m_table));
    m_table->setAccessibleName(windowTitle());
    styleTable(*m_table);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
}

QBoxLayout* RackDialog::makeTopLine()
{
    auto* kind = new QComboBox;
    kind->setObjectName("kind");
    kind->setAccessibleName(tr("Kind"));
    kind->addItems({tr("Bars and rolls"), tr("Sheets"), tr("Blocks")});
    kind->setCurrentIndex(static_cast<int>(m_model.kind()));
    connect(kind, &QComboBox::currentIndexChanged, this,
            [this](int index) { showRack(m_model.rack(), static_cast<Kind>(index)); });

    auto* search = new QLineEdit;
    search->setObjectName("filter");
    search->setPlaceholderText(tr("Filter"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, &m_filter, &QSortFilterProxyModel::setFilterFixedString);
    connect(&m_model, &RackModel::added, this, [this, search](int row) {
        search->clear();
        m_table->setCurrentIndex(m_filter.mapFromSource(m_model.index(row, 0)));
    });

    auto* line = new QHBoxLayout;
    line->addWidget(kind);
    line->addWidget(m_summary, 3);
    line->addWidget(search, 1);
    return line;
}

QBoxLayout* RackDialog::makeButtons()
{
    auto* line = new QHBoxLayout;
    const auto add = [&](const char* name, const QString& text, const QKeySequence& keys, auto slot) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        if (!keys.isEmpty())
            addAction(QString(), keys, button, &QPushButton::click);
        connect(button, &QPushButton::clicked, this, slot);
        line->addWidget(button);
        return button;
    };
    QUndoStack& steps = m_model.undoStack();
    add("import", tr("&Import…"), {}, &RackDialog::importList);
    QPushButton* scrap = add("scrap", tr("&Scrap"), QKeySequence::Delete, [this] { m_model.scrap(selectedRows()); });
    QPushButton* release = add("release", tr("Re&lease"), {}, [this] { m_model.release(selectedRows()); });
    release->setToolTip(tr("Make reserved offcuts free for other plans"));
    QPushButton* defects = add("defects", tr("&Defects…"), {}, &RackDialog::drawDefects);
    add("labels", tr("La&bels…"), {}, &RackDialog::printLabels)
        ->setToolTip(tr("For the selected offcuts, or for all that are shown"));
    QPushButton* undo = add("undo", tr("&Undo"), QKeySequence::Undo, [&steps] { steps.undo(); });
    QPushButton* redo = add("redo", tr("&Redo"), QKeySequence::Redo, [&steps] { steps.redo(); });
    line->addStretch();
    add("file", tr("Rack &file…"), {}, &RackDialog::chooseFile);
    add("close", tr("Close"), {}, &QDialog::accept);

    const auto enable = [=, this] {
        const QList<int> rows = selectedRows();
        scrap->setEnabled(!rows.isEmpty());
        defects->setEnabled(rows.size() == 1 && m_model.kind() != Kind::Block);
        release->setEnabled(
            std::ranges::any_of(rows, [this](int row) { return m_model.offcuts()[row].takenBy.has_value(); }));
    };
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    connect(&m_filter, &QAbstractItemModel::modelReset, this, enable);
    connect(&m_filter, &QAbstractItemModel::dataChanged, this, enable);
    connect(&steps, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    connect(&steps, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
    for (QPushButton* button : {scrap, release, defects, undo, redo})
        button->setEnabled(false);
    return line;
}

QList<int> RackDialog::selectedRows() const
{
    QList<int> rows;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows << m_filter.mapToSource(m_filter.index(row, 0)).row();
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void RackDialog::showRack(const Rack& rack, Kind kind)
{
    m_model.show(rack, kind);
    m_form->suitKind();
    m_table->setColumnHidden(RackModel::WidthSide, kind == Kind::Linear);
    m_table->setColumnHidden(RackModel::GrainSide, kind == Kind::Linear);
    m_table->setColumnHidden(RackModel::Defects, kind == Kind::Block);
    m_table->setColumnHidden(RackModel::HeightSide, kind != Kind::Block);
    findChild<QPushButton*>("file")->setToolTip(asToolTip(QDir::toNativeSeparators(rack.path())));
    showSummary();
}

void RackDialog::showSummary()
{
    m_summary->setText(m_model.rowCount() == 0
                           ? tr("No offcuts yet. Type one below, import a list, or mark a plan as cut.")
                           : tr("Offcuts: %1").arg(QLocale().toString(m_model.rowCount())));
    m_table->resizeColumnsToContents();
    const int narrowest = fontMetrics().horizontalAdvance("0000000000");
    for (int column = 0; column < RackModel::FieldCount; ++column)
        m_table->setColumnWidth(column, std::clamp(m_table->columnWidth(column) + 8, narrowest, 3 * narrowest));
    // Only the first rows are measured, and an id from a label must never be cut short.
    m_table->setColumnWidth(RackModel::Id, std::max(m_table->columnWidth(RackModel::Id), 2 * narrowest));
}

void RackDialog::importList()
{
    const QString path = ImportActions::askForList(this, tr("Import offcuts"));
    if (path.isEmpty())
        return;
    const auto [bytes, errors] = readWholeFile(path);
    auto tables = bytes ? lists::readTables(*bytes) : Result<std::vector<lists::Table>>{.errors = errors};
    if (!tables.value) {
        showWarning(this, tr("No offcuts were imported."), tables.errors);
        return;
    }
    ListDraft draft({.kind = m_model.kind(), .unit = m_model.unit()}, *bytes, std::move(*tables.value),
                    lists::Subject::Offcuts);
    ImportDialog columns(draft, {}, this);
    columns.setWindowTitle(tr("Import offcuts"));
    if (columns.exec() != QDialog::Accepted)
        return;
    if (const auto offcuts = offcutsIn(draft.reading().parts, m_model.kind()); offcuts.value)
        m_model.add(*offcuts.value);
    else
        showWarning(this, tr("No offcuts were imported."), offcuts.errors);
}

void RackDialog::drawDefects()
{
    const int row = selectedRows().constFirst();
    RackOffcut offcut = m_model.offcuts()[row];
    if (editDefects(this, offcut.size, Job{.kind = offcut.kind}.axes(), m_model.unit(), offcut.defects))
        m_model.setDefects(row, std::move(offcut.defects));
}

void RackDialog::printLabels()
{
    QList<int> rows = selectedRows();
    if (rows.isEmpty()) {
        for (int row = 0; row < m_filter.rowCount(); ++row)
            rows << m_filter.mapToSource(m_filter.index(row, 0)).row();
    }
    std::vector<OffcutLabel> labels;
    for (const int row : std::as_const(rows))
        labels.push_back(labelFor(m_model.offcuts()[row], m_model.unit()));
    if (labels.empty())
        m_trouble->say(tr("No offcut is shown, so there is nothing to label."), Banner::Tone::Warning);
    else
        showRackLabels(this, std::move(labels));
}

void RackDialog::chooseFile()
{
    QFileDialog dialog(this, tr("Choose an offcut rack, or name a new one"), m_model.rack().path(),
                       tr("Offcut racks") + " (*.sqlite)");
    dialog.setDefaultSuffix("sqlite");
    if (dialog.exec() != QDialog::Accepted)
        return;
    const Rack rack(dialog.selectedFiles().value(0));
    if (const auto error = rack.create()) {
        showWarning(this, tr("The offcut rack cannot be opened."), {*error});
        return;
    }
    chooseRack(rack);
    showRack(chosenRack(), m_model.kind());
}

} // namespace kerfplan
