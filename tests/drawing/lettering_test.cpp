#include "core/drawing/caption_fit.h"
#include "core/drawing/lettering.h"
#include "core/drawing/paint.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/support/shelf_plan.h"

#include <random>

namespace kerfplan {

class LetteringTest : public QObject {
    Q_OBJECT

    static QString captionIn(QSizeF room)
    {
        QStringList words;
        for (const Text& text : fitCaption({"A", "Side panel", "720 × 560", "720", "560"}, room, 10, true))
            words << text.text;
        return words.join('|');
    }

private slots:
    void theNameGivesWayFirstAndTheKeyLast()
    {
        QCOMPARE(captionIn({200, 150}), "A|Side panel|720|560");
        QCOMPARE(captionIn({100, 30}), "A|Side panel|720 × 560");
        QCOMPARE(captionIn({30, 100}), "A|Side panel|720 × 560");
        QCOMPARE(captionIn({56, 12}), "A|720 × 560");
        QCOMPARE(captionIn({12, 12}), "A");
        QCOMPARE(captionIn({4, 4}), "");
    }

    void wrappingLosesNothingAndSplitsNoCharacter()
    {
        const QString name = QString("e\u0301𝒳").repeated(12);
        const QStringList lines = Font{10}.wrapped(name, 50, 20);
        QVERIFY(lines.size() > 1);
        QCOMPARE(lines.join(""), name);
        for (const QString& line : lines)
            QVERIFY(line.isValidUtf16() && !line.front().isMark() && Font{10}.widthOf(line) <= 50);
    }

    void everyPieceIsNamedAndNoWordCoversAnother()
    {
        std::mt19937 random(7);
        for (int round = 0; round < 8; ++round) {
            std::vector<test::Wanted> parts(25);
            for (test::Wanted& part : parts) {
                const unsigned most = random() % 2 == 0 ? 40 : 500;
                part = {test::mm(8.0 + random() % most, 8.0 + random() % most), Count(1 + random() % 3)};
            }
            Job job = test::makeJob(test::mm(2440, 1220), parts);
            job.kerf = 3_mm;
            const Layout layout = test::shelfPlan(job).layouts[0];
            const Drawing drawing = drawLayout(job, layout);
            const Style style{.textSize = 8};
            const QRectF room(0, 0, 520, 400);
            const QTransform place = fitted(drawing, room, style);
            const Lettering lettering = letter(drawing, place, style);

            qsizetype named = 0;
            for (const Lettering::Word& word : lettering.words) {
                const Shape& shape = drawing.shapes[word.shape];
                QVERIFY(room.adjusted(-2, -2, 2, 2).contains(word.plate()));
                if (word.role == Lettering::Word::Role::Caption) {
                    QVERIFY(place.map(shape.points).boundingRect().contains(word.plate()));
                    named += word.text.text == shape.caption.key ? 1 : 0;
                } else if (word.role == Lettering::Word::Role::Tag) {
                    named += std::max(1, word.text.text.section(" · ", 0, 0).section("×", 1).toInt());
                }
                for (const Lettering::Word& other : lettering.words)
                    QVERIFY(&other == &word || !other.plate().adjusted(0.1, 0.1, -0.1, -0.1).intersects(word.plate()));
            }
            QCOMPARE(named, std::ssize(layout.pieces));
        }
    }

    void equalSmallNeighboursShareOneTag()
    {
        const Job job = test::makeJob(test::mm(1000, 1000), {{test::mm(5, 5), 2000}});
        const Drawing drawing = drawLayout(job, test::shelfPlan(job).layouts[0], {.cuts = false});
        const Lettering lettering = letter(drawing, {}, {});
        QCOMPARE(lettering.words.size(), 2U);
        QCOMPARE(lettering.words[0].text.text, "A ×2000");
        QCOMPARE(lettering.words[1].text.text, "A · 5 × 5");
    }

    void eachPartsSizeStandsOnOrBesideOneOfItsPieces()
    {
        const Job job =
            test::makeJob(test::mm(1000, 500), {{test::mm(400, 300)}, {test::mm(18, 17), 3}, {test::mm(4, 3)}});
        const Lettering lettering = letter(drawLayout(job, test::shelfPlan(job).layouts[0]), {}, {});
        QStringList words;
        for (const Lettering::Word& word : lettering.words)
            words << word.text.text;
        QCOMPARE(words.count("B · 18 × 17"), 1);
        QCOMPARE(words.count("C · 4 × 3"), 1);
        QCOMPARE(lettering.unsized, 0);
    }

    void thePlaceInAFrontOutlastsTheName()
    {
        const Caption caption{
            .key = "B", .name = "Drawer front of the tall unit", .size = "96 × 56", .place = "2 of 3"};
        for (const QSizeF room : {QSizeF(300, 40), QSizeF(60, 28)}) {
            QVERIFY(std::ranges::any_of(fitCaption(caption, room, 10, true),
                                        [](const Text& text) { return text.text.simplified().contains("2 of 3"); }));
        }
    }
};

KERFPLAN_TEST(LetteringTest)

} // namespace kerfplan

#include "lettering_test.moc"
