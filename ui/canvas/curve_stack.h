#pragma once

#include "ui/canvas/curve_item.h"
#include "ui/canvas/sketch.h"

#include <unordered_map>

namespace batten {

/// All curves, from the bottom up, with what it takes to pass over one without asking the document.
///
/// Where hundreds are in view, those that are small and not selected show only their line, from a Sketch and under the
/// others. No work is done for a curve when the camera moves, until it is painted.
class CurveStack {
public:
    explicit CurveStack(const SceneState& state) : m_state(state) {}

    void followCurveList();
    /// Follows a change to one curve: to its shape if it `moved`, and then only within `region` if that is given.
    void refresh(CurveId id, bool moved, const std::optional<Box>& region = {});
    /// Follows a change to the look of any.
    void refreshLooks();
    /// Each layer lies over the lower layers of all curves.
    void paint(std::size_t layer, CanvasPainter& painter, const QRectF& exposed);

private:
    struct Shown {
        CurveId id{};
        Box bounds{};
        Box reach{}; ///< Holds its control polygons too.
        QRgb color = 0;
        bool isVisible = false;
        bool isChosen = false;
        bool isPlain = false; ///< Its line has one colour.
        bool isConstruction = false;
        std::optional<double> width{};
        std::optional<Sketch> sketch{};
        CurveLayers layers{};
    };

    void readLook(Shown& shown) const;
    bool isSketched(Shown& shown) const;
    /// Finds which curves are to be painted, and how.
    void sortOut();
    /// In bands, on all cores.
    void paintSketches(Surface& surface, const QRectF& exposed);

    const SceneState& m_state;
    std::vector<Shown> m_curves;
    std::unordered_map<CurveId, std::size_t> m_places;
    bool m_isCrowded = false;
    std::size_t m_epoch = 0; ///< That of m_isCrowded.
    bool m_isSorted = false; ///< Whether the next two hold.
    std::vector<const Shown*> m_sketched;
    std::vector<Shown*> m_detailed;
};

} // namespace batten
