#include "core/planner/replan.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/window/window_rig.h"
#include "ui/style/banner.h"
#include "ui/tables/job_panel.h"

#include <QSettings>
#include <QSpinBox>

namespace kerfplan {

class ReplanningTest : public QObject {
    Q_OBJECT

    /// A plan of one layout, cut 30 times.
    struct Noon : test::WindowRig {
        Noon()
            : WindowRig(test::makeJob(test::mm(1000), {{test::mm(600), 30}, {test::mm(400), 30}}))
        {
            solveBriefly();
        }

        QSpinBox& done() const { return child<QSpinBox>("layoutDone"); }
        const Plan& plan() { return document().chosenSolution()->plan; }
        bool offers(const char* action) const { return child<QAction>(action).isEnabled(); }
    };

private slots:
    void init() { QSettings().setValue("solving/effort", 0); }
    void cleanup() { QSettings().clear(); }

    void aNumberStillBeingTypedCounts()
    {
        const std::array<std::function<void(Noon&)>, 2> ways{[](Noon&) { test::pressKey(Qt::Key_F5); },
                                                             [](Noon& rig) { rig.click("Solve"); }};
        for (const auto& solve : ways) {
            Noon rig;
            rig.done().setFocus();
            rig.done().selectAll();
            test::typeKeys("12");
            solve(rig);
            rig.waitForIdle();
            QCOMPARE(rig.document().solutions().size(), 2U);
            QCOMPARE(rig.plan().layouts.at(0).done, 12);
        }
    }

    void aNewRowNeverTakesTheIdOfAPlannedOne()
    {
        Noon rig;
        JobTableModel& parts = rig.child<JobPanel>().table(JobPanel::Page::Parts).rows();
        parts.duplicate({1});
        const std::string planned = rig.document().job().parts.at(2).id;
        rig.solveBriefly();
        parts.remove({2});
        parts.setData(parts.index(2, 0), "Rail", Qt::EditRole);
        QVERIFY(rig.document().job().parts.at(2).id != planned);
    }

    void theTradeoffIsOffWhileThereAreLayoutsToKeep()
    {
        Noon rig;
        rig.trigger("tradeoff");
        rig.waitForIdle();
        QVERIFY(!rig.window.solving().tradeoff().plans.empty());
        rig.done().setValue(12);
        QVERIFY(!rig.offers("tradeoff") && rig.child<QAction>("tradeoff").toolTip().contains("pinned"));
        rig.window.solving().takeTradeoffPlan(0);
        QVERIFY(keepsAnything(rig.plan()) && rig.child<Banner>("messages").isVisible());
        rig.done().setValue(0);
        QVERIFY(rig.offers("tradeoff"));
    }

    void nothingIsKeptOfAPlanThatIsCut()
    {
        Noon rig;
        rig.done().setValue(12);
        const QAbstractButton& rest = rig.child<QAbstractButton>("solveTheRest");
        QVERIFY(rig.offers("improve") && rest.isEnabled());
        rig.document().setChosenSolutionIsCut(true);
        QVERIFY(!rig.offers("improve") && !rest.isEnabled());
        rig.click("Solve");
        rig.waitForIdle();
        QVERIFY(!keepsAnything(rig.plan()));
    }

    void noPlanIsMarkedAsCutWhileItIsBeingImproved()
    {
        Noon rig;
        QVERIFY(rig.offers("markAsCut"));
        rig.trigger("improve");
        QVERIFY(!rig.offers("markAsCut"));
        rig.waitForIdle();
        QVERIFY(rig.offers("markAsCut"));
    }

    void undoStopsAtAPlanThatIsCut()
    {
        Noon rig;
        rig.done().setValue(12);
        test::DialogAnswers answers;
        answers.press("Mark plan as cut");
        rig.trigger("markAsCut");
        rig.document().editRules([](Job& job) { job.kerf = 2_mm; }, {});
        rig.trigger("undo");
        rig.trigger("undo");
        QVERIFY(rig.document().job().kerf == 0_mm);
        QCOMPARE(rig.plan().layouts.at(0).done, 12);
        rig.trigger("unmarkAsCut");
        rig.trigger("undo");
        QCOMPARE(rig.plan().layouts.at(0).done, 0);
    }

    void anOrderBelowWhatIsDoneMayBeAllowedFor()
    {
        Noon rig;
        rig.done().setValue(12);
        Job job = rig.document().job();
        job.parts[1].quantity = 10;
        rig.document().replaceJob(job, {});
        test::DialogAnswers answers;
        answers.cancel().press("Solve the rest");
        rig.trigger("solve");
        QVERIFY(!rig.isBusy() && rig.document().job() == job);
        rig.trigger("solve");
        rig.waitForIdle();
        QCOMPARE(rig.document().solutions().size(), 2U);
        QVERIFY(rig.document().job().parts[1].maxQuantity == 12 && keepsAnything(rig.plan()));
        rig.document().undoStack().undo();
        rig.document().undoStack().undo();
        QVERIFY(rig.document().job() == job);
    }
};

KERFPLAN_TEST(ReplanningTest)

} // namespace kerfplan

#include "replanning_test.moc"
