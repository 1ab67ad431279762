#include "ui/tables/cell_clipboard.h"

#include <QRegularExpression>

namespace kerfplan {

QString rangeToText(const CellRange& range)
{
    QString text;
    for (QStringList row : range) {
        for (QString& cell : row) {
            if (cell.startsWith('"') || cell.contains('\t') || cell.contains('\n'))
                cell = '"' + cell.replace('"', "\"\"") + '"';
        }
        text += row.join('\t') + '\n';
    }
    return text;
}

CellRange rangeFromText(const QString& text)
{
    // A quote anywhere but round a whole cell is an inch mark.
    static const QRegularExpression cell(R"re((?:"((?:[^"]++|"")*+)"|([^\t\r\n]*+))(\t|\r\n|\r|\n|\z))re");
    CellRange range;
    QStringList row;
    for (const QRegularExpressionMatch& match : cell.globalMatch(text)) {
        if (match.capturedLength() == 0 && row.isEmpty())
            break;
        row << (match.hasCaptured(1) ? match.captured(1).replace("\"\"", "\"") : match.captured(2));
        if (match.capturedView(3) != u"\t")
            range << std::exchange(row, {});
    }
    return range;
}

} // namespace kerfplan
