#include "core/json/job_json.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/tables/job_panel_rig.h"
#include "ui/files/file_menus.h"
#include "ui/tables/presets_menu.h"

#include <QComboBox>

namespace kerfplan {

using test::JobPanelRig;
using test::makeJob;
using test::mm;

class JobFieldsTest : public QObject {
    Q_OBJECT
    using Page = JobPanel::Page;

private slots:
    void everyCellReadsBackAsItIsShown()
    {
        QVERIFY(!bundledExamples().isEmpty());
        for (const Example& example : bundledExamples()) {
            const Job job = readJob(readWholeFile(example.path).value.value()).value.value();
            Job retyped = job;
            for (const auto describe :
                 {Tables::parts, Tables::stock, Tables::machines, Tables::tapes, Tables::trimCost}) {
                const Table table = describe(job);
                for (const Column& column : table.columns) {
                    for (int row = 0; column.enter && row < table.size(job); ++row)
                        QCOMPARE(column.enter(retyped, row, column.text(job, row)), Mistake());
                }
            }
            for (const Column& rule : Tables::rules())
                QCOMPARE(rule.enter(retyped, 0, rule.text(job, 0)), Mistake());
            QCOMPARE(writeJob(retyped), writeJob(job));
        }
    }

    void rareColumnsWaitBehindAdvancedUnlessInUse()
    {
        Job job = makeJob(mm(6000), {{mm(500)}});
        job.parts[0].note = "Deburr";
        JobPanelRig rig(job);
        QVERIFY(!rig.parts().isColumnHidden(rig.column(Page::Parts, "Note")));
        QVERIFY(rig.parts().isColumnHidden(rig.column(Page::Parts, "Due")));
        rig.panel.setAdvanced(true);
        QVERIFY(!rig.parts().isColumnHidden(rig.column(Page::Parts, "Due")));
    }

    void aRollOrderInKilogramsAsksForItsFiguresAndFollowsThem()
    {
        JobPanelRig rig(makeJob(mm(2000), {{mm(500)}}));
        rig.type(Page::Parts, 0, "Quantity", "4 t\t10\n");
        QVERIFY(rig.panel.leadToBlockingProblem());
        test::typeKeys("5000\t80\n");
        QCOMPARE(rig.shown("Quantity"), QStringList{"4000 kg"});
        QCOMPARE(rig.shown("Pieces"), QStringList{"20 (18–22)"});
        rig.type(Page::Parts, 0, "Width", "250\n");
        QCOMPARE(rig.shown("Pieces"), QStringList{"40 (36–44)"});
        QVERIFY(!rig.panel.leadToBlockingProblem());
    }

    void aQuantityTakesTheUnitsOfAnImportedOne()
    {
        JobPanelRig rig(makeJob(mm(2000), std::vector<test::Wanted>(4, {mm(500)})));
        rig.type(Page::Parts, 0, "Quantity", "1000 lb\n2 km\n12 pcs\n3 tons\n");
        QCOMPARE(rig.shown("Quantity").first(3), (QStringList{"453.59237 kg", "2000 m", "12"}));
        QCOMPARE(rig.document.looseText(), QStringList{"Parts, row 4, Quantity: 3 tons"});
    }

    void bandingAndOversizeChangeTheSizeToCutOnly()
    {
        JobPanelRig rig(makeJob(mm(2000, 1000), {{mm(700, 400)}}));
        rig.type(Page::Tapes, 0, "Name", "ABS\t2\t ");
        rig.type(Page::Parts, 0, "Edge 1", "ABS\n");
        rig.panel.showPage(Page::Rules);
        rig.typeRule("oversize", "5\n");
        QVERIFY(rig.job().parts[0].size == mm(705, 403));
        QCOMPARE(rig.shown("Width"), QStringList{"400"});
        rig.panel.table(Page::Tapes).goTo(0, 0);
        rig.panel.table(Page::Tapes).deleteRows();
        QVERIFY(rig.job().parts[0].size == mm(705, 405));
        QCOMPARE(rig.job().parts[0].banding[0], "");
    }

    void aNewNameReachesThoseWhoReferToIt()
    {
        Job job = makeJob(mm(2000), {{mm(500)}});
        job.machines = {{.id = "A", .stock = {{"s1"}}}, {.id = "B"}};
        job.parts[0].machines = {{"A"}};
        JobPanelRig rig(job);
        rig.type(Page::Stock, 0, "Name", "Jumbo\n");
        rig.type(Page::Machines, 0, "Name", "B\n");
        QVERIFY(rig.panel.leadToBlockingProblem());
        test::typeKeys("Slitter\n");
        QCOMPARE(rig.job().machines[0].stock->front(), "Jumbo");
        QCOMPARE(rig.job().parts[0].machines->front(), "Slitter");
    }

    void anotherUnitShowsTheSameLengths()
    {
        JobPanelRig rig(makeJob(mm(2000), {{mm(571.5)}}));
        rig.panel.findChild<QComboBox*>("unit")->setFocus();
        test::typeKeys("i");
        QCOMPARE(rig.shown("Length"), QStringList{"22 1/2"});
        QVERIFY(rig.job().parts[0].size == mm(571.5));
    }

    void aRuleThatCannotBeReadBlocksSolving()
    {
        JobPanelRig rig(makeJob(mm(2000), {{mm(500)}}));
        rig.typeRule("kerf", "thin\t");
        QVERIFY(rig.panel.leadToBlockingProblem());
        QCOMPARE(QApplication::focusWidget()->objectName(), "kerf");
        rig.typeRule("kerf", "1/8\"\n");
        QVERIFY(rig.job().kerf == 3.175_mm && !rig.panel.leadToBlockingProblem());
    }

    void aPresetCarriesAStockToAnotherJob()
    {
        const auto choose = [](const JobPanelRig& rig, const QString& start) {
            QMenu* menu = rig.panel.findChild<PresetsMenu*>();
            emit menu->aboutToShow();
            for (QAction* action : menu->actions()) {
                if (action->text().startsWith(start))
                    action->trigger();
            }
        };
        Job job = makeJob(mm(2800, 2070), {});
        job.stock[0].material = "Oak";
        JobPanelRig first(job);
        first.panel.showPage(Page::Stock);
        choose(first, "Keep");
        JobPanelRig second(newJob(Kind::Sheet));
        choose(second, "s1 · 2800 × 2070 mm · Oak");
        QVERIFY(second.job().stock == job.stock);
    }
};

KERFPLAN_TEST(JobFieldsTest)

} // namespace kerfplan

#include "job_fields_test.moc"
