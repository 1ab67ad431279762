#include "core/store/project_file.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/files/files_window.h"

namespace kerfplan {

using test::DialogAnswers;
using test::FilesWindow;

class RecoveryTest : public QObject {
    Q_OBJECT

    /// Keeps typing until a copy is written, which shows that typing does not put the write off.
    static void editUntilAutosaved(FilesWindow& app, const std::string& name)
    {
        const QObject listener;
        bool written = false;
        connect(&app.files.autosave(), &Autosave::written, &listener, [&] { written = true; });
        app.files.autosave().setDelay(std::chrono::milliseconds(30));
        QVERIFY(QTest::qWaitFor(
            [&] {
                app.rename("typing");
                app.rename(name);
                return written;
            },
            60'000));
    }

    static void crashWhileEditing(const std::string& name, const QString& path = {})
    {
        FilesWindow app;
        QVERIFY(path.isEmpty() || app.files.open(path));
        editUntilAutosaved(app, name);
    }

private slots:
    void init()
    {
        for (const auto& copy : RecoveryCopy::abandoned())
            copy->remove();
    }

    void cleanupTestCase() { init(); }

    void autosaveOutlivesALackOfMemoryAndTriesAgain()
    {
        FilesWindow app;
        QStringList notices;
        connect(&app.files, &ProjectFiles::notice, &app.window, [&](const QString& text) { notices << text; });
        app.files.autosave().setWriter([tries = std::make_shared<int>()](const QString& path, const Project& project) {
            if (++*tries == 1)
                throw std::bad_alloc();
            return saveProject(path, project);
        });
        editUntilAutosaved(app, "precious");
        QVERIFY(notices.value(0).contains("not enough memory"));
    }

    void untitledWorkComesBackEvenAfterASecondCrash()
    {
        crashWhileEditing("precious");
        for (int crash = 0; crash < 2; ++crash) {
            FilesWindow app;
            DialogAnswers answers;
            answers.press("Restore");
            QVERIFY(app.files.offerRecovery());
            QVERIFY(answers.seen().last().contains("precious"));
            QCOMPARE(app.document.job().name, "precious");
            QVERIFY(app.document.isModified());
        }
    }

    void restoredWorkGoesBackToItsFileAndIsThenForgotten()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("shop.kerfplan");
        QCOMPARE(saveProject(path, {}), std::nullopt);
        crashWhileEditing("precious", path);
        QCOMPARE(loadProject(path).value.value().job.name, "");
        {
            FilesWindow app;
            DialogAnswers answers;
            answers.press("Restore");
            QVERIFY(app.files.offerRecovery());
            QVERIFY(answers.seen().last().contains("\"shop\""));
            QVERIFY(app.files.save());
        }
        QCOMPARE(loadProject(path).value.value().job.name, "precious");
        QVERIFY(RecoveryCopy::abandoned().empty());
    }

    void aFileChangedSinceTheCrashIsNoticed()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("shop.kerfplan");
        QCOMPARE(saveProject(path, {}), std::nullopt);
        crashWhileEditing("mine", path);
        QCOMPARE(saveProject(path, {.job = {.name = "other"}}), std::nullopt);
        FilesWindow app;
        DialogAnswers answers;
        answers.press("Restore").press("Cancel");
        QVERIFY(app.files.offerRecovery());
        QVERIFY(!app.files.save());
    }

    void laterKeepsTheWorkAndDiscardDropsIt()
    {
        crashWhileEditing("precious");
        FilesWindow app;
        DialogAnswers answers;
        answers.cancel().press("Discard");
        QVERIFY(!app.files.offerRecovery());
        QCOMPARE(RecoveryCopy::abandoned().size(), 1);
        QVERIFY(!app.files.offerRecovery());
        QVERIFY(RecoveryCopy::abandoned().empty());
    }

    void theWorkOfALivingWindowIsNotOffered()
    {
        FilesWindow living;
        editUntilAutosaved(living, "mine");
        QVERIFY(RecoveryCopy::abandoned().empty());
    }

    void workThatWasGivenUpIsNotOffered()
    {
        {
            FilesWindow app;
            editUntilAutosaved(app, "scribble");
            DialogAnswers answers;
            answers.press("Discard");
            QVERIFY(app.files.askBeforeClosing());
        }
        QVERIFY(RecoveryCopy::abandoned().empty());
    }
};

KERFPLAN_TEST(RecoveryTest)

} // namespace kerfplan

#include "recovery_test.moc"
