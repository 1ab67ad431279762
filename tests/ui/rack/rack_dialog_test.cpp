#include "core/store/shop_files.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "ui/rack/rack_dialog.h"
#include "ui/style/banner.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTableView>

namespace kerfplan {

class RackDialogTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    std::unique_ptr<RackDialog> m_dialog;
    QTableView* m_table = nullptr;

    template <typename Widget>
    Widget* child(const char* name) const
    {
        return m_dialog->findChild<Widget*>(name);
    }

    static std::vector<RackOffcut> stored() { return chosenRack().contents().value.value().offcuts; }
    QString trouble() const { return m_dialog->findChild<Banner*>()->text(); }
    QString cell(int row, int field) const { return m_table->model()->index(row, field).data().toString(); }
    void press(const char* button) const { QTest::mouseClick(child<QPushButton>(button), Qt::LeftButton); }

    void typeOffcut(const QString& size) const
    {
        child<QLineEdit>("size")->clear();
        QTest::keyClicks(child<QLineEdit>("size"), size);
        QTest::keyClick(child<QLineEdit>("size"), Qt::Key_Return);
    }

    void typeInCell(int row, int field, const QString& text) const
    {
        const QModelIndex index = m_table->model()->index(row, field);
        m_table->setFocus();
        m_table->setCurrentIndex(index);
        m_table->edit(index);
        QTest::keyClicks(m_table->indexWidget(index), text);
        QTest::keyClick(m_table->indexWidget(index), Qt::Key_Return);
        QTRY_VERIFY(!m_table->indexWidget(index));
    }

    QString listWith(const QByteArray& text) const
    {
        const QString path = m_folder->filePath("offcuts.csv");
        return writeWholeFile(path, text) ? QString() : path;
    }

private slots:
    void init()
    {
        const Rack rack(m_folder.emplace().filePath("rack.sqlite"));
        QCOMPARE(rack.create(), std::nullopt);
        chooseRack(rack);
        Job job = test::makeJob(test::mm(2440, 1220), {});
        job.stock[0].material = "Birch";
        m_dialog = std::make_unique<RackDialog>(job, nullptr);
        m_table = m_dialog->findChild<QTableView*>();
        new QAbstractItemModelTester(static_cast<QSortFilterProxyModel*>(m_table->model())->sourceModel(), m_table);
        m_dialog->show();
        QVERIFY(QTest::qWaitForWindowActive(m_dialog.get()));
    }

    void cleanup()
    {
        m_dialog.reset();
        QSettings().remove("rack/path");
    }

    void typedOffcutsGoIntoTheRack()
    {
        QTest::keyClicks(child<QLineEdit>("place"), "Bay <b>2</b>");
        child<QComboBox>("grain")->setCurrentIndex(2);
        child<QSpinBox>("quantity")->setValue(2);
        typeOffcut("90 x 60 cm");
        typeOffcut("400x300");
        QVERIFY(m_dialog->isVisible());
        const std::vector<RackOffcut> offcuts = stored();
        QCOMPARE(offcuts.size(), 3);
        QVERIFY(offcuts[1].size == test::mm(900, 600) && offcuts[1].grain == Grain::Width);
        QCOMPARE(offcuts[2].material, "Birch");
        QCOMPARE(cell(2, RackModel::Id), "R3");
        QCOMPARE(cell(2, RackModel::Place), "Bay <b>2</b>");
    }

    void aBadSizeIsExplainedAndStaysToBeMended()
    {
        for (const char* size : {"900", "wide", "900x0", "900x99999999999"}) {
            typeOffcut(size);
            QVERIFY2(!trouble().isEmpty(), size);
            QCOMPARE(child<QLineEdit>("size")->text(), size);
        }
        QVERIFY(stored().empty());
    }

    void closingOffersToAddWhatWasTyped()
    {
        QTest::keyClicks(child<QLineEdit>("size"), "900x600");
        test::DialogAnswers answers;
        answers.cancel().press("Add");
        press("close");
        QVERIFY(m_dialog->isVisible() && stored().empty());
        press("close");
        QVERIFY(!m_dialog->isVisible());
        QCOMPARE(stored().size(), 1);
    }

    void editsAndScrappingCanBeUndone()
    {
        typeOffcut("900x600");
        typeOffcut("400x300");
        const std::vector<RackOffcut> entered = stored();
        m_table->sortByColumn(RackModel::LengthSide, Qt::AscendingOrder);
        typeInCell(0, RackModel::WidthSide, "0");
        QVERIFY(trouble().contains("above 0"));
        typeInCell(0, RackModel::WidthSide, "250");
        QVERIFY(stored()[1].size == test::mm(400, 250));
        press("scrap");
        QCOMPARE(stored().size(), 1);
        QCOMPARE(cell(0, RackModel::Id), "R1");
        press("undo");
        press("undo");
        QVERIFY(stored() == entered);
        press("redo");
        QCOMPARE(cell(0, RackModel::WidthSide), "250");
    }

    void aChangeFromAnotherWindowIsShownInsteadOfOverwritten()
    {
        typeOffcut("900x600");
        std::vector<RackChange> elsewhere{{stored()[0], stored()[0]}};
        elsewhere[0].after->place = "Loft";
        QCOMPARE(chosenRack().change(elsewhere), std::nullopt);
        typeInCell(0, RackModel::Note, "Scratched");
        QVERIFY(trouble().contains("has changed"));
        QCOMPARE(cell(0, RackModel::Place), "Loft");
    }

    void aForgottenReservationCanBeReleased()
    {
        typeOffcut("900x600");
        Job job;
        job.stock = {{.size = test::mm(900, 600), .material = "Birch", .rackId = "R1"}};
        const Solution solution{.uid = "old", .job = std::make_shared<const Job>(job), .plan = {.layouts = {Layout()}}};
        QCOMPARE(chosenRack().reserve(solution, "Old kitchen"), std::nullopt);
        child<QComboBox>("kind")->setCurrentIndex(0);
        QCOMPARE(m_table->model()->rowCount(), 0);
        child<QComboBox>("kind")->setCurrentIndex(1);
        QCOMPARE(cell(0, RackModel::Reserver), "Old kitchen");
        m_table->selectRow(0);
        press("release");
        QVERIFY(!stored()[0].takenBy);
    }

    void aListIsImportedWithPlaceAndGrain()
    {
        test::DialogAnswers answers;
        answers
            .pickFile(listWith("Id;Length;Width;Qty;Material;Grain;Location\n"
                               "A7;600;900;1;Oak;across;Bay 1\n"
                               ";412,5;300;2;MDF;;Loft\n"))
            .press("Import");
        press("import");
        QTest::keyClicks(child<QLineEdit>("filter"), "bay");
        QCOMPARE(m_table->model()->rowCount(), 1);
        const std::vector<RackOffcut> offcuts = stored();
        QCOMPARE(offcuts.size(), 3);
        QCOMPARE(offcuts[0].id, "A7");
        QVERIFY(offcuts[0].size == test::mm(900, 600) && offcuts[0].grain == Grain::Length);
        QVERIFY(offcuts[2].size == test::mm(412.5, 300) && offcuts[2].grain == Grain::None);
        QCOMPARE(offcuts[2].place, "Loft");
    }

    void aColumnThatIsNotUnderstoodCanBeNamed()
    {
        test::DialogAnswers answers;
        answers.pickFile(listWith("Length,Width,Whereabouts\n900,600,Loft\n")).then([](QDialog& dialog) {
            auto* column = dialog.findChild<QComboBox*>("columnC");
            column->setCurrentText("Place");
            emit column->activated(column->currentIndex());
            dialog.accept();
        });
        press("import");
        QCOMPARE(stored().at(0).place, "Loft");
    }

    void aListWithAMistakeAddsNothing()
    {
        test::DialogAnswers answers;
        answers.pickFile(listWith("Length,Width,Qty\n600,900,1\n-4,300,1\n")).cancel();
        press("import");
        QVERIFY(answers.seen().last().contains("Mistakes: 1"));
        answers.pickFile(listWith("Length,Width,Qty\n600,900,999999999\n")).press("Import").press("OK");
        press("import");
        QVERIFY(answers.seen().last().contains("At most 100000"));
        QVERIFY(stored().empty());
    }

    void anotherRackFileCanBeChosenButNotAForeignFile()
    {
        typeOffcut("900x600");
        test::DialogAnswers answers;
        answers.pickFile(listWith(QByteArray(200, 'x'))).press("OK").pickFile(m_folder->filePath("shared"));
        press("file");
        QCOMPARE(stored().size(), 1);
        press("file");
        QCOMPARE(chosenRack().path(), m_folder->filePath("shared.sqlite"));
        QCOMPARE(m_table->model()->rowCount(), 0);
    }

    void aDefectIsKeptWithItsOffcut()
    {
        typeOffcut("900 x 600");
        test::DialogAnswers answers;
        answers.then([](QDialog& defects) {
            const QList<QPushButton*> buttons = defects.findChildren<QPushButton*>();
            (*std::ranges::find(buttons, QString("Add"), &QPushButton::text))->click();
            defects.accept();
        });
        press("defects");
        QVERIFY(stored().at(0).defects == (std::vector<Defect>{{{}, test::mm(50, 50)}}));
        QCOMPARE(cell(0, RackModel::Defects), "1");
        typeInCell(0, RackModel::WidthSide, "40");
        QVERIFY(trouble().contains("defect"));
        press("undo");
        QVERIFY(stored().at(0).defects.empty());
    }

    void labelsAreForTheSelectedOffcutsOrElseForAll()
    {
        typeOffcut("900 x 600");
        typeOffcut("800 x 500");
        test::DialogAnswers answers;
        answers.cancel().cancel();
        press("labels");
        m_table->clearSelection();
        press("labels");
        QVERIFY2(answers.seen().value(0).contains("Labels: 1") && answers.seen().value(1).contains("Labels: 2"),
                 qPrintable(answers.seen().join('|')));
    }
};

KERFPLAN_TEST(RackDialogTest)

} // namespace kerfplan

#include "rack_dialog_test.moc"
