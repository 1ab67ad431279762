#pragma once

#include "core/store/library/library.h"

#include <QWidget>

namespace kerfplan {

class Banner;
class Document;

/// A line that shows while the library has other prices than a project that was just opened, and offers them.
class PriceOffer final : public QWidget {
    Q_OBJECT
public:
    explicit PriceOffer(Document& document, QWidget* parent = nullptr);

    /// Reads the library again. False if its prices are the job's.
    bool compare();

    /// As one step that can be undone.
    void takePrices();

private:
    void refresh();

    Document& m_document;
    Library m_library; ///< empty once the offer is over, so that a price typed later is left alone
    Banner* m_banner;
};

/// "MDF 18, 2800 × 2070 mm: 40 → 42.5".
QString priceLine(const std::string& row, std::optional<double> before, std::optional<double> after);

} // namespace kerfplan
