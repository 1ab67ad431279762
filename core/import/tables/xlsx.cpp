#include "core/import/tables/number_format.h"
#include "core/import/tables/workbook.h"

#include <QDate>
#include <QDir>
#include <QHash>
#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

struct Address {
    qint64 row = 0;
    qint64 column = 0;
};

/// "B7" is row 6, column 1.
Address addressOf(QStringView reference)
{
    qint64 column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(reference.size(), 3) && reference[at] >= 'A' && reference[at] <= 'Z'; ++at)
        column = column * 26 + reference[at].unicode() - 'A' + 1;
    const int row = reference.sliced(at).toInt();
    if (row < 1 || column < 1)
        throw damagedWorkbook();
    return {row - 1, column - 1};
}

/// "_x0020_" is a space. A carriage return is dropped.
QString unescaped(const QString& text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += QStringView(text).sliced(copied, match.capturedStart() - copied);
        if (const QChar symbol(match.captured(1).toUShort(nullptr, 16));
            symbol >= ' ' || symbol == '\n' || symbol == '\t')
            plain += symbol;
        copied = match.capturedEnd();
    }
    return plain + text.sliced(copied);
}

/// The runs of a string, without their phonetic guides.
QString takeRuns(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return unescaped(text);
}

class XlsxReader {
public:
    explicit XlsxReader(const Archive& archive)
        : m_archive(archive)
    {
    }

    std::vector<Table> read()
    {
        QHash<QString, QString> sheets;
        m_archive.forEachElement("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString type = attributeOf(xml, u"Type").section('/', -1);
            const QString target = attributeOf(xml, u"Target");
            const QString path = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
            if (type == "worksheet")
                sheets.insert(attributeOf(xml, u"Id"), path);
            else if (type == "sharedStrings" && m_archive.contains(path))
                readStrings(path);
            else if (type == "styles" && m_archive.contains(path))
                readStyles(path);
        });
        m_archive.forEachElement("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr" && isSet(xml, u"date1904"))
                m_dayZero = QDate(1904, 1, 1);
            if (xml.name() == u"sheet" && sheets.contains(attributeOf(xml, u"id"))) {
                const bool hidden = attributeOf(xml, u"state").contains("hidden", Qt::CaseInsensitive);
                m_builder.startTable(unescaped(attributeOf(xml, u"name")), hidden).dayZero = m_dayZero;
                readSheet(sheets.take(attributeOf(xml, u"id")));
            }
        });
        return m_builder.take();
    }

private:
    static bool isSet(const QXmlStreamReader& xml, QStringView name)
    {
        const QString value = attributeOf(xml, name);
        return value == "1" || value == "true";
    }

    void readStrings(const QString& path)
    {
        m_archive.forEachElement(path, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                m_strings << takeRuns(xml);
        });
    }

    void readStyles(const QString& path)
    {
        QHash<int, NumberFormat> custom;
        m_archive.forEachElement(path, [&](QXmlStreamReader& xml) {
            const auto id = [&] { return attributeOf(xml, u"numFmtId").toInt(); };
            if (xml.name() == u"numFmt")
                custom.insert(id(), NumberFormat(id(), attributeOf(xml, u"formatCode")));
            if (xml.name() != u"cellXfs")
                return;
            for (; xml.readNextStartElement(); xml.skipCurrentElement())
                m_formats << custom.value(id(), NumberFormat(id()));
        });
    }

    void readSheet(const QString& path)
    {
        Address next{.row = -1};
        bool hidden = false;
        m_archive.forEachElement(path, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"c") {
                if (const QString reference = attributeOf(xml, u"r"); !reference.isEmpty())
                    next = addressOf(reference);
                if (next.row < 0)
                    throw damagedWorkbook();
                m_builder.put(next.row, next.column++, takeCell(xml), hidden);
            } else if (xml.name() == u"row") {
                const int number = attributeOf(xml, u"r").toInt();
                next = {.row = number > 0 ? number - 1 : next.row + 1};
                hidden = isSet(xml, u"hidden");
            } else if (xml.name() == u"col" && isSet(xml, u"hidden")) {
                m_builder.hideColumns(attributeOf(xml, u"min").toInt() - 1LL, attributeOf(xml, u"max").toInt() - 1LL);
            } else if (xml.name() == u"mergeCell") {
                const QString range = attributeOf(xml, u"ref");
                const Address top = addressOf(range.section(':', 0, 0));
                m_builder.fillDown(top.row, top.column, addressOf(range.section(':', -1)).row);
            }
        });
    }

    Cell takeCell(QXmlStreamReader& xml) const
    {
        const QString type = attributeOf(xml, u"t");
        const NumberFormat format = m_formats.value(attributeOf(xml, u"s").toInt());
        QString value;
        bool stored = false;
        QString formula;
        while (xml.readNextStartElement()) {
            stored = stored || xml.name() == u"v";
            if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"is")
                value = takeRuns(xml);
            else if (xml.name() == u"f")
                formula = '=' + xml.readElementText();
            else
                xml.skipCurrentElement();
        }
        if (value.isEmpty()) // a formula that was never worked out must not pass for an empty cell
            return type == "str" && stored ? Cell() : Cell{.text = formula, .error = true};
        if (type == "s" && value.toUInt() >= m_strings.size())
            throw damagedWorkbook();
        if (type == "s")
            return {.text = m_strings[value.toUInt()]};
        if (type == "b")
            return {.text = value == "0" ? "false" : "true"};
        if (type == "d")
            return {.text = value.section('T', 0, 0)};
        if (!type.isEmpty() && type != "n")
            return {.text = type == "str" ? unescaped(value) : value, .error = type == "e"};
        bool valid = false;
        const double number = value.toDouble(&valid);
        return valid ? format.cellOf(number, m_dayZero) : Cell{.text = value};
    }

    const Archive& m_archive;
    TableBuilder m_builder;
    QStringList m_strings;
    QList<NumberFormat> m_formats; ///< by style
    QDate m_dayZero{1899, 12, 30};
};

} // namespace

std::vector<Table> readXlsx(const Archive& archive)
{
    return XlsxReader(archive).read();
}

} // namespace kerfplan::lists
