#include "ui/window/shop_supplies.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "ui/document/job_edits.h"
#include "ui/files/shop_library.h"

namespace kerfplan {
namespace {

QStringList namesInLibrary(const Job& job, const std::string& field)
{
    QStringList names;
    if (field != "material" && field != "banding")
        return names;
    for (const std::string& name : (field == "material" ? materialNames : tapeNames)(shopLibrary(), job))
        names << toQt(name);
    return names;
}

/// Typing an unknown tape has made a bare row for it, which must not stand in the way of the library's.
void dropBareTapes(const Library& library, Job& job, const std::set<int>& rows)
{
    std::erase_if(job.tapes, [&](const Tape& tape) {
        const auto names = [&](int row) { return std::ranges::count(job.parts[row].banding, tape.id) > 0; };
        for (int row = 0; row < std::ssize(job.parts); ++row) {
            if (!rows.contains(row) && names(row))
                return false;
        }
        return tape == Tape{.id = tape.id} && std::ranges::any_of(rows, names) && findTape(library, job, tape.id);
    });
}

void bringFromLibrary(Job& job, const std::set<int>& rows)
{
    const Library library = shopLibrary();
    if (library.empty())
        return;
    const std::vector<Stock> starter = newJob(tradeOf(job)).stock;
    keepingFinishedSizes(job, [&] {
        dropBareTapes(library, job, rows);
        std::vector<Part> typed;
        typed.reserve(rows.size());
        for (const int row : rows)
            typed.push_back(job.parts[row]);
        const std::vector<Material> known = job.materials;
        takeFromLibrary(library, job, typed);
        auto taken = typed.begin();
        for (const int row : rows) {
            Part& part = job.parts[row];
            // Giving a part a tape does not take back that it may turn.
            const bool settled = std::ranges::count(known, part.material, &Material::id) > 0;
            taken->rotate = settled ? part.rotate : taken->rotate;
            part = *taken++;
        }
    });
    const bool starterIsUsed = std::ranges::count(job.parts, std::string(), &Part::material) > 0;
    if (!starterIsUsed && job.stock.size() > 1 && job.stock.front() == starter.front())
        job.stock.erase(job.stock.begin());
}

} // namespace

Supplies shopSupplies()
{
    return {namesInLibrary, bringFromLibrary};
}

} // namespace kerfplan
