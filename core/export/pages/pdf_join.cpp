#include "core/export/pages/pdf_join.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

struct PdfObject {
    QString head; ///< between "obj" and the stream or the end, as Latin-1
    QByteArrayView rest; ///< to the end of "endobj"
};

struct PdfFile {
    QByteArrayView header;
    std::vector<PdfObject> objects; ///< by number, less one
    std::size_t pageList = 0; ///< its place among them
    QString trailer;
};

const QRegularExpression& pdfReference()
{
    static const QRegularExpression reference(R"(\b(\d+) 0 R\b)");
    return reference;
}

std::optional<PdfObject> pdfObjectOf(QByteArrayView bytes)
{
    const qsizetype start = bytes.indexOf(" 0 obj");
    const qsizetype stream = bytes.indexOf("\nstream");
    const qsizetype end = stream >= 0 ? stream : bytes.lastIndexOf("endobj");
    if (start < 0 || end < start)
        return std::nullopt;
    return PdfObject{QString::fromLatin1(bytes.first(end).sliced(start + std::ssize(" 0 obj") - 1)), bytes.sliced(end)};
}

std::optional<PdfFile> pdfFileIn(const QByteArray& bytes)
{
    constexpr qsizetype offsetDigits = 10;
    const qsizetype table = bytes.lastIndexOf("\nxref\n0 ") + 1;
    const qsizetype trailer = bytes.indexOf("trailer", table);
    const qsizetype end = bytes.indexOf("startxref", table);
    if (table == 0 || trailer < 0 || end < trailer)
        return std::nullopt;
    const QList<QByteArray> rows = bytes.sliced(table, trailer - table).trimmed().split('\n').mid(3);
    std::map<qsizetype, qsizetype> placeAt; // by offset
    for (qsizetype row = 0; row < rows.size(); ++row)
        placeAt[rows[row].left(offsetDigits).toLongLong()] = row;
    if (rows.empty() || std::ssize(placeAt) != rows.size() || placeAt.begin()->first <= 0
        || placeAt.rbegin()->first >= table)
        return std::nullopt;
    PdfFile file{QByteArrayView(bytes).first(placeAt.begin()->first), std::vector<PdfObject>(rows.size())};
    file.trailer = QString::fromLatin1(bytes.sliced(trailer, end - trailer));
    int pageLists = 0;
    for (auto one = placeAt.begin(); one != placeAt.end(); ++one) {
        const qsizetype next = std::next(one) == placeAt.end() ? table : std::next(one)->first;
        const std::optional<PdfObject> object = pdfObjectOf(QByteArrayView(bytes).first(next).sliced(one->first));
        if (!object)
            return std::nullopt;
        file.objects[one->second] = *object;
        if (object->head.contains(QLatin1String("/Type /Pages\n"))) {
            file.pageList = one->second;
            ++pageLists;
        }
    }
    return pageLists == 1 ? std::optional(std::move(file)) : std::nullopt;
}

/// Gives the objects of a further file the numbers after those of `whole`, and its pages the same parent.
void appendPdf(PdfFile& whole, const PdfFile& part, QChar fontTag)
{
    const std::size_t shift = whole.objects.size();
    for (const PdfObject& object : part.objects) {
        QString head;
        qsizetype copied = 0;
        for (const QRegularExpressionMatch& match : pdfReference().globalMatch(object.head)) {
            const std::size_t place = match.captured(1).toULongLong() - 1;
            head += object.head.sliced(copied, match.capturedStart() - copied);
            head += QString::number(1 + (place == part.pageList ? whole.pageList : place + shift));
            copied = match.capturedEnd(1);
        }
        head += object.head.sliced(copied);
        // Each file has its own subset of a font, and a printer may tell them apart by name alone.
        head.replace(QLatin1String("/FontName /Q"), QString("/FontName /") + fontTag);
        whole.objects.push_back({head, object.rest});
    }
    QString& ownList = whole.objects[shift + part.pageList].head;
    QString& wholeList = whole.objects[whole.pageList].head;
    wholeList.insert(wholeList.indexOf(']', wholeList.indexOf("/Kids")),
                     ownList.section("/Kids", 1).section('[', 1).section(']', 0, 0));
    ownList = "\nnull\n";
}

QByteArray bytesOf(PdfFile file)
{
    const QString size = QString::number(file.objects.size() + 1);
    QString& pageList = file.objects[file.pageList].head;
    pageList.replace(QRegularExpression(R"(/Count \d+)"), "/Count " + QString::number(pageList.count(" 0 R")));
    file.trailer.replace(QRegularExpression(R"(/Size \d+)"), "/Size " + size);
    QByteArray bytes = file.header.toByteArray();
    QByteArray table = "xref\n0 " + size.toLatin1() + "\n0000000000 65535 f \n";
    for (std::size_t place = 0; place < file.objects.size(); ++place) {
        table += QByteArray::number(bytes.size()).rightJustified(10, '0') + " 00000 n \n";
        bytes +=
            QByteArray::number(static_cast<qulonglong>(place) + 1) + " 0 obj" + file.objects[place].head.toLatin1();
        bytes += file.objects[place].rest;
    }
    return bytes + table + file.trailer.toLatin1() + "startxref\n" + QByteArray::number(bytes.size()) + "\n%%EOF\n";
}

} // namespace

std::optional<QByteArray> joinPdfs(std::span<const QByteArray> files)
{
    std::optional<PdfFile> whole = files.empty() || files.size() > mostPdfParts ? std::nullopt : pdfFileIn(files[0]);
    if (!whole)
        return std::nullopt;
    for (std::size_t index = 1; index < files.size(); ++index) {
        const std::optional<PdfFile> part = pdfFileIn(files[index]);
        if (!part)
            return std::nullopt;
        appendPdf(*whole, *part, QChar(static_cast<char16_t>('Q' + index)));
    }
    return bytesOf(std::move(*whole));
}

} // namespace kerfplan
