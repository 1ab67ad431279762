#include "core/search/linear_program.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <csetjmp>
#include <exception>
#include <stdexcept>
#include <utility>

namespace kerfplan {
namespace {

/// GLPK keeps one environment per thread. Freeing it, the only way on from a fault, frees all of its programs.
struct GlpkThread {
    int generation = 0;
    std::jmp_buf* escape = nullptr;
    ~GlpkThread() { glp_free_env(); }
};

GlpkThread& glpkThread()
{
    thread_local GlpkThread state;
    return state;
}

/// Turns GLPK's abort into an exception. `call` must hold nothing that needs a destructor.
template <typename Call>
int guardGlpk(const Call& call)
{
    std::jmp_buf escape;
    std::jmp_buf* const outer = glpkThread().escape;
    if (setjmp(escape) != 0) {
        glp_free_env();
        ++glpkThread().generation;
        glpkThread().escape = outer;
        throw std::runtime_error("GLPK failed");
    }
    const auto hook = [](void* target) { std::longjmp(*static_cast<std::jmp_buf*>(target), 1); };
    glpkThread().escape = &escape;
    glp_error_hook(hook, &escape);
    const int code = call();
    glpkThread().escape = outer;
    glp_error_hook(outer ? +hook : nullptr, outer);
    return code;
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

struct TreeWatcher {
    const LinearProgram::IntegerOptions& options;
    std::vector<double> start; ///< from 1; emptied once handed in
    double bound = -LinearProgram::infinity;
    std::exception_ptr failure;

    bool wantsToEnd(glp_tree* tree)
    {
        glp_prob* problem = glp_ios_get_prob(tree);
        const int reason = glp_ios_reason(tree);
        if (reason == GLP_IHEUR && !start.empty()) {
            glp_ios_heur_sol(tree, start.data());
            start.clear();
        } else if (reason == GLP_ISELECT) {
            bound = std::max(bound, glp_ios_node_bound(tree, glp_ios_best_node(tree)));
        } else if (reason == GLP_IBINGO && options.onIncumbent) {
            std::vector<double> values(glp_get_num_cols(problem));
            for (std::size_t column = 0; column < values.size(); ++column)
                values[column] = glp_mip_col_val(problem, static_cast<int>(column) + 1);
            options.onIncumbent(values);
        }
        int nodes = 0;
        glp_ios_tree_size(tree, nullptr, nullptr, &nodes);
        return (options.firstIncumbent && glp_mip_status(problem) == GLP_FEAS)
            || (options.nodes && nodes > *options.nodes) || (options.stop && options.stop());
    }

    static void callback(glp_tree* tree, void* self)
    {
        auto& watcher = *static_cast<TreeWatcher*>(self);
        try {
            if (!watcher.wantsToEnd(tree))
                return;
        } catch (...) {
            watcher.failure = std::current_exception();
        }
        glp_ios_terminate(tree);
    }
};

} // namespace

LinearProgram::LinearProgram()
    : m_generation(glpkThread().generation)
{
    glp_term_hook([](void*, const char*) { return 1; }, nullptr);
    m_problem = glp_create_prob();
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
    const int row = glp_add_rows(problem(), 1);
    glp_set_row_bnds(problem(), row, type, lower, upper);
    glp_set_mat_row(problem(), row, entries.size(), entries.indices.data(), entries.values.data());
    m_boundsChanged = true;
    return row - 1;
}

int LinearProgram::addColumn(double cost, double lower, double upper, const std::vector<Entry>& rows)
{
    const GlpkVector entries(rows, this->rows());
    const int type = boundsType(lower, upper);
    finiteNumber(cost);
    const int column = glp_add_cols(problem(), 1);
    glp_set_obj_coef(problem(), column, cost);
    glp_set_col_bnds(problem(), column, type, lower, upper);
    glp_set_mat_col(problem(), column, entries.size(), entries.indices.data(), entries.values.data());
    return column - 1;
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

void LinearProgram::setCost(int column, double cost)
{
    glp_set_obj_coef(problem(), glpkIndex(column, columns()), finiteNumber(cost));
}

void LinearProgram::setInteger(int column, bool integer)
{
    glp_set_col_kind(problem(), glpkIndex(column, columns()), integer ? GLP_IV : GLP_CV);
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
    m_boundsChanged = m_integerSolution = false;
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

LinearProgram::Result LinearProgram::solveInteger(const IntegerOptions& options)
{
    m_bound = -infinity;
    if (const Result relaxed = solve(options.stop); relaxed != Result::Optimal)
        return relaxed;
    TreeWatcher watcher{.options = options, .bound = objective()};
    if (std::ssize(options.start) == columns()) {
        watcher.start = options.start;
        watcher.start.insert(watcher.start.begin(), 0);
    }
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.br_tech = GLP_BR_PCH;
    settings.bt_tech = GLP_BT_BPH;
    settings.mir_cuts = settings.gmi_cuts = options.cuts ? GLP_ON : GLP_OFF;
    settings.cb_func = TreeWatcher::callback;
    settings.cb_info = &watcher;
    glp_prob* const program = problem();
    const int code = guardGlpk([&] { return glp_intopt(program, &settings); });
    if (watcher.failure)
        std::rethrow_exception(watcher.failure);
    m_integerSolution = true;
    m_bound = watcher.bound;
    switch (glp_mip_status(program)) {
    case GLP_OPT:
        m_bound = objective();
        return Result::Optimal;
    case GLP_FEAS:
        m_bound = std::min(m_bound, objective());
        return Result::Feasible;
    case GLP_NOFEAS:
        return Result::Infeasible;
    default:
        return code == GLP_ESTOP ? Result::Stopped : Result::Failed;
    }
}

double LinearProgram::objective() const
{
    return m_integerSolution ? glp_mip_obj_val(problem()) : glp_get_obj_val(problem());
}

double LinearProgram::value(int column) const
{
    const int index = glpkIndex(column, columns());
    return m_integerSolution ? glp_mip_col_val(problem(), index) : glp_get_col_prim(problem(), index);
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
