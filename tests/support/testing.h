#pragma once

#include "document/text.h"
#include "tests/support/random.h"

#include <batten/curve.h>

#include <QFile>
#include <QTest>

#include <functional>
#include <map>

namespace batten::test {

/// The test classes of this program, by the name of their file.
std::map<QString, std::function<std::unique_ptr<QObject>()>>& registry();
bool registerTest(const char* file, const std::function<std::unique_ptr<QObject>()>& make);

#define BATTEN_TEST(Class) const bool registered##Class = batten::test::registerTest(__FILE__, std::make_unique<Class>);

/// Compares two numbers or two Vec2 to an absolute tolerance.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const double gap_ = batten::norm((actual) - (expected));                                                       \
        QVERIFY2(gap_ <= (tolerance), qPrintable(QString("off by %1").arg(gap_)));                                     \
    } while (false)

/// The statement must throw an Error whose message holds `words`.
#define VERIFY_ERROR(words, ...)                                                                                       \
    do {                                                                                                               \
        const QString message_ = batten::test::errorFrom([&] { __VA_ARGS__; });                                        \
        QVERIFY2(message_.contains(words), qPrintable(message_));                                                      \
    } while (false)

inline QString errorFrom(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        return messageOf(error);
    }
    return {};
}

inline QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline QString written(const QString& path, const QByteArray& contents)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size())
        qFatal("Cannot write %s", qPrintable(path));
    return path;
}

inline constexpr std::array shapeParametrizations{Parametrization::Uniform, Parametrization::Chordal,
                                                  Parametrization::Centripetal, Parametrization::Foley,
                                                  Parametrization::FoleyNielson};

inline std::vector<Vec2> ellipse(std::size_t count, double width, double height)
{
    std::vector<Vec2> points(count);
    for (std::size_t i = 0; i < count; ++i) {
        const Vec2 direction = directionAt(360.0 * static_cast<double>(i) / static_cast<double>(count));
        points[i] = {width * direction.x, height * direction.y};
    }
    return points;
}

/// The larger error. Unlike std::max, it does not pass over a NaN.
inline double worseOf(double a, double b)
{
    return std::isnan(a) || std::isnan(b) ? HUGE_VAL : std::max(a, b);
}

/// The largest distance between two splines at the same places in the same spans.
inline double gapBetween(const Spline<Vec2>& a, const Spline<Vec2>& b)
{
    double gap = a.spanCount() == b.spanCount() && a.spanCount() > 0 ? 0 : HUGE_VAL;
    for (std::size_t span = 0; span < std::min(a.spanCount(), b.spanCount()); ++span) {
        for (const double u : {0.0, 0.3, 0.7, 1.0})
            gap = worseOf(gap, distance(a.value({span, u}), b.value({span, u})));
    }
    return gap;
}

} // namespace batten::test

namespace batten {

/// For QCOMPARE's messages.
inline char* toString(Vec2 v)
{
    return QTest::toString(QString::asprintf("(%.17g, %.17g)", v.x, v.y));
}

} // namespace batten
