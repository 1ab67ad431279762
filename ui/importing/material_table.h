#pragma once

#include "ui/importing/list_draft.h"

#include <QTableWidget>

namespace kerfplan {

/// The list's totals by material, and what each is cut from. A material without stock is matched to a known one here,
/// or gets a size and a price.
class MaterialTable final : public QTableWidget {
    Q_OBJECT
public:
    enum Column { Name, Parts, Pieces, Total, CutFrom, StockSize, Price };

    MaterialTable(ListDraft& draft, QWidget* parent);

    /// `usual` is the stock of each new material for which nothing else is typed; none: such materials get no stock.
    void refresh(Count times, const std::optional<Stock>& usual);

    /// By material. Fails on a size or a price that is none.
    Result<std::map<std::string, Stock>> newStock() const;

    QSize sizeHint() const override;

signals:
    void edited();

private:
    void fillStock(int row, const std::string& listed, const std::string& material);
    void offerMatches(int row, const std::string& listed);
    void put(int row, int column, const QString& text, bool editable = false);

    ListDraft& m_draft;
    std::optional<Stock> m_usual;
    std::vector<std::string> m_listed; ///< by row
    std::vector<std::string> m_new; ///< the materials without stock
    std::vector<std::string> m_known; ///< those of the job and the library that have some
    std::map<std::pair<std::string, int>, QString> m_typed; ///< by material and column
};

} // namespace kerfplan
