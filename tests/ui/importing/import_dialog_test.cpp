#include "core/files/whole_file.h"
#include "core/json/job_json.h"
#include "core/store/library/keeping.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "ui/document/document.h"
#include "ui/document/job_edits.h"
#include "ui/files/shop_library.h"
#include "ui/importing/import_actions.h"
#include "ui/importing/material_table.h"
#include "ui/importing/price_list.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>
#include <QSettings>
#include <QSpinBox>
#include <QTableView>

namespace kerfplan {

class ImportDialogTest : public QObject {
    Q_OBJECT

    struct Bench {
        explicit Bench(Job job = test::makeJob(test::mm(2800, 2070), {{test::mm(100, 50)}}))
        {
            document.reset({.job = std::move(job)});
        }

        /// Opens the preview, lets `correct` work on it, and presses Import.
        void paste(const QString& text, const std::function<void(QDialog&)>& correct)
        {
            test::DialogAnswers answers;
            answers.then([&](QDialog& dialog) {
                correct(dialog);
                buttonOf(dialog, "&Import").click();
                if (dialog.isVisible())
                    dialog.reject();
            });
            QApplication::clipboard()->setText(text);
            actions.importClipboard()->trigger();
        }

        const std::vector<Part>& parts() const { return document.job().parts; }

        Document document;
        QWidget window;
        ImportActions actions{document, &window};
    };

    static QPushButton& buttonOf(QDialog& dialog, const QString& text)
    {
        const auto buttons = dialog.findChildren<QPushButton*>();
        return **std::find_if(buttons.rbegin(), buttons.rend(),
                              [&](const QPushButton* button) { return button->text() == text; });
    }

    static void choose(QDialog& dialog, const QString& name, const QString& choice)
    {
        auto* box = dialog.findChild<QComboBox*>(name);
        QVERIFY(box && box->isVisible() && box->findText(choice) >= 0);
        box->setCurrentText(choice);
        emit box->activated(box->currentIndex());
    }

    static QAbstractItemModel& previewOf(QDialog& dialog) { return *dialog.findChild<QTableView*>("preview")->model(); }

    static MaterialTable& materialsOf(QDialog& dialog) { return *dialog.findChild<MaterialTable*>(); }

private slots:
    void cleanup()
    {
        QSettings().remove("import");
        QVERIFY(changeShopLibrary(nullptr, [](Library& library) { library.clear(); }));
    }

    void aDoubtIsShownBothWaysAndItsAnswerIsRemembered()
    {
        Bench bench;
        bench.paste("Name;Length;Width;Qty;Cabinets\nSide;720;560;2;5", [](QDialog& dialog) {
            QVERIFY(!buttonOf(dialog, "&Import").isEnabled());
            const auto outcomes = dialog.findChildren<QLabel*>("outcome");
            QVERIFY(outcomes.at(0)->text().startsWith("Side: 2 of 720")
                    && outcomes.at(1)->text().startsWith("Side: 10 of 720"));
            buttonOf(dialog, "Number of assemblies").click();
        });
        bench.paste("Name;Length;Width;Qty;Cabinets\nTop;600;560;1;3",
                    [](QDialog& dialog) { QVERIFY(buttonOf(dialog, "For&get").isVisible()); });
        QVERIFY(bench.parts().at(1).quantity == 10 && bench.parts().at(2).quantity == 3);
        bench.paste("Name;Length;Width;Qty;Cabinets\nTop;600;560;1;3",
                    [](QDialog& dialog) { buttonOf(dialog, "For&get").click(); });
        QCOMPARE(bench.parts().size(), 3);
    }

    void anEncodingThatDoesNotFitIsReportedAndTheOldOneStays()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("list.csv");
        QCOMPARE(writeWholeFile(path,
                                "Name;Length;Width\nPi\xe8"
                                "ce \xe0;720;560"),
                 std::nullopt);
        Bench bench;
        test::DialogAnswers answers;
        answers.then([](QDialog& dialog) {
            choose(dialog, "encoding", "EUC-KR");
            buttonOf(dialog, "&Import").click();
            if (dialog.isVisible())
                dialog.reject();
        });
        answers.cancel();
        bench.actions.importFile(path, lists::Subject::Parts);
        QVERIFY(answers.done());
        QVERIFY(answers.seen().last().contains("The file cannot be read as EUC-KR text."));
        QCOMPARE(bench.parts().back().name, "Pièce à");
    }

    void aNewTapeIsTakenOffAndANewMaterialBorrowsNoPrice()
    {
        Job job = test::makeJob(test::mm(2800, 2070), {{test::mm(100, 50)}});
        job.stock[0].cost = 30;
        Bench bench(job);
        bench.paste("Length;Width;Material;L1;L2\n716;396;Oak;Oak 2mm;Oak 2mm", [](QDialog& dialog) {
            QVERIFY(dialog.findChildren<QLabel*>("outcome").at(0)->text().startsWith("1 of 716 × 392"));
            buttonOf(dialog, "Finished sizes").click();
            QVERIFY(dialog.findChild<QLabel*>("totals")->text().contains("\"Oak\" has no price yet"));
        });
        QVERIFY(bench.parts().at(1).size == test::mm(716, 392));
        QVERIFY(!bench.document.job().stock.at(1).cost);
        QVERIFY(shopLibrary().empty());
    }

    void aMaterialIsAddedOrMatchedOnceAndThenArrivesWithItsStock()
    {
        Job shop = test::makeJob(test::mm(2800, 2070), {});
        shop.kerf = 4.4_mm;
        shop.stock[0].material = "MDF 18";
        shop.stock[0].cost = 41;
        shop.machines = {{.id = "Beam saw", .costPerHour = 60}};
        QVERIFY(changeShopLibrary(nullptr, [&](Library& library) { keepJob(library, shop); }));
        const QString list = "Length;Width;Material\n720;560;mdf 18 mm\n600;300;Fibre\n500;400;Walnut";
        Bench monday(newJob(Kind::Sheet));
        monday.paste(list, [](QDialog& dialog) {
            MaterialTable& materials = materialsOf(dialog);
            QCOMPARE(materials.item(0, MaterialTable::Price)->text(), "41");
            auto* box = qobject_cast<QComboBox*>(materials.cellWidget(1, MaterialTable::CutFrom));
            emit box->activated(box->findText("MDF 18"));
            materials.item(2, MaterialTable::StockSize)->setText("2500 x 1250");
            materials.item(2, MaterialTable::Price)->setText("dear");
            QVERIFY(!buttonOf(dialog, "&Import").isEnabled());
            materials.item(2, MaterialTable::Price)->setText("120");
        });
        Bench tuesday(newJob(Kind::Sheet));
        tuesday.paste(list, [](QDialog& dialog) { QVERIFY(!dialog.findChild<QLineEdit*>("stockSize")->isVisible()); });
        for (const Job& job : {monday.document.job(), tuesday.document.job()}) {
            QVERIFY(job.kerf == 4.4_mm && job.machines.at(0).id == "Beam saw" && job.stock.size() == 2);
            QVERIFY(job.parts.at(0).material == "MDF 18" && job.parts.at(1).material == "MDF 18");
            QVERIFY(job.stock[1].size == test::mm(2500, 1250) && job.stock[1].cost == 120);
        }
    }

    void listsAndJobsArePooledAndOneIsReplaced()
    {
        const QTemporaryDir folder;
        QVERIFY(!writeWholeFile(folder.filePath("Wardrobe.csv"), "Name,Length,Width,Qty\nSide,2000,580,2"));
        QVERIFY(!writeWholeFile(folder.filePath("changed.csv"), "Name,Length,Width,Qty\nSide,2000,580,3"));
        QVERIFY(!writeWholeFile(folder.filePath("Hall.json"),
                                writeJob(test::makeJob(test::mm(2800, 2070), {{test::mm(900, 400), 4}}))));
        Bench bench(newJob(Kind::Sheet));
        test::DialogAnswers answers;
        answers.then([](QDialog& dialog) {
            dialog.findChild<QSpinBox*>("times")->setValue(40);
            buttonOf(dialog, "&Import").click();
        });
        QVERIFY(bench.actions.addLists({folder.filePath("Wardrobe.csv"), folder.filePath("Hall.json")}));
        QVERIFY(bench.document.job().lists
                == (std::vector<PartList>{{"Wardrobe", 40, "Wardrobe.csv"}, {"Hall", 1, "Hall.json"}}));
        const Part side = bench.parts().at(0);
        answers.pickFile(folder.filePath("changed.csv")).press("Import");
        QVERIFY(bench.actions.replaceList("Wardrobe"));
        QVERIFY(bench.parts().size() == 2 && bench.parts()[0].quantity == 120 && bench.parts()[0].key == side.key);
        QCOMPARE(bench.parts()[1].order, "Hall");
    }

    void aDetailersListComesWithItsTotalsBySection()
    {
        const QStringList sections{"HEA200", "HEB160",      "IPE240", "IPE140",
                                   "UPN120", "RHS100*60*4", "L60*6",  "CHS48.3*3.2"};
        QString list = "MATERIAL LIST;;Project:;Hall 7\n\nMark;Size;Grade;No.;Length (mm);Weight (kg);Total weight\n";
        for (int row = 0; row < 320; ++row) {
            list += QString("P%1;%2;S355;%3;%4;12,5;99\n")
                        .arg(row)
                        .arg(sections[row / 40])
                        .arg(row % 16 == 0 ? 5 : 8)
                        .arg(500 + 10 * (row % 40));
        }
        Bench bench(newJob(Kind::Sheet));
        bench.paste(list + "Total;;;2500", [](QDialog& dialog) {
            const MaterialTable& materials = materialsOf(dialog);
            QCOMPARE(materials.rowCount(), 9);
            materials.item(0, MaterialTable::StockSize)->setText("870");
            QVERIFY(dialog.findChild<QLabel*>("totals")->text().endsWith("too large for their new stock: 2"));
            QCOMPARE(materials.item(0, MaterialTable::Total)->text(), "216.46 m");
            QCOMPARE(materials.item(8, MaterialTable::Pieces)->text(), "2500");
        });
        const Job& job = bench.document.job();
        QVERIFY(job.kind == Kind::Linear && job.parts.size() == 320 && job.stock.size() == 8);
    }

    void aPriceListGivesStock()
    {
        const QTemporaryDir folder;
        QVERIFY(!writeWholeFile(folder.filePath("prices.csv"),
                                "Description;Price\nMDF 18 mm 2800x2070;41,50\nOak 19 mm 2500x1250;99"));
        test::DialogAnswers answers;
        answers.pickFile(folder.filePath("prices.csv")).press("Import");
        const Job job = askForPriceList(nullptr, Kind::Sheet, Unit::Millimetre).value();
        QVERIFY(job.stock.at(0).material == "MDF 18 mm" && job.stock[0].size == test::mm(2800, 2070)
                && job.stock[0].cost == 41.5);
        QVERIFY(job.materials.at(1).thickness == 19_mm);
    }

    void aFileIsAppendedAsOneUndoStep()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("kitchen.csv");
        QVERIFY(!writeWholeFile(path, "Name;Length;Width;Qty;Material\nSide;720;560;2;Oak\nShelf;564;412,5;3;Oak\n"));
        Bench bench;
        const Job before = bench.document.job();
        test::DialogAnswers answers;
        answers.pickFile(path).press("Import");
        bench.actions.importParts()->trigger();
        QCOMPARE(bench.parts().size(), 3);
        QVERIFY(bench.parts()[2].size == test::mm(564, 412.5));
        QCOMPARE(bench.document.job().stock.back().material, "Oak");
        QVERIFY(bench.document.job().stock.back().size == test::mm(2800, 2070));
        QCOMPARE(bench.document.undoStack().count(), 1);
        bench.document.undoStack().undo();
        QVERIFY(bench.document.job() == before);
    }

    void ordersByWeightBecomeCountsOfRolls()
    {
        Job mill = test::makeJob(test::mm(2000), {{test::mm(300)}});
        mill.rollMetres = 5000;
        mill.grammage = 80;
        Bench bench(mill);
        bench.paste("Width\tQty (t)\n500\t1.2", [](QDialog& dialog) {
            QCOMPARE(previewOf(dialog).index(1, 0).data().toString(), "1200 kg of 500 mm");
        });
        QCOMPARE(bench.parts().at(1).quantity, 6);
    }

    void aListReplacesThePartsSeveralTimesOver()
    {
        Bench bench;
        bench.paste("Side\t720\t560\t2\nShelf\t564\t412\t3", [](QDialog& dialog) {
            dialog.findChild<QRadioButton*>("replace")->click();
            dialog.findChild<QSpinBox*>("times")->setValue(4);
            QVERIFY(buttonOf(dialog, "&Import").isDefault());
            QVERIFY(dialog.findChild<QLabel*>("totals")->text().contains("Pieces: 20"));
        });
        QCOMPARE(bench.parts().size(), 2);
        QCOMPARE(bench.parts()[0].quantity, 8);
    }

    void columnsAndUnitsCanBeCorrected()
    {
        Bench bench;
        bench.paste("Name,Length (mm),Other side,Shelf\nSide,72,56,top", [](QDialog& dialog) {
            QVERIFY(!buttonOf(dialog, "&Import").isEnabled());
            choose(dialog, "columnC", "Width");
            choose(dialog, "columnD", "Carry to labels");
            choose(dialog, "unit", "cm");
            QCOMPARE(previewOf(dialog).index(1, 0).data().toString(), "1 of 720 × 560 mm");
        });
        QVERIFY(bench.parts().back().size == test::mm(720, 560));
        QVERIFY(bench.parts().back().extras == (std::vector<Extra>{{"Shelf", "top"}}));
    }

    void anAmbiguousNumberIsAsked()
    {
        Bench bench;
        bench.paste("Length;Width\n1,200;96", [](QDialog& dialog) {
            QPushButton& answer = buttonOf(dialog, "Point, as in 1,200.5");
            QVERIFY(answer.isVisible() && !buttonOf(dialog, "&Import").isEnabled());
            answer.click();
            QVERIFY(!answer.isVisible());
        });
        QVERIFY(bench.parts().back().size == test::mm(1200, 96));
    }

    void badCellsAreCorrectedOrLeftOut()
    {
        Bench bench;
        bench.paste("Length,Width\n56A,400\n720,<b>\n300,200", [](QDialog& dialog) {
            auto* remarks = dialog.findChild<QListWidget*>();
            remarks->setCurrentRow(0);
            const QModelIndex cell = dialog.findChild<QTableView*>("preview")->currentIndex();
            QCOMPARE(cell.data().toString(), "56A");
            previewOf(dialog).setData(cell, "564");
            QVERIFY(previewOf(dialog).index(2, 2).data(Qt::ToolTipRole).toString().contains("&lt;b&gt;"));
            QVERIFY(!buttonOf(dialog, "&Import").isEnabled());
            dialog.findChild<QCheckBox*>("leaveOut")->click();
        });
        QCOMPARE(bench.parts().size(), 3);
        QVERIFY(bench.parts()[1].size == test::mm(564, 400));
    }

    void aBlankJobTakesTheKindAndUnitOfTheList()
    {
        Bench bench(newJob(Kind::Sheet));
        bench.paste("Length\tQty\n34 1/2\"\t2\n30\t1", [](QDialog& dialog) {
            auto* size = dialog.findChild<QLineEdit*>("stockSize");
            size->selectAll();
            QTest::keyClicks(size, "12'");
        });
        const Job& job = bench.document.job();
        QVERIFY(job.kind == Kind::Linear && job.unit == Unit::Inch);
        QVERIFY(job.parts.at(1).size == test::mm(762));
        QVERIFY(job.stock.at(0).size[0] == Length::of(12, Unit::Foot));
    }

    void finishedSizesGetTheOversizeAndLoseTheBanding()
    {
        Job job = test::makeJob(test::mm(2800, 2070), {});
        job.oversize = 5_mm;
        job.tapes = {{.id = "ABS", .thickness = 2_mm, .deduct = true}};
        Bench bench(job);
        bench.paste("Length,Width,Edge Length 1\n720,560,ABS", [](QDialog&) {});
        bench.paste("Cut length,Cut width,Edge Length 1\n720,560,ABS", [](QDialog&) {});
        QVERIFY(bench.parts().at(0).size == test::mm(725, 563));
        QVERIFY(bench.parts().at(1).size == test::mm(720, 560));
    }

    void stockComesInTheSameWay()
    {
        Bench bench;
        bench.paste("Stock take\nSize,Qty,Price\n2440x1220,5,61.50", [](QDialog& dialog) {
            choose(dialog, "subject", "Stock");
            auto* header = dialog.findChild<QSpinBox*>("header");
            QCOMPARE(header->value(), 2);
            header->setValue(0);
            QVERIFY(!buttonOf(dialog, "&Import").isEnabled());
            header->setValue(2);
        });
        const Stock& stock = bench.document.job().stock.back();
        QVERIFY(stock.size == test::mm(2440, 1220) && stock.quantity == 5 && stock.cost == 61.5);
    }

    void newStockChangesWhatAShortRollCosts()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(500), 20}});
        job.parts[0].ordered = {20, OrderedAmount::Measure::Pieces, 10};
        Bench bench(job);
        bench.paste("Length,Qty,Price\n2000,5,40", [](QDialog& dialog) { choose(dialog, "subject", "Stock"); });
        QCOMPARE(bench.parts().at(0).shortageCost, 20.0);
    }

    void enterImports()
    {
        Bench bench;
        test::DialogAnswers answers;
        for (const QString text : {"Length;Width\n720;96", "Length;Width\n1,200;96"}) {
            answers.then([](QDialog& dialog) {
                dialog.activateWindow();
                QVERIFY(QTest::qWaitForWindowActive(&dialog));
                if (dialog.findChild<QLabel*>("question")->isVisible()) {
                    QPushButton& mark = buttonOf(dialog, "Point, as in 1,200.5");
                    QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
                    QVERIFY(dialog.isVisible());
                    mark.setFocus();
                    mark.click();
                }
                QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
                if (dialog.isVisible())
                    dialog.reject();
            });
            QVERIFY(bench.actions.importText(text));
        }
    }

    void aCancelledOrUnreadableListChangesNothing()
    {
        Bench bench;
        test::DialogAnswers answers;
        answers.cancel().cancel();
        QVERIFY(!bench.actions.importText("720\t560"));
        QVERIFY(!bench.actions.importText(""));
        QVERIFY(answers.seen().back().contains("The list is empty."));
        QVERIFY(!bench.document.isModified());
    }
};

KERFPLAN_TEST(ImportDialogTest)

} // namespace kerfplan

#include "import_dialog_test.moc"
