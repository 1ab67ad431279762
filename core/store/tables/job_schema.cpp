#include "core/store/tables/job_schema.h"

namespace kerfplan::store {

// The constraints guard the file's structure only. A job with mistakes in it, such as a zero size or a repeated id,
// is work in progress and must be saved as it is.
const char* const jobTablesVersion1 = R"(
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
)";

const char* const jobTablesVersion2 = R"(
ALTER TABLE job ADD COLUMN offcut_credit REAL NOT NULL DEFAULT 0;
ALTER TABLE job ADD COLUMN trade TEXT
    CHECK (trade IN ('panels', 'bars', 'rolls', 'print_sheets', 'roll_goods', 'blocks'));
ALTER TABLE job ADD COLUMN markup_percent REAL NOT NULL DEFAULT 0;
ALTER TABLE tape ADD COLUMN price_per_metre REAL NOT NULL DEFAULT 0;
ALTER TABLE stock ADD COLUMN place TEXT NOT NULL DEFAULT '';
ALTER TABLE stock ADD COLUMN left_by INTEGER;
ALTER TABLE stock ADD COLUMN by_length INTEGER NOT NULL DEFAULT 0 CHECK (by_length IN (0, 1));
ALTER TABLE part ADD COLUMN letter_key INTEGER NOT NULL DEFAULT 0;
ALTER TABLE part ADD COLUMN keep_from_edge_nm INTEGER NOT NULL DEFAULT 0;
ALTER TABLE part ADD COLUMN family TEXT NOT NULL DEFAULT '';
ALTER TABLE part ADD COLUMN match_group TEXT NOT NULL DEFAULT '';
ALTER TABLE part ADD COLUMN low_end_degrees REAL NOT NULL DEFAULT 0;
ALTER TABLE part ADD COLUMN high_end_degrees REAL NOT NULL DEFAULT 0;
ALTER TABLE part ADD COLUMN holding_cost REAL NOT NULL DEFAULT 0;
ALTER TABLE part ADD COLUMN lateness_cost REAL NOT NULL DEFAULT 0;
ALTER TABLE part ADD COLUMN roll_metres REAL;
ALTER TABLE part ADD COLUMN grammage REAL;
ALTER TABLE part ADD COLUMN diameter_nm INTEGER;
ALTER TABLE part ADD COLUMN core_nm INTEGER;
ALTER TABLE part ADD COLUMN list TEXT NOT NULL DEFAULT '';
ALTER TABLE machine ADD COLUMN cost_per_hour REAL NOT NULL DEFAULT 0;
ALTER TABLE machine ADD COLUMN stack_height_nm INTEGER;
ALTER TABLE machine ADD COLUMN stack_width_nm INTEGER;
ALTER TABLE machine ADD COLUMN minutes_per_cycle REAL NOT NULL DEFAULT 0;
ALTER TABLE machine ADD COLUMN minutes_per_cut REAL NOT NULL DEFAULT 0;
ALTER TABLE machine ADD COLUMN max_strip_nm INTEGER;
ALTER TABLE machine ADD COLUMN min_waste_nm INTEGER NOT NULL DEFAULT 0;
ALTER TABLE machine ADD COLUMN max_different INTEGER;
ALTER TABLE machine ADD COLUMN min_runs INTEGER NOT NULL DEFAULT 1;
ALTER TABLE machine ADD COLUMN run_multiple INTEGER NOT NULL DEFAULT 1;
ALTER TABLE machine ADD COLUMN min_size_nm INTEGER NOT NULL DEFAULT 0;
ALTER TABLE machine ADD COLUMN parent_min_nm INTEGER;
ALTER TABLE machine ADD COLUMN parent_max_nm INTEGER;
ALTER TABLE machine ADD COLUMN parent_edge_trim_nm INTEGER;
ALTER TABLE machine ADD COLUMN max_open_stacks INTEGER;
ALTER TABLE machine ADD COLUMN stack_by TEXT NOT NULL DEFAULT 'part' CHECK (stack_by IN ('part', 'order'));
ALTER TABLE machine ADD COLUMN grade_change_minutes REAL NOT NULL DEFAULT 0;
ALTER TABLE machine ADD COLUMN start TEXT NOT NULL DEFAULT '';
ALTER TABLE machine ADD COLUMN out_of_service INTEGER NOT NULL DEFAULT 0 CHECK (out_of_service IN (0, 1));
CREATE TABLE stock_defect (
    job INTEGER NOT NULL,
    stock INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    x_nm INTEGER NOT NULL, y_nm INTEGER NOT NULL, z_nm INTEGER NOT NULL,
    length_nm INTEGER NOT NULL, width_nm INTEGER NOT NULL, height_nm INTEGER NOT NULL,
    PRIMARY KEY (job, stock, position),
    FOREIGN KEY (job, stock) REFERENCES stock
) STRICT, WITHOUT ROWID;
CREATE TABLE machine_shift (
    job INTEGER NOT NULL,
    machine INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    monday INTEGER NOT NULL CHECK (monday IN (0, 1)),
    tuesday INTEGER NOT NULL CHECK (tuesday IN (0, 1)),
    wednesday INTEGER NOT NULL CHECK (wednesday IN (0, 1)),
    thursday INTEGER NOT NULL CHECK (thursday IN (0, 1)),
    friday INTEGER NOT NULL CHECK (friday IN (0, 1)),
    saturday INTEGER NOT NULL CHECK (saturday IN (0, 1)),
    sunday INTEGER NOT NULL CHECK (sunday IN (0, 1)),
    begins TEXT NOT NULL,
    ends TEXT NOT NULL,
    PRIMARY KEY (job, machine, position),
    FOREIGN KEY (job, machine) REFERENCES machine
) STRICT, WITHOUT ROWID;
CREATE TABLE machine_stop (
    job INTEGER NOT NULL,
    machine INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    begins TEXT NOT NULL,
    ends TEXT NOT NULL,
    PRIMARY KEY (job, machine, position),
    FOREIGN KEY (job, machine) REFERENCES machine
) STRICT, WITHOUT ROWID;
CREATE TABLE material (
    job INTEGER NOT NULL REFERENCES job,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    thickness_nm INTEGER,
    width_nm INTEGER,
    grain INTEGER NOT NULL CHECK (grain IN (0, 1)),
    kilograms_per_metre REAL,
    grammage REAL,
    roll_metres REAL,
    min_offcut_length_nm INTEGER, min_offcut_width_nm INTEGER, min_offcut_height_nm INTEGER,
    PRIMARY KEY (job, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE material_trim_band (
    job INTEGER NOT NULL,
    material INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    up_to_nm INTEGER,
    per_unit REAL NOT NULL,
    fixed REAL NOT NULL,
    PRIMARY KEY (job, material, position),
    FOREIGN KEY (job, material) REFERENCES material
) STRICT, WITHOUT ROWID;
CREATE TABLE material_alias (
    job INTEGER NOT NULL,
    material INTEGER NOT NULL,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    PRIMARY KEY (job, material, position),
    FOREIGN KEY (job, material) REFERENCES material
) STRICT, WITHOUT ROWID;
CREATE TABLE part_list (
    job INTEGER NOT NULL REFERENCES job,
    position INTEGER NOT NULL CHECK (position >= 0),
    id TEXT NOT NULL,
    multiplier INTEGER NOT NULL,
    source TEXT NOT NULL,
    PRIMARY KEY (job, position)
) STRICT, WITHOUT ROWID;
)";

} // namespace kerfplan::store
