#include "core/cuts/cut_list.h"
#include "core/drawing/depth_order.h"
#include "core/drawing/layers.h"
#include "core/drawing/paint.h"
#include "core/drawing/shape_grid.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/support/shelf_plan.h"

#include <QPainter>

namespace kerfplan {

using test::mm;

class DrawingTest : public QObject {
    Q_OBJECT

    static std::vector<Shape> shapesOf(const Drawing& drawing, Shape::Role role)
    {
        std::vector<Shape> shapes = drawing.shapes;
        std::erase_if(shapes, [&](const Shape& shape) { return shape.role != role; });
        return shapes;
    }

    /// Two slabs: one box below, and two side by side above it.
    static std::pair<Job, Layout> stackedBlock()
    {
        const Job job = test::makeJob(mm(100, 100, 100), {{mm(100, 100, 40)}, {mm(50, 100, 60), 2}});
        return {job, test::shelfPlan(job).layouts[0]};
    }

private slots:
    void aSheetIsDrawnToScaleWithEachCutInItsKerf()
    {
        Job job = test::makeJob(mm(1000, 500), {{mm(400, 500), 2}});
        job.kerf = 4_mm;
        const Drawing drawing = drawLayout(job, test::shelfPlan(job).layouts[0]);
        QCOMPARE(drawing.bounds, QRectF(0, 0, 1000, 500));
        QCOMPARE(shapesOf(drawing, Shape::Role::Piece)[1].points.boundingRect(), QRectF(404, 0, 400, 500));
        const std::vector<Shape> cuts = shapesOf(drawing, Shape::Role::Cut);
        QCOMPARE(cuts.size(), 2U);
        QCOMPARE(cuts[1].cut, 1);
        QCOMPARE(cuts[1].points, QPolygonF({QPointF(806, 0), QPointF(806, 500)}));
        QCOMPARE(shapeAt(drawing, {500, 10})->piece, 1);
        QVERIFY(!shapeAt(drawing, {900, 10}));
    }

    void grainBandingAndEdgeLengthsTurnWithTheSheet()
    {
        Job job = test::makeJob(mm(500, 1000), {{mm(400, 300)}});
        job.parts[0].rotate = false;
        job.parts[0].banding[0] = "oak";
        const Drawing drawing = drawLayout(job, test::shelfPlan(job).layouts[0], {.longSideAcross = true});
        QCOMPARE(drawing.bounds, QRectF(0, 0, 1000, 500));
        const Shape piece = shapesOf(drawing, Shape::Role::Piece)[0];
        QCOMPARE(piece.points.boundingRect(), QRectF(0, 100, 300, 400));
        QCOMPARE(piece.caption.across, "300");
        QVERIFY(piece.caption.grain == Qt::Vertical);
        QCOMPARE(shapesOf(drawing, Shape::Role::Banding)[0].points, QPolygonF({QPointF(0, 500), QPointF(0, 100)}));
    }

    void nearerBoxesHideFartherOnesFromEverySide()
    {
        const auto [job, layout] = stackedBlock();
        const auto seen = [&, &job = job, &layout = layout](double turn, double tilt) {
            return shapeAt(drawLayout(job, layout, {.turn = turn, .tilt = tilt}), {1, -1})->piece;
        };
        QCOMPARE(seen(90, 10), 2);
        QCOMPARE(seen(270, 10), 1);
        QCOMPARE(seen(45, -80), 0);
    }

    void boxesThatNoPlaneDividesAreOrderedToo()
    {
        const std::vector<Panel> pinwheel{{mm(0, 0, 0), mm(2, 1, 1)},
                                          {mm(2, 0, 0), mm(1, 2, 1)},
                                          {mm(1, 2, 0), mm(2, 1, 1)},
                                          {mm(0, 1, 0), mm(1, 2, 1)},
                                          {mm(1, 1, 0), mm(1, 1, 1)}};
        QCOMPARE(backToFront(pinwheel, {1, 1, 1}), std::vector({0, 3, 4, 1, 2}));
    }

    void aBlockIsPeeledAndSliced()
    {
        const auto [job, layout] = stackedBlock();
        QCOMPARE(peelHeightsOf(layout), std::vector({0_mm, 40_mm}));
        QCOMPARE(shapesOf(drawLayout(job, layout, {.peelFrom = 40_mm}), Shape::Role::Piece).size(), 3U);
        const std::vector<Slab> slabs = slabsOf(layout, slabAxisOf(job, layout));
        QCOMPARE(slabs.size(), 2U);
        QCOMPARE(shapesOf(drawLayout(job, layout, {.section = slabs[1].layers[0]}), Shape::Role::Piece).size(), 2U);

        const std::vector<Slab> across = slabsOf(layout, 0);
        QCOMPARE(across.size(), 1U);
        QCOMPARE(across[0].layers.size(), 2U);
    }

    void theGridSeesWhatASearchOfEveryShapeSees()
    {
        const Job job = test::makeJob(mm(400, 300, 200), {{mm(70, 50, 30), 60}, {mm(190, 90, 45), 5}});
        Layout layout = test::shelfPlan(job).layouts[0];
        layout.pieces[0].at[0] = -(60_mm); // as a hand edit may leave it
        const Drawing drawing = drawLayout(job, layout);
        const ShapeGrid grid(drawing);
        int seen = 0;
        for (int x = -300; x <= 300; x += 13) {
            for (int y = -300; y <= 300; y += 13) {
                QVERIFY(grid.shapeAt(QPointF(x, y)) == shapeAt(drawing, QPointF(x, y)));
                seen += grid.shapeAt(QPointF(x, y)) ? 1 : 0;
            }
        }
        QVERIFY(seen > 100);
    }

    void paintingKeepsToTheThemeAndTheEmphasis()
    {
        const Job job = test::makeJob(mm(200, 100), {{mm(100, 100)}, {mm(100, 100)}});
        const Drawing drawing = drawLayout(job, test::shelfPlan(job).layouts[0]);
        const auto painted = [&](Theme theme, const PaintOptions& options) {
            QImage image(200, 100, QImage::Format_RGB32);
            QPainter painter(&image);
            paint(painter, drawing, {}, {.theme = theme}, options);
            return image;
        };
        QCOMPARE(painted(Theme::Light, {}).pixelColor(170, 80), colourOfKey(2));
        QVERIFY(painted(Theme::BlackAndWhite, {}).allGray());
        const QImage hidden = painted(Theme::Light, {.emphasis = [](const Shape& shape) {
                                          return shape.piece == 1 ? Emphasis::Hidden : Emphasis::Normal;
                                      }});
        QCOMPARE(hidden.pixelColor(70, 80), colourOfKey(1));
        QVERIFY(hidden.pixelColor(170, 80) != colourOfKey(2));
    }
};

KERFPLAN_TEST(DrawingTest)

} // namespace kerfplan

#include "drawing_test.moc"
