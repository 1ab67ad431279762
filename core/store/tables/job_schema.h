#pragma once

/// The tables of a job, which projects and the library share. A released text never changes.
namespace kerfplan::store {

extern const char* const jobTablesVersion1;
extern const char* const jobTablesVersion2;

} // namespace kerfplan::store
