#pragma once

#include "ui/columns/column.h"

#include <QLineEdit>
#include <QTimer>

namespace kerfplan {

/// A line of text that shows, as it is typed, why it would not be taken.
class ValueEdit final : public QLineEdit {
    Q_OBJECT
public:
    ValueEdit(std::function<Mistake(const QString&)> check, QWidget* parent);
    ~ValueEdit() override;

    /// Has a menu of these, and completes them. With `several`, the menu ticks them into a list.
    void offer(const QStringList& choices, bool several);

    /// Whether the user has changed the text. isModified() will not do: a completion resets it.
    bool isTyped() const { return m_typed; }
    void endTyping() { m_typed = false; }

    void showMistake(const Mistake& mistake, bool blocking = true);
    const Mistake& mistake() const { return m_mistake; }

signals:
    /// After a choice from the menu.
    void picked();
    void focused();

protected:
    void focusInEvent(QFocusEvent* event) override;

private:
    void openChoices();

    Mistake m_mistake;
    QStringList m_choices;
    bool m_several = false;
    bool m_typed = false;
    QAction* m_sign;
    QAction* m_open;
    QTimer m_pause;
};

} // namespace kerfplan
