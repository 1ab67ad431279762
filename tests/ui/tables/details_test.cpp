#include "core/model/part_lists.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/tables/job_panel_rig.h"
#include "ui/tables/defect_canvas.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSignalSpy>
#include <QTableWidget>

namespace kerfplan {

using test::DialogAnswers;
using test::JobPanelRig;
using test::makeJob;
using test::mm;
using test::pressKey;
using test::typeKeys;

class DetailsTest : public QObject {
    Q_OBJECT
    using Page = JobPanel::Page;

    static Job drawers() { return makeJob(mm(2440, 1220), {{mm(200, 600), 2}, {mm(300, 600), 2}, {mm(700, 600), 1}}); }

    static void press(const QWidget& parent, const QString& text)
    {
        for (QPushButton* button : parent.findChildren<QPushButton*>()) {
            if (button->text() == text && button->isVisible())
                return button->click();
        }
        QFAIL(qPrintable("No button says " + text));
    }

private slots:
    void aFormShowsItsTradesFieldsAndOthersOnRequestOrInUse()
    {
        JobPanelRig rig(drawers());
        QVERIFY(!rig.offers("note"));
        pressKey(Qt::Key_F4);
        QVERIFY(rig.offers("note") && rig.offers("match") && !rig.offers("family"));
        rig.panel.setAdvanced(true);
        QVERIFY(rig.offers("family") && !rig.offers("diameter"));
        rig.type(Page::Parts, 1, "Family", "Painted\n");
        rig.panel.setAdvanced(false);
        rig.parts().setFocus();
        QVERIFY(rig.offers("family"));
    }

    void whatOnlyTheFormHoldsIsSummedUpInItsRow()
    {
        JobPanelRig rig(drawers());
        const int more = rig.column(Page::Parts, "More");
        QVERIFY(rig.parts().isColumnHidden(more));
        rig.type(Page::Parts, 1, "Note", "Sand first\n");
        rig.trigger("details");
        QCOMPARE(rig.shown("More"), (QStringList{"", "Note: Sand first", ""}));
        const QPoint cell = rig.parts().visualRect(rig.parts().model()->index(1, more)).center();
        QTest::mouseClick(rig.parts().viewport(), Qt::LeftButton, {}, cell);
        QVERIFY(rig.offers("note"));
    }

    void theFormChangesAllSelectedRowsAndNeverTheNextOne()
    {
        JobPanelRig rig(drawers());
        rig.trigger("details");
        rig.selectRows(0, 1);
        rig.typeRule("order", "Kitchen");
        rig.panel.showPart("p3");
        rig.parts().setFocus();
        QCOMPARE(rig.shown("Order"), (QStringList{"Kitchen", "Kitchen", ""}));
        rig.selectRows(1, 2);
        QCOMPARE(rig.panel.findChild<QLineEdit*>("order")->placeholderText(), "various");
        rig.document.undoStack().undo();
        QVERIFY(rig.job() == test::keyed(drawers()));
    }

    void aMistakeInAClosedFormIsMarkedAndLedTo()
    {
        JobPanelRig rig(drawers());
        rig.panel.setAdvanced(true);
        rig.type(Page::Parts, 2, "Keep from edge", "far\n");
        rig.panel.setAdvanced(false);
        rig.trigger("details");
        rig.parts().goTo(0, 0);
        QVERIFY(rig.parts().rows().index(2, rig.column(Page::Parts, "More")).data(Qt::BackgroundRole).isValid());
        QVERIFY(rig.panel.leadToBlockingProblem());
        QCOMPARE(static_cast<QLineEdit*>(QApplication::focusWidget())->text(), "far");
    }

    void columnsGiveWayBeforeTheTableScrolls()
    {
        Job job = drawers();
        job.parts[0].order = "Hotel, second floor";
        job.parts[0].extras = {{"Cabinet", "Under the sink"}};
        JobPanelRig rig(job);
        QVERIFY(!rig.parts().isColumnHidden(rig.column(Page::Parts, "Cabinet")));
        rig.panel.resize(560, 700);
        QTRY_VERIFY(rig.shown("More")[0].contains("Cabinet: Under the sink"));
        QTRY_COMPARE(rig.parts().horizontalScrollBar()->maximum(), 0);
    }

    void oneCellBandsAllFourEdges()
    {
        Job job = drawers();
        job.tapes = {{.id = "ABS", .thickness = 2_mm, .deduct = true}};
        JobPanelRig rig(job);
        rig.type(Page::Parts, 0, "Edges", "ABS\nABS; -; Oak\n");
        QVERIFY(rig.job().parts[0].size == mm(196, 596));
        QVERIFY((rig.job().parts[1].banding == std::array<std::string, 4>{"ABS", "", "Oak", ""}));
    }

    void selectedRowsAreMatchedOrToldWhyNot()
    {
        JobPanelRig rig(drawers());
        rig.selectRows(0, 2);
        DialogAnswers answers;
        answers.press("OK");
        rig.trigger("match-grain");
        QVERIFY(answers.seen().last().contains("quantity") && !rig.document.isModified());
        rig.panel.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&rig.panel));
        rig.selectRows(0, 1);
        rig.trigger("match-grain");
        QCOMPARE(rig.shown("Front"), (QStringList{"1", "1", ""}));
        QVERIFY(!rig.job().parts[1].rotate && !rig.panel.leadToBlockingProblem());
        rig.selectRows(1, 1);
        rig.trigger("unmatch-grain");
        QCOMPARE(rig.shown("Front"), QStringList(3));
    }

    void aDefectIsDrawnOnOneSheetAndPutRightByTyping()
    {
        Job job = drawers();
        job.stock[0].quantity = 5;
        JobPanelRig rig(job);
        DialogAnswers answers;
        answers.then([](QDialog& dialog) {
            auto* canvas = dialog.findChild<DefectCanvas*>();
            QTest::mousePress(canvas, Qt::LeftButton, {}, canvas->pointOf(mm(700, 500)).toPoint());
            QTest::mouseRelease(canvas, Qt::LeftButton, {}, canvas->pointOf(mm(500, 300)).toPoint());
            dialog.findChild<QTableWidget*>()->item(0, 3)->setText("4 cm");
            dialog.findChild<QTableWidget*>()->item(0, 0)->setText("9000");
            dialog.accept();
        });
        rig.trigger("defects");
        QVERIFY(rig.job().stock[0].quantity == 4 && rig.job().stock[0].defects.empty());
        QVERIFY(rig.job().stock.at(1).quantity == 1);
        QVERIFY((rig.job().stock[1].defects == std::vector<Defect>{{mm(500, 300), mm(200, 40)}}));
    }

    void aWinderGetsHoursAStopASecondPassAndABreakdown()
    {
        Job job = newJob(Trade::Rolls);
        job.machines.push_back({.id = "Slitter"});
        JobPanelRig rig(job);
        rig.type(Page::Machines, 1, "Second pass", " ");
        rig.type(Page::Machines, 1, "Widest parent", "1200 mm\n");
        QVERIFY(rig.job().machines[1].parents.value().max == 1200_mm);
        rig.type(Page::Machines, 0, "Out of service", " ");
        QVERIFY(rig.job().machines[0].outOfService);
        rig.type(Page::Machines, 0, "Start", "2100-01-04 06:00\n");
        DialogAnswers answers;
        answers.then([](QDialog& dialog) {
            press(dialog, "Add hours");
            press(dialog, "Add a stop");
            dialog.findChildren<QCheckBox*>()[5]->click();
            dialog.accept();
        });
        rig.panel.findChild<QPushButton*>("shifts-button")->click();
        const Machine& winder = rig.job().machines[0];
        QVERIFY((winder.shifts == std::vector<Shift>{{{true, true, true, true, true, true, false}, "06:00", "14:00"}}));
        QVERIFY((winder.stops == std::vector<Stop>{{"2100-01-04T06:00", "2100-01-04T07:00"}}));
    }

    void aListIsMultipliedRenamedReplacedAndRemoved()
    {
        Job job = newJob(Trade::Panels);
        addList(job, {.id = "Hotel"}, drawers());
        addList(job, {.id = "Flat"}, drawers());
        JobPanelRig rig(job);
        rig.type(Page::Lists, 0, "Order", "Inn\t40\n");
        QCOMPARE(rig.shown("Quantity"), (QStringList{"80", "80", "40", "2", "2", "1"}));
        QCOMPARE(rig.shown("Order")[2], "Inn");
        const QSignalSpy replacing(&rig.panel, &JobPanel::listToBeReplaced);
        press(rig.panel, "Replace…");
        QCOMPARE(replacing.at(0).at(0).toString(), "Flat");
        press(rig.panel, "Remove");
        QCOMPARE(rig.shown("Order"), QStringList(3, "Inn"));
        rig.document.undoStack().setIndex(0);
        QVERIFY(rig.job() == test::keyed(job));
    }

    void anotherTradeBringsItsWordsAndKeepsTheJob()
    {
        JobPanelRig rig(makeJob(mm(2000), {{mm(500)}}));
        QVERIFY(!rig.parts().isColumnHidden(rig.column(Page::Parts, "Mitres")));
        rig.panel.showPage(Page::Rules);
        typeKeys("r");
        QCOMPARE(rig.parts().accessibleName(), "Reels");
        QCOMPARE(rig.shown("Width"), QStringList{"500"});
        QVERIFY(rig.parts().isColumnHidden(rig.column(Page::Parts, "Mitres")));
    }
};

KERFPLAN_TEST(DetailsTest)

} // namespace kerfplan

#include "details_test.moc"
