#include "core/store/project_file.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/window/window_rig.h"
#include "ui/files/project_files.h"

#include <QLineEdit>

namespace kerfplan {

/// Text that the user sees but the job lacks is never dropped in silence.
class LooseTextTest : public QObject {
    Q_OBJECT

    struct Rig : test::WindowRig {
        Rig()
            : WindowRig(test::makeJob(test::mm(1000), {{test::mm(600)}, {test::mm(400)}}))
        {
        }

        void typeKerf(const char* keys) const
        {
            child<QLineEdit>("kerf").setFocus();
            test::typeKeys(keys);
        }
    };

    QTemporaryDir m_folder;

private slots:
    void cleanup()
    {
        for (const auto& copy : RecoveryCopy::abandoned())
            copy->remove();
    }

    void savingNamesItFirst()
    {
        Rig rig;
        test::typeKeys("Post\t6oo");
        const QString path = m_folder.filePath("gate.kerfplan");
        test::DialogAnswers answers;
        answers.cancel().press("Save the rest").pickFile(path);
        rig.trigger("save");
        QVERIFY(answers.seen().last().contains("Parts, row 1, Length: 6oo"));
        QVERIFY(rig.document().isModified());
        rig.trigger("save");
        QCOMPARE(loadProject(path).value.value().job.parts[0].name, "Post");
    }

    void closingAsksEvenIfNothingElseHasChanged()
    {
        Rig rig;
        rig.typeKerf("thin");
        test::DialogAnswers answers;
        answers.press("Save").cancel();
        QVERIFY(!rig.window.close());
        QVERIFY(answers.seen().last().contains("Kerf: thin"));
        rig.document().undoStack().undo();
        QCOMPARE(rig.child<QLineEdit>("kerf").text(), "");
        QVERIFY(!rig.document().isModified());
    }

    void itFollowsItsRowWhenTheJobIsReplaced()
    {
        Rig rig;
        test::typeKeys("\t6oo\n");
        rig.typeKerf("thin\n");
        Job job = rig.document().job();
        std::swap(job.parts[0], job.parts[1]);
        rig.document().replaceJob(job, {});
        QCOMPARE(rig.document().looseText(), (QStringList{"Kerf: thin", "Parts, row 2, Length: 6oo"}));
        rig.document().undoStack().undo();
        QCOMPARE(rig.document().looseText().last(), "Parts, row 1, Length: 6oo");
    }

    void aRowThatIsReplacedLosesIt()
    {
        Rig rig;
        test::typeKeys("\t6oo\n");
        Job job = rig.document().job();
        job.parts[0].size[0] = 601_mm;
        rig.document().replaceJob(job, {});
        QCOMPARE(rig.document().looseText(), QStringList());
        rig.document().undoStack().undo();
        QCOMPARE(rig.document().looseText(), QStringList("Parts, row 1, Length: 6oo"));
    }

    void recoveryTellsOfIt_data()
    {
        QTest::addColumn<QByteArray>("keys");
        QTest::addColumn<QString>("line");
        QTest::newRow("unreadable") << QByteArray("\t6oo\n") << "Parts, row 1, Length: 6oo";
        QTest::newRow("still being typed") << QByteArray("Gate po") << "Parts, row 1, Name: Gate po";
    }

    void recoveryTellsOfIt()
    {
        QFETCH(const QByteArray, keys);
        QFETCH(const QString, line);
        {
            const Rig crashing;
            Autosave& autosave = crashing.child<ProjectFiles>().autosave();
            const QObject listener;
            bool written = false;
            connect(&autosave, &Autosave::written, &listener, [&] { written = true; });
            test::typeKeys(keys.constData());
            autosave.setDelay(std::chrono::milliseconds(1));
            QTRY_VERIFY_WITH_TIMEOUT(written, 60'000);
        }
        test::WindowRig rig;
        test::DialogAnswers answers;
        answers.press("Restore").press("OK");
        rig.window.start();
        QVERIFY(answers.seen().last().contains(line));
    }

    void typingThatIsCalledOffLeavesNothing()
    {
        Rig rig;
        test::typeKeys("Gate po");
        test::pressKey(Qt::Key_Escape);
        QVERIFY(rig.document().looseText().isEmpty() && !rig.document().isModified());
    }
};

KERFPLAN_TEST(LooseTextTest)

} // namespace kerfplan

#include "loose_text_test.moc"
