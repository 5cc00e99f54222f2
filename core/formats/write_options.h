#pragma once

#include "document/drawing.h"
#include "document/guides.h"

#include <batten/progress.h>

#include <variant>

namespace batten {

inline constexpr std::size_t sampleLimit = 100'000'000;

/// Where a curve is sampled, and what is taken there.
struct Sampling {
    std::size_t count = 200;         ///< Evenly spaced in t, both ends included.
    std::optional<double> spacing{}; ///< Instead: at each such arc length, and at the end.
    int derivative = 0;
    std::vector<double> at{}; ///< Instead: at these t, or of a function these x.
};

enum class DxfEntities { Exact, Arcs, Polylines };

struct WriteOptions {
    /// How far a curve that the format cannot hold exactly may be moved, in the drawing's units.
    std::optional<double> tolerance{};
    bool showsPoints = false;
    bool showsPolygons = false;
    bool showsComb = false;
    bool showsLegend = false; ///< Of an SVG: the names of the curves, below them.
    PolygonKind polygonKind = PolygonKind::Bezier;
    double combScale = 1;
    bool keepsPage = false; ///< Of an SVG: on the drawing's page, if it has one.
    DxfEntities dxfEntities = DxfEntities::Exact;
    std::optional<double> dotsPerInch{}; ///< Of a PNG. Without it, the longer side has 2,000 pixels.
    Progress progress{};
    Sampling sampling{}; // Last: before a member that can throw, GCC 12 takes its vector for uninitialized.
};

/// One thing that a format lets the user set among the WriteOptions. Texts are untranslated; their context is "Format".
struct FormatOption {
    struct Switch {
        bool WriteOptions::*flag = nullptr;
        const char* group = nullptr; ///< A label to stand beside it.
        bool isOnAtFirst = false;
    };
    struct Choice {
        std::span<const char* const> items; ///< The first is the default.
        void (*set)(WriteOptions&, int item) = nullptr;
    };
    /// A positive number, which may be left blank.
    struct Number {
        enum class Kind { Plain, Length, Count };

        Kind kind = Kind::Plain;
        void (*set)(WriteOptions&, double) = nullptr;
        const char* (*blankMeans)(const WriteOptions&) = nullptr;
    };

    const char* title = nullptr;
    const char* tip = nullptr;
    std::variant<Switch, Choice, Number> control;
    /// Whether there is anything to choose for this drawing. Null if there always is.
    bool (*appliesTo)(const Drawing&) = nullptr;
};

using FormatOptions = std::span<const FormatOption* const>;

// What the rows of the table of formats refer to.
FormatOptions svgOptions();
FormatOptions dxfOptions();
FormatOptions pdfOptions();
FormatOptions pngOptions();
FormatOptions pythonOptions();
FormatOptions tableOptions();

} // namespace batten
