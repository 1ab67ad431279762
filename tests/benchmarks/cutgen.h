#pragma once

#include "core/model/job.h"

namespace kerfplan::bench {

constexpr int cutgenClasses = 18;

/// The first `count` jobs of class 1 to 18 of Foerster and Wäscher, made by Gau and Wäscher's CUTGEN1 from seed 1994.
/// The stock is 1000 mm long and costs 1. The literature uses 100 jobs of each class.
std::vector<Job> cutgenJobs(int classNumber, int count);

} // namespace kerfplan::bench
