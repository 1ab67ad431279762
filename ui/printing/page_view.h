#pragma once

#include "core/export/pages/pages.h"

#include <QAbstractScrollArea>

namespace kerfplan {

/// Pages one below the other. Only those in sight are painted, so a thousand open as fast as one.
class PageView final : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit PageView(QWidget* parent = nullptr);

    const Pages& pages() const { return m_pages; }
    void setPages(Pages pages);

    void zoomBy(double factor);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// In pixels.
    QSize pageSize() const;
    void fitScrollBars();

    Pages m_pages;
    double m_zoom = 1; ///< at 1, a page fills the width
};

} // namespace kerfplan
