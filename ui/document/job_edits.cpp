#include "ui/document/job_edits.h"

#include "core/import/roll_orders.h"
#include "core/model/banding.h"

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

/// Works out what follows from the edit.
void settle(const Document& document, Job& edited)
{
    document.giveKeys(edited.parts);
    if (edited != document.job())
        followOrders(edited, document.job());
}

void commitLists(Document& document, Job edited, const QString& text)
{
    commitList(document, &Job::tapes, edited, text);
    commitList(document, &Job::trimCost, edited, text);
    commitList(document, &Job::materials, edited, text);
    commitList(document, &Job::stock, edited, text);
    commitList(document, &Job::machines, edited, text);
    commitList(document, &Job::parts, edited, text);
    commitList(document, &Job::lists, edited, text);
    document.editRules([&](Job& rules) { rules = edited; }, text);
}

} // namespace

void commitJob(Document& document, Job edited, const QString& text)
{
    commitTyped(document, std::move(edited), document.drafts(), text);
}

void commitTyped(Document& document, Job edited, Drafts drafts, const QString& text)
{
    settle(document, edited);
    if (edited == document.job() && drafts == document.drafts())
        return;
    document.undoStack().beginMacro(text);
    commitLists(document, std::move(edited), text);
    document.setDrafts(std::move(drafts), text);
    document.undoStack().endMacro();
}

void changeUnit(Job& job, Unit unit)
{
    const auto convertPrices = [&](std::vector<TrimBand>& bands) {
        for (TrimBand& band : bands) {
            const double converted = band.perUnit * Length{nanometresIn(unit)}.in(job.unit);
            // Fifteen digits drop the rounding, so that changing back gives the price that was typed.
            band.perUnit = QString::number(converted, 'g', 15).toDouble();
        }
    };
    convertPrices(job.trimCost);
    for (Material& material : job.materials)
        convertPrices(material.trimCost);
    if (job.parts.empty())
        exchangeUsualLengths(job, unit);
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
