#pragma once

// The smallest steps by which a document changes. Each holds only what it changes, and applying it swaps that with
// what the document holds, so applying it once more takes it back.

#include "document/drawing.h"

#include <cstdint>
#include <memory>
#include <variant>

namespace batten {

struct PointMove {
    CurveId curve{};
    std::vector<std::size_t> indices;
    std::vector<Vec2> positions;
};

/// Puts `points` in place of the `replaced` points from `first`.
struct PointSplice {
    CurveId curve{};
    std::size_t first = 0;
    std::size_t replaced = 0;
    CurveSpec points; ///< With all that hangs on them. Its settings mean nothing.
};

struct JointChange {
    CurveId curve{};
    std::size_t point = 0;
    std::optional<Joint> joint;
};

struct SettingsChange {
    CurveId curve{};
    Settings settings;
};

struct AppearanceChange {
    CurveId curve{};
    Appearance appearance;
};

struct RelationsChange {
    CurveId curve{};
    Relations relations;
};

/// Inserts the curve if it holds one; else takes it out of the document, and then holds it.
struct PresenceChange {
    CurveId curve{};
    std::size_t position = 0;
    std::unique_ptr<DrawnCurve> content; ///< Apart, or it would set the size of every change.
};

struct OrderChange {
    std::vector<CurveId> order;
};

struct UnitChange {
    Unit unit{};
    Axes axes{};
};

struct BackdropChange {
    std::optional<Backdrop> backdrop;
};

struct LayersChange {
    Layers layers;
};

struct PageChange {
    std::optional<Box> page;
};

struct KerfChange {
    std::optional<double> kerf;
};

using Change =
    std::variant<PointMove, PointSplice, JointChange, SettingsChange, AppearanceChange, RelationsChange, PresenceChange,
                 OrderChange, UnitChange, BackdropChange, LayersChange, PageChange, KerfChange>;

/// About how much memory it keeps from being freed.
std::size_t bytesHeldBy(const Change& change);

/// The smallest splice that turns the points of `from`, and all that hangs on them, into those of `to`, if they differ.
std::optional<PointSplice> spliceBetween(CurveId curve, const CurveSpec& from, const CurveSpec& to);

/// Applies `splice` to `spec`, and turns it into its own inverse.
void applySplice(PointSplice& splice, CurveSpec& spec);

} // namespace batten
