#pragma once

#include "formats/dxf/dxf_layers.h"
#include "formats/text/text_sink.h"

#include <batten/vec2.h>

#include <vector>

namespace batten {

/// Writes all of a DXF but its entities: the tables, blocks and objects without which AutoCAD refuses a file.
class DxfSkeleton {
public:
    enum class Version { R12, R2000 };

    /// Writes up to the first entity.
    DxfSkeleton(QIODevice& device, Version version, int unitCode, const Box& bounds, std::span<const DxfLayer> layers);

    void startEntity(const char* type, const DxfLayer& layer);
    /// Its number, and where the version allows and that is not exact, the colour itself.
    void putColor(const QColor& color, int preferredIndex, bool isOff = false);
    void putClass(const char* name);
    /// Starts Batten's extended data, which must come last in its record, with `name`.
    void putName(const QString& name);
    /// Writes from after the last entity to the end.
    void finish();

    template <class T>
    void put(int code, const T& value)
    {
        m_out << (code < 10 ? "  " : code < 100 ? " " : "") << code << "\r\n" << value << "\r\n";
    }
    /// With z = 0.
    void putPoint(int code, Vec2 point);

private:
    void writeHeader(int unitCode, const Box& bounds);
    void writeTables(const Box& bounds, std::span<const DxfLayer> layers);
    void writeBlocks();
    void writeObjects();

    void startSection(const char* name);
    /// Gives it the next handle, unless one is given.
    void start(const char* type, unsigned owner, unsigned handle = 0);
    void putHandle(int code, unsigned handle);
    void startTable(const char* name, std::size_t count);
    void startEntry(const char* type, const char* className, std::string_view name, unsigned handle = 0, int flags = 0);

    TextSink m_out;
    bool m_modern;
    unsigned m_nextHandle = 0x20;
    unsigned m_table = 0;
};

} // namespace batten
