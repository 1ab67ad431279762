#include "core/packing/plan/sequential.h"

#include "core/model/rules.h"
#include "core/packing/fill/slab_filler.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kerfplan::packing {
namespace {

/// What a plan under construction has left to make and to use.
class Ledger {
public:
    explicit Ledger(const Instance& instance)
        : m_instance(instance)
        , m_left(instance.wanted())
        , m_piecesLeft(std::reduce(m_left.begin(), m_left.end()))
        , m_onHand(instance.onHand)
        , m_load(machinesOf(instance.job).size())
    {
    }

    const std::vector<Count>& left() const { return m_left; }
    bool done() const { return m_piecesLeft == 0; }

    void book(const Pattern& pattern)
    {
        const BinType& type = m_instance.types[pattern.type];
        for (const Placement& piece : pattern.pieces) {
            const Count needed = std::clamp<Count>(m_left[piece.item], 0, pattern.count);
            m_piecesLeft -= needed;
            m_left[piece.item] -= pattern.count;
        }
        m_onHand[type.stock] -= pattern.count;
        m_load[type.machine] +=
            machineOf(type).setupMinutes + static_cast<double>(pattern.count) * machineOf(type).minutesPerRun;
    }

    /// By the stock on hand and the machine's time.
    Count runsLeft(const BinType& type) const
    {
        const Machine& machine = machineOf(type);
        if (!machine.availableMinutes)
            return m_onHand[type.stock];
        const double minutes = *machine.availableMinutes - m_load[type.machine] - machine.setupMinutes + 1e-8;
        const double runs = minutes < 0 ? 0 : minutes / std::max(1e-12, machine.minutesPerRun);
        return static_cast<Count>(std::min(static_cast<double>(m_onHand[type.stock]), runs));
    }

    /// Whether one more run would put this machine too far ahead of the idlest.
    bool ahead(const BinType& type) const
    {
        const double lead = m_load[type.machine] - std::ranges::min(m_load);
        return lead > 0 && lead + machineOf(type).minutesPerRun > m_instance.job.maxLoadDifference.value_or(1e300);
    }

    double volumeLeft() const
    {
        double volume = 0;
        for (std::size_t item = 0; item < m_left.size(); ++item)
            volume += static_cast<double>(std::max<Count>(0, m_left[item])) * m_instance.items[item].volume;
        return volume;
    }

    Count overRun(int item) const { return m_instance.items[item].most - m_instance.items[item].wanted; }

    /// The most pieces of each item in a layout that is to be run so often.
    std::vector<Count> shareOf(Count runs) const
    {
        std::vector<Count> share(m_left.size());
        for (int item = 0; item < std::ssize(share); ++item)
            share[item] =
                m_left[item] <= 0 ? 0 : std::min(m_left[item] + runs - 1, m_left[item] + overRun(item)) / runs;
        return share;
    }

    /// As many runs as make no more than is left, but `atLeast` so many.
    Count repeats(const Pattern& pattern, Count atLeast) const
    {
        Count runs = unlimited;
        for (const auto& [item, pieces] : contentsOf(pattern))
            runs = std::min(runs, m_left[item] / pieces);
        return std::min(std::max(runs, atLeast), runsLeft(m_instance.types[pattern.type]));
    }

private:
    const Machine& machineOf(const BinType& type) const { return machinesOf(m_instance.job)[type.machine]; }

    const Instance& m_instance;
    std::vector<Count> m_left;
    Count m_piecesLeft;
    std::vector<Count> m_onHand;
    std::vector<double> m_load;
};

/// The types in the order to try them: machines that are not ahead first, then the cheapest for their size.
std::vector<int> typesToTry(const Instance& instance, const Ledger& ledger)
{
    std::vector<int> types;
    for (int type = 0; type < std::ssize(instance.types); ++type) {
        if (ledger.runsLeft(instance.types[type]) > 0)
            types.push_back(type);
    }
    std::ranges::stable_sort(types, {}, [&](int index) {
        const BinType& type = instance.types[index];
        return std::pair(ledger.ahead(type), instance.filling() ? 0 : type.cost / type.volume);
    });
    return types;
}

/// The layout that gives most for its price, among the first few types that take anything.
std::optional<Pattern> nextPattern(const Instance& instance, const Ledger& ledger, const Pool& pool,
                                   const Filler& filler, Count atLeast)
{
    constexpr int mostTried = 8;
    std::optional<Pattern> best;
    double bestYield = 0;
    int tried = 0;
    for (const int index : typesToTry(instance, ledger)) {
        const BinType& type = instance.types[index];
        if (best && (tried == mostTried || ledger.ahead(type) != ledger.ahead(instance.types[best->type])))
            break;
        Pattern pattern = filler(index, pool);
        if (std::ssize(pattern.pieces) < std::max<Count>(1, type.minPieces))
            continue;
        ++tried;
        pattern.count = ledger.repeats(pattern, atLeast);
        const double setup = machinesOf(instance.job)[type.machine].setupCost / static_cast<double>(pattern.count);
        const double price = instance.filling() ? type.volume : type.cost + setup + 1e-30 * type.volume;
        if (const double yield = worthOf(pattern, pool.values) / price; yield > bestYield) {
            bestYield = yield;
            best = std::move(pattern);
        }
    }
    return best;
}

} // namespace

Filler greedyFiller(const Instance& instance)
{
    return [&instance](int type, const Pool& pool) {
        Random unused(0);
        return fillBySlabs(instance, type, pool, 1, 0, unused);
    };
}

std::vector<Pattern> fillInSequence(const Instance& instance, std::vector<Pattern> patterns,
                                    std::span<const double> values, const Filler& filler, double layoutsAimedAt)
{
    Ledger ledger(instance);
    for (const Pattern& pattern : patterns)
        ledger.book(pattern);
    while (!instance.types.empty() && !ledger.done()
           && std::ssize(patterns) < instance.job.maxSetups.value_or(unlimited)) {
        Count runs = 1;
        if (layoutsAimedAt > 0) {
            const double bins = ledger.volumeLeft() / std::ranges::max(instance.types, {}, &BinType::volume).volume;
            runs = static_cast<Count>(
                std::min(1e15, std::ceil(bins / std::max(1.0, layoutsAimedAt - static_cast<double>(patterns.size())))));
        }
        std::optional<Pattern> next;
        for (; !next && runs > 1; runs = runs * 3 / 4)
            next = nextPattern(instance, ledger, {values, ledger.shareOf(runs)}, filler, runs);
        if (!next)
            next = nextPattern(instance, ledger, {values, ledger.left()}, filler, 1);
        if (!next)
            break;
        ledger.book(*next);
        patterns.push_back(std::move(*next));
    }
    return patterns;
}

std::vector<double> startingValues(const Desk& desk, double bigFirst)
{
    const Instance& instance = desk.instance();
    const bool byValue = instance.filling() || (desk.search().improvements() > 0 && desk.partial());
    std::vector<double> values;
    values.reserve(instance.items.size());
    for (const Item& item : instance.items)
        values.push_back(byValue ? std::max(item.value, item.least > 0 ? 1e-9 : 0)
                                 : std::pow(item.volume, 1 + bigFirst));
    return values;
}

void correctValues(const Desk& desk, Random& random, double untilShare)
{
    const Instance& instance = desk.instance();
    Search& search = desk.search();
    const double bigFirst = 0.05;
    std::vector<double> values = startingValues(desk, bigFirst);
    const bool byValue = instance.filling() || desk.partial();
    const auto over = [&] { return desk.settled() || search.spentShare() >= untilShare; };
    for (int pass = 0, fruitless = 0; !over() && fruitless < 100; ++pass) {
        const int breadth = std::min(2 + pass / 2, 6);
        const double noise = random.uniform(0, 0.1);
        const Filler filler = [&](int type, const Pool& pool) {
            search.count();
            return search.finished() ? Pattern{} : fillBySlabs(instance, type, pool, breadth, noise, random);
        };
        const double layouts =
            static_cast<double>(instance.job.maxSetups.value_or(std::ssize(instance.items))) * random.uniform(0.1, 1.2);
        const std::vector<Pattern> patterns =
            fillInSequence(instance, {}, values, filler, instance.setupsMatter() && pass > 0 ? layouts : 0);
        if (search.finished())
            return;
        fruitless = desk.submit(patterns) ? 0 : fruitless + 1;
        if (byValue)
            continue;

        std::vector<double> charged(values.size());
        for (const Pattern& pattern : patterns) {
            double filled = 0;
            for (const Placement& piece : pattern.pieces)
                filled += instance.items[piece.item].volume;
            const double share = std::min(1.5, instance.types[pattern.type].volume / filled);
            for (const Placement& piece : pattern.pieces)
                charged[piece.item] += static_cast<double>(pattern.count) * share;
        }
        const std::vector<Count> made = madeBy(instance, patterns);
        for (std::size_t item = 0; item < values.size(); ++item) {
            const double share = made[item] > 0 ? charged[item] / static_cast<double>(made[item]) : 2;
            values[item] += 0.3 * (share * std::pow(instance.items[item].volume, 1 + bigFirst) - values[item]);
        }
    }
}

} // namespace kerfplan::packing
