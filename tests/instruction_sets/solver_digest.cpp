// Prints a digest of every bit of some long splines, which is to be the same on every processor.

#include "tests/support/random.h"

#include <batten/curve.h>

#include <bit>
#include <iostream>

namespace {

using namespace batten;

template <Value V>
void printDigest(const Spline<V>& spline)
{
    std::uint64_t digest = 0;
    for (std::size_t span = 0; span < spline.spanCount(); ++span) {
        const V value = spline(spline.breaks().parameterAt({span, 0.3}), 1);
        for (const std::uint64_t bits : std::bit_cast<std::array<std::uint64_t, std::same_as<V, Vec2> ? 2 : 1>>(value))
            digest = std::rotl(digest, 7) * 1099511628211U + bits;
    }
    std::cout << spline.spanCount() << ' ' << std::hex << digest << std::dec << '\n';
}

} // namespace

int main()
try {
    test::Random random(1);
    for (const std::size_t count : {1001U, 8177U, 30'011U}) {
        std::vector<Vec2> points{{}};
        std::vector<double> x{0};
        std::vector<double> y{0};
        while (points.size() < count) {
            points.push_back(points.back() + Vec2{random.between(0.01, 30), random.between(-30, 30)});
            x.push_back(points.back().x);
            y.push_back(points.back().y);
        }
        for (const Parametrization kind : {Parametrization::Chordal, Parametrization::Centripetal, Parametrization::X})
            printDigest(Curve({points, {.parametrization = kind}}).spline());
        printDigest(Curve({points, {.closed = true}}).spline());
        y.back() = y.front();
        printDigest(*fitFunction(x, y, {.closed = true}));
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
