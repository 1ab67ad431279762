#include "core/model/front_order.h"
#include "tests/support/registry.h"

namespace kerfplan {

class FrontOrderTest : public QObject {
    Q_OBJECT

    static std::vector<std::pair<int, int>> neighboursIn(const std::vector<std::string>& fronts)
    {
        Job job;
        for (const std::string& front : fronts)
            job.parts.push_back({.match = front});
        const FrontOrder order(job);
        std::vector<std::pair<int, int>> neighbours;
        neighbours.reserve(fronts.size());
        for (int part = 0; part < std::ssize(fronts); ++part)
            neighbours.push_back(order.neighboursOf(part));
        return neighbours;
    }

private slots:
    void neighboursFollowTheListAcrossOtherRows()
    {
        const std::vector<std::pair<int, int>> expected{{-1, -1}, {-1, 3}, {-1, 5}, {1, 6},
                                                        {-1, -1}, {2, -1}, {3, -1}, {-1, -1}};
        QCOMPARE(neighboursIn({"", "a", "b", "a", "", "b", "a", "alone"}), expected);
    }

    void partsOutsideFrontsAreNoNeighbours() { QCOMPARE(neighboursIn({"", ""}), std::vector(2, std::pair(-1, -1))); }
};

KERFPLAN_TEST(FrontOrderTest)

} // namespace kerfplan

#include "front_order_test.moc"
