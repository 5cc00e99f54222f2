#include "document/appearance.h"

#include <array>

namespace batten {

QColor defaultColor(std::size_t index)
{
    constexpr std::array<QRgb, 6> palette{0x2a78d6, 0xd9622b, 0x12a07a, 0xb45cc0, 0xc8960c, 0xd6456b};
    return QColor::fromRgb(palette[index % palette.size()]);
}

Layers::Layers(std::vector<Layer> layers) : m_layers(std::move(layers))
{
    for (std::size_t position = 0; position < m_layers.size(); ++position)
        index(position);
}

void Layers::index(std::size_t position)
{
    const Layer& layer = m_layers[position];
    m_byId[layer.id] = position;
    m_byName[layer.name.toCaseFolded()] = position;
    m_lastId = std::max(m_lastId, static_cast<std::uint32_t>(layer.id));
}

const Layer* Layers::find(LayerId id) const
{
    const auto found = m_byId.find(id);
    return found == m_byId.end() ? nullptr : &m_layers[found->second];
}

const Layer* Layers::find(const QString& name) const
{
    const auto found = m_byName.find(name.toCaseFolded());
    return found == m_byName.end() ? nullptr : &m_layers[found->second];
}

QString Layers::freeName(const QString& wanted) const
{
    QString name = wanted;
    // Among very many of one name, counting from 2 each time would take quadratic time.
    for (std::size_t number = m_layers.size() > 1000 ? m_layers.size() : 2; find(name); ++number)
        name = wanted + u' ' + QString::number(number);
    return name;
}

Look Layers::lookOf(const Appearance& appearance) const
{
    const Layer* layer = find(appearance.layer);
    if (!layer)
        return {appearance.color.value_or(defaultColor(0)), appearance.visible, appearance.locked};
    return {appearance.color.value_or(layer->color), appearance.visible && layer->visible,
            appearance.locked || layer->locked, layer->construction};
}

LayerId Layers::add(Layer layer)
{
    layer.id = LayerId{m_lastId + 1};
    m_layers.push_back(std::move(layer));
    index(m_layers.size() - 1);
    return m_layers.back().id;
}

void Layers::replace(const Layer& layer)
{
    const std::size_t position = m_byId.at(layer.id);
    m_byName.erase(m_layers[position].name.toCaseFolded());
    m_layers[position] = layer;
    index(position);
}

} // namespace batten
