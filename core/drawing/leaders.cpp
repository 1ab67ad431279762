#include "core/drawing/leaders.h"

namespace kerfplan {
namespace {

struct Neighbours {
    QRectF rect;
    int shape = 0; ///< the first of them
    int part = 0;
    int count = 1;
};

/// Joins groups of one part that lie side by side, a kerf apart and equally high. Then swaps x and y.
void joinRowsAndTranspose(std::vector<Neighbours>& groups, double kerf)
{
    constexpr double hair = 1e-6;
    const auto row = [](const Neighbours& group) {
        return std::tuple(group.part, std::llround(group.rect.top() / hair), std::llround(group.rect.bottom() / hair));
    };
    std::ranges::sort(groups, {}, [&](const Neighbours& group) { return std::pair(row(group), group.rect.left()); });
    std::vector<Neighbours> joined;
    for (const Neighbours& group : groups) {
        if (!joined.empty() && group.part >= 0 && row(joined.back()) == row(group)
            && group.rect.left() - joined.back().rect.right() <= kerf + hair) {
            joined.back().rect.setRight(group.rect.right());
            joined.back().count += group.count;
        } else {
            joined.push_back(group);
        }
    }
    for (Neighbours& group : joined)
        group.rect = QRectF(group.rect.y(), group.rect.x(), group.rect.height(), group.rect.width());
    groups = std::move(joined);
}

/// A row of tags above or below the drawing.
struct Margin {
    double y = 0;
    double freeWidth = 0;
    std::vector<Lettering::Word> tags; ///< each still centred on what it names
};

/// Moves the tags into the margin, as near to their pieces as they can stand without touching.
void spreadAlong(Margin& margin, const QRectF& bounds, Lettering& lettering)
{
    std::ranges::sort(margin.tags, {}, [](const Lettering::Word& tag) { return tag.text.centre.x(); });
    std::vector<double> lefts;
    double edge = bounds.left();
    for (const Lettering::Word& tag : margin.tags) {
        lefts.push_back(std::max(edge, tag.plate().left()));
        edge = lefts.back() + tag.plate().width();
    }
    edge = bounds.right();
    for (std::size_t index = margin.tags.size(); index-- > 0;) {
        Lettering::Word& tag = margin.tags[index];
        const QSizeF plate = tag.plate().size();
        edge = std::min(lefts[index], edge - plate.width());
        const QPointF named = std::exchange(tag.text.centre, {edge + plate.width() / 2, margin.y});
        const QPointF end = tag.text.centre + QPointF(0, std::copysign(plate.height() / 2, named.y() - margin.y));
        lettering.strokes.push_back({Lettering::Stroke::Role::Leader, tag.shape, QPolygonF({named, end})});
        lettering.words.push_back(tag);
    }
}

} // namespace

void tagSmallShapes(const Drawing& drawing, const std::vector<int>& shapes, const QTransform& place, const Style& style,
                    Lettering& lettering)
{
    std::vector<Neighbours> groups;
    groups.reserve(shapes.size());
    for (const int shape : shapes)
        groups.push_back({drawing.shapes[shape].points.boundingRect(), shape, drawing.shapes[shape].part});
    joinRowsAndTranspose(groups, drawing.kerf);
    joinRowsAndTranspose(groups, drawing.kerf);

    const QRectF bounds = place.mapRect(drawing.bounds);
    const double away = 1.05 * style.textSize;
    const double width = style.leaders ? bounds.width() : 0;
    std::array margins{Margin{bounds.top() - away, width},
                       Margin{bounds.bottom() + away, drawing.view == Drawing::View::Bar ? 0 : width}};
    for (const Neighbours& group : groups) {
        const QRectF rect = place.mapRect(group.rect);
        QString text = drawing.shapes[group.shape].caption.key;
        if (group.count > 1)
            text += " ×" + QString::number(group.count);
        const Lettering::Word tag{
            Lettering::Word::Role::Tag, group.shape, {text, rect.center(), {0.86 * style.textSize, true}}};
        if (rect.contains(tag.plate())) {
            lettering.words.push_back(tag);
            continue;
        }
        const double needed = tag.plate().width();
        const std::size_t nearer = rect.center().y() <= bounds.center().y() ? 0 : 1;
        Margin& margin = margins[margins[nearer].freeWidth >= needed ? nearer : 1 - nearer];
        if (margin.freeWidth < needed) {
            lettering.unnamed += group.count;
            continue;
        }
        margin.freeWidth -= needed;
        margin.tags.push_back(tag);
    }
    for (Margin& margin : margins)
        spreadAlong(margin, bounds, lettering);
}

} // namespace kerfplan
