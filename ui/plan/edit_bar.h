#pragma once

#include "ui/plan/plan_editor.h"

#include <QWidget>

class QComboBox;
class QMenu;
class QSpinBox;
class QToolButton;

namespace kerfplan {

/// The selected layout's runs, done runs, machine and pin, and the menu of the other edits.
class EditBar final : public QWidget {
    Q_OBJECT
public:
    explicit EditBar(PlanEditor& editor, QWidget* parent = nullptr);

    /// Gives a view this menu as its context menu, and its keys.
    void serve(QWidget& view);

private:
    QAction* addEdit(const QString& name, const QString& text, const QKeySequence& key,
                     const std::function<void()>& act);
    void buildMenu();
    void listStock();
    void listLayouts();
    void shiftLayout(int by);
    void refresh();
    void refreshMenu(const Layout& layout);

    PlanEditor& m_editor;
    QSpinBox* m_count;
    QSpinBox* m_done;
    QComboBox* m_machine;
    QToolButton* m_pin;
    QMenu* m_menu;
    QMenu* m_moveTo = nullptr;
    QMenu* m_addStock = nullptr;
    QAction* m_turn = nullptr;
    QAction* m_takeOff = nullptr;
    QAction* m_nest = nullptr;
    QAction* m_cutAgain = nullptr;
    QAction* m_keep = nullptr;
    QAction* m_earlier = nullptr;
    QAction* m_later = nullptr;
    QAction* m_split = nullptr;
    QAction* m_splitRest = nullptr;
    QAction* m_remove = nullptr;
};

} // namespace kerfplan
