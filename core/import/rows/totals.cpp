#include "core/import/rows/totals.h"

#include "core/import/mapping/amounts.h"
#include "core/import/mapping/terms.h"
#include "core/import/mapping/words.h"
#include "core/import/rows/cell_reader.h"

#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

/// The sums of one figure over the rows, from which that of any run of rows follows.
class RunningSum {
public:
    RunningSum(const Mapping& mapping, const std::vector<Role>& roles, const std::function<double(int)>& figureOf)
        : m_first(mapping.firstRow)
    {
        for (int index = m_first; index < std::min<qsizetype>(mapping.endRow, std::ssize(roles)); ++index) {
            if (roles[index] != Role::Item && roles[index] != Role::Continuation)
                m_atBreaks.push_back(m_sums.back());
            m_sums.push_back(m_sums.back() + (roles[index] == Role::Total ? 0 : std::max(0.0, figureOf(index))));
        }
    }

    double whole() const { return m_sums.back(); }

    /// Whether the figure is the sum of all rows, or of those from some break down to this one.
    bool has(double total, int row, double slack) const
    {
        const double start = m_sums[row - m_first] - total;
        const auto found = std::ranges::lower_bound(m_atBreaks, start - slack);
        return std::abs(whole() - total) <= slack || (found != m_atBreaks.end() && *found <= start + slack);
    }

private:
    int m_first;
    std::vector<double> m_sums{0};
    std::vector<double> m_atBreaks{0};
};

class TotalsCheck {
public:
    TotalsCheck(const Table& table, const Mapping& mapping, const std::vector<Role>& roles, DecimalMark mark)
        : m_table(table)
        , m_mapping(mapping)
        , m_mark(mark)
    {
        // The file may or may not count the rows that we skip.
        for (const bool skippedToo : {false, true}) {
            const auto counts = [&](int row) {
                return roles[row] == Role::Item || (skippedToo && roles[row] > Role::Continuation) ? 1.0 : 0.0;
            };
            const auto pieces = [&](int row) { return counts(row) * figure(row, Field::Quantity).value_or(1); };
            m_pieces.emplace_back(mapping, roles, pieces);
            m_pieces.emplace_back(mapping, roles, counts);
            m_lengths.emplace_back(mapping, roles,
                                   [&](int row) { return pieces(row) * figure(row, Field::Length).value_or(0); });
            m_lengths.emplace_back(mapping, roles,
                                   [&](int row) { return counts(row) * figure(row, Field::Length).value_or(0); });
        }
    }

    double pieces() const { return m_pieces.front().whole(); }
    double length() const { return m_lengths.front().whole(); }

    std::optional<double> figure(int row, Field field) const
    {
        const Cell& cell = m_table.rows[row].at(m_mapping.columnOf(field));
        const QString digits = splitAmount(withoutCountWord(cell.text)).first;
        return digits.isEmpty() ? std::nullopt
                                : parseNumber(digits.toStdString(), cell.number ? DecimalMark::Point : m_mark).value;
    }

    bool isPieces(double total, int row) const
    {
        return std::ranges::any_of(m_pieces, [&](const RunningSum& sum) { return sum.has(total, row, 0.51); });
    }

    /// In the column's unit, or in metres or feet.
    bool isLength(double total, int row) const
    {
        return std::ranges::any_of(std::array{1.0, 12.0, 100.0, 1000.0}, [&](double scale) {
            const double slack = std::max(0.001 * total * scale, total == std::floor(total) ? scale / 2 : scale / 20);
            return std::ranges::any_of(m_lengths,
                                       [&](const RunningSum& sum) { return sum.has(total * scale, row, slack); });
        });
    }

private:
    const Table& m_table;
    const Mapping& m_mapping;
    DecimalMark m_mark;
    std::vector<RunningSum> m_pieces;
    std::vector<RunningSum> m_lengths;
};

/// Whether its figures are plain sums, and not an area, a weight or a price that happens to stand in their column.
bool sumsItsColumns(const Row& row)
{
    return !meaningOf(wordsIn(textOfRow(row, " ")))
                .terms.hasAny({Term::Area, Term::Weight, Term::Price, Term::Stock, Term::Edge, Term::Other});
}

/// "Total: 120 pieces".
std::optional<double> piecesInWords(const Row& row)
{
    static const QRegularExpression counted(R"((?:^|[\s:])(\d+) ?(\p{L}{2,}))");
    for (const QRegularExpressionMatch& match : counted.globalMatch(textOfRow(row, " "))) {
        if (meaningOf({match.captured(2)}).terms.hasAny({Term::Quantity, Term::Parts}))
            return match.captured(1).toDouble();
    }
    return std::nullopt;
}

} // namespace

std::vector<Remark> disagreeingTotals(const Table& table, const Mapping& mapping, const std::vector<Role>& roles,
                                      double piecesBefore)
{
    const auto end = std::min<qsizetype>(mapping.endRow, std::ssize(roles));
    if (mapping.firstRow >= end || std::count(roles.begin() + mapping.firstRow, roles.begin() + end, Role::Total) == 0)
        return {};
    const std::array checks{TotalsCheck(table, mapping, roles, DecimalMark::Point),
                            TotalsCheck(table, mapping, roles, DecimalMark::Comma)};
    std::vector<Remark> found;
    for (int row = mapping.firstRow; row < end; ++row) {
        if (roles[row] != Role::Total || !sumsItsColumns(table.rows[row]))
            continue;
        const auto disagrees = [&](Field field) {
            return std::ranges::all_of(checks, [&](const TotalsCheck& check) {
                const auto inColumn = check.figure(row, field);
                const auto total = inColumn || field == Field::Length ? inColumn : piecesInWords(table.rows[row]);
                return total && !check.isPieces(*total, row) && !check.isPieces(*total - piecesBefore, row)
                    && !check.isLength(*total, row);
            });
        };
        const bool pieces = disagrees(Field::Quantity);
        if (!pieces && (mapping.kind != Kind::Linear || piecesBefore != 0 || !disagrees(Field::Length)))
            continue;
        const QString sentence = pieces ? CellReader::tr("Row %1 gives a total (%2), but the quantities add up to %3.")
                                        : CellReader::tr("Row %1 gives a total (%2), but the lengths add up to %3.");
        const double ours = pieces ? checks.front().pieces() : checks.front().length();
        found.push_back({sentence.arg(table.nameOfRow(row), excerpt(textOfRow(table.rows[row], " | ")),
                                      QString::number(ours, 'g', 12)),
                         row, mapping.columnOf(pieces ? Field::Quantity : Field::Length)});
    }
    return found;
}

} // namespace kerfplan::lists
