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
    int number = 0; ///< the layout's
    DrawOptions options;

    Drawing drawing(const Job& job) const;
};

enum class ViewScale {
    True, ///< every length and angle as it is cut
    Legible, ///< with isometric views, folded rolls and enlarged mitres
};

/// Each layout once, a second pass under its parent. Blocks come slab by slab.
std::vector<TitledView> viewsOf(const Job& job, const Plan& plan, const ExportOptions& options, ViewScale scale);

/// With text small enough to name every piece, since the reader of these files can zoom in.
Style legibleStyle(const Drawing& drawing, const QTransform& place, Style style);

/// The job's name, the verdict and the revision.
QString planTitle(const Job& job, const Plan& plan, const ExportOptions& options);

Result<QByteArray> svgOf(const Job& job, const Plan& plan, const ExportOptions& options);

/// In the job's unit, at full size.
Result<QByteArray> dxfOf(const Job& job, const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
