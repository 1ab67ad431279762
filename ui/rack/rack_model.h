#pragma once

#include "core/store/rack.h"

#include <QAbstractTableModel>
#include <QUndoStack>

namespace kerfplan {

/// The offcuts of one kind. Each change goes straight to the rack's file, and can be undone while the model lives.
class RackModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Field {
        Id,
        LengthSide,
        WidthSide,
        HeightSide,
        Material,
        GrainSide,
        Place,
        Note,
        Defects,
        Added,
        Reserver,
        FieldCount
    };
    static constexpr int SortRole = Qt::UserRole;

    RackModel(Rack rack, Kind kind, Unit unit, QObject* parent = nullptr);

    const Rack& rack() const { return m_rack; }
    Kind kind() const { return m_kind; }
    Unit unit() const { return m_unit; }
    const std::vector<RackOffcut>& offcuts() const { return m_contents.offcuts; }
    QUndoStack& undoStack() { return m_undo; }

    void show(Rack rack, Kind kind);
    void reload();

    bool add(const std::vector<RackOffcut>& offcuts);
    void scrap(const QList<int>& rows);
    void setDefects(int row, std::vector<Defect> defects);
    void release(const QList<int>& rows);

    /// In the order of Grain.
    static QStringList grainNames();

    /// Puts typed text into a field of the offcut. Returns why it was not taken, or nothing.
    std::optional<QString> enter(RackOffcut& offcut, int field, const QString& text) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;

signals:
    /// Why something was not done; empty once something was.
    void trouble(const QString& message);
    /// The last offcut that a change, an undo or a redo put in.
    void added(int row);

private:
    class Command;

    bool push(std::vector<RackChange> changes, const QString& text);
    bool applyAndTurn(std::vector<RackChange>& changes);
    QString textOf(const RackOffcut& offcut, int field) const;

    Rack m_rack;
    Kind m_kind;
    Unit m_unit;
    RackContents m_contents;
    QUndoStack m_undo;
};

} // namespace kerfplan
