#pragma once

#include "core/model/job.h"

#include <map>
#include <span>

/// What a shop types once, and how a job takes from it. docs/library.md describes it.
namespace kerfplan {

/// A section for each trade: a job without parts, whose own fields are the rules that a new job starts with.
/// Each material of a section's stock has a record.
using Library = std::map<Trade, Job>;

/// Equal for names that differ only in letter case, spacing, the decimal mark or a closing "mm".
std::string spellingOf(const std::string& name);
bool isSameName(const std::string& first, const std::string& second);

/// By its name or an alias. Null if there is none.
const Material* findMaterial(const Job& section, const std::string& name);

struct KnownMaterial {
    const Job* section = nullptr;
    const Material* material = nullptr;
};

/// In the section of the job's trade, or else in another of the job's kind.
std::optional<KnownMaterial> findMaterial(const Library& library, const Job& job, const std::string& name);

/// Likewise, by its name. Null if there is none.
const Tape* findTape(const Library& library, const Job& job, const std::string& name);

/// Of the sections of the job's kind, sorted.
std::vector<std::string> materialNames(const Library& library, const Job& job);
std::vector<std::string> tapeNames(const Library& library, const Job& job);

/// The trade whose section knows the materials of the most parts, if any does.
std::optional<Trade> tradeKnowing(const Library& library, std::span<const Part> parts, std::optional<Kind> kind = {});

/// A new job with the shop's rules, tapes, machines and first material. Without a section for its trade, it stays.
Job withShopRules(const Library& library, Job fresh);

/// Readies the job for parts that are about to be added, or for its own. They take the library's names for their
/// materials and tapes, and its grain. The job gets the records, stock and tapes that it lacks for them, and the
/// machines if it has none. A material that the job has stock of keeps that stock.
void takeFromLibrary(const Library& library, Job& job, std::vector<Part>& parts);

/// Adds one material's record and stock. Rows that the job has already stay. False if it is not known.
bool takeMaterial(const Library& library, Job& job, const std::string& name);

/// Adds one of a section's machines, or puts it in the place of the job's machine of that name.
void takeMachine(const Job& section, Job& job, Machine machine);

/// The materials of these parts of which neither the job nor the library has stock, in the order of the parts.
std::vector<std::string> unknownMaterials(const Library& library, const Job& job, std::span<const Part> parts);

} // namespace kerfplan
