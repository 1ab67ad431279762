#pragma once

#include <version>

#include <QString>

namespace kerfplan::cli {

/// One line on standard error that is written over and over, and wiped at the end.
class ProgressLine {
public:
    /// Shows nothing unless standard error is a terminal.
    ProgressLine();
    ~ProgressLine() { show({}); }

    bool visible() const { return m_visible; }
    void show(const QString& text);

private:
    bool m_visible;
    qsizetype m_width = 0;
};

} // namespace kerfplan::cli
