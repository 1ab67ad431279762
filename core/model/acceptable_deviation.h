#pragma once

#include "core/model/job.h"

#include <algorithm>

namespace kerfplan {

/// A preset for Job::maxDeviation, from Umetani, Yagiura and Ibaraki (2003, equation 19): each part may miss its
/// quantity by 1 %, or by one piece.
inline double acceptableDeviation(const Job& job)
{
    double sum = 0;
    for (const Part& part : job.parts) {
        const double miss = std::max(1.0, static_cast<double>(part.quantity) / 100);
        sum += miss * miss;
    }
    return sum;
}

} // namespace kerfplan
