#include "core/store/tables/project_tables.h"

#include "core/store/sqlite/table.h"
#include "core/store/tables/job_tables.h"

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
}

void columns(auto& column, Is<Layout> auto& layout)
{
    column("stock", layout.stock);
    column("machine", layout.machine);
    column("count", layout.count);
    column("pinned", layout.pinned);
    column("done", layout.done);
}

void placeColumns(auto& column, auto& placed)
{
    column("x_nm", placed.at[0]);
    column("y_nm", placed.at[1]);
    column("z_nm", placed.at[2]);
    sizeColumns(column, placed.size);
}

void columns(auto& column, Is<Piece> auto& piece)
{
    column("part", piece.part);
    placeColumns(column, piece);
}

void columns(auto& column, Is<Offcut> auto& offcut)
{
    placeColumns(column, offcut);
}

void columns(auto& column, Is<Uncut> auto& uncut)
{
    column("part", uncut.part);
    column("quantity", uncut.quantity);
    column("reason", uncut.reason);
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
    ListTable<Uncut> uncut{database, "uncut", {"run"}};
};

} // namespace

void writeProjectTables(const Database& database, const Project& project)
{
    writeJobTables(database, editedJob, project.job);
    std::vector<const Job*> snapshots;
    const auto snapshotNumber = [&](const Job& job) {
        const auto same = [&](const Job* known) { return known == &job || *known == job; };
        const qint64 index = std::ranges::find_if(snapshots, same) - snapshots.begin();
        if (index == std::ssize(snapshots)) {
            snapshots.push_back(&job);
            writeJobTables(database, index + 1, job);
        }
        return index + 1;
    };

    RunTables tables{database};
    for (qint64 number = 0; number < std::ssize(project.runs); ++number) {
        const Run& run = project.runs[number];
        tables.runs.writeOne({number},
                             {.job = snapshotNumber(run.job ? *run.job : project.job),
                              .chosen = project.chosen == static_cast<std::size_t>(number),
                              .run = run});
        tables.parameters.write({number}, {run.settings.parameters.begin(), run.settings.parameters.end()});
        tables.samples.write({number}, run.curve);
        tables.layouts.write({number}, run.plan.layouts);
        for (qint64 layout = 0; layout < std::ssize(run.plan.layouts); ++layout) {
            tables.pieces.write({number, layout}, run.plan.layouts[layout].pieces);
            tables.offcuts.write({number, layout}, run.plan.layouts[layout].offcuts);
        }
        tables.uncut.write({number}, run.plan.uncut);
    }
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

    Project project{.job = *jobNumbered(editedJob)};
    RunTables tables{database};
    tables.runs.read({}, [&](qint64 number, RunRow& row) {
        if (row.chosen)
            project.chosen = project.runs.size();
        Run& run = project.runs.emplace_back(std::move(row.run));
        run.job = jobNumbered(row.job);
        for (const Parameter& parameter : tables.parameters.read({number}))
            run.settings.parameters.insert(parameter);
        run.curve = tables.samples.read({number});
        run.plan.layouts = tables.layouts.read({number}, [&](qint64 position, Layout& layout) {
            layout.pieces = tables.pieces.read({number, position});
            layout.offcuts = tables.offcuts.read({number, position});
        });
        run.plan.uncut = tables.uncut.read({number});
    });
    return project;
}

} // namespace kerfplan::store
