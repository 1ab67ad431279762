#include "core/import/rows/sections.h"

#include "core/import/mapping/content.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/terms.h"
#include "core/import/mapping/trade_words.h"

namespace kerfplan::lists {
namespace {

struct SectionLine {
    int row = 0;
    QString text;
    bool labelled = false; ///< "Material: Oak"
    bool material = false;
};

/// A remark behind the line's words is no part of them.
SectionLine lineAt(const Table& table, const Mapping& mapping, int index)
{
    Row row = table.rows[index];
    for (int column = 2; index >= mapping.firstRow && column < std::ssize(row.cells); ++column) {
        if (mapping.columns[column].field == Field::Note || mapping.columns[column].field == Field::Carried)
            row.cells[column] = {};
    }
    const QString text = textOfRow(row, " ");
    const QString label = text.contains(':') ? text.section(':', 0, 0)
        : row.filledCells() == 2             ? row.at(0).text
                                             : text.section(' ', 0, 0);
    const Heading heading = headingOf(label);
    const bool names = heading.field == Field::Material || heading.field == Field::Profile;
    const QString rest = text.mid(label.size() + 1).trimmed();
    if (names && heading.score >= Heading::understood - 20 && !rest.isEmpty()
        && (text.contains(':')
            || (!profileIn(text).startsWith(label)
                && (row.filledCells() == 2 || looksLikeProfile(rest) || looksLikeMaterial(rest))
                && !looksLikeMaterial(label))))
        return {index, rest, true, true};
    return {index, text};
}

/// Those that stand above some item, and have their words where a name or a material would be.
std::vector<SectionLine> linesOf(const Table& table, const Mapping& mapping, const std::vector<Role>& roles)
{
    constexpr int mostCells = 3;
    const int lastWords = std::max(
        {1, mapping.columnOf(Field::Name), mapping.columnOf(Field::Material), mapping.columnOf(Field::Profile)});
    std::vector<SectionLine> lines;
    std::size_t aboveItems = 0;
    for (int index = mapping.firstRow; index < std::ssize(roles); ++index) {
        const Row& row = table.rows[index];
        const auto first = std::ranges::find_if(row.cells, [](const Cell& cell) { return !cell.text.isEmpty(); });
        if (roles[index] == Role::Item)
            aboveItems = lines.size();
        else if (roles[index] == Role::OtherTable || roles[index] == Role::Total)
            lines.resize(aboveItems);
        else if (roles[index] == Role::Line && row.filledCells() <= mostCells && first - row.cells.begin() <= lastWords
                 && !first->text.startsWith('#'))
            lines.push_back(lineAt(table, mapping, index));
    }
    lines.resize(aboveItems);
    return lines;
}

bool namesAGroup(const SectionLine& line)
{
    return meaningOf(wordsIn(line.text)).terms.hasAny({Term::Assembly, Term::Assemblies, Term::Order, Term::Other});
}

bool isMostlyFilled(const Table& table, const Mapping& mapping, const std::vector<Role>& roles, Field field)
{
    qsizetype balance = 0;
    for (int index = mapping.firstRow;
         mapping.has(field) && index < std::min<qsizetype>(mapping.endRow, std::ssize(roles)); ++index)
        balance += roles[index] != Role::Item                              ? 0
            : table.rows[index].at(mapping.columnOf(field)).text.isEmpty() ? -1
                                                                           : 1;
    return balance > 0;
}

/// Marks the lines that read like a material. Beside one that does, so does any that ends in a thickness.
void markMaterials(std::vector<SectionLine>& lines, Kind kind, bool onlySections)
{
    std::vector<Cell> thicknesses;
    for (SectionLine& line : lines) {
        const bool section = kind == Kind::Linear && looksLikeProfile(line.text);
        line.material = line.labelled || section || (!onlySections && looksLikeMaterial(line.text));
        if (const auto thickness = boardThicknessIn(line.text); thickness && !namesAGroup(line))
            thicknesses.push_back({QString::number(thickness->in(Unit::Millimetre))});
    }
    if (onlySections || (std::ranges::none_of(lines, &SectionLine::material) && !holdsThicknesses(thicknesses)))
        return;
    for (SectionLine& line : lines)
        line.material = line.material || (boardThicknessIn(line.text) && !namesAGroup(line));
}

/// Whether materials and groups stand on lines of their own, one under the other.
bool areNested(const std::vector<SectionLine>& lines)
{
    return std::ranges::adjacent_find(lines,
                                      [](const SectionLine& line, const SectionLine& next) {
                                          return line.material != next.material
                                              && (line.row + 1 == next.row || line.labelled);
                                      })
        != lines.end();
}

/// A line that is no known material: one among materials, but for a group under one, or any with a code in it.
std::optional<int> doubtfulLineOf(const std::vector<SectionLine>& lines)
{
    const auto hasCode = [](const SectionLine& line) {
        return std::ranges::count_if(line.text, [](QChar symbol) { return symbol.isDigit(); }) > 1
            && !namesAGroup(line);
    };
    if (std::ranges::none_of(lines, &SectionLine::material))
        return lines.size() > 1 && std::ranges::all_of(lines, hasCode) ? std::optional(lines.front().row)
                                                                       : std::nullopt;
    const auto other =
        std::ranges::find_if(lines, [](const SectionLine& line) { return !line.material && !namesAGroup(line); });
    return other == lines.end() || areNested(lines) ? std::nullopt : std::optional(other->row);
}

QString lastUpTo(const std::map<int, QString>& lines, int row)
{
    const auto after = lines.upper_bound(row);
    return after == lines.begin() ? QString() : std::prev(after)->second;
}

} // namespace

QString Sections::materialAt(int row) const
{
    return lastUpTo(materials, row);
}

QString Sections::groupAt(int row) const
{
    return lastUpTo(groups, row);
}

Sections sectionsOf(const Table& table, const Mapping& mapping, const std::vector<Role>& roles)
{
    std::vector<SectionLine> lines = linesOf(table, mapping, roles);
    const bool hasMaterial = isMostlyFilled(table, mapping, roles, Field::Material);
    const bool hasSection = mapping.kind != Kind::Linear || isMostlyFilled(table, mapping, roles, Field::Profile);
    const std::optional<bool> chosen = mapping.choices.linesAreMaterials;
    // A title above the header is the first of these lines if there are others, and else counts only with a label.
    for (int index = mapping.titleRows - 1; index >= 0 && index >= mapping.titleRows - 2; --index) {
        std::vector title{lineAt(table, mapping, index)};
        markMaterials(title, mapping.kind, hasMaterial);
        const bool likeTheOthers = !lines.empty() && lines.front().row > mapping.firstRow
            && table.rows[index].filledCells() == 1
            && (title.front().material
                || (index + 1 == mapping.titleRows && lines.front().row + 1 < std::ssize(roles)
                    && (roles[lines.front().row + 1] == Role::Title || roles[lines.front().row + 1] == Role::Header)));
        if (title.front().labelled || likeTheOthers) {
            lines.insert(lines.begin(), title.front());
            break;
        }
    }
    Sections sections;
    if (!(hasMaterial && hasSection)) {
        markMaterials(lines, mapping.kind, hasMaterial);
        sections.doubtfulLine = chosen || hasMaterial ? std::nullopt : doubtfulLineOf(lines);
    }
    for (const SectionLine& line : lines)
        (chosen.value_or(line.material && !(hasMaterial && hasSection)) ? sections.materials
                                                                        : sections.groups)[line.row] = line.text;
    for (const auto& [row, group] :
         areNested(lines) || sections.materials.empty() ? std::map<int, QString>() : sections.groups)
        sections.materials[row] = QString(); // the material above ends here
    return sections;
}

std::optional<int> firstBlankUnderAMaterial(const Table& table, const Mapping& mapping, const std::vector<Role>& roles)
{
    for (const Field field : {Field::Profile, Field::Material}) {
        QSet<QString> named;
        std::vector<int> blanks;
        bool headsItsRows = mapping.has(field);
        for (int index = mapping.firstRow;
             headsItsRows && index < std::min<qsizetype>(mapping.endRow, std::ssize(roles)); ++index) {
            const QString& text = table.rows[index].at(mapping.columnOf(field)).text;
            if (roles[index] != Role::Item)
                continue;
            headsItsRows = text.isEmpty() ? !named.isEmpty() : !named.contains(text);
            if (text.isEmpty())
                blanks.push_back(index);
            else
                named << text;
        }
        if (headsItsRows && !blanks.empty() && (blanks.size() > 1 || named.size() == 1))
            return blanks.front();
    }
    return std::nullopt;
}

} // namespace kerfplan::lists
