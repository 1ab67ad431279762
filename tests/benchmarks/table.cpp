#include "tests/benchmarks/table.h"

#include "core/model/totals.h"

#include <algorithm>
#include <iomanip>
#include <ostream>

namespace kerfplan::bench {
namespace {

constexpr int nameWidth = 24;
constexpr int figureWidth = 11;
constexpr std::array columns{"plans", "proven", "stock", "setups", "yield %", "objective", "bound", "seconds"};

} // namespace

void Tally::add(const Job& job, const Plan& plan)
{
    const Totals totals = totalsOf(job, plan.layouts);
    *this += {1,
              plan.status == Status::Optimal,
              {static_cast<double>(totals.stockUsed), static_cast<double>(totals.setups), 100 * totals.yield(),
               plan.objective, plan.bound.value_or(0), plan.seconds}};
}

Tally& Tally::operator+=(const Tally& other)
{
    plans += other.plans;
    proven += other.proven;
    std::ranges::transform(sums, other.sums, sums.begin(), std::plus());
    return *this;
}

void printHeader(std::ostream& out)
{
    out << "| " << std::left << std::setw(nameWidth) << "means of" << std::right;
    for (const char* column : columns)
        out << " | " << std::setw(figureWidth) << column;
    out << " |\n| " << std::string(nameWidth, '-');
    for (std::size_t column = 0; column < columns.size(); ++column)
        out << " | " << std::string(figureWidth - 1, '-') << ':';
    out << " |\n";
}

void printRow(std::ostream& out, const std::string& name, const Tally& tally)
{
    out << "| " << std::left << std::setw(nameWidth) << name << std::right << std::fixed << std::setprecision(2);
    for (const int count : {tally.plans, tally.proven})
        out << " | " << std::setw(figureWidth) << count;
    for (const double sum : tally.sums)
        out << " | " << std::setw(figureWidth) << sum / std::max(1, tally.plans);
    out << " |\n" << std::flush;
}

} // namespace kerfplan::bench
