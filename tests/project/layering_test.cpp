#include "tests/support/registry.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <map>
#include <set>
#include <stdexcept>

namespace kerfplan {

/// Includes point one way. Link lists cannot show that, since they pass on what they link.
class LayeringTest : public QObject {
    Q_OBJECT

    /// Each file under a folder, with each header that it includes.
    static QList<std::pair<QString, QString>> includesUnder(const QString& folder)
    {
        static const QRegularExpression include("^#include [<\"](.*)[>\"]", QRegularExpression::MultilineOption);
        QList<std::pair<QString, QString>> found;
        QDirIterator files(KERFPLAN_SOURCE_DIR "/" + folder, {"*.cpp", "*.h"}, QDir::Files,
                           QDirIterator::Subdirectories);
        while (files.hasNext()) {
            QFile file(files.next());
            if (!file.open(QIODevice::ReadOnly))
                throw std::runtime_error(file.fileName().toStdString() + " cannot be read");
            for (const QRegularExpressionMatch& match : include.globalMatch(QString::fromUtf8(file.readAll())))
                found.append({file.fileName(), match.captured(1)});
        }
        return found;
    }

private slots:
    void aFolderSeesOnlyWhatLiesBelowIt_data()
    {
        QTest::addColumn<QString>("below");
        QTest::addColumn<bool>("usesQt");
        QTest::newRow("model") << "" << false;
        QTest::newRow("check") << "model" << false;
        QTest::newRow("cuts") << "model" << false;
        QTest::newRow("rules") << "model cuts" << false;
        QTest::newRow("schedule") << "model" << false;
        QTest::newRow("edit") << "model check cuts rules schedule" << false;
        QTest::newRow("search") << "model cuts rules schedule" << false;
        QTest::newRow("linear") << "model rules search" << false;
        QTest::newRow("packing") << "model cuts rules search" << false;
        QTest::newRow("papers") << "model rules search" << false;
        QTest::newRow("planner") << "model check cuts rules schedule search linear packing papers" << false;
        QTest::newRow("files") << "model" << true;
        QTest::newRow("json") << "model check cuts files schedule" << true;
        QTest::newRow("store") << "model check cuts rules files json" << true;
        QTest::newRow("import") << "model check files json" << true;
        QTest::newRow("drawing") << "model cuts files" << true;
        QTest::newRow("export") << "model check cuts rules schedule files drawing" << true;
    }

    void aFolderSeesOnlyWhatLiesBelowIt()
    {
        QFETCH(const QString, below);
        QFETCH(const bool, usesQt);
        const QString folder = QTest::currentDataTag();
        const QStringList allowed = below.split(' ') << folder;
        const auto includes = includesUnder("core/" + folder);
        QVERIFY(!includes.isEmpty());
        for (const auto& [file, header] : includes) {
            const QString top = header.section('/', 0, 0);
            const bool fine = top == "core"
                ? allowed.contains(header.section('/', 1, 1))
                : !QStringList{"ui", "app", "tests"}.contains(top) && (usesQt || !header.startsWith('Q'));
            QVERIFY2(fine, qPrintable(file + " includes " + header));
        }
    }

    void noFolderIncludesItselfByWayOfOthers()
    {
        std::map<QString, std::set<QString>> seen;
        for (const auto& [file, header] : includesUnder("core") + includesUnder("ui")) {
            const QString from = QDir(KERFPLAN_SOURCE_DIR).relativeFilePath(file).section('/', 0, -2) + '/';
            const QString to = header.section('/', 0, -2) + '/';
            if (header.contains('/') && !from.startsWith(to) && !to.startsWith(from))
                seen[from].insert(to);
        }
        QVERIFY(seen.contains("ui/solving/"));
        const auto seesNoneLeft = [&](const auto& folder) {
            return std::ranges::none_of(folder.second, [&](const QString& other) { return seen.contains(other); });
        };
        while (std::erase_if(seen, seesNoneLeft) > 0) { }
        QStringList tangled;
        for (const auto& folder : seen)
            tangled << folder.first;
        QCOMPARE(tangled.join(' '), "");
    }

    void theWindowReachesTheSolversOnlyThroughThePlanner()
    {
        static const QRegularExpression solver("^(core/(linear|packing|papers)|app|tests)/");
        for (const auto& [file, header] : includesUnder("ui"))
            QVERIFY2(!solver.match(header).hasMatch(), qPrintable(file + " includes " + header));
    }

    void oneFileSeesGlpk()
    {
        const auto includes = includesUnder("core");
        QCOMPARE(std::ranges::count(includes, "glpk.h", &std::pair<QString, QString>::second), 1);
    }
};

KERFPLAN_TEST(LayeringTest)

} // namespace kerfplan

#include "layering_test.moc"
