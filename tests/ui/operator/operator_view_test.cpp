#include "core/check/verdict.h"
#include "core/rules/rulebook.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "ui/operator/operator_view.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScreen>
#include <QSettings>

namespace kerfplan {

using test::mm;

class OperatorViewTest : public QObject {
    Q_OBJECT

    /// Three sheets with two pieces each, on a saw that stacks two, and then one sheet with one piece.
    static Project stackedSheets()
    {
        Job job = test::makeJob(mm(1000, 500), {{mm(400, 500), 3}, {mm(300, 500), 3}, {mm(900, 500)}});
        job.kerf = 4_mm;
        job.machines = {{.id = "saw", .stack = 2}};
        return projectOf(job,
                         {{.count = 3, .pieces = {{0, mm(0, 0), mm(400, 500)}, {1, mm(404, 0), mm(300, 500)}}},
                          {.pieces = {{2, mm(0, 0), mm(900, 500)}}}});
    }

    static Project projectOf(const Job& job, std::vector<Layout> layouts)
    {
        Rulebook(job).realise(layouts);
        Solution solution{
            .uid = "run", .job = std::make_shared<const Job>(job), .plan = {.layouts = std::move(layouts)}};
        settle(job, solution.plan, {});
        return {job, {solution}, 0};
    }

    struct Shop {
        explicit Shop(Project project)
        {
            document.reset(std::move(project));
            view = OperatorView::open(document, &window);
        }

        QString says(const char* label) const
        {
            return view->findChild<QLabel*>(label)->text().replace(QChar::Nbsp, ' ');
        }
        const Layout& layout(int index) const { return document.chosenSolution()->plan.layouts[index]; }

        void press(Qt::Key key, int times = 1) const
        {
            for (int time = 0; time < times; ++time)
                QTest::keyClick(view, key);
        }

        void cutTheLatestAgain() const
        {
            press(Qt::Key_C);
            QTest::keyClick(view->findChild<QMenu*>("operatorSpoiled"), Qt::Key_Return);
        }

        Document document;
        QWidget window;
        OperatorView* view = nullptr;
    };

private slots:
    void init() { QSettings().remove("operator"); }

    void theSpaceBarWalksThroughAStackAndMarksItDone()
    {
        const Shop shop(stackedSheets());
        QVERIFY(shop.view->isFullScreen());
        QCOMPARE(shop.view->normalGeometry().size(), shop.view->screen()->size());
        QCOMPARE(shop.says("operatorOrder"), "Load 2 × s1");
        shop.press(Qt::Key_Space);
        QCOMPARE(shop.says("operatorProgress"), "Runs 1–2 of 3 · Step 1 of 2");
        QCOMPARE(shop.says("operatorOrder"), "Fence at 400 mm");
        QCOMPARE(shop.says("operatorResult"), "Comes off:\n2 × A p1, 400 × 500 mm");
        shop.press(Qt::Key_PageDown);
        QCOMPARE(shop.layout(0).done, 0);
        shop.press(Qt::Key_Return);
        QCOMPARE(shop.layout(0).done, 2);
        QCOMPARE(shop.says("operatorOrder"), "Load 1 × s1");
        shop.press(Qt::Key_Space, 3 + 2);
        QCOMPARE(shop.layout(1).done, 1);
        QCOMPARE(shop.says("operatorOrder"), "All runs are done.");
        QVERIFY(!shop.document.chosenSolution()->edited);
    }

    void likeStripsAreCutTogetherAndAnOffcutIsKept()
    {
        Job job = test::makeJob(mm(1000, 900), {{mm(600, 200), 2}, {mm(400, 200), 2}});
        job.stages = 2;
        job.firstCut = FirstCut::Length;
        job.minOffcut = mm(300, 300);
        const Shop shop(projectOf(job,
                                  {{.pieces = {{0, mm(0, 0), mm(600, 200)},
                                               {1, mm(600, 0), mm(400, 200)},
                                               {0, mm(0, 200), mm(600, 200)},
                                               {1, mm(600, 200), mm(400, 200)}}}}));
        shop.press(Qt::Key_Space, 2);
        QCOMPARE(shop.says("operatorResult"), "Comes off:\nOffcut R1, to keep");
        shop.press(Qt::Key_Space);
        QCOMPARE(shop.says("operatorProgress"), "Run 1 of 1 · Step 3 of 3");
        QVERIFY(shop.says("operatorTurn").startsWith("2 like strips together"));
        QCOMPARE(shop.says("operatorResult"), "Comes off:\n2 × A p1, 600 × 200 mm\n2 × B p2, 400 × 200 mm");
    }

    void aStockNamedAfterItsMaterialIsNamedOnce()
    {
        Job job = test::makeJob(mm(1000, 500), {{mm(900, 500)}});
        job.stock[0].id = job.stock[0].material = job.parts[0].material = "Oak";
        const Shop shop(projectOf(job, {{.pieces = {{0, mm(0, 0), mm(900, 500)}}}}));
        QCOMPARE(shop.says("operatorOrder"), "Load 1 × Oak");
        QCOMPARE(shop.says("operatorResult"), "1000 × 500 mm");
    }

    void aFootThatRestsOnTheSwitchMovesOnOnce()
    {
        const Shop shop(stackedSheets());
        for (const bool repeats : {false, true, true}) {
            QKeyEvent space(QEvent::KeyPress, Qt::Key_Space, {}, " ", repeats);
            QCoreApplication::sendEvent(shop.view, &space);
        }
        QVERIFY(shop.says("operatorProgress").endsWith("Step 1 of 2"));
    }

    void onePressTooManyCanBeTakenBack()
    {
        const Shop shop(stackedSheets());
        shop.press(Qt::Key_Space, 3);
        shop.press(Qt::Key_Backspace);
        QCOMPARE(shop.layout(0).done, 0);
        QCOMPARE(shop.says("operatorProgress"), "Runs 1–2 of 3 · Step 2 of 2");
    }

    void aPieceSpoiledOnTheSawIsWantedAgain()
    {
        Shop shop(stackedSheets());
        shop.press(Qt::Key_Space);
        shop.cutTheLatestAgain();
        shop.press(Qt::Key_Escape);
        QVERIFY(!shop.view->isVisible());
        QCOMPARE(OperatorView::open(shop.document, &shop.window), shop.view);
        shop.press(Qt::Key_Space, 2);
        QVERIFY((shop.layout(0).spoiled == std::vector<Spoiled>{{1, 0}}));
        shop.cutTheLatestAgain();
        QVERIFY((shop.layout(0).spoiled == std::vector<Spoiled>{{1, 0}, {1, 1}}));
        shop.press(Qt::Key_Space, 5);
        QVERIFY(shop.says("operatorResult").startsWith("Pieces still to cut: 2."));
    }

    void aSpoiledPieceAndThePlaceOutlastTheProgram()
    {
        Project saved;
        {
            const Shop morning(stackedSheets());
            morning.press(Qt::Key_Space);
            morning.cutTheLatestAgain();
            QVERIFY(morning.document.isModified());
            saved = morning.document.project();
        }
        const Shop shop(saved);
        QVERIFY((shop.layout(0).spoiled == std::vector<Spoiled>{{1, 0}}));
        QCOMPARE(shop.says("operatorProgress"), "Runs 1–2 of 3 · Step 1 of 2");
        shop.press(Qt::Key_Space, 2);
        QCOMPARE(shop.says("operatorProgress"), "Run 3 of 3");
    }

    void aLayoutsLastRunGoesOnAfterASpoiledPiece()
    {
        const Shop shop(stackedSheets());
        shop.press(Qt::Key_Space, 4);
        shop.cutTheLatestAgain();
        QCOMPARE(shop.says("operatorProgress"), "Run 3 of 3 · Step 1 of 2");
        shop.press(Qt::Key_Space, 2);
        QCOMPARE(shop.says("operatorProgress"), "Run 1 of 1");
        QCOMPARE(shop.view->findChild<QComboBox*>("operatorLayouts")->count(), 1);
    }

    void anOffcutGetsItsLabelAsItComesOff()
    {
        const QTemporaryDir folder;
        QFile printed(folder.filePath("label.pdf"));
        QSettings().setValue("output/oneLabel/format", "roll-89x36");
        QSettings().setValue("output/oneLabel/file", printed.fileName());
        Job job = test::makeJob(mm(1000, 900), {{mm(600, 200)}, {mm(400, 200)}});
        job.minOffcut = mm(300, 300);
        const Shop shop(projectOf(job, {{.pieces = {{0, mm(0, 0), mm(600, 200)}, {1, mm(600, 0), mm(400, 200)}}}}));
        shop.view->findChild<QPushButton*>("operatorLabels")->setChecked(true);
        shop.press(Qt::Key_Space);
        QCOMPARE(shop.says("operatorResult"), "Comes off:\nOffcut R1, to keep");
        shop.press(Qt::Key_Space);
        QSettings().remove("output/oneLabel");
        QVERIFY(printed.exists());
    }

    void aMitreCutHasItsEndsAngleAndItsSlantAsDrawn()
    {
        Job job = test::makeJob(mm(1000), {{mm(500)}});
        job.parts[0].ends = {30, 30};
        job.materials = {{.thickness = 40_mm}};
        Layout bar = test::barOf(job, {0});
        bar.pieces[0].ends = {30, 30};
        const Shop shop(projectOf(job, {bar}));
        QStringList said;
        for (const Shape& shape : drawLayout(job, shop.layout(0), {.cuts = true}).shapes) {
            if (shape.role != Shape::Role::Cut)
                continue;
            shop.press(Qt::Key_Space);
            said << shop.says("operatorTurn");
            const QPointF along = shape.points[1] - shape.points[0];
            QVERIFY(said.back().endsWith(along.x() * along.y() > 0 ? '\\' : '/'));
        }
        QCOMPARE(said, QStringList({"Saw at 30°, slanting like /", "Saw at 30°, slanting like \\"}));
    }

    void aPieceGetsItsLabelOnceAsItComesOff()
    {
        const QTemporaryDir folder;
        QFile printed(folder.filePath("label.pdf"));
        QSettings().setValue("output/oneLabel/format", "roll-89x36");
        QSettings().setValue("output/oneLabel/file", printed.fileName());
        const Shop shop(stackedSheets());
        shop.view->findChild<QPushButton*>("operatorLabels")->setChecked(true);
        shop.press(Qt::Key_Space);
        QVERIFY(!printed.exists());
        shop.press(Qt::Key_Space);
        QCOMPARE(shop.says("operatorMessage"), "");
        QVERIFY(printed.remove());
        shop.press(Qt::Key_Backspace);
        shop.press(Qt::Key_Space);
        QVERIFY(!printed.exists());
        QSettings().remove("output/oneLabel");
    }

    void itKeepsToOneMachineUntilAnotherIsChosen()
    {
        Job job = test::makeJob(mm(1000), {{mm(1000), 3}});
        job.machines = {{.id = "saw"}, {.id = "shear"}};
        std::vector layouts(3, test::barOf(job, {0}));
        layouts[1].machine = 1;
        const Shop shop(projectOf(job, layouts));
        shop.press(Qt::Key_Space, 4);
        QCOMPARE(shop.layout(1).done, 0);
        QCOMPARE(shop.layout(2).done, 1);
        QTest::keyClick(shop.view->findChild<QComboBox*>("operatorLayouts"), Qt::Key_Down);
        shop.press(Qt::Key_Space);
        QCOMPARE(shop.layout(1).done, 1);
    }

    void aPlanThatBreaksARuleIsNotCut()
    {
        Project project = stackedSheets();
        project.solutions[0].plan.layouts[0].pieces[1].at = mm(100, 0);
        const Shop shop(project);
        QCOMPARE(shop.says("operatorOrder"), "This plan breaks a rule.");
        shop.press(Qt::Key_Space, 5);
        QVERIFY(!shop.document.isModified());
    }
};

KERFPLAN_TEST(OperatorViewTest)

} // namespace kerfplan

#include "operator_view_test.moc"
