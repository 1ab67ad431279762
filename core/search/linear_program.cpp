#include "core/search/linear_program.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <csetjmp>
#include <stdexcept>
#include <utility>

namespace kerfplan {
namespace {

/// GLPK keeps one environment per thread. Freeing it, the only way on from a fault, frees all of its programs.
struct GlpkThread {
    int generation = 0;

    ~GlpkThread() { glp_free_env(); }
};

GlpkThread& glpkThread()
{
    thread_local GlpkThread state;
    return state;
}

/// Turns GLPK's abort, on a fault or on running out of memory, into an exception. `call` must hold nothing that needs
/// a destructor.
template <typename Call>
auto guardGlpk(const Call& call)
{
    std::jmp_buf escape;
    if (setjmp(escape) != 0) {
        glp_free_env();
        ++glpkThread().generation;
        throw std::runtime_error("GLPK failed");
    }
    glp_error_hook([](void* target) { std::longjmp(*static_cast<std::jmp_buf*>(target), 1); }, &escape);
    const auto result = call();
    glp_error_hook(nullptr, nullptr);
    return result;
}

int glpkIndex(int index, int count)
{
    if (index < 0 || index >= count)
        throw std::invalid_argument("no such row or column");
    return index + 1;
}

double finiteNumber(double value)
{
    if (!std::isfinite(value))
        throw std::invalid_argument("a coefficient is not finite");
    return value;
}

int boundsType(double lower, double upper)
{
    if (!(lower <= upper) || lower == LinearProgram::infinity || upper == -LinearProgram::infinity)
        throw std::invalid_argument("bounds leave no value");
    if (std::isinf(lower))
        return std::isinf(upper) ? GLP_FR : GLP_UP;
    if (std::isinf(upper))
        return GLP_LO;
    return lower == upper ? GLP_FX : GLP_DB;
}

/// Entries as GLPK wants them: from 1, with no index twice.
struct GlpkVector {
    std::vector<int> indices{0};
    std::vector<double> values{0};

    GlpkVector(std::vector<LinearProgram::Entry> entries, int count)
    {
        std::ranges::stable_sort(entries, {}, &LinearProgram::Entry::index);
        for (const auto& [index, value] : entries) {
            if (glpkIndex(index, count) != indices.back()) {
                indices.push_back(index + 1);
                values.push_back(0);
            }
            values.back() += finiteNumber(value);
        }
    }

    int size() const { return static_cast<int>(indices.size()) - 1; }
};

} // namespace

LinearProgram::LinearProgram()
    : m_generation(glpkThread().generation)
{
    glp_term_hook([](void*, const char*) { return 1; }, nullptr);
    m_problem = guardGlpk([] { return glp_create_prob(); });
}

LinearProgram::~LinearProgram()
{
    if (m_generation == glpkThread().generation)
        glp_delete_prob(m_problem);
}

glp_prob* LinearProgram::problem() const
{
    if (m_generation != glpkThread().generation)
        throw std::runtime_error("GLPK failed");
    return m_problem;
}

int LinearProgram::addRow(double lower, double upper, const std::vector<Entry>& columns)
{
    const GlpkVector entries(columns, this->columns());
    const int type = boundsType(lower, upper);
    glp_prob* const program = problem();
    m_boundsChanged = true;
    return guardGlpk([&] {
        const int row = glp_add_rows(program, 1);
        glp_set_row_bnds(program, row, type, lower, upper);
        glp_set_mat_row(program, row, entries.size(), entries.indices.data(), entries.values.data());
        return row - 1;
    });
}

int LinearProgram::addColumn(double cost, double lower, double upper, const std::vector<Entry>& rows)
{
    const GlpkVector entries(rows, this->rows());
    const int type = boundsType(lower, upper);
    finiteNumber(cost);
    glp_prob* const program = problem();
    return guardGlpk([&] {
        const int column = glp_add_cols(program, 1);
        glp_set_obj_coef(program, column, cost);
        glp_set_col_bnds(program, column, type, lower, upper);
        glp_set_mat_col(program, column, entries.size(), entries.indices.data(), entries.values.data());
        return column - 1;
    });
}

void LinearProgram::setRowBounds(int row, double lower, double upper)
{
    glp_set_row_bnds(problem(), glpkIndex(row, rows()), boundsType(lower, upper), lower, upper);
    m_boundsChanged = true;
}

void LinearProgram::setColumnBounds(int column, double lower, double upper)
{
    glp_set_col_bnds(problem(), glpkIndex(column, columns()), boundsType(lower, upper), lower, upper);
    m_boundsChanged = true;
}

int LinearProgram::rows() const
{
    return glp_get_num_rows(problem());
}

int LinearProgram::columns() const
{
    return glp_get_num_cols(problem());
}

LinearProgram::Result LinearProgram::solve(const Stop& stop)
{
    glp_prob* const program = problem();
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = m_boundsChanged ? GLP_DUALP : GLP_PRIMAL;
    m_boundsChanged = false;
    // Slices of pivots, not of time, so that a run repeats.
    if (stop)
        settings.it_lim = std::clamp(4'000'000 / (glp_get_num_nz(program) + 20 * rows() + 1), 50, 5000);
    for (bool restarted = false;;) {
        const int code = guardGlpk([&] { return glp_simplex(program, &settings); });
        if (code == 0)
            break;
        if (code == GLP_EITLIM) {
            if (stop())
                return Result::Stopped;
            settings.it_lim += settings.it_lim / 50; // a stalled program gets longer slices
        } else if (std::exchange(restarted, true)) {
            return Result::Failed;
        } else {
            glp_std_basis(program);
        }
    }
    switch (glp_get_status(program)) {
    case GLP_OPT:
        return Result::Optimal;
    case GLP_UNBND:
        return Result::Unbounded;
    case GLP_NOFEAS:
        return Result::Infeasible;
    default:
        return Result::Failed;
    }
}

double LinearProgram::objective() const
{
    return glp_get_obj_val(problem());
}

double LinearProgram::value(int column) const
{
    return glp_get_col_prim(problem(), glpkIndex(column, columns()));
}

std::vector<double> LinearProgram::values() const
{
    std::vector<double> all(columns());
    for (int column = 0; column < std::ssize(all); ++column)
        all[column] = value(column);
    return all;
}

double LinearProgram::dual(int row) const
{
    return glp_get_row_dual(problem(), glpkIndex(row, rows()));
}

} // namespace kerfplan
