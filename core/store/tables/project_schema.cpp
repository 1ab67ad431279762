#include "core/store/sqlite/schema.h"
#include "core/store/tables/job_schema.h"

namespace kerfplan::store {
namespace {

constexpr const char* solutionTablesVersion1 = R"(
CREATE TABLE run (
    run INTEGER PRIMARY KEY CHECK (run >= 0),
    job INTEGER NOT NULL REFERENCES job CHECK (job > 0),
    chosen INTEGER NOT NULL CHECK (chosen IN (0, 1)),
    name TEXT NOT NULL,
    created TEXT NOT NULL,
    uid TEXT NOT NULL,
    edited INTEGER NOT NULL CHECK (edited IN (0, 1)),
    setting_method TEXT NOT NULL,
    setting_seconds REAL NOT NULL,
    setting_iterations INTEGER,
    setting_seed INTEGER NOT NULL,
    setting_threads INTEGER NOT NULL,
    setting_polish INTEGER NOT NULL CHECK (setting_polish IN (0, 1)),
    status TEXT NOT NULL CHECK (status IN ('optimal', 'feasible', 'partial')),
    objective REAL NOT NULL,
    bound REAL,
    method TEXT NOT NULL,
    seed INTEGER NOT NULL,
    seconds REAL NOT NULL
) STRICT;
CREATE UNIQUE INDEX one_chosen_run ON run (chosen) WHERE chosen;
CREATE TABLE parameter (
    run INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL CHECK (position >= 0),
    name TEXT NOT NULL,
    value REAL NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE sample (
    run INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL CHECK (position >= 0),
    iteration INTEGER NOT NULL,
    seconds REAL NOT NULL,
    current REAL,
    best REAL,
    bound REAL,
    temperature REAL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE layout (
    run INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL CHECK (position >= 0),
    stock INTEGER NOT NULL, -- stock.position in the run's job
    machine INTEGER NOT NULL, -- machine.position; 0 in a job without machines
    count INTEGER NOT NULL,
    pinned INTEGER NOT NULL CHECK (pinned IN (0, 1)),
    done INTEGER NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE piece (
    run INTEGER NOT NULL,
    layout INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    part INTEGER NOT NULL, -- part.position in the run's job
    x_nm INTEGER NOT NULL, y_nm INTEGER NOT NULL, z_nm INTEGER NOT NULL,
    length_nm INTEGER NOT NULL, width_nm INTEGER NOT NULL, height_nm INTEGER NOT NULL,
    PRIMARY KEY (run, layout, position),
    FOREIGN KEY (run, layout) REFERENCES layout
) STRICT, WITHOUT ROWID;
CREATE TABLE offcut (
    run INTEGER NOT NULL,
    layout INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    x_nm INTEGER NOT NULL, y_nm INTEGER NOT NULL, z_nm INTEGER NOT NULL,
    length_nm INTEGER NOT NULL, width_nm INTEGER NOT NULL, height_nm INTEGER NOT NULL,
    PRIMARY KEY (run, layout, position),
    FOREIGN KEY (run, layout) REFERENCES layout
) STRICT, WITHOUT ROWID;
CREATE TABLE uncut (
    run INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL CHECK (position >= 0),
    part INTEGER NOT NULL,
    quantity INTEGER NOT NULL,
    reason TEXT NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
)";

constexpr const char* solutionTablesVersion2 = R"(
ALTER TABLE run ADD COLUMN plan_key TEXT NOT NULL DEFAULT '';
ALTER TABLE run ADD COLUMN last_layout INTEGER NOT NULL DEFAULT 0;
ALTER TABLE run ADD COLUMN bound_keeps INTEGER NOT NULL DEFAULT 0 CHECK (bound_keeps IN (0, 1));
ALTER TABLE sample ADD COLUMN breaks_rule INTEGER NOT NULL DEFAULT 0 CHECK (breaks_rule IN (0, 1));
ALTER TABLE sample ADD COLUMN fine REAL;
ALTER TABLE layout ADD COLUMN number INTEGER NOT NULL DEFAULT 0;
ALTER TABLE layout ADD COLUMN last_piece INTEGER NOT NULL DEFAULT 0;
ALTER TABLE layout ADD COLUMN last_offcut INTEGER NOT NULL DEFAULT 0;
ALTER TABLE layout ADD COLUMN start TEXT NOT NULL DEFAULT '';
ALTER TABLE piece ADD COLUMN low_end_degrees REAL NOT NULL DEFAULT 0;
ALTER TABLE piece ADD COLUMN high_end_degrees REAL NOT NULL DEFAULT 0;
ALTER TABLE piece ADD COLUMN number INTEGER NOT NULL DEFAULT 0;
ALTER TABLE offcut ADD COLUMN number INTEGER NOT NULL DEFAULT 0;
CREATE TABLE step (
    run INTEGER NOT NULL,
    layout INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    x_nm INTEGER NOT NULL, y_nm INTEGER NOT NULL, z_nm INTEGER NOT NULL, -- the low corner of the panel
    axis INTEGER NOT NULL,
    at_nm INTEGER NOT NULL,
    PRIMARY KEY (run, layout, position),
    FOREIGN KEY (run, layout) REFERENCES layout
) STRICT, WITHOUT ROWID;
CREATE TABLE spoiled (
    run INTEGER NOT NULL,
    layout INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    repeat INTEGER NOT NULL, -- which of the layout's runs, from 0
    piece INTEGER NOT NULL, -- piece.position
    PRIMARY KEY (run, layout, position),
    FOREIGN KEY (run, layout) REFERENCES layout
) STRICT, WITHOUT ROWID;
CREATE TABLE parent (
    run INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    length_nm INTEGER NOT NULL, width_nm INTEGER NOT NULL, height_nm INTEGER NOT NULL,
    material TEXT NOT NULL,
    family TEXT NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE printout (
    printout INTEGER PRIMARY KEY CHECK (printout >= 0),
    what TEXT NOT NULL CHECK (what IN ('cut_list', 'labels', 'saw_file')),
    revision INTEGER NOT NULL,
    printed TEXT NOT NULL,
    plan_key TEXT NOT NULL
) STRICT;
CREATE TABLE printed_layout (
    printout INTEGER NOT NULL REFERENCES printout,
    position INTEGER NOT NULL CHECK (position >= 0),
    number INTEGER NOT NULL,
    count INTEGER NOT NULL,
    done INTEGER NOT NULL,
    last_piece INTEGER NOT NULL,
    last_offcut INTEGER NOT NULL,
    digest TEXT NOT NULL,
    PRIMARY KEY (printout, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE numbering (
    position INTEGER PRIMARY KEY CHECK (position = 0),
    last_part_key INTEGER NOT NULL,
    last_layout INTEGER NOT NULL
) STRICT;
)";

} // namespace

const Schema& projectSchema()
{
    static const Schema schema{.applicationId = 0x4B455246 /* "KERF" */,
                               .migrations = {QString(jobTablesVersion1) + solutionTablesVersion1,
                                              QString(jobTablesVersion2) + solutionTablesVersion2}};
    return schema;
}

} // namespace kerfplan::store
