#pragma once

#include "ui/rack/rack_model.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace kerfplan {

/// One line in which offcuts are typed. Enter adds them, and all but the size stays for the next.
class OffcutForm final : public QWidget {
    Q_OBJECT
public:
    /// `materials` are offered, the first one chosen.
    OffcutForm(RackModel& model, const QStringList& materials, QWidget* parent = nullptr);

    /// Call when the model shows another kind.
    void suitKind();

    /// Whether a size has been typed and not yet added.
    bool holdsOffcut() const;
    void add();

signals:
    void trouble(const QString& message);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    RackModel& m_model;
    QLineEdit* m_size;
    QComboBox* m_material;
    QComboBox* m_grain;
    QLineEdit* m_place;
    QSpinBox* m_quantity;
    QWidget* m_grainLabel = nullptr;
};

} // namespace kerfplan
