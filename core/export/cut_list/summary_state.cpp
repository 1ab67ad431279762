#include "core/export/cut_list/report.h"
#include "core/export/wording.h"
#include "core/model/text.h"

#include <QDateTime>

namespace kerfplan {
namespace {

void addChanges(Flow& flow, const Changes& changes)
{
    const QDateTime printed = QDateTime::fromString(QString::fromStdString(changes.printed), Qt::ISODate).toLocalTime();
    flow.addGap(5);
    flow.addParagraph(translate("Output", "This list replaces revision %1 of %2.")
                          .with(changes.revision, printed.toString("yyyy-MM-dd HH:mm").toStdString()),
                      {10, true});
    const Font font{9};
    if (!changes.otherPlan.empty()) {
        flow.addParagraph(
            translate("Output", "That was another plan, %1. Do not use its layouts or labels.").with(changes.otherPlan),
            font);
    }
    const auto add = [&](const Phrase& sentence, const std::vector<int>& layouts) {
        if (!layouts.empty())
            flow.addParagraph(sentence.with(rangesText(layouts)), font);
    };
    add(translate("Output", "Layouts withdrawn, not to be cut: %1"), changes.dropped);
    add(translate("Output", "Layouts stopped early, no more to be cut: %1"), changes.stopped);
    add(translate("Output", "New layouts: %1"), changes.added);
    add(translate("Output", "Changed layouts: %1"), changes.altered);
    add(translate("Output", "Layouts with another count: %1"), changes.recounted);
    add(translate("Output", "Layouts finished since: %1"), changes.finished);
    if (changes.reordered)
        flow.addParagraph(translate("Output", "The layouts run in another order."), font);
}

} // namespace

void addState(Flow& flow, const Report& report)
{
    if (report.edition.isFinished()) {
        flow.addBanner(translate("Output", "This plan is already cut"), QColor(ink::faint));
        return;
    }
    Count runs = 0;
    Count done = 0;
    for (const Layout& layout : report.plan.layouts) {
        runs += layout.count;
        done += layout.done;
    }
    if (done > 0 && report.options.wholePlan) {
        flow.addBanner(translate("Output", "The whole plan. Runs already cut: %1 of %2").with(done, runs),
                       QColor(ink::faint));
    } else if (done > 0) {
        flow.addBanner(translate("Output", "What is left. Runs still to cut: %1 of %2").with(runs - done, runs),
                       Qt::black);
        flow.addGap(2);
        flow.addParagraph(translate("Output",
                                    "What is to be fetched and the layouts leave out what is already cut. The other "
                                    "figures are those of the whole plan."),
                          {8}, ink::faint);
    }
    if (report.changes)
        addChanges(flow, *report.changes);
}

} // namespace kerfplan
