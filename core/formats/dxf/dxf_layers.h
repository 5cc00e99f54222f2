#pragma once

#include "formats/figure/figure.h"

#include <string>

namespace batten {

struct DxfLayer {
    std::string name; ///< As the bytes of the file: valid for its version, and unlike any other.
    Layer layer;
    bool isRenamed = false; ///< The name of a real layer had to be changed.
};

/// The layers of a DXF: those of the figure, one for each stroke that is on none, and layer 0, which must exist.
class DxfLayers {
public:
    /// R12 allows only short names of a few characters.
    DxfLayers(const Figure& figure, bool forR12);

    std::span<const DxfLayer> all() const { return m_layers; }
    const DxfLayer& ofStroke(std::size_t stroke) const { return m_layers[m_ofStroke[stroke]]; }

private:
    std::vector<DxfLayer> m_layers;
    std::vector<std::size_t> m_ofStroke;
};

} // namespace batten
