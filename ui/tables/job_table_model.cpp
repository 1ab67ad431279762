#include "ui/tables/job_table_model.h"

#include "core/files/qt_text.h"
#include "core/import/roll_orders.h"
#include "ui/document/job_edits.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QGuiApplication>
#include <QPalette>
#include <QPointer>

namespace kerfplan {
namespace {

class DraftsCommand final : public QUndoCommand {
public:
    explicit DraftsCommand(std::function<void()> swap)
        : m_swap(std::move(swap))
    {
    }

    void redo() override { m_swap(); }
    void undo() override { m_swap(); }

private:
    std::function<void()> m_swap;
};

} // namespace

JobTableModel::JobTableModel(Document& document, Table (*describe)(const Job&), QObject* parent)
    : QAbstractTableModel(parent)
    , m_document(document)
    , m_describe(describe)
    , m_table(describe(job()))
    , m_unit(job().unit)
    , m_rolls(Tables::isRolls(job()))
{
    connect(&document, &Document::rowsAboutToChange, this, &JobTableModel::beginRowChange);
    connect(&document, &Document::rowsChanged, this, &JobTableModel::endRowChange);
    connect(&document, &Document::jobChanged, this, &JobTableModel::followRules);
    connect(&document, &Document::jobAboutToBeReplaced, this, &JobTableModel::beginResetModel);
    connect(&document, &Document::jobReplaced, this, [this] {
        m_table = m_describe(job());
        m_drafts.clear();
        m_marks.clear();
        endResetModel();
    });
}

void JobTableModel::apply(const std::vector<Entry>& entries, Job& edited, Drafts& drafts) const
{
    int rows = blankRow();
    for (const Entry& entry : entries) {
        if (!entry.text.trimmed().isEmpty())
            rows = std::max(rows, entry.row + 1);
    }
    if (rows > blankRow())
        m_table.append(edited, rows - blankRow(), m_document.runs());
    for (const auto& [row, column, typed] : entries) {
        if (row >= rows || !m_table.columns[column].enter)
            continue;
        const QString text = typed.trimmed();
        drafts.erase({row, column});
        // A cell that is left as it reads keeps its value, which may have more digits than are shown.
        if (text == m_table.columns[column].text(edited, row))
            continue;
        if (const Mistake mistake = m_table.columns[column].enter(edited, row, text))
            drafts[{row, column}] = {text, *mistake};
    }
}

void JobTableModel::enter(const std::vector<Entry>& entries, const QString& step)
{
    Job edited = job();
    Drafts drafts = m_drafts;
    apply(entries, edited, drafts);
    commit(std::move(edited), std::move(drafts), step);
}

JobTableModel::Drafts JobTableModel::rehearse(const std::vector<Entry>& entries) const
{
    Job edited = job();
    Drafts drafts;
    apply(entries, edited, drafts);
    return drafts;
}

void JobTableModel::duplicate(const std::set<int>& rows)
{
    if (rows.empty())
        return;
    Job edited = job();
    m_table.duplicate(edited, rows, m_document.runs());
    Drafts drafts;
    for (const auto& [cell, draft] : m_drafts)
        drafts[{cell.first + (cell.first > *rows.rbegin() ? static_cast<int>(rows.size()) : 0), cell.second}] = draft;
    commit(std::move(edited), std::move(drafts), tr("Duplicate rows"));
}

void JobTableModel::remove(const std::set<int>& rows)
{
    Job edited = job();
    m_table.remove(edited, rows);
    Drafts drafts;
    for (const auto& [cell, draft] : m_drafts) {
        const auto above = static_cast<int>(std::distance(rows.begin(), rows.lower_bound(cell.first)));
        if (!rows.contains(cell.first))
            drafts[{cell.first - above, cell.second}] = draft;
    }
    commit(std::move(edited), std::move(drafts), tr("Delete rows"));
}

void JobTableModel::commit(Job edited, Drafts drafts, const QString& step)
{
    if (edited == job() && drafts == m_drafts)
        return;
    convertOrders(edited);
    // Drafts are out of the way while rows move, whether this step is being done or undone.
    m_document.undoStack().beginMacro(step);
    pushDrafts({});
    commitJob(m_document, std::move(edited), step);
    pushDrafts(std::move(drafts));
    m_document.undoStack().endMacro();
}

void JobTableModel::pushDrafts(Drafts drafts)
{
    m_document.undoStack().push(new DraftsCommand([model = QPointer(this), other = std::move(drafts)]() mutable {
        if (!model || model->m_drafts == other)
            return;
        model->m_drafts.swap(other);
        std::erase_if(model->m_drafts, [&](const auto& draft) {
            return draft.first.first >= model->blankRow() || draft.first.second >= model->columnCount();
        });
        model->repaint();
        emit model->draftsChanged();
    }));
}

void JobTableModel::addColumn(Column column)
{
    beginInsertColumns({}, columnCount(), columnCount());
    m_table.columns.push_back(std::move(column));
    endInsertColumns();
}

void JobTableModel::beginRowChange(const RowChange& change)
{
    if (change.list != m_table.list(job()))
        return;
    // At the end of the list, new rows come below the blank one, which then fills, so a cursor in it stays there.
    if (change.removed == 0 && change.first == blankRow()) {
        m_fillingRow = change.first;
        beginInsertRows({}, change.first + 1, change.first + change.inserted);
    } else if (change.removed == 0) {
        beginInsertRows({}, change.first, change.first + change.inserted - 1);
    } else if (change.inserted == 0) {
        beginRemoveRows({}, change.first, change.first + change.removed - 1);
    }
}

void JobTableModel::endRowChange(const RowChange& change)
{
    if (change.list != m_table.list(job()))
        return;
    const bool shifted = change.inserted != change.removed && m_fillingRow < 0;
    if (shifted) {
        m_marks.clear();
        m_drafts.clear();
    }
    if (change.inserted > change.removed)
        endInsertRows();
    else if (change.inserted < change.removed)
        endRemoveRows();
    m_fillingRow = -1;
    if (change.inserted > 0)
        emit dataChanged(index(change.first, 0), index(change.first + change.inserted - 1, columnCount() - 1));
    if (shifted)
        emit rowsShifted();
}

void JobTableModel::followRules()
{
    if (m_unit == job().unit && m_rolls == Tables::isRolls(job()))
        return;
    m_unit = job().unit;
    m_rolls = Tables::isRolls(job());
    for (Column& column : m_table.columns) {
        if (column.field == "size")
            column.title = Tables::axisTitle(job(), column.axis);
    }
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    repaint();
}

void JobTableModel::repaint()
{
    emit dataChanged(index(0, 0), index(blankRow(), columnCount() - 1));
}

void JobTableModel::showProblems(const std::vector<Problem>& problems)
{
    const bool hadMarks = !m_marks.empty();
    m_marks.clear();
    for (const Problem& problem : problems) {
        if (problem.row >= 0 && m_table.owns(problem))
            m_marks.try_emplace({problem.row, columnOf(problem)}, Mark{toQt(problem.message), problem.blocking});
    }
    if (hadMarks || !m_marks.empty())
        repaint();
}

int JobTableModel::columnOf(const Problem& problem) const
{
    const auto found = std::ranges::find_if(m_table.columns, [&](const Column& column) {
        return column.field == problem.field && (problem.axis < 0 || column.axis < 0 || column.axis == problem.axis);
    });
    return found == m_table.columns.end() ? 0 : static_cast<int>(found - m_table.columns.begin());
}

bool JobTableModel::isInUse(int column) const
{
    const Column& shown = m_table.columns[column];
    if (!shown.rare || std::ranges::any_of(m_marks, [&](const auto& mark) { return mark.first.second == column; }))
        return true;
    if (shown.inUse)
        return shown.inUse(job());
    for (int row = blankRow() - 1; row >= 0; --row) {
        if (!shown.text(job(), row).isEmpty())
            return true;
    }
    return false;
}

int JobTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : blankRow() + 1;
}

int JobTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QString JobTableModel::textAt(int row, int column) const
{
    if (row >= blankRow())
        return {};
    const auto draft = m_drafts.find({row, column});
    return draft != m_drafts.end() ? draft->second.text : m_table.columns[column].text(job(), row);
}

std::optional<JobTableModel::Mark> JobTableModel::markAt(int row, int column) const
{
    if (const auto draft = m_drafts.find({row, column}); draft != m_drafts.end())
        return Mark{draft->second.reason};
    if (const auto mark = m_marks.find({row, column}); mark != m_marks.end())
        return mark->second;
    return {};
}

QVariant JobTableModel::markData(const QModelIndex& index, int role) const
{
    const std::optional<Mark> mark = markAt(index.row(), index.column());
    if (!mark)
        return {};
    const QColor colour = mark->blocking ? colours::mistake : colours::warning;
    switch (role) {
    case Qt::BackgroundRole:
        return colours::tint(colour);
    case Qt::DecorationRole:
        return iconNamed(mark->blocking ? "mistake" : "warning", colour);
    case Qt::ToolTipRole:
        return asToolTip(mark->message);
    default:
        return mark->message;
    }
}

QVariant JobTableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Column& column = m_table.columns[index.column()];
    const int row = index.row();
    const bool blank = row == blankRow() || row == m_fillingRow;
    const bool flag = column.type == Column::Type::Flag;
    switch (role) {
    case Qt::EditRole:
        return textAt(row, index.column());
    case Qt::DisplayRole:
        if (blank)
            return index.column() == 0 ? tr("Add…") : QString();
        if (const QString text = textAt(row, index.column()); !text.isEmpty())
            return flag && !m_drafts.contains({row, index.column()}) ? QString() : text;
        return column.placeholder ? column.placeholder(job(), row) : QString();
    case Qt::ForegroundRole:
        if (!column.enter || textAt(row, index.column()).isEmpty())
            return QGuiApplication::palette().placeholderText();
        return {};
    case Qt::CheckStateRole:
        if (flag && !blank)
            return column.sortKey(job(), row) > 0 ? Qt::Checked : Qt::Unchecked;
        return {};
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (column.type == Column::Type::Number ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    case Qt::BackgroundRole:
    case Qt::DecorationRole:
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return markData(index, role);
    default:
        return {};
    }
}

QVariant JobTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical) {
        if (role == Qt::TextAlignmentRole)
            return Qt::AlignCenter;
        return role != Qt::DisplayRole ? QVariant() : section == blankRow() ? "+" : QString::number(section + 1);
    }
    if (section < 0 || section >= columnCount())
        return {};
    if (role == Qt::ToolTipRole)
        return asToolTip(m_table.columns[section].help);
    return role == Qt::DisplayRole ? m_table.columns[section].title : QVariant();
}

Qt::ItemFlags JobTableModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (!index.isValid() || !m_table.columns[index.column()].enter)
        return flags;
    return flags
        | (m_table.columns[index.column()].type == Column::Type::Flag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool JobTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || (role != Qt::EditRole && role != Qt::CheckStateRole))
        return false;
    const QString text = role == Qt::EditRole ? value.toString() : cellText(value.toInt() == Qt::Checked, m_unit);
    enter({{index.row(), index.column(), text}}, tr("Edit “%1”").arg(m_table.columns[index.column()].title));
    return true;
}

} // namespace kerfplan
