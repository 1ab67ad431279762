#include "ui/plan/violation_list.h"

#include "ui/plan/plan_text.h"
#include "ui/style/theme.h"

#include <set>

namespace kerfplan {

ViolationList::ViolationList(PlanEditor& editor, QWidget* parent)
    : QListWidget(parent)
    , m_editor(editor)
{
    setObjectName("planViolations");
    setAccessibleName(tr("Rules that the plan breaks"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setIconSize(QSize(1, 1) * fontMetrics().height());
    connect(&editor, &PlanEditor::planChanged, this, [this] { refresh({}); });
    connect(&editor, &PlanEditor::notice, this, &ViolationList::refresh);
    connect(&editor, &PlanEditor::selectionChanged, this, [this] {
        if (m_hasNotice)
            refresh({});
    });
    // Queued, since the selection may refill this list.
    connect(this, &QListWidget::itemSelectionChanged, this, &ViolationList::lead, Qt::QueuedConnection);
    connect(this, &QListWidget::clicked, this, &ViolationList::lead, Qt::QueuedConnection);
    refresh({});
}

void ViolationList::refresh(const QString& notice)
{
    constexpr int mostRows = 200;
    constexpr int rowsSeen = 3;
    const QSignalBlocker blocker(this);
    clear();
    const auto add = [this](QStyle::StandardPixmap icon, const QString& text, int violation) {
        auto* item = new QListWidgetItem(style()->standardIcon(icon), text, this);
        item->setToolTip(asToolTip(text));
        item->setData(Qt::UserRole, violation);
    };
    m_hasNotice = !notice.isEmpty();
    if (m_hasNotice)
        add(QStyle::SP_MessageBoxInformation, notice, -1);
    std::set<std::string_view> said; // pieces of one part break a rule in the same words
    for (int index = 0; index < std::ssize(m_editor.violations()) && count() < mostRows; ++index) {
        if (const std::string& message = m_editor.violations()[index].message; said.insert(message).second)
            add(QStyle::SP_MessageBoxWarning, oneLine(message), index);
    }
    if (count() > 0)
        setFixedHeight(std::min(count(), rowsSeen) * sizeHintForRow(0) + 2 * frameWidth());
    setHidden(count() == 0);
}

void ViolationList::lead()
{
    const int index = currentItem() ? currentItem()->data(Qt::UserRole).toInt() : -1;
    if (index < 0)
        return;
    const Violation& violation = m_editor.violations()[index];
    m_editor.select(violation.layout, violation.pieces.empty() ? -1 : violation.pieces.back());
}

} // namespace kerfplan
