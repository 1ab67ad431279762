#include "core/json/job_json.h"
#include "core/json/plan_json.h"
#include "core/model/parents.h"
#include "core/store/library/library_file.h"
#include "core/store/project_file.h"
#include "core/store/rack.h"
#include "tests/store/every_feature.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

using test::mm;

/// The files in version2/ stand for those that users hold. Never write them again: a new version gets a new folder.
/// A field added to the model later keeps its default here.
class Version2Test : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static QString frozen(const QString& name) { return KERFPLAN_SOURCE_DIR "/tests/store/version2/" + name; }
    static QByteArray bytesOf(const QString& name) { return readWholeFile(frozen(name)).value.value(); }

    static Job doors()
    {
        Job job{.name = "Doors",
                .kerf = 4_mm,
                .minOffcut = mm(300, 100),
                .offcutCredit = 0.5,
                .trade = Trade::Panels,
                .markupPercent = 20};
        job.lists = {{"Hall", 2, "hall.csv"}};
        job.tapes = {{.id = "oak", .thickness = 2_mm, .pricePerMetre = 0.75}};
        job.materials = {{.id = "Oak 19",
                          .thickness = 19_mm,
                          .grain = true,
                          .minOffcut = mm(400, 200),
                          .aliases = {"Eiche 19", "OAK"}}};
        job.stock = {{.id = "oak", .size = mm(2000, 600), .cost = 80, .material = "Oak 19", .place = "Bay 2"},
                     {.id = "knotty",
                      .size = mm(900, 600),
                      .quantity = 1,
                      .cost = 9,
                      .material = "Oak 19",
                      .defects = {{mm(10, 20), mm(30, 40)}}},
                     {.id = "film", .size = mm(50000, 1370), .cost = 300, .material = "Film", .byLength = true}};
        job.parts = {{.id = "door",
                      .size = mm(996, 600),
                      .quantity = 2,
                      .order = "Hall",
                      .material = "Oak 19",
                      .rotate = false,
                      .key = 3,
                      .list = "Hall"}};
        job.machines = {{.id = "saw",
                         .costPerHour = 60,
                         .stackHeight = 40_mm,
                         .minutesPerCycle = 1.5,
                         .minutesPerCut = 0.25,
                         .maxStrip = 1300_mm,
                         .minWaste = 5_mm,
                         .maxDifferent = 6,
                         .maxOpenStacks = 4,
                         .stackBy = StackBy::Order}};
        return job;
    }

    /// Half cut, with a spoiled piece.
    static Solution doorsSolution()
    {
        const Layout layout{.count = 3,
                            .pieces = {{.size = mm(996, 600), .number = 2}},
                            .offcuts = {{mm(1000, 0), mm(1000, 600), 3}},
                            .done = 2,
                            .steps = {{.at = 996_mm}},
                            .spoiled = {{1, 0}},
                            .number = 7,
                            .lastPiece = 2,
                            .lastOffcut = 3};
        return {.name = "Doors",
                .created = "2027-01-04T11:00:00Z",
                .uid = "doors-uid",
                .job = std::make_shared<const Job>(doors()),
                .plan = {.objective = 183.5,
                         .bound = 180,
                         .layouts = {layout},
                         .key = "K7M2QXA",
                         .lastLayout = 8,
                         .boundKeeps = true},
                .curve = {{.iteration = 5, .current = 190, .breaksRule = true, .fine = 183.25}}};
    }

    static Job rolls()
    {
        Job job{.name = "Rolls", .kind = Kind::Linear, .trade = Trade::Rolls};
        job.materials = {{.id = "Kraft",
                          .thickness = 0.1_mm,
                          .grammage = 80,
                          .rollMetres = 5000,
                          .trimCost = {{.upTo = 50_mm, .perUnit = 0.25}, {.perUnit = 0.5}}}};
        job.stock = {{.id = "reel", .size = mm(2000), .cost = 900, .material = "Kraft"}};
        job.parts = {{.id = "narrow",
                      .size = mm(490),
                      .quantity = 8,
                      .material = "Kraft",
                      .due = "2027-01-08",
                      .key = 1,
                      .family = "76 core",
                      .holdingCost = 2,
                      .latenessCost = 30,
                      .rollMetres = 4000,
                      .grammage = 82,
                      .diameter = 1000_mm,
                      .core = 76_mm}};
        job.machines = {{.id = "winder",
                         .minRuns = 2,
                         .runMultiple = 2,
                         .minSize = 600_mm,
                         .gradeChangeMinutes = 45,
                         .start = "2027-01-04T06:00",
                         .shifts = {{.from = "06:00", .to = "22:00"}},
                         .stops = {{"2027-01-05T08:00", "2027-01-05T12:00"}}},
                        {.id = "slitter", .parents = ParentRange{500_mm, 1200_mm, 10_mm}},
                        {.id = "old winder", .outOfService = true}};
        return job;
    }

    /// With a second pass.
    static Solution rollsSolution()
    {
        const std::vector<Parent> parents{{"parent 1000", mm(1000), "Kraft", "76 core"}};
        const Layout first{
            .count = 2, .pieces = {{1, mm(0), mm(1000)}, {1, mm(1000), mm(1000)}}, .start = "2027-01-04T07:00"};
        const Layout second{
            .stock = 1, .machine = 1, .count = 4, .pieces = {{0, mm(10), mm(490)}, {0, mm(500), mm(490)}}};
        return {.name = "Rolls",
                .uid = "rolls-uid",
                .job = std::make_shared<const Job>(withParents(rolls(), parents)),
                .plan = {.objective = 1820, .bound = 1800, .layouts = {first, second}, .parents = parents}};
    }

    static Solution frameSolution()
    {
        Job job{.name = "Frame", .kind = Kind::Linear, .trade = Trade::Bars};
        job.materials = {{.id = "RHS 60x40", .thickness = 60_mm, .width = 40_mm, .kilogramsPerMetre = 4.25}};
        job.stock = {{.id = "bar", .size = mm(6000), .cost = 30, .material = "RHS 60x40"}};
        job.parts = {
            {.id = "rail", .size = mm(900), .material = "RHS 60x40", .keepFromEdge = 20_mm, .ends = {45, 22.5}}};
        job.machines = {{.id = "band saw", .stackWidth = 300_mm}};
        const Piece rail{.at = mm(20), .size = mm(900), .ends = {22.5, 45}};
        return {.name = "Frame",
                .uid = "frame-uid",
                .job = std::make_shared<const Job>(job),
                .plan = {.status = Status::Optimal, .objective = 30, .bound = 30, .layouts = {{.pieces = {rail}}}}};
    }

    static Project project()
    {
        Job job = doors();
        job.parts.push_back({.id = "drawer", .key = 5, .match = "Front 1"});
        job.stock.push_back({.id = "left", .rackId = "K7M2QXA-7-1-R3", .leftBy = 7});
        const std::vector<PrintedLayout> printed{{7, 2, 0, 2, 3, "digest"}};
        return {job,
                {doorsSolution(), rollsSolution(), frameSolution()},
                0,
                {{Printout::What::Labels, 1, "2027-01-04T07:00:00Z", "K7M2QXA", printed},
                 {Printout::What::SawFile, 2, "2027-01-04T11:05:00Z", "K7M2QXA", {}}},
                4,
                9};
    }

    static Library library()
    {
        Library sections{{Trade::Panels, doors()}, {Trade::Rolls, rolls()}};
        for (auto& [trade, section] : sections) {
            section.parts.clear();
            section.lists.clear();
        }
        sections.at(Trade::Panels).materials.push_back({.id = "Film"});
        return sections;
    }

    static RackOffcut flawedOffcut()
    {
        return {.id = "R1",
                .size = mm(900, 600),
                .material = "Oak 19",
                .added = "2027-01-04",
                .defects = {{mm(10, 20), mm(30, 40)}}};
    }

    /// A shared file is migrated in place.
    QString copyOf(const QString& name) const
    {
        return writeWholeFile(m_folder.filePath(name), bytesOf(name)).value_or(m_folder.filePath(name));
    }

private slots:
    void theProjectOpensWhole()
    {
        const Result<Project> loaded = loadProject(frozen("project.kerfplan"));
        QCOMPARE(loaded.errors.join('\n'), "");
        QCOMPARE(test::differenceBetween(*loaded.value, project()), "");
    }

    void jobAndPlanFilesReadAsBefore()
    {
        for (const Solution& solution : project().solutions) {
            const QString name = QString::fromStdString(solution.name).toLower();
            const Job job = readJob(bytesOf(name + "-job.json")).value.value();
            QVERIFY2(job == withoutParents(*solution.job), qPrintable(name));
            QVERIFY2(readPlan(bytesOf(name + "-plan.json"), job).value == solution.plan, qPrintable(name));
        }
    }

    void theRackKeepsItsDefects()
    {
        QVERIFY(Rack(copyOf("rack.sqlite")).contents().value.value().offcuts == std::vector{flawedOffcut()});
    }

    void theLibraryOpensWhole() { QVERIFY(LibraryFile(copyOf("library.sqlite")).read().value == library()); }
};

KERFPLAN_TEST(Version2Test)

} // namespace kerfplan

#include "version2_test.moc"
