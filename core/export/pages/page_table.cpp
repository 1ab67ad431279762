#include "core/export/pages/page_table.h"

#include "core/drawing/drawing.h"
#include "core/drawing/typesetter.h"

#include <QPainter>

#include <numeric>

namespace kerfplan {
namespace {

constexpr double cellGap = 6;
constexpr double blockGap = 10;
constexpr double rowPadding = 3;
constexpr int mostCellLines = 8;

double sumOf(const std::vector<double>& widths)
{
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

/// Narrows the widest of the columns that `mayWrap`, but not below `least`, until all fit.
void narrowWidest(std::vector<double>& widths, double room, double least,
                  const std::function<bool(std::size_t)>& mayWrap)
{
    const auto capped = [&](double cap) {
        std::vector<double> narrowed = widths;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            if (mayWrap(column))
                narrowed[column] = std::min(widths[column], cap);
        }
        return narrowed;
    };
    double cap = room;
    while (cap > least && sumOf(capped(cap)) > room)
        cap -= 1;
    widths = capped(cap);
}

} // namespace

struct PageTable::Measured {
    struct Row {
        std::vector<QStringList> cells; ///< each cell's lines
        QColor colour;
        bool warning = false;
        bool startsGroup = false;
        double height = 0;
    };

    PageTableStyle style;
    std::vector<PageColumn> columns;
    std::vector<double> widths; ///< each with its gap
    std::vector<double> margins; ///< of each width, what stays clear on the right beyond the gap
    std::vector<Row> rows;
    int abreast = 1;

    double textWidthOf(std::size_t column) const { return widths[column] - margins[column] - cellGap; }
    Font titleFont() const { return {style.textSize * 0.88}; }
    double titleHeight() const { return style.titles ? titleFont().lineHeight() + rowPadding : 0; }

    Font fontOf(const Row& row, std::size_t column) const
    {
        return {style.textSize,
                row.warning || columns[column].bold || columns[column].content == PageColumn::Content::Key};
    }

    void measureWidths()
    {
        widths.clear();
        for (std::size_t column = 0; column < columns.size(); ++column) {
            double widest = style.titles ? titleFont().widthOf(oneLine(columns[column].title)) : 0;
            for (const Row& row : rows)
                widest = std::max(widest, fontOf(row, column).widthOf(row.cells[column].front()));
            const bool isKey = columns[column].content == PageColumn::Content::Key;
            widths.push_back((isKey ? std::max(widest + 5, 1.7 * style.textSize) : widest) + cellGap);
        }
    }

    int blocksIn(double width) const
    {
        return std::clamp(static_cast<int>((width + blockGap) / (sumOf(widths) + blockGap)), 1, style.mostAbreast);
    }

    /// A long table takes slightly smaller type where that makes room for one more block.
    void chooseBlocks(double width)
    {
        constexpr std::size_t manyRows = 30;
        const double fullSize = style.textSize;
        double bestSize = fullSize;
        abreast = 0;
        for (const double share : {1.0, 0.94, 0.88}) {
            style.textSize = fullSize * share;
            measureWidths();
            if (blocksIn(width) > abreast) {
                abreast = blocksIn(width);
                bestSize = style.textSize;
            }
            if (abreast == style.mostAbreast || rows.size() < manyRows)
                break;
        }
        style.textSize = bestSize;
        measureWidths();
    }

    void fitWidths(double width)
    {
        chooseBlocks(width);
        const double room = (width + blockGap) / abreast - blockGap;
        const auto holdsWords = [&](std::size_t column) {
            return columns[column].content == PageColumn::Content::Words;
        };
        narrowWidest(widths, room, 6 * style.textSize, holdsWords);
        narrowWidest(widths, room, 2 * style.textSize, [](std::size_t) { return true; });
        shareOut(room);
    }

    /// Every column gets some air, and those of words share the rest of the room.
    void shareOut(double room)
    {
        const double air =
            std::min((room - sumOf(widths)) / static_cast<double>(widths.size()), style.titles ? 36.0 : 3.0);
        std::vector<std::size_t> takers;
        margins.assign(columns.size(), 0);
        for (std::size_t column = 0; column < columns.size(); ++column) {
            if (columns[column].content != PageColumn::Content::Key)
                widths[column] += air;
            if (column + 1 < columns.size() && sideOf(column) == Qt::AlignRight && sideOf(column + 1) == Qt::AlignLeft)
                margins[column] = std::max(0.0, air / 2); // or the two would read as one
            if (columns[column].content == PageColumn::Content::Words && style.titles)
                takers.push_back(column);
        }
        if (takers.empty())
            takers.push_back(columns.size() - 1);
        const double share = (room - sumOf(widths)) / static_cast<double>(takers.size());
        for (const std::size_t column : takers)
            widths[column] += share;
    }

    void wrapCells()
    {
        for (Row& row : rows) {
            qsizetype lines = 1;
            for (std::size_t column = 0; column < columns.size(); ++column) {
                QStringList& cell = row.cells[column];
                cell = fontOf(row, column).wrapped(cell.front(), textWidthOf(column) + 0.005, mostCellLines);
                lines = std::max(lines, cell.size());
            }
            row.height = static_cast<double>(lines) * Font{style.textSize}.lineHeight() + rowPadding;
        }
    }

    /// Where each block starts and the last ends, when the rows from `first` fill blocks of at most this height.
    std::vector<std::size_t> breaksFrom(std::size_t first, double height) const
    {
        std::vector breaks{first};
        for (int block = 0; block < abreast && first < rows.size(); ++block) {
            double filled = titleHeight() + rows[first++].height;
            while (first < rows.size() && filled + rows[first].height <= height + 0.001)
                filled += rows[first++].height;
            breaks.push_back(first);
        }
        return breaks;
    }

    /// The least height at which the rows from `first` all fit, or `most`.
    double evenHeight(std::size_t first, double most) const
    {
        double least = 0;
        for (std::size_t row = first; row < rows.size() && least < most; ++row)
            least += rows[row].height / abreast;
        least = std::max(least, rows[first].height) + titleHeight();
        while (least < most && breaksFrom(first, least).back() < rows.size())
            least += 1;
        return std::min(least, most);
    }

    QRectF firstLineOf(QPointF cell, std::size_t column) const
    {
        return {cell + QPointF(cellGap, rowPadding) / 2,
                QSizeF(textWidthOf(column), Font{style.textSize}.lineHeight())};
    }

    void paintKeyBoxes(QPainter& painter, QPointF corner, const Row& row) const
    {
        for (std::size_t column = 0; column < columns.size(); corner.rx() += widths[column++]) {
            if (columns[column].content == PageColumn::Content::Key && !row.cells[column].front().isEmpty()) {
                painter.setPen(QPen(Qt::black, 0.4));
                painter.setBrush(row.colour);
                painter.drawRect(firstLineOf(corner, column));
            }
        }
    }

    void setCells(Typesetter& typesetter, QPointF corner, const Row& row) const
    {
        for (std::size_t column = 0; column < columns.size(); corner.rx() += widths[column++]) {
            QRectF box = firstLineOf(corner, column);
            for (const QString& line : row.cells[column]) {
                typesetter.add(lineIn(box, line, fontOf(row, column), sideOf(column)), Qt::black);
                box.translate(0, box.height());
            }
        }
    }

    Qt::Alignment sideOf(std::size_t column) const
    {
        if (columns[column].content == PageColumn::Content::Key)
            return Qt::AlignHCenter;
        return columns[column].content == PageColumn::Content::Number ? Qt::AlignRight : Qt::AlignLeft;
    }

    /// All shapes go before all texts, so that those can be set together.
    void paintBlock(QPainter& painter, QPointF corner, std::size_t first, std::size_t end) const
    {
        paintShapes(painter, corner + QPointF(0, titleHeight()), first, end);
        Typesetter typesetter(painter);
        double x = corner.x() + cellGap / 2;
        for (std::size_t column = 0; column < columns.size() && style.titles; x += widths[column++]) {
            const QRectF box(x, corner.y(), textWidthOf(column), titleHeight());
            typesetter.add(lineIn(box, oneLine(columns[column].title), titleFont(), sideOf(column)), ink::faint);
        }
        corner.ry() += titleHeight();
        for (std::size_t index = first; index < end; corner.ry() += rows[index++].height)
            setCells(typesetter, corner, rows[index]);
    }

    void paintShapes(QPainter& painter, QPointF corner, std::size_t first, std::size_t end) const
    {
        const double width = sumOf(widths);
        QList<QLineF> lightRules;
        QList<QLineF> darkRules;
        for (std::size_t index = first; index < end; ++index) {
            const Row& row = rows[index];
            if (row.warning)
                painter.fillRect(QRectF(corner, QSizeF(width, row.height)), QColor(ink::band));
            if (style.titles)
                (index == first || row.startsGroup ? darkRules : lightRules)
                    .append({corner, corner + QPointF(width, 0)});
            paintKeyBoxes(painter, corner, row);
            corner.ry() += row.height;
        }
        painter.setPen(QPen(QColor(ink::rule), 0.3));
        painter.drawLines(lightRules);
        painter.setPen(QPen(Qt::black, 0.5));
        painter.drawLines(darkRules);
    }
};

PageTable::PageTable(const std::vector<PageColumn>& columns, const std::vector<PageRow>& rows, double width,
                     PageTableStyle style)
{
    const auto table = std::make_shared<Measured>();
    m_measured = table;
    table->style = style;
    for (const PageRow& row : rows)
        table->rows.push_back({.colour = row.colour, .warning = row.warning, .startsGroup = row.startsGroup});
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const auto textIn = [&](const PageRow& row) { return column < row.cells.size() ? row.cells[column] : ""; };
        if (std::ranges::all_of(rows, &std::string::empty, textIn))
            continue;
        table->columns.push_back(columns[column]);
        for (std::size_t row = 0; row < rows.size(); ++row)
            table->rows[row].cells.push_back({oneLine(textIn(rows[row]))});
    }
    if (table->columns.empty()) {
        table->rows.clear();
        return;
    }
    table->fitWidths(width);
    table->wrapCells();
}

double PageTable::height() const
{
    return m_measured->rows.empty() ? 0 : m_measured->evenHeight(0, HUGE_VAL);
}

void PageTable::addTo(Flow& flow) const
{
    for (std::size_t first = 0; first < m_measured->rows.size();) {
        double tallest = 0;
        for (std::size_t row = first; row < std::min(first + m_measured->abreast, m_measured->rows.size()); ++row)
            tallest = std::max(tallest, m_measured->rows[row].height);
        flow.keepTogether(m_measured->titleHeight() + tallest);
        const double height = m_measured->evenHeight(first, flow.heightLeft());
        const std::vector<std::size_t> breaks = m_measured->breaksFrom(first, height);
        flow.add(height, [table = m_measured, breaks](QPainter& painter, const QRectF& box) {
            const double pitch = sumOf(table->widths) + blockGap;
            for (std::size_t block = 0; block + 1 < breaks.size(); ++block) {
                table->paintBlock(painter, box.topLeft() + QPointF(static_cast<double>(block) * pitch, 0),
                                  breaks[block], breaks[block + 1]);
            }
        });
        first = breaks.back();
    }
}

void addHeadedTable(Flow& flow, const std::string& heading, const std::vector<PageColumn>& columns,
                    const std::vector<PageRow>& rows)
{
    if (rows.empty())
        return;
    flow.addHeading(heading);
    PageTable(columns, rows, flow.width(), {.mostAbreast = rows.size() > 30 ? 2 : 1}).addTo(flow);
}

} // namespace kerfplan
