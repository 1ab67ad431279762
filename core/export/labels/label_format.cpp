#include "core/export/labels/label_format.h"

#include "core/export/pages/pages.h"

#include <QRegularExpression>

namespace kerfplan {
namespace {

/// Office printers leave up to 4.2 mm blank, and a QR code needs its own blank rim inside that.
constexpr QSizeF sheetBorder(6.5, 6.5);

LabelFormat rollOf(QSizeF label, const QString& product = {}, QSizeF border = {0, 0})
{
    const QString name = QString("roll-%1x%2").arg(label.width()).arg(label.height());
    return {name, product, QPageSize(label, QPageSize::Millimeter, name, QPageSize::ExactMatch), label, 1, 1,
            0,    border};
}

} // namespace

QRectF LabelFormat::place(int index) const
{
    const QSizeF sheet = paper.size(QPageSize::Millimeter);
    const double pitch = label.width() + columnGap;
    const int row = index / columns;
    const QPointF corner((sheet.width() - columns * pitch + columnGap) / 2 + index % columns * pitch,
                         (sheet.height() - rows * label.height()) / 2 + row * label.height());
    return {corner * pointsPerMillimetre, label * pointsPerMillimetre};
}

QRectF LabelFormat::printable() const
{
    const QSizeF rim = border * pointsPerMillimetre;
    return QRectF({}, paper.size(QPageSize::Millimeter) * pointsPerMillimetre)
        .adjusted(rim.width(), rim.height(), -rim.width(), -rim.height());
}

const std::vector<LabelFormat>& labelFormats()
{
    static const QPageSize a4(QPageSize::A4);
    static const QPageSize letter(QPageSize::Letter);
    static const std::vector<LabelFormat> formats{
        {"a4-21", "Avery L7160", a4, {63.5, 38.1}, 3, 7, 2.54, sheetBorder},
        {"a4-24", "Avery 3474", a4, {70, 37}, 3, 8, 0, sheetBorder},
        {"a4-14", "Avery L7163", a4, {99.1, 38.1}, 2, 7, 2.5, sheetBorder},
        {"a4-8", "Avery L7165", a4, {99.1, 67.7}, 2, 4, 2.5, sheetBorder},
        {"letter-30", "Avery 5160", letter, {66.675, 25.4}, 3, 10, 3.175, sheetBorder},
        {"letter-10", "Avery 5163", letter, {101.6, 50.8}, 2, 5, 4.7625, sheetBorder},
        rollOf({89, 36}, "Dymo 99012", {6, 0}),
        rollOf({62, 29}, "Brother DK-11209"),
        rollOf({57, 32}, "Zebra"),
        rollOf({102, 51}, "Zebra"),
    };
    return formats;
}

std::optional<LabelFormat> labelFormatNamed(const QString& name)
{
    if (const auto known = std::ranges::find(labelFormats(), name, &LabelFormat::name); known != labelFormats().end())
        return *known;
    const QRegularExpressionMatch match = QRegularExpression(R"(^roll-([\d.]+)x([\d.]+)$)").match(name);
    const QSizeF label(match.captured(1).toDouble(), match.captured(2).toDouble());
    if (label.boundedTo(largestLabel).expandedTo(smallestLabel) != label)
        return std::nullopt;
    return rollOf(label);
}

} // namespace kerfplan
