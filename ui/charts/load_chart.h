#pragma once

#include "core/model/run.h"

#include <QWidget>

namespace kerfplan {

/// A bar for each machine, with its layouts in run order: as long as their minutes, or as their runs where the job
/// gives no times.
class LoadChart final : public QWidget {
    Q_OBJECT
public:
    explicit LoadChart(QWidget* parent = nullptr);

    void showPlan(const Job& job, const Plan& plan);

signals:
    void heightChanged(int height);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Stretch {
        double start = 0;
        double end = 0;
        double setup = 0;
        double doneShare = 0;
        int layout = 0;
        Count runs = 0;
    };

    struct Lane {
        QString name;
        QString figures;
        std::optional<double> available;
        std::vector<Stretch> stretches;
    };

    int laneHeight() const;
    QRectF placeOf(std::size_t lane, double start, double end) const;
    void paintStretch(QPainter& painter, std::size_t lane, const Stretch& stretch) const;

    std::vector<Lane> m_lanes;
    double m_end = 1;
};

} // namespace kerfplan
