#pragma once

#include "formats/figure/solving.h"

#include <batten/path.h>
#include <batten/shapes.h>

namespace batten {

/// A picture of a drawing, in the drawing's own coordinates: what SVG, PDF, PNG and a printer all show.
struct Figure {
    struct Stroke {
        Appearance appearance;
        QColor color; ///< Its own, or its layer's.
        double width = 0;
        bool closed = false;
        Path path;
        std::optional<Circle> circle{};
        std::shared_ptr<const CurveSpec> steered{}; ///< A `control` curve, which some formats can hold as it is.
    };

    /// What is shown with a curve on request.
    struct Marks {
        QColor color;
        std::vector<std::pair<Vec2, Vec2>> lines{};
        std::vector<Vec2> rings{};
        std::vector<Vec2> dots{};

        /// For the lines.
        QColor paleColor() const
        {
            return {(color.red() + 255) / 2, (color.green() + 255) / 2, (color.blue() + 255) / 2};
        }
    };

    struct Label {
        QString text;
        Vec2 place; ///< On its baseline,
        QColor color;
        double share = 0; ///< and so far along it: 0, ½ or 1.
        bool runsUp = false;
    };

    Unit unit = Unit::Millimetre;
    std::vector<Stroke> strokes{};
    std::vector<Marks> underlay{}; ///< Below the strokes, and the next above them.
    std::vector<Marks> marks{};
    std::vector<Label> labels{};
    double textSize = 0;
    Layers layers{};      ///< All but those for construction.
    double lineWidth = 0; ///< Of the marks.
    double dotRadius = 0;
    double ringRadius = 0;
    Box curveBounds{};
    Box page{}; ///< That of the drawing if it was asked for; else it holds everything, and a small margin.
    bool hasOwnPage = false;
};

/// A stroke without a width of its own gets 1/500 of the drawing's size, which is how the canvas shows it, but at
/// most `widestDefault` millimetres.
Figure makeFigure(const Drawing& drawing, const WriteOptions& options, QStringList& notes,
                  double widestDefault = std::numeric_limits<double>::infinity());

/// The curves between axes, with a legend, at a size for a page.
Figure makeGraphFigure(const Drawing& drawing, const WriteOptions& options, QStringList& notes);

/// What is to be looked at: the first of these, or for a drawing without units the second.
inline Figure makeShownFigure(const Drawing& drawing, const WriteOptions& options, QStringList& notes,
                              double widestDefault = std::numeric_limits<double>::infinity())
{
    return drawing.unit == Unit::None ? makeGraphFigure(drawing, options, notes)
                                      : makeFigure(drawing, options, notes, widestDefault);
}

} // namespace batten
