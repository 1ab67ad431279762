#include "core/json/job_json.h"
#include "core/model/rules.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/tables/job_panel_rig.h"
#include "ui/files/file_menus.h"

#include <QComboBox>
#include <QJsonDocument>
#include <QJsonObject>

namespace kerfplan {

using test::JobPanelRig;
using test::makeJob;
using test::mm;

class JobFieldsTest : public QObject {
    Q_OBJECT
    using Page = JobPanel::Page;

    /// One roll of the part weighs 0.5 m × 5000 m × 80 g/m² = 200 kg.
    static Job mill()
    {
        Job job = makeJob(mm(2000), {{mm(500)}});
        job.stock[0].cost = 800;
        job.rollMetres = 5000;
        job.grammage = 80;
        return job;
    }

    static void chooseUnit(const JobPanelRig& rig, const QString& unit)
    {
        emit rig.panel.findChild<QComboBox*>("unit")->textActivated(unit);
    }

private slots:
    void everyCellReadsBackAsItIsShown()
    {
        QVERIFY(!bundledExamples().isEmpty());
        for (const Example& example : bundledExamples()) {
            const Job job = readJob(readWholeFile(example.path).value.value()).value.value();
            Job retyped = job;
            for (const auto describe : {Tables::parts, Tables::stock, Tables::machines, Tables::tapes, Tables::trimCost,
                                        Tables::materials, Tables::lists, Tables::rules}) {
                const Table table = describe(job);
                for (const Column& column : table.columns) {
                    for (int row = 0; column.enter && row < table.size(job); ++row)
                        QCOMPARE(column.enter(retyped, row, column.text(job, row)), Mistake());
                }
            }
            QCOMPARE(writeJob(retyped), writeJob(job));
        }
    }

    void everyFieldOfAJobFileHasAColumnOrIsKeptByTheProgram()
    {
        const QByteArray text = readWholeFile(KERFPLAN_SOURCE_DIR "/resources/schema/job.schema.json").value.value();
        const QJsonObject schema = QJsonDocument::fromJson(text).object();
        const Job job{.kind = Kind::Block};
        const auto missing = [&](const QJsonValue& record, Table (*describe)(const Job&)) {
            QStringList fields = record["properties"].toObject().keys();
            for (const Job& described : {job, Job()}) {
                for (const Column& column : describe(described).columns)
                    fields.removeAll(QString::fromStdString(column.field));
            }
            return fields.join(' ');
        };
        QCOMPARE(missing(schema["$defs"]["part"], Tables::parts), "extras key list");
        QCOMPARE(missing(schema["$defs"]["stock"], Tables::stock), "left_by");
        QCOMPARE(missing(schema["$defs"]["machine"], Tables::machines), "");
        QCOMPARE(missing(schema["$defs"]["material"], Tables::materials), "");
        QCOMPARE(missing(schema["$defs"]["tape"], Tables::tapes), "");
        QCOMPARE(missing(schema, Tables::rules),
                 "$schema format kind lists machines materials parts stock tapes trim_cost version");
    }

    void whatIsTypedReadsBackInTheFieldsOwnForm_data()
    {
        QTest::addColumn<Page>("page");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("shown"); // empty: it is refused
        const auto row = [](Page page, const char* title, const char* typed, const char* shown) {
            QTest::addRow("%s: %s", title, typed) << page << title << typed << shown;
        };
        row(Page::Parts, "Mitres", "45°", "45; 45");
        row(Page::Parts, "Mitres", "22.5; -45", "22.5; -45");
        row(Page::Parts, "Mitres", "90", "");
        row(Page::Parts, "Due", "2027-02-30", "");
        row(Page::Stock, "Defects", "6 cm @ 1200; 25@0", "60 @ 1200; 25 @ 0");
        row(Page::Stock, "Defects", "60", "");
        row(Page::Machines, "Start", "2027-01-04 6:00", "2027-01-04 06:00");
        row(Page::Machines, "Start", "2027-01-04 25:00", "");
        row(Page::Machines, "Working hours", "mon-fri 6-22; Sat, Sun 6:30-24:00",
            "Mon–Fri 06:00–22:00; Sat–Sun 06:30–00:00");
        row(Page::Machines, "Working hours", "Sun-Tue 22-6", "Mon–Tue, Sun 22:00–06:00");
        row(Page::Machines, "Working hours", "weekdays 6-22", "");
        row(Page::Machines, "Stops", "2027-01-05 22:00-02:00", "2027-01-05 22:00 – 2027-01-06 02:00");
        row(Page::Machines, "Stops", "2027-01-06", "2027-01-06 00:00 – 2027-01-07 00:00");
        row(Page::Machines, "Stops", "2027-01-06 - 2027-01-04", "");
        row(Page::Materials, "Trim cost", "10 cm: 2 - 5; 1", "100: 2 - 5; 1");
        row(Page::Materials, "Trim cost", "cheap", "");
    }

    void whatIsTypedReadsBackInTheFieldsOwnForm()
    {
        QFETCH(const Page, page);
        QFETCH(const QString, title);
        QFETCH(const QString, typed);
        QFETCH(const QString, shown);
        Job job = makeJob(mm(6000), {{mm(500)}});
        job.machines = {{.id = "Saw"}};
        job.materials = {{.id = "Tube"}};
        const Table table = (page == Page::Parts          ? Tables::parts
                                 : page == Page::Stock    ? Tables::stock
                                 : page == Page::Machines ? Tables::machines
                                                          : Tables::materials)(job);
        const Column& column = *std::ranges::find(table.columns, title, &Column::title);
        QCOMPARE(column.enter(job, 0, typed).has_value(), shown.isEmpty());
        QCOMPARE(column.text(job, 0), shown);
        Job retyped = job;
        QVERIFY(!column.enter(retyped, 0, shown) && retyped == job);
    }

    void aTypedLimitLeavesAnOrderByWeightAsItIs()
    {
        JobPanelRig rig(mill());
        rig.type(Page::Parts, 0, "Quantity", "12000 kg\t10\n");
        rig.type(Page::Parts, 0, "At most", "62\n");
        QCOMPARE(rig.shown("Quantity") + rig.shown("± %") + rig.shown("Pieces"),
                 (QStringList{"12000 kg", "10", "60 (54–62)"}));
        rig.type(Page::Parts, 0, "At least", "11.5 t\n");
        rig.type(Page::Parts, 0, "Shortage cost", "7\n");
        rig.type(Page::Stock, 0, "Price", "900\n");
        QCOMPARE(rig.shown("Pieces") + rig.shown("Shortage cost"), (QStringList{"60 (58–62)", "7"}));
        rig.type(Page::Parts, 0, "At most", "59\n");
        QCOMPARE(rig.shown("Pieces"), QStringList{"59 (58–59)"});
        rig.type(Page::Parts, 0, "At most", "\b\n");
        QCOMPARE(rig.shown("Pieces"), QStringList{"60 (58–66)"});
        rig.type(Page::Parts, 0, "Quantity", "6 t\n");
        QCOMPARE(rig.shown("Pieces"), QStringList{"30 (27–33)"});
    }

    void eachGradeAndOrderIsWeighedByItsOwnFigures()
    {
        Job job = mill();
        job.parts.push_back({.id = "heavy", .size = mm(500), .material = "Liner"});
        job.stock.push_back({.id = "liner", .size = mm(2000), .cost = 900, .material = "Liner"});
        JobPanelRig rig(job);
        rig.type(Page::Parts, 0, "Quantity", "8 t\n8 t\n");
        QTRY_COMPARE(rig.problems().count(), 1);
        QVERIFY(rig.problems().item(0)->text().contains("own grammage"));
        rig.type(Page::Materials, 0, "Grammage (g/m²)", "160\n");
        QCOMPARE(rig.job().materials.at(0).id, "Liner");
        QCOMPARE(rig.shown("Pieces"), (QStringList{"40", "20"}));
        rig.type(Page::Parts, 1, "Diameter", "1 m\n");
        QVERIFY(rig.panel.leadToBlockingProblem());
        // π × (1 m)² ÷ (4 × 0.2 mm) = 3927 m, which weigh 314.2 kg.
        rig.type(Page::Materials, 0, "Thickness", "0.2\n");
        QCOMPARE(rig.shown("Pieces"), (QStringList{"40", "26"}));
    }

    void untouchedDefaultsBecomeTheNewUnitsOwn()
    {
        for (const Trade trade : allTrades) {
            Job job = newJob(trade);
            changeUnit(job, Unit::Millimetre);
            const Job metric = job;
            changeUnit(job, Unit::Inch);
            for (const Length length : {job.stock[0].size[0], job.stock[0].size[1], job.kerf * 8})
                QCOMPARE(length.nm % nanometresIn(Unit::Inch), 0);
            QVERIFY(holdsOnlyStarterStock(job));
            changeUnit(job, Unit::Millimetre);
            QVERIFY(job == metric);
        }
        JobPanelRig rig(newJob(Trade::Panels));
        chooseUnit(rig, "mm");
        rig.typeRule("kerf", "4\n");
        chooseUnit(rig, "in");
        QVERIFY(rig.job().kerf == 4_mm && rig.job().stock[0].size == mm(2438.4, 1219.2));
        rig.type(Page::Parts, 0, "Name", "Side\t96\t48\n");
        chooseUnit(rig, "mm");
        QVERIFY(rig.job().stock[0].size == mm(2438.4, 1219.2));
    }

    void aRuleWithNoEffectIsShownWithItsWarning()
    {
        Job job = makeJob(mm(2000, 1000), {{mm(700, 400)}});
        job.firstCut = FirstCut::Length;
        JobPanelRig rig(job);
        QTRY_COMPARE(rig.problems().count(), 1);
        QVERIFY(!rig.panel.leadToBlockingProblem());
        QTest::mouseClick(rig.problems().viewport(), Qt::LeftButton, {}, {30, 10});
        QCOMPARE(QApplication::focusWidget()->objectName(), "first_cut");
    }

    void aRollOrderInKilogramsAsksForItsFiguresAndFollowsThem()
    {
        Job job = makeJob(mm(2000), {{mm(500)}});
        job.trade = Trade::Rolls;
        JobPanelRig rig(job);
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
};

KERFPLAN_TEST(JobFieldsTest)

} // namespace kerfplan

#include "job_fields_test.moc"
