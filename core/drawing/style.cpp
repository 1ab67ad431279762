#include "core/drawing/style.h"

#include "core/model/naming.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

namespace kerfplan {

QColor blended(const QColor& from, const QColor& to, double share)
{
    const auto mix = [&](int first, int second) { return qRound(first + (second - first) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

std::vector<int> colourKeysOf(const Job& job, ColourBy by)
{
    std::vector<int> keys(job.parts.size());
    for (int part = 0; part < std::ssize(keys); ++part)
        keys[part] = job.parts[part].parent ? 0 : keyOf(job, part);
    if (by == ColourBy::Part)
        return keys;

    // Ranked by their oldest part, so that neither sorting nor a new order recolours the others.
    std::vector<int> oldestFirst(keys.size());
    std::iota(oldestFirst.begin(), oldestFirst.end(), 0);
    std::ranges::sort(oldestFirst, {}, [&](int part) { return keys[part]; });
    std::map<std::string_view, int> ranks{{"", 0}};
    for (const int part : oldestFirst)
        keys[part] = ranks.try_emplace(job.parts[part].order, static_cast<int>(ranks.size())).first->second;
    return keys;
}

QColor colourOfKey(int key, Theme theme)
{
    if (theme == Theme::BlackAndWhite)
        return Qt::white;
    // The first seven are Paul Tol's "light" scheme, made for colour-blind readers. Each of the others is the light
    // colour that lies farthest in OKLab from all before it, and well away from the last three.
    constexpr std::array<QRgb, 64> palette{
        0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0xbbcc33, 0x99ddff, 0xcc99ee, 0x88ffcc, 0xffddff, 0xbbbb99,
        0x00ccee, 0xaaaa44, 0x66ddaa, 0xeeaa44, 0xeebbff, 0xcceedd, 0xcc99aa, 0x33eeee, 0xaabbff, 0xffccbb, 0x88cccc,
        0xee88bb, 0xbbee99, 0xeeaa88, 0x88ffff, 0x99aa88, 0xccccee, 0xcccc77, 0xaaaacc, 0x77bb66, 0xaaddcc, 0xddaadd,
        0x66bbcc, 0xffbb77, 0x99dd88, 0x77ccff, 0xccaa66, 0x44ccbb, 0xeeeebb, 0x55bbff, 0xddbbcc, 0xccbb44, 0x44ddff,
        0xccddaa, 0x88aaff, 0xee9999, 0x99cc99, 0xdd9933, 0xbbbbdd, 0x77eecc, 0xff99cc, 0x88bbaa, 0xaa99ee, 0xaaeeff,
        0xffbbdd, 0x88aabb, 0x88cc77, 0xcc99cc, 0x00dddd, 0xeebbaa, 0xbbffbb, 0xaabb77, 0xddaaff};
    const QColor colour(key > 0 ? palette[static_cast<std::size_t>(key - 1) % palette.size()] : 0xcfd2d6);
    return theme == Theme::Paper ? blended(colour, Qt::white, 0.45) : colour;
}

QColor partColour(const Job& job, int part, Theme theme, ColourBy by)
{
    if (by == ColourBy::Order)
        return colourOfKey(colourKeysOf(job, by)[part], theme);
    return colourOfKey(job.parts[part].parent ? 0 : keyOf(job, part), theme);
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
                    .defect = QColor(0x7a1fa2),
                    .lit = QColor(0x0046c8),
                    .wrong = QColor(0xd4001a)};
    if (theme == Theme::Dark) {
        colours.background = QColor(0x24272b);
        colours.ink = QColor(0xe4e6e9);
        colours.trim = QColor(0x33373c);
        colours.hatch = QColor(0x6b7179);
        colours.offcut = QColor(0xc9ccd1);
        colours.cut = QColor(0xff8a70);
        colours.defect = QColor(0xe0a0ff);
        colours.lit = Qt::white;
        colours.wrong = QColor(0xff4050);
    } else if (theme != Theme::Light) {
        colours.trim = Qt::white;
        colours.ink = colours.outline = colours.banding = Qt::black;
    }
    if (theme == Theme::BlackAndWhite) {
        colours.cut = colours.defect = colours.lit = colours.wrong = Qt::black;
        colours.hatch = QColor(0x808080);
    }
    return colours;
}

} // namespace kerfplan
