#include "core/export/labels/label_format.h"
#include "core/export/labels/label_pages.h"
#include "core/export/labels/offcut_labels.h"
#include "core/model/label_id.h"
#include "tests/export/export_fixture.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <QImage>
#include <QLineF>
#include <QPainter>

namespace kerfplan {

class LabelsTest : public QObject {
    Q_OBJECT
    test::ExportFolder m_folder;

    static ExportOptions on(const LabelOptions& labels) { return {.solutionUid = "run", .labels = labels}; }

private slots:
    void aScannerReadsAnIdForEachPieceAndOffcut_data()
    {
        QTest::addColumn<QString>("format");
        for (const char* format : {"a4-21", "letter-30", "roll-40x20"})
            QTest::newRow(format) << format;
    }

    void aScannerReadsAnIdForEachPieceAndOffcut()
    {
        QFETCH(QString, format);
        Job job = test::makeJob(test::mm(1000), {{test::mm(600), 2}});
        job.minOffcut = test::mm(100);
        const test::ExportFolder folder;
        const QString pdf = folder.write("labels.pdf", job, test::planWithOffcuts(job), on({format}));
        // The resolution of a common label printer.
        test::outputOf("pdftoppm", {"-gray", "-r", "203", "-H", "800", pdf, folder.path("page")});
        QStringList arguments{"--quiet", "--raw", "--nodbus", "-Sdisable", "-Sqrcode.enable"};
        for (const QFileInfo& page : QDir(folder.path("")).entryInfoList({"*.pgm"}))
            arguments << page.filePath();
        QStringList ids = test::outputOf("zbarimg", arguments).split('\n', Qt::SkipEmptyParts);
        ids.sort();
        const QString key = QString::fromStdString(planKeyOf("run"));
        QCOMPARE(ids, QStringList({key + "-1-1-P1", key + "-1-1-R1", key + "-1-2-P1", key + "-1-2-R1"}));
    }

    void aLabelSaysWhatThePieceIs()
    {
        const Job job = test::cabinetJob();
        const QStringList pages = m_folder.pdfPages(job, test::planWithOffcuts(job), on({"roll-89x36", 1, 2}));
        QCOMPARE(pages.size(), 6);
        for (const char* words :
             {"Door", "2000 × 1000 mm", "Smith", "Walnut", "Oak tape: L1 L2", "Hinge: left", "Layout 2 · Rev. 1"})
            VERIFY_HOLDS(pages[2], words);
        VERIFY_HOLDS(pages[3], "436.8 × 1220 mm");
    }

    void labelsComeInCuttingOrder()
    {
        const Job job = test::makeJob(test::mm(1000), {{test::mm(500)}, {test::mm(300)}, {test::mm(100)}});
        Plan plan = test::planWithOffcuts(job);
        std::ranges::reverse(plan.layouts[0].pieces);
        const QStringList pages = m_folder.pdfPages(job, plan, on({"roll-62x29"}));
        VERIFY_HOLDS(pages.value(0), "500 mm");
        VERIFY_HOLDS(pages.value(2), "100 mm");
    }

    void theLabelsOfLikeStripsComeStrokeByStroke()
    {
        Job job =
            test::makeJob(test::mm(1000, 400),
                          {{test::mm(600, 200)}, {test::mm(300, 200)}, {test::mm(600, 200)}, {test::mm(300, 200)}});
        job.stages = 2;
        job.firstCut = FirstCut::Length;
        Plan plan = test::planWithOffcuts(job);
        plan.layouts[0].steps = {{{}, 1, 200_mm},
                                 {{}, 0, 600_mm},
                                 {test::mm(600), 0, 900_mm},
                                 {test::mm(0, 200), 0, 600_mm},
                                 {test::mm(600, 200), 0, 900_mm}};
        const QStringList pages = m_folder.pdfPages(job, plan, on({"roll-62x29"}));
        VERIFY_HOLDS(pages.value(1), "p3");
        VERIFY_HOLDS(pages.value(2), "p2");
    }

    void noInkFallsWhereAPrinterCannotReach_data()
    {
        QTest::addColumn<QSizeF>("clear");
        QTest::newRow("roll-89x36") << QSizeF(6, 2);
        for (const char* sheet : {"a4-21", "a4-24", "a4-14", "a4-8", "letter-30", "letter-10"})
            QTest::newRow(sheet) << QSizeF(6.5, 6.5);
    }

    void noInkFallsWhereAPrinterCannotReach()
    {
        QFETCH(QSizeF, clear);
        const Job job = test::makeJob(test::mm(1000), {{test::mm(10), 30}});
        const Plan plan = test::planWithOffcuts(job);
        const Pages pages = *pagesOf(job, plan, on({QTest::currentDataTag()})).value;
        constexpr double pixelsPerMillimetre = 4;
        QImage page((pages.paper.size(QPageSize::Millimeter) * pixelsPerMillimetre).toSize(), QImage::Format_RGB32);
        page.fill(Qt::white);
        const QImage blank = page.copy();
        QPainter painter(&page);
        painter.scale(pixelsPerMillimetre / pointsPerMillimetre, pixelsPerMillimetre / pointsPerMillimetre);
        pages.paint(painter, 0);
        QVERIFY(page != blank);
        painter.resetTransform();
        const QSize rim = (clear * pixelsPerMillimetre).toSize() - QSize(1, 1);
        painter.fillRect(page.rect() - QMargins(rim.width(), rim.height(), rim.width(), rim.height()), Qt::white);
        QVERIFY(page == blank);
    }

    void oneOrderOrOneLabelForEachPart()
    {
        const Job job = test::cabinetJob();
        const Plan plan = test::planWithOffcuts(job);
        ExportOptions options = on({"roll-89x36"});
        options.order = "Smith";
        QCOMPARE(m_folder.pdfPages(job, plan, options).filter("Door").size(), 3);
        QCOMPARE(labelCount(job, plan, options), 3);
        const QStringList parts = m_folder.pdfPages(job, plan, on({.format = "roll-89x36", .onePerPart = true}));
        QCOMPARE(parts.size(), 5);
        VERIFY_HOLDS(parts.last(), "Pieces: 3");
    }

    void labelsFollowTheBundleOrTheOrder()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(600), 3}, {test::mm(400), 3}});
        job.parts[0].order = "West";
        job.parts[1].order = "East";
        job.machines = {{.id = "Band saw", .stack = 2}};
        const Plan plan = test::planOf(job, {test::barOf(job, {0, 1}, 3)});
        const auto sequence = [&](const ExportOptions& options) {
            QString initials;
            for (const QString& page : m_folder.pdfPages(job, plan, options))
                initials += page.contains("West") ? 'W' : 'E';
            return initials;
        };
        ExportOptions options = on({"roll-89x36"});
        QCOMPARE(sequence(options), "WWEEWE");
        options.byOrder = true;
        QCOMPARE(sequence(options), "EEEWWW");
    }

    void aLabelGivesThePlaceInItsFrontOrItsWeight()
    {
        Job fronts =
            test::makeJob(test::mm(1000, 500), {{test::mm(200, 400)}, {test::mm(300, 400)}, {test::mm(250, 400)}});
        for (Part& part : fronts.parts)
            part.match = "Chest";
        VERIFY_HOLDS(m_folder.pdfPages(fronts, test::planWithOffcuts(fronts), on({"roll-89x36"})).value(1),
                     "Front 2 of 3 (Chest)");

        Job rolls = test::makeJob(test::mm(2000), {{test::mm(500)}});
        rolls.rollMetres = 8000;
        rolls.grammage = 80;
        VERIFY_HOLDS(m_folder.pdfPages(rolls, test::planWithOffcuts(rolls), on({"roll-89x36"})).value(0),
                     "320 kg · 8000 m");
    }

    void theRackLabelsItsOwnOffcuts()
    {
        const auto pages = offcutLabelPages({{"R7", "600 × 400 mm", "Oak", "Bay 4", "", Qt::Vertical}}, {"roll-62x29"});
        QVERIFY(!exportPages(*pages.value, m_folder.path("rack.pdf"), {}));
        const QString text = test::outputOf("pdftotext", {m_folder.path("rack.pdf"), "-"});
        for (const char* words : {"R7", "600 × 400 mm", "Oak", "Place: Bay 4"})
            VERIFY_HOLDS(text, words);
        QVERIFY(!offcutLabelPages({{std::string(5000, 'x')}}, {"roll-62x29"}).value);
    }

    void usedPlacesOnTheFirstSheetAreSkipped()
    {
        const Job job = test::makeJob(test::mm(1000), {{test::mm(100), 5}});
        const QStringList pages = m_folder.pdfPages(job, test::planWithOffcuts(job), on({"a4-21", 20}));
        QCOMPARE(pages.size(), 2);
        QCOMPARE(pages[0].count("100 mm"), 2);
        QCOMPARE(pages[1].count("100 mm"), 3);
    }

    void aRangeOfStockMayLieWithinOneHugeRun()
    {
        const Job job = test::cabinetJob();
        Plan plan = test::planWithOffcuts(job);
        plan.layouts[1].count = 1'000'000'000;
        const LabelOptions range{.format = "roll-89x36", .firstStock = 500, .lastStock = 502};
        QCOMPARE(pagesOf(job, plan, on(range)).value->count, 6);
    }

    void offcutsCanBeLabelledAloneUnderTheSameIds()
    {
        const Job job = test::cabinetJob();
        const LabelOptions range{.format = "roll-89x36", .firstStock = 3, .lastStock = 3, .offcutsOnly = true};
        const QStringList pages = m_folder.pdfPages(job, test::planWithOffcuts(job), on(range));
        QCOMPARE(pages.size(), 1);
        VERIFY_HOLDS(pages[0], offcutLabelId(planKeyOf("run"), 1, 1, 0).c_str());
    }

    /// The last label's corner in points, from the gLabels 3.4 templates. Those for a4-14 and letter-30 are a
    /// millimetre off the pitch that other published templates agree on, so these two are taken from those.
    void placesMatchPublishedTemplates_data()
    {
        QTest::addColumn<QPointF>("corner");
        QTest::newRow("a4-21") << QPointF(21.2 + 2 * 187.2, 43.9 + 6 * 108);
        QTest::newRow("a4-24") << QPointF(2 * 70, 7 * 37) * pointsPerMillimetre;
        QTest::newRow("a4-14") << QPointF(5 + 101.6, 15 + 6 * 38.1) * pointsPerMillimetre;
        QTest::newRow("a4-8") << QPointF(13.24 + 288.11, 36.96 + 3 * 191.99);
        QTest::newRow("letter-30") << QPointF(0.1875 + 2 * 2.75, 0.5 + 9) * 72;
        QTest::newRow("letter-10") << QPointF(0.1625 + 4.1875, 0.5 + 4 * 2) * 72;
    }

    void placesMatchPublishedTemplates()
    {
        QFETCH(QPointF, corner);
        const LabelFormat format = *labelFormatNamed(QTest::currentDataTag());
        QVERIFY(QLineF(format.place(format.perPage() - 1).topLeft(), corner).length() < 0.6 * pointsPerMillimetre);
    }

    void aRollIsFedTheWayThatItsPrinterLists()
    {
        const QPageSize label = labelFormatNamed("roll-89x36")->paper;
        const QPageSize upright({35.7, 88.7}, QPageSize::Millimeter, "99012", QPageSize::ExactMatch);
        QCOMPARE(pageLayoutFor(label, {upright}), QPageLayout(upright, QPageLayout::Landscape, {}));
        QCOMPARE(pageLayoutFor(label, {upright, label}), QPageLayout(label, QPageLayout::Portrait, {}));
        QCOMPARE(pageLayoutFor(label, {QPageSize(QPageSize::A4)}), QPageLayout(label, QPageLayout::Portrait, {}));
    }

    void whatCannotBePrintedIsRefusedByName()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(100), 10}});
        Plan plan = test::planWithOffcuts(job);
        const auto refusal = [&](const LabelOptions& labels) {
            return pagesOf(job, plan, on(labels)).errors.join(' ');
        };
        VERIFY_HOLDS(refusal({"roll-1x1"}), "no label format \"roll-1x1\"");
        VERIFY_HOLDS(refusal({"a4-21", 22}), "from 1 to 21");
        VERIFY_HOLDS(refusal({"a4-21", 1, 5}), "nothing to label");
        plan.layouts[0].count = 100'000;
        VERIFY_HOLDS(refusal({"a4-21"}), "1000000 labels, and the limit is 50000");
    }
};

KERFPLAN_TEST(LabelsTest)

} // namespace kerfplan

#include "labels_test.moc"
