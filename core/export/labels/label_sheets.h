#pragma once

#include "core/export/export.h"
#include "core/export/labels/label_face.h"

namespace kerfplan {

constexpr Count mostLabels = 50'000;

/// Why so many labels cannot be printed in this format from this start, if that is so.
std::optional<QString> whyNoLabels(const LabelOptions& options, Count count);

/// Lays out labels that whyNoLabels() accepts. `faceOf` is asked when a page is painted.
Pages labelSheets(const QString& title, const LabelOptions& options, Count count,
                  std::function<LabelFace(std::size_t)> faceOf);

} // namespace kerfplan
