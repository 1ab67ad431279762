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
    , m_open(addAction(iconNamed("choices"), TrailingPosition))
{
    m_open->setText(tr("Choose"));
    m_open->setShortcut(Qt::ALT | Qt::Key_Down);
    m_open->setShortcutContext(Qt::WidgetShortcut);
    m_open->setVisible(false);
    connect(m_open, &QAction::triggered, this, &ValueEdit::openChoices);
    m_sign->setVisible(false);
    // "11 1/" is on its way to being right, so the reason waits for a pause in the typing.
    m_pause.setSingleShot(true);
    m_pause.setInterval(500);
    connect(&m_pause, &QTimer::timeout, this, [this] {
        if (m_mistake && hasFocus())
            QToolTip::showText(mapToGlobal(QPoint(0, height() / 2)), asToolTip(*m_mistake), this);
    });
    connect(this, &QLineEdit::textEdited, this, [this, check = std::move(check)](const QString& typed) {
        m_typed = true;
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
    m_several = several;
    if (std::exchange(m_choices, choices) == choices)
        return;
    m_open->setVisible(!choices.isEmpty());
    if (several)
        return;
    auto* completer = new QCompleter(choices, this);
    completer->setCompletionMode(QCompleter::InlineCompletion);
    setCompleter(completer);
}

void ValueEdit::focusInEvent(QFocusEvent* event)
{
    emit focused();
    QLineEdit::focusInEvent(event);
}

void ValueEdit::openChoices()
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QString& choice : std::as_const(m_choices)) {
        QAction* action = menu->addAction(asCaption(choice), this, [this, choice](bool ticked) {
            QStringList items = m_several ? itemsOf(text()) : QStringList();
            items.removeAll(choice);
            if (ticked || !m_several)
                items << choice;
            setText(items.join("; "));
            emit textEdited(text());
            emit picked();
        });
        action->setCheckable(m_several);
        action->setChecked(itemsOf(text()).contains(choice));
    }
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

void ValueEdit::showMistake(const Mistake& mistake, bool blocking)
{
    if (mistake)
        m_sign->setIcon(blocking ? iconNamed("mistake", colours::mistake) : iconNamed("warning", colours::warning));
    m_mistake = mistake;
    m_sign->setVisible(mistake.has_value());
    m_sign->setToolTip(asToolTip(mistake.value_or(QString())));
    setAccessibleDescription(mistake.value_or(QString()));
}

} // namespace kerfplan
