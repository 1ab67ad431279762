#include "ui/tables/job_table_model.h"

#include "core/files/qt_text.h"
#include "ui/document/job_edits.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QGuiApplication>
#include <QPalette>

namespace kerfplan {
namespace {

/// Numbers are short, so a long title above them is broken at the space nearest its middle.
QString headingOf(const Column& column)
{
    constexpr qsizetype longestUnbroken = 9;
    QString title = column.title;
    if (column.type == Column::Type::Text || title.size() <= longestUnbroken)
        return title;
    const qsizetype middle = title.size() / 2;
    const qsizetype before = title.lastIndexOf(' ', middle);
    const qsizetype after = title.indexOf(' ', middle);
    const qsizetype space = after < 0 || (before >= 0 && middle - before <= after - middle) ? before : after;
    return space < 0 ? title : title.replace(space, 1, '\n');
}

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
    connect(&document, &Document::draftsChanged, this, &JobTableModel::repaint);
    connect(&document, &Document::jobAboutToBeReplaced, this, &JobTableModel::beginResetModel);
    connect(&document, &Document::jobReplaced, this, [this] {
        m_table = m_describe(job());
        m_marks.clear();
        endResetModel();
    });
}

CellPlace JobTableModel::placeOf(int row, int column) const
{
    return {m_table.list(job()), row, m_table.columns[column].field, m_table.columns[column].axis};
}

const Draft* JobTableModel::draftAt(int row, int column) const
{
    const Drafts& drafts = m_document.drafts();
    const auto found = drafts.empty() ? drafts.end() : drafts.find(placeOf(row, column));
    return found == drafts.end() ? nullptr : &found->second;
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
        drafts.erase(placeOf(row, column));
        // A cell that is left as it reads keeps its value, which may have more digits than are shown.
        if (text == m_table.columns[column].text(edited, row))
            continue;
        if (const Mistake mistake = m_table.columns[column].enter(edited, row, text))
            drafts[placeOf(row, column)] = {m_table.title, m_table.columns[column].title, text, *mistake};
    }
}

void JobTableModel::enter(const std::vector<Entry>& entries, const QString& step)
{
    Job edited = job();
    Drafts drafts = m_document.drafts();
    apply(entries, edited, drafts);
    commitTyped(m_document, std::move(edited), std::move(drafts), step);
}

bool JobTableModel::canRead(const std::vector<Entry>& entries) const
{
    Job edited = job();
    Drafts drafts;
    apply(entries, edited, drafts);
    return drafts.empty();
}

void JobTableModel::noteTyping(const Entry& entry) const
{
    m_document.setTyping(
        textLine(placeOf(entry.row, entry.column), {m_table.title, m_table.columns[entry.column].title, entry.text}));
}

void JobTableModel::duplicate(const std::set<int>& rows)
{
    if (rows.empty())
        return;
    Job edited = job();
    m_table.duplicate(edited, rows, m_document.runs());
    const auto move = [&](int row) { return row > *rows.rbegin() ? row + static_cast<int>(rows.size()) : row; };
    commitTyped(m_document, std::move(edited), movedDrafts(move), tr("Duplicate rows"));
}

void JobTableModel::remove(const std::set<int>& rows)
{
    Job edited = job();
    m_table.remove(edited, rows);
    const auto move = [&](int row) {
        return rows.contains(row) ? -1 : row - static_cast<int>(std::distance(rows.begin(), rows.lower_bound(row)));
    };
    commitTyped(m_document, std::move(edited), movedDrafts(move), tr("Delete rows"));
}

Drafts JobTableModel::movedDrafts(const std::function<int(int)>& move) const
{
    Drafts moved;
    for (const auto& [from, draft] : m_document.drafts()) {
        CellPlace to = from;
        if (from.list == m_table.list(job()))
            to.row = move(from.row);
        if (to.row >= 0)
            moved.emplace(std::move(to), draft);
    }
    return moved;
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
    if (shifted)
        m_marks.clear();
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
            m_marks.try_emplace({problem.row, columnOf(problem.field, problem.axis)},
                                Mark{toQt(problem.message), problem.blocking});
    }
    if (hadMarks || !m_marks.empty())
        repaint();
}

int JobTableModel::columnOf(const std::string& field, int axis) const
{
    const auto found = std::ranges::find_if(m_table.columns, [&](const Column& column) {
        return column.field == field && (axis < 0 || column.axis < 0 || column.axis == axis);
    });
    return found == m_table.columns.end() ? 0 : static_cast<int>(found - m_table.columns.begin());
}

bool JobTableModel::isInUse(int column) const
{
    const Column& shown = m_table.columns[column];
    if (!shown.rare || std::ranges::any_of(m_marks, [&](const auto& mark) { return mark.first.second == column; }))
        return true;
    const auto inColumn = [&](const auto& draft) { return draft.first == placeOf(draft.first.row, column); };
    if (std::ranges::any_of(m_document.drafts(), inColumn))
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
    const Draft* draft = draftAt(row, column);
    return draft ? draft->text : m_table.columns[column].text(job(), row);
}

std::optional<JobTableModel::Mark> JobTableModel::markAt(int row, int column) const
{
    if (const Draft* draft = draftAt(row, column))
        return Mark{draft->reason};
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
            return flag && !draftAt(row, index.column()) ? QString() : text;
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
    return role == Qt::DisplayRole ? headingOf(m_table.columns[section]) : QVariant();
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
