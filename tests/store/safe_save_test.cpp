#include "core/files/file_lock.h"
#include "core/store/project_file.h"
#include "core/store/rack.h"
#include "tests/store/every_feature.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <QDir>

#ifdef Q_OS_LINUX

#include <csignal>
#include <grp.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace kerfplan {

/// Each save runs in a child process, which can be killed, or be given a full disk or fewer rights.
class SafeSaveTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("project/shop.kerfplan");
    Project m_project = test::everyFeature();
    QByteArray m_old;
    QByteArray m_new;

    QByteArray bytes() const { return readWholeFile(m_path).value.value_or(QByteArray()); }

    enum Exit { Saved, Reported, CannotPrepare };

    pid_t startChild(const std::function<bool()>& prepare, const std::function<std::optional<QString>()>& work) const
    {
        const pid_t child = fork();
        if (child < 0)
            qFatal("No process can be started");
        if (child > 0)
            return child;
        qputenv("TMPDIR", m_folder.filePath("scratch").toLocal8Bit());
        _exit(!prepare() ? CannotPrepare : (work() ? Reported : Saved));
    }

    pid_t startSave(const std::function<bool()>& prepare) const
    {
        return startChild(prepare, [this] { return saveProject(m_path, m_project); });
    }

    static int statusOf(pid_t child)
    {
        int status = 0;
        waitpid(child, &status, 0);
        return status;
    }

    static int exitOf(pid_t child)
    {
        const int status = statusOf(child);
        return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    }

    /// Writing past this size fails, as on a full disk.
    static bool limitFilesTo(qsizetype size)
    {
        const rlimit limit{static_cast<rlim_t>(size), static_cast<rlim_t>(size)};
        return std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR && setrlimit(RLIMIT_FSIZE, &limit) == 0;
    }

    static bool loseRootRights()
    {
        constexpr uid_t nobody = 65534;
        return geteuid() != 0 || setuid(nobody) == 0;
    }

    static constexpr uid_t colleague = 65533;
    static constexpr gid_t office = 65532;

    static bool joinOffice() { return setgroups(1, &office) == 0 && setgid(65534) == 0 && loseRootRights(); }

    void shareFolder() const
    {
        for (const char* name : {"", "project", "scratch"})
            QFile::setPermissions(m_folder.filePath(name), QFile::Permissions::fromInt(0x7777));
    }

    /// Lets the save run to its nth entry to or return from a system call, and kills it there.
    /// Gives how it ended if that was sooner.
    std::optional<int> killSaveAt(int point) const
    {
        const pid_t child = startSave([] { return ptrace(PTRACE_TRACEME, 0, 0, 0) == 0 && raise(SIGSTOP) == 0; });
        int status = statusOf(child);
        for (int passed = 0; passed < point && WIFSTOPPED(status); ++passed) {
            ptrace(PTRACE_SYSCALL, child, 0, 0);
            status = statusOf(child);
        }
        if (!WIFSTOPPED(status))
            return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
        kill(child, SIGKILL);
        statusOf(child);
        return std::nullopt;
    }

private slots:
    void initTestCase()
    {
        QVERIFY(QDir(m_folder.path()).mkdir("project"));
        m_project.job.parts[0].note.assign(50'000, 'x'); // more pages to write, so more points to kill at
        QCOMPARE(saveProject(m_path, m_project), std::nullopt);
        m_new = bytes();
        QCOMPARE(saveProject(m_path, {.job = {.name = "old"}}), std::nullopt);
        m_old = bytes();
    }

    void init()
    {
        // Children draw the same random names, so what a killed one leaves would be in the next one's way.
        for (const char* name : {"project", "scratch"})
            QVERIFY(QDir(m_folder.filePath(name)).removeRecursively() && QDir(m_folder.path()).mkdir(name));
        QFile file(m_path);
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(m_old) == m_old.size());
    }

    // A file changes only in a system call, so these are all the states in which a kill can leave it.
    void aKillAtEverySystemCallLeavesTheOldProjectOrTheNew()
    {
        int leftOld = 0;
        int leftNew = 0;
        for (int point = 0;; ++point) {
            const std::optional<int> end = killSaveAt(point);
            if (end == CannotPrepare)
                QSKIP("This system does not let a process trace its child");
            if (end) {
                QCOMPARE(*end, int(Saved));
                break;
            }
            const QByteArray left = bytes();
            QVERIFY2(left == m_old || left == m_new, qPrintable(QString("Killed at point %1").arg(point)));
            ++(left == m_old ? leftOld : leftNew);
            init();
        }
        qInfo("Kills that left the old project: %d; the new one: %d", leftOld, leftNew);
        QVERIFY(leftOld > 0 && leftNew > 0 && leftOld + leftNew >= 200);
    }

    void aFullDiskIsReportedAndLeavesTheOldProjectAndNothingElse()
    {
        for (const qsizetype room : {qsizetype(0), qsizetype(100), m_new.size() / 2, m_new.size() - 1}) {
            QCOMPARE(exitOf(startSave([&] { return limitFilesTo(room); })), int(Reported));
            // The same again where only the project's disk is full, and the database could be built.
            QCOMPARE(
                exitOf(startChild([&] { return limitFilesTo(room); }, [&] { return writeWholeFile(m_path, m_new); })),
                int(Reported));
            QCOMPARE(bytes(), m_old);
            QCOMPARE(QFileInfo(m_path).dir().entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot).size(),
                     1);
        }
        QCOMPARE(exitOf(startSave([&] { return limitFilesTo(m_new.size()); })), int(Saved));
    }

    void aSizeLimitIsNamed()
    {
        const auto ifNamed = [](const std::optional<QString>& error) {
            return error.value_or("").contains("limit on the size of a file") ? error : std::nullopt;
        };
        for (const qsizetype room : {qsizetype(100), m_new.size() / 2}) {
            const auto limit = [&] { return limitFilesTo(room); };
            QCOMPARE(exitOf(startChild(limit, [&] { return ifNamed(saveProject(m_path, m_project)); })), int(Reported));
            QCOMPARE(exitOf(startChild(limit, [&] { return ifNamed(writeWholeFile(m_path, m_new)); })), int(Reported));
        }
    }

    void aSaveLeavesTheFileOpenToTheSamePeople()
    {
        const QByteArray name = QFile::encodeName(m_path);
        if (chown(name, colleague, office) != 0)
            QSKIP("Only root can stand in for several users");
        QFile::setPermissions(m_path, QFile::Permissions::fromInt(0x6660));
        QCOMPARE(saveProject(m_path, m_project), std::nullopt);
        QCOMPARE(QFileInfo(m_path).ownerId(), colleague);

        shareFolder();
        const int end = exitOf(startSave([&] { return joinOffice() && QFileInfo(m_path).isReadable(); }));
        QCOMPARE(end, int(Saved));
        QCOMPARE(QFileInfo(m_path).groupId(), office);
        QVERIFY(QFileInfo(m_path).permission(QFile::WriteGroup));
    }

    void aColleaguesLockHoldsWhileItsProgramLivesAndNoLonger()
    {
        if (geteuid() != 0)
            QSKIP("Only root can stand in for several users");
        shareFolder();
        const auto lockAsAnother = [&] {
            return exitOf(startChild(joinOffice, [&] {
                return FileLock(m_path, FileLock::For::Editing).take() ? std::nullopt : std::optional<QString>("held");
            }));
        };
        const QString lockPath = m_folder.filePath("project/.shop.kerfplan.lock");
        FileLock live(m_path, FileLock::For::Editing);
        QVERIFY(live.take());
        QCOMPARE(lockAsAnother(), int(Reported));
        const QByteArray content = readWholeFile(lockPath).value.value();
        live.release();
        QCOMPARE(writeWholeFile(lockPath, content), std::nullopt);
        QFile::setPermissions(lockPath, QFile::Permissions::fromInt(0x6644));
        QCOMPARE(lockAsAnother(), int(Saved));
        QVERIFY(!QFileInfo::exists(lockPath));
    }

    void aFullDiskLeavesTheRackAsItWas()
    {
        const Rack rack(m_folder.filePath("rack.sqlite"));
        QCOMPARE(rack.create(), std::nullopt);
        std::vector<RackChange> many(200, {.after = RackOffcut{.size = test::mm(400, 300)}});
        const auto noRoomToGrow = [&] { return limitFilesTo(QFileInfo(rack.path()).size()); };
        QCOMPARE(exitOf(startChild(noRoomToGrow, [&] { return rack.change(many); })), int(Reported));
        QVERIFY(rack.contents().value.value().offcuts.empty());
    }

    void anUnusableTemporaryFolderDoesNotStopASave()
    {
        QCOMPARE(exitOf(startSave([&] { return qputenv("TMPDIR", m_folder.filePath("gone").toLocal8Bit()); })),
                 int(Saved));
        QCOMPARE(bytes(), m_new);
    }

    void aTargetThatCannotBeWrittenIsReported_data()
    {
        QTest::addColumn<int>("fileMode");
        QTest::addColumn<int>("folderMode");
        QTest::addColumn<bool>("saved");
        QTest::newRow("read-only file") << 0x4444 << 0x7777 << false;
        QTest::newRow("read-only folder") << 0x6666 << 0x5555 << false;
        QTest::newRow("both writable") << 0x6666 << 0x7777 << true;
    }

    void aTargetThatCannotBeWrittenIsReported()
    {
        QFETCH(int, fileMode);
        QFETCH(int, folderMode);
        QFETCH(bool, saved);
        const auto allow = [](const QString& path, int mode) {
            QFile::setPermissions(path, QFile::Permissions::fromInt(mode));
        };
        allow(m_folder.path(), 0x7777);
        allow(m_path, fileMode);
        allow(QFileInfo(m_path).path(), folderMode);
        const int end = exitOf(startSave([&] { return loseRootRights() && QFileInfo(m_path).isReadable(); }));
        allow(m_folder.path(), 0x7700);
        allow(QFileInfo(m_path).path(), 0x7700);
        allow(m_path, 0x6600);
        if (end == CannotPrepare)
            QSKIP("The temporary folder is out of reach without root's rights");
        QCOMPARE(end, int(saved ? Saved : Reported));
        QCOMPARE(bytes(), saved ? m_new : m_old);
    }

    void aMissingFolderOrAFolderAsTargetIsReportedByName()
    {
        for (const QString& path : {m_folder.filePath("missing/shop.kerfplan"), m_folder.filePath("project")})
            QVERIFY(saveProject(path, m_project).value_or("").startsWith(path + " cannot be written"));
    }
};

KERFPLAN_TEST(SafeSaveTest)

} // namespace kerfplan

#include "safe_save_test.moc"

#endif
