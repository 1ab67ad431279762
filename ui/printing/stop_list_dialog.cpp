#include "ui/printing/stop_list_dialog.h"

#include "core/drawing/drawing.h"
#include "core/export/machines/machine_files.h"
#include "core/model/naming.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace kerfplan {
namespace {

/// The first few cycles that are left on the machine, so that a sample of a huge plan is quick.
Plan beginningOf(const Solution& solution, const ExportOptions& options)
{
    constexpr std::size_t mostLayouts = 20;
    constexpr Count mostRuns = 1000;
    Plan plan{.key = solution.plan.key};
    for (std::size_t index = 0; index < solution.plan.layouts.size() && plan.layouts.size() < mostLayouts; ++index) {
        const Layout& layout = solution.plan.layouts[index];
        if (layout.done == layout.count
            || (options.machine && solution.job->machines[layout.machine].id != *options.machine))
            continue;
        Layout& shown = plan.layouts.emplace_back(layout);
        shown.number = layoutNumber(layout, index);
        shown.count = std::min(layout.count, layout.done + mostRuns);
        if (shown.count < layout.count)
            break;
    }
    return plan;
}

} // namespace

StopListDialog::StopListDialog(const Solution& solution, ExportOptions options, QWidget* parent)
    : QDialog(parent)
    , m_solution(solution)
    , m_options(std::move(options))
    , m_columns(new QListWidget)
    , m_unit(new QComboBox)
    , m_machine(new QComboBox)
    , m_headings(new QCheckBox(tr("A row of &headings")))
    , m_semicolons(new QCheckBox(tr("S&emicolons between the columns")))
    , m_sample(new QPlainTextEdit)
    , m_noAngles(new QLabel(tr(
          "This job has mitres, but the list lacks their angles. Tick both angles, or take them from the cut list.")))
{
    setWindowTitle(tr("List for a length stop"));
    m_options.content = ExportContent::StopList;
    m_sample->setObjectName("sample");
    m_sample->setAccessibleName(tr("The first rows"));
    m_sample->setReadOnly(true);
    m_sample->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_sample->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));

    m_noAngles->setObjectName("noAngles");
    m_noAngles->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_save = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->addLayout(makeColumnList(), 0, 0, 2, 1);
    grid->addLayout(makeForm(), 0, 1);
    grid->addWidget(m_sample, 1, 1);
    grid->addWidget(m_noAngles, 2, 0, 1, 2);
    grid->addWidget(buttons, 3, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    m_save->setDefault(true);
    resize(820, 500);
    takeChoices();
}

QLayout* StopListDialog::makeColumnList()
{
    const QStringList& chosen = m_options.stopList.columns;
    std::vector<StopColumn> columns = stopColumns();
    std::ranges::stable_sort(columns, {}, [&](const StopColumn& column) {
        return chosen.contains(column.name) ? chosen.indexOf(column.name) : chosen.size();
    });
    for (const StopColumn& column : columns) {
        auto* item = new QListWidgetItem(column.meaning, m_columns);
        item->setData(Qt::UserRole, column.name);
        item->setCheckState(chosen.contains(column.name) ? Qt::Checked : Qt::Unchecked);
    }
    m_columns->setObjectName("columns");
    m_columns->setDragDropMode(QAbstractItemView::InternalMove);
    m_columns->setCurrentRow(0);
    connect(m_columns, &QListWidget::itemChanged, this, &StopListDialog::takeChoices);
    connect(m_columns->model(), &QAbstractItemModel::rowsMoved, this, &StopListDialog::takeChoices);

    auto* title = new QLabel(tr("&Columns, from left to right:"));
    title->setBuddy(m_columns);
    auto* moves = new QHBoxLayout;
    for (const int by : {-1, 1}) {
        auto* button = new QPushButton(by < 0 ? tr("Move &up") : tr("Move &down"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, by] { moveColumn(by); });
        moves->addWidget(button);
    }
    auto* list = new QVBoxLayout;
    list->addWidget(title);
    list->addWidget(m_columns);
    list->addLayout(moves);
    return list;
}

QLayout* StopListDialog::makeForm()
{
    m_unit->setObjectName("unit");
    m_unit->addItem(tr("As in the job"));
    for (const std::string_view symbol : unitSymbols)
        m_unit->addItem(QString::fromStdString(std::string(symbol)));
    m_unit->setCurrentIndex(m_options.stopList.unit ? static_cast<int>(*m_options.stopList.unit) + 1 : 0);
    m_machine->addItem(tr("All machines"));
    for (const Machine& machine : m_solution.job->machines)
        m_machine->addItem(oneLine(machine.id));
    m_headings->setChecked(m_options.stopList.headings);
    m_semicolons->setChecked(m_options.stopList.semicolons);
    for (QComboBox* box : {m_unit, m_machine})
        connect(box, &QComboBox::currentIndexChanged, this, &StopListDialog::takeChoices);
    for (QCheckBox* box : {m_headings, m_semicolons})
        connect(box, &QCheckBox::toggled, this, &StopListDialog::takeChoices);

    auto* form = new QFormLayout;
    form->addRow(tr("U&nit:"), m_unit);
    form->addRow(tr("&Machine:"), m_machine);
    form->setRowVisible(m_machine, m_solution.job->machines.size() > 1);
    form->addRow(m_headings);
    form->addRow(m_semicolons);
    return form;
}

void StopListDialog::moveColumn(int by)
{
    const int row = m_columns->currentRow();
    if (row < 0 || row + by < 0 || row + by >= m_columns->count())
        return;
    m_columns->insertItem(row + by, m_columns->takeItem(row));
    m_columns->setCurrentRow(row + by);
    takeChoices();
}

void StopListDialog::takeChoices()
{
    StopListOptions& list = m_options.stopList;
    list.columns.clear();
    for (int row = 0; row < m_columns->count(); ++row) {
        if (const QListWidgetItem* item = m_columns->item(row); item->checkState() == Qt::Checked)
            list.columns << item->data(Qt::UserRole).toString();
    }
    list.unit =
        m_unit->currentIndex() > 0 ? std::optional(static_cast<Unit>(m_unit->currentIndex() - 1)) : std::nullopt;
    list.headings = m_headings->isChecked();
    list.semicolons = m_semicolons->isChecked();
    const int machine = m_machine->currentIndex() - 1;
    m_options.machine = machine >= 0 ? std::optional(m_solution.job->machines[machine].id) : std::nullopt;

    const bool hasMitres =
        std::ranges::any_of(m_solution.job->parts, [](const Part& part) { return part.ends != Ends{}; });
    m_noAngles->setVisible(hasMitres && !(list.columns.contains("angle1") && list.columns.contains("angle2")));

    constexpr int rowsShown = 40;
    const Result<QByteArray> bytes = stopListOf(*m_solution.job, beginningOf(m_solution, m_options), m_options);
    m_sample->setPlainText(bytes.value ? QString::fromLatin1(*bytes.value).split("\r\n").mid(0, rowsShown).join('\n')
                                       : bytes.errors.join('\n'));
    m_save->setEnabled(bytes.value.has_value());
}

} // namespace kerfplan
