#pragma once

#include "ui/importing/list_draft.h"

#include <QAbstractTableModel>
#include <QHash>

namespace kerfplan {

/// The list's cells as the file has them, which may be corrected, after a first column that says how each row is read.
class PreviewModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    static constexpr int firstListColumn = 1;

    PreviewModel(ListDraft& draft, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void refresh();
    QString readAs(int row) const;

    ListDraft& m_draft;
    QHash<std::pair<int, int>, QString> m_errors; ///< by the model's row and column
    QMultiHash<int, std::size_t> m_items; ///< the parts or stock that each row gives
};

} // namespace kerfplan
