#include "core/import/questions.h"

#include "core/files/qt_text.h"
#include "core/import/mapping/content.h"
#include "core/import/rows/cell_reader.h"
#include "core/import/rows/roles.h"
#include "core/model/banding.h"
#include "core/model/rules.h"
#include "core/model/text.h"

namespace kerfplan::lists {
namespace {

/// From the longest.
Size sortedSides(Size size)
{
    std::ranges::sort(size, std::greater());
    return size;
}

class Questioner {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    Questioner(const Table& table, const Mapping& mapping, const Reading& reading, const Job& job)
        : m_table(table)
        , m_mapping(mapping)
        , m_reading(reading)
        , m_job(job)
    {
    }

    std::vector<Question> run(const std::vector<Table>& tables)
    {
        askAboutSheets(tables);
        askAboutColumns(-1);
        for (int block = 0; block < std::ssize(m_mapping.below); ++block) {
            if (m_mapping.below[block].use == Block::Use::Read)
                askAboutColumns(block);
        }
        askAboutSpellings();
        askAboutRows();
        if (m_questions.empty() && !m_reading.parts.empty() && m_mapping.subject == Subject::Parts)
            askAboutScale();
        askAboutTotals();
        askAboutTapes();
        return std::move(m_questions);
    }

private:
    Answer answer(const QString& text, const QString& flag, const std::function<void(Mapping&)>& change) const
    {
        Answer made{text, flag, m_mapping};
        change(made.mapping);
        return made;
    }

    template <typename Value, typename Given>
    Answer choice(const QString& text, const QString& flag, Value Choices::*member, Given value) const
    {
        return answer(text, flag, [&](Mapping& mapping) { mapping.choices.*member = value; });
    }

    /// `block` is an index among the tables below, or -1 for the first.
    Answer columnAnswer(int block, const Doubt& reading) const
    {
        const QString& heading = (block < 0 ? m_mapping : m_mapping.below[block]).columns[reading.column].heading;
        const QString unit = reading.field == Field::Quantity ? reading.amountUnit : QString();
        const QString name = block < 0 || heading.isEmpty() ? columnLetters(reading.column) : '"' + heading + '"';
        return answer(titleOf(reading.field) + (unit.isEmpty() ? "" : " (" + unit + ')'),
                      "--column " + name + '=' + keyOf(reading.field) + (unit.isEmpty() ? "" : ':' + unit),
                      [&](Mapping& mapping) {
                          Block& changed = block < 0 ? mapping : mapping.below[block];
                          changed.assign(reading.column, reading.field);
                          if (!unit.isEmpty())
                              changed.columns[reading.column].amountUnit = unit;
                      });
    }

    void askAboutColumns(int index)
    {
        const Block& block = index < 0 ? m_mapping : m_mapping.below[index];
        for (const Doubt& doubt : block.doubts) {
            const Column& column = block.columns[doubt.column];
            const int holder = doubt.field == Field::Ignored ? -1 : block.columnOf(doubt.field);
            const QString name = nameOfColumn(block, doubt.column);
            const QString text = holder >= 0 && holder != doubt.column
                ? tr("Column %1 could take the place of column %2. What does it hold?")
                      .arg(name, nameOfColumn(block, holder))
                : tr("What does column %1 hold?").arg(name);
            m_questions.push_back(
                {text,
                 {columnAnswer(index, {doubt.column, column.field, column.amountUnit}), columnAnswer(index, doubt)}});
        }
    }

    void askAboutSheets(const std::vector<Table>& tables)
    {
        const Table& joined = tables.back();
        if (m_mapping.choices.sheetIsSure || &joined == &m_table || m_mapping.subject != Subject::Parts
            || std::ranges::count(joined.sheets, m_table.name, &std::pair<int, QString>::second) == 0)
            return;
        Answer all = choice(tr("All of them"), "--all-sheets", &Choices::sheetIsSure, true);
        all.table = tables.size() - 1;
        m_questions.push_back({tr("Several sheets hold such a list: %1. Which are to be cut?").arg(joined.name),
                               {choice(tr("Only \"%1\"").arg(m_table.name), "--sheet \"" + m_table.name + '"',
                                       &Choices::sheetIsSure, true),
                                all}});
    }

    void askAboutSpellings()
    {
        if (m_reading.needsMark) {
            m_questions.push_back(
                {tr("Which is the decimal mark in this list?"),
                 {choice(tr("Point, as in %1").arg("1,200.5"), "--decimal-point", &Choices::mark, DecimalMark::Point),
                  choice(tr("Comma, as in %1").arg("1.200,5"), "--decimal-comma", &Choices::mark,
                         DecimalMark::Comma)}});
        }
        if (m_reading.needsDateOrder) {
            m_questions.push_back({tr("How are the dates in this list written?"),
                                   {choice(tr("Day first"), "--dates dmy", &Choices::dates, DateOrder::DayFirst),
                                    choice(tr("Month first"), "--dates mdy", &Choices::dates, DateOrder::MonthFirst)}});
        }
    }

    void askAboutRows()
    {
        const auto quoted = [this](const QString& sentence, int row) {
            return sentence.arg(m_table.nameOfRow(row), excerpt(textOfRow(m_table.rows[row], " | ")));
        };
        const auto other = std::ranges::find(m_mapping.below, Block::Use::Doubtful, &Block::use);
        if (other != m_mapping.below.end() && !m_mapping.choices.readsOtherTables) {
            m_questions.push_back(
                {quoted(tr("Row %1 starts another table, whose header is not understood (%2). Is it to be cut too?"),
                        other->titleRows),
                 {choice(tr("Leave it out"), "--other-tables skip", &Choices::readsOtherTables, false),
                  choice(tr("Read it"), "--other-tables read", &Choices::readsOtherTables, true)}});
        }
        if (m_reading.doubtfulLine) {
            m_questions.push_back(
                {quoted(tr("Do lines like row %1 (%2) name the material of the parts below them?"),
                        *m_reading.doubtfulLine),
                 {choice(tr("They name groups"), "--lines groups", &Choices::linesAreMaterials, false),
                  choice(tr("They name materials"), "--lines materials", &Choices::linesAreMaterials, true)}});
        }
        if (m_reading.doubtfulBlank) {
            m_questions.push_back(
                {quoted(tr("Row %1 names no material (%2). Is it that of the row above?"), *m_reading.doubtfulBlank),
                 {choice(tr("It has none"), "--blanks empty", &Choices::blanksRepeat, false),
                  choice(tr("As above"), "--blanks repeat", &Choices::blanksRepeat, true)}});
        }
    }

    void askAboutTotals()
    {
        if (m_reading.disagreements.empty() || m_mapping.choices.trustsRows)
            return;
        Question question{m_reading.disagreements.front().text,
                          {choice(tr("The rows are right"), "--trust-rows", &Choices::trustsRows, true)}};
        const auto isBetter = [this](const Answer& other) {
            const Reading reading = readList(m_table, other.mapping);
            return reading.disagreements.empty() && reading.errors.empty();
        };
        if (const Answer visible =
                choice(tr("Leave out the hidden rows"), "--skip-hidden", &Choices::skipsHidden, true);
            std::ranges::any_of(m_table.rows, &Row::hidden) && isBetter(visible))
            question.answers.push_back(visible);
        m_questions.push_back(std::move(question));
    }

    /// A paper-thin one is within what a saw can hold.
    void askAboutTapes()
    {
        const auto tape = std::ranges::find_if(
            m_reading.tapes, [this](const Tape& one) { return one.thickness > 0.5_mm && !tapeWithId(m_job, one.id); });
        if (tape == m_reading.tapes.end() || m_mapping.choices.cutSizes)
            return;
        m_questions.push_back(
            {tr("The tape \"%1\" is %2 thick. Are the sizes finished ones, from which it is taken off?")
                 .arg(excerpt(toQt(tape->id)), toQt(formatLengthWithUnit(tape->thickness, m_job.unit))),
             {choice(tr("Finished sizes"), "--sizes finished", &Choices::cutSizes, false),
              choice(tr("Sizes to cut"), "--sizes cut", &Choices::cutSizes, true)}});
    }

    /// The share of the parts that would fit the stock if they were so many times as large.
    double fitting(const Size& stock, double scale) const
    {
        const auto fits = [&](const Part& part) {
            const Size sides = sortedSides(part.size);
            return std::ranges::all_of(std::array{0, 1, 2}, [&](int axis) {
                return sides[axis].in(Unit::Metre)*scale <= stock[axis].in(Unit::Metre) + 1e-9;
            });
        };
        return static_cast<double>(std::ranges::count_if(m_reading.parts, fits))
            / static_cast<double>(m_reading.parts.size());
    }

    bool statesItsUnit(int column) const
    {
        const auto hasOwn = [](const Cell& cell) {
            return parseLengths(cell.text.toStdString(), Unit::Millimetre, DecimalMark::Point).unit.has_value();
        };
        return m_mapping.columns[column].unit || m_mapping.has(Field::Unit)
            || mostly(sampleOfColumn(m_table, m_mapping, column), hasOwn);
    }

    /// Sizes far from the stock's are in another unit, or are the lengths of rolls.
    void askAboutScale()
    {
        Size stock{};
        for (const Stock& one : m_job.stock)
            std::ranges::transform(stock, sortedSides(one.size), stock.begin(),
                                   [](Length most, Length side) { return std::max(most, side); });
        const auto side = std::ranges::find_if(m_mapping.columns, [](const Column& column) {
            return column.field == Field::Length || isWholeSize(column.field);
        });
        if (stock[0] == Length() || m_mapping.choices.unitIsSure)
            return;
        const auto column = static_cast<int>(side - m_mapping.columns.begin());
        const bool tooLarge = fitting(stock, 1) < 0.5;
        const Answer asItIs = choice(QString::fromUtf8(symbolOf(side->unit.value_or(m_mapping.unit))),
                                     "--list-unit " + QString::fromUtf8(symbolOf(side->unit.value_or(m_mapping.unit))),
                                     &Choices::unitIsSure, true);
        if (const int width = m_mapping.columnOf(Field::Width); tooLarge && m_mapping.kind == Kind::Linear && width >= 0
            && typicalValue(m_table, m_mapping, width)
                > (statesItsUnit(column) ? 0 : stock[0].in(m_mapping.unit) / 20)) {
            m_questions.push_back(
                {tr("Most lengths in column %1 are longer than the stock. Is this a slitting order, cut by the width "
                    "in column %2?")
                     .arg(nameOfColumn(m_mapping, column), nameOfColumn(m_mapping, width)),
                 {{tr("Cut by length"), asItIs.flag, asItIs.mapping}, columnAnswer(-1, {width, Field::Length})}});
            m_questions.back().answers.back().text = tr("Cut by width");
            return;
        }
        // Short bars are common, and small panels less so.
        const double tiny = m_mapping.kind == Kind::Linear ? 100 : 14;
        if (statesItsUnit(column) || (!tooLarge && fitting(stock, tiny) < 1)
            || (!tooLarge && (m_mapping.choices.unitIsGiven || (m_mapping.cutsRolls && fitting(stock, 1000) < 1))))
            return;
        Question question{
            tr("The sizes in column %1 are far from the stock's %2. Which unit are they in?")
                .arg(nameOfColumn(m_mapping, column), toQt(formatSizeWithUnit(stock, m_mapping.axes(), m_job.unit))),
            {asItIs}};
        for (const Unit unit : {Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch, Unit::Foot}) {
            const double scale = Length::of(1, unit).in(m_mapping.unit);
            const QString symbol = QString::fromUtf8(symbolOf(unit));
            if (unit != m_mapping.unit && fitting(stock, scale) == 1 && fitting(stock, scale * tiny) < 1)
                question.answers.push_back(
                    answer(symbol, "--list-unit " + symbol, [unit](Mapping& mapping) { mapping.correctUnit(unit); }));
        }
        if (question.answers.size() > 1)
            m_questions.push_back(std::move(question));
    }

    const Table& m_table;
    const Mapping& m_mapping;
    const Reading& m_reading;
    const Job& m_job;
    std::vector<Question> m_questions;
};

} // namespace

std::vector<Question> questionsAbout(const std::vector<Table>& tables, std::size_t index, const Mapping& mapping,
                                     const Reading& reading, const Job& job)
{
    return Questioner(tables[index], mapping, reading, job).run(tables);
}

} // namespace kerfplan::lists
