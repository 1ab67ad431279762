#pragma once

#include "core/drawing/typeface.h"
#include "core/files/whole_file.h"
#include "core/model/length.h"

#include <QPolygonF>

#include <dxflib/dl_dxf.h>

#include <functional>
#include <memory>

namespace kerfplan {

enum class DxfLayer { Stock, Trim, Offcuts, Pieces, Banding, Cuts, Text, Defects };

/// A DXF 2000 file. Places and sizes are in its unit, with y running up.
class DxfFile {
public:
    /// The file with what `draw` adds. A CAD program opens it on `firstView`.
    static Result<QByteArray> make(Unit unit, const QRectF& firstView, const std::function<void(DxfFile&)>& draw);

    void addLines(const QPolygonF& points, DxfLayer layer, bool closed);
    void addCircle(QPointF centre, double radius, DxfLayer layer);

    /// With Qt::AlignLeft, the text starts at its `centre`.
    void addText(const Text& text, Qt::Alignment side = Qt::AlignHCenter);

private:
    explicit DxfFile(const char* path);

    void writeHeader(Unit unit);
    void writeViewport(const QRectF& view);
    void writeTables(const QRectF& firstView);
    void writeBlocks();
    bool finish();

    DL_Dxf m_dxf;
    std::unique_ptr<DL_WriterA> m_writer;
};

} // namespace kerfplan
