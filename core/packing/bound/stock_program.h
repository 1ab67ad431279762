#pragma once

#include "core/packing/model/instance.h"
#include "core/search/linear_program.h"

namespace kerfplan::packing {

/// A linear program whose first columns say how many of each stock are bought, branched until those are whole. What
/// the stock can hold is left to a subclass. Costs are scaled to at most 1.
class StockProgram {
public:
    StockProgram(const Instance& instance, LinearProgram::Stop stop);
    virtual ~StockProgram() = default;
    StockProgram(const StockProgram&) = delete;
    StockProgram& operator=(const StockProgram&) = delete;

    /// No complete plan's runs cost less.
    double leastCost();

protected:
    static constexpr double tolerance = 1e-6; // ten times GLPK's

    /// Solves the program so that its objective is a lower limit.
    virtual LinearProgram::Result relax() = 0;

    LinearProgram& program() { return m_program; }
    const LinearProgram::Stop& stop() const { return m_stop; }
    double boughtOf(int stock) const;

private:
    struct Purchase {
        double cost = 0;
        double volume = 0;
        double least = 0;
        double most = 0;
    };

    void branch(double known);
    void limit(int stock, double least, double most);

    LinearProgram::Stop m_stop;
    double m_costUnit;
    bool m_resolvesCosts = true; ///< no cost is so small that the simplex method could take it for none
    std::vector<Purchase> m_stocks;
    LinearProgram m_program;
    double m_least = LinearProgram::infinity;
    int m_nodesLeft = 300;
};

} // namespace kerfplan::packing
