#pragma once

// Finding curves in a picture. Places are in pixels, right and up from its lower left corner.

#include <batten/curve_spec.h>
#include <batten/progress.h>

#include <array>
#include <cstdint>
#include <string>

namespace batten {

/// A grey picture, from 0 for black to 255, row by row from the bottom.
struct Shades {
    std::size_t width = 0;
    std::size_t height = 0;
    std::vector<std::uint8_t> values{};

    /// Bilinear between the middles of the pixels. Beyond the picture, its edge goes on.
    double at(Vec2 place) const;
};

enum class TraceKind {
    Outline, ///< Round each part and each hole.
    Line,    ///< Along the middle of each stroke.
};

/// What is not given is chosen from the picture.
struct TraceOptions {
    TraceKind kind = TraceKind::Outline;
    /// What is darker than this share of the paper around it counts, from 0 to 1.
    std::optional<double> threshold{};
    std::optional<bool> isLightOnDark{};
    std::optional<double> speck{};     ///< Marks that are less than this across are dropped.
    std::optional<double> tolerance{}; ///< How far a curve may be from the edge or the middle that it follows.
};

struct Traced {
    std::vector<CurveSpec> curves{}; ///< The largest first.
    TraceOptions used{};             ///< With all filled in.
    std::vector<std::string> notes{};
};

inline constexpr std::size_t mostTracedCurves = 10'000;

/// Corners, straight edges and circles come out as such, and fair cubics with few points between them. Throws Error,
/// saying what to change, if there is nothing to trace or too much.
Traced trace(Shades picture, const TraceOptions& options = {}, const Progress& progress = {});

/// The corners of a sheet whose edges run near those of `corners`, which go round it. Nothing unless all four edges
/// show clearly.
std::optional<std::array<Vec2, 4>> cornersOfSheet(const Shades& picture, const std::array<Vec2, 4>& corners);

} // namespace batten
