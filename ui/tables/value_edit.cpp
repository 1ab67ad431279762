#include "ui/tables/value_edit.h"

#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QCompleter>
#include <QMenu>
#include <QToolTip>

namespace kerfplan {

ValueEdit::ValueEdit(std::function<Mistake(const QString&)> check, QWidget* parent)
    : QLineEdit(parent)
    , m_sign(addAction(iconNamed("mistake", colours::mistake), LeadingPosition))
{
    m_sign->setVisible(false);
    // "11 1/" is on its way to being right, so the reason waits for a pause in the typing.
    m_pause.setSingleShot(true);
    m_pause.setInterval(500);
    connect(&m_pause, &QTimer::timeout, this, [this] {
        if (m_mistake && hasFocus())
            QToolTip::showText(mapToGlobal(QPoint(0, height() / 2)), asToolTip(*m_mistake), this);
    });
    connect(this, &QLineEdit::textEdited, this, [this, check = std::move(check)](const QString& typed) {
        if (m_mistake)
            QToolTip::hideText();
        showMistake(check(typed.trimmed()));
        m_pause.start();
    });
}

ValueEdit::~ValueEdit()
{
    if (m_mistake)
        QToolTip::hideText();
}

void ValueEdit::offer(const QStringList& choices, bool several)
{
    if (choices.isEmpty())
        return;
    QAction* open = addAction(iconNamed("choices"), TrailingPosition);
    open->setText(tr("Choose"));
    open->setShortcut(Qt::ALT | Qt::Key_Down);
    open->setShortcutContext(Qt::WidgetShortcut);
    connect(open, &QAction::triggered, this, [=, this] { openChoices(choices, several); });
    auto* completer = new QCompleter(choices, this);
    completer->setCompletionMode(QCompleter::InlineCompletion);
    if (!several)
        setCompleter(completer);
}

void ValueEdit::openChoices(const QStringList& choices, bool several)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QString& choice : choices) {
        QAction* action = menu->addAction(asCaption(choice), this, [=, this](bool ticked) {
            QStringList items = several ? itemsOf(text()) : QStringList();
            items.removeAll(choice);
            if (ticked || !several)
                items << choice;
            setText(items.join("; "));
            setModified(true);
        });
        action->setCheckable(several);
        action->setChecked(itemsOf(text()).contains(choice));
    }
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

void ValueEdit::showMistake(const Mistake& mistake)
{
    m_mistake = mistake;
    m_sign->setVisible(mistake.has_value());
    m_sign->setToolTip(asToolTip(mistake.value_or(QString())));
    setAccessibleDescription(mistake.value_or(QString()));
}

} // namespace kerfplan
