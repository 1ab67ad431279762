#include "ui/tables/problems_panel.h"

#include "ui/style/icons.h"
#include "ui/style/theme.h"

namespace kerfplan {

ProblemsPanel::ProblemsPanel(QWidget* parent)
    : QListWidget(parent)
{
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setSpacing(2);
    setIconSize({16, 16});
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setCursor(Qt::PointingHandCursor);
    hide();
    const auto follow = [this](const QModelIndex& index) {
        // A copy, since leaving a cell may change the list.
        if (const std::function<void()> lead = m_lines[index.row()].lead)
            lead();
    };
    connect(this, &QListWidget::clicked, this, follow);
    connect(this, &QListWidget::activated, this, follow);
}

void ProblemsPanel::showLines(std::vector<Line> lines)
{
    constexpr std::size_t mostLines = 100;
    std::ranges::stable_partition(lines, &Line::blocking);
    lines.erase(std::ranges::unique(lines, {}, &Line::message).begin(), lines.end());
    if (lines.size() > mostLines) {
        lines[mostLines] = {tr("More problems: %1").arg(lines.size() - mostLines), lines[mostLines].blocking};
        lines.resize(mostLines + 1);
    }
    const bool same = std::ranges::equal(lines, m_lines, {}, &Line::message, &Line::message);
    m_lines = std::move(lines);
    if (same)
        return;
    clear();
    const QIcon mistake = iconNamed("mistake", colours::mistake);
    const QIcon warning = iconNamed("warning", colours::warning);
    for (const Line& line : m_lines)
        addItem(new QListWidgetItem(line.blocking ? mistake : warning, line.message));
    setFixedHeight(fontMetrics().lineSpacing() * (m_lines.size() == 1 ? 3 : 5) + 12);
    setVisible(!m_lines.empty());
}

bool ProblemsPanel::leadToBlocking()
{
    if (m_lines.empty() || !m_lines.front().blocking)
        return false;
    setCurrentRow(0);
    const std::function<void()> lead = m_lines.front().lead;
    lead();
    return true;
}

} // namespace kerfplan
