#include "ui/tables/defects_dialog.h"

#include "core/files/qt_text.h"
#include "ui/columns/table.h"
#include "ui/style/theme.h"
#include "ui/tables/defect_canvas.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTableWidget>

namespace kerfplan {
namespace {

class DefectsDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(DefectsDialog)
public:
    DefectsDialog(const Size& stock, int axes, Unit unit, const std::vector<Defect>& defects, QWidget* parent)
        : QDialog(parent)
        , m_stock(stock)
        , m_axes(axes)
        , m_unit(unit)
        , m_canvas(new DefectCanvas(stock, axes, unit))
        , m_table(new QTableWidget(0, 2 * axes))
        , m_mistake(plainLabel())
        , m_onlyOne(new QCheckBox(tr("Only one of these has the defects: give it a row of its own")))
        , m_remove(new QPushButton(tr("Remove")))
    {
        setWindowTitle(Tables::tr("Defects"));
        styleTable(*m_table);
        m_table->setAccessibleName(windowTitle());
        m_table->setFrameShape(QFrame::StyledPanel);
        m_table->setHorizontalHeaderLabels(
            axes > 1 ? QStringList{tr("From the left"), tr("From the top"), Tables::tr("Length"), Tables::tr("Width")}
                     : QStringList{tr("From the left"), Tables::tr("Length")});
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_table->setSelectionMode(QAbstractItemView::SingleSelection);
        m_table->setFixedHeight(8 * fontMetrics().height());
        m_mistake->setWordWrap(true);
        m_onlyOne->hide();
        auto* add = new QPushButton(tr("Add"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        auto* side = new QVBoxLayout;
        for (QPushButton* button : {add, m_remove}) {
            button->setAutoDefault(false);
            side->addWidget(button);
        }
        side->addStretch();
        auto* below = new QHBoxLayout;
        below->addWidget(m_table, 1);
        below->addLayout(side);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(
            quietLabel(tr("Drag over a flaw to mark it, and drag a mark to move it. No piece will touch one.")));
        layout->addWidget(m_canvas, 1);
        layout->addLayout(below);
        layout->addWidget(m_mistake);
        layout->addWidget(m_onlyOne);
        layout->addWidget(buttons);

        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(add, &QPushButton::clicked, this, &DefectsDialog::addDefect);
        connect(m_remove, &QPushButton::clicked, this, &DefectsDialog::removeDefect);
        connect(m_canvas, &DefectCanvas::edited, this, &DefectsDialog::list);
        connect(m_table, &QTableWidget::cellChanged, this, &DefectsDialog::takeCell);
        connect(m_table, &QTableWidget::currentCellChanged, this, [this](int row) {
            m_canvas->setDefects(m_canvas->defects(), row);
            m_remove->setEnabled(row >= 0);
        });
        m_canvas->setDefects(defects, -1);
        list();
    }

    const std::vector<Defect>& defects() const { return m_canvas->defects(); }
    QCheckBox& onlyOne() const { return *m_onlyOne; }

private:
    Length& lengthIn(Defect& defect, int column) const
    {
        return (column < m_axes ? defect.at : defect.size)[column % m_axes];
    }

    void list()
    {
        const QSignalBlocker quiet(m_table);
        m_table->setRowCount(static_cast<int>(defects().size()));
        for (int row = 0; row < m_table->rowCount(); ++row) {
            Defect defect = defects()[row];
            for (int column = 0; column < m_table->columnCount(); ++column) {
                if (!m_table->item(row, column))
                    m_table->setItem(row, column, new QTableWidgetItem);
                m_table->item(row, column)->setText(cellText(std::optional(lengthIn(defect, column)), m_unit));
                m_table->item(row, column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            }
        }
        m_table->setCurrentCell(m_canvas->selected(), std::max(0, m_table->currentColumn()));
        m_remove->setEnabled(m_canvas->selected() >= 0);
    }

    void takeCell(int row, int column)
    {
        std::vector<Defect> edited = defects();
        Defect& defect = edited[row];
        Mistake mistake = readCell(m_table->item(row, column)->text().trimmed(), m_unit, lengthIn(defect, column));
        const int axis = column % m_axes;
        if (!mistake
            && (defect.at[axis] < Length() || defect.at[axis] >= m_stock[axis] || defect.size[axis] <= Length()))
            mistake = tr("A defect must begin on the stock, and have a size.");
        m_mistake->setText(mistake.value_or(QString()));
        defect.size[axis] = std::min(defect.size[axis], m_stock[axis] - defect.at[axis]);
        if (!mistake)
            m_canvas->setDefects(std::move(edited), row);
        list();
    }

    void addDefect()
    {
        std::vector<Defect> edited = defects();
        Defect& added = edited.emplace_back();
        for (int axis = 0; axis < m_axes; ++axis)
            added.size[axis] = std::min(isImperial(m_unit) ? Length::of(2, Unit::Inch) : 50_mm, m_stock[axis]);
        const int row = static_cast<int>(edited.size()) - 1;
        m_canvas->setDefects(std::move(edited), row);
        list();
        m_table->setCurrentCell(row, 0);
        m_table->setFocus();
    }

    void removeDefect()
    {
        std::vector<Defect> edited = defects();
        edited.erase(edited.begin() + m_canvas->selected());
        m_canvas->setDefects(std::move(edited), -1);
        list();
    }

    Size m_stock;
    int m_axes;
    Unit m_unit;
    DefectCanvas* m_canvas;
    QTableWidget* m_table;
    QLabel* m_mistake;
    QCheckBox* m_onlyOne;
    QPushButton* m_remove;
};

bool canBeDrawn(QWidget* parent, const Size& stock, int axes)
{
    if (axes < 3 && std::all_of(stock.begin(), stock.begin() + axes, [](Length side) { return side > Length(); }))
        return true;
    QMessageBox::information(parent, Tables::tr("Defects"), DefectsDialog::tr("Give the stock its size first."));
    return false;
}

void setOneApart(Job& job, int row, const std::vector<Defect>& defects)
{
    Stock damaged = job.stock[row];
    const std::string sound = damaged.id;
    const QStringList taken = idsOf(job.stock);
    for (int number = 1; taken.contains(toQt(damaged.id)); ++number)
        damaged.id = DefectsDialog::tr("%1, damaged %2").arg(toQt(sound), QString::number(number)).toStdString();
    damaged.quantity = 1;
    damaged.defects = defects;
    if (std::optional<Count>& quantity = job.stock[row].quantity)
        --*quantity;
    for (Machine& machine : job.machines) {
        if (machine.stock && std::ranges::count(*machine.stock, sound) > 0)
            machine.stock->push_back(damaged.id);
    }
    job.stock.push_back(std::move(damaged));
}

} // namespace

bool editDefects(QWidget* parent, const Size& stock, int axes, Unit unit, std::vector<Defect>& defects)
{
    if (!canBeDrawn(parent, stock, axes))
        return false;
    DefectsDialog dialog(stock, axes, unit, defects, parent);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    defects = dialog.defects();
    return true;
}

bool editDefects(QWidget* parent, Job& job, int row)
{
    Stock& stock = job.stock[row];
    if (!canBeDrawn(parent, stock.size, job.axes()))
        return false;
    DefectsDialog dialog(stock.size, job.axes(), job.unit, stock.defects, parent);
    const bool several = stock.defects.empty() && stock.quantity.value_or(unlimited) > 1;
    dialog.onlyOne().setVisible(several);
    dialog.onlyOne().setChecked(several);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    if (dialog.onlyOne().isChecked() && !dialog.defects().empty())
        setOneApart(job, row, dialog.defects());
    else
        stock.defects = dialog.defects();
    return true;
}

} // namespace kerfplan
