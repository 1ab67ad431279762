#include "core/drawing/caption_fit.h"

namespace kerfplan {
namespace {

struct CaptionLine {
    QString key; ///< bold, before the rest
    QString rest;
};

using CaptionLines = std::vector<CaptionLine>;

constexpr double keyGap = 0.4; // in text sizes, like the next
constexpr double linePitch = 1.18;

double lineWidth(const CaptionLine& line, double size)
{
    const double gap = line.key.isEmpty() || line.rest.isEmpty() ? 0 : keyGap * size;
    return Font{size, true}.widthOf(line.key) + gap + Font{size}.widthOf(line.rest);
}

/// Empty if the lines do not fit.
std::vector<Text> setLines(const CaptionLines& lines, QSizeF room, double size, bool turned)
{
    const double height = size * (linePitch * static_cast<double>(lines.size() - 1) + 1);
    if (lines.empty() || height > room.height()
        || std::ranges::any_of(lines, [&](const CaptionLine& line) { return lineWidth(line, size) > room.width(); }))
        return {};
    std::vector<Text> texts;
    double y = (size - height) / 2;
    const auto add = [&](const QString& text, Font font, double x) {
        if (!text.isEmpty())
            texts.push_back({text, turned ? QPointF(y, -x) : QPointF(x, y), font, turned});
    };
    for (const CaptionLine& line : lines) {
        const double width = lineWidth(line, size);
        add(line.key, {size, true}, (Font{size, true}.widthOf(line.key) - width) / 2);
        add(line.rest, {size}, (width - Font{size}.widthOf(line.rest)) / 2);
        y += linePitch * size;
    }
    return texts;
}

/// The key and the whole name, on one line or up to four, then `last` if there is one.
CaptionLines namedLines(const Caption& caption, double width, double size, const QString& last)
{
    CaptionLines lines{{caption.key, caption.name}};
    if (lineWidth(lines[0], size) > width) {
        constexpr int mostNameLines = 3;
        const Font font{size};
        if (font.widthOf(caption.name) > mostNameLines * width)
            return {};
        const QStringList name = font.wrapped(caption.name, width, mostNameLines);
        const bool hasWords = caption.name.contains(' ');
        if (name.join(hasWords ? " " : "") != caption.name || (!hasWords && name.size() > 1 && width < 8 * size))
            return {};
        lines = {{caption.key, {}}};
        for (const QString& line : name)
            lines.push_back({{}, line});
    }
    if (!last.isEmpty())
        lines.push_back({{}, last});
    return lines;
}

/// The name in the middle, and each edge's length beside that edge.
std::vector<Text> withEdgeLengths(const Caption& caption, QSizeF room, double size)
{
    const Font font{size};
    const double rim = 1.75 * size;
    const QSizeF middle = room - QSizeF(2 * rim, 2 * rim);
    if (caption.across.isEmpty() || middle.height() < size || font.widthOf(caption.across) > middle.width()
        || font.widthOf(caption.down) > room.height() - rim)
        return {};
    std::vector<Text> texts = setLines(namedLines(caption, middle.width(), size, {}), middle, size, false);
    if (!texts.empty()) {
        const double inset = 1.1 * size;
        texts.push_back({caption.across, {0, inset - room.height() / 2}, font, false});
        const bool turned = caption.down.size() > 1; // on its side, a 6 could be a 9
        texts.push_back({caption.down, {inset - room.width() / 2, 0}, font, turned});
    }
    return texts;
}

enum class CaptionForm { Whole, WholeOnOneLine, ShortName, KeyOverSize, KeyBesideSize, TightSize, SplitSize, Key };

CaptionLines linesIn(CaptionForm form, const Caption& caption, double width, double size)
{
    switch (form) {
    case CaptionForm::Whole:
        return namedLines(caption, width, size, caption.size);
    case CaptionForm::WholeOnOneLine:
        return {{caption.key, caption.name + directionMarkAfter(caption.name) + " · " + caption.size}};
    case CaptionForm::ShortName: {
        const double left = width - Font{size, true}.widthOf(caption.key) - keyGap * size;
        if (left < 5 * size)
            return {};
        return {{caption.key, Font{size}.shortened(caption.name, left * 0.98)}, {{}, caption.size}};
    }
    case CaptionForm::KeyOverSize:
        return {{caption.key, {}}, {{}, caption.size}};
    case CaptionForm::KeyBesideSize:
        return {{caption.key, caption.size}};
    case CaptionForm::TightSize:
        return {{caption.key, {}}, {{}, QString(caption.size).replace(" × ", "×")}};
    case CaptionForm::SplitSize:
        if (caption.size.count("×") != 1)
            return {};
        return {{caption.key, {}}, {{}, caption.size.section(" × ", 0, 0)}, {{}, "×" + caption.size.section(" × ", 1)}};
    case CaptionForm::Key:
        break;
    }
    return {{caption.key, {}}};
}

std::vector<Text> fitNameAndSize(const Caption& caption, QSizeF room, double textSize, bool mayTurn)
{
    if (std::min(room.width(), room.height()) < textSize * smallestTextShare * 0.7)
        return {};
    if (std::vector<Text> texts = withEdgeLengths(caption, room, textSize); !texts.empty())
        return texts;
    using enum CaptionForm;
    for (const CaptionForm form :
         {Whole, WholeOnOneLine, ShortName, KeyOverSize, KeyBesideSize, TightSize, SplitSize, Key}) {
        for (const double share : {1.0, 0.86, smallestTextShare}) {
            const double size = textSize * share;
            const QSizeF inside = room - QSizeF(size, size) * (form == Key ? 0.2 : 0.45);
            for (const bool turned : {false, true}) {
                if (turned && (!mayTurn || room.height() <= room.width()))
                    continue;
                const QSizeF along = (turned ? inside.transposed() : inside) - QSizeF(form == Key ? 0 : 0.4 * size, 0);
                if (along.height() < size)
                    continue;
                std::vector<Text> texts = setLines(linesIn(form, caption, along.width(), size), along, size, turned);
                if (!texts.empty())
                    return texts;
            }
        }
    }
    return {};
}

} // namespace

std::vector<Text> fitCaption(const Caption& caption, QSizeF room, double textSize, bool mayTurn)
{
    if (caption.place.isEmpty())
        return fitNameAndSize(caption, room, textSize, mayTurn);
    const QString place = QString(caption.place).replace(' ', QChar::Nbsp); // never parted at a line's end
    Caption named = caption;
    named.name += directionMarkAfter(caption.name) + " (" + place + ')';
    Caption nameless = caption;
    nameless.name = place;
    Caption keyed = nameless;
    keyed.key += " · " + place;
    for (const Caption* form : {&named, &nameless, &keyed}) {
        std::vector<Text> texts = fitNameAndSize(*form, room, textSize, mayTurn);
        if (std::ranges::any_of(texts, [&](const Text& text) { return text.text.contains(place); }))
            return texts;
    }
    return fitNameAndSize(nameless, room, textSize, mayTurn);
}

bool showsSize(const std::vector<Text>& texts)
{
    return texts.size() > 1; // every form but the bare key has it
}

} // namespace kerfplan
