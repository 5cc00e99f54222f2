#pragma once

#include "document/document.h"

#include <unordered_set>

namespace batten {

/// What the user has selected. Every view shares the one object. It drops what leaves the document.
///
/// Some curves are selected, and the last of them is *current*: the one that the panels show. Selected points belong
/// to selected curves. Commands act on the points if there are any, and else on the whole curves.
class Selection : public QObject {
    Q_OBJECT

public:
    /// Sorted indices by curve; no list is empty.
    using Points = std::map<CurveId, std::vector<std::size_t>>;

    explicit Selection(const Document& document, QObject* parent = nullptr);

    const std::vector<CurveId>& curves() const { return m_curves; }
    std::optional<CurveId> current() const;
    bool contains(CurveId id) const { return m_curveSet.contains(id); }
    const Points& points() const { return m_points; }
    std::span<const std::size_t> pointsOf(CurveId id) const;
    bool contains(CurveId id, std::size_t point) const { return std::ranges::binary_search(pointsOf(id), point); }
    /// The selected point of the current curve, if it has exactly one.
    std::optional<std::size_t> onlyPoint() const;
    /// The span of the current curve that was clicked, if no point is selected.
    std::optional<std::size_t> span() const;
    /// The selected curves that are neither hidden nor locked, from the bottom of the drawing to the top.
    std::vector<CurveId> editableCurves() const;

    void clear() { set({}, {}); }
    void selectCurves(std::vector<CurveId> curves) { set(std::move(curves), {}); }
    void selectPoint(CurveId id, std::size_t point) { set({id}, {{id, {point}}}); }
    void selectSpan(CurveId id, std::size_t span) { set({id}, {}, span); }
    /// Keeps the current curve if it is among them, or if there are no points.
    void selectPoints(Points points);
    void toggleCurve(CurveId id);
    void togglePoint(CurveId id, std::size_t point);

signals:
    void changed();

private:
    void set(std::vector<CurveId> curves, Points points, std::optional<std::size_t> span = {});
    void dropRemovedCurves();

    const Document& m_document;
    std::vector<CurveId> m_curves;
    std::unordered_set<CurveId> m_curveSet; ///< The same, to look up.
    Points m_points;
    std::optional<std::size_t> m_span;
};

} // namespace batten
