#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/tables/job_panel_rig.h"
#include "ui/tables/frozen_names.h"
#include "ui/tables/value_edit.h"

#include <QClipboard>
#include <QScrollBar>
#include <QSignalSpy>

namespace kerfplan {

using test::JobPanelRig;
using test::mm;
using test::pressKey;
using test::typeKeys;

class SpreadsheetTest : public QObject {
    Q_OBJECT
    using Page = JobPanel::Page;

    static Job threeParts()
    {
        Job job = test::makeJob(mm(2000, 1000), {{mm(900, 100)}, {mm(1000, 200)}, {mm(80, 300)}});
        job.parts[0].name = "Door";
        job.parts[1].name = "Shelf";
        job.parts[2].name = "Door rail";
        return test::keyed(job);
    }

private slots:
    void typingIntoTheLastRowAddsOneAndEnterReturnsToItsStart()
    {
        JobPanelRig rig(newJob(Kind::Sheet));
        typeKeys("Side\t72 cm\t560\t2\nShelf\t22 1/2\"\t300\n");
        QCOMPARE(rig.shown("Name"), (QStringList{"Side", "Shelf"}));
        QVERIFY(rig.job().parts[0].size == mm(720, 560) && rig.job().parts[1].size == mm(571.5, 300));
        QCOMPARE(rig.shown("Quantity"), (QStringList{"2", "1"}));
        QVERIFY(!rig.panel.leadToBlockingProblem());
        rig.document.undoStack().setIndex(0);
        QVERIFY(rig.job() == newJob(Kind::Sheet));
    }

    void aRowIsNotWrongUntilItIsLeft()
    {
        JobPanelRig rig(newJob(Kind::Sheet));
        typeKeys("Side\t720\nShelf\t");
        QTRY_COMPARE(rig.problems().count(), 1);
        QVERIFY(rig.problems().item(0)->text().contains("Side"));
    }

    void aMistakeIsShownAsTypedKeptInItsCellAndLedTo()
    {
        JobPanelRig rig(threeParts());
        rig.type(Page::Parts, 1, "Width", "2oo");
        QVERIFY(qobject_cast<ValueEdit*>(QApplication::focusWidget())->mistake().value().contains("2oo"));
        typeKeys("\n");
        QCOMPARE(rig.shown("Width")[1], "2oo");
        QVERIFY(rig.job() == threeParts());
        QVERIFY(rig.parts().rows().index(1, 2).data(Qt::ToolTipRole).toString().contains("2oo"));

        rig.parts().goTo(0, 0);
        rig.parts().deleteRows();
        QTRY_VERIFY(rig.problems().isVisible());
        rig.parts().goTo(1, 0);
        QTest::mouseClick(rig.problems().viewport(), Qt::LeftButton, {}, {30, 10});
        QCOMPARE(rig.parts().currentIndex().data().toString(), "2oo");

        rig.document.undoStack().undo();
        QCOMPARE(rig.shown("Width"), (QStringList{"100", "2oo", "300"}));
        QVERIFY(rig.panel.leadToBlockingProblem());
        rig.document.undoStack().undo();
        QCOMPARE(rig.shown("Width")[1], "200");
        QTRY_VERIFY(!rig.problems().isVisible());
    }

    void aPartThatFitsNothingIsMarkedButDoesNotBlock()
    {
        JobPanelRig rig(threeParts());
        rig.type(Page::Parts, 0, "Length", "2100\n");
        QTRY_VERIFY(rig.parts().rows().index(0, 1).data(Qt::BackgroundRole).isValid());
        QVERIFY(!rig.panel.leadToBlockingProblem());
    }

    void rangesAreCopiedAndPastedAsOneStep()
    {
        JobPanelRig rig(threeParts());
        pressKey(Qt::Key_Down, Qt::ShiftModifier);
        pressKey(Qt::Key_Right, Qt::ShiftModifier);
        pressKey(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "Door\t900\nShelf\t1000\n");
        rig.parts().goTo(2, 0);
        pressKey(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(rig.shown("Length"), (QStringList{"900", "1000", "900", "1000"}));
        rig.document.undoStack().undo();
        QVERIFY(rig.job() == threeParts());
    }

    void oneValueFillsTheSelectionAndDeleteClearsIt()
    {
        JobPanelRig rig(threeParts());
        rig.parts().clearSelection();
        rig.parts().selectColumn(rig.column(Page::Parts, "Material"));
        QApplication::clipboard()->setText("Oak\r\n");
        pressKey(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(rig.shown("Material"), QStringList(3, "Oak"));
        pressKey(Qt::Key_Delete);
        QVERIFY(rig.job() == threeParts());
    }

    void typingIntoASelectionFillsAllOfItAsOneStep()
    {
        JobPanelRig rig(threeParts());
        rig.parts().goTo(0, rig.column(Page::Parts, "Length"));
        pressKey(Qt::Key_Down, Qt::ShiftModifier);
        pressKey(Qt::Key_Right, Qt::ShiftModifier);
        typeKeys("450\n");
        QCOMPARE(rig.shown("Length"), (QStringList{"450", "450", "80"}));
        QCOMPARE(rig.shown("Width"), (QStringList{"450", "450", "300"}));
        rig.document.undoStack().undo();
        QVERIFY(rig.job() == threeParts());

        rig.parts().selectColumn(rig.column(Page::Parts, "May turn"));
        typeKeys(" ");
        QVERIFY(std::ranges::none_of(rig.job().parts, &Part::rotate));
        QCOMPARE(rig.job().parts.size(), 3U);

        rig.parts().goTo(0, rig.column(Page::Parts, "Quantity"));
        rig.parts().selectAll();
        typeKeys("4\n");
        QCOMPARE(rig.shown("Quantity"), QStringList(3, "4"));
        QCOMPARE(rig.shown("Width"), (QStringList{"100", "200", "300"}));
    }

    void aCompletionSurvivesWhateverRefreshesTheCell_data()
    {
        QTest::addColumn<bool>("inForm");
        QTest::newRow("in the table") << false;
        QTest::newRow("in the form") << true;
    }

    void aCompletionSurvivesWhateverRefreshesTheCell()
    {
        QFETCH(const bool, inForm);
        Job job = threeParts();
        for (Part& part : job.parts)
            part.material = part.family = "3/4 maple ply";
        JobPanelRig rig(job);
        rig.type(Page::Parts, 2, inForm ? "Family" : "Material", "");
        for (const char key : std::string_view("3/4 maple ply")) {
            QTest::keyClick(QApplication::focusWidget(), key);
            rig.document.editRules([](Job& edited) { edited.kerf += 1_mm; }, {});
            QVERIFY(!rig.panel.leadToBlockingProblem());
        }
        typeKeys("\n");
        QVERIFY(rig.job().parts == job.parts);
    }

    void eachPartShowsItsLetterHoweverTheRowsAreSortedOrCopied()
    {
        JobPanelRig rig(threeParts());
        pressKey(Qt::Key_D, Qt::ControlModifier);
        rig.parts().sortByColumn(1, Qt::AscendingOrder);
        std::string letters;
        for (int row = 0; row < 4; ++row)
            letters += lettersOf(rig.parts().model()->headerData(row, Qt::Vertical, JobTableModel::keyRole).toInt());
        QCOMPARE(letters, "CADB");
    }

    void aListInOtherColumnsGoesToTheImporter()
    {
        JobPanelRig rig(newJob(Kind::Sheet));
        const QSignalSpy imports(&rig.panel, &JobPanel::listPasted);
        for (const char* list :
             {"Qty\tLength\tWidth\n2\t720\t560\n", "720\t560\t2\n300\t200\t4\n", "Side,720,560\nTop,600,560\n"}) {
            QApplication::clipboard()->setText(list);
            rig.parts().paste();
        }
        QCOMPARE(imports.size(), 3);
        QApplication::clipboard()->setText("Side\t720\t560\t2\n");
        rig.parts().paste();
        QCOMPARE(rig.shown("Name"), QStringList{"Side"});
    }

    void clipboardTextKeepsInchMarksQuotesAndLineBreaks()
    {
        const CellRange range{{"24\"", "", "\"Oak\" door"}, {"two\nlines", "a\tb", ""}};
        QCOMPARE(rangeFromText(rangeToText(range)), range);
        QCOMPARE(rangeFromText("24\"\t12\"\r\n\"3\t4"), (CellRange{{"24\"", "12\""}, {"\"3", "4"}}));
    }

    void sortingAndFilteringChangeTheViewNotTheJob()
    {
        JobPanelRig rig(threeParts());
        rig.parts().sortByColumn(1, Qt::DescendingOrder);
        QCOMPARE(rig.shown("Length"), (QStringList{"1000", "900", "80"}));
        QVERIFY(!rig.document.isModified());
        pressKey(Qt::Key_F, Qt::ControlModifier);
        typeKeys("door");
        QCOMPARE(rig.shown("Length"), (QStringList{"900", "80"}));

        rig.type(Page::Parts, 2, "Quantity", "7\n");
        QCOMPARE(rig.job().parts[2].quantity, 7);
        rig.type(Page::Parts, 3, "Name", "Back\t5000\n");
        QCOMPARE(rig.shown("Name"), (QStringList{"Door", "Door rail", "Back"}));
    }

    void rowsAreDuplicatedAndDeleted()
    {
        JobPanelRig rig(threeParts());
        pressKey(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(rig.shown("Name"), (QStringList{"Door", "Door", "Shelf", "Door rail"}));
        QVERIFY(!rig.panel.leadToBlockingProblem());
        rig.parts().clearSelection();
        rig.parts().selectRow(2);
        pressKey(Qt::Key_Delete);
        QCOMPARE(rig.shown("Name"), (QStringList{"Door", "Door", "Door rail"}));
    }

    void namesStayInViewAndNeverCoverTheCursor()
    {
        JobPanelRig rig(threeParts());
        for (int column = 1; column < 4; ++column)
            rig.parts().setColumnWidth(column, 400);
        const auto* names = rig.parts().findChild<FrozenNames*>();
        QTRY_VERIFY(rig.parts().horizontalScrollBar()->isVisible());
        pressKey(Qt::Key_End);
        QVERIFY(names->isVisible());
        while (rig.parts().currentIndex().column() > 1) {
            pressKey(Qt::Key_Left);
            QVERIFY(rig.parts().visualRect(rig.parts().currentIndex()).left() >= names->width());
        }
        pressKey(Qt::Key_Left);
        QVERIFY(!names->isVisible());
    }

    void aLongNameFarDownIsNotCutShort()
    {
        Job job = test::makeJob(mm(2000, 1000), std::vector<test::Wanted>(300, {mm(900, 100)}));
        job.parts.back().order = "Miller, upper floor";
        const JobPanelRig rig(job);
        QVERIFY(rig.parts().columnWidth(rig.column(Page::Parts, "Order"))
                > rig.parts().fontMetrics().horizontalAdvance("Miller, upper floor"));
    }

    void tabLeavesTheTableAtItsEnd()
    {
        JobPanelRig rig(newJob(Kind::Sheet));
        typeKeys("\t\t\t\t\t\t");
        QVERIFY(!rig.parts().hasFocus());
    }
};

KERFPLAN_TEST(SpreadsheetTest)

} // namespace kerfplan

#include "spreadsheet_test.moc"
