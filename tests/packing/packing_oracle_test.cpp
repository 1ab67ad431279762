#include "core/model/totals.h"
#include "core/search/random.h"
#include "tests/packing/engine_run.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <bit>

namespace kerfplan {
namespace {

/// The best that any plan of a tiny sheet job can do, by trying everything. It works in whole millimetres, piece by
/// piece, and shares nothing with the engine.
class BruteForce {
public:
    explicit BruteForce(const Job& job)
        : m_job(job)
        , m_kerf(whole(job.kerf))
    {
        for (const Part& part : job.parts)
            m_pieces.insert(m_pieces.end(), part.quantity, &part);
    }

    double leastCost()
    {
        std::vector<double> least(std::size_t{1} << m_pieces.size(), std::numeric_limits<double>::infinity());
        std::vector<double> oneSheet = least;
        least[0] = 0;
        for (unsigned set = 1; set < least.size(); ++set) {
            for (const Stock& stock : m_job.stock)
                oneSheet[set] = holds(stock, set) ? std::min(oneSheet[set], *stock.cost) : oneSheet[set];
            for (unsigned first = set; first > 0; first = (first - 1) & set)
                least[set] = std::min(least[set], oneSheet[first] + least[set ^ first]);
        }
        return least.back();
    }

    /// On the first stock alone.
    double mostValue()
    {
        double most = 0;
        for (unsigned set = 1; set < 1U << m_pieces.size(); ++set) {
            double value = 0;
            for (std::size_t piece = 0; piece < m_pieces.size(); ++piece)
                value += (set >> piece & 1) != 0 ? *m_pieces[piece]->value : 0;
            most = value > most && holds(m_job.stock[0], set) ? value : most;
        }
        return most;
    }

private:
    using Sides = std::array<int, 2>;

    static int whole(Length length) { return static_cast<int>(length.nm / (1_mm).nm); }

    bool holds(const Stock& stock, unsigned set)
    {
        const Sides panel{whole(stock.size[0]), whole(stock.size[1])};
        const int stages = m_job.stages.value_or(static_cast<int>(m_pieces.size()));
        return (m_job.firstCut != FirstCut::Length && fits(set, panel, 0, stages))
            || (m_job.firstCut != FirstCut::Width && fits(set, panel, 1, stages));
    }

    /// Whether so many rounds of cuts, the first across `axis`, can free these pieces from the panel.
    bool fits(unsigned set, Sides panel, int axis, int rounds)
    {
        if (std::has_single_bit(set)) {
            const Part& part = *m_pieces[std::countr_zero(set)];
            const Sides size{whole(part.size[0]), whole(part.size[1])};
            return (size[0] <= panel[0] && size[1] <= panel[1])
                || (part.rotate && size[1] <= panel[0] && size[0] <= panel[1]);
        }
        if (rounds == 0)
            return false;
        signed char& known = m_known[(((set * 12 + panel[0]) * 12 + panel[1]) * 2 + axis) * 8 + rounds];
        if (known >= 0)
            return known != 0;
        bool found = fits(set, panel, 1 - axis, rounds - 1);
        for (unsigned first = (set - 1) & set; first > 0 && !found; first = (first - 1) & set) {
            Sides strip = panel;
            for (strip[axis] = 1; strip[axis] < panel[axis] && !fits(first, strip, 1 - axis, rounds - 1);)
                ++strip[axis];
            Sides rest = panel;
            rest[axis] -= strip[axis] + m_kerf;
            found = rest[axis] > 0 && fits(set ^ first, rest, axis, rounds);
        }
        known = found ? 1 : 0;
        return found;
    }

    const Job& m_job;
    int m_kerf;
    std::vector<const Part*> m_pieces;
    /// By set, panel, axis and rounds: for up to 5 pieces and sides of 11. -1: not known yet.
    std::vector<signed char> m_known = std::vector<signed char>(32 * 12 * 12 * 2 * 8, -1);
};

Job tinySheetJob(Random& random)
{
    const auto size = [&](int least, int most) {
        return Size{1_mm * random.between(least, most), 1_mm * random.between(least, most)};
    };
    std::vector<test::Wanted> parts;
    for (Count pieces = random.between(4, 5); pieces > 0; pieces -= parts.back().quantity)
        parts.push_back({size(2, 7), random.between(1, std::min<Count>(2, pieces))});
    Job job = test::makeJob(size(8, 11), parts);
    job.kerf = 1_mm * random.below(2);
    job.stock[0].cost = 10;
    if (random.chance(0.7)) {
        job.stages = 1 + random.below(3);
        job.firstCut = static_cast<FirstCut>(random.below(3));
    }
    for (Part& part : job.parts) {
        part.rotate = random.chance(0.5);
        part.value = 1.0 + random.below(20);
    }
    return job;
}

} // namespace

class PackingOracleTest : public QObject {
    Q_OBJECT

private slots:
    void tinyJobsAreSolvedExactly_data()
    {
        QTest::addColumn<bool>("filling");
        QTest::addColumn<int>("threads");
        QTest::newRow("least cost") << false << 1;
        QTest::newRow("least cost, two threads") << false << 2;
        QTest::newRow("most value") << true << 1;
        QTest::newRow("most value, two threads") << true << 2;
    }

    void tinyJobsAreSolvedExactly()
    {
        QFETCH(const bool, filling);
        QFETCH(const int, threads);
        for (int seed = 0; seed < std::max(15, qEnvironmentVariableIntValue("KERFPLAN_CASES")); ++seed) {
            Random random(seed, 10 + threads);
            Job job = tinySheetJob(random);
            if (filling) {
                job.goal = Goal::Fill;
                job.stock[0].quantity = 1;
            } else {
                job.stock.push_back(
                    {.id = "small", .size = test::mm(7, 4 + random.below(4)), .cost = 4.0 + random.below(4)});
            }
            const double best = filling ? BruteForce(job).mostValue() : BruteForce(job).leastCost();
            const test::EngineRun run =
                test::runEngine(job, {.seconds = 1e6, .iterations = 5000, .threads = threads, .polish = false});
            const auto told = [&](double figure) { return QString("seed %1: %2").arg(seed).arg(figure); };
            QCOMPARE(run.faults, "");
            QCOMPARE(told(run.score.objective), told(best));
            QVERIFY2(filling ? run.bound >= best - 1e-6 : run.bound <= best + 1e-6, qPrintable(told(run.bound)));
        }
    }
};

KERFPLAN_TEST(PackingOracleTest)

} // namespace kerfplan

#include "packing_oracle_test.moc"
