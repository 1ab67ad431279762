#include "core/check/verdict.h"
#include "core/store/project_file.h"
#include "tests/store/every_feature.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

/// It prints how long each step took, and asserts nothing about that.
class LargeProjectTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// With a plan that has ten pieces on each sheet.
    static Project projectOf(int parts)
    {
        Job job = test::makeJob(test::mm(2440, 1220), {});
        Plan plan;
        for (int part = 0; part < parts; ++part) {
            const std::string number = std::to_string(part + 1);
            job.parts.push_back(
                {.id = number, .size = test::mm(300 + part % 180, 400 + part % 199), .name = "Shelf " + number});
            if (part % 10 == 0)
                plan.layouts.emplace_back();
            plan.layouts.back().pieces.push_back(
                {part, test::mm(part % 5 * 480, part % 2 * 600), job.parts.back().size});
        }
        settle(job, plan, {});
        return {job, {{.job = std::make_shared<const Job>(job), .plan = plan}}, 0};
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("parts");
        QTest::newRow("1000 parts") << 1000;
        QTest::newRow("10000 parts") << 10000;
    }

    void save()
    {
        QFETCH_GLOBAL(int, parts);
        const Project project = projectOf(parts);
        QBENCHMARK_ONCE
        {
            QCOMPARE(saveProject(m_folder.filePath(QString::number(parts)), project), std::nullopt);
        }
    }

    void open()
    {
        QFETCH_GLOBAL(int, parts);
        Result<Project> loaded;
        QBENCHMARK_ONCE
        {
            loaded = loadProject(m_folder.filePath(QString::number(parts)));
        }
        QCOMPARE(loaded.errors, QStringList());
        QCOMPARE(test::differenceBetween(*loaded.value, projectOf(parts)), "");
    }
};

KERFPLAN_TEST(LargeProjectTest)

} // namespace kerfplan

#include "large_project_test.moc"
