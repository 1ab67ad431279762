#include "core/drawing/lettering.h"
#include "core/export/scratch_file.h"
#include "core/export/vector/vector_files.h"

#include <dxflib/dl_dxf.h>

#include <memory>
#include <numbers>

namespace kerfplan {
namespace {

struct DxfLayer {
    const char* name;
    int colour;
};

/// In the order of Shape::Role, then the text and the layer that every DXF has.
constexpr std::array<DxfLayer, 8> dxfLayers{
    {{"STOCK", 7}, {"TRIM", 8}, {"OFFCUTS", 3}, {"PIECES", 5}, {"BANDING", 6}, {"CUTS", 1}, {"TEXT", 7}, {"0", 7}}};
constexpr std::size_t dxfTextLayer = 6;

/// DXF 2000 is ASCII, and gives "%%", "^" and "\" meanings of their own.
std::string dxfText(const QString& text)
{
    constexpr std::size_t longest = 2000;
    std::string escaped;
    for (qsizetype index = 0; index < text.size() && escaped.size() < longest; ++index) {
        const char16_t unit = text[index].unicode();
        if (unit > 126 || unit == '\\' || unit == '^')
            escaped += QString::asprintf("\\U+%04X", unit).toStdString();
        else if (unit == '%' && text.contains("%%"))
            escaped += "%%%";
        else
            escaped += static_cast<char>(unit);
    }
    return escaped;
}

class DxfFile {
public:
    DxfFile(const char* path, Unit unit)
        : m_writer(m_dxf.out(path, DL_Codes::AC1015))
        , m_unit(unit)
    {
    }

    bool write(const Job& job, const Plan& plan)
    {
        if (!m_writer)
            return false;
        writeHeader();
        writeTables();
        m_writer->sectionBlocks();
        for (const char* name : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
            m_dxf.writeBlock(*m_writer, DL_BlockData(name, 0, 0, 0, 0));
            m_dxf.writeEndBlock(*m_writer, name);
        }
        m_writer->sectionEnd();
        m_writer->sectionEntities();
        writeViews(job, plan);
        m_writer->sectionEnd();
        m_dxf.writeObjects(*m_writer);
        m_dxf.writeObjectsEnd(*m_writer);
        m_writer->dxfEOF();
        m_writer->close();
        return !m_writer->openFailed(); // which tells of any failure of the stream
    }

private:
    void writeHeader()
    {
        constexpr std::array unitCodes{4, 5, 6, 1, 2}; // in the order of Unit
        // dxflib's own header claims that no handle is above FFFF, which a large plan passes.
        m_writer->sectionHeader();
        m_writer->dxfString(9, "$ACADVER");
        m_writer->dxfString(1, "AC1015");
        m_writer->dxfString(9, "$HANDSEED");
        m_writer->dxfHex(5, 0xfffffff);
        m_writer->dxfString(9, "$INSUNITS");
        m_writer->dxfInt(70, unitCodes[static_cast<std::size_t>(m_unit)]);
        m_writer->dxfString(9, "$MEASUREMENT");
        m_writer->dxfInt(70, m_unit < Unit::Inch ? 1 : 0);
        m_writer->sectionEnd();
    }

    void writeTables()
    {
        DL_WriterA& writer = *m_writer;
        writer.sectionTables();
        m_dxf.writeVPort(writer);
        writer.tableLinetypes(3);
        for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"})
            m_dxf.writeLinetype(writer, DL_LinetypeData(name, name, 0, 0, 0));
        writer.tableEnd();
        writer.tableLayers(dxfLayers.size());
        for (const DxfLayer& layer : dxfLayers)
            m_dxf.writeLayer(writer, DL_LayerData(layer.name, 0),
                             DL_Attributes("", layer.colour, -3, "CONTINUOUS", 1.0));
        writer.tableEnd();
        writer.tableStyle(1);
        m_dxf.writeStyle(writer, DL_StyleData("Standard", 0, 0, 1, 0, 0, 2.5, "arial.ttf", ""));
        writer.tableEnd();
        m_dxf.writeView(writer);
        m_dxf.writeUcs(writer);
        writer.tableAppid(1);
        m_dxf.writeAppid(writer, "ACAD");
        writer.tableEnd();
        m_dxf.writeDimStyle(writer, 1, 1, 1, 1, 1);
        m_dxf.writeBlockRecord(writer);
        writer.tableEnd();
        writer.sectionEnd();
    }

    /// The first stock's bottom left corner is the origin.
    void writeViews(const Job& job, const Plan& plan)
    {
        std::optional<double> bottom;
        for (const TitledView& view : viewsOf(job, plan, false)) {
            const Drawing drawing = drawLayout(job, *view.layout, view.options);
            const QRectF& bounds = drawing.bounds;
            const Style style{.textSize = std::max(bounds.width(), bounds.height()) / 80};
            const double size = style.textSize;
            const double scale = (1_mm).in(m_unit);
            const bool isFirst = !bottom;
            bottom = isFirst ? 0 : *bottom - scale * (bounds.height() + 9 * size);
            m_place = QTransform(scale, 0, 0, -scale, -scale * bounds.left(), *bottom + scale * bounds.bottom());

            const auto writeTitle = [&](const QString& title, double above) {
                const Font font{1.2 * size};
                writeText({title, bounds.topLeft() + QPointF(font.widthOf(title) / 2, -above * size), font});
            };
            if (isFirst)
                writeTitle(planTitle(job, plan), 6);
            writeTitle(view.title, 3.5);
            for (const Shape& shape : drawing.shapes)
                writeLines(shape.points, static_cast<std::size_t>(shape.role), shape.points.size() > 2);
            const Lettering lettering = letter(drawing, {}, style);
            for (const Lettering::Stroke& stroke : lettering.strokes)
                writeLines(stroke.points, dxfTextLayer, false);
            for (const Lettering::Word& word : lettering.words)
                writeText(word.text);
        }
    }

    static DL_Attributes onLayer(std::size_t layer) { return {dxfLayers[layer].name, 256, -1, "BYLAYER", 1.0}; }

    void writeLines(const QPolygonF& drawn, std::size_t layer, bool closed)
    {
        const QPolygonF points = m_place.map(drawn);
        if (points.size() == 2) {
            m_dxf.writeLine(*m_writer, DL_LineData(points[0].x(), points[0].y(), 0, points[1].x(), points[1].y(), 0),
                            onLayer(layer));
            return;
        }
        m_dxf.writePolyline(*m_writer, DL_PolylineData(static_cast<int>(points.size()), 0, 0, closed ? 1 : 0),
                            onLayer(layer));
        for (const QPointF point : points)
            m_dxf.writeVertex(*m_writer, DL_VertexData(point.x(), point.y()));
        m_dxf.writePolylineEnd(*m_writer);
    }

    void writeText(const Text& text)
    {
        constexpr double capitalHeight = 0.72;
        constexpr int centred = 1;
        constexpr int middle = 2;
        const QPointF at = m_place.map(text.centre);
        m_dxf.writeText(*m_writer,
                        DL_TextData(at.x(), at.y(), 0, at.x(), at.y(), 0,
                                    capitalHeight * text.font.size * m_place.m11(), 1, 0, centred, middle,
                                    dxfText(text.text), "Standard", text.turned ? std::numbers::pi / 2 : 0),
                        onLayer(dxfTextLayer));
    }

    DL_Dxf m_dxf;
    std::unique_ptr<DL_WriterA> m_writer;
    Unit m_unit;
    QTransform m_place; ///< from the drawing at hand to the file
};

} // namespace

Result<QByteArray> dxfOf(const Job& job, const Plan& plan, const ExportOptions& /*options*/)
{
    return throughScratchFile([&](const char* path) { return DxfFile(path, job.unit).write(job, plan); });
}

} // namespace kerfplan
