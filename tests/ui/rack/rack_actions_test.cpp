#include "core/cuts/offcuts.h"
#include "core/model/label_id.h"
#include "core/planner/planner.h"
#include "core/store/rack_stock.h"
#include "core/store/shop_files.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/keyed.h"
#include "ui/document/document.h"
#include "ui/rack/rack_actions.h"
#include "ui/results/solutions_page.h"

#include <QAction>
#include <QFile>
#include <QLineEdit>
#include <QSettings>
#include <QSignalSpy>

namespace kerfplan {

class RackActionsTest : public QObject {
    Q_OBJECT

    struct Window {
        Document document;
        QWidget widget;
        bool readOnly = false;
        RackActions rack{document, [this] { return readOnly; }, &widget};

        Window()
        {
            Job job = test::makeJob(test::mm(6000), {{test::mm(1000), 1}});
            job.name = "Gate";
            job.minOffcut = test::mm(300);
            document.reset({.job = job});
        }

        QAction* action(const char* name) const { return rack.findChild<QAction*>(name); }

        std::string planOnTheOffcut()
        {
            action("useOffcuts")->trigger();
            planOn(1);
            return document.chosenSolution()->uid;
        }

        void markAsCut() const
        {
            test::DialogAnswers answers;
            answers.press("OK");
            action("markAsCut")->trigger();
        }

        /// A plan that cuts the part from this row of the stock list.
        void planOn(int stock)
        {
            Layout layout = test::barOf(document.job(), {0});
            layout.stock = stock;
            layout.offcuts = offcutsOf(document.job(), layout);
            document.addSolution({.job = document.snapshot(), .plan = {.layouts = {layout}}}, "Solve");
        }
    };

    std::optional<QTemporaryDir> m_folder;

    static std::vector<RackOffcut> stored() { return chosenRack().contents().value.value().offcuts; }
    static bool isReserved() { return stored()[0].takenBy.has_value(); }

    /// Neither a plan that wants the same offcut nor one that wants none may move the reservation.
    static void triesToTakeOver(Window& window)
    {
        const std::vector<RackOffcut> before = stored();
        test::DialogAnswers answers;
        answers.press("OK");
        window.planOn(1);
        QTRY_VERIFY(answers.done());
        QVERIFY(answers.seen().last().contains("reserved for \"Gate\""));
        window.planOn(0);
        QCoreApplication::processEvents();
        window.document.reset({});
        QVERIFY(stored() == before);
    }

private slots:
    void init()
    {
        const Rack rack(m_folder.emplace().filePath("rack.sqlite"));
        QCOMPARE(rack.create(), std::nullopt);
        chooseRack(rack);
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
            window.action("useOffcuts")->trigger();
            const Outcome outcome = solve(window.document.job(), {.seconds = 60, .iterations = 50, .threads = 1});
            QVERIFY(outcome.plan);
            QCOMPARE(rackIdsUsedBy({.job = window.document.snapshot(), .plan = *outcome.plan}),
                     std::vector<std::string>{"R2"});
            window.action("stopUsingOffcuts")->trigger();
            QVERIFY(window.document.job() == test::keyed(job));
        }
    }

    void theReservationFollowsTheChosenPlan()
    {
        Window window;
        window.action("useOffcuts")->trigger();
        window.planOn(1);
        QTRY_VERIFY(isReserved());
        window.planOn(1);
        QTRY_COMPARE(stored()[0].takenBy, window.document.chosenSolution()->uid);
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
                window.action("useOffcuts")->trigger();
                window.planOn(1);
                QTRY_VERIFY(isReserved());
                if (saved)
                    window.document.markSaved();
            }
            QCOMPARE(isReserved(), saved);
        }
    }

    void discardingHandsTheOffcutsBackToTheSavedPlan()
    {
        std::optional<Window> window(std::in_place);
        const std::string saved = window->planOnTheOffcut();
        QTRY_VERIFY(isReserved());
        window->document.markSaved();
        const Project file = window->document.project();
        window->planOn(1);
        QTRY_COMPARE(stored()[0].takenBy, window->document.chosenSolution()->uid);
        window->document.reset(file);
        QCOMPARE(stored()[0].takenBy, saved);
        window->planOn(0);
        QTRY_VERIFY(!isReserved());
        window.reset();
        QCOMPARE(stored()[0].takenBy, saved);
    }

    void aReadOnlyWindowTakesNothingOver()
    {
        Project file;
        {
            Window author;
            author.planOnTheOffcut();
            QTRY_VERIFY(isReserved());
            file = author.document.project();
            author.document.markSaved();
        }
        Window reader;
        reader.readOnly = true;
        reader.document.reset(file);
        triesToTakeOver(reader);
    }

    void aCopyTakesOffcutsOverOnlyOnceTheFirstWindowHasClosed()
    {
        std::optional<Window> first(std::in_place);
        first->planOnTheOffcut();
        QTRY_VERIFY(isReserved());
        first->document.markSaved();
        const Project file = first->document.project();
        Window copy;
        copy.document.reset(file);
        triesToTakeOver(copy);
        copy.document.reset(file);
        first.reset();
        copy.planOn(1);
        QTRY_COMPARE(stored()[0].takenBy, copy.document.chosenSolution()->uid);
    }

    void theDocumentKnowsWhetherItsPlanIsCut()
    {
        Window window;
        const QSignalSpy changes(&window.document, &Document::chosenSolutionCutChanged);
        window.planOn(0);
        window.markAsCut();
        QVERIFY(window.document.chosenSolutionIsCut());
        window.planOn(0);
        QVERIFY(!window.document.chosenSolutionIsCut());
        window.document.undoStack().undo();
        QVERIFY(window.document.chosenSolutionIsCut());
        window.action("unmarkAsCut")->trigger();
        QVERIFY(!window.document.chosenSolutionIsCut());
        QCOMPARE(changes.size(), 4);
    }

    void aSecondPlanOfTheProjectIsMarkedOnlyAfterAQuestion()
    {
        Window window;
        window.planOn(0);
        window.markAsCut();
        window.planOn(0);
        const std::size_t offcuts = stored().size();
        test::DialogAnswers answers;
        answers.cancel().press("Mark plan as cut").press("OK");
        window.action("markAsCut")->trigger();
        QVERIFY(answers.seen().last().contains("already"));
        QCOMPARE(stored().size(), offcuts);
        window.action("markAsCut")->trigger();
        QCOMPARE(stored().size(), offcuts + 1);
    }

    void aCutPlanIsDeletedOnlyAfterAQuestion()
    {
        Window window;
        window.planOn(0);
        window.markAsCut();
        SolutionsPage page(window.document, window.action("showRack"));
        page.refresh();
        test::DialogAnswers answers;
        answers.cancel().press("Delete");
        page.findChild<QAction*>("deleteSolution")->trigger();
        QCOMPARE(window.document.solutions().size(), 1);
        page.findChild<QAction*>("deleteSolution")->trigger();
        QVERIFY(window.document.solutions().empty());
    }

    void twoWindowsNeverSpendTheSameOffcut()
    {
        Window first;
        Window second;
        first.action("useOffcuts")->trigger();
        second.action("useOffcuts")->trigger();
        first.planOn(1);
        QTRY_VERIFY(isReserved());

        test::DialogAnswers answers;
        answers.press("OK");
        second.planOn(1);
        QTRY_VERIFY(answers.done());
        QVERIFY(answers.seen().last().contains("reserved for \"Gate\""));
        answers.press("OK").press("OK");
        second.action("markAsCut")->trigger();
        QVERIFY(answers.seen().last().contains("not changed"));
        QCOMPARE(stored()[0].takenBy, first.document.chosenSolution()->uid);
        answers.press("OK");
        second.action("useOffcuts")->trigger();
        QCOMPARE(second.document.job().stock.size(), 1);
    }

    void aPlanIsMarkedAsCutOnceAndCanBeReversed()
    {
        Window window;
        QVERIFY(!window.action("markAsCut")->isEnabled());
        window.action("useOffcuts")->trigger();
        window.planOn(1);
        test::DialogAnswers answers;
        answers.cancel().then([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>(), "Bay 2");
            dialog.accept();
        });
        window.action("markAsCut")->trigger();
        QCOMPARE(stored()[0].id, "R1");
        window.action("markAsCut")->trigger();
        QCOMPARE(stored().size(), 1);
        QCOMPARE(stored()[0].id, offcutLabelId(planKeyOf(window.document.chosenSolution()->uid), 0, 0, 0));
        QVERIFY(stored()[0].size == test::mm(500));
        QCOMPARE(stored()[0].place, "Bay 2");

        Window reopened;
        reopened.document.reset(window.document.project());
        QVERIFY(!window.action("markAsCut")->isEnabled() && !reopened.action("markAsCut")->isEnabled());
        reopened.action("unmarkAsCut")->trigger();
        QCOMPARE(stored().size(), 1);
        QCOMPARE(stored()[0].id, "R1");
        QVERIFY(reopened.action("markAsCut")->isEnabled());
    }

    void aCutPlanStaysFinalWhileTheRackIsOutOfReach()
    {
        Window window;
        window.planOn(0);
        window.markAsCut();
        const QString path = chosenRack().path();
        QVERIFY(QFile::rename(path, path + ".away"));
        const QSignalSpy notices(&window.rack, &RackActions::notice);
        emit qGuiApp->applicationStateChanged(Qt::ApplicationActive);
        QVERIFY(window.document.chosenSolutionIsCut());
        QVERIFY(notices.value(0).value(0).toString().contains("cannot be reached"));

        test::DialogAnswers answers;
        answers.press("OK");
        window.action("useOffcuts")->trigger();
        QVERIFY(answers.seen().value(0).contains("cannot be reached"));
        QVERIFY(!QFile::exists(path));
    }
};

KERFPLAN_TEST(RackActionsTest)

} // namespace kerfplan

#include "rack_actions_test.moc"
