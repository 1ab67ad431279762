#pragma once

#include "ui/plan/plan_editor.h"

#include <QListWidget>

namespace kerfplan {

/// The rules that the plan breaks, each leading to its layout, and why the last edit was not made. Hidden when there
/// is nothing to say.
class ViolationList final : public QListWidget {
    Q_OBJECT
public:
    explicit ViolationList(PlanEditor& editor, QWidget* parent = nullptr);

private:
    void refresh(const QString& notice);
    void lead();

    PlanEditor& m_editor;
    bool m_hasNotice = false; ///< in the first row
};

} // namespace kerfplan
