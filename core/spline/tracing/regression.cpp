#include "regression.h"

#include <batten/spline.h>

#include <Eigen/Cholesky>

#include <numeric>

namespace batten {
namespace {

Vec2 centroidOf(std::span<const Vec2> points)
{
    return std::accumulate(points.begin(), points.end(), Vec2{}) / static_cast<double>(points.size());
}

/// The x that brings row · x nearest to the value, over the pairs that `rowOf` gives for the points.
template <class RowOf>
Eigen::Vector3d leastSquaresOver(std::span<const Vec2> points, RowOf rowOf)
{
    Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
    Eigen::Vector3d right = Eigen::Vector3d::Zero();
    for (const Vec2 point : points) {
        const std::pair<Eigen::Vector3d, double> row = rowOf(point);
        normal += row.first * row.first.transpose();
        right += row.first * row.second;
    }
    return normal.ldlt().solve(right);
}

} // namespace

std::optional<Vec2> meetingOf(const Ray& a, const Ray& b)
{
    const double sine = cross(a.direction, b.direction);
    return std::abs(sine) < 0.01 ? std::nullopt : std::optional(b.through - b.direction * (a.sideOf(b.through) / sine));
}

Ray lineNear(std::span<const Vec2> points)
{
    const Vec2 middle = centroidOf(points);
    Vec2 doubled; // The sum of the squares, as complex numbers.
    for (const Vec2 point : points) {
        const auto [x, y] = point - middle;
        doubled += Vec2{x * x - y * y, 2 * x * y};
    }
    const Vec2 direction = directionAt(degreesOf(doubled) / 2);
    return {middle, dot(direction, points.back() - points.front()) < 0 ? -direction : direction};
}

std::optional<Circle> circleNear(std::span<const Vec2> points)
{
    // |p|² = 2 c · p + k is linear, but draws a short arc's circle too small. Gauss and Newton mend that.
    const Vec2 middle = centroidOf(points);
    const Eigen::Vector3d linear = leastSquaresOver(points, [&](Vec2 point) {
        const Vec2 p = point - middle;
        return std::pair(Eigen::Vector3d(2 * p.x, 2 * p.y, 1), dot(p, p));
    });
    Circle circle{middle + Vec2{linear[0], linear[1]}, std::sqrt(linear[2] + linear.head<2>().squaredNorm())};
    for (int round = 0; round < 4; ++round) {
        const Eigen::Vector3d step = leastSquaresOver(points, [&](Vec2 point) {
            const Vec2 outward = normalized(point - circle.center);
            return std::pair(Eigen::Vector3d(outward.x, outward.y, 1), distance(point, circle.center) - circle.radius);
        });
        circle = {circle.center + Vec2{step[0], step[1]}, circle.radius + step[2]};
    }
    const bool isSound =
        circle.radius > 0 && circle.radius < 1e3 * Box::around(points).size() && isFinite(circle.center);
    return isSound ? std::optional(circle) : std::nullopt;
}

double bowOf(std::span<const Vec2> points, const Ray& line)
{
    Vec2 sums; // Of the second and the third polynomial of Legendre.
    Vec2 squares;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double u = evenlySpaced(-1, 1, i, points.size());
        const Vec2 legendre{1.5 * u * u - 0.5, (2.5 * u * u - 1.5) * u};
        sums += legendre * line.sideOf(points[i]);
        squares += Vec2{legendre.x * legendre.x, legendre.y * legendre.y};
    }
    return std::abs(sums.x / squares.x) + std::abs(sums.y / squares.y);
}

} // namespace batten
