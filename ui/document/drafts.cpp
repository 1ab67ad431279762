#include "ui/document/drafts.h"

#include <QCoreApplication>

#include <algorithm>

namespace kerfplan {
namespace {

QString lineOf(const CellPlace& place, const Draft& draft, const QString& words)
{
    if (!place.list)
        return QCoreApplication::translate("Drafts", "%1: %2").arg(draft.column, words);
    return QCoreApplication::translate("Drafts", "%1, row %2, %3: %4")
        .arg(draft.table, QString::number(place.row + 1), draft.column, words);
}

} // namespace

QString reasonLine(const CellPlace& place, const Draft& draft)
{
    return lineOf(place, draft, draft.reason);
}

QString textLine(const CellPlace& place, const Draft& draft)
{
    return lineOf(place, draft, draft.text);
}

Drafts followRows(const Drafts& drafts, const Job& job, const Job& next)
{
    Drafts followed;
    for (const auto& entry : drafts) {
        CellPlace place = entry.first;
        bool kept = !place.list;
        const auto follow = [&](auto list) {
            if (place.list != &(job.*list) || place.row >= std::ssize(job.*list))
                return;
            place.row = static_cast<int>(std::ranges::find(next.*list, (job.*list)[place.row]) - (next.*list).begin());
            kept = place.row < std::ssize(next.*list);
        };
        follow(&Job::parts);
        follow(&Job::stock);
        follow(&Job::machines);
        follow(&Job::tapes);
        follow(&Job::trimCost);
        follow(&Job::materials);
        follow(&Job::lists);
        if (kept)
            followed.emplace(std::move(place), entry.second);
    }
    return followed;
}

} // namespace kerfplan
