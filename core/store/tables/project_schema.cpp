#include "core/store/sqlite/schema.h"

namespace kerfplan::store {
namespace {

// The constraints guard the file's structure only. A job with mistakes in it, such as a zero size or a repeated id,
// is work in progress and must be saved as it is.
constexpr const char* projectVersion1 = R"(
CREATE TABLE job (
    job INTEGER PRIMARY KEY CHECK (job >= 0), -- 0: the job being edited; others: the job as a run saw it
    name TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('linear', 'sheet', 'block')),
    unit TEXT NOT NULL CHECK (unit IN ('mm', 'cm', 'm', 'in', 'ft')),
    goal TEXT NOT NULL CHECK (goal IN ('cost', 'fill', 'deviation', 'setups')),
    kerf_nm INTEGER NOT NULL,
    cuts TEXT NOT NULL CHECK (cuts IN ('guillotine', 'free')),
    stages INTEGER,
    first_cut TEXT NOT NULL CHECK (first_cut IN ('any', 'length', 'width')),
    min_offcut_length_nm INTEGER, min_offcut_width_nm INTEGER, min_offcut_height_nm INTEGER,
    max_load_difference REAL,
    max_setups INTEGER,
    max_deviation REAL NOT NULL,
    oversize_nm INTEGER NOT NULL,
    roll_metres REAL,
    grammage REAL
) STRICT;
CREATE TABLE trim_band (
    job INTEGER NOT NULL REFERENCES job,
    position INTEGER NOT NULL CHECK (position >= 0),
    up_to_nm INTEGER,
    per_unit REAL NOT NULL,
    fixed REAL NOT NULL,
    PRIMARY KEY (job, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE tape (
    job INTEGER NOT NULL REFERENCES job,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    thickness_nm INTEGER NOT NULL,
    deduct INTEGER NOT NULL CHECK (deduct IN (0, 1)),
    allowance_nm INTEGER NOT NULL,
    PRIMARY KEY (job, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE stock (
    job INTEGER NOT NULL REFERENCES job,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    length_nm INTEGER NOT NULL, width_nm INTEGER NOT NULL, height_nm INTEGER NOT NULL,
    quantity INTEGER,
    cost REAL,
    material TEXT NOT NULL,
    trim_x_low_nm INTEGER NOT NULL, trim_x_high_nm INTEGER NOT NULL,
    trim_y_low_nm INTEGER NOT NULL, trim_y_high_nm INTEGER NOT NULL,
    trim_z_low_nm INTEGER NOT NULL, trim_z_high_nm INTEGER NOT NULL,
    rack_id TEXT NOT NULL,
    PRIMARY KEY (job, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE part (
    job INTEGER NOT NULL REFERENCES job,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    length_nm INTEGER NOT NULL, width_nm INTEGER NOT NULL, height_nm INTEGER NOT NULL,
    quantity INTEGER NOT NULL,
    name TEXT NOT NULL,
    customer_order TEXT NOT NULL,
    note TEXT NOT NULL,
    min_quantity INTEGER,
    max_quantity INTEGER,
    shortage_cost REAL NOT NULL,
    material TEXT NOT NULL,
    lists_machines INTEGER NOT NULL CHECK (lists_machines IN (0, 1)), -- 1: only those in part_machine may cut it
    due TEXT NOT NULL,
    rotate INTEGER NOT NULL CHECK (rotate IN (0, 1)),
    upright_length INTEGER NOT NULL CHECK (upright_length IN (0, 1)),
    upright_width INTEGER NOT NULL CHECK (upright_width IN (0, 1)),
    upright_height INTEGER NOT NULL CHECK (upright_height IN (0, 1)),
    value REAL,
    tape_side_1 TEXT NOT NULL, tape_side_2 TEXT NOT NULL, tape_end_1 TEXT NOT NULL, tape_end_2 TEXT NOT NULL,
    ordered_amount REAL,
    ordered_measure TEXT CHECK (ordered_measure IN ('kg', 'm', 'pieces')),
    ordered_tolerance_percent REAL,
    PRIMARY KEY (job, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE part_machine (
    job INTEGER NOT NULL,
    part INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    PRIMARY KEY (job, part, position),
    FOREIGN KEY (job, part) REFERENCES part
) STRICT, WITHOUT ROWID;
CREATE TABLE part_extra (
    job INTEGER NOT NULL,
    part INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    name TEXT NOT NULL,
    text TEXT NOT NULL,
    PRIMARY KEY (job, part, position),
    FOREIGN KEY (job, part) REFERENCES part
) STRICT, WITHOUT ROWID;
CREATE TABLE machine (
    job INTEGER NOT NULL REFERENCES job,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    lists_stock INTEGER NOT NULL CHECK (lists_stock IN (0, 1)), -- 1: it takes only what is in machine_stock
    setup_cost REAL NOT NULL,
    setup_minutes REAL NOT NULL,
    minutes_per_run REAL NOT NULL,
    available_minutes REAL,
    min_pieces INTEGER,
    max_pieces INTEGER,
    max_trim_nm INTEGER,
    stack INTEGER NOT NULL,
    PRIMARY KEY (job, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE machine_stock (
    job INTEGER NOT NULL,
    machine INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    PRIMARY KEY (job, machine, position),
    FOREIGN KEY (job, machine) REFERENCES machine
) STRICT, WITHOUT ROWID;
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

} // namespace

const Schema& projectSchema()
{
    static const Schema schema{.applicationId = 0x4B455246 /* "KERF" */, .migrations = {projectVersion1}};
    return schema;
}

} // namespace kerfplan::store
