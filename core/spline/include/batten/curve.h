#pragma once

#include <batten/cubic_spline.h>
#include <batten/curve_spec.h>
#include <batten/error.h>

#include <memory>
#include <string>

namespace batten {

/// `count` spans from `first`. On a loop they may run past the last span, to go on from the first.
struct SpanRange {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// A solved plane curve. Copies are cheap and independent, also across threads.
///
/// Neighbouring points that coincide are merged before solving; the points that remain are the *sites*.
class Curve {
public:
    /// Throws Error, saying what to change, if `spec` defines no curve.
    explicit Curve(const CurveSpec& spec);
    /// A spline that was not solved here, with a site at each break. `isLoop` says that it ends where it starts. It has
    /// no spec, so update() never follows one. Throws Error if it is null.
    static Curve of(std::unique_ptr<Spline<Vec2>> spline, bool isLoop);
    Curve(const Curve& other) noexcept;
    Curve(Curve&& other) noexcept;
    Curve& operator=(Curve other) noexcept;
    ~Curve();

    const Spline<Vec2>& spline() const;
    /// The spline, if it has a cubic span from each site to the next; else null. PathView::of() allows arcs too.
    const CubicPath* cubic() const;
    /// The position at t, or the derivative of that order.
    Vec2 operator()(double t, int order = 0) const { return spline()(t, order); }
    /// Whether it ends where it starts. A closed graph does not, nor a closed curve that only approximates.
    bool isLoop() const;
    /// What the solver did that was not asked for, such as merging points or lowering the degree.
    const std::vector<std::string>& notes() const;

    /// The spans between sites where a `spiro` or an `elastica` has no solution, and takes Hobby's shape. In order.
    const std::vector<std::size_t>& unsolvedSpans() const;

    /// The λ that `smoothing` was given, or chose.
    std::optional<double> smoothing() const;

    /// t at each site. A loop's first site comes again at the end.
    const Breaks& sites() const;
    std::size_t siteOf(std::size_t point) const;
    /// The first point of the spec that became `site`.
    std::size_t pointOf(std::size_t site) const;
    double parameterOf(std::size_t point) const { return sites()[siteOf(point)]; }

    /// Follows a change to the positions, parameters, joints, bulges or turns of the points `first` to `last` (or to
    /// the conditions of an end among them) by solving their neighbourhood only. Nothing else in `spec` may have
    /// changed. The result equals Curve(spec) to rounding, except that `foley-nielson` holds its metric and
    /// `smoothing` its λ. References from spline() and its kin do not outlast it, and the form of the spline may
    /// change.
    ///
    /// Returns the spans of spline() that changed, or nothing if the change needs a full solve; the curve is then as it
    /// was. Throws Error if there are no such points.
    std::optional<SpanRange> update(const CurveSpec& spec, std::size_t first, std::size_t last);

private:
    struct Data;

    /// Counts itself among the owners of `data`.
    explicit Curve(Data* data) noexcept;
    /// Stops sharing the spline with copies.
    void detach();
    /// Overwrites `count` spans from `first` with those of `part`, which the same method gave, from `partFirst`.
    /// They may go on past the seam.
    void replace(std::size_t first, const Spline<Vec2>& part, std::size_t partFirst, std::size_t count);
    Data* m_data;
};

/// The spline y(x) through the given values. The parametrization in `settings` is ignored, and `closed` means
/// periodic. Throws Error as Curve does. Notes, if wanted, are appended to `notes`.
std::unique_ptr<Spline<double>> fitFunction(std::span<const double> x, std::span<const double> y,
                                            const Settings& settings = {}, std::vector<std::string>* notes = nullptr);

} // namespace batten
