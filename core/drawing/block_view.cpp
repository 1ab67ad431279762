#include "core/drawing/depth_order.h"
#include "core/drawing/views.h"

#include <QtMath>

#include <map>

namespace kerfplan {
namespace {

/// Looks at a block from afar. With no turn and from straight above, it sees what a section across axis 2 shows.
class Camera {
public:
    Camera(const Size& block, const DrawOptions& options)
        : m_block(block)
    {
        const double turn = qDegreesToRadians(options.turn);
        const double tilt = qDegreesToRadians(std::clamp(options.tilt, -90.0, 90.0));
        m_right = {std::cos(turn), -std::sin(turn), 0};
        m_down = {std::sin(turn) * std::sin(tilt), std::cos(turn) * std::sin(tilt), -std::cos(tilt)};
        m_eye = {std::sin(turn) * std::cos(tilt), std::cos(turn) * std::cos(tilt), std::sin(tilt)};
    }

    const std::array<double, 3>& towardsEye() const { return m_eye; }

    /// The block's centre stays at (0, 0) however it is turned.
    QPointF project(const Size& point) const
    {
        QPointF seen;
        for (std::size_t axis = 0; axis < 3; ++axis)
            seen += QPointF(m_right[axis], m_down[axis]) * millimetres(point[axis] - m_block[axis] / 2);
        return seen;
    }

    /// The face across `axis` that is nearer to the eye, or the farther one.
    QPolygonF face(const Panel& box, int axis, bool nearer) const
    {
        const int first = (axis + 1) % 3;
        const int second = (axis + 2) % 3;
        Size corner = box.at;
        if ((m_eye[axis] > 0) == nearer)
            corner[axis] += box.size[axis];
        QPolygonF corners;
        for (const auto& [along, sign] : {std::pair{first, 1}, {second, 1}, {first, -1}, {second, -1}}) {
            corners << project(corner);
            corner[along] += box.size[along] * sign;
        }
        return corners;
    }

    bool seesFacesAcross(int axis) const { return std::abs(m_eye[axis]) > 1e-6; }

private:
    Size m_block;
    std::array<double, 3> m_right{};
    std::array<double, 3> m_down{};
    std::array<double, 3> m_eye{};
};

} // namespace

Drawing drawIsometric(const Job& job, const Layout& layout, const DrawOptions& options)
{
    const Panel block{.size = job.stock[layout.stock].size};
    const Camera camera(block.size, options);
    Drawing drawing{.view = Drawing::View::Isometric, .kerf = millimetres(job.kerf)};
    for (int axis = 0; axis < 3; ++axis) {
        drawing.shapes.push_back({.role = Shape::Role::Stock, .points = camera.face(block, axis, false)});
        drawing.bounds |= drawing.shapes.back().points.boundingRect();
    }

    std::vector<Panel> boxes;
    std::vector<Shape> looks;
    std::map<int, Caption> captions;
    const auto isLeftOut = [&](const Size& at) {
        for (std::size_t axis = 0; options.panel && axis < 3; ++axis) {
            if (at[axis] < options.panel->at[axis] || at[axis] >= options.panel->at[axis] + options.panel->size[axis])
                return true;
        }
        return options.peelFrom && at[2] >= *options.peelFrom;
    };
    for (int index = 0; index < std::ssize(layout.pieces); ++index) {
        const Piece& piece = layout.pieces[index];
        if (isLeftOut(piece.at))
            continue;
        const auto [entry, isNew] = captions.try_emplace(piece.part);
        if (isNew)
            entry->second = partCaption(job, piece.part);
        boxes.push_back({piece.at, piece.size});
        looks.push_back({.role = Shape::Role::Piece, .piece = index, .part = piece.part, .caption = entry->second});
    }
    for (int index = 0; options.solidOffcuts && index < std::ssize(layout.offcuts); ++index) {
        const Offcut& offcut = layout.offcuts[index];
        if (isLeftOut(offcut.at))
            continue;
        boxes.push_back({offcut.at, offcut.size});
        looks.push_back({.role = Shape::Role::Offcut, .offcut = index, .caption = offcutCaption(job, layout, index)});
    }

    constexpr std::array lightAcross{0.8, 0.9, 1.0};
    for (const int box : backToFront(boxes, camera.towardsEye())) {
        for (int axis = 0; axis < 3; ++axis) {
            if (!camera.seesFacesAcross(axis))
                continue;
            Shape& face = drawing.shapes.emplace_back(looks[box]);
            face.points = camera.face(boxes[box], axis, true);
            face.light = lightAcross[axis];
        }
    }

    // The three edges that meet at the corner nearest to the eye; the other nine border the far faces.
    Size nearest{};
    for (std::size_t axis = 0; axis < 3; ++axis)
        nearest[axis] = camera.towardsEye()[axis] > 0 ? block.size[axis] : Length();
    for (std::size_t axis = 0; axis < 3 && !options.peelFrom; ++axis) {
        Size end = nearest;
        end[axis] = block.size[axis] - nearest[axis];
        drawing.shapes.push_back(
            {.role = Shape::Role::Frame, .points = QPolygonF({camera.project(nearest), camera.project(end)})});
    }
    for (int axis = 0; axis < 3; ++axis) {
        Size end{};
        end[axis] = block.size[axis];
        drawing.shapes.push_back(axisShape(axis, camera.project({}), camera.project(end)));
    }
    return drawing;
}

} // namespace kerfplan
