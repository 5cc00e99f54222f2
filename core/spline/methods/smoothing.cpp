// The natural cubic f that minimises Σ|Pᵢ − f(tᵢ)|² + λ∫|f″|² dt.
//
// The usual five-diagonal system loses digits as the fourth power of the points that are averaged over, and so all of
// them on a million. This eliminates the states sᵢ = (f, f′) one after the other instead. Over a step h, the least
// λ∫|f″|² from one state to the next is wᵀQ⁻¹w, with w = F⁻¹sᵢ₊₁ − sᵢ, F = [1 h; 0 1] and Q = [h³/3 −h²/2; −h²/2 h] /
// λ. The points up to i cost (sᵢ − μᵢ)ᵀΛᵢ(sᵢ − μᵢ). Written with adjugates, the recursions for Λ add only terms of one
// sign, whatever h and λ. (It is Kalman's filter and smoother for an integrated random walk.)
//
// The way back also gives each Pᵢ's share in its own f(tᵢ), for generalised cross-validation: the λ that minimises
// n · Σ|residual|² / (n − Σ shares)².

#include "methods.h"

#include <batten/cubic_spline.h>

namespace batten {
namespace {

/// [a b; c d]. It stays in registers, where Eigen's takes three times as long.
struct Matrix {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;

    Matrix operator+(const Matrix& m) const { return {a + m.a, b + m.b, c + m.c, d + m.d}; }
    Matrix operator-(const Matrix& m) const { return {a - m.a, b - m.b, c - m.c, d - m.d}; }
    Matrix operator*(const Matrix& m) const
    {
        return {a * m.a + b * m.c, a * m.b + b * m.d, c * m.a + d * m.c, c * m.b + d * m.d};
    }
    friend Matrix operator*(double k, const Matrix& m) { return {k * m.a, k * m.b, k * m.c, k * m.d}; }
    Matrix transposed() const { return {a, c, b, d}; }
    Matrix adjugate() const { return {d, -b, -c, a}; }
    Matrix inverse() const { return 1 / (a * d - b * c) * adjugate(); }
    /// Arithmetic on subnormal numbers is very slow.
    Matrix withoutDust() const
    {
        return std::max({std::abs(a), std::abs(b), std::abs(c), std::abs(d)}) < 1e-120 ? Matrix() : *this;
    }
};

constexpr Matrix identity{1, 0, 0, 1};

template <Value V>
struct State {
    V value{};
    V slope{};

    State operator+(const State& other) const { return {value + other.value, slope + other.slope}; }
    State operator-(const State& other) const { return {value - other.value, slope - other.slope}; }
    friend State operator*(const Matrix& m, const State& s)
    {
        return {m.a * s.value + m.b * s.slope, m.c * s.value + m.d * s.slope};
    }
};

/// Λ = [a b; b c], in which b is never positive. Its determinant is carried along, as working it out would cancel.
struct Information {
    double a = 1;
    double b = 0;
    double c = 0;
    double determinant = 0;

    Matrix adjugate() const { return {c, -b, -b, a}; }
    /// 1 / det(I + QΛ), with q = 1 / λ.
    double shrinkage(double h, double q) const
    {
        return 1 / (1 + q * h * (a * h * h * (1.0 / 3) - b * h + c + determinant * q * h * h * h * (1.0 / 12)));
    }
    /// About the next state, before its own point is counted.
    Information after(double h, double q) const
    {
        const double k = shrinkage(h, q);
        const double spread = determinant * q * h;
        return {k * (a + spread), k * (b - h * a - spread * h / 2),
                k * (c - 2 * h * b + h * h * (a + spread * (1.0 / 3))), k * determinant};
    }
};

/// Works with t from 0 to 1, and with values relative to the first.
template <Value V>
class Smoother {
public:
    explicit Smoother(const Problem<V>& problem)
        : m_problem(problem), m_last(problem.spanCount()), m_count(m_last + (problem.periodic ? 0 : 1)),
          m_perUnit(1 / (problem.sites.back() - problem.sites.front())), m_known(m_last + 1), m_states(m_last + 1),
          m_links(problem.periodic ? m_last + 1 : 0)
    {
    }

    /// Returns the score of cross-validation.
    double solve(double lambda)
    {
        // A loop is as good as a point by then, and closing it would cancel.
        const double q = m_problem.periodic ? std::max(1 / lambda, 1e-6 / static_cast<double>(m_count)) : 1 / lambda;
        sweepForward(q);
        double shares = sweepBack(q);
        if (m_problem.periodic)
            shares -= close();
        double squares = 0;
        for (std::size_t i = 0; i < m_count; ++i) {
            const double residual = norm(valueAt(i) - m_states[i].value);
            squares += residual * residual;
        }
        return squares / std::pow(static_cast<double>(m_count) - shares, 2);
    }

    SplinePointer<V> spline() const
    {
        std::vector<V> points(m_last + 1);
        std::vector<Handles<V>> handles(m_last);
        for (std::size_t i = 0; i <= m_last; ++i) {
            points[i] = m_problem.values[0] + m_states[i].value;
            if (i < m_last)
                handles[i] = {m_states[i].slope * (stepAt(i) / 3), m_states[i + 1].slope * (-stepAt(i) / 3)};
            if (!isFinite(points[i]) || !isFinite(m_states[i].slope))
                throw Error(
                    "The steps in t are too uneven to smooth over. Delete the points that almost repeat others.");
        }
        auto result = std::make_unique<CubicSpline<V>>(m_problem.sites, std::move(points), std::move(handles), 2);
        for (const std::size_t end : {std::size_t{0}, m_last})
            result->setContinuity(end, m_problem.periodic ? 2 : 0);
        return result;
    }

private:
    /// What closing a loop needs to know of a state: how it follows the next, and how it varies with itself and with
    /// the last.
    struct Link {
        Matrix gain;
        Matrix variance;
        Matrix withLast;
    };

    double stepAt(std::size_t span) const { return m_problem.sites.step(span) * m_perUnit; }
    V valueAt(std::size_t site) const { return m_problem.values[site] - m_problem.values[0]; }

    void sweepForward(double q)
    {
        Information known;
        State<V> mean;
        m_states[0] = mean;
        for (std::size_t i = 1; i <= m_last; ++i) {
            known = known.after(stepAt(i - 1), q);
            mean.value += mean.slope * stepAt(i - 1);
            if (i < m_count) {
                known.a += 1;
                known.determinant += known.c;
                const V surprise = (valueAt(i) - mean.value) * (1 / known.determinant);
                mean = mean + State<V>{surprise * known.c, surprise * -known.b};
            }
            m_known[i] = known;
            m_states[i] = mean;
        }
    }

    /// Returns the sum of the shares.
    double sweepBack(double q)
    {
        Matrix variance = 1 / m_known[m_last].determinant * m_known[m_last].adjugate();
        double shares = m_problem.periodic ? 0 : variance.a;
        if (m_problem.periodic)
            m_links[m_last].variance = m_links[m_last].withLast = variance;
        for (std::size_t i = m_last; i-- > 0;) {
            const double h = stepAt(i);
            const double k = m_known[i].shrinkage(h, q);
            const Matrix adjugate = m_known[i].adjugate();
            const Matrix noise = q * h * Matrix{h * h * (1.0 / 3), -h / 2, -h / 2, 1};
            const Matrix follows = k * (identity + adjugate * noise.adjugate());
            const Matrix back{1, -h, 0, 1};
            m_states[i] = m_states[i] + follows * (back * m_states[i + 1] - m_states[i]);
            const Matrix gain = follows * back;
            variance = gain * variance * gain.transposed() + k * (noise + noise.a * noise.d / 4 * adjugate);
            shares += variance.a;
            if (m_problem.periodic)
                m_links[i] = {gain, variance, (gain * m_links[i + 1].withLast).withoutDust()};
        }
        return shares;
    }

    /// Makes the last state the first, at the least cost. Returns by how much that lowers the sum of the shares.
    double close()
    {
        const Link& first = m_links[0];
        const Matrix stiffness =
            (m_links[m_last].variance + first.variance - first.withLast - first.withLast.transposed()).inverse();
        const State<V> pull = stiffness * (m_states[m_last] - m_states[0]);
        Matrix fromFirst = identity;
        double lost = 0;
        for (std::size_t i = 0; i < m_last; ++i) {
            const Matrix withGap = m_links[i].withLast - m_links[i].variance * fromFirst.transposed();
            m_states[i] = m_states[i] - withGap * pull;
            lost += (withGap * stiffness * withGap.transposed()).a;
            fromFirst = (fromFirst * m_links[i].gain).withoutDust();
        }
        m_states[m_last] = m_states[0];
        return lost;
    }

    const Problem<V>& m_problem;
    std::size_t m_last;
    std::size_t m_count; ///< Of the points. A loop's last site has none of its own.
    double m_perUnit;
    std::vector<Information> m_known;
    std::vector<State<V>> m_states; ///< μ on the way forward, and then the solution.
    std::vector<Link> m_links;
};

/// The mean step, as a share of them all; or less, where a good part of the points lie much closer.
double usualStepOf(const Breaks& t)
{
    std::vector<double> steps;
    for (std::size_t span = 0; span < t.spanCount(); span += t.spanCount() / 1000 + 1)
        steps.push_back(t.step(span) / (t.back() - t.front()));
    const auto quartile = steps.begin() + std::ssize(steps) / 4;
    std::ranges::nth_element(steps, quartile);
    return std::clamp(4 * *quartile, 1e-12, 1 / static_cast<double>(t.spanCount()));
}

/// By decades, and then by parabolas.
template <Value V>
double crossValidated(Smoother<V>& smoother, const Breaks& t)
{
    const auto spans = static_cast<double>(t.spanCount());
    const auto scoreAt = [&](double power) { return smoother.solve(std::pow(10.0, power)); };
    // Nearer to interpolation, a few close points may make a false minimum; so only data that ask for it go there.
    const double lowest = -2 + 3 * std::log10(usualStepOf(t));
    const double highest = 2 + std::log10(spans);
    double best = lowest;
    double least = scoreAt(best);
    const auto consider = [&](double power, double score) {
        std::tie(least, best) = std::min({std::pair(least, best), {score, power}});
    };
    const int stride = spans > 10'000 ? 2 : 1; // With many points, the minimum is wide.
    for (int decade = stride; lowest + decade <= highest; decade += stride)
        consider(lowest + decade, scoreAt(lowest + decade));
    for (int decade = 0; decade < 4 && best == lowest - decade; ++decade)
        consider(best - 1, scoreAt(best - 1));
    for (const double step : {0.5 * stride, 0.2 * stride, 0.04 * stride}) {
        const double middle = best;
        const double atMiddle = least;
        const double below = scoreAt(middle - step);
        const double above = scoreAt(middle + step);
        consider(middle - step, below);
        consider(middle + step, above);
        if (const double bend = below + above - 2 * atMiddle; best == middle && bend > 0) {
            const double vertex = middle + step * (below - above) / (2 * bend);
            consider(vertex, scoreAt(vertex));
        }
    }
    return std::pow(10.0, best);
}

} // namespace

template <Value V>
SplinePointer<V> fitSmoothing(Problem<V> problem)
{
    const double cube = std::pow(problem.sites.back() - problem.sites.front(), 3);
    const std::optional<double> given = problem.settings->smoothing;
    const bool isLine = problem.spanCount() == 1; // It has nothing to smooth, nor to validate.
    if (isLine || (given && *given <= 1e-18 * std::pow(std::ranges::min(problem.sites.steps()), 3))) {
        if (problem.smoothing)
            *problem.smoothing = given.value_or(0);
        problem.start = problem.end = {.natural = true, .derivatives = {}};
        return fitCubic(std::move(problem));
    }
    Smoother<V> smoother(problem);
    const double lambda = given ? *given / cube : crossValidated(smoother, problem.sites);
    smoother.solve(lambda);
    if (problem.smoothing)
        *problem.smoothing = given.value_or(lambda * cube);
    return smoother.spline();
}

template SplinePointer<double> fitSmoothing(Problem<double>);
template SplinePointer<Vec2> fitSmoothing(Problem<Vec2>);

} // namespace batten
