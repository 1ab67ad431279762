#include "core/store/library/keeping.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/window/window_rig.h"
#include "ui/files/shop_library.h"
#include "ui/importing/import_actions.h"

#include <QTemporaryDir>

namespace kerfplan {

class SecondDayTest : public QObject {
    Q_OBJECT
private slots:
    void cleanup()
    {
        QVERIFY(changeShopLibrary(nullptr, [](Library& library) { library.clear(); }));
    }

    void aKitchenIsSolvedWithNothingTyped()
    {
        const Job yesterday{.kerf = 4_mm,
                            .tapes = {{.id = "Oak 2mm", .thickness = 2_mm, .deduct = true}},
                            .stock = {{.id = "oak", .size = test::mm(2800, 2070), .cost = 96, .material = "Oak 19"},
                                      {.id = "back", .size = test::mm(2500, 1250), .cost = 14, .material = "HDF 3"}},
                            .machines = {{.id = "Beam saw"}},
                            .materials = {{.id = "Oak 19", .grain = true}}};
        QVERIFY(changeShopLibrary(nullptr, [&](Library& library) { keepJob(library, yesterday); }));
        const QTemporaryDir folder;
        QVERIFY(!writeWholeFile(folder.filePath("kitchen.csv"),
                                "Part;Length;Width;Qty;Material;Thickness;Edge front\n"
                                "Door;716;396;4;Oak;19;Oak 2mm\nBack;700;580;2;HDF;3\n"));
        test::WindowRig rig;
        test::DialogAnswers answers;
        answers.pickFile(folder.filePath("kitchen.csv")).press("Import");
        rig.child<ImportActions>().importParts()->trigger();
        rig.solveBriefly();

        const Job& job = rig.document().job();
        QVERIFY(job.name == "kitchen" && job.kerf == 4_mm && job.machines.at(0).id == "Beam saw");
        QVERIFY(job.parts.at(0).size == test::mm(716, 394) && !job.parts[0].rotate && job.parts.at(1).rotate);
        QCOMPARE(rig.document().solutions().at(0).plan.objective, 110.0);
    }
};

KERFPLAN_TEST(SecondDayTest)

} // namespace kerfplan

#include "second_day_test.moc"
