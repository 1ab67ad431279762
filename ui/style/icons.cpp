#include "ui/style/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

namespace kerfplan {
namespace {

class TintedIcon final : public QIconEngine {
public:
    TintedIcon(QByteArray svg, const QColor& colour)
        : m_svg(std::move(svg))
        , m_colour(colour)
    {
    }

    QIconEngine* clone() const override { return new TintedIcon(m_svg, m_colour); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override
    {
        const QColor ink = m_colour.isValid() && (mode != QIcon::Selected || m_colour.alpha() == 0)
            ? m_colour
            : QGuiApplication::palette().color(mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text);
        painter->save();
        painter->setOpacity(ink.alphaF() * (mode == QIcon::Disabled ? 0.3 : 0.9));
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", ink.name().toLatin1())).render(painter, rect);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap image(actualSize(size, mode, state));
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

    QSize actualSize(const QSize& size, QIcon::Mode, QIcon::State) override
    {
        const int side = std::min(size.width(), size.height());
        return {side, side};
    }

private:
    QByteArray m_svg;
    QColor m_colour;
};

} // namespace

QIcon iconNamed(const QString& name, const QColor& colour)
{
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIcon(file.readAll(), colour)) : QIcon();
}

} // namespace kerfplan
