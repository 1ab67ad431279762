#include "core/drawing/leaders.h"

#include <map>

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
        const bool names = tag.role == Lettering::Word::Role::Tag;
        // A size carries its key, so a leader that would cross other pieces is left out.
        const bool isNear =
            std::abs(named.x() - end.x()) < plate.width() / 2 && std::abs(named.y() - end.y()) < 3 * plate.height();
        if (names || isNear)
            lettering.strokes.push_back({names ? Lettering::Stroke::Role::Leader : Lettering::Stroke::Role::SizeLeader,
                                         tag.shape, QPolygonF({named, end})});
        lettering.words.push_back(tag);
    }
}

/// The preferred margin if it has room, else the other. False if neither has.
bool putInMargin(std::array<Margin, 2>& margins, const Lettering::Word& tag, std::size_t preferred)
{
    const double needed = tag.plate().width();
    Margin& margin = margins[margins[preferred].freeWidth >= needed ? preferred : 1 - preferred];
    if (margin.freeWidth < needed)
        return false;
    margin.freeWidth -= needed;
    margin.tags.push_back(tag);
    return true;
}

/// Adds the size to a tag that is in the margin already, or else gives it one of its own: below the drawing if it can,
/// since the cut numbers need the margin above.
void addSizes(const Drawing& drawing, const std::vector<int>& sizeless, const QTransform& place, const Style& style,
              std::array<Margin, 2>& margins, Lettering& lettering)
{
    const auto rectOf = [&](int shape) { return place.mapRect(drawing.shapes[shape].points.boundingRect()); };
    const auto depthOf = [&](int shape) {
        return std::min(rectOf(shape).top() - margins[0].y, margins[1].y - rectOf(shape).bottom());
    };
    std::map<std::pair<int, int>, int> outermost;
    for (const int shape : sizeless) {
        int& best = outermost.try_emplace(subjectOf(drawing.shapes[shape]), shape).first->second;
        if (depthOf(shape) < depthOf(best))
            best = shape;
    }
    for (Margin& margin : margins) {
        for (Lettering::Word& tag : margin.tags) {
            const Shape& shape = drawing.shapes[tag.shape];
            Lettering::Word longer = tag;
            longer.text.text += " · " + shape.caption.size;
            const double more = longer.plate().width() - tag.plate().width();
            if (more <= margin.freeWidth && outermost.erase(subjectOf(shape)) > 0) {
                margin.freeWidth -= more;
                tag = longer;
            }
        }
    }
    for (const auto& [subject, shape] : outermost) {
        const QRectF rect = rectOf(shape);
        const bool upwards =
            drawing.view == Drawing::View::Bar || rect.top() - margins[0].y <= margins[1].y - rect.bottom();
        const double inset = std::min(rect.height() / 8, style.textSize / 4); // the leader's dot stays off the key
        const QPointF from(rect.center().x(), upwards ? rect.top() + inset : rect.bottom() - inset);
        const Caption& caption = drawing.shapes[shape].caption;
        if (!putInMargin(margins,
                         {Lettering::Word::Role::SizeNote,
                          shape,
                          {caption.key + " · " + caption.size, from, {0.86 * style.textSize}}},
                         1))
            ++lettering.unsized;
    }
}

} // namespace

void tagSmallShapes(const Drawing& drawing, const SmallShapes& small, const QTransform& place, const Style& style,
                    Lettering& lettering)
{
    std::vector<Neighbours> groups;
    groups.reserve(small.unnamed.size());
    for (const int shape : small.unnamed)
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
        if (!putInMargin(margins, tag, rect.center().y() <= bounds.center().y() ? 0 : 1))
            lettering.unnamed += group.count;
    }
    addSizes(drawing, small.sizeless, place, style, margins, lettering);
    for (Margin& margin : margins)
        spreadAlong(margin, bounds, lettering);
}

} // namespace kerfplan
