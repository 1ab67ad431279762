#pragma once

#include "core/import/tables/table.h"

/// Everything here throws Unreadable.
namespace kerfplan::lists {

/// Text whose line ends are all line feeds.
Table splitText(QStringView text, QStringView separator);

/// Any text. `separatorOf` is asked unless the text declares its own.
Table readDelimited(QString text, QStringView (*separatorOf)(QStringView));

} // namespace kerfplan::lists
