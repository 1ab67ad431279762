#include "core/import/tables/number_format.h"
#include "core/import/tables/workbook.h"

#include <algorithm>

namespace kerfplan::lists {
namespace {

qint64 repeatsOf(const QXmlStreamReader& xml, QStringView attribute)
{
    return std::max(1, attributeOf(xml, attribute).toInt());
}

bool isHidden(const QXmlStreamReader& xml)
{
    const QString visibility = attributeOf(xml, u"visibility");
    return !visibility.isEmpty() && visibility != "visible";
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
    bool valid = false;
    const double number = attributeOf(xml, u"value").toDouble(&valid);
    const QString other = attributeOf(xml, u"date-value").left(10) + attributeOf(xml, u"boolean-value");
    const QString formula = attributeOf(xml, u"formula").section(':', 1);
    const QString type = attributeOf(xml, u"value-type");
    const QString shown = takeParagraphs(xml).trimmed();
    if (!formula.isEmpty() && type.isEmpty() && shown.isEmpty() && !valid)
        return {.text = formula, .error = true};
    if (!valid || shown.startsWith("Err:")
        || (shown.startsWith('#') && !shown.back().isDigit() && !shown.endsWith('#')))
        return {.text = other.isEmpty() ? shown : other};
    return type == "percentage" ? percentCell(number) : numberCell(number, shown);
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
                m_column = 0;
            } else if (xml.name() == u"table-column" && m_row) {
                const qint64 first = std::exchange(m_column, m_column + repeatsOf(xml, u"number-columns-repeated"));
                if (isHidden(xml))
                    m_builder.hideColumns(first, m_column - 1);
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
        const bool hidden = isHidden(xml);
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
    qint64 m_column = 0; ///< the next to be described
    std::vector<Span> m_spans;
};

} // namespace

std::vector<Table> readOds(const Archive& archive)
{
    return OdsReader().read(archive);
}

} // namespace kerfplan::lists
