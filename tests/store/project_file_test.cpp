#include "core/store/project_file.h"
#include "core/store/sqlite/database.h"
#include "tests/store/every_feature.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QRandomGenerator>

namespace kerfplan {

class ProjectFileTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    QString m_path;

    QByteArray bytes() const { return readWholeFile(m_path).value.value_or(QByteArray()); }
    QStringList files() const
    {
        return QDir(m_folder->path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }
    store::Database database() const { return {m_path, store::Database::Access::ReadWrite}; }

    static store::Schema withMigration(const QString& sql)
    {
        store::Schema schema = store::projectSchema();
        schema.migrations << sql;
        return schema;
    }

    /// Why the file is refused. Opening must leave it as it is.
    QString refusal() const
    {
        const QByteArray before = bytes();
        const Result<Project> loaded = loadProject(m_path);
        return loaded.value || bytes() != before ? "not refused" : loaded.errors.join('\n');
    }

private slots:
    void init()
    {
        m_path = m_folder.emplace().filePath("50% done?.kerfplan");
        QCOMPARE(saveProject(m_path, test::everyFeature()), std::nullopt);
    }

    void everyFieldComesBackEvenFromAHalfTypedJob()
    {
        const Result<Project> loaded = loadProject(m_path);
        QCOMPARE(loaded.errors, QStringList());
        QCOMPARE(test::differenceBetween(*loaded.value, test::everyFeature()), "");
    }

    void anEmptyProjectComesBack()
    {
        QCOMPARE(saveProject(m_path, {}), std::nullopt);
        QCOMPARE(test::differenceBetween(loadProject(m_path).value.value(), {}), "");
    }

    void aValueThatIsNoNumberDoesNotStopASave()
    {
        QCOMPARE(saveProject(m_path, {.job = {.maxDeviation = qQNaN()}}), std::nullopt);
        QVERIFY(qIsInf(loadProject(m_path).value.value().job.maxDeviation));
    }

    void solutionsOfOneJobShareItsRows()
    {
        QCOMPARE(saveProject(m_path, {.solutions = {test::millSolution(), test::foamSolution(), test::millSolution()}}),
                 std::nullopt);
        QCOMPARE(database().value("SELECT count(*) FROM job WHERE job > 0").toInt(), 2);
        const Project project = loadProject(m_path).value.value();
        QCOMPARE(project.solutions[0].job, project.solutions[2].job);
    }

    void openingLeavesNoTrace()
    {
        const QByteArray before = bytes();
        QVERIFY(loadProject(m_path).value);
        QCOMPARE(bytes(), before);
        QCOMPARE(files().size(), 1);
    }

    void peopleCanQueryItAndItsConstraintsHold()
    {
        const store::Database file = database();
        QCOMPARE(file.value("PRAGMA application_id").toInt(), 0x4B455246);
        QCOMPARE(file.value("PRAGMA user_version").toInt(), 2);
        QCOMPARE(file.value("SELECT length_nm / 1e6 FROM part WHERE job = 0 AND id = 'top'").toDouble(), 3000.0);
        QVERIFY_THROWS_EXCEPTION(store::Failure, file.run("UPDATE job SET kind = 'round'"));
        QVERIFY_THROWS_EXCEPTION(store::Failure, file.run("UPDATE part SET quantity = 'many'"));
        QVERIFY_THROWS_EXCEPTION(store::Failure, file.run("UPDATE run SET chosen = 1"));
    }

    void eachKindOfBadFileHasItsOwnMessage_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("expected");
        const QTemporaryDir folder;
        QCOMPARE(saveProject(folder.filePath("p"), test::everyFeature()), std::nullopt);
        const QByteArray good = *readWholeFile(folder.filePath("p")).value;
        const auto with = [&](int at, const QByteArray& patch) {
            return QByteArray(good).replace(at, patch.size(), patch);
        };
        QTest::newRow("empty") << QByteArray() << "is empty";
        QTest::newRow("cut in the magic") << good.left(7) << "is cut off";
        QTest::newRow("cut in the header") << good.left(60) << "is cut off";
        QTest::newRow("cut at a page") << good.left(8192) << "is cut off";
        QTest::newRow("last byte missing") << good.chopped(1) << "is cut off";
        QTest::newRow("a page wiped") << with(8192, QByteArray(4096, '\0')) << "is damaged";
        QTest::newRow("schema scrambled") << with(100, QByteArray(400, 'x')) << "is damaged";
        QTest::newRow("no version") << with(63, QByteArray(1, '\0')) << "is damaged";
        QTest::newRow("text") << QByteArray("id,length\n") << "is not a Kerfplan project";
        QTest::newRow("another program's database") << with(68, "GPKG") << "is not a Kerfplan project";
        QTest::newRow("newer") << with(63, "\x63") << "newer Kerfplan: its format is version 99";
    }

    void eachKindOfBadFileHasItsOwnMessage()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, expected);
        QCOMPARE(writeWholeFile(m_path, content), std::nullopt);
        const QString message = refusal();
        QVERIFY2(message.contains(expected) && message.contains(m_path), qPrintable(message));
    }

    void aWrongByteAnywhereGivesAMessageOrOnlySoundPlans()
    {
        const QByteArray good = bytes();
        QRandomGenerator random(1);
        int refused = 0;
        for (int trial = 0; trial < 100; ++trial) {
            QByteArray bad = good;
            qsizetype at = 0;
            do
                at = random.bounded(bad.size());
            while (bad[at] == 0); // most of the file is empty space
            bad[at] = static_cast<char>(bad[at] ^ (1 << random.bounded(8)));
            QFile file(m_path);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bad) == bad.size() && file.flush());
            const Result<Project> loaded = loadProject(m_path);
            QVERIFY(loaded.value || loaded.errors.size() == 1);
            refused += loaded.value ? 0 : 1;
            const Project project = loaded.value.value_or(Project());
            for (const Solution& solution : project.solutions)
                QVERIFY(solution.edited || test::violationsOf(*solution.job, solution.plan).empty());
        }
        QVERIFY(refused > 0);
    }

    void aMissingFileIsNotCreated()
    {
        QFile::remove(m_path);
        QVERIFY(refusal().contains("cannot be read"));
        QCOMPARE(files(), QStringList());
    }

    void brokenStructureIsDamage_data()
    {
        QTest::addColumn<QString>("sql");
        QTest::newRow("table missing") << "DROP TABLE sample";
        QTest::newRow("rows without their parent") << "DELETE FROM layout";
        QTest::newRow("a flag that is neither") << "UPDATE part SET rotate = 7 WHERE job = 0";
        QTest::newRow("a run of the job being edited") << "UPDATE run SET job = 0";
    }

    void brokenStructureIsDamage()
    {
        QFETCH(QString, sql);
        {
            const store::Database file = database();
            file.run("PRAGMA ignore_check_constraints = ON");
            file.run(sql);
        }
        QVERIFY(refusal().contains("is damaged"));
    }

    void aBadPlanIsReportedAndTheRestOpens_data()
    {
        QTest::addColumn<QString>("sql");
        QTest::newRow("overlap") << "UPDATE piece SET x_nm = 10000000 WHERE run = 0";
        QTest::newRow("false objective") << "UPDATE run SET objective = 0 WHERE run = 0";
        QTest::newRow("unknown part") << "UPDATE piece SET part = 99 WHERE run = 0";
        QTest::newRow("part beyond 32 bits") << "UPDATE piece SET part = part + (1 << 32) WHERE run = 0";
        QTest::newRow("enormous length") << "UPDATE piece SET length_nm = 9223372036854775807 WHERE run = 0";
        QTest::newRow("its job is broken") << "UPDATE part SET length_nm = 0 WHERE job = 1";
    }

    void aBadPlanIsReportedAndTheRestOpens()
    {
        QFETCH(QString, sql);
        database().run(sql);
        const Result<Project> loaded = loadProject(m_path);
        QCOMPARE(loaded.errors.size(), 1);
        QVERIFY(loaded.errors[0].contains("\"Mill\""));
        const Project rest{test::everyFeature().job, {test::kitchenSolution(), test::foamSolution()}, 0};
        QCOMPARE(test::differenceBetween(loaded.value.value(), rest), "");
    }

    void aPlanEditedByHandMustStillNameKnownThings_data()
    {
        QTest::addColumn<QString>("sql");
        QTest::newRow("stock") << "UPDATE layout SET stock = 5 WHERE run = 2";
        QTest::newRow("spoiled piece") << "INSERT INTO spoiled VALUES (2, 0, 0, 0, 9)";
        QTest::newRow("axis of a step") << "INSERT INTO step VALUES (2, 0, 0, 0, 0, 0, 3, 5)";
    }

    void aPlanEditedByHandMustStillNameKnownThings()
    {
        QFETCH(QString, sql);
        database().run(sql);
        const Result<Project> loaded = loadProject(m_path);
        QCOMPARE(loaded.value.value().solutions.size(), 2);
        QVERIFY(loaded.errors.value(0).contains("\"Foam\""));
    }

    void aMigrationRunsOnACopyAndTheOriginalIsKeptAtTheFirstSave()
    {
        const QByteArray original = bytes();
        const store::Schema next = withMigration("ALTER TABLE part ADD COLUMN colour TEXT;\n"
                                                 "UPDATE job SET name = 'migrated' WHERE job = 0;\n");
        const Project project = loadProject(m_path, next).value.value();
        QCOMPARE(project.job.name, "migrated");
        QCOMPARE(bytes(), original);
        QCOMPARE(files().size(), 1);

        QCOMPARE(saveProject(m_path, project, next), std::nullopt);
        QCOMPARE(saveProject(m_path, project, next), std::nullopt);
        QCOMPARE(database().value("PRAGMA user_version").toInt(), 3);
        QCOMPARE(files().size(), 2);
        QCOMPARE(readWholeFile(m_folder->filePath("50% done?.v2.kerfplan")).value, original);
    }

    void aFailedMigrationChangesNothing()
    {
        const QByteArray original = bytes();
        QVERIFY(!loadProject(m_path, withMigration("DELETE FROM sample;\nDROP TABLE nothing_here;\n")).value);
        QCOMPARE(bytes(), original);
    }

    void aKeptCopyNeverReplacesAnother()
    {
        QCOMPARE(keepCopyOf(m_path, "old").value, m_folder->filePath("50% done?.old.kerfplan"));
        QCOMPARE(keepCopyOf(m_path, "old").value, m_folder->filePath("50% done?.old.kerfplan"));
        QCOMPARE(files().size(), 2);
        QCOMPARE(saveProject(m_path, {}), std::nullopt);
        QVERIFY(keepCopyOf(m_path, "old").value);
        QVERIFY(files().contains("50% done?.old-2.kerfplan"));
    }
};

KERFPLAN_TEST(ProjectFileTest)

} // namespace kerfplan

#include "project_file_test.moc"
