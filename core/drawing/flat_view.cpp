#include "core/cuts/cut_list.h"
#include "core/drawing/views.h"
#include "core/files/qt_text.h"
#include "core/model/banding.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <map>

namespace kerfplan {
namespace {

class FlatView {
public:
    FlatView(const Job& job, const Layout& layout, const DrawOptions& options)
        : m_job(job)
        , m_layout(layout)
        , m_stock(job.stock[layout.stock])
        , m_section(job.kind == Kind::Block ? options.section : std::nullopt)
        , m_panel(job.kind == Kind::Sheet ? options.panel : std::nullopt)
        , m_whole(m_panel ? Panel{m_panel->at, m_panel->size} : Panel{.size = m_stock.size})
    {
        const double span = millimetres(std::max(options.barStart + m_stock.size[0], options.barRoom));
        if (job.kind == Kind::Linear) {
            constexpr double barSlenderness = 16;
            const std::optional<Length> depth = materialOf(job, m_stock.material).thickness;
            const bool isMitred =
                std::ranges::any_of(layout.pieces, [](const Piece& piece) { return piece.ends != Ends{}; });
            m_barHeight =
                options.trueMitres && isMitred && depth > Length() ? millimetres(*depth) : span / barSlenderness;
            m_view = QTransform::fromTranslate(millimetres(options.barStart), 0);
        } else if (m_section && m_section->axis != 2) {
            m_x = 1 - m_section->axis;
            m_y = 2;
            m_view = QTransform(1, 0, 0, -1, 0, millimetres(m_stock.size[2])); // up is up
        } else if (m_panel ? m_panel->across == 1
                           : options.longSideAcross && !m_stock.byLength && m_stock.size[1] > m_stock.size[0]) {
            m_turned = true;
            m_view = QTransform(0, -1, 1, 0, 0, millimetres(m_stock.size[0]));
        }
        m_drawing.view = job.kind == Kind::Linear ? Drawing::View::Bar : Drawing::View::Flat;
        m_drawing.kerf = millimetres(job.kerf);
        m_drawing.bounds = m_view.mapRect(rectOf(m_whole.at, m_whole.size));
        if (job.kind == Kind::Linear)
            m_drawing.bounds = {0, 0, span, m_barHeight};

        addStock();
        addOffcuts();
        addPieces();
        addDefects();
        if (options.cuts)
            addCuts();
        if (m_section)
            addAxes();
    }

    Drawing take() { return std::move(m_drawing); }

private:
    QRectF rectOf(const Size& at, const Size& size) const
    {
        return {millimetres(at[m_x]), millimetres(at[m_y]), millimetres(size[m_x]),
                m_job.kind == Kind::Linear ? m_barHeight : millimetres(size[m_y])};
    }

    QPolygonF outlineOf(const Size& at, const Size& size) const { return cornersOf(m_view.mapRect(rectOf(at, size))); }

    bool isShown(const Size& at, const Size& size) const
    {
        const auto overlapsOn = [&](int axis) {
            return at[axis] < m_whole.at[axis] + m_whole.size[axis] && m_whole.at[axis] < at[axis] + size[axis];
        };
        if (!m_section)
            return !m_panel || (overlapsOn(0) && overlapsOn(1));
        const int axis = m_section->axis;
        return at[axis] <= m_section->at && m_section->at < at[axis] + size[axis];
    }

    Caption withEdges(Caption caption, const Size& size) const
    {
        if (m_job.kind == Kind::Sheet) {
            caption.across = toQt(formatLength(size[m_turned ? m_y : m_x], m_job.unit));
            caption.down = toQt(formatLength(size[m_turned ? m_x : m_y], m_job.unit));
        }
        return caption;
    }

    void addStock()
    {
        m_drawing.shapes.push_back({.role = Shape::Role::Stock, .points = outlineOf(m_whole.at, m_whole.size)});
        if (m_panel)
            return;
        const auto trim = edgeTrimOf(m_job, m_stock, machinesOf(m_job)[m_layout.machine]);
        Size inside = m_stock.size;
        for (int axis = 0; axis < m_job.axes(); ++axis)
            inside[axis] -= trim[axis].low + trim[axis].high;
        const QPolygonF whole = m_drawing.shapes.back().points;
        const QPolygonF usable = outlineOf({trim[0].low, trim[1].low, trim[2].low}, inside);
        for (int corner = 0; corner < 4 && usable != whole; ++corner) {
            m_drawing.shapes.push_back(
                {.role = Shape::Role::Frame, .points = QPolygonF({usable[corner], usable[(corner + 1) % 4]})});
        }
    }

    void addOffcuts()
    {
        for (int index = 0; index < std::ssize(m_layout.offcuts); ++index) {
            const Offcut& offcut = m_layout.offcuts[index];
            if (isShown(offcut.at, offcut.size)) {
                m_drawing.shapes.push_back({.role = Shape::Role::Offcut,
                                            .points = outlineOf(offcut.at, offcut.size),
                                            .offcut = index,
                                            .caption = withEdges(offcutCaption(m_job, m_layout, index), offcut.size)});
            }
        }
    }

    void addPieces()
    {
        std::map<std::pair<int, Size>, Caption> captions;
        for (int index = 0; index < std::ssize(m_layout.pieces); ++index) {
            const Piece& piece = m_layout.pieces[index];
            if (!isShown(piece.at, piece.size))
                continue;
            const Part& part = m_job.parts[piece.part];
            const auto [entry, isNew] = captions.try_emplace({piece.part, piece.size});
            if (isNew) {
                entry->second = withEdges(partCaption(m_job, piece.part), piece.size);
                if (m_job.kind == Kind::Sheet && !part.rotate)
                    entry->second.grain = m_turned == isTurned(part, piece) ? Qt::Horizontal : Qt::Vertical;
            }
            m_drawing.shapes.push_back({.role = Shape::Role::Piece,
                                        .points = outlineOf(piece.at, piece.size),
                                        .piece = index,
                                        .part = piece.part,
                                        .caption = entry->second});
            if (m_job.kind == Kind::Sheet && isBanded(part))
                addBanding(index);
        }
    }

    void addBanding(int index)
    {
        const Piece& piece = m_layout.pieces[index];
        const std::array<std::string, 4> tapes = bandedEdgesOf(m_job.parts[piece.part], piece);
        const QPolygonF corners = m_view.map(cornersOf(rectOf(piece.at, piece.size)));
        constexpr std::array firstCorner{0, 2, 3, 1}; // of the edges at low y, high y, low x and high x
        for (std::size_t edge = 0; edge < tapes.size(); ++edge) {
            if (tapes[edge].empty())
                continue;
            const int from = firstCorner[edge];
            m_drawing.shapes.push_back({.role = Shape::Role::Banding,
                                        .points = QPolygonF({corners[from], corners[(from + 1) % 4]}),
                                        .piece = index,
                                        .part = piece.part});
        }
    }

    void addDefects()
    {
        for (const Defect& defect : m_stock.defects) {
            if (isShown(defect.at, defect.size))
                m_drawing.shapes.push_back({.role = Shape::Role::Defect, .points = outlineOf(defect.at, defect.size)});
        }
    }

    void addAxes()
    {
        const QPolygonF corners = m_view.map(cornersOf(rectOf({}, m_stock.size)));
        m_drawing.shapes.push_back(axisShape(m_x, corners[0], corners[1]));
        m_drawing.shapes.push_back(axisShape(m_y, corners[0], corners[3]));
    }

    void addCuts()
    {
        const std::vector<Cut> cuts = sawCutsOf(m_job, m_layout).cuts;
        for (int index = 0; index < std::ssize(cuts); ++index) {
            const Cut& cut = cuts[index];
            if ((cut.axis != m_x && cut.axis != m_y) || !isShown(cut.panel.at, cut.panel.size))
                continue;
            Panel blade = cut.panel;
            blade.at[cut.axis] =
                cut.position + m_job.kerf / 2; // outside the panel, beside scrap thinner than half a kerf
            blade.size[cut.axis] = {};
            const QPolygonF ends = outlineOf(blade.at, blade.size);
            m_drawing.shapes.push_back(
                {.role = Shape::Role::Cut, .points = QPolygonF({ends[0], ends[2]}), .cut = index, .angle = cut.angle});
        }
    }

    const Job& m_job;
    const Layout& m_layout;
    const Stock& m_stock;
    std::optional<Section> m_section;
    std::optional<PanelView> m_panel;
    Panel m_whole; ///< the stock, or that panel
    int m_x = 0; ///< the axes that m_view takes as x and y
    int m_y = 1;
    QTransform m_view;
    bool m_turned = false;
    double m_barHeight = 0;
    Drawing m_drawing;
};

} // namespace

Drawing drawFlat(const Job& job, const Layout& layout, const DrawOptions& options)
{
    return FlatView(job, layout, options).take();
}

} // namespace kerfplan
