#pragma once

#include <version>

#include <QTableView>

namespace kerfplan {

/// Lies over a table that is scrolled sideways, and shows its first column there, so that each row keeps its name.
class FrozenNames final : public QWidget {
    Q_OBJECT
public:
    explicit FrozenNames(QTableView& view);

    /// Scrolls a column out from under the names.
    void uncover(int column);

protected:
    bool eventFilter(QObject* viewport, QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void followView();

    QTableView& m_view;
};

} // namespace kerfplan
