#include "core/drawing/paint.h"
#include "core/export/pages/flow.h"
#include "core/export/vector/vector_files.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <QtMath>

namespace kerfplan {
namespace {

constexpr double svgWidth = 1100;
constexpr double svgMargin = 20;

/// Paints strips one below the other. QSvgGenerator writes six digits, too few for the far end of a long plan, so each
/// strip is painted at the origin and moved as a group.
class SvgStrips {
public:
    void add(double height, const Flow::Paint& paintStrip)
    {
        QBuffer buffer;
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(72);
        QPainter painter(&generator);
        paintStrip(painter, QRectF(svgMargin, 0, svgWidth - 2 * svgMargin, height));
        painter.end();

        QByteArray strip = buffer.data();
        strip.truncate(strip.lastIndexOf("</svg>"));
        strip.remove(0, strip.indexOf("<g "));
        // Other machines lack this one's font. Quotes in users' text are escaped, so they cannot match.
        const QByteArray family = "font-family=\"" + QFont().family().toUtf8();
        strip.replace(family + '"', family + ", DejaVu Sans, sans-serif\"");
        m_body += "<g transform=\"translate(0 " + QByteArray::number(m_height) + ")\">\n" + strip + "</g>\n";
        m_height += qCeil(height);
    }

    QByteArray document(const QString& title) const
    {
        return QString(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%1" height="%2" viewBox="0 0 %1 %2">
<title>%3</title>
<rect width="%1" height="%2" fill="white"/>
)")
                   .arg(QString::number(svgWidth), QString::number(m_height + qCeil(svgMargin)), title.toHtmlEscaped())
                   .toUtf8()
            + m_body + "</svg>\n";
    }

private:
    QByteArray m_body;
    qint64 m_height = 0;
};

} // namespace

Result<QByteArray> svgOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const Style style{.theme = options.colour ? Theme::Light : Theme::BlackAndWhite};
    const QString title = planTitle(job, plan);
    SvgStrips strips;
    strips.add(56, [&](QPainter& painter, const QRectF& box) { paintLine(painter, box, title, {20, true}); });
    for (const TitledView& view : viewsOf(job, plan, true)) {
        constexpr double titleHeight = 32;
        const Drawing drawing = drawLayout(job, *view.layout, view.options);
        const double height = std::min(heightAt(drawing, svgWidth - 2 * svgMargin, style), 0.8 * svgWidth);
        strips.add(titleHeight + height, [&](QPainter& painter, const QRectF& box) {
            paintLine(painter, box.adjusted(0, 10, 0, -height), view.title, {14, true});
            paint(painter, drawing, fitted(drawing, box.adjusted(0, titleHeight, 0, 0), style), style);
        });
    }
    return {.value = strips.document(title)};
}

} // namespace kerfplan
