#pragma once

#include "core/drawing/lettering.h"
#include "core/export/cut_list/report.h"

namespace kerfplan {

/// A drawing that is made anew when its page is painted, so that a long plan never holds all its shapes at once.
struct Picture {
    const Job* job = nullptr;
    const Layout* layout = nullptr;
    DrawOptions options;
    Style style;
    int number = 0; ///< the layout's

    Drawing drawing() const;
    Lettering letteringIn(const Drawing& shapes, QSizeF room) const;
    void operator()(QPainter& painter, const QRectF& box) const;
};

Picture pictureOf(const Report& report, std::size_t index);

/// Enlarged views of a sheet's smallest pieces, for when leaders would be too many to follow.
class CloseUps {
public:
    /// `room` is that of the whole sheet's picture.
    CloseUps(const Picture& picture, const Drawing& drawing, QSizeF room);

    bool empty() const { return m_windows.empty(); }

    /// Whether the picture, with its leaders or else these views, gives each piece its key.
    bool nameEveryPiece() const { return m_nameEveryPiece; }

    void addTo(Flow& flow) const;

private:
    Picture m_picture;
    double m_scale = 1;
    std::vector<QRectF> m_windows; ///< in the drawing
    bool m_nameEveryPiece = true;
};

} // namespace kerfplan
