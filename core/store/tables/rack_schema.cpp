#include "core/store/sqlite/schema.h"

namespace kerfplan::store {
namespace {

constexpr const char* rackVersion1 = R"(
CREATE TABLE plan (
    uid TEXT NOT NULL PRIMARY KEY, -- run.uid in its project
    name TEXT NOT NULL,
    cut_at TEXT -- NULL until it is marked as cut
) STRICT;
CREATE TABLE offcut (
    id TEXT NOT NULL PRIMARY KEY CHECK (id <> ''),
    kind TEXT NOT NULL CHECK (kind IN ('linear', 'sheet', 'block')),
    length_nm INTEGER NOT NULL CHECK (length_nm BETWEEN 1 AND 1e13),
    width_nm INTEGER NOT NULL CHECK (width_nm BETWEEN 0 AND 1e13 AND (width_nm = 0) = (kind = 'linear')),
    height_nm INTEGER NOT NULL CHECK (height_nm BETWEEN 0 AND 1e13 AND (height_nm > 0) = (kind = 'block')),
    material TEXT NOT NULL,
    grain TEXT NOT NULL CHECK (grain IN ('none', 'length', 'width')),
    place TEXT NOT NULL,
    note TEXT NOT NULL,
    added TEXT NOT NULL,
    made_by TEXT REFERENCES plan,
    taken_by TEXT REFERENCES plan -- reserved for that plan, and used up once it is cut
) STRICT;
CREATE INDEX offcut_made_by ON offcut (made_by);
CREATE INDEX offcut_taken_by ON offcut (taken_by);
CREATE VIEW on_hand AS
    SELECT offcut.* FROM offcut LEFT JOIN plan ON plan.uid = taken_by WHERE plan.cut_at IS NULL;
CREATE TABLE numbering (last INTEGER NOT NULL) STRICT;
INSERT INTO numbering VALUES (0);
)";

constexpr const char* rackVersion2 = R"(
CREATE TABLE defect (
    offcut TEXT NOT NULL REFERENCES offcut ON DELETE CASCADE,
    position INTEGER NOT NULL CHECK (position >= 0),
    x_nm INTEGER NOT NULL, y_nm INTEGER NOT NULL, z_nm INTEGER NOT NULL,
    length_nm INTEGER NOT NULL, width_nm INTEGER NOT NULL, height_nm INTEGER NOT NULL,
    PRIMARY KEY (offcut, position)
) STRICT, WITHOUT ROWID;
)";

} // namespace

const Schema& rackSchema()
{
    static const Schema schema{.applicationId = 0x4B45524B /* "KERK" */, .migrations = {rackVersion1, rackVersion2}};
    return schema;
}

} // namespace kerfplan::store
