#pragma once

#include <cstddef>

#if defined(__x86_64__) && defined(__GNUC__)
#define KERFPLAN_X86_VECTORS
#endif

/// The solvers' hot loops, on the widest vector instructions that the processor has. No loop sums across lanes or
/// fuses a multiplication, so every processor gives the same bits.
namespace kerfplan {

/// out[i] = max(kept[i], shifted[i] + gain), from the top down. `out` may be `kept`, with `shifted` below it.
void keepBetter(double* out, const double* kept, const double* shifted, double gain, std::size_t count);

/// out[i] = max(out[i], first[i] + second[i]). `out` overlaps neither.
void raiseToSum(double* out, const double* first, const double* second, std::size_t count);

/// target[i] += factor · source[i].
void addMultiple(double* target, const double* source, double factor, std::size_t count);

} // namespace kerfplan
