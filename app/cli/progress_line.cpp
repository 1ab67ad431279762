#include "app/cli/progress_line.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace kerfplan::cli {

ProgressLine::ProgressLine()
    : m_visible(isatty(fileno(stderr)) != 0)
{
}

void ProgressLine::show(const QString& text)
{
    if (!m_visible)
        return;
    constexpr qsizetype widest = 79; // a line that wraps cannot be written over
    const QString line = text.left(widest);
    std::fputs((line.leftJustified(m_width) + '\r').toLocal8Bit().constData(), stderr);
    m_width = line.size();
}

} // namespace kerfplan::cli
