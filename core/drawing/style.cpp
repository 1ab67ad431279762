#include "core/drawing/style.h"

#include <array>

namespace kerfplan {

QColor blended(const QColor& from, const QColor& to, double share)
{
    const auto mix = [&](int first, int second) { return qRound(first + (second - first) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor partColour(int part, Theme theme)
{
    if (theme == Theme::BlackAndWhite)
        return Qt::white;
    // Paul Tol's "light" scheme, made for colour-blind readers and black labels. Later rounds differ in lightness.
    constexpr std::array<QRgb, 8> hues{0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0xbbcc33, 0x99ddff, 0xaaaa00};
    const auto index = static_cast<std::size_t>(std::max(part, 0));
    QColor colour(hues[index % hues.size()]);
    if (const std::size_t round = index / hues.size() % 3; round > 0)
        colour = round == 1 ? blended(colour, Qt::white, 0.5) : blended(colour, QColor(0x9988aa), 0.45);
    return theme == Theme::Paper ? blended(colour, Qt::white, 0.45) : colour;
}

Colours coloursOf(Theme theme)
{
    Colours colours{.background = Qt::white,
                    .ink = QColor(0x1c2126),
                    .trim = QColor(0xf3f3f1),
                    .hatch = QColor(0xa9adb1),
                    .offcut = Qt::white,
                    .outline = QColor(0x1c2126),
                    .banding = QColor(0x1c2126),
                    .cut = QColor(0xa3200d),
                    .lit = QColor(0x0046c8),
                    .wrong = QColor(0xd4001a)};
    if (theme == Theme::Dark) {
        colours.background = QColor(0x24272b);
        colours.ink = QColor(0xe4e6e9);
        colours.trim = QColor(0x33373c);
        colours.hatch = QColor(0x6b7179);
        colours.offcut = QColor(0xc9ccd1);
        colours.cut = QColor(0xff8a70);
        colours.lit = Qt::white;
        colours.wrong = QColor(0xff4050);
    } else if (theme != Theme::Light) {
        colours.trim = Qt::white;
        colours.ink = colours.outline = colours.banding = Qt::black;
    }
    if (theme == Theme::BlackAndWhite) {
        colours.cut = colours.lit = colours.wrong = Qt::black;
        colours.hatch = QColor(0x808080);
    }
    return colours;
}

} // namespace kerfplan
