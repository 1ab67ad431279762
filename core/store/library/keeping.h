#pragma once

#include "core/store/library/library.h"

/// How things get into the library.
namespace kerfplan {

/// The section of the job's trade. A new one starts with the job's rules.
Job& sectionFor(Library& library, const Job& job);

/// Keeps the job's rules, materials, bought stock, tapes and machines, each in the place of its like. What belongs to
/// the day is left out: stock on hand, damaged stock, a machine's start and stops, and the job's goal and its limits.
void keepJob(Library& library, const Job& job);

/// Keeps one of the job's materials, with its record and its stock in that job.
void keepMaterial(Library& library, const Job& job, const std::string& material);
void keepTape(Library& library, const Job& job, const Tape& tape);

/// Keeps the job's stock and machines, but never in the place of others: a row whose name is taken gets another.
void keepBeside(Library& library, const Job& job);

/// From now on `alias` stands for the known material. False if it is not known.
bool addAlias(Library& library, const Job& job, const std::string& material, const std::string& alias);

/// Gives each material of the section's stock a record.
void listMaterials(Job& section);

/// Does to `library` what turned `before` into `after`, row by row, so that a colleague's changes to other rows stay.
void mergeEdits(Library& library, const Library& before, const Library& after);

} // namespace kerfplan
