#include "core/packing/bound/free_fit.h"
#include "core/packing/model/box.h"
#include "core/search/random.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class FreeFitTest : public QObject {
    Q_OBJECT

    /// Tries every way of each further item in every cell.
    static bool fitsByTrial(const packing::Instance& instance, std::vector<packing::Box>& placed)
    {
        if (placed.size() == instance.items.size())
            return true;
        const packing::Vec room = instance.types[0].room;
        for (const packing::Vec& way : instance.items[placed.size()].ways) {
            for (std::int64_t cell = 0; cell < room[0] * room[1] * room[2]; ++cell) {
                const auto box =
                    packing::Box::at({cell % room[0], cell / room[0] % room[1], cell / room[0] / room[1]}, way);
                const auto hits = [&](const packing::Box& other) { return box.overlap(other) > 0; };
                if (!packing::fits(box.high, room) || std::ranges::any_of(placed, hits))
                    continue;
                placed.push_back(box);
                if (fitsByTrial(instance, placed))
                    return true;
                placed.pop_back();
            }
        }
        return false;
    }

private slots:
    void itRulesOutWhatDoesNotFitAndNothingElse()
    {
        int misfits = 0;
        int ruledOut = 0;
        const int cases = std::max(100, qEnvironmentVariableIntValue("KERFPLAN_CASES"));
        for (int seed = 0; seed < cases; ++seed) {
            Random random(seed, 11);
            const bool block = seed % 4 == 0;
            const auto side = [&] { return static_cast<double>(random.between(block ? 1 : 2, block ? 3 : 4)); };
            std::vector<test::Wanted> parts(block ? 4 : 5);
            for (test::Wanted& part : parts)
                part = {test::mm(side(), side(), block ? side() : 0)};
            Job job = test::makeJob(block ? test::mm(4, 3, 3) : test::mm(7, 7), parts);
            job.cuts = Cuts::Free;
            for (Part& part : job.parts)
                part.rotate = random.chance(0.3);
            const packing::Instance instance(job);
            std::vector<PartCount> contents(parts.size());
            std::ranges::generate(contents, [item = 0]() mutable { return PartCount{item++, 1}; });
            std::vector<packing::Box> placed;
            const bool mayFit = packing::FreeFit(instance, contents).mayFit(instance.types[0].room);
            if (fitsByTrial(instance, placed)) {
                QVERIFY2(mayFit, qPrintable(QString::number(seed)));
            } else {
                ++misfits;
                ruledOut += mayFit ? 0 : 1;
            }
        }
        QVERIFY(misfits > cases / 5 && misfits < cases * 4 / 5);
        QVERIFY(ruledOut > misfits * 9 / 10);
    }
};

KERFPLAN_TEST(FreeFitTest)

} // namespace kerfplan

#include "free_fit_test.moc"
