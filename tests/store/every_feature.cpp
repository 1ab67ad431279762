#include "tests/store/every_feature.h"

#include "tests/support/jobs.h"

namespace kerfplan::test {
namespace {

Job millJob()
{
    Job job{.name = "Mill – week 7", .kind = Kind::Linear, .goal = Goal::Setups, .kerf = 2_mm};
    job.trimCost = {{.upTo = 70_mm, .perUnit = 3, .fixed = -5}, {.perUnit = 2.5}};
    job.maxLoadDifference = 500;
    job.maxSetups = 4;
    job.maxDeviation = 2;
    job.rollMetres = 4000;
    job.grammage = 80.5;
    job.stock = {{.id = "reel", .size = mm(2000), .quantity = 40, .cost = 910.25, .edgeTrim = {{{10_mm, 15_mm}}}}};
    job.parts = {{.id = "a",
                  .size = mm(600),
                  .quantity = 6,
                  .order = "Order 17",
                  .minQuantity = 5,
                  .maxQuantity = 7,
                  .shortageCost = 12.5,
                  .machines = {{"PM1", "PM2"}},
                  .due = "2027-01-31",
                  .ordered = OrderedAmount{1160, OrderedAmount::Measure::Kilograms, 10}},
                 {.id = "b",
                  .size = mm(700.5),
                  .quantity = 3,
                  .ordered = OrderedAmount{12000, OrderedAmount::Measure::Metres, 0}}};
    job.machines = {{.id = "PM1", .stock = std::vector<std::string>()},
                    {.id = "PM2",
                     .stock = std::vector<std::string>{"reel"},
                     .setupCost = 40,
                     .setupMinutes = 15,
                     .minutesPerRun = 7.5,
                     .availableMinutes = 720,
                     .minPieces = 2,
                     .maxPieces = 8,
                     .maxTrim = 300_mm,
                     .stack = 3}};
    return job;
}

Job kitchenJob()
{
    Job job{.name = "Küche 'O\"Neill'; DROP TABLE part; --", .kerf = 3.2_mm, .stages = 3};
    job.firstCut = FirstCut::Length;
    job.minOffcut = mm(300, 100);
    job.oversize = 1_mm;
    job.tapes = {{.id = "oak", .thickness = 2_mm, .deduct = true, .allowance = 30_mm}, {.id = "white"}};
    job.stock = {{.id = "birch",
                  .size = mm(2440, 1220),
                  .cost = 61.5,
                  .material = "Birch 18",
                  .edgeTrim = {{{10_mm, 0_mm}, {5_mm, 6_mm}}}},
                 {.id = "R7", .size = mm(900, 600), .quantity = 1, .cost = 0, .material = "Birch 18", .rackId = "R7"}};
    job.parts = {{.id = "side",
                  .size = mm(720, 560),
                  .quantity = 2,
                  .name = "Side 側板",
                  .note = "Two\nlines",
                  .material = "Birch 18",
                  .rotate = false,
                  .value = 9.5,
                  .banding = {"oak", "", "white", "oak"},
                  .extras = {{"Room", "Kitchen"}, {"Cabinet", "=B2"}}},
                 {.id = "top", .size = mm(3000, 600), .material = "Birch 18", .value = 30}};
    return job;
}

Size inches(double length, double width, double height)
{
    return {Length::of(length, Unit::Inch), Length::of(width, Unit::Inch), Length::of(height, Unit::Inch)};
}

} // namespace

Solution millSolution()
{
    const Job job = millJob();
    Layout layout = barOf(job, {0, 0, 1}, 3);
    layout.machine = 1;
    layout.pinned = true;
    layout.done = 2;
    return {.name = "Mill",
            .created = "2026-12-01T08:00:00Z",
            .uid = "mill-uid",
            .job = std::make_shared<const Job>(job),
            .settings = {.method = "sailp",
                         .seconds = 2.5,
                         .iterations = 5000,
                         .seed = std::numeric_limits<std::uint64_t>::max(),
                         .threads = 1,
                         .polish = false,
                         .parameters = {{"cooling", 0.95}, {"start", 1e-3}}},
            .plan = {.status = Status::Optimal,
                     .objective = 1,
                     .bound = 1,
                     .method = "sailp",
                     .seed = 7,
                     .seconds = 0.25,
                     .layouts = {layout}},
            .curve = {{.iteration = 1, .seconds = 0.1, .current = 3, .temperature = 100},
                      {.iteration = 90, .seconds = 0.2, .current = 2, .best = 1, .bound = 1}}};
}

Solution kitchenSolution()
{
    const Layout sheet{
        .pieces = {{.at = mm(10, 5), .size = mm(720, 560)}},
        .offcuts = {{.at = mm(10, 568.2), .size = mm(2430, 645.8)}, {.at = mm(733.2, 5), .size = mm(1706.8, 560)}}};
    const Layout offcut{.stock = 1, .pieces = {{.size = mm(720, 560)}}};
    return {.name = "Kitchen",
            .created = "2026-12-02T09:30:00Z",
            .uid = "kitchen-uid",
            .job = std::make_shared<const Job>(kitchenJob()),
            .plan = {.status = Status::Partial,
                     .objective = 61.5,
                     .layouts = {sheet, offcut},
                     .uncut = {{.part = 1, .quantity = 1, .reason = "It is longer than every stock."}}}};
}

Solution foamSolution()
{
    Job job{.name = "Foam", .kind = Kind::Block, .unit = Unit::Inch, .goal = Goal::Fill, .cuts = Cuts::Free};
    job.stock = {{.id = "bun", .size = inches(80, 60, 30), .quantity = 1}};
    job.stock[0].edgeTrim[2] = {Length::of(0.5, Unit::Inch), Length::of(1.0 / 64, Unit::Inch)};
    job.parts = {{.id = "seat", .size = inches(22.4375, 20, 4), .quantity = 2, .upright = {false, false, true}}};
    const Piece seat{.at = inches(1, 2, 3), .size = job.parts[0].size};
    return {.name = "Foam",
            .uid = "foam-uid",
            .job = std::make_shared<const Job>(job),
            .plan = {.objective = 3590, .bound = 3590, .layouts = {{.pieces = {seat, seat}}}},
            .edited = true};
}

Project everyFeature()
{
    Job job = kitchenJob();
    job.goal = Goal::Deviation;
    job.firstCut = FirstCut::Width;
    job.stock.push_back({.id = "birch", .quantity = -1});
    job.parts.push_back({.id = "side", .size = mm(0, -5), .quantity = 0, .machines = std::vector<std::string>()});
    job.parts.push_back({.due = "soon", .ordered = OrderedAmount{4, OrderedAmount::Measure::Pieces, 25}});
    return {.job = job, .solutions = {millSolution(), kitchenSolution(), foamSolution()}, .chosen = 1};
}

QString differenceBetween(const Project& first, const Project& second)
{
    if (first.job != second.job)
        return "job";
    if (first.chosen != second.chosen || first.solutions.size() != second.solutions.size())
        return "runs";
    if (first.printouts != second.printouts || first.lastPartKey != second.lastPartKey
        || first.lastLayout != second.lastLayout)
        return "printouts and numbering";
    const auto fields = [](const Solution& solution) {
        const auto& [name, created, uid, job, settings, plan, curve, edited] = solution;
        return std::tie(name, created, uid, *job, settings, plan, curve, edited);
    };
    for (std::size_t index = 0; index < first.solutions.size(); ++index) {
        if (fields(first.solutions[index]) != fields(second.solutions[index]))
            return QString("run %1").arg(index);
    }
    return {};
}

} // namespace kerfplan::test
