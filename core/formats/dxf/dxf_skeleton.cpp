#include "formats/dxf/dxf_skeleton.h"

#include "formats/dxf/dxf.h"
#include "formats/dxf/dxf_colors.h"
#include "formats/dxf/dxf_groups.h"

#include <QString>

namespace batten {
namespace {

/// The handles of the objects that others refer to.
enum Handle : unsigned { Root = 0xC, Groups, PlotStyles, NormalPlotStyle, PaperSpace = 0x1B, ModelSpace = 0x1F };

} // namespace

DxfSkeleton::DxfSkeleton(QIODevice& device, Version version, int unitCode, const Box& bounds,
                         std::span<const DxfLayer> layers)
    : m_out(device), m_modern(version == Version::R2000)
{
    writeHeader(unitCode, bounds);
    writeTables(bounds, layers);
    if (m_modern)
        writeBlocks();
    startSection("ENTITIES");
}

void DxfSkeleton::startEntity(const char* type, const DxfLayer& layer)
{
    start(type, ModelSpace);
    putClass("AcDbEntity");
    put(8, std::string_view(layer.name));
}

void DxfSkeleton::putColor(const QColor& color, int preferredIndex, bool isOff)
{
    const int index = preferredIndex != 0 ? preferredIndex : indexOfColor(color);
    put(62, isOff ? -index : index);
    if (m_modern && colorOfIndex(index).rgb() != color.rgb())
        put(420, static_cast<int>(color.rgb() & RGB_MASK));
}

void DxfSkeleton::putName(const QString& name)
{
    constexpr qsizetype piece = 36; // Escaped, that many characters still fit the 255 bytes of a group.
    put(1001, dxfApplication);
    for (qsizetype at = 0; at < std::clamp<qsizetype>(name.size(), 1, 2000); at += piece)
        put(1000, escapedForDxf(name.mid(at, piece)));
}

void DxfSkeleton::finish()
{
    put(0, "ENDSEC");
    if (m_modern)
        writeObjects();
    put(0, "EOF");
    m_out.flush();
}

void DxfSkeleton::putPoint(int code, Vec2 point)
{
    put(code, point.x);
    put(code + 10, point.y);
    put(code + 20, 0);
}

void DxfSkeleton::writeHeader(int unitCode, const Box& bounds)
{
    const auto variable = [this](const char* name, int code, const auto& value) {
        put(9, name);
        put(code, value);
    };
    startSection("HEADER");
    variable("$ACADVER", 1, m_modern ? "AC1015" : "AC1009");
    variable("$DWGCODEPAGE", 3, "ANSI_1252");
    variable("$INSUNITS", 70, unitCode); // Not of R12, but its readers pass over it, and newer ones heed it.
    put(9, "$EXTMIN");
    putPoint(10, bounds.min);
    put(9, "$EXTMAX");
    putPoint(10, bounds.max);
    if (m_modern) {
        variable("$MEASUREMENT", 70, unitCode == 1 ? 0 : 1);
        variable("$HANDSEED", 5, "10000000"); // Above any handle that the limit on points allows.
    }
    put(0, "ENDSEC");
    if (m_modern) {
        startSection("CLASSES");
        put(0, "ENDSEC");
    }
}

void DxfSkeleton::writeTables(const Box& bounds, std::span<const DxfLayer> layers)
{
    startSection("TABLES");
    startTable("VPORT", 1);
    startEntry("VPORT", "AcDbViewportTableRecord", "*ACTIVE"); // So that the file opens with the drawing in view.
    for (const auto& [code, value] : {std::pair{10, 0.0},
                                      {20, 0},
                                      {11, 1},
                                      {21, 1},
                                      {12, bounds.center().x},
                                      {22, bounds.center().y},
                                      {16, 0},
                                      {26, 0},
                                      {36, 1},
                                      {40, 1.1 * bounds.size()},
                                      {41, 1.5}})
        put(code, value);

    const QStringList lineTypes =
        m_modern ? QStringList{"ByBlock", "ByLayer", "CONTINUOUS"} : QStringList("CONTINUOUS");
    startTable("LTYPE", static_cast<std::size_t>(lineTypes.size()));
    for (const QString& name : lineTypes) {
        startEntry("LTYPE", "AcDbLinetypeTableRecord", name.toStdString());
        put(3, "");
        put(72, 65);
        put(73, 0);
        put(40, 0);
    }

    startTable("LAYER", layers.size());
    for (const auto& [name, layer, isRenamed] : layers) {
        startEntry("LAYER", "AcDbLayerTableRecord", name, 0, layer.locked ? 4 : 0);
        putColor(layer.color, layer.colorIndex, !layer.visible);
        put(6, "CONTINUOUS");
        putHandle(390, NormalPlotStyle);
        if (isRenamed)
            putName(layer.name);
    }

    startTable("STYLE", 1);
    startEntry("STYLE", "AcDbTextStyleTableRecord", "STANDARD");
    put(40, 0);
    put(41, 1);
    put(3, "txt");
    startTable("VIEW", 0);
    startTable("UCS", 0);
    startTable("APPID", 2);
    startEntry("APPID", "AcDbRegAppTableRecord", "ACAD");
    startEntry("APPID", "AcDbRegAppTableRecord", dxfApplication);
    if (m_modern) {
        startTable("DIMSTYLE", 0);
        putClass("AcDbDimStyleTable");
        startTable("BLOCK_RECORD", 2);
        startEntry("BLOCK_RECORD", "AcDbBlockTableRecord", "*Model_Space", ModelSpace);
        startEntry("BLOCK_RECORD", "AcDbBlockTableRecord", "*Paper_Space", PaperSpace);
    }
    put(0, "ENDTAB");
    put(0, "ENDSEC");
}

void DxfSkeleton::writeBlocks()
{
    startSection("BLOCKS");
    for (const Handle space : {ModelSpace, PaperSpace}) {
        const auto startPart = [&](const char* type, const char* className) {
            start(type, space);
            putClass("AcDbEntity");
            put(8, "0");
            putClass(className);
        };
        const char* name = space == ModelSpace ? "*Model_Space" : "*Paper_Space";
        startPart("BLOCK", "AcDbBlockBegin");
        put(2, name);
        put(70, 0);
        putPoint(10, {});
        put(3, name);
        put(1, "");
        startPart("ENDBLK", "AcDbBlockEnd");
    }
    put(0, "ENDSEC");
}

void DxfSkeleton::writeObjects()
{
    const auto startDictionary = [this](const char* type, unsigned owner, unsigned handle) {
        start(type, owner, handle);
        putClass("AcDbDictionary");
        put(281, 1);
    };
    const auto putEntry = [this](const char* key, unsigned handle) {
        put(3, key);
        putHandle(350, handle);
    };
    startSection("OBJECTS");
    startDictionary("DICTIONARY", 0, Root);
    putEntry("ACAD_GROUP", Groups);
    putEntry("ACAD_PLOTSTYLENAME", PlotStyles);
    startDictionary("DICTIONARY", Root, Groups);
    startDictionary("ACDBDICTIONARYWDFLT", Root, PlotStyles);
    putEntry("Normal", NormalPlotStyle);
    putClass("AcDbDictionaryWithDefault");
    putHandle(340, NormalPlotStyle);
    start("ACDBPLACEHOLDER", PlotStyles, NormalPlotStyle);
    put(0, "ENDSEC");
}

void DxfSkeleton::startSection(const char* name)
{
    put(0, "SECTION");
    put(2, name);
}

void DxfSkeleton::start(const char* type, unsigned owner, unsigned handle)
{
    put(0, type);
    putHandle(5, handle > 0 ? handle : m_nextHandle++);
    putHandle(330, owner);
}

void DxfSkeleton::putClass(const char* name)
{
    if (m_modern)
        put(100, name);
}

void DxfSkeleton::putHandle(int code, unsigned handle)
{
    if (m_modern)
        put(code, QString::number(handle, 16).toUpper());
}

void DxfSkeleton::startTable(const char* name, std::size_t count)
{
    if (std::exchange(m_table, m_nextHandle++) > 0)
        put(0, "ENDTAB");
    put(0, "TABLE");
    put(2, name);
    putHandle(5, m_table);
    putHandle(330, 0);
    putClass("AcDbSymbolTable");
    put(70, count);
}

void DxfSkeleton::startEntry(const char* type, const char* className, std::string_view name, unsigned handle, int flags)
{
    start(type, m_table, handle);
    putClass("AcDbSymbolTableRecord");
    putClass(className);
    put(2, name);
    put(70, flags);
}

} // namespace batten
