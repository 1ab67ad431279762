#include "app/cli/library_options.h"

#include "app/cli/inputs.h"
#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "core/store/library/prices.h"
#include "core/store/shop_files.h"

namespace kerfplan::cli {

std::vector<Option> libraryOptions()
{
    return {
        {{"library"}, "FILE", Arguments::tr("Take materials, stock, prices, tapes and machines from this library.")},
        {{"shop-library"}, {}, Arguments::tr("The same, from the library that the window uses.")}};
}

std::optional<Library> libraryOf(const Arguments& arguments)
{
    arguments.forbidBoth("library", "shop-library");
    if (!arguments.has("library") && !arguments.has("shop-library"))
        return std::nullopt;
    const LibraryFile file = arguments.has("library") ? LibraryFile(arguments.text("library")) : chosenLibrary();
    return valueOrFail(file.path(), file.read());
}

void completeFrom(const Library& library, Job& job)
{
    const std::size_t ownStock = job.stock.size();
    takeFromLibrary(library, job, job.parts);
    for (std::size_t row = ownStock; row < job.stock.size(); ++row)
        warn(Arguments::tr("Stock from the library: %1").arg(toQt(job.stock[row].id)));
    const std::vector<PriceChange> changes = newerPrices(library, job);
    for (const PriceChange& change : changes)
        warn(Arguments::tr("Price from the library: %1 at %2")
                 .arg(toQt(rowNameOf(job, change)), toQt(formatNumber(change.after))));
    job = withPrices(std::move(job), changes);
}

} // namespace kerfplan::cli
