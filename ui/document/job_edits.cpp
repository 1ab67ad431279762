#include "ui/document/job_edits.h"

#include "core/import/roll_orders.h"
#include "core/model/banding.h"

#include <QCoreApplication>
#include <QLocale>

namespace kerfplan {
namespace {

template <typename Row>
void commitList(Document& document, std::vector<Row> Job::*list, Job& edited, const QString& text)
{
    const std::vector<Row>& before = document.job().*list;
    std::vector<Row> after = std::exchange(edited.*list, {});
    const auto [oldFirst, newFirst] = std::ranges::mismatch(before, after);
    const auto [oldLast, newLast] = std::mismatch(before.rbegin(), std::reverse_iterator(oldFirst), after.rbegin(),
                                                  std::reverse_iterator(newFirst));
    document.replaceRows(list, static_cast<int>(oldFirst - before.begin()), static_cast<int>(oldLast.base() - oldFirst),
                         std::vector<Row>(std::move_iterator(newFirst), std::move_iterator(newLast.base())), text);
}

Size blankWhereBlank(Size size, const Size& model)
{
    for (std::size_t axis = 0; axis < size.size(); ++axis) {
        if (model[axis] == Length())
            size[axis] = {};
    }
    return size;
}

} // namespace

void commitJob(Document& document, Job edited, const QString& text)
{
    document.giveKeys(edited.parts);
    if (edited == document.job())
        return;
    document.undoStack().beginMacro(text);
    commitList(document, &Job::tapes, edited, text);
    commitList(document, &Job::trimCost, edited, text);
    commitList(document, &Job::materials, edited, text);
    commitList(document, &Job::lists, edited, text);
    commitList(document, &Job::stock, edited, text);
    commitList(document, &Job::machines, edited, text);
    commitList(document, &Job::parts, edited, text);
    document.editRules([&](Job& rules) { rules = edited; }, text);
    document.undoStack().endMacro();
}

void commitTyped(Document& document, Job edited, Drafts drafts, const QString& text)
{
    if (edited == document.job() && drafts == document.drafts())
        return;
    convertOrders(edited);
    document.undoStack().beginMacro(text);
    commitJob(document, std::move(edited), text);
    document.setDrafts(std::move(drafts), text);
    document.undoStack().endMacro();
}

Size usualStockSize(const Job& job)
{
    const auto inches = [](double number) { return Length::of(number, Unit::Inch); };
    const std::array<Size, 3> imperial{{{inches(240)}, {inches(96), inches(48)}, {inches(80), inches(48), inches(24)}}};
    const std::array<Size, 3> metric{{{6000_mm}, {2440_mm, 1220_mm}, {2000_mm, 1200_mm, 600_mm}}};
    return (isImperial(job.unit) ? imperial : metric)[job.axes() - 1];
}

Job newJob(Kind kind)
{
    const bool inches = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
    Job job;
    job.kind = kind;
    job.unit = inches ? Unit::Inch : Unit::Millimetre;
    job.kerf = Length::of(inches ? 0.125 : 3, job.unit);
    job.stock.push_back(
        {.id = QCoreApplication::translate("Tables", "Stock %1").arg(1).toStdString(), .size = usualStockSize(job)});
    return job;
}

bool holdsOnlyStarterStock(const Job& job)
{
    return job.parts.empty() && job.machines.empty() && job.stock == newJob(job.kind).stock;
}

void changeUnit(Job& job, Unit unit)
{
    for (TrimBand& band : job.trimCost) {
        const double converted = band.perUnit * Length{nanometresIn(unit)}.in(job.unit);
        // Fifteen digits drop the rounding, so that changing back gives the price that was typed.
        band.perUnit = QString::number(converted, 'g', 15).toDouble();
    }
    job.unit = unit;
}

Size enteredSize(const Job& job, const Part& part)
{
    return blankWhereBlank(finishedSize(job, part), part.size);
}

void setEnteredSize(const Job& job, Part& part, const Size& entered)
{
    part.size = blankWhereBlank(sizeToCut(job, part, entered), entered);
}

void keepingFinishedSizes(Job& job, const std::function<void()>& change)
{
    std::vector<Size> entered;
    entered.reserve(job.parts.size());
    for (const Part& part : job.parts)
        entered.push_back(enteredSize(job, part));
    change();
    for (std::size_t row = 0; row < entered.size(); ++row)
        setEnteredSize(job, job.parts[row], entered[row]);
}

} // namespace kerfplan
