#include "ui/tables/job_table_model.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "ui/document/job_edits.h"

namespace kerfplan {

JobTableModel::JobTableModel(Document& document, Table (*description)(const Job&), QObject* parent)
    : QAbstractTableModel(parent)
    , m_document(document)
    , m_describe(description)
    , m_unit(job().unit)
    , m_trade(tradeOf(job()))
{
    describe();
    connect(&document, &Document::rowsAboutToChange, this, &JobTableModel::beginRowChange);
    connect(&document, &Document::rowsChanged, this, &JobTableModel::endRowChange);
    connect(&document, &Document::jobChanged, this, &JobTableModel::followJob);
    connect(&document, &Document::draftsChanged, this, &JobTableModel::repaint);
    connect(&document, &Document::jobAboutToBeReplaced, this, &JobTableModel::beginResetModel);
    connect(&document, &Document::jobReplaced, this, [this] {
        describe();
        m_marks.clear();
        endResetModel();
    });
}

void JobTableModel::describe()
{
    m_table = m_describe(job());
    m_trade = tradeOf(job());
    m_table.columns.push_back({.title = tr("More"),
                               .help = tr("What else is set for the row. Click to see its details."),
                               .type = Column::Type::Summary,
                               .text = always({})});
}

QStringList JobTableModel::choicesFor(int column) const
{
    const Column& field = m_table.columns[column];
    QStringList choices = field.choices ? field.choices(job()) : QStringList();
    if (m_supplies.names && field.choices)
        choices << m_supplies.names(job(), field.field);
    choices.removeDuplicates();
    return choices;
}

QString JobTableModel::stepFor(int column) const
{
    return tr("Edit “%1”").arg(m_table.columns[column].title);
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
        if (m_table.append && !entry.text.trimmed().isEmpty())
            rows = std::max(rows, entry.row + 1);
    }
    if (rows > blankRow())
        m_table.append(edited, rows - blankRow(), m_document.solutions());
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
    std::set<int> naming;
    for (const auto& [row, column, text] : entries) {
        const std::string& field = m_table.columns[column].field;
        if ((field == "material" || field == "banding") && !text.trimmed().isEmpty())
            naming.insert(row);
    }
    if (m_supplies.bring && !naming.empty())
        m_supplies.bring(edited, naming);
    commitTyped(m_document, std::move(edited), std::move(drafts), step);
}

void JobTableModel::enter(Job edited, int row, int column)
{
    Drafts drafts = m_document.drafts();
    drafts.erase(placeOf(row, column));
    commitTyped(m_document, std::move(edited), std::move(drafts), stepFor(column));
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
    if (rows.empty() || !m_table.duplicate)
        return;
    Job edited = job();
    m_table.duplicate(edited, rows, m_document.solutions());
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
    // A list takes its parts with it.
    const bool alone = m_table.list(job()) == &job().parts || edited.parts.size() == job().parts.size();
    Drafts drafts = alone ? movedDrafts(move) : followRows(m_document.drafts(), job(), edited);
    commitTyped(m_document, std::move(edited), std::move(drafts), tr("Delete rows"));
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

int JobTableModel::addColumn(Column column)
{
    const int place = summaryColumn();
    beginInsertColumns({}, place, place);
    m_table.columns.insert(m_table.columns.begin() + place, std::move(column));
    endInsertColumns();
    return place;
}

void JobTableModel::beginRowChange(const RowChange& change)
{
    if (change.list != m_table.list(job()))
        return;
    // At the end of the list, new rows come below the blank one, which then fills, so a cursor in it stays there.
    if (change.removed == 0 && change.first == blankRow() && m_table.append) {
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
    if (change.inserted > 0) {
        emit dataChanged(index(change.first, 0), index(change.first + change.inserted - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Vertical, change.first, change.first + change.inserted - 1);
    }
    if (shifted)
        emit rowsShifted();
}

void JobTableModel::followJob()
{
    if (kindOf(m_trade) != job().kind) {
        beginResetModel();
        describe();
        m_marks.clear();
        endResetModel();
    }
    const bool otherTrade = std::exchange(m_trade, tradeOf(job())) != tradeOf(job());
    Table table = m_describe(job());
    m_table.title = table.title;
    for (Column& column : table.columns) {
        const auto known = std::ranges::find_if(m_table.columns, [&](const Column& other) {
            return other.field == column.field && other.axis == column.axis
                && (!column.field.empty() || other.title == column.title);
        });
        if (known == m_table.columns.end())
            addColumn(std::move(column));
        else if (otherTrade)
            *known = std::move(column);
    }
    if (otherTrade) {
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        emit redescribed();
    }
    if (std::exchange(m_unit, job().unit) != job().unit)
        repaint();
}

void JobTableModel::repaint()
{
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void JobTableModel::showProblems(const std::vector<Problem>& problems)
{
    const bool hadMarks = !m_marks.empty();
    m_marks.clear();
    for (const Problem& problem : problems) {
        const int row = m_table.list(job()) ? problem.row : 0;
        const bool hasField = std::ranges::count(m_table.columns, problem.field, &Column::field) > 0;
        if (row >= 0 && m_table.owns(problem) && (hasField || problem.row >= 0))
            m_marks.try_emplace({row, columnOf(problem.field, problem.axis)},
                                Mark{toQt(problem.message), problem.blocking});
    }
    if (!hadMarks && m_marks.empty())
        return;
    repaint();
    emit marksChanged();
}

int JobTableModel::columnOf(const std::string& field, int axis) const
{
    int found = -1;
    for (int column = 0; column < summaryColumn(); ++column) {
        const Column& each = m_table.columns[column];
        if (each.field == field && each.axis == axis)
            return column;
        if (each.field == field && found < 0)
            found = column;
    }
    return std::max(found, 0);
}

bool JobTableModel::isInUse(int column) const
{
    const Column& shown = m_table.columns[column];
    if (std::ranges::any_of(m_marks, [&](const auto& mark) { return mark.first.second == column; }))
        return true;
    const auto inColumn = [&](const auto& draft) { return draft.first == placeOf(draft.first.row, column); };
    if (std::ranges::any_of(m_document.drafts(), inColumn))
        return true;
    if (shown.inUse)
        return shown.inUse(job());
    for (int row = blankRow() - 1; row >= 0; --row) {
        if (shown.isSetIn(job(), row))
            return true;
    }
    return false;
}

} // namespace kerfplan
