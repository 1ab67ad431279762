#include "ui/rack/rack_model.h"

#include "core/files/qt_text.h"
#include "ui/columns/cell_text.h"

#include <QDate>
#include <QLocale>

namespace kerfplan {
namespace {

bool isSide(int field)
{
    return field >= RackModel::LengthSide && field <= RackModel::HeightSide;
}

} // namespace

/// Made once its changes are in the rack. It holds their reverse, so undo and redo are one call.
class RackModel::Command final : public QUndoCommand {
public:
    Command(RackModel& model, std::vector<RackChange> reverse, const QString& text)
        : QUndoCommand(text)
        , m_model(model)
        , m_changes(std::move(reverse))
    {
    }

    void undo() override { setObsolete(!m_model.applyAndTurn(m_changes)); }
    void redo() override
    {
        if (std::exchange(m_pushed, true))
            undo();
    }

private:
    RackModel& m_model;
    std::vector<RackChange> m_changes;
    bool m_pushed = false;
};

RackModel::RackModel(Rack rack, Kind kind, Unit unit, QObject* parent)
    : QAbstractTableModel(parent)
    , m_rack(std::move(rack))
    , m_kind(kind)
    , m_unit(unit)
{
}

void RackModel::show(Rack rack, Kind kind)
{
    m_undo.clear();
    m_rack = std::move(rack);
    m_kind = kind;
    emit trouble({});
    reload();
}

void RackModel::reload()
{
    Result<RackContents> read = m_rack.contents();
    RackContents contents = std::move(read.value).value_or(RackContents());
    std::erase_if(contents.offcuts, [this](const RackOffcut& offcut) { return offcut.kind != m_kind; });
    if (std::ranges::equal(contents.offcuts, offcuts(), {}, &RackOffcut::id, &RackOffcut::id)) {
        // No reset, so the cursor stays where it is.
        m_contents = std::move(contents);
        if (rowCount() > 0)
            emit dataChanged(index(0, 0), index(rowCount() - 1, FieldCount - 1));
    } else {
        beginResetModel();
        m_contents = std::move(contents);
        endResetModel();
    }
    if (!read.errors.isEmpty())
        emit trouble(read.errors.join(' '));
}

bool RackModel::applyAndTurn(std::vector<RackChange>& changes)
{
    const std::optional<QString> error = m_rack.change(changes);
    emit trouble(error.value_or(QString()));
    reload();
    if (!error && !changes.back().before) {
        const auto last = std::ranges::find(offcuts(), changes.back().after->id, &RackOffcut::id);
        emit added(static_cast<int>(last - offcuts().begin()));
    }
    for (RackChange& change : changes)
        std::swap(change.before, change.after);
    return !error;
}

bool RackModel::push(std::vector<RackChange> changes, const QString& text)
{
    if (changes.empty() || !applyAndTurn(changes))
        return false;
    m_undo.push(new Command(*this, std::move(changes), text));
    return true;
}

bool RackModel::add(const std::vector<RackOffcut>& offcuts)
{
    std::vector<RackChange> changes;
    changes.reserve(offcuts.size());
    for (const RackOffcut& offcut : offcuts)
        changes.push_back({.after = offcut});
    return push(std::move(changes), tr("Add"));
}

void RackModel::scrap(const QList<int>& rows)
{
    std::vector<RackChange> changes;
    for (const int row : rows)
        changes.push_back({.before = offcuts()[row]});
    push(std::move(changes), tr("Scrap"));
}

void RackModel::setDefects(int row, std::vector<Defect> defects)
{
    RackChange change{offcuts()[row], offcuts()[row]};
    change.after->defects = std::move(defects);
    if (change.before != change.after)
        push({change}, tr("Defects"));
}

void RackModel::release(const QList<int>& rows)
{
    std::vector<RackChange> changes;
    for (const int row : rows) {
        changes.push_back({offcuts()[row], offcuts()[row]});
        changes.back().after->takenBy.reset();
    }
    push(std::move(changes), tr("Release"));
}

QStringList RackModel::grainNames()
{
    return {tr("No grain"), tr("Along the length"), tr("Along the width")};
}

Mistake RackModel::enter(RackOffcut& offcut, int field, const QString& text) const
{
    if (isSide(field)) {
        Length& side = offcut.size[field - LengthSide];
        const Mistake mistake = readCell(text, m_unit, side);
        const auto isCutOff = [&](const Defect& defect) {
            return defect.at[field - LengthSide] + defect.size[field - LengthSide] > side;
        };
        if (!mistake && std::ranges::any_of(offcut.defects, isCutOff))
            return tr("A defect would lie outside the offcut. Change the defects first.");
        return mistake || side > Length() ? mistake : tr("A size must be above 0.");
    }
    if (field == GrainSide) {
        offcut.grain = static_cast<Grain>(std::max<qsizetype>(0, grainNames().indexOf(text)));
        return {};
    }
    return readCell(text, m_unit, field == Material ? offcut.material : (field == Place ? offcut.place : offcut.note));
}

QString RackModel::textOf(const RackOffcut& offcut, int field) const
{
    switch (field) {
    case Id:
        return toQt(offcut.id);
    case Material:
        return toQt(offcut.material);
    case GrainSide:
        return offcut.grain == Grain::None ? QString() : grainNames()[static_cast<int>(offcut.grain)];
    case Place:
        return toQt(offcut.place);
    case Note:
        return toQt(offcut.note);
    case Defects:
        return offcut.defects.empty() ? QString() : QString::number(offcut.defects.size());
    case Added:
        return QLocale().toString(QDate::fromString(toQt(offcut.added), Qt::ISODate), QLocale::ShortFormat);
    case Reserver:
        return offcut.takenBy ? m_contents.reservers.at(*offcut.takenBy) : QString();
    default:
        return cellText(offcut.size[field - LengthSide], m_unit);
    }
}

int RackModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(offcuts().size());
}

int RackModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : FieldCount;
}

QVariant RackModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const RackOffcut& offcut = offcuts()[index.row()];
    const int field = index.column();
    if (role == Qt::TextAlignmentRole && isSide(field))
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (role == SortRole && isSide(field))
        return qint64(offcut.size[field - LengthSide].nm);
    if (role == SortRole && field == Added)
        return toQt(offcut.added);
    if (role == Qt::DisplayRole || role == Qt::EditRole || role == SortRole)
        return textOf(offcut, field);
    return {};
}

QVariant RackModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    const QStringList titles{tr("Id"),    tr("Length"), tr("Width"),   tr("Height"), tr("Material"),    tr("Grain"),
                             tr("Place"), tr("Note"),   tr("Defects"), tr("Added"),  tr("Reserved for")};
    const QString title = titles.value(section);
    return isSide(section) ? QString("%1 (%2)").arg(title, toQt(std::string(symbolOf(m_unit)))) : title;
}

Qt::ItemFlags RackModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.column() > Id && index.column() < Defects);
}

bool RackModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    RackChange change{offcuts()[index.row()], offcuts()[index.row()]};
    if (const Mistake mistake = enter(*change.after, index.column(), value.toString().trimmed())) {
        emit trouble(*mistake);
        return false;
    }
    return change.before == change.after || push({change}, tr("Edit"));
}

} // namespace kerfplan
