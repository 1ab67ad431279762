#include "core/export/pages/flow.h"
#include "core/export/pages/pages.h"
#include "core/export/pages/pdf_join.h"
#include "tests/export/export_fixture.h"
#include "tests/support/registry.h"

#include <QProcess>

namespace kerfplan {

/// A long PDF is painted in parts, which are then joined.
class LongPdfTest : public QObject {
    Q_OBJECT

    /// Each third has letters of its own, so that the parts' fonts differ.
    static Pages numbered(int count)
    {
        return {"Küche 3 0 R (endobj", QPageSize(QPageSize::A8), count, [count](QPainter& painter, int page) {
                    const QString word = QStringList{"Side", "Tür", "Полка"}[3 * page / count];
                    paintLine(painter, {10, 10, 120, 20}, word + ' ' + QString::number(page), {12, page % 2 == 0});
                }};
    }

    /// All that one of Poppler's programs prints about the file, complaints included.
    static QByteArray readBy(const QString& program, const QStringList& arguments, const QByteArray& pdf)
    {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        process.write(pdf);
        process.closeWriteChannel();
        process.waitForFinished(-1);
        return process.readAll();
    }

private slots:
    void itReadsAndLooksAsIfPaintedInOne()
    {
        const QByteArray whole = pdfOf(numbered(151), {}, 1).value.value();
        const QByteArray joined = pdfOf(numbered(151), {}, 3).value.value();
        QCOMPARE(joined.count("/FontName /S"), 2);
        const QByteArray text = readBy("pdftotext", {"-", "-"}, joined);
        VERIFY_HOLDS(QString::fromUtf8(text), "Полка 150");
        QCOMPARE(text, readBy("pdftotext", {"-", "-"}, whole));
        QVERIFY(readBy("pdftoppm", {"-r", "40", "-gray", "-"}, joined)
                == readBy("pdftoppm", {"-r", "40", "-gray", "-"}, whole));
        const QString facts = QString::fromUtf8(readBy("pdfinfo", {"-"}, joined)).simplified();
        VERIFY_HOLDS(facts, "Title: Küche 3 0 R (endobj");
        VERIFY_HOLDS(facts, "Pages: 151");
    }

    void stoppingEndsEveryPart()
    {
        const std::stop_source source;
        Pages pages = numbered(300);
        std::atomic<int> painted = 0;
        pages.paint = [&](QPainter&, int) {
            ++painted;
            std::stop_source(source).request_stop();
        };
        QVERIFY(!pdfOf(pages, {source.get_token()}, 3).value);
        QVERIFY(painted <= 3);
    }

    void otherFilesAreNotJoined()
    {
        const QByteArray good = pdfOf(numbered(3), {}).value.value();
        QVERIFY(joinPdfs(std::array{good, good}));
        for (const QByteArray& bad : {QByteArray(), good.left(good.size() / 2), good.mid(good.size() / 2),
                                      QByteArray(good).replace("/Type /Pages", "/Type /Other")})
            QVERIFY(!joinPdfs(std::array{good, bad}));
    }
};

KERFPLAN_TEST(LongPdfTest)

} // namespace kerfplan

#include "long_pdf_test.moc"
