#pragma once

#include "study/formula.h"

#include <batten/curve.h>
#include <batten/interpolation_error.h>
#include <batten/progress.h>

#include <QStringList>

namespace batten {

enum class Nodes {
    Even,
    Chebyshev, ///< The extrema of a Chebyshev polynomial, which include both ends.
};

/// How well does a method follow a formula, as its nodes grow in number?
struct Study {
    QString formula{};
    double from = 0;
    double to = 1;
    std::vector<std::size_t> counts{};
    Nodes nodes = Nodes::Even;
    Settings settings{};
    /// End conditions as readEndCondition() takes them for a graph, or `dK` alone for the formula's own derivative.
    QStringList start{};
    QStringList end{};
};

struct StudyRow {
    std::size_t count = 0;
    double step = 0; ///< The interval over count − 1.
    std::shared_ptr<const Spline<double>> spline;
    std::vector<double> sites;
    ErrorNorms norms;            ///< Over 10,001 even values of x.
    double midpoint = 0;         ///< The largest error midway between two sites.
    std::optional<double> order; ///< Of the largest error, from the row before.
};

struct StudyResult {
    std::vector<StudyRow> rows;
    QStringList notes;
};

/// Throws Error.
StudyResult runStudy(const Study& study, const Progress& progress = {});

/// With the header count,h,max,l1,l2,midpoint,order.
QString csvOf(const StudyResult& result);

/// Reads a list such as "6, 11, 21". Throws Error.
std::vector<std::size_t> readCounts(const QString& text);

/// Throws Error unless `from` is less than `to`.
std::vector<double> nodesOn(double from, double to, std::size_t count, Nodes kind);

/// A cubic through `count` points of y(x), or of x(t), y(t) if `x` is not empty. If that ends where it starts, it is
/// closed. Throws Error.
CurveSpec curveFromFormula(const QString& x, const QString& y, double from, double to, std::size_t count, Nodes kind);

} // namespace batten
