#include "core/drawing/drawing.h"
#include "tests/export/export_fixture.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class ExportFilesTest : public QObject {
    Q_OBJECT
    test::ExportFolder m_folder;
    Job m_job = test::cabinetJob();
    Plan m_plan = test::planWithOffcuts(m_job);

private slots:
    void svgIsWellFormedAndKeepsNamesAsText()
    {
        Job job = m_job;
        job.parts.back().name = "Bell\a</text>";
        const QStringList texts = test::readBack(m_folder.write("plan.svg", job, m_plan));
        for (const QString& name : test::awkwardNames() + QStringList{"Bell </text>", "1200.5"})
            QVERIFY2(texts.contains(name), qPrintable(name));
        QCOMPARE(texts.filter("Layout 2 of 2 · × 3").size(), 1);
    }

    void aDrawingThatCanBeZoomedNamesTheSmallestPiece()
    {
        Job job = test::makeJob(test::mm(3000, 2000), {});
        for (int part = 0; part < 200; ++part)
            job.parts.push_back({.id = std::to_string(part), .size = test::mm(10, 10)});
        const Plan plan = test::planWithOffcuts(job);
        const QStringList svg = test::readBack(m_folder.write("tiny.svg", job, plan));
        const QStringList dxf = test::readBack(m_folder.write("tiny.dxf", job, plan));
        for (int part = 0; part < 200; ++part)
            QVERIFY2(svg.contains(partKey(job, part)) && dxf.contains("TEXT " + partKey(job, part)),
                     qPrintable(partKey(job, part)));
    }

    void dxfIsSoundLayeredAndInTrueUnits()
    {
        Job job = m_job;
        job.unit = Unit::Centimetre;
        const QStringList lines = test::readBack(m_folder.write("plan.dxf", job, m_plan));
        QCOMPARE(lines.value(0), "faults 0 units 5");
        QCOMPARE(lines.value(1), "opens at 122 61");
        QCOMPARE(lines.count("STOCK 244 122"), 2);
        QCOMPARE(lines.count("PIECES 120.05 56"), 2);
        QCOMPARE(lines.count("OFFCUTS 43.68 122"), 1);
        QCOMPARE(lines.count("BANDING"), 2);
        QVERIFY(lines.contains("CUTS"));
        for (const QString& name : test::awkwardNames())
            QVERIFY2(lines.contains("TEXT " + name), qPrintable(name));
    }

    void dxfSpellsWesternTextWithoutEscapes()
    {
        Job job = m_job;
        job.parts.back().name = "Tür 1–2";
        const QString path = m_folder.write("western.dxf", job, m_plan);
        QVERIFY(test::readBack(path).contains("TEXT Tür 1–2"));
        QVERIFY(!readWholeFile(path).value->contains("\\U+00D7"));
    }

    void aWorkbookHoldsNumbersAndNoFormulas()
    {
        const QStringList cells = test::readBack(m_folder.write("plan.xlsx", m_job, m_plan));
        for (const char* cell :
             {"Parts Length n 1200.5", "Stock Cost n 300", "Pieces X n 1203.7", "Pieces Hinge s left",
              "Cuts Fence n 2000", "Banding Metres n 12", "Layouts Count n 3"})
            QVERIFY2(cells.contains(cell), cell);
        for (const QString& name : test::awkwardNames())
            QVERIFY2(cells.contains("Parts Part s " + name), qPrintable(name));
    }

    void csvListsPiecesOffcutsAndWhatIsUncut()
    {
        Job job = m_job;
        job.parts.push_back({.id = "Worktop", .size = test::mm(3000, 600), .quantity = 2});
        const Plan plan = test::planWithOffcuts(job);
        const QStringList rows = test::readBack(m_folder.write("plan.csv", job, plan));
        for (const char* row : {"piece|1|'=1+1|1200.5|1203.7", "piece|1|<b>&\"x\"; %1|764|0", "offcut|3||436.8|2003.2",
                                "uncut|2|Worktop|3000|"})
            QVERIFY2(rows.contains(row), row);

        const QString german = m_folder.write("plan.csv", job, plan, {.decimalComma = true});
        QCOMPARE(test::readBack(german).value(0), "piece|1|'=1+1|1200,5|0");
    }

    void newCsvColumnsComeAfterTheOldOnes()
    {
        const QByteArray titles = readWholeFile(m_folder.write("plan.csv", m_job, m_plan)).value->split('\r').front();
        QCOMPARE(titles.mid(3),
                 "type,layout,count,machine,stock,material,key,part,name,order,unit,length,width,x,y,dx,dy,"
                 "banding,note,Hinge,done,number,match,match_place");
    }

    void everyExportTellsHowFarItIs()
    {
        for (const QString& extension : exportExtensions()) {
            std::vector<double> shares;
            m_folder.write("plan." + extension, m_job, m_plan,
                           {.watch = {.progress = [&](double share) { shares.push_back(share); }}});
            QVERIFY2(std::ranges::is_sorted(shares) && !shares.empty() && shares.back() >= 0.5 && shares.back() <= 1,
                     qPrintable(extension));
        }
    }

    void aPlanThatBreaksARuleLeavesTheOldFile()
    {
        Plan overlapping = m_plan;
        overlapping.layouts[0].pieces[1].at = overlapping.layouts[0].pieces[0].at;
        for (const QString& extension : exportExtensions()) {
            const QString path = m_folder.path("kept." + extension);
            QVERIFY(!writeWholeFile(path, "old"));
            VERIFY_HOLDS(exportPlan(m_job, overlapping, path).value_or(""), "breaks a rule");
            QCOMPARE(readWholeFile(path).value, "old");
        }
    }

    void aCancelledExportLeavesTheOldFile()
    {
        std::stop_source stop;
        stop.request_stop();
        for (const QString& extension : exportExtensions()) {
            const QString path = m_folder.path("kept." + extension);
            QVERIFY(!writeWholeFile(path, "old"));
            QCOMPARE(exportPlan(m_job, m_plan, path, {.watch = {stop.get_token()}}), "Cancelled.");
            QCOMPARE(readWholeFile(path).value, "old");
        }
    }

    void aPdfStopsAtTheNextPage()
    {
        std::stop_source stop;
        int painted = 0;
        const Pages pages{{}, QPageSize(QPageSize::A4), 10, [&](QPainter&, int page) {
                              ++painted;
                              if (page == 2)
                                  stop.request_stop();
                          }};
        QCOMPARE(exportPages(pages, m_folder.path("stopped.pdf"), {stop.get_token()}), "Cancelled.");
        QCOMPARE(painted, 3);
        QVERIFY(!QFile::exists(m_folder.path("stopped.pdf")));
    }

    void aBadPathIsNamed()
    {
        VERIFY_HOLDS(exportPlan(m_job, m_plan, "plan.doc").value_or(""), "plan.doc must end in one of these: .pdf");
        VERIFY_HOLDS(exportPlan(m_job, m_plan, m_folder.path("none/plan.CSV")).value_or(""), "cannot be written");
    }
};

KERFPLAN_TEST(ExportFilesTest)

} // namespace kerfplan

#include "export_files_test.moc"
