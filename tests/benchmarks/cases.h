#pragma once

#include "core/files/whole_file.h"
#include "core/model/job.h"

namespace kerfplan::bench {

/// One row of the table.
struct Group {
    std::string name;
    std::vector<Job> jobs;
};

/// The first `count` jobs of each of these classes.
std::vector<Group> cutgenGroups(const std::vector<int>& classes, int count);

/// A group for each *.json file in the folder, by name.
Result<std::vector<Group>> folderGroups(const QString& folder);

/// Sets every machine's setup cost and allows any over-run, as the literature on setups does.
void chargeSetups(Job& job, double cost);

} // namespace kerfplan::bench
