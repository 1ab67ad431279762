#include "core/json/job_json.h"
#include "core/store/project_file.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/files/files_window.h"
#include "tests/ui/keyed.h"
#include "ui/files/file_menus.h"

#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QSysInfo>
#include <QTableWidget>

namespace kerfplan {

using test::DialogAnswers;
using test::FilesWindow;

class ProjectFilesTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    QString m_path;

    QString inFolder(const QString& name) const { return resolvedPath(m_folder->filePath(name)); }
    static std::string nameIn(const QString& path) { return loadProject(path).value.value().job.name; }

    void leaveLock(const QByteArray& content) const
    {
        QCOMPARE(writeWholeFile(inFolder(".shop.kerfplan.lock"), content), std::nullopt);
    }

private slots:
    void init()
    {
        m_folder.emplace();
        m_path = inFolder("shop.kerfplan");
        QCOMPARE(saveProject(m_path, {.job = {.name = "first"}}), std::nullopt);
    }

    void anUntitledProjectAsksForItsNameOnce()
    {
        FilesWindow app;
        app.rename("one");
        QVERIFY(app.window.isWindowModified());
        DialogAnswers answers;
        answers.pickFile(inFolder("birch 18.5"));
        app.files.saveAction()->trigger();
        app.rename("two");
        app.files.saveAction()->trigger();
        QCOMPARE(nameIn(inFolder("birch 18.5.kerfplan")), "two");
        QVERIFY(!app.window.isWindowModified());
        QCOMPARE(app.window.windowTitle(), "birch 18.5[*]");
        QCOMPARE(recentFiles().value(0), app.files.path());
    }

    void aCellStillBeingTypedIsSaved()
    {
        FilesWindow app;
        QTableWidget table(1, 1, &app.window);
        connect(&table, &QTableWidget::itemChanged,
                [&](QTableWidgetItem* cell) { app.rename(cell->text().toStdString()); });
        QVERIFY(app.files.open(m_path));
        app.window.show();
        QVERIFY(QTest::qWaitForWindowActive(&app.window));
        table.edit(table.model()->index(0, 0));
        QTest::keyClicks(table.findChild<QLineEdit*>(), "typed");
        QVERIFY(app.files.save());
        QCOMPARE(nameIn(m_path), "typed");
    }

    void closingAsksAndDoesAsTold()
    {
        FilesWindow app;
        DialogAnswers answers;
        QVERIFY(app.files.open(m_path));
        QVERIFY(app.files.askBeforeClosing());
        app.rename("second");
        answers.cancel().press("Discard").press("Save");
        QVERIFY(!app.files.askBeforeClosing());
        QVERIFY(app.files.askBeforeClosing());
        QCOMPARE(nameIn(m_path), "first");
        QVERIFY(app.files.askBeforeClosing());
        QCOMPARE(nameIn(m_path), "second");
    }

    void afterAFailedSaveTheWorkIsStillOpenAndModified()
    {
        FilesWindow app;
        QVERIFY(app.files.open(m_path));
        app.rename("precious");
        QVERIFY(QDir(m_folder->path()).removeRecursively());
        DialogAnswers answers;
        answers.press("Save").press("OK");
        QVERIFY(!app.files.askBeforeClosing());
        QVERIFY(answers.seen().last().contains("cannot be written"));
        QVERIFY(app.document.isModified());
        QCOMPARE(app.document.job().name, "precious");
    }

    void aFileThatCannotBeOpenedLeavesTheWorkAlone()
    {
        FilesWindow app;
        app.rename("precious");
        const QString bad = inFolder("a & b.kerfplan");
        QCOMPARE(writeWholeFile(bad, {}), std::nullopt);
        DialogAnswers answers;
        answers.pickFile(bad).press("Discard").then([](QDialog& box) {
            for (const QLabel* label : box.findChildren<QLabel*>())
                QCOMPARE(label->textFormat(), Qt::PlainText);
            box.close();
        });
        app.files.openAction()->trigger();
        QVERIFY(answers.seen().last().contains("is empty"));
        QCOMPARE(app.document.job().name, "precious");
        QVERIFY(app.document.isModified());
    }

    void aJobFileIsNeverOverwrittenBySave()
    {
        FilesWindow app;
        const Job job = test::makeJob(test::mm(6000), {{test::mm(1200), 4}});
        QVERIFY(app.files.startNew({.job = job}));
        DialogAnswers answers;
        answers.pickFile(inFolder("bars"));
        QVERIFY(app.files.saveJobFile());
        QVERIFY(app.files.open(inFolder("bars.json")));
        QVERIFY(app.document.job() == test::keyed(job));
        app.rename("changed");
        answers.pickFile(inFolder("bars"));
        QVERIFY(app.files.save());
        QCOMPARE(readWholeFile(inFolder("bars.json")).value, writeJob(test::keyed(job)));
        QCOMPARE(nameIn(inFolder("bars.kerfplan")), "changed");
    }

    void examplesAndRecentFilesOpenFromTheirMenus()
    {
        FilesWindow app;
        rememberRecentFile(m_path);
        app.files.actions()[2]->menu()->actions().first()->trigger();
        QTRY_VERIFY(!app.document.job().parts.empty());
        QCOMPARE(app.files.path(), "");
        QMenu* recent = app.files.actions()[1]->menu();
        emit recent->aboutToShow();
        recent->actions().first()->trigger();
        QTRY_COMPARE(app.files.path(), m_path);
    }

    void aProjectOpenElsewhereIsReadOnlyUntilThatWindowCloses()
    {
        std::optional<FilesWindow> first(std::in_place);
        QVERIFY(first->files.open(m_path));
        FilesWindow second;
        DialogAnswers answers;
        answers.press("Open read-only");
        QVERIFY(second.files.open(m_path));
        QVERIFY(second.window.windowTitle().contains("read-only"));
        second.rename("second");
        answers.pickFile(m_path).press("OK");
        QVERIFY(!second.files.save());
        QCOMPARE(nameIn(m_path), "first");

        first.reset();
        QVERIFY(second.files.save());
        QVERIFY(!second.files.isReadOnly());
        QCOMPARE(nameIn(m_path), "second");
    }

    void aStaleLockIsTakenOver_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("its program is gone") << "2147483000\nkerfplan\n" + QSysInfo::machineHostName().toUtf8() + '\n';
        QTest::newRow("a power cut left it empty") << QByteArray();
    }

    void aStaleLockIsTakenOver()
    {
        QFETCH(QByteArray, content);
        leaveLock(content);
        FilesWindow app;
        const DialogAnswers none;
        QVERIFY(app.files.open(m_path));
        QVERIFY(!app.files.isReadOnly());
        QVERIFY(!FileLock(m_path, FileLock::For::Editing).take());
    }

    void aLockFromAnotherComputerIsBrokenOnlyOnRequest()
    {
        leaveLock("2147483000\nkerfplan\nfront-office\n");
        FilesWindow app;
        DialogAnswers answers;
        answers.cancel().press("Edit anyway");
        QVERIFY(app.files.open(m_path) && app.files.isReadOnly());
        QVERIFY(answers.seen().last().contains("front-office"));
        QVERIFY(app.files.open(m_path) && !app.files.isReadOnly());
    }

    void aFileChangedOnDiskIsNeverOverwrittenInSilence()
    {
        FilesWindow app;
        QVERIFY(app.files.open(m_path));
        app.rename("mine");
        QCOMPARE(saveProject(m_path, {.job = {.name = "other"}}), std::nullopt);
        DialogAnswers answers;
        answers.cancel().press("Overwrite");
        QVERIFY(!app.files.save());
        QCOMPARE(nameIn(m_path), "other");
        QVERIFY(app.files.save());
        QCOMPARE(nameIn(m_path), "mine");
    }

    void aFileWithABadPlanIsKeptAtTheFirstSave()
    {
        const auto job = std::make_shared<const Job>(test::makeJob(test::mm(1000), {{test::mm(600), 2}}));
        const Solution tooLong{.name = "Too long", .job = job, .plan = {.layouts = {test::barOf(*job, {0, 0})}}};
        QCOMPARE(saveProject(m_path, {*job, {tooLong}, 0}), std::nullopt);
        const auto original = readWholeFile(m_path).value;
        FilesWindow app;
        DialogAnswers answers;
        answers.press("OK");
        QVERIFY(app.files.open(m_path));
        QVERIFY(answers.seen().last().contains("Too long"));
        QVERIFY(app.files.save());
        QCOMPARE(readWholeFile(inFolder("shop.original.kerfplan")).value, original);
    }
};

KERFPLAN_TEST(ProjectFilesTest)

} // namespace kerfplan

#include "project_files_test.moc"
