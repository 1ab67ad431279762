#pragma once

#include <version>

#include <QPageSize>
#include <QRectF>

#include <optional>
#include <vector>

namespace kerfplan {

/// A sheet with a grid of labels centred on it, or a roll with one label to the page.
struct LabelFormat {
    QString name; ///< such as "a4-21" or "roll-89x36"
    QString product; ///< a well-known one of this size
    QPageSize paper;
    QSizeF label; ///< millimetres
    int columns = 1;
    int rows = 1;
    double columnGap = 0; ///< millimetres
    QSizeF border{0, 0}; ///< millimetres at the paper's sides, and at its top and bottom, that a printer may not reach

    int perPage() const { return columns * rows; }

    /// In points. Places are counted along the rows, from 0.
    QRectF place(int index) const;

    /// The paper less its border, in points.
    QRectF printable() const;
};

const std::vector<LabelFormat>& labelFormats();

/// The sides of a roll's label, in millimetres.
constexpr QSizeF smallestLabel(40, 20);
constexpr QSizeF largestLabel(300, 300);

/// One of labelFormats(), or a roll of any size from the smallest label to the largest.
std::optional<LabelFormat> labelFormatNamed(const QString& name);

} // namespace kerfplan
