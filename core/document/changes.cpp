#include "document/changes.h"

namespace batten {
namespace {

template <class T>
std::vector<T> sliceOf(const std::vector<T>& values, std::size_t first, std::size_t count)
{
    if (values.empty())
        return {};
    const auto part = std::span(values).subspan(first, count);
    return {part.begin(), part.end()};
}

/// Exchanges `count` of `values` from `first` (or none, if there are none) with `others`.
template <class T>
void exchangeSlice(std::vector<T>& values, std::size_t first, std::size_t count, std::vector<T>& others)
{
    std::vector<T> taken = sliceOf(values, first, count);
    const auto begin = values.begin() + static_cast<std::ptrdiff_t>(std::min(first, values.size()));
    if (taken.size() == others.size())
        std::ranges::copy(others, begin);
    else
        values.insert(values.erase(begin, begin + std::ssize(taken)), others.begin(), others.end());
    others = std::move(taken);
}

Joints jointsIn(const Joints& joints, std::size_t first, std::size_t count)
{
    Joints part;
    for (auto joint = joints.lower_bound(first); joint != joints.end() && joint->first < first + count; ++joint)
        part.emplace_hint(part.end(), joint->first - first, joint->second);
    return part;
}

bool samePoint(const CurveSpec& a, std::size_t i, const CurveSpec& b, std::size_t j)
{
    if (a.points[i] != b.points[j] || (!a.parameters.empty() && a.parameters[i] != b.parameters[j]))
        return false;
    const auto first = a.joints.find(i);
    const auto second = b.joints.find(j);
    if (first == a.joints.end() || second == b.joints.end())
        return first == a.joints.end() && second == b.joints.end();
    return first->second == second->second;
}

} // namespace

std::optional<PointSplice> spliceBetween(CurveId curve, const CurveSpec& from, const CurveSpec& to)
{
    const std::size_t oldCount = from.points.size();
    const std::size_t newCount = to.points.size();
    const std::size_t common = from.parameters.empty() == to.parameters.empty() ? std::min(oldCount, newCount) : 0;
    std::size_t head = 0;
    while (head < common && samePoint(from, head, to, head))
        ++head;
    if (head == oldCount && head == newCount)
        return std::nullopt;
    std::size_t tail = 0;
    while (head + tail < common && samePoint(from, oldCount - 1 - tail, to, newCount - 1 - tail))
        ++tail;
    const std::size_t count = newCount - head - tail;
    return PointSplice{curve,
                       head,
                       oldCount - head - tail,
                       sliceOf(to.points, head, count),
                       sliceOf(to.parameters, head, count),
                       jointsIn(to.joints, head, count)};
}

void applySplice(PointSplice& splice, CurveSpec& spec)
{
    const std::size_t first = splice.first;
    const std::size_t added = splice.points.size();
    const std::size_t removed = std::exchange(splice.replaced, added);
    exchangeSlice(spec.points, first, removed, splice.points);
    exchangeSlice(spec.parameters, first, removed, splice.parameters);

    Joints taken = jointsIn(spec.joints, first, removed);
    const Joints later = jointsIn(spec.joints, first + removed, spec.points.size());
    spec.joints.erase(spec.joints.lower_bound(first), spec.joints.end());
    for (const auto& [offset, joint] : splice.joints)
        spec.joints.emplace_hint(spec.joints.end(), first + offset, joint);
    for (const auto& [offset, joint] : later)
        spec.joints.emplace_hint(spec.joints.end(), first + added + offset, joint);
    splice.joints = std::move(taken);
}

} // namespace batten
