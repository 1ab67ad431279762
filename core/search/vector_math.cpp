#include "core/search/vector_math.h"

#include <algorithm>

#ifdef KERFPLAN_X86_VECTORS
#include <immintrin.h>
#endif

namespace kerfplan {
namespace {

inline void keepBetterPlain(double* out, const double* kept, const double* shifted, double gain, std::size_t count)
{
    while (count-- > 0)
        out[count] = std::max(kept[count], shifted[count] + gain);
}

inline void raiseToSumPlain(double* out, const double* first, const double* second, std::size_t count)
{
    for (std::size_t at = 0; at < count; ++at)
        out[at] = std::max(out[at], first[at] + second[at]);
}

void addMultiplePlain(double* target, const double* source, double factor, std::size_t count)
{
    for (std::size_t at = 0; at < count; ++at)
        target[at] += factor * source[at];
}

#ifdef KERFPLAN_X86_VECTORS
[[gnu::target("avx")]] void keepBetter256(double* out, const double* kept, const double* shifted, double gain,
                                          std::size_t count)
{
    const __m256d gains = _mm256_set1_pd(gain);
    for (; count >= 4; count -= 4) {
        const __m256d taken = _mm256_add_pd(_mm256_loadu_pd(shifted + count - 4), gains);
        _mm256_storeu_pd(out + count - 4, _mm256_max_pd(_mm256_loadu_pd(kept + count - 4), taken));
    }
    keepBetterPlain(out, kept, shifted, gain, count);
}

[[gnu::target("avx512f")]] void keepBetter512(double* out, const double* kept, const double* shifted, double gain,
                                              std::size_t count)
{
    const __m512d gains = _mm512_set1_pd(gain);
    for (; count >= 8; count -= 8) {
        const __m512d taken = _mm512_add_pd(_mm512_loadu_pd(shifted + count - 8), gains);
        _mm512_storeu_pd(out + count - 8, _mm512_maskz_max_pd(0xff, _mm512_loadu_pd(kept + count - 8), taken));
    }
    keepBetterPlain(out, kept, shifted, gain, count);
}

[[gnu::target("avx")]] void raiseToSum256(double* out, const double* first, const double* second, std::size_t count)
{
    std::size_t at = 0;
    for (; at + 4 <= count; at += 4) {
        const __m256d sum = _mm256_add_pd(_mm256_loadu_pd(first + at), _mm256_loadu_pd(second + at));
        _mm256_storeu_pd(out + at, _mm256_max_pd(_mm256_loadu_pd(out + at), sum));
    }
    raiseToSumPlain(out + at, first + at, second + at, count - at);
}

// AVX alone, since with AVX-512 the compiler may fuse the two operations.
[[gnu::target("avx")]] void addMultiple256(double* target, const double* source, double factor, std::size_t count)
{
    const __m256d factors = _mm256_set1_pd(factor);
    std::size_t at = 0;
    for (; at + 4 <= count; at += 4) {
        const __m256d product = _mm256_mul_pd(factors, _mm256_loadu_pd(source + at));
        _mm256_storeu_pd(target + at, _mm256_add_pd(_mm256_loadu_pd(target + at), product));
    }
    for (; at < count; ++at)
        target[at] += factor * source[at];
}
#endif

} // namespace

void keepBetter(double* out, const double* kept, const double* shifted, double gain, std::size_t count)
{
#ifdef KERFPLAN_X86_VECTORS
    if (__builtin_cpu_supports("avx512f"))
        return keepBetter512(out, kept, shifted, gain, count);
    if (__builtin_cpu_supports("avx"))
        return keepBetter256(out, kept, shifted, gain, count);
#endif
    keepBetterPlain(out, kept, shifted, gain, count);
}

void raiseToSum(double* out, const double* first, const double* second, std::size_t count)
{
#ifdef KERFPLAN_X86_VECTORS
    if (__builtin_cpu_supports("avx"))
        return raiseToSum256(out, first, second, count);
#endif
    raiseToSumPlain(out, first, second, count);
}

void addMultiple(double* target, const double* source, double factor, std::size_t count)
{
#ifdef KERFPLAN_X86_VECTORS
    if (__builtin_cpu_supports("avx"))
        return addMultiple256(target, source, factor, count);
#endif
    addMultiplePlain(target, source, factor, count);
}

} // namespace kerfplan
