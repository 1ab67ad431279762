#include "ui/columns/trades.h"

#include "ui/columns/table.h"

namespace kerfplan {

TradeWords wordsOf(Trade trade)
{
    TradeWords words{.parts = Tables::tr("Parts"),
                     .machines = Tables::tr("Saws"),
                     .material = Tables::tr("Material"),
                     .materials = Tables::tr("Materials"),
                     .kerf = Tables::tr("Kerf")};
    switch (trade) {
    case Trade::Panels:
        words.title = Tables::tr("Panels");
        words.uses = Tables::tr("Boards, glass and plate");
        words.stock = Tables::tr("Sheets");
        break;
    case Trade::Bars:
        words.title = Tables::tr("Bars");
        words.uses = Tables::tr("Steel, timber and profiles");
        words.stock = words.title;
        words.material = Tables::tr("Section");
        words.materials = Tables::tr("Sections");
        break;
    case Trade::Rolls:
        words.title = Tables::tr("Rolls");
        words.uses = Tables::tr("Paper and film, slit to width");
        words.parts = Tables::tr("Reels");
        words.stock = Tables::tr("Jumbo rolls");
        words.machines = Tables::tr("Winders");
        words.material = Tables::tr("Grade");
        words.materials = Tables::tr("Grades");
        break;
    case Trade::PrintSheets:
        words.title = Tables::tr("Print sheets");
        words.uses = Tables::tr("Print jobs ganged on few plates");
        words.parts = Tables::tr("Print jobs");
        words.stock = Tables::tr("Press sheets");
        words.machines = Tables::tr("Presses");
        words.material = Tables::tr("Paper");
        words.materials = Tables::tr("Papers");
        words.kerf = Tables::tr("Gutter");
        break;
    case Trade::RollGoods:
        words.title = Tables::tr("Roll goods");
        words.uses = Tables::tr("Vinyl, fabric and coil, paid by length");
        words.stock = Tables::tr("Rolls");
        words.machines = Tables::tr("Cutters");
        words.kerf = Tables::tr("Gap");
        break;
    case Trade::Blocks:
        words.title = Tables::tr("Blocks");
        words.uses = Tables::tr("Foam, stone and billets");
        words.stock = words.title;
        break;
    }
    return words;
}

} // namespace kerfplan
