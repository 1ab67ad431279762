#include "core/cuts/offcuts.h"
#include "core/model/label_id.h"
#include "core/planner/planner.h"
#include "core/store/rack_stock.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "ui/document/document.h"
#include "ui/rack/chosen_rack.h"
#include "ui/rack/rack_actions.h"

#include <QAction>
#include <QLineEdit>
#include <QSettings>

namespace kerfplan {

class RackActionsTest : public QObject {
    Q_OBJECT

    struct Window {
        Document document;
        QWidget widget;
        RackActions rack{document, &widget};

        Window()
        {
            Job job = test::makeJob(test::mm(6000), {{test::mm(1000), 1}});
            job.name = "Gate";
            job.minOffcut = test::mm(300);
            document.reset({.job = job});
        }

        QAction* action(const char* name) const { return rack.findChild<QAction*>(name); }

        /// A plan that cuts the part from this row of the stock list.
        void planOn(int stock)
        {
            Layout layout = test::barOf(document.job(), {0});
            layout.stock = stock;
            layout.offcuts = offcutsOf(document.job(), layout);
            document.addRun({.job = document.snapshot(), .plan = {.layouts = {layout}}}, "Solve");
        }
    };

    std::optional<QTemporaryDir> m_folder;

    static std::vector<RackOffcut> stored() { return chosenRack().contents().value.value().offcuts; }
    static bool isReserved() { return stored()[0].takenBy.has_value(); }

private slots:
    void init()
    {
        chooseRack(Rack(m_folder.emplace().filePath("rack.sqlite")));
        std::vector<RackChange> offcuts{{.after = RackOffcut{.kind = Kind::Linear, .size = test::mm(1500)}}};
        QCOMPARE(chosenRack().change(offcuts), std::nullopt);
    }

    void cleanup() { QSettings().remove("rack/path"); }

    void offcutsAreFreeAndSoAreUsedFirst()
    {
        std::vector<RackChange> sheet{{.after = RackOffcut{.size = test::mm(1500, 700)}}};
        QCOMPARE(chosenRack().change(sheet), std::nullopt);
        for (const std::optional<double> cost : {std::optional(30.0), std::optional<double>()}) {
            Window window;
            Job job = test::makeJob(test::mm(1000, 500), {{test::mm(1000, 500), 1}});
            job.stock[0].cost = cost;
            window.document.reset({.job = job});
            window.rack.useAction()->trigger();
            const Outcome outcome = solve(window.document.job(), {.seconds = 60, .iterations = 50, .threads = 1});
            QVERIFY(outcome.plan);
            QCOMPARE(rackIdsUsedBy({.job = window.document.snapshot(), .plan = *outcome.plan}),
                     std::vector<std::string>{"R2"});
            window.action("stopUsingOffcuts")->trigger();
            QVERIFY(window.document.job() == job);
        }
    }

    void theReservationFollowsTheChosenPlan()
    {
        Window window;
        window.rack.useAction()->trigger();
        window.planOn(1);
        QTRY_VERIFY(isReserved());
        window.planOn(1);
        QTRY_COMPARE(stored()[0].takenBy, window.document.chosenRun()->uid);
        window.planOn(0);
        QTRY_VERIFY(!isReserved());
        window.document.undoStack().undo();
        QTRY_VERIFY(isReserved());
    }

    void aReservationOutlivesItsWindowOnlyIfThePlanWasSaved()
    {
        for (const bool saved : {false, true}) {
            {
                Window window;
                window.rack.useAction()->trigger();
                window.planOn(1);
                QTRY_VERIFY(isReserved());
                if (saved)
                    window.document.markSaved();
            }
            QCOMPARE(isReserved(), saved);
        }
    }

    void twoWindowsNeverSpendTheSameOffcut()
    {
        Window first;
        Window second;
        first.rack.useAction()->trigger();
        second.rack.useAction()->trigger();
        first.planOn(1);
        QTRY_VERIFY(isReserved());

        test::DialogAnswers answers;
        answers.press("OK");
        second.planOn(1);
        QTRY_VERIFY(answers.done());
        QVERIFY(answers.seen().last().contains("reserved for \"Gate\""));
        answers.press("OK").press("OK");
        second.rack.markAction()->trigger();
        QVERIFY(answers.seen().last().contains("not changed"));
        QCOMPARE(stored()[0].takenBy, first.document.chosenRun()->uid);
        answers.press("OK");
        second.rack.useAction()->trigger();
        QCOMPARE(second.document.job().stock.size(), 1);
    }

    void aPlanIsMarkedAsCutOnceAndCanBeReversed()
    {
        Window window;
        QVERIFY(!window.rack.markAction()->isEnabled());
        window.rack.useAction()->trigger();
        window.planOn(1);
        test::DialogAnswers answers;
        answers.cancel().then([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>(), "Bay 2");
            dialog.accept();
        });
        window.rack.markAction()->trigger();
        QCOMPARE(stored()[0].id, "R1");
        window.rack.markAction()->trigger();
        QCOMPARE(stored().size(), 1);
        QCOMPARE(stored()[0].id, offcutLabelId(planKeyOf(window.document.chosenRun()->uid), 0, 0, 0));
        QVERIFY(stored()[0].size == test::mm(500));
        QCOMPARE(stored()[0].place, "Bay 2");

        Window reopened;
        reopened.document.reset(window.document.project());
        QVERIFY(!window.rack.markAction()->isEnabled() && !reopened.rack.markAction()->isEnabled());
        reopened.action("unmarkAsCut")->trigger();
        QCOMPARE(stored().size(), 1);
        QCOMPARE(stored()[0].id, "R1");
        QVERIFY(reopened.rack.markAction()->isEnabled());
    }
};

KERFPLAN_TEST(RackActionsTest)

} // namespace kerfplan

#include "rack_actions_test.moc"
