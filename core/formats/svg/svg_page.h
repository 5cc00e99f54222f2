#pragma once

#include "formats/format.h"
#include "formats/svg/svg_syntax.h"
#include "formats/svg/svg_tree.h"

namespace batten {

struct SvgPage {
    Affine map; ///< From the root's user units to millimetres.
    Viewport viewport;
};

/// Works out the real size and place of the drawing. Gives `result` its page, and a note on what was assumed.
SvgPage pageOfSvg(const SvgTree& tree, const ReadOptions& options, ReadResult& result);

} // namespace batten
