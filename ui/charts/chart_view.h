#pragma once

#include <version>

#include <QChartView>

class QValueAxis;
class QXYSeries;

namespace kerfplan {

/// A chart with two value axes that follows the palette and wastes no room.
class ChartView : public QChartView {
    Q_OBJECT
public:
    explicit ChartView(QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

    QValueAxis* addAxis(Qt::Alignment side);
    /// The same for an axis of another kind.
    void adoptAxis(QValueAxis* axis, Qt::Alignment side);
    void addSeries(QXYSeries* series, QValueAxis* upAxis);

    /// Covers the range with about `ticks` round numbers.
    static void fitAxis(QValueAxis* axis, double low, double high, int ticks, bool whole);

    /// From zero to where the curves end, with as many round numbers as there is room for.
    void fitAcrossTo(double end, bool whole);

    QValueAxis* m_across;
    QValueAxis* m_up;

private:
    void followPalette();
};

} // namespace kerfplan
