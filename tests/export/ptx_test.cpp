#include "tests/export/export_fixture.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class PtxExportTest : public QObject {
    Q_OBJECT
    test::ExportFolder m_folder;

    QStringList linesOf(const Job& job, const Plan& plan) const
    {
        return QString::fromLatin1(*readWholeFile(m_folder.write("saw.ptx", job, plan)).value).split("\r\n");
    }

    QString refusalOf(const Job& job, const Plan& plan) const
    {
        return exportPlan(job, plan, m_folder.path("refused.ptx")).value_or("");
    }

private slots:
    void theFileHoldsWhatIsLeftWithStacksOffcutsAndLabels()
    {
        Job job = test::cabinetJob();
        job.machines = {{.id = "Beam", .stack = 4}};
        Plan plan = test::planWithOffcuts(job);
        plan.key = "KEY";
        plan.layouts[0].done = plan.layouts[1].done = 1;
        const QStringList lines = linesOf(job, plan);
        QCOMPARE(lines[0], "HEADER,1.14,Cabinet <i>,0,0,1");
        QCOMPARE(lines.filter("PARTS_REQ"), {"PARTS_REQ,1,1,P5,1,2000,1000,2,0,0,1,2"});
        QCOMPARE(lines.filter("PARTS_INF"), {"PARTS_INF,1,1,Door,1,2000,1004,Smith,Oak tape,Oak tape"});
        QCOMPARE(lines.filter("PARTS_UDI"), {"PARTS_UDI,1,1,E,,,,Hinge: left"});
        QCOMPARE(lines.filter("OFFCUTS"), {"OFFCUTS,1,1,KEY-2-R1,1,436.8,1220,2,1"});
        QCOMPARE(lines.filter("PATTERNS"), {"PATTERNS,1,1,1,1,2,1,2"});
    }

    void anyNameBecomesADistinctPlainCode()
    {
        Job job = test::makeJob(test::mm(1000, 500), {});
        const std::string stem(30, 'x');
        for (const std::string& id : {stem + "1", stem + "2", std::string("Tür, \"a\"\nCUTS"), std::string("Полка")})
            job.parts.push_back({.id = id, .size = test::mm(200, 200)});
        QStringList codes;
        for (const QString& line : linesOf(job, test::planWithOffcuts(job)).filter("PARTS_REQ"))
            codes << line.section(',', 3, 4);
        QCOMPARE(codes, QStringList({QString(25, 'X') + ",1", QString(23, 'X') + "~2,1", "TUR_A_CUTS,1", "D,1"}));
    }

    void inchesAreDecimal()
    {
        Job job =
            test::makeJob(test::mm(2438.4, 1219.2), {{{Length::of(22.4375, Unit::Inch), Length::of(1, Unit::Foot)}}});
        job.unit = Unit::Foot;
        const QStringList lines = linesOf(job, test::planWithOffcuts(job));
        QCOMPARE(lines[0], "HEADER,1.14,,1,0,1");
        VERIFY_HOLDS(lines.filter("PARTS_REQ").value(0), ",22.4375,12,");
    }

    void whatTheFormatCannotHoldIsRefusedWithTheWayOut()
    {
        Job job = test::makeJob(test::mm(1000, 1000), {});
        Layout spiral;
        Size at{};
        for (int turn = 0; turn < 12; ++turn) {
            Size size{1000_mm - at[0], 1000_mm - at[1]};
            size[turn % 2] = 50_mm;
            job.parts.push_back({.id = std::to_string(turn), .size = size});
            spiral.pieces.push_back({turn, at, size});
            at[turn % 2] += 50_mm;
        }
        VERIFY_HOLDS(refusalOf(job, test::planOf(job, {spiral})), "Limit the stages");
        job.cuts = Cuts::Free;
        VERIFY_HOLDS(refusalOf(job, test::planOf(job, {spiral})), "Choose guillotine cuts");

        job = test::makeJob(test::mm(1000, 500), {{test::mm(400, 500)}});
        job.kerf = 4_mm;
        job.stock[0].defects = {{test::mm(0, 100), test::mm(3, 10)}};
        const Layout pastDefect{.pieces = {{0, test::mm(3, 0), test::mm(400, 500)}}};
        VERIFY_HOLDS(refusalOf(job, test::planOf(job, {pastDefect})), "Enlarge the defect");
        QVERIFY(!QFile::exists(m_folder.path("refused.ptx")));
    }
};

KERFPLAN_TEST(PtxExportTest)

} // namespace kerfplan

#include "ptx_test.moc"
