#include "core/import/remembered.h"
#include "core/import/tally.h"
#include "tests/import/list_text.h"
#include "tests/support/registry.h"

namespace kerfplan {

/// Where a guess could change what is cut, it is asked, and each answer settles it.
class QuestionTest : public QObject {
    Q_OBJECT
private slots:
    void eachAnswerGivesItsOwnReading_data()
    {
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<QString>("about");
        QTest::addColumn<QString>("flag");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const QByteArray& list, const QString& about, const QString& flag, const QString& outcome) {
            QTest::newRow(list) << list << about << flag << outcome;
        };
        row("Length;Foo;Baz\n900;2;3\n800;4;1", "B (Foo)", "--column B=quantity", "900x2 800x4");
        row("Length;Length;Qty\n900;880;2", "B (Length)", "--column B=length", "880x2");
        row("Length;Urefu;Qty\n900;910;2\n700;710;1", "B (Urefu)", "--column B=length", "910x2 710x1");
        row("Length;Qty;Cabinets\n900;2;5", "C (Cabinets)", "--column C=sets", "900x10");
        row("Qty;Total length\n2;1800", "B (Total length)", "--column B=length", "1800x2");
        row("Length;Qty\n3,42;2\n1,6;1", "far from the stock", "--list-unit m", "3420x2 1600x1");
        row("Width;Length;Qty\n450;9000;2", "slitting order", "--column A=length", "450x2");
        row("Name;Length;Qty\nA;900;2\nB;800;4\nTotal;;9", "add up to 6", "--trust-rows", "900x2 800x4");
        row("Name;Length;Qty\nA;900;2\nTotal: 3 pieces", "add up to 2", "--trust-rows", "900x2");
        row("Name;Length;Qty\nA;900;2\n\nJina;Idadi;Urefu\nB;4;800", "Row 4", "--other-tables read", "900x2 800x4");
        row("Length;Qty\n1,200;2", "decimal mark", "--decimal-point", "1200x2");
    }

    void eachAnswerGivesItsOwnReading()
    {
        QFETCH(QByteArray, list);
        QFETCH(QString, about);
        QFETCH(QString, flag);
        QFETCH(QString, outcome);
        test::Asked asked = test::asBars(list);
        QVERIFY2(asked.outcome().contains(about), qPrintable(asked.outcome()));
        const lists::Question question = asked.questions().at(0);
        for (const lists::Answer& answer : question.answers) {
            asked.mapping = answer.mapping;
            QVERIFY(asked.outcome() != question.text);
            QCOMPARE(asked.outcome() == outcome, answer.flag == flag);
        }
        QCOMPARE(std::ranges::count(question.answers, flag, &lists::Answer::flag), 1);
    }

    void doubtfulMaterialsAreAsked()
    {
        for (const char* list : {"Name;L;W\nW1000\nA;900;400\nB;900;400\nU708\nC;900;400",
                                 "L;W;Material\n900;400;W1000\n900;400\n900;400;U708\n900;400"}) {
            test::Asked asked = test::asSheets(list);
            asked.mapping = asked.questions().at(0).answers.at(1).mapping;
            QCOMPARE(asked.materials(), "W1000|U708");
            QVERIFY(asked.questions().empty());
        }
    }

    void aNewTapeIsTakenOffOnlyOnceTheSizesAreKnownToBeFinished()
    {
        QVERIFY(
            test::asSheets("Length;Width;Edge front\n700;400;Oak 2mm").outcome().contains("\"Oak 2mm\" is 2 mm thick"));
        QVERIFY(
            test::asSheets("Finished length;Finished width;Edge front\n700;400;Oak 2mm").reading().tapes.at(0).deduct);
        QCOMPARE(test::asSheets("Cut length;Cut width;Edge front\n700;400;Oak 2mm").outcome(), "700x400x1");
    }

    void totalsThatAgreeAreNotAsked()
    {
        QCOMPARE(
            test::asBars("Name;Length;Qty\nA;900;2\nSubtotal;1800;2\nB;800;4\nC;500;1\nSubtotal;3,7;5\nTotal;2200;7")
                .outcome(),
            "900x2 800x4 500x1");
    }

    void aCorrectionIsRecalledForTheSameHeadingsOnly()
    {
        test::Asked corrected = test::asBars("Length;Foo;Baz\n900;2;3\n800;4;1");
        corrected.mapping.correct(2, lists::Field::Quantity);
        lists::remember(corrected.mapping);
        test::Asked next = test::asBars("LENGTH;Foo;Baz\n700;5;6\n600;1;2");
        QVERIFY(lists::recall(next.mapping));
        QCOMPARE(next.outcome(), "700x6 600x2");
        test::Asked other = test::asBars("Length;Baz;Foo\n700;5;6");
        QVERIFY(!lists::recall(other.mapping));
        lists::forget(next.mapping);
        QVERIFY(!lists::recall(next.mapping));
    }

    void theTallyIsByMaterial()
    {
        const test::Asked list = test::asBars("Profile;Length;Qty\nIPE200;2500;4\nHEA160;1000;1\nIPE200;500;2");
        QCOMPARE(lists::tallyOf(list.job, list.reading().parts),
                 (std::vector<QStringList>{{"Material", "Parts", "Pieces", "Total"},
                                           {"IPE200", "2", "6", "11 m"},
                                           {"HEA160", "1", "1", "1 m"},
                                           {"In all", "3", "7", "12 m"}}));
    }
};

KERFPLAN_TEST(QuestionTest)

} // namespace kerfplan

#include "question_test.moc"
