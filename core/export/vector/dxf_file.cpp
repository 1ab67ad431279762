#include "core/export/vector/dxf_file.h"

#include "core/export/scratch_file.h"

#include <QHash>

#include <numbers>

namespace kerfplan {
namespace {

struct LayerLook {
    const char* name;
    int colour; ///< from AutoCAD's palette; each shows on black and on white
};

/// In the order of DxfLayer, then the layer that every DXF has.
constexpr std::array<LayerLook, 9> dxfLayers{{{"STOCK", 7},
                                              {"TRIM", 8},
                                              {"OFFCUTS", 3},
                                              {"PIECES", 150},
                                              {"BANDING", 6},
                                              {"CUTS", 1},
                                              {"TEXT", 7},
                                              {"DEFECTS", 30},
                                              {"0", 7}}};

DL_Attributes onLayer(DxfLayer layer)
{
    constexpr int layersColour = 256;
    constexpr int layersWidth = -1;
    return {dxfLayers[static_cast<std::size_t>(layer)].name, layersColour, layersWidth, "BYLAYER", 1.0};
}

/// In Windows-1252 as far as that goes, since plain readers show the escapes for other characters as they stand.
/// "%%", "^" and a backslash have meanings of their own.
std::string dxfText(const QString& text)
{
    constexpr std::size_t longest = 2000;
    std::string escaped;
    for (qsizetype index = 0; index < text.size() && escaped.size() < longest; ++index) {
        const char16_t unit = text[index].unicode();
        if (unit == u'–' || unit == u'…')
            escaped += unit == u'–' ? '\x96' : '\x85';
        else if (unit > 0xff || unit == '\\' || unit == '^')
            escaped += QString::asprintf("\\U+%04X", unit).toStdString();
        else if (unit == '%' && text.contains("%%"))
            escaped += "%%%";
        else
            escaped += static_cast<char>(unit);
    }
    return escaped;
}

/// dxflib names no owner for what the last section holds, and strict readers have to repair that. An object's owner
/// is the dictionary that lists it.
void addOwners(QByteArray& file)
{
    constexpr int handle = 5;
    constexpr int entry = 350;
    const qsizetype start = file.indexOf('\n', file.lastIndexOf("OBJECTS")) + 1;
    const QByteArrayList lines = file.mid(start).split('\n');
    file.truncate(start);
    QHash<QByteArray, QByteArray> owners;
    QByteArray object;
    for (qsizetype line = 0; line + 1 < lines.size(); line += 2) {
        const int code = lines[line].trimmed().toInt();
        const QByteArray& value = lines[line + 1];
        file += lines[line] + '\n' + value + '\n';
        if (code == entry) {
            owners[value] = object;
        } else if (code == handle) {
            object = value;
            file += "330\n" + owners.value(object, "0") + '\n';
        }
    }
}

} // namespace

Result<QByteArray> DxfFile::make(Unit unit, const QRectF& firstView, const std::function<void(DxfFile&)>& draw)
{
    Result<QByteArray> bytes = throughScratchFile([&](const char* path) {
        DxfFile file(path);
        if (!file.m_writer)
            return false;
        file.writeHeader(unit);
        file.writeTables(firstView);
        file.writeBlocks();
        file.m_writer->sectionEntities();
        draw(file);
        file.m_writer->sectionEnd();
        return file.finish();
    });
    if (bytes.value)
        addOwners(*bytes.value);
    return bytes;
}

DxfFile::DxfFile(const char* path)
    : m_writer(m_dxf.out(path, DL_Codes::AC1015))
{
}

void DxfFile::writeHeader(Unit unit)
{
    constexpr std::array unitCodes{4, 5, 6, 1, 2}; // in the order of Unit
    // dxflib's own header claims that no handle is above FFFF, which a large plan passes.
    m_writer->sectionHeader();
    m_writer->dxfString(9, "$ACADVER");
    m_writer->dxfString(1, "AC1015");
    m_writer->dxfString(9, "$DWGCODEPAGE");
    m_writer->dxfString(3, "ANSI_1252");
    m_writer->dxfString(9, "$HANDSEED");
    m_writer->dxfHex(5, 0xfffffff);
    m_writer->dxfString(9, "$INSUNITS");
    m_writer->dxfInt(70, unitCodes[static_cast<std::size_t>(unit)]);
    m_writer->dxfString(9, "$MEASUREMENT");
    m_writer->dxfInt(70, unit < Unit::Inch ? 1 : 0);
    m_writer->sectionEnd();
}

/// dxflib's own always looks at 297 units by the origin.
void DxfFile::writeViewport(const QRectF& view)
{
    constexpr int tableHandle = 8;
    m_writer->table("VPORT", 1, tableHandle);
    m_writer->dxfString(0, "VPORT");
    m_writer->handle();
    m_writer->dxfString(100, "AcDbSymbolTableRecord");
    m_writer->dxfString(100, "AcDbViewportTableRecord");
    m_writer->dxfString(2, "*Active");
    m_writer->dxfInt(70, 0);
    // The window's corners, the centre, the direction to the eye, the height and the aspect.
    const std::initializer_list<std::pair<int, double>> values{{10, 0},
                                                               {20, 0},
                                                               {11, 1},
                                                               {21, 1},
                                                               {12, view.center().x()},
                                                               {22, view.center().y()},
                                                               {16, 0},
                                                               {26, 0},
                                                               {36, 1},
                                                               {40, view.height()},
                                                               {41, view.width() / view.height()}};
    for (const auto& [code, value] : values)
        m_writer->dxfReal(code, value);
    m_writer->tableEnd();
}

void DxfFile::writeTables(const QRectF& firstView)
{
    DL_WriterA& writer = *m_writer;
    writer.sectionTables();
    writeViewport(firstView);
    writer.tableLinetypes(3);
    for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"})
        m_dxf.writeLinetype(writer, DL_LinetypeData(name, name, 0, 0, 0));
    writer.tableEnd();
    writer.tableLayers(dxfLayers.size());
    for (const LayerLook& layer : dxfLayers)
        m_dxf.writeLayer(writer, DL_LayerData(layer.name, 0), DL_Attributes("", layer.colour, -3, "CONTINUOUS", 1.0));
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

void DxfFile::writeBlocks()
{
    m_writer->sectionBlocks();
    for (const char* name : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
        m_dxf.writeBlock(*m_writer, DL_BlockData(name, 0, 0, 0, 0));
        m_dxf.writeEndBlock(*m_writer, name);
    }
    m_writer->sectionEnd();
}

bool DxfFile::finish()
{
    m_dxf.writeObjects(*m_writer);
    m_dxf.writeObjectsEnd(*m_writer);
    m_writer->dxfEOF();
    m_writer->close();
    return !m_writer->openFailed(); // which tells of any failure of the stream
}

void DxfFile::addLines(const QPolygonF& points, DxfLayer layer, bool closed)
{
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

void DxfFile::addCircle(QPointF centre, double radius, DxfLayer layer)
{
    m_dxf.writeCircle(*m_writer, DL_CircleData(centre.x(), centre.y(), 0, radius), onLayer(layer));
}

void DxfFile::addText(const Text& text, Qt::Alignment side)
{
    const int across = side == Qt::AlignLeft ? 0 : 1;
    constexpr int middle = 2;
    const QPointF at = text.centre;
    m_dxf.writeText(*m_writer,
                    DL_TextData(at.x(), at.y(), 0, at.x(), at.y(), 0, text.font.capitalHeight(), 1, 0, across, middle,
                                dxfText(text.text), "Standard", text.turned ? std::numbers::pi / 2 : 0),
                    onLayer(DxfLayer::Text));
}

} // namespace kerfplan
