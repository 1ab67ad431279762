#include "ui/results/report_view.h"

#include "ui/style/theme.h"
#include "ui/tables/cell_clipboard.h"

#include <QClipboard>
#include <QFont>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace kerfplan {

void ReportModel::show(Report report)
{
    if (report.rows == 0 || report.rows != m_report.rows
        || !std::ranges::equal(report.fields, m_report.fields, {}, &Field::title, &Field::title)) {
        beginResetModel();
        m_report = std::move(report);
        endResetModel();
        return;
    }
    m_report = std::move(report);
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int ReportModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_report.rows;
}

int ReportModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_report.fields.size());
}

QVariant ReportModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return m_report.fields[index.column()].text(index.row());
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    if (role == Qt::FontRole && m_report.endsWithTotals && index.row() + 1 == m_report.rows) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    if (role == Qt::DecorationRole && index.column() == 0 && m_report.icon)
        return m_report.icon(index.row());
    if (role == Qt::ToolTipRole && m_report.toolTip)
        return asToolTip(m_report.toolTip(index.row()));
    return {};
}

QVariant ReportModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount())
        return {};
    const Field& field = m_report.fields[section];
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (field.isNumber ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    return role == Qt::DisplayRole ? field.title : QVariant();
}

Qt::ItemFlags ReportModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.isValid() && m_report.fields[index.column()].enter);
}

bool ReportModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    // A copy, since the edit replaces the report.
    const auto enter = m_report.fields[index.column()].enter;
    enter(index.row(), value.toString());
    return true;
}

ReportView::ReportView(const QString& name, QWidget* parent)
    : QTableView(parent)
    , m_model(new ReportModel(this))
{
    setModel(m_model);
    styleTable(*this);
    setAccessibleName(name);

    setSelectionBehavior(SelectRows);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    horizontalHeader()->setStretchLastSection(true);
}

void ReportView::showReport(ReportModel::Report report)
{
    m_model->show(std::move(report));
    const int digit = fontMetrics().horizontalAdvance('0');
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const int widest = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        setColumnWidth(column, column + 1 < m_model->columnCount() ? std::min(widest + digit, 36 * digit) : widest);
    }
}

void ReportView::keyPressEvent(QKeyEvent* event)
{
    if (event != QKeySequence::Copy) {
        QTableView::keyPressEvent(event);
        return;
    }
    QModelIndexList rows = selectionModel()->selectedRows();
    std::sort(rows.begin(), rows.end());
    CellRange range;
    for (const QModelIndex& row : std::as_const(rows)) {
        range.emplace_back();
        for (int column = 0; column < m_model->columnCount(); ++column)
            range.back() << row.siblingAtColumn(column).data().toString();
    }
    QGuiApplication::clipboard()->setText(rangeToText(range));
}

} // namespace kerfplan
