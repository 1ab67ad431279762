#pragma once

#include "core/model/job.h"

#include <QString>

namespace kerfplan {

inline constexpr std::array allTrades{Trade::Panels,      Trade::Bars,      Trade::Rolls,
                                      Trade::PrintSheets, Trade::RollGoods, Trade::Blocks};

/// What a trade calls things.
struct TradeWords {
    QString title;
    QString uses; ///< what it cuts
    QString parts;
    QString stock;
    QString machines;
    QString material;
    QString materials;
    QString kerf;
};

TradeWords wordsOf(Trade trade);

} // namespace kerfplan
