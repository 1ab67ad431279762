#pragma once

#include "ui/operator/cutting.h"

#include <QWidget>

namespace kerfplan {

/// The step on show as a picture, with the next cut and what it frees lit.
class SawPicture final : public QWidget {
    Q_OBJECT
public:
    enum class Subject {
        Panel, ///< a sheet's panel alone, as it lies with the fence on its left
        Stock,
    };

    SawPicture(const Cutting& cutting, Subject subject, QWidget* parent = nullptr);

    /// Whether the two subjects differ. Bars, blocks, roll goods and free layouts are always shown whole.
    static bool showsPanels(const Cutting& cutting);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintFence(QPainter& painter, const Scene& scene, const Cut& cut) const;

    const Cutting& m_cutting;
    Subject m_subject;
};

} // namespace kerfplan
