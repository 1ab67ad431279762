#pragma once

#include "core/drawing/style.h"
#include "core/model/plan.h"

#include <QPolygonF>
#include <QString>
#include <QTransform>

/// A layout as plain shapes, for screen, print, PDF, SVG and DXF alike. Drawing coordinates are millimetres, with y
/// running down. A sheet's point (x, y) is drawn at (x, y), unless DrawOptions::longSideAcross turns it.
namespace kerfplan {

/// What may be written on a piece or offcut, as far as the scale leaves room.
struct Caption {
    QString key; ///< the part's letters, or an offcut's "R1"
    QString name;
    QString size; ///< "720 × 560", as entered
    QString across; ///< the length of the edge that is drawn horizontal, if the view is flat
    QString down; ///< that of the vertical edge
    std::optional<Qt::Orientation> grain;
    QString place; ///< in a matched front: "2 of 3"
    std::array<QString, 2> angles; ///< of a bar piece's left and right end, where that is not square
};

struct Shape {
    enum class Role {
        Stock, ///< hatched, since what stays uncovered is trim
        Frame, ///< a line: an edge of a block, or the inner border of the edge trim
        Offcut,
        Piece, ///< a rectangle, or one of the three faces that a box shows
        Banding, ///< a line along a piece's edge, with the piece on its right
        Cut, ///< a line down the middle of the kerf
        Defect,
        Axis, ///< a line from a block's origin along an edge. Its caption's key names it
        Ruler, ///< a line along the top of one row of a folded roll. Its caption's key gives the range
    };
    Role role = Role::Stock;
    QPolygonF points; ///< two for a line, else the four corners
    int piece = -1; ///< index into Layout::pieces, for Piece and Banding
    int part = -1; ///< likewise
    int colour = 0; ///< of a piece, for colourOfKey()
    int offcut = -1; ///< index into Layout::offcuts
    int cut = -1; ///< index into the layout's cut list; the number shown is one more
    double angle = 0; ///< of a cut across a bar: degrees from square
    double light = 1; ///< below 1 on the sides of a box
    Caption caption;

    bool isPieceOrOffcut() const { return role == Role::Piece || role == Role::Offcut; }
};

/// A plane through a block, seen along `axis`. It shows the pieces with at[axis] <= `at` < at[axis] + size[axis].
struct Section {
    int axis = 2;
    Length at;
};

/// What lies on the saw before one cut.
struct PanelView {
    Size at{};
    Size size{};
    int across = 0; ///< sheets: the axis that is drawn from left to right
};

struct DrawOptions {
    bool cuts = true; ///< not drawn in the isometric view
    bool longSideAcross = false; ///< gives a sheet or section that is taller than wide a quarter turn
    Length barRoom; ///< bars: the least length that `bounds` spans, so that bars of several lengths share one scale
    double turn = 45; ///< blocks: degrees round the vertical axis
    double tilt = 30; ///< blocks: degrees above the horizon, from -90 to 90
    bool solidOffcuts = true; ///< blocks: false leaves offcuts out of the isometric view, where they hide pieces
    std::optional<Length> peelFrom; ///< blocks: leaves out the pieces that start at this height or above
    std::optional<Section> section; ///< blocks: this flat view instead of the isometric one
    ColourBy colourBy = ColourBy::Part;
    Length barStart; ///< bars: where the stock is drawn from, so that a second pass lies under its parent
    bool trueMitres = false; ///< bars: draws the section's true depth and slopes. Else slopes are enlarged, to be seen
    Length rollShown; ///< roll goods: the length that is drawn. Zero: the length used
    double foldTo = 0; ///< roll goods: folds them into rows, to fill a room so many times as wide as high. 0: never
    std::optional<PanelView> panel; ///< sheets and blocks: only what lies in this
};

/// How a long roll is folded: what lies `rowLength` further along is drawn `rowPitch` further down.
struct Fold {
    int rows = 1;
    double rowLength = 0;
    double rowPitch = 0;
};

struct Drawing {
    enum class View { Bar, Flat, Isometric };
    View view = View::Flat;
    QRectF bounds; ///< a bar's height is nominal, and stretched by fitted()
    double kerf = 0;
    Fold fold;
    std::vector<Shape> shapes; ///< from back to front
};

/// The layout's indices must be valid for the job. It need not pass the checker.
Drawing drawLayout(const Job& job, const Layout& layout, const DrawOptions& options = {});

/// The frontmost piece or offcut at this point of the drawing, or null.
const Shape* shapeAt(const Drawing& drawing, QPointF point);

/// "A" to "Z", then "AA": what stands for a part on drawings, lists and labels. A parent roll has its id.
QString partKey(const Job& job, int part);

/// "R1", as in the offcut's label id.
QString offcutKey(const Layout& layout, int offcut);

/// "2 of 3" for a part of a matched front, else empty.
QString frontPlaceOf(const Job& job, int part);

/// Mitres leave lengths that no tape shows. Those are rounded down, to a tenth of a millimetre or a 64th of an inch.
Length measurable(Length length, Unit unit);

/// "−22.5°".
QString angleText(double degrees);

/// "45° / −45°", or empty if both are square.
QString endsText(const Ends& ends);

/// A user's text on one line, without control characters.
QString oneLine(const std::string& text);

/// What goes between `text` and a size on one line. Right-to-left text would else turn "720 × 560" into "560 × 720".
QString directionMarkAfter(const QString& text);

} // namespace kerfplan
