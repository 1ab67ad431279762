#pragma once

#include <version>

#include <QColor>
#include <QIcon>

namespace kerfplan {

/// A line drawing from :/icons. Without a colour, it takes that of the palette's text whenever it is painted; so it
/// does in a selected row, where no colour would show.
QIcon iconNamed(const QString& name, const QColor& colour = {});

} // namespace kerfplan
