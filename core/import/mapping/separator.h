#pragma once

#include <version>

#include <QStringView>

namespace kerfplan::lists {

/// Of tabs, semicolons, bars, commas and spaces, the one that brings out a header or, without one, the first that
/// splits most rows. Throws Unreadable.
QStringView separatorOf(QStringView text);

} // namespace kerfplan::lists
