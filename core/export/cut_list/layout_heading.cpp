#include "core/export/cut_list/layout_heading.h"

#include "core/drawing/drawing.h"
#include "core/export/material_use.h"
#include "core/export/wording.h"
#include "core/model/amounts.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QPainter>

namespace kerfplan {
namespace {

constexpr Font detailFont{7.5};
constexpr Font instructionFont{8.5, true};

Count stackIn(const Report& report, const Layout& layout)
{
    return stackOf(report.job, report.job.stock[layout.stock], machinesOf(report.job)[layout.machine]);
}

Tally tallyOf(const Report& report, const Layout& layout)
{
    const Edition& edition = report.edition;
    return {edition.runsOf(layout), stackIn(report, layout), edition.doneOf(layout) - edition.firstRunOf(layout)};
}

/// "Stacks: 2 of 3, then 1 of 2".
std::string stacksText(const Report& report, const Layout& layout)
{
    const Count runs = report.edition.runsOf(layout);
    const Count stack = std::min(runs, stackIn(report, layout));
    const bool bars = report.job.kind == Kind::Linear;
    if (stack < 2)
        return {};
    if (runs % stack == 0)
        return (bars ? translate("Output", "Cut in bundles of %1") : translate("Output", "Cut in stacks of %1"))
            .with(stack);
    return (bars ? translate("Output", "Cut in bundles of %1, and the last of %2")
                 : translate("Output", "Cut in stacks of %1, and the last of %2"))
        .with(stack, runs % stack);
}

std::string changeText(const Report& report, int number)
{
    if (!report.changes)
        return {};
    const auto isIn = [&](const std::vector<int>& numbers) { return std::ranges::count(numbers, number) > 0; };
    if (isIn(report.changes->added))
        return translate("Output", "New since revision %1").with(report.changes->revision);
    if (isIn(report.changes->altered))
        return translate("Output", "Changed since revision %1").with(report.changes->revision);
    if (isIn(report.changes->recounted))
        return translate("Output", "Another count than in revision %1").with(report.changes->revision);
    return {};
}

std::string parentSourceText(const Report& report, const Stock& parent)
{
    const auto isThatRoll = [&](const Piece& piece) {
        const Part& part = report.job.parts[piece.part];
        return part.parent && part.id == parent.id;
    };
    std::vector<int> numbers;
    for (std::size_t index = 0; index < report.plan.layouts.size(); ++index) {
        if (std::ranges::any_of(report.plan.layouts[index].pieces, isThatRoll))
            numbers.push_back(report.numberOf(index));
    }
    if (numbers.empty())
        return {};
    return (numbers.size() == 1 ? translate("Output", "Its parent comes from layout %1")
                                : translate("Output", "Its parents come from layouts %1"))
        .with(rangesText(numbers));
}

std::string instructionsOf(const Report& report, std::size_t index)
{
    const Job& job = report.job;
    const Layout& layout = report.plan.layouts[index];
    const Stock& stock = job.stock[layout.stock];
    std::vector<std::string> facts{changeText(report, report.numberOf(index))};
    if (const Count done = report.edition.doneOf(layout); done > 0)
        facts.push_back(translate("Output", "Already cut: %1 of %2").with(done, layout.count));
    facts.insert(facts.end(),
                 {stacksText(report, layout), originText(stock), stockGrainText(job, stock), defectsText(stock)});
    if (layout.pieces.size() == 1 && layout.pieces[0].size == stock.size && layout.pieces[0].ends == Ends{})
        facts.push_back(translate("Output", "Used whole, with no cut"));
    if (stock.byLength)
        facts.push_back(
            translate("Output", "Length used: %1").with(formatLengthWithUnit(lengthUsedBy(job, layout), job.unit)));
    if (stock.parent)
        facts.push_back(parentSourceText(report, stock));
    return listOf(facts);
}

std::string trimText(const Report& report, const Layout& layout)
{
    std::string text = formatLengthWithUnit(readable(meanTrimOf(report.job, layout), report.job.unit), report.job.unit);
    if (const std::optional<double> each = trimKilogramsOf(report.job, layout); each > 0.0) {
        const double kilograms = *each * static_cast<double>(report.edition.runsOf(layout));
        const std::string weight = report.isSlit ? formatNumber(kilograms / 1000, 3) + " t" : kilogramsText(kilograms);
        return translate("Output", "Trim: %1, in all %2").with(text, weight);
    }
    return translate("Output", "Trim: %1").with(text);
}

std::string detailsOf(const Report& report, std::size_t index, Count stockBefore)
{
    const Job& job = report.job;
    const Layout& layout = report.plan.layouts[index];
    const Timing& timing = report.timings[index];
    double used = 0;
    for (const Piece& piece : layout.pieces)
        used += measureOf(job, meanSizeOf(job, job.parts[piece.part]));
    Size taken = job.stock[layout.stock].size;
    taken[0] = job.stock[layout.stock].byLength ? lengthUsedBy(job, layout) : taken[0];

    std::string numbers = std::to_string(stockBefore + report.edition.firstRunOf(layout) + 1);
    if (report.edition.runsOf(layout) > 1)
        numbers += "–" + std::to_string(stockBefore + layout.count);
    std::vector<std::string> facts{stockNumberText(job, numbers),
                                   translate("Output", "Pieces: %1").with(layout.pieces.size()),
                                   translate("Output", "Yield: %1").with(percentText(used / measureOf(job, taken)))};
    if (job.kind == Kind::Linear)
        facts.push_back(trimText(report, layout));
    if (!layout.pieces.empty() && !job.parts[layout.pieces[0].part].family.empty())
        facts.push_back(translate("Output", "Family: %1").with(job.parts[layout.pieces[0].part].family));
    if (timing.from && timing.to)
        facts.push_back(momentText(*timing.from) + " – " + momentText(*timing.to));
    else if (timing.end > 0)
        facts.push_back(
            translate("Output", "Minutes: %1–%2").with(formatNumber(timing.start, 1), formatNumber(timing.end, 1)));
    if (machinesOf(job)[layout.machine].maxOpenStacks)
        facts.push_back(translate("Output", "Open stacks: %1").with(report.schedule.layouts[index].openOrders));
    return listOf(facts);
}

} // namespace

LayoutHeading::LayoutHeading(const Report& report, std::size_t index, Count stockBefore, double width)
    : m_title(oneLine(layoutTitle(report.plan, index)))
    , m_count("× " + QString::number(report.edition.runsOf(report.plan.layouts[index])))
    , m_tally(tallyOf(report, report.plan.layouts[index]))
    , m_font{report.job.kind == Kind::Linear ? 9.5 : 12, true}
    , m_width(width)
    , m_isDone(report.edition.doneOf(report.plan.layouts[index]) == report.plan.layouts[index].count)
{
    const Layout& layout = report.plan.layouts[index];
    m_stock = oneLine(listOf({machineText(report.job, layout), stockText(report.job, report.job.stock[layout.stock])}));
    std::string instructions = instructionsOf(report, index);
    if (Font{9}.widthOf(m_stock) > width - m_font.widthOf(m_title + m_count) - 50 - tallyWidthInBand())
        instructions = listOf({std::exchange(m_stock, {}).toStdString(), instructions});
    if (!instructions.empty())
        m_instructions = instructionFont.wrapped(oneLine(instructions), width, 4);
    m_details = detailFont.wrapped(oneLine(detailsOf(report, index, stockBefore)), width, 4);
}

double LayoutHeading::tallyWidthInBand() const
{
    constexpr Count mostInBand = 6;
    return m_tally.boxes() <= mostInBand ? static_cast<double>(m_tally.boxes()) * (m_tally.boxWidth() + Tally::gap) : 0;
}

double LayoutHeading::height() const
{
    return m_font.size + 10 + static_cast<double>(m_instructions.size()) * instructionFont.lineHeight()
        + static_cast<double>(m_details.size()) * detailFont.lineHeight()
        + (tallyWidthInBand() > 0 ? 0 : 2 + m_tally.heightAt(m_width));
}

void LayoutHeading::addTo(Flow& flow) const
{
    flow.add(height(), [heading = *this](QPainter& painter, const QRectF& box) { heading.paint(painter, box); });
}

void LayoutHeading::addContinuationTo(Flow& flow) const
{
    flow.addParagraph(translate("Output", "%1, continued").with(m_title.toStdString()), m_font);
    flow.addGap(4);
}

void LayoutHeading::paint(QPainter& painter, const QRectF& box) const
{
    QRectF band(box.topLeft(), QSizeF(box.width(), m_font.size + 8));
    painter.fillRect(band, QColor(ink::band));
    double top = band.bottom() + 2;
    const auto addLines = [&](const QStringList& lines, Font font, const QColor& colour) {
        for (const QString& line : lines) {
            paintLine(painter, {box.left(), top, box.width(), font.lineHeight()}, line, font, Qt::AlignLeft, colour);
            top += font.lineHeight();
        }
    };
    addLines(m_instructions, instructionFont, Qt::black);
    addLines(m_details, detailFont, ink::faint);

    if (const double width = tallyWidthInBand(); width > 0) {
        m_tally.paint(painter,
                      {band.right() - width, band.center().y() - Tally::boxHeight / 2, width, Tally::boxHeight});
        band.setRight(band.right() - width - 4);
    } else {
        m_tally.paint(painter, box.adjusted(0, top + 2 - box.top(), 0, 0));
    }

    paintLine(painter, band.adjusted(5, 0, 0, 0), m_title, m_font);
    const QRectF count(band.left() + m_font.widthOf(m_title) + 13, band.top(), m_font.widthOf(m_count) + 12,
                       band.height());
    painter.fillRect(count, m_isDone ? QColor(ink::rule) : QColor(Qt::black));
    paintLine(painter, count, m_count, m_font, Qt::AlignHCenter, m_isDone ? QColor(ink::faint) : QColor(Qt::white));
    if (m_isDone)
        painter.drawLine(QLineF(count.left() + 3, count.center().y(), count.right() - 3, count.center().y()));
    band.setLeft(count.right() + 8);
    paintLine(painter, band, m_stock, {9});
}

} // namespace kerfplan
