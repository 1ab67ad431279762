#pragma once

#include "core/import/tables/table.h"

/// The DSTV files that steel detailing programs write, one for each part.
namespace kerfplan::lists {

struct NamedText {
    QString name;
    QString text;
};

bool isNc1(const QString& text);

/// A table of the bars and one of the plates, where there are any, under plain headings. Each notes what the other
/// holds. Throws Unreadable.
std::vector<Table> readNc1(const std::vector<NamedText>& files);

} // namespace kerfplan::lists
