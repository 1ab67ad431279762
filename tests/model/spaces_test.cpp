#include "core/model/spaces.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <random>
#include <set>

namespace kerfplan {

using test::mm;

/// The first four cases follow figures 4 to 6 of Lai and Chan (1997), which give no sizes.
class SpacesTest : public QObject {
    Q_OBJECT

    static std::set<Space> setOf(const std::vector<Space>& spaces) { return {spaces.begin(), spaces.end()}; }

private slots:
    void aCornerPieceLeavesTwoOverlappingSpaces()
    {
        EmptySpaces spaces({{}, mm(400, 200)}, 2);
        spaces.take({}, mm(100, 50));
        QVERIFY(setOf(spaces.all()) == setOf({{mm(100, 0), mm(400, 200)}, {mm(0, 50), mm(400, 200)}}));
    }

    void aBoxInTheMiddleLeavesSix()
    {
        EmptySpaces spaces({{}, mm(9, 9, 9)}, 3);
        spaces.take(mm(1, 2, 3), mm(4, 4, 4));
        QVERIFY(setOf(spaces.all())
                == setOf({{{}, mm(1, 9, 9)},
                          {mm(5, 0, 0), mm(9, 9, 9)},
                          {{}, mm(9, 2, 9)},
                          {mm(0, 6, 0), mm(9, 9, 9)},
                          {{}, mm(9, 9, 3)},
                          {mm(0, 0, 7), mm(9, 9, 9)}}));
    }

    void aSpaceInsideAnotherIsEliminated()
    {
        EmptySpaces spaces({{}, mm(400, 200)}, 2);
        spaces.take({}, mm(100, 50));
        spaces.take(mm(0, 50), mm(100, 50));
        QVERIFY(setOf(spaces.all()) == setOf({{mm(100, 0), mm(400, 200)}, {mm(0, 100), mm(400, 200)}}));
    }

    void theSpacesAreAllTheLargestEmptyBoxes()
    {
        constexpr int side = 5;
        std::vector<Space> boxes;
        for (int code = 0; code < side * side * side * side; ++code) {
            const std::array ends{code % side, code / side % side, code / side / side % side,
                                  code / side / side / side};
            if (ends[0] <= ends[1] && ends[2] <= ends[3])
                boxes.push_back({mm(ends[0], ends[2]), mm(ends[1] + 1, ends[3] + 1)});
        }
        for (int seed = 0; seed < 30; ++seed) {
            std::mt19937 random(seed);
            EmptySpaces spaces({{}, mm(side, side)}, 2);
            std::vector<Space> empty = boxes;
            while (!empty.empty()) {
                const Space taken = empty[random() % empty.size()];
                spaces.take(taken.low, taken.size());
                std::erase_if(empty, [&](const Space& box) {
                    const auto sharesAxis = [&](int axis) {
                        return box.low[axis] < taken.high[axis] && taken.low[axis] < box.high[axis];
                    };
                    return sharesAxis(0) && sharesAxis(1);
                });
                std::vector<Space> largest = empty;
                std::erase_if(largest, [&](const Space& box) {
                    return std::ranges::count_if(empty, [&](const Space& other) { return other.contains(box); }) > 1;
                });
                QCOMPARE(spaces.all().size(), largest.size());
                QVERIFY(setOf(spaces.all()) == setOf(largest));
            }
        }
    }

    void theShortestAnchorVectorThatFitsWins()
    {
        EmptySpaces spaces({{}, mm(400, 200)}, 2);
        spaces.take({}, mm(200, 60));
        spaces.take(mm(0, 60), mm(120, 110));
        QCOMPARE(spaces.all().size(), 3U);
        QVERIFY(spaces.nearest(std::vector<Size>{mm(90, 40)})->low == mm(120, 60));
        QVERIFY(spaces.nearest(std::vector<Size>{mm(300, 30)})->low == mm(0, 170));
        QVERIFY(spaces.nearest(std::vector<Size>{mm(90, 150)})->low == mm(200, 0));
        QVERIFY(!spaces.nearest(std::vector<Size>{mm(300, 31)}));
    }

    void spacesKeepClearOfKerfAndEdgeTrim()
    {
        Job job = test::makeJob(mm(100, 50), {});
        job.kerf = 3_mm;
        job.stock[0].edgeTrim[0] = {5_mm, 2_mm};
        const std::array pieces{Piece{.at = mm(5, 0), .size = mm(40, 47)}};
        QVERIFY(setOf(emptySpacesOf(job, job.stock[0], pieces)) == setOf({{mm(48, 0), mm(98, 50)}}));
    }
};

KERFPLAN_TEST(SpacesTest)

} // namespace kerfplan

#include "spaces_test.moc"
