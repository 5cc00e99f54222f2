#pragma once

#include "document/units.h"

#include <QColor>
#include <QString>

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

namespace batten {

/// The colour of a document's curve number `index`, from a palette that reads on light and dark backgrounds.
QColor defaultColor(std::size_t index);

/// Names a layer of one drawing. `LayerId{}` is no layer.
enum class LayerId : std::uint32_t {};

/// All about a curve that does not affect its shape.
struct Appearance {
    QString name{};
    /// Without one, it has its layer's.
    std::optional<QColor> color = defaultColor(0);
    /// The stroke's width in millimetres. Without one, the stroke looks the same at any zoom and in any size of file.
    std::optional<double> width{};
    bool visible = true;
    bool locked = false;
    LayerId layer{};
    int colorIndex = 0; ///< As that of a Layer.
    /// The tightest that the material can bend, in millimetres. Tighter stretches are marked.
    std::optional<double> smallestRadius{};

    friend bool operator==(const Appearance&, const Appearance&) = default;
};

inline std::optional<double> smallestRadiusIn(Unit unit, const Appearance& appearance)
{
    const std::optional<double> radius = appearance.smallestRadius;
    return radius ? std::optional(*radius / infoOf(unit).millimetres) : std::nullopt;
}

struct Layer {
    LayerId id{};
    QString name{};
    QColor color = defaultColor(0);
    bool visible = true;
    bool locked = false;
    bool construction = false; ///< Its curves are there to draw by, and are never exported.
    /// The number that the colour had in a DXF, unless that is the first of the nearest; else 0. Whoever changes the
    /// colour sets it to 0.
    int colorIndex = 0;
    /// In millimetres, in place of that of the export. With 0, its curves are not cut through: they stay as drawn, and
    /// make no holes.
    std::optional<double> kerf{};

    friend bool operator==(const Layer&, const Layer&) = default;
};

/// How a curve shows, by its own Appearance and its layer together.
struct Look {
    QColor color;
    bool visible = true;
    bool locked = false;
    bool construction = false;
};

/// The layers of a drawing, from the bottom of their list to the top.
class Layers {
public:
    Layers() = default;
    /// Their ids must differ.
    explicit Layers(std::vector<Layer> layers);

    const std::vector<Layer>& all() const { return m_layers; }
    std::vector<Layer> fromTheTop() const { return {m_layers.rbegin(), m_layers.rend()}; }
    /// Null if there is none.
    const Layer* find(LayerId id) const;
    /// In any letter case, as DXF does not tell those apart.
    const Layer* find(const QString& name) const;
    /// `wanted`, or if a layer has that name, `wanted` with the lowest number after it that none has.
    QString freeName(const QString& wanted) const;
    Look lookOf(const Appearance& appearance) const;

    /// On top, under a new id, which it returns.
    LayerId add(Layer layer);
    /// Puts `layer` in place of the one with its id.
    void replace(const Layer& layer);

    friend bool operator==(const Layers& a, const Layers& b) { return a.m_layers == b.m_layers; }

private:
    void index(std::size_t position);

    std::vector<Layer> m_layers;
    std::unordered_map<LayerId, std::size_t> m_byId;
    std::unordered_map<QString, std::size_t> m_byName;
    std::uint32_t m_lastId = 0;
};

} // namespace batten
