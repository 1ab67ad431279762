#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/library/library_window.h"
#include "tests/ui/typing.h"
#include "ui/files/shop_library.h"
#include "ui/library/library_dialog.h"
#include "ui/tables/job_panel.h"

#include <QComboBox>
#include <QPushButton>

namespace kerfplan {

class LibraryDialogTest : public QObject {
    Q_OBJECT

    std::optional<test::OwnLibrary> m_library;
    std::unique_ptr<LibraryDialog> m_dialog;

    static Job stored() { return shopLibrary().at(Trade::Panels); }
    void press(const char* button) const
    {
        QTest::mouseClick(m_dialog->findChild<QPushButton*>(button), Qt::LeftButton);
    }

    void showTrade(Trade trade) const
    {
        auto* trades = m_dialog->findChild<QComboBox*>("libraryTrade");
        trades->setCurrentIndex(trades->findData(static_cast<int>(trade)));
    }

    void typeInStock(const char* field, int axis, const char* keys) const
    {
        auto* panel = m_dialog->findChild<JobPanel*>();
        panel->showPage(JobPanel::Page::Stock);
        JobTableView& table = panel->table(JobPanel::Page::Stock);
        table.goTo(0, table.rows().columnOf(field, axis));
        test::typeKeys(keys);
    }

private slots:
    void init()
    {
        m_library.emplace();
        test::keepKitchenAt(40);
        m_dialog = std::make_unique<LibraryDialog>(shopLibrary(), Trade::Panels, nullptr);
        m_dialog->show();
        QVERIFY(QTest::qWaitForWindowActive(m_dialog.get()));
    }

    void cleanup()
    {
        m_dialog.reset();
        m_library.reset();
    }

    void saveStoresEachTradesEditsBesideAColleagues()
    {
        typeInStock("cost", -1, "42");
        showTrade(Trade::Blocks);
        showTrade(Trade::Bars);
        typeInStock("size", 0, "6000mm");
        QVERIFY(changeShopLibrary(nullptr, [](Library& library) { library.at(Trade::Panels).machines[0].stack = 3; }));
        press("save");
        QVERIFY(!m_dialog->isVisible());
        QCOMPARE(stored().stock[0].cost, 42.0);
        QCOMPARE(stored().machines[0].stack, 3);
        QVERIFY(shopLibrary().at(Trade::Bars).stock.at(0).size == test::mm(6000));
        QVERIFY(!shopLibrary().contains(Trade::Blocks));
    }

    void noEditIsLostUnasked()
    {
        typeInStock("cost", -1, "42");
        test::DialogAnswers answers;
        answers.cancel().press("OK").press("Discard");
        press("cancel");
        QVERIFY(m_dialog->isVisible());

        chooseLibrary(LibraryFile(m_library->pathOf("share/library.sqlite")));
        press("save");
        QVERIFY(answers.seen().value(1).contains("cannot be reached"));
        QVERIFY(m_dialog->isVisible());
        press("cancel");
        QVERIFY(!m_dialog->isVisible());
    }

    void aPriceListIsOneStepThatCanBeUndone()
    {
        const QString path = m_library->pathOf("prices.csv");
        QCOMPARE(writeWholeFile(path, "Material,Length,Width,Price\nmdf18,2800,2070,44.9\nHDF 3,2800,2070,12\n"),
                 std::nullopt);
        test::DialogAnswers answers;
        answers.pickFile(path).then([](QDialog& preview) { preview.accept(); });
        press("importPrices");
        press("undo");
        QCOMPARE(m_dialog->findChild<JobPanel*>()->table(JobPanel::Page::Stock).rows().blankRow(), 1);
        press("redo");
        press("save");
        QCOMPARE(stored().stock.size(), 2);
        QCOMPARE(stored().stock[0].cost, 44.9);
        QCOMPARE(stored().stock[1].material, "HDF 3");
    }

    void aNewFileStartsAsACopy()
    {
        test::DialogAnswers answers;
        answers.pickFile(m_library->pathOf("team.sqlite"));
        press("file");
        QCOMPARE(chosenLibrary().path(), m_library->pathOf("team.sqlite"));
        QCOMPARE(stored().stock.at(0).cost, 40.0);
    }
};

KERFPLAN_TEST(LibraryDialogTest)

} // namespace kerfplan

#include "library_dialog_test.moc"
