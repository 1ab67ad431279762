#include "core/import/tables/delimited.h"

#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

/// Splits text whose line ends are all \n.
class Splitter {
public:
    Splitter(QStringView text, QStringView separator)
        : m_text(text)
        , m_separator(separator)
    {
    }

    Table split()
    {
        TableBuilder builder;
        builder.startTable({});
        for (qint64 row = 0, column = 0, lines = 0; m_at < m_text.size();) {
            QString cell = takeCell();
            lines += cell.count('\n');
            builder.put(row, column++, {.text = std::move(cell)});
            if (m_at < m_text.size() && m_text[m_at] != '\n') {
                m_at += m_separator.size();
            } else {
                ++m_at;
                row = ++lines;
                column = 0;
            }
        }
        Table table = std::move(builder.take().front());
        table.commas = m_separator == u",";
        return table;
    }

private:
    bool endsCell(qsizetype at) const
    {
        return at >= m_text.size() || m_text[at] == '\n' || m_text.sliced(at).startsWith(m_separator);
    }

    /// Where the cell ends, if only spaces lie between here and there.
    std::optional<qsizetype> endAfterSpaces(qsizetype at) const
    {
        while (!endsCell(at) && m_text[at] == ' ')
            ++at;
        return endsCell(at) ? std::optional(at) : std::nullopt;
    }

    /// Strictly, quotes inside are doubled. Otherwise they are inch marks, as some programs write: "23 1/4"".
    std::optional<QString> takeQuoted(bool strictly)
    {
        for (qsizetype at = m_at + 1; at < m_text.size() && (strictly || m_text[at] != '\n'); ++at) {
            if (m_text[at] != '"')
                continue;
            if (strictly && m_text.sliced(at + 1).startsWith('"')) {
                ++at;
            } else if (const auto end = endAfterSpaces(at + 1)) {
                QString cell = m_text.sliced(m_at + 1, at - m_at - 1).toString();
                m_at = *end;
                return strictly ? cell.replace("\"\"", "\"") : cell;
            } else if (strictly) {
                break;
            }
        }
        return std::nullopt;
    }

    QString takeCell()
    {
        while (m_at < m_text.size() && m_text[m_at] == ' ')
            ++m_at;
        if (m_text.sliced(m_at).startsWith(u"=\"")) // how exports keep Excel from reading text as a number
            ++m_at;
        if (m_text.sliced(m_at).startsWith('"')) {
            for (const bool strictly : {true, false}) {
                if (auto cell = takeQuoted(strictly))
                    return *cell;
            }
        }
        const qsizetype start = m_at;
        while (!endsCell(m_at))
            ++m_at;
        return m_text.sliced(start, m_at - start).toString();
    }

    QStringView m_text;
    QStringView m_separator;
    qsizetype m_at = 0;
};

} // namespace

Table splitText(QStringView text, QStringView separator)
{
    return Splitter(text, separator).split();
}

Table readDelimited(QString text, QStringView (*separatorOf)(QStringView))
{
    static const QRegularExpression invisible(R"([\x{feff}\x{200b}\x{2060}\x{1a}])");
    static const QRegularExpression declaration("\\A\"?sep=([^\n])\"?[,;\t ]*$",
                                                QRegularExpression::CaseInsensitiveOption
                                                    | QRegularExpression::MultilineOption);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n').remove(invisible);
    const QRegularExpressionMatch declared = declaration.match(text.left(200));
    if (declared.hasMatch())
        return splitText(QStringView(text).sliced(declared.capturedEnd()), declared.capturedView(1));
    return splitText(text, separatorOf(text));
}

} // namespace kerfplan::lists
