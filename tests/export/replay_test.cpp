#include "tests/export/export_fixture.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <random>

namespace kerfplan {

/// Whoever follows an export's cuts, and nothing else, must end up with the plan's pieces and offcuts.
class ReplayTest : public QObject {
    Q_OBJECT
    test::ExportFolder m_folder;

    static Job sheetJob()
    {
        Job job = test::makeJob(test::mm(800, 400), {});
        job.kerf = 5_mm;
        job.minOffcut = test::mm(100, 100);
        return job;
    }

    static void addPiece(Job& job, Layout& layout, const Size& at, const Size& size)
    {
        auto part = std::ranges::find(job.parts, size, &Part::size);
        if (part == job.parts.end())
            part = job.parts.insert(part, {.id = std::to_string(job.parts.size()), .size = size, .quantity = 0});
        ++part->quantity;
        layout.pieces.push_back({static_cast<int>(part - job.parts.begin()), at, size});
    }

    /// Strips with gaps round the kerf's width, where exports go wrong.
    static void fill(Job& job, Layout& layout, const Size& at, const Size& room, int axis, int depth,
                     std::mt19937& random)
    {
        const auto slack = [&] { return std::array{0_mm, 0_mm, 0_mm, 2_mm, 5_mm, 7_mm, 30_mm}[random() % 7]; };
        if (depth == 0) {
            addPiece(job, layout, at, {room[0] - slack() / 2, room[1] - slack() / 2});
            return;
        }
        const Length thickness = room[axis] / (1'000'000 * static_cast<int>(3 + random() % 2)) * 1'000'000;
        const std::mt19937 first = random;
        const bool alike = random() % 2 == 0;
        Size strip = room;
        strip[axis] = thickness;
        for (Size corner = at; corner[axis] + thickness <= at[axis] + room[axis];
             corner[axis] += thickness + job.kerf + slack()) {
            std::mt19937 again = first;
            fill(job, layout, corner, strip, 1 - axis, depth - 1, alike ? again : random);
        }
    }

    QStringList write(const QString& name, const Job& job, const Layout& layout, QStringList& expected) const
    {
        const Plan plan = test::planOf(job, {layout});
        QStringList paths;
        for (const char* extension : {".pdf", ".svg", ".dxf", ".xlsx", ".ptx"}) {
            paths << m_folder.write(name + extension, job, plan);
            const auto expect = [&](const Size& size) {
                expected << QString("%1%2 %3 %4")
                                .arg(name, extension)
                                .arg(size[0].in(job.unit), 0, 'f', 1)
                                .arg(size[1].in(job.unit), 0, 'f', 1);
            };
            for (const Piece& piece : layout.pieces)
                expect(piece.size);
            for (const Offcut& offcut : plan.layouts[0].offcuts)
                expect(offcut.size);
        }
        return paths;
    }

private slots:
    void everyExportsCutsFreeThePieces()
    {
        QStringList paths;
        QStringList expected;
        for (const Size& at : {test::mm(0, 0), test::mm(3, 2)}) {
            Job job = sheetJob();
            Layout layout;
            addPiece(job, layout, at, test::mm(500, 398));
            paths += write("thin" + QString::number(paths.size()), job, layout, expected);
        }
        for (unsigned seed = 0; seed < 6; ++seed) {
            std::mt19937 random(seed);
            Job job = sheetJob();
            const Length trim = std::array{0_mm, 2_mm, 12_mm}[seed % 3];
            job.stock[0].edgeTrim = {{{trim, trim * 2}, {trim * 2, trim}}};
            Layout layout;
            fill(job, layout, {trim, trim * 2}, {800_mm - trim * 3, 400_mm - trim * 3}, static_cast<int>(seed % 2),
                 2 + static_cast<int>(seed / 4), random);
            paths += write("seed" + QString::number(seed), job, layout, expected);
        }
        QStringList made = test::runScript("replay.py", QStringList{"800", "400", "5"} + paths);
        for (const QString& panel : std::as_const(expected))
            QVERIFY2(made.removeOne(panel), qPrintable(panel + " is not made"));
        QCOMPARE(made.filter(".ptx"), QStringList());
    }
};

KERFPLAN_TEST(ReplayTest)

} // namespace kerfplan

#include "replay_test.moc"
