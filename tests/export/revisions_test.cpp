#include "core/export/labels/label_pages.h"
#include "core/model/naming.h"
#include "tests/export/export_fixture.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

/// A morning's plan is printed and half cut, a piece is spoiled, and the rest is planned anew.
class RevisionsTest : public QObject {
    Q_OBJECT
    test::ExportFolder m_folder;
    Job m_job;
    Plan m_noon;
    ExportOptions m_options;

private slots:
    void init()
    {
        m_job = test::makeJob(test::mm(1000), {{test::mm(900), 2}, {test::mm(800), 3}, {test::mm(700)}});
        m_job.parts[0].key = 7;
        Plan morning = test::planWithOffcuts(m_job);
        fixNumbers(morning, "morning");
        m_options = {};
        m_options.printouts.push_back(*printoutOfExport(m_job, morning, "pdf", m_options));
        m_options.printouts.push_back(*printoutOfExport(m_job, morning, "pdf", {.labels = LabelOptions{"a4-21"}}));

        std::vector<Layout> layouts = morning.layouts;
        layouts[0].done = 2;
        layouts[0].spoiled = {{1, 0}};
        layouts[1].done = 1;
        layouts[2].number = 4;
        layouts.push_back(test::barOf(m_job, {0}));
        layouts[3].number = 5;
        m_noon = test::planOf(m_job, layouts);
        m_noon.key = morning.key;
    }

    void theSecondListHoldsWhatIsLeftAndWhatHasChanged()
    {
        const QStringList pages = m_folder.pdfPages(m_job, m_noon, m_options);
        for (const char* words :
             {"Revision 2", "Runs still to cut: 4 of 7", "replaces revision 1", "not to be cut: 3", "New layouts: 4–5",
              "finished since: 1", "4× s1 1000", "G p1 900 2 1 1 1", "B p2 800 3 1 – 2"})
            VERIFY_HOLDS(pages[0], words);
        QVERIFY(!pages[1].contains("Layout 1"));
        for (const char* words :
             {"Revision 2", "Layout 2 ×2", "Already cut: 1 of 3", "Layout 5 ×1", "New since revision 1"})
            VERIFY_HOLDS(pages[1], words);
    }

    void aLayoutThatEndsAtItsDoneRunsIsCalledOff()
    {
        m_noon.layouts[1].count = m_job.parts[1].quantity = 1;
        const Plan cutShort = test::planOf(m_job, m_noon.layouts);
        m_noon.objective = cutShort.objective;
        const QString page = m_folder.pdfPages(m_job, m_noon, m_options).value(0);
        VERIFY_HOLDS(page, "stopped early, no more to be cut: 2");
        QVERIFY(!page.contains("another count"));
    }

    void anotherCopyHasTheSameRevisionAndChanges()
    {
        const QStringList first = m_folder.pdfPages(m_job, m_noon, m_options);
        m_options.printouts.push_back(*printoutOfExport(m_job, m_noon, "pdf", m_options));
        QCOMPARE(m_folder.pdfPages(m_job, m_noon, m_options), first);
    }

    void theWholePlanCanBeAskedForAndACutOneSaysSo()
    {
        m_options.wholePlan = true;
        VERIFY_HOLDS(m_folder.pdfPages(m_job, m_noon, m_options).value(1), "Layout 1 ×2");
        const QStringList pages = m_folder.pdfPages(m_job, m_noon, {.isCut = true});
        VERIFY_HOLDS(pages[0], "This plan is already cut");
        QVERIFY(!pages[0].contains("to fetch"));
        VERIFY_HOLDS(pages[1], "Already cut: 3 of 3");
    }

    void labelsAreForWhatIsLeftOrOnlyForWhatIsNew()
    {
        m_options.labels = {"roll-89x36"};
        const QStringList left = m_folder.pdfPages(m_job, m_noon, m_options);
        QCOMPARE(left.size(), 4);
        VERIFY_HOLDS(left[0], (m_noon.key + "-2-2-P1").c_str());
        m_options.labels->newOnly = true;
        const QStringList added = m_folder.pdfPages(m_job, m_noon, m_options);
        QCOMPARE(added.size(), 2);
        VERIFY_HOLDS(added[1], (m_noon.key + "-5-1-P1").c_str());
        m_noon.layouts[1].count = 5;
        QCOMPARE(labelCount(m_job, m_noon, m_options), 4);
    }

    void labelsForSomePiecesDoNotCountAsLabelsForAll()
    {
        QVERIFY(!printoutOfExport(m_job, m_noon, "pdf", {.labels = LabelOptions{.format = "a4-21", .lastStock = 4}}));
        QVERIFY(!printoutOfExport(m_job, m_noon, "pdf", {.labels = LabelOptions{"a4-21"}, .order = ""}));
    }

    void filesUseTheStoredLettersAndNumbers()
    {
        const QByteArray csv = *readWholeFile(m_folder.write("plan.csv", m_job, m_noon)).value;
        QVERIFY(csv.contains("piece,5,1,,s1,,G,p1"));
        QVERIFY(test::readBack(m_folder.write("plan.svg", m_job, m_noon)).join(' ').contains("Layout 5 · × 1"));
    }

    void aLongHeadingOfADrawingKeepsItsRevision()
    {
        m_job.name = "Roof trusses and purlins for the north hall of the harbour warehouse, second delivery";
        const QByteArray svg = *readWholeFile(m_folder.write("plan.svg", m_job, m_noon, m_options)).value;
        QVERIFY(svg.contains("Revision 2</text>"));
    }

    void aLongRunGetsATally()
    {
        const Job job = test::makeJob(test::mm(1000), {{test::mm(900), 9}, {test::mm(800), 450}});
        const QString page = m_folder.pdfPages(job, test::planWithOffcuts(job)).value(1);
        VERIFY_HOLDS(page, "1 2 3 4 5 6 7 8 9");
        VERIFY_HOLDS(page, "440 445 450");
    }
};

KERFPLAN_TEST(RevisionsTest)

} // namespace kerfplan

#include "revisions_test.moc"
