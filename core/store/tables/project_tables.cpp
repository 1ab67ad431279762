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
struct RunRow {
    qint64 job = 0;
    bool chosen = false;
    Run run;
};

using Parameter = std::pair<std::string, double>;

void columns(auto& column, Is<RunRow> auto& row)
{
    column("job", row.job);
    column("chosen", row.chosen);
    column("name", row.run.name);
    column("created", row.run.created);
    column("uid", row.run.uid);
    column("edited", row.run.edited);
    column("setting_method", row.run.settings.method);
    column("setting_seconds", row.run.settings.seconds);
    column("setting_iterations", row.run.settings.iterations);
    column("setting_seed", row.run.settings.seed);
    column("setting_threads", row.run.settings.threads);
    column("setting_polish", row.run.settings.polish);
    column("status", row.run.plan.status);
    column("objective", row.run.plan.objective);
    column("bound", row.run.plan.bound);
    column("method", row.run.plan.method);
    column("seed", row.run.plan.seed);
    column("seconds", row.run.plan.seconds);
    column("plan_key", row.run.plan.key);
    column("last_layout", row.run.plan.lastLayout);
    column("bound_keeps", row.run.plan.boundKeeps);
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

struct RunTables {
    const Database& database;
    ListTable<RunRow> runs{database, "run", {}, "run"};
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

    void writePlanLists(qint64 run, const Plan& plan)
    {
        layouts.write({run}, plan.layouts);
        for (qint64 position = 0; position < std::ssize(plan.layouts); ++position) {
            const Layout& layout = plan.layouts[position];
            pieces.write({run, position}, layout.pieces);
            offcuts.write({run, position}, layout.offcuts);
            steps.write({run, position}, layout.steps);
            spoiled.write({run, position}, layout.spoiled);
        }
        uncut.write({run}, plan.uncut);
        parents.write({run}, plan.parents);
    }

    void readPlanLists(qint64 run, Plan& plan)
    {
        plan.layouts = layouts.read({run}, [&](qint64 position, Layout& layout) {
            layout.pieces = pieces.read({run, position});
            layout.offcuts = offcuts.read({run, position});
            layout.steps = steps.read({run, position});
            layout.spoiled = spoiled.read({run, position});
        });
        plan.uncut = uncut.read({run});
        plan.parents = parents.read({run});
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

    RunTables tables{database};
    for (qint64 number = 0; number < std::ssize(project.runs); ++number) {
        const Run& run = project.runs[number];
        tables.runs.writeOne({number},
                             {.job = snapshotNumber(withoutParents(run.job ? *run.job : project.job)),
                              .chosen = project.chosen == static_cast<std::size_t>(number),
                              .run = run});
        tables.parameters.write({number}, {run.settings.parameters.begin(), run.settings.parameters.end()});
        tables.samples.write({number}, run.curve);
        tables.writePlanLists(number, run.plan);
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

    RunTables tables{database};
    const std::vector<Project> numbered = tables.numbering.read({});
    Project project = numbered.empty() ? Project() : numbered.front();
    project.job = *jobNumbered(editedJob);
    tables.runs.read({}, [&](qint64 number, RunRow& row) {
        if (row.chosen)
            project.chosen = project.runs.size();
        Run& run = project.runs.emplace_back(std::move(row.run));
        for (const Parameter& parameter : tables.parameters.read({number}))
            run.settings.parameters.insert(parameter);
        run.curve = tables.samples.read({number});
        tables.readPlanLists(number, run.plan);
        run.job = jobNumbered(row.job);
        if (!run.plan.parents.empty())
            run.job = std::make_shared<const Job>(withParents(*run.job, run.plan.parents));
    });
    project.printouts = tables.printouts.read(
        {}, [&](qint64 number, Printout& printout) { printout.layouts = tables.printedLayouts.read({number}); });
    return project;
}

} // namespace kerfplan::store
