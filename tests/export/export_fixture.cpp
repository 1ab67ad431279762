#include "tests/export/export_fixture.h"

#include "core/check/verdict.h"
#include "core/cuts/sawing.h"
#include "tests/support/jobs.h"
#include "tests/support/shelf_plan.h"

#include <QProcess>
#include <QTest>

namespace kerfplan::test {

QStringList awkwardNames()
{
    return {"=1+1", "<b>&\"x\"; %1", "Полка, Πλευρά", "%%d ^J \\P"};
}

Job cabinetJob()
{
    Job job = makeJob(mm(2440, 1220),
                      {{mm(1200.5, 560), 2}, {mm(764, 560)}, {mm(900, 400)}, {mm(700, 300)}, {mm(2000, 1000), 3}});
    job.name = "Cabinet <i>";
    job.kerf = 3.2_mm;
    job.minOffcut = mm(300, 300);
    job.tapes = {{.id = "Oak tape", .thickness = 2_mm, .deduct = true}};
    job.stock[0].cost = 61.5;
    job.stock.push_back({.id = "s2", .size = mm(2440, 1220), .cost = 100, .material = "Walnut"});
    for (int part = 0; part < awkwardNames().size(); ++part)
        job.parts[part].name = awkwardNames()[part].toStdString();
    Part& door = job.parts.back();
    door.name = "Door";
    door.material = "Walnut";
    door.order = "Smith";
    door.rotate = false;
    door.banding = {"Oak tape", "Oak tape", "", ""};
    door.extras = {{"Hinge", "left"}};
    return job;
}

Plan planWithOffcuts(const Job& job)
{
    return planOf(job, shelfPlan(job).layouts);
}

Plan planOf(const Job& job, std::vector<Layout> layouts)
{
    Plan plan{.layouts = std::move(layouts)};
    for (Layout& layout : plan.layouts) {
        const Sawing sawing = sawingOf(job, layout).value();
        layout.steps = sawing.steps;
        layout.offcuts = sawing.offcuts;
    }
    settle(job, plan, std::nullopt);
    return plan;
}

QString outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        const QString why = program + " failed: " + process.errorString() + '\n' + process.readAllStandardError();
        QTest::qFail(qPrintable(why), __FILE__, __LINE__);
    }
    return QString::fromUtf8(process.readAllStandardOutput());
}

QStringList runScript(const QString& name, const QStringList& arguments)
{
    // Debian's readers are installed for the system's Python, which need not be first on the path.
    const QString python = QFile::exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
    return outputOf(python, QStringList{"-X", "utf8", KERFPLAN_SOURCE_DIR "/tests/export/" + name} + arguments)
        .split('\n', Qt::SkipEmptyParts);
}

QStringList readBack(const QString& path)
{
    return runScript("read_back.py", {path});
}

QString ExportFolder::write(const QString& name, const Job& job, const Plan& plan, const ExportOptions& options) const
{
    if (const auto failure = exportPlan(job, plan, path(name), options))
        QTest::qFail(qPrintable(*failure), __FILE__, __LINE__);
    return path(name);
}

QStringList ExportFolder::pdfPages(const Job& job, const Plan& plan, const ExportOptions& options) const
{
    QStringList pages = outputOf("pdftotext", {"-layout", write("pages.pdf", job, plan, options), "-"}).split('\f');
    pages.removeLast();
    for (QString& page : pages)
        page = page.simplified();
    return pages;
}

} // namespace kerfplan::test
