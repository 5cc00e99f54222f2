#include "twins.h"

#include "../editing/internal.h"

namespace batten {
namespace {

/// The mirror image, run the other way. Its point i is the image of point n − 1 − i.
CurveSpec imageOf(CurveSpec spec, const MirrorLine& axis)
{
    const Settings settings = spec.settings;
    spec.settings.parametrization = Parametrization::Uniform; // So that nothing is done to keep its shape.
    spec.settings.method = Method::Cubic;
    spec.parameters.clear();
    const std::vector<Vec2> points = spec.points;
    CurveSpec image = reversed(transformed(spec, axis.reflection()));
    std::ranges::transform(points.rbegin(), points.rend(), image.points.begin(),
                           [&](Vec2 point) { return axis.imageOf(point); });
    image.settings.parametrization = settings.parametrization;
    image.settings.method = settings.method;
    if (isGraph(settings))
        restateForGraph(image.settings);
    return image;
}

template <class T>
std::optional<T> entryAt(const std::map<std::size_t, T>& values, std::size_t index)
{
    const auto found = values.find(index);
    return found == values.end() ? std::nullopt : std::optional(found->second);
}

/// `twinOf` pairs the indices, and `imageOf` gives what the twin of a value must be.
template <class T, class TwinOf, class ImageOf>
void makeAlike(std::map<std::size_t, T>& values, const std::map<std::size_t, T>* before, TwinOf twinOf, ImageOf imageOf)
{
    const std::map<std::size_t, T> edited = values;
    const auto hasChanged = [&](std::size_t i) {
        return before ? entryAt(*before, i) != entryAt(edited, i) : edited.contains(i);
    };
    for (const std::map<std::size_t, T>* source : {&edited, before}) {
        for (const auto& [index, unused] : source ? *source : std::map<std::size_t, T>()) {
            const std::size_t twin = twinOf(index);
            if (twin == index || !hasChanged(index) || (hasChanged(twin) && twin < index))
                continue;
            if (const std::optional<T> value = entryAt(edited, index))
                values[twin] = imageOf(*value);
            else
                values.erase(twin);
        }
    }
}

Joint jointImage(const Joint& joint, const Affine& mirror)
{
    const auto image = [&](std::optional<Vec2> handle) {
        return handle ? std::optional(mirror.linear(*handle)) : std::nullopt;
    };
    return {joint.kind, image(joint.after), image(joint.before)};
}

/// The handles of a point on the axis are images of each other, so those of a tangent point lie across it.
Joint jointOnAxis(Joint joint, std::optional<Joint> before, const MirrorLine& axis)
{
    const auto wasTurned = [&](std::optional<Vec2> Joint::*side) {
        return before ? joint.*side != (*before).*side : (joint.*side).has_value();
    };
    const auto stretch = [&](std::optional<Vec2> Joint::*side) {
        return std::abs(norm((joint.*side).value_or(Vec2{})) - norm((before.value_or(joint).*side).value_or(Vec2{})));
    };
    const bool afterLeads =
        wasTurned(&Joint::after) && !(wasTurned(&Joint::before) && stretch(&Joint::before) > stretch(&Joint::after));
    std::optional<Vec2> own = afterLeads ? joint.after : joint.before;
    if (own && joint.kind == Joint::Kind::Tangent)
        own = leftOf(axis.direction) * std::copysign(norm(*own), cross(axis.direction, *own));
    const std::optional<Vec2> other = own ? std::optional(axis.reflection().linear(*own)) : std::nullopt;
    return {joint.kind, afterLeads ? other : own, afterLeads ? own : other};
}

void makePointsAlike(CurveSpec& spec, const Symmetry& symmetry, const CurveSpec* before)
{
    const double rounding = 1e-5 * roundingOf(spec);
    const MirrorLine& axis = symmetry.axis;
    const auto hasMoved = [&](std::size_t i) { return !before || before->points[i] != spec.points[i]; };
    for (std::size_t point = 0; point < spec.points.size(); ++point) {
        const std::size_t twin = symmetry.twinOf(spec, point);
        Vec2& own = spec.points[point];
        Vec2& other = spec.points[twin];
        if (twin < point || distance(axis.imageOf(own), other) <= rounding)
            continue;
        if (twin == point) {
            own = axis.footOf(own);
        } else if (hasMoved(twin) && !hasMoved(point)) {
            own = axis.imageOf(other);
        } else {
            own = hasMoved(twin) ? (own + axis.imageOf(other)) / 2 : own;
            other = axis.imageOf(own);
        }
    }
}

void makeEndsAlike(CurveSpec& spec, const MirrorLine& axis, const CurveSpec* before)
{
    Settings& settings = spec.settings;
    const bool startChanged = before ? before->settings.start != settings.start : !settings.start.empty();
    const bool endChanged = before ? before->settings.end != settings.end : !settings.end.empty();
    const Settings image = imageOf({.settings = settings}, axis).settings;
    if (startChanged)
        settings.end = image.end;
    else if (endChanged)
        settings.start = image.start;
}

/// The steps in t of the whole, from those of the half. A span across the axis keeps the pace of its neighbour.
std::vector<double> unfoldedSteps(const std::vector<double>& steps, std::span<const Vec2> points,
                                  const MirrorLine& axis, const AxisCrossing& atStart, const AxisCrossing& atEnd)
{
    const auto stepAcross = [&](const AxisCrossing& crossing, std::size_t point, std::size_t inner) {
        const double pace =
            steps.empty() ? 1 : (point == 0 ? steps.front() : steps.back()) / distance(points[point], points[inner]);
        return crossing.step.value_or(std::isfinite(pace) ? pace * 2 * std::abs(axis.sideOf(points[point])) : 1);
    };
    std::vector<double> all = steps;
    if (atEnd.kind == AxisCrossing::Kind::Span)
        all.push_back(stepAcross(atEnd, points.size() - 1, points.size() - 2));
    all.insert(all.end(), steps.rbegin(), steps.rend());
    if (atStart.kind == AxisCrossing::Kind::Span)
        all.push_back(stepAcross(atStart, 0, 1));
    return all;
}

} // namespace

double roundingOf(const CurveSpec& spec)
{
    const Box bounds = Box::around(spec.points);
    return 1e-9 * bounds.size() + 1e-14 * norm(bounds.center());
}

std::vector<double> givenSteps(const CurveSpec& spec)
{
    std::vector<double> steps;
    for (std::size_t i = 1; i < spec.parameters.size(); ++i)
        steps.push_back(spec.parameters[i] - spec.parameters[i - 1]);
    if (!spec.parameters.empty() && isLoop(spec.settings)) {
        const std::optional<Breaks> t =
            spec.settings.closingStep ? std::nullopt : siteParameters(withFrozenParameters(spec));
        steps.push_back(spec.settings.closingStep.value_or(t ? t->steps().back() : 1));
    }
    return steps;
}

void setGivenSteps(CurveSpec& spec, std::span<const double> steps)
{
    spec.parameters.resize(spec.points.size());
    for (std::size_t i = 1; i < spec.points.size(); ++i)
        spec.parameters[i] = spec.parameters[i - 1] + steps[i - 1];
    if (isLoop(spec.settings))
        spec.settings.closingStep = steps.back();
}

CurveSpec halfOf(const CurveSpec& spec, std::span<const std::size_t> points)
{
    CurveSpec half = openPartOf(spec, points);
    if (!half.parameters.empty()) {
        const std::vector<double> steps = givenSteps(spec);
        std::vector<double> own;
        for (const std::size_t point : points.first(points.size() - 1))
            own.push_back(steps[point]);
        setGivenSteps(half, own);
    }
    return half;
}

std::optional<Symmetry> symmetryAbout(const CurveSpec& spec, const MirrorLine& axis, std::size_t likeliest)
{
    const std::size_t count = spec.points.size();
    const double rounding = roundingOf(spec);
    for (std::size_t tried = 0; tried < (isLoop(spec.settings) ? count : std::min<std::size_t>(count, 1)); ++tried) {
        const Symmetry symmetry{axis, isLoop(spec.settings) ? (likeliest + tried) % count : 0};
        std::size_t point = 0;
        while (point < count &&
               distance(axis.imageOf(spec.points[point]), spec.points[symmetry.twinOf(spec, point)]) <= rounding)
            ++point;
        if (point == count)
            return symmetry;
    }
    return std::nullopt;
}

CurveSpec withTwinsAlike(CurveSpec spec, const Symmetry& symmetry, const CurveSpec* before)
{
    const std::size_t count = spec.points.size();
    const auto twinOfPoint = [&](std::size_t point) { return symmetry.twinOf(spec, point); };
    const auto twinOfSpan = [&](std::size_t span) {
        return span < spanCountOf(spec) ? twinOfPoint((span + 1) % count) : span;
    };
    const Affine mirror = symmetry.axis.reflection();
    makePointsAlike(spec, symmetry, before);
    makeAlike(spec.bulges, before ? &before->bulges : nullptr, twinOfSpan, std::identity());
    makeAlike(spec.turns, before ? &before->turns : nullptr, twinOfPoint, std::identity());
    makeAlike(spec.joints, before ? &before->joints : nullptr, twinOfPoint,
              [&](const Joint& joint) { return jointImage(joint, mirror); });
    for (auto& [point, joint] : spec.joints) {
        const std::optional<Joint> old = before ? entryAt(before->joints, point) : std::nullopt;
        if (twinOfPoint(point) == point && joint != old)
            joint = jointOnAxis(joint, old, symmetry.axis);
    }
    makeEndsAlike(spec, symmetry.axis, before);

    std::vector<double> steps = givenSteps(spec);
    const std::vector<double> oldSteps = before ? givenSteps(*before) : std::vector<double>();
    bool differs = isLoop(spec.settings) && !spec.settings.closingStep && !steps.empty();
    for (std::size_t span = 0; span < steps.size(); ++span) {
        double& other = steps[twinOfSpan(span)];
        if (std::abs(other - steps[span]) <= 1e-12 * std::abs(other))
            continue;
        const bool isKept =
            oldSteps.size() == steps.size() && std::abs(oldSteps[span] - steps[span]) <= 1e-12 * std::abs(other);
        other = steps[span] = isKept ? other : steps[span];
        differs = true;
    }
    if (differs)
        setGivenSteps(spec, steps);
    return spec;
}

SymmetricCurve unfolded(CurveSpec half, const MirrorLine& axis, const AxisCrossing& atStart, const AxisCrossing& atEnd)
{
    using Kind = AxisCrossing::Kind;
    if (atEnd.kind == Kind::None) { // It is then the second half.
        CurveSpec first = imageOf(half, axis);
        std::vector<double> steps = givenSteps(half);
        std::ranges::reverse(steps);
        if (!half.parameters.empty())
            setGivenSteps(first, steps);
        return unfolded(std::move(first), axis, atEnd, atStart);
    }
    const std::size_t count = half.points.size();
    const bool closes = atStart.kind != Kind::None;
    half.bulges.erase(count - 1);
    for (const auto& [side, crossing] : {std::pair{Side::Start, atStart}, {Side::End, atEnd}}) {
        if (crossing.kind == Kind::None)
            continue;
        moveHandleToJoint(half, side);
        conditionsAt(half.settings, side).clear();
        if (crossing.kind == Kind::Point)
            half.points[pointAtEnd(half, side)] = axis.footOf(half.points[pointAtEnd(half, side)]);
    }
    std::vector<double> steps = givenSteps(half);
    const bool hasTimes = !std::exchange(half.parameters, {}).empty();
    const CurveSpec image = imageOf(half, axis);

    // The span that leaves a point which is shared belongs to the second half.
    CurveSpec whole = half;
    const std::size_t skipped = atEnd.kind == Kind::Point ? 1 : 0;
    if (const std::optional<double> bulge = skipped == 1 ? entryAt(image.bulges, 0) : atEnd.bulge)
        whole.bulges[count - 1] = *bulge;
    appendPoints(whole,
                 pointsFrom(image, skipped, count - std::min(count, skipped + (atStart.kind == Kind::Point ? 1 : 0))));
    if (atStart.kind == Kind::Span && atStart.bulge)
        whole.bulges[whole.points.size() - 1] = *atStart.bulge;
    whole.settings.closed = closes || (half.settings.closed && isGraph(half.settings));
    whole.settings.end = image.settings.end;

    if (hasTimes)
        setGivenSteps(whole, unfoldedSteps(steps, half.points, axis, atStart, atEnd));
    const Symmetry symmetry{axis, !closes || atStart.kind == Kind::Point ? 0 : whole.points.size() - 1};
    for (auto& [point, joint] : whole.joints) {
        if (symmetry.twinOf(whole, point) != point)
            continue;
        joint = jointOnAxis(joint, {}, axis);
        joint.kind = areOpposite(joint.before, joint.after) ? Joint::Kind::Tangent : joint.kind;
    }
    return {std::move(whole), symmetry};
}

} // namespace batten
