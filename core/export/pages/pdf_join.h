#pragma once

#include <QByteArray>

#include <optional>
#include <span>

namespace kerfplan {

constexpr int mostPdfParts = 8;

/// One PDF with the pages of all these, and the first one's title. It reads only what QPdfWriter writes: one table of
/// objects, and one flat list of pages. None for anything else.
std::optional<QByteArray> joinPdfs(std::span<const QByteArray> files);

} // namespace kerfplan
