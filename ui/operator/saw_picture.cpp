#include "ui/operator/saw_picture.h"

#include "core/drawing/canvas.h"
#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "ui/plan/plan_text.h"

#include <QPainter>

#include <algorithm>

namespace kerfplan {

SawPicture::SawPicture(const Cutting& cutting, Subject subject, QWidget* parent)
    : QWidget(parent)
    , m_cutting(cutting)
    , m_subject(subject)
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&cutting, &Cutting::changed, this, qOverload<>(&QWidget::update));
}

bool SawPicture::showsPanels(const Cutting& cutting)
{
    const Job& job = cutting.job();
    return cutting.layoutIndex() >= 0 && job.kind == Kind::Sheet && isSawnInSteps(job)
        && !job.stock[cutting.layout().stock].byLength;
}

void SawPicture::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    Style style = planStyleOf(*this);
    painter.fillRect(rect(), coloursOf(style.theme).background);
    if (m_cutting.layoutIndex() < 0)
        return;
    const Job& job = m_cutting.job();
    const Layout& layout = m_cutting.layout();
    const int step = m_cutting.step();
    const std::vector<Cut> cuts = m_cutting.cuts();
    const Cut* cut = cuts.empty() ? nullptr : &cuts.front();
    style.cutNumbers = false;
    style.leaders = m_subject == Subject::Panel && !cut;
    style.textSize *= m_subject == Subject::Panel ? 0.85 : 0.5;

    DrawOptions options{.cuts = m_subject == Subject::Panel,
                        .longSideAcross = true,
                        .solidOffcuts = false,
                        .foldTo = static_cast<double>(width()) / height()};
    QRectF room = QRectF(rect()) - QMarginsF(1, 1, 1, 1) * style.textSize / 2;
    if (cut && m_subject == Subject::Panel && showsPanels(m_cutting)) {
        options.panel = {cut->panel.at, cut->panel.size, cut->axis};
        room.adjust(style.textSize, 2 * style.textSize, 0, 0);
    }
    if (cuts.size() == 1 && job.kind == Kind::Block)
        options.panel = {cut->panel.at, cut->panel.size};
    const Drawing drawing = drawLayout(job, layout, options);
    if (drawing.view == Drawing::View::Bar) {
        const double spare = std::max(0.0, room.height() - 1.6 * heightAt(drawing, room.width(), style));
        room.adjust(0, spare / 2, 0, -spare / 2);
    }
    const auto emphasis = [&](const Shape& shape) {
        if (step == 0 || (shape.cut < 0 && shape.piece < 0))
            return Emphasis::Normal;
        if (shape.cut >= 0)
            return m_cutting.stepThatMakes(shape.cut) == step ? Emphasis::Lit : Emphasis::Hidden;
        const int freed = m_cutting.stepThatFrees(shape.piece);
        if (freed < step)
            return job.kind == Kind::Block ? Emphasis::Hidden : Emphasis::Dimmed;
        return freed == step ? Emphasis::Lit : Emphasis::Normal;
    };
    const QTransform place = fitted(drawing, room, style);
    paint(painter, drawing, place, style, {rect(), emphasis});
    if (!cut || job.kind == Kind::Linear)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    const Scene scene{drawing, place, Projection(job, layout.stock, options, place, drawing.fold), style, rect()};
    if (options.panel && job.kind == Kind::Sheet) {
        paintFence(painter, scene, *cut);
        return;
    }
    for (const Cut& one : cuts)
        paintCutMarks(painter, scene, job, one);
}

/// The fence along the panel's left edge, and its distance from the blade above the panel.
void SawPicture::paintFence(QPainter& painter, const Scene& scene, const Cut& cut) const
{
    const Colours colours = coloursOf(scene.style.theme);
    const double size = scene.style.textSize;
    const QRectF panel = scene.place.mapRect(scene.drawing.bounds);
    Size blade = cut.panel.at;
    blade[cut.axis] = cut.position + m_cutting.job().kerf / 2;
    const double x = scene.projection.pointOf(blade).x();
    const double y = panel.top() - 0.7 * size;
    painter.setPen(QPen(colours.cut, size / 4, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QLineF(x, y - size / 3, x, panel.bottom() + size / 2));
    if (isMereTrim(cut))
        return;
    painter.fillRect(QRectF(panel.left() - 0.6 * size, y - size / 3, size / 2, panel.bottom() - y + size),
                     colours.hatch);
    painter.setPen(QPen(colours.ink, size / 12));
    painter.drawLine(QLineF(panel.left(), y, x, y));
    const Text length{
        toQt(formatLength(cut.fence, m_cutting.job().unit)), {(panel.left() + x) / 2, y - size}, {1.2 * size, true}};
    PainterCanvas(painter).drawText(length, colours.ink);
}

} // namespace kerfplan
