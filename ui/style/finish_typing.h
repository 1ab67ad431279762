#pragma once

class QWidget;

namespace kerfplan {

/// What is still being typed in a cell, field or spin box reaches the document only when that loses the focus.
/// Call this before anything that reads the document and leaves the focus where it is.
void finishTyping(QWidget& window);

} // namespace kerfplan
