#include "core/store/tables/project_tables.h"

#include "core/model/parents.h"
#include "core/store/sqlite/table.h"
#include "core/store/tables/job_tables.h"

namespace kerfplan {

constexpr json::Words<3> wordsFor(Printout::What)
{
    return {"cut_list", "labels", "saw_file"};
}

} // namespace kerfplan

namespace kerfplan::store {

/// A row of the table `run`.
struct SolutionRow {
    qint64 job = 0;
    bool chosen = false;
    Solution solution;
};

using Parameter = std::pair<std::string, double>;

void columns(auto& column, Is<SolutionRow> auto& row)
{
    column("job", row.job);
    column("chosen", row.chosen);
    column("name", row.solution.name);
    column("created", row.solution.created);
    column("uid", row.solution.uid);
    column("edited", row.solution.edited);
    column("setting_method", row.solution.settings.method);
    column("setting_seconds", row.solution.settings.seconds);
    column("setting_iterations", row.solution.settings.iterations);
    column("setting_seed", row.solution.settings.seed);
    column("setting_threads", row.solution.settings.threads);
    column("setting_polish", row.solution.settings.polish);
    column("status", row.solution.plan.status);
    column("objective", row.solution.plan.objective);
    column("bound", row.solution.plan.bound);
    column("method", row.solution.plan.method);
    column("seed", row.solution.plan.seed);
    column("seconds", row.solution.plan.seconds);
    column("plan_key", row.solution.plan.key);
    column("last_layout", row.solution.plan.lastLayout);
    column("bound_keeps", row.solution.plan.boundKeeps);
}

void columns(auto& column, Is<Parameter> auto& parameter)
{
    column("name", parameter.first);
    column("value", parameter.second);
}

void columns(auto& column, Is<Sample> auto& sample)
{
    column("iteration", sample.iteration);
    column("seconds", sample.seconds);
    column("current", sample.current);
    column("best", sample.best);
    column("bound", sample.bound);
    column("temperature", sample.temperature);
    column("breaks_rule", sample.breaksRule);
    column("fine", sample.fine);
}

void columns(auto& column, Is<Layout> auto& layout)
{
    column("stock", layout.stock);
    column("machine", layout.machine);
    column("count", layout.count);
    column("pinned", layout.pinned);
    column("done", layout.done);
    column("number", layout.number);
    column("last_piece", layout.lastPiece);
    column("last_offcut", layout.lastOffcut);
    column("start", layout.start);
}

void columns(auto& column, Is<Piece> auto& piece)
{
    column("part", piece.part);
    placeColumns(column, piece);
    endColumns(column, piece.ends);
    column("number", piece.number);
}

void columns(auto& column, Is<Offcut> auto& offcut)
{
    placeColumns(column, offcut);
    column("number", offcut.number);
}

void columns(auto& column, Is<Uncut> auto& uncut)
{
    column("part", uncut.part);
    column("quantity", uncut.quantity);
    column("reason", uncut.reason);
}

void columns(auto& column, Is<Step> auto& step)
{
    cornerColumns(column, step.panel);
    column("axis", step.axis);
    column("at_nm", step.at);
}

void columns(auto& column, Is<Spoiled> auto& spoiled)
{
    column("repeat", spoiled.run);
    column("piece", spoiled.piece);
}

void columns(auto& column, Is<Parent> auto& parent)
{
    column("id", parent.id);
    sizeColumns(column, parent.size);
    column("material", parent.material);
    column("family", parent.family);
}

void columns(auto& column, Is<Printout> auto& printout)
{
    column("what", printout.what);
    column("revision", printout.revision);
    column("printed", printout.printed);
    column("plan_key", printout.planKey);
}

void columns(auto& column, Is<PrintedLayout> auto& layout)
{
    column("number", layout.number);
    column("count", layout.count);
    column("done", layout.done);
    column("last_piece", layout.lastPiece);
    column("last_offcut", layout.lastOffcut);
    column("digest", layout.digest);
}

void columns(auto& column, Is<Project> auto& project)
{
    column("last_part_key", project.lastPartKey);
    column("last_layout", project.lastLayout);
}

namespace {

constexpr qint64 editedJob = 0;

struct SolutionTables {
    const Database& database;
    ListTable<SolutionRow> solutions{database, "run", {}, "run"};
    ListTable<Parameter> parameters{database, "parameter", {"run"}};
    ListTable<Sample> samples{database, "sample", {"run"}};
    ListTable<Layout> layouts{database, "layout", {"run"}};
    ListTable<Piece> pieces{database, "piece", {"run", "layout"}};
    ListTable<Offcut> offcuts{database, "offcut", {"run", "layout"}};
    ListTable<Step> steps{database, "step", {"run", "layout"}};
    ListTable<Spoiled> spoiled{database, "spoiled", {"run", "layout"}};
    ListTable<Uncut> uncut{database, "uncut", {"run"}};
    ListTable<Parent> parents{database, "parent", {"run"}};
    ListTable<Printout> printouts{database, "printout", {}, "printout"};
    ListTable<PrintedLayout> printedLayouts{database, "printed_layout", {"printout"}};
    ListTable<Project> numbering{database, "numbering", {}};

    void writePlanLists(qint64 solution, const Plan& plan)
    {
        layouts.write({solution}, plan.layouts);
        for (qint64 position = 0; position < std::ssize(plan.layouts); ++position) {
            const Layout& layout = plan.layouts[position];
            pieces.write({solution, position}, layout.pieces);
            offcuts.write({solution, position}, layout.offcuts);
            steps.write({solution, position}, layout.steps);
            spoiled.write({solution, position}, layout.spoiled);
        }
        uncut.write({solution}, plan.uncut);
        parents.write({solution}, plan.parents);
    }

    void readPlanLists(qint64 solution, Plan& plan)
    {
        plan.layouts = layouts.read({solution}, [&](qint64 position, Layout& layout) {
            layout.pieces = pieces.read({solution, position});
            layout.offcuts = offcuts.read({solution, position});
            layout.steps = steps.read({solution, position});
            layout.spoiled = spoiled.read({solution, position});
        });
        plan.uncut = uncut.read({solution});
        plan.parents = parents.read({solution});
    }
};

} // namespace

void writeProjectTables(const Database& database, const Project& project)
{
    writeJobTables(database, editedJob, withoutParents(project.job));
    std::vector<Job> snapshots;
    const auto snapshotNumber = [&](Job job) {
        const qint64 index = std::ranges::find(snapshots, job) - snapshots.begin();
        if (index == std::ssize(snapshots))
            writeJobTables(database, index + 1, snapshots.emplace_back(std::move(job)));
        return index + 1;
    };

    SolutionTables tables{database};
    for (qint64 number = 0; number < std::ssize(project.solutions); ++number) {
        const Solution& solution = project.solutions[number];
        tables.solutions.writeOne({number},
                                  {.job = snapshotNumber(withoutParents(solution.job ? *solution.job : project.job)),
                                   .chosen = project.chosen == static_cast<std::size_t>(number),
                                   .solution = solution});
        tables.parameters.write({number}, {solution.settings.parameters.begin(), solution.settings.parameters.end()});
        tables.samples.write({number}, solution.curve);
        tables.writePlanLists(number, solution.plan);
    }
    tables.printouts.write({}, project.printouts);
    for (qint64 number = 0; number < std::ssize(project.printouts); ++number)
        tables.printedLayouts.write({number}, project.printouts[number].layouts);
    tables.numbering.writeOne({0}, project);
}

Project readProjectTables(const Database& database)
{
    std::map<qint64, std::shared_ptr<const Job>> jobs;
    for (auto& [number, job] : readJobTables(database))
        jobs[number] = std::make_shared<const Job>(std::move(job));
    const auto jobNumbered = [&](qint64 number) {
        if (!jobs.contains(number))
            throw Failure{QString("no such job: %1").arg(number)};
        return jobs[number];
    };

    SolutionTables tables{database};
    const std::vector<Project> numbered = tables.numbering.read({});
    Project project = numbered.empty() ? Project() : numbered.front();
    project.job = *jobNumbered(editedJob);
    tables.solutions.read({}, [&](qint64 number, SolutionRow& row) {
        if (row.chosen)
            project.chosen = project.solutions.size();
        Solution& solution = project.solutions.emplace_back(std::move(row.solution));
        for (const Parameter& parameter : tables.parameters.read({number}))
            solution.settings.parameters.insert(parameter);
        solution.curve = tables.samples.read({number});
        tables.readPlanLists(number, solution.plan);
        solution.job = jobNumbered(row.job);
        if (!solution.plan.parents.empty())
            solution.job = std::make_shared<const Job>(withParents(*solution.job, solution.plan.parents));
    });
    project.printouts = tables.printouts.read(
        {}, [&](qint64 number, Printout& printout) { printout.layouts = tables.printedLayouts.read({number}); });
    return project;
}

} // namespace kerfplan::store
