#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/style.h"
#include "core/export/export.h"
#include "core/files/whole_file.h"

/// All of a plan's drawings in one file, one below the other.
namespace kerfplan {

struct TitledView {
    QString title;
    const Layout* layout = nullptr;
    DrawOptions options;
};

/// Each layout once. Blocks come slab by slab, after their isometric view if that is wanted.
std::vector<TitledView> viewsOf(const Job& job, const Plan& plan, bool isometric);

/// With text small enough to name every piece, since the reader of these files can zoom in.
Style legibleStyle(const Drawing& drawing, const QTransform& place, Style style);

/// The job's name and the verdict.
QString planTitle(const Job& job, const Plan& plan);

Result<QByteArray> svgOf(const Job& job, const Plan& plan, const ExportOptions& options);

/// In the job's unit, at full size.
Result<QByteArray> dxfOf(const Job& job, const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
