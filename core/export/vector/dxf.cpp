#include "core/drawing/lettering.h"
#include "core/export/vector/dxf_file.h"
#include "core/export/vector/vector_files.h"

namespace kerfplan {
namespace {

DxfLayer layerOf(Shape::Role role)
{
    switch (role) {
    case Shape::Role::Stock:
        return DxfLayer::Stock;
    case Shape::Role::Frame:
        return DxfLayer::Trim;
    case Shape::Role::Offcut:
        return DxfLayer::Offcuts;
    case Shape::Role::Piece:
        return DxfLayer::Pieces;
    case Shape::Role::Banding:
        return DxfLayer::Banding;
    case Shape::Role::Cut:
        return DxfLayer::Cuts;
    case Shape::Role::Defect:
        return DxfLayer::Defects;
    case Shape::Role::Axis:
    case Shape::Role::Ruler:
        break;
    }
    return DxfLayer::Text;
}

// How far above a drawing these are, in text sizes.
constexpr double viewTitleRise = 3.5;
constexpr double planTitleRise = 6;
constexpr double gapBetweenViews = 9;

/// A drawing at its place in the file.
class PlacedView {
public:
    /// Below the height `top`; without one, with its bottom left corner at the origin.
    PlacedView(const Job& job, const TitledView& view, std::optional<double> top)
        : m_drawing(view.drawing(job))
        , m_style{.textSize = std::max(m_drawing.bounds.width(), m_drawing.bounds.height()) / 80}
    {
        const double scale = (1_mm).in(job.unit);
        const QRectF& bounds = m_drawing.bounds;
        const double low = top ? *top - scale * (bounds.height() + gapBetweenViews * m_style.textSize) : 0;
        m_place = QTransform(scale, 0, 0, -scale, -scale * bounds.left(), low + scale * bounds.bottom());
    }

    double bottom() const { return m_place.map(m_drawing.bounds.bottomLeft()).y(); }

    /// With its titles.
    QRectF extent() const
    {
        return m_place.mapRect(m_drawing.bounds + QMarginsF(1, 1, 1, 1) * gapBetweenViews * m_style.textSize);
    }

    void addTitle(DxfFile& file, const QString& title, double rise) const
    {
        const double size = m_style.textSize;
        file.addText(placed({title, m_drawing.bounds.topLeft() - QPointF(0, rise * size), {1.2 * size}}),
                     Qt::AlignLeft);
    }

    void addDrawing(DxfFile& file) const
    {
        for (const Shape& shape : m_drawing.shapes) {
            file.addLines(m_place.map(shape.points), layerOf(shape.role), shape.points.size() > 2);
        }
        const Lettering lettering = letter(m_drawing, {}, legibleStyle(m_drawing, {}, m_style));
        for (const Lettering::Stroke& stroke : lettering.strokes)
            file.addLines(m_place.map(stroke.points), DxfLayer::Text, false);
        for (const Lettering::Word& word : lettering.words) {
            file.addText(placed(word.text));
            if (const QRectF plate = m_place.mapRect(word.plate()); word.role == Lettering::Word::Role::CutNumber)
                file.addCircle(plate.center(), plate.width() / 2, DxfLayer::Text);
        }
    }

private:
    Text placed(Text text) const
    {
        text.centre = m_place.map(text.centre);
        text.font.size *= m_place.m11();
        return text;
    }

    Drawing m_drawing;
    Style m_style;
    QTransform m_place;
};

} // namespace

Result<QByteArray> dxfOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const std::vector<TitledView> views = viewsOf(job, plan, options, ViewScale::True);
    const QRectF firstView = views.empty() ? QRectF(0, 0, 1, 1) : PlacedView(job, views.front(), {}).extent();
    return DxfFile::make(job.unit, firstView, [&](DxfFile& file) {
        std::optional<double> top;
        for (const TitledView& view : views) {
            if (!options.watch.goesOn(&view - views.data(), views.size()))
                return;
            const PlacedView placed(job, view, top);
            if (!top)
                placed.addTitle(file, planTitle(job, plan, options), planTitleRise);
            placed.addTitle(file, view.title, viewTitleRise);
            placed.addDrawing(file);
            top = placed.bottom();
        }
    });
}

} // namespace kerfplan
