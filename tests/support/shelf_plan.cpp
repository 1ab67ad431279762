#include "tests/support/shelf_plan.h"

#include "core/check/verdict.h"
#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan::test {
namespace {

class Shelves {
public:
    Shelves(const Job& job, int stock)
        : m_job(job)
        , m_stock(stock)
    {
    }

    void add(int part)
    {
        const Stock& stock = m_job.stock[m_stock];
        const Size& size = m_job.parts[part].size;
        const auto fits = [&] {
            return fitsInside({m_at[0] + size[0], m_at[1] + size[1], m_at[2] + size[2]}, usableSize(stock));
        };
        for (int axis = 1; axis < m_job.axes() && !fits(); ++axis) {
            m_at[axis] = m_reach[axis];
            m_at[axis - 1] = m_reach[axis - 1] = {};
        }
        if (m_layouts.empty() || !fits()) {
            m_layouts.push_back({.stock = m_stock});
            m_at = m_reach = {};
        }
        Piece piece{part, m_at, size};
        for (int axis = 0; axis < m_job.axes(); ++axis) {
            piece.at[axis] += stock.edgeTrim[axis].low;
            m_reach[axis] = std::max(m_reach[axis], m_at[axis] + size[axis] + m_job.kerf);
        }
        m_at[0] = m_reach[0];
        m_layouts.back().pieces.push_back(piece);
    }

    void appendTo(std::vector<Layout>& layouts) const
    {
        for (const Layout& layout : m_layouts) {
            if (!layouts.empty() && layouts.back().pieces == layout.pieces)
                ++layouts.back().count;
            else
                layouts.push_back(layout);
        }
    }

private:
    const Job& m_job;
    int m_stock;
    Size m_at{};
    Size m_reach{};
    std::vector<Layout> m_layouts;
};

} // namespace

Plan shelfPlan(const Job& job)
{
    Plan plan;
    for (int stock = 0; stock < std::ssize(job.stock); ++stock) {
        Shelves shelves(job, stock);
        for (int index = 0; index < std::ssize(job.parts); ++index) {
            const Part& part = job.parts[index];
            const bool isItsStock =
                std::ranges::find(job.stock, part.material, &Stock::material) - job.stock.begin() == stock;
            if (!isItsStock || !fitsInside(part.size, usableSize(job.stock[stock])))
                continue;
            for (Count piece = 0; piece < part.quantity; ++piece)
                shelves.add(index);
        }
        shelves.appendTo(plan.layouts);
    }
    settle(job, plan, std::nullopt);
    return plan;
}

} // namespace kerfplan::test
