#include "draft.h"

namespace batten {

std::size_t Draft::locate(double& t) const
{
    if (t < from() || t > to())
        t = std::clamp(cyclic ? t - (to() - from()) * std::floor((t - from()) / (to() - from())) : t, from(), to());
    const auto inner = std::span(knots).subspan(4, spanCount() - 1);
    return static_cast<std::size_t>(std::ranges::upper_bound(inner, t) - inner.begin());
}

void Draft::rewrap()
{
    const std::size_t n = spanCount();
    for (std::size_t i = 0; i < 3 && cyclic; ++i) {
        control[n + i] = control[i];
        knots[2 - i] = knots[n + 2 - i] - (to() - from());
        knots[n + 4 + i] = knots[4 + i] + (to() - from());
    }
}

Draft Draft::part(std::size_t first, std::size_t end) const
{
    return {{&knots[first], &knots[end + 6] + 1}, {&control[first], &control[end + 2] + 1}, false};
}

Sensitivity::Sensitivity(const Draft& draft, std::size_t span, double t, Vec2 direction)
{
    // De Boor's triangle, and then the chain rule back through it.
    const double* knots = &draft.knots[span + 1];
    std::array<std::array<double, 4>, 3> values{};
    std::array<std::array<double, 3>, 3> shares{};
    std::array<std::array<double, 3>, 3> rates{};
    for (std::size_t j = 0; j < 4; ++j)
        values[0][j] = dot(draft.control[span + j] - draft.control[span], direction);
    for (std::size_t level = 0; level < 3; ++level) {
        for (std::size_t j = 0; j + level < 3; ++j) {
            rates[level][j] = 1 / (knots[j + 3] - knots[j + level]);
            shares[level][j] = (t - knots[j + level]) * rates[level][j];
            if (level < 2)
                values[level + 1][j] = values[level][j] + shares[level][j] * (values[level][j + 1] - values[level][j]);
        }
    }
    weights[0] = 1;
    for (std::size_t level = 3; level-- > 0;) {
        for (std::size_t j = 3 - level; j-- > 0;) {
            const double share = shares[level][j];
            const double pull = weights[j] * (values[level][j + 1] - values[level][j]) * rates[level][j];
            ofKnots[j + level] += pull * (share - 1);
            ofKnots[j + 3] -= pull * share;
            weights[j + 1] += weights[j] * share;
            weights[j] *= 1 - share;
        }
    }
}

DraftEvaluator::DraftEvaluator(const Draft& draft) : m_draft(draft), m_powers(draft.spanCount())
{
    for (std::size_t span = 0; span < m_powers.size(); ++span) {
        const double* k = &draft.knots[span + 1];
        const Vec2* c = &draft.control[span];
        const std::array first{(c[1] - c[0]) * (3 / (k[3] - k[0])), (c[2] - c[1]) * (3 / (k[4] - k[1])),
                               (c[3] - c[2]) * (3 / (k[5] - k[2]))};
        const std::array second{(first[1] - first[0]) * (2 / (k[3] - k[1])),
                                (first[2] - first[1]) * (2 / (k[4] - k[2]))};
        // Control point 1 is the blossom at the knots before, at and after the span's start.
        const double before = k[1] - k[2];
        const double after = k[3] - k[2];
        const Vec2 velocity = first[0] - second[0] * (before / 2);
        m_powers[span] = {c[1] - velocity * ((before + after) / 3) - second[0] * (before * after / 6), velocity,
                          second[0] / 2, (second[1] - second[0]) / (6 * after)};
    }
}

DraftEvaluator::State DraftEvaluator::at(double t) const
{
    const std::size_t span = m_draft.locate(t);
    const auto& [c0, c1, c2, c3] = m_powers[span];
    const double u = t - m_draft.knots[span + 3];
    return {c0 + u * (c1 + u * (c2 + u * c3)), c1 + u * (2 * c2 + 3 * u * c3), 2 * c2 + 6 * u * c3};
}

DraftEvaluator::State DraftEvaluator::project(Sample& sample) const
{
    if (!m_draft.cyclic)
        sample.t = std::clamp(sample.t, m_draft.from(), m_draft.to());
    State state = at(sample.t);
    for (int round = 0; round < 6; ++round) { // Newton's method, which never takes a step that leads farther away.
        const Vec2 gap = state.position - sample.point;
        const double speed = dot(state.velocity, state.velocity);
        const double along = dot(gap, state.velocity);
        if (along * along <= 1e-4 * sample.reach * sample.reach * speed)
            break;
        double t = sample.t - along / (speed + std::max(dot(gap, state.acceleration), -0.5 * speed));
        t = m_draft.cyclic ? t : std::clamp(t, m_draft.from(), m_draft.to());
        const State next = at(t);
        if (!(dot(next.position - sample.point, next.position - sample.point) < dot(gap, gap)))
            break;
        sample.t = t;
        state = next;
    }
    return state;
}

} // namespace batten
