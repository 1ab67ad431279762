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

    /// Adds a menu of these. With `several`, it ticks them into a list.
    void offer(const QStringList& choices, bool several);

    void showMistake(const Mistake& mistake);
    const Mistake& mistake() const { return m_mistake; }

private:
    void openChoices(const QStringList& choices, bool several);

    Mistake m_mistake;
    QAction* m_sign;
    QTimer m_pause;
};

} // namespace kerfplan
