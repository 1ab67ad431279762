#include "core/import/tables/workbook.h"

#include <algorithm>

namespace kerfplan::lists {
namespace {

qint64 repeatsOf(const QXmlStreamReader& xml, QStringView attribute)
{
    return std::max(1, attributeOf(xml, attribute).toInt());
}

/// The paragraphs of a cell, without its comment and its drawings.
QString takeParagraphs(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement()) {
            --depth;
        } else if (xml.isCharacters() && depth > 1) {
            text += xml.text();
        } else if (xml.isStartElement() && depth == 1 && xml.name() != u"p") {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            ++depth;
            if (xml.name() == u"p" || xml.name() == u"line-break")
                text += '\n';
            else if (xml.name() == u"s" || xml.name() == u"tab")
                text += QString(std::min<qint64>(repeatsOf(xml, u"c"), 8), ' ');
        }
    }
    return text;
}

Cell takeOdsCell(QXmlStreamReader& xml)
{
    const QString number = attributeOf(xml, u"value");
    const QString other = attributeOf(xml, u"date-value").left(10) + attributeOf(xml, u"boolean-value");
    const QString shown = takeParagraphs(xml);
    if (number.isEmpty() || shown.trimmed().startsWith("Err:") || shown.trimmed().endsWith('!'))
        return {.text = other.isEmpty() ? shown : other};
    const auto lastDigit = std::find_if(shown.rbegin(), shown.rend(), [](QChar symbol) { return symbol.isDigit(); });
    return numberCell(number, shown.right(lastDigit - shown.rbegin()));
}

class OdsReader {
public:
    std::vector<Table> read(const Archive& archive)
    {
        QString style;
        archive.forEachElement("content.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"style") {
                style = attributeOf(xml, u"name");
            } else if (xml.name() == u"table-properties" && attributeOf(xml, u"display") == "false") {
                m_hiddenStyles << style;
            } else if (xml.name() == u"table") {
                finishTable();
                m_builder.startTable(attributeOf(xml, u"name"),
                                     m_hiddenStyles.contains(attributeOf(xml, u"style-name")));
                m_row = 0;
            } else if (xml.name() == u"table-row" && m_row) {
                takeRow(xml);
            }
        });
        finishTable();
        return m_builder.take();
    }

private:
    struct Span {
        qint64 row = 0;
        qint64 column = 0;
        qint64 rows = 0;
    };

    /// Sheets end in a million repeats of an empty row or cell, so only filled ones are spelt out.
    void takeRow(QXmlStreamReader& xml)
    {
        const qint64 rows = repeatsOf(xml, u"number-rows-repeated");
        const QString visibility = attributeOf(xml, u"visibility");
        const bool hidden = !visibility.isEmpty() && visibility != "visible";
        std::vector<std::pair<qint64, Cell>> filled;
        for (qint64 column = 0; xml.readNextStartElement();) {
            const qint64 end = column + repeatsOf(xml, u"number-columns-repeated");
            if (const qint64 spanned = repeatsOf(xml, u"number-rows-spanned"); spanned > 1)
                m_spans.push_back({*m_row, column, spanned});
            const Cell cell = takeOdsCell(xml);
            for (; !cell.text.trimmed().isEmpty() && column < end; ++column) {
                m_builder.put(*m_row, column, cell, hidden);
                filled.emplace_back(column, cell);
            }
            column = end;
        }
        for (qint64 copy = 1; copy < rows && !filled.empty(); ++copy) {
            for (const auto& [column, cell] : filled)
                m_builder.put(*m_row + copy, column, cell, hidden);
        }
        *m_row += rows;
    }

    void finishTable()
    {
        for (const Span& span : std::exchange(m_spans, {}))
            m_builder.fillDown(span.row, span.column, span.row + span.rows - 1);
    }

    TableBuilder m_builder;
    QStringList m_hiddenStyles;
    std::optional<qint64> m_row; ///< none before the first table
    std::vector<Span> m_spans;
};

} // namespace

std::vector<Table> readOds(const Archive& archive)
{
    return OdsReader().read(archive);
}

} // namespace kerfplan::lists
