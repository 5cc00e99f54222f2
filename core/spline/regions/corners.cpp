// Each cut is found by walking away from the corner along a side, until there is room.

#include <batten/cutting.h>

#include "../fitting/stretches.h"
#include "../measures/sampling.h"
#include "meetings.h"

#include <numbers>

namespace batten {
namespace {

/// What takes the place of a corner. Its sides both run away from the corner.
struct Relief {
    Place onBack;
    Place onAhead;
    Chain chain;
};

/// The first place on `side` at which `excess`, which is not positive at its start, rises to 0.
std::optional<Place> firstPlaceWhere(const Chain& side, double slack, const std::function<double(Place)>& excess)
{
    for (std::size_t link = 0; link < side.links.size(); ++link) {
        for (int step = 1; step <= 8; ++step) {
            double high = step / 8.0;
            if (excess({link, high}) < 0)
                continue;
            double low = high - 1 / 8.0;
            for (int round = 0; round < 52; ++round)
                (excess({link, (low + high) / 2}) < 0 ? low : high) = (low + high) / 2;
            return std::abs(excess({link, high})) <= slack ? std::optional(Place{link, high}) : std::nullopt;
        }
    }
    return excess(side.lastPlace()) >= -slack ? std::optional(side.lastPlace()) : std::nullopt;
}

class CornerCutter {
public:
    CornerCutter(Chain back, Chain ahead, double size)
        : m_back(std::move(back)), m_ahead(std::move(ahead)), m_corner(m_ahead.endAt(Side::Start)), m_size(size),
          m_slack(1e-9 * size + 1e-14 * norm(m_corner)), m_wayBack(m_back.links[0].leg.direction(0)),
          m_wayAhead(m_ahead.links[0].leg.direction(0))
    {
    }

    std::optional<Relief> fillet() const
    {
        const double inward = cross(m_wayBack, m_wayAhead) > 0 ? m_size : -m_size;
        const auto centerAt = [&](Place place) {
            return m_back.at(place) + leftOf(directionOn(m_back, place)) * inward;
        };
        const ChainIndex ahead(m_ahead);
        const auto footOf = [&](Place place) {
            return ahead.nearest(centerAt(place), HUGE_VAL).value_or(NearestPoint{});
        };
        const auto start =
            firstPlaceWhere(m_back, m_slack, [&](Place place) { return footOf(place).distance - m_size; });
        if (!start)
            return std::nullopt;
        const NearestPoint end = footOf(*start);
        if (distance(end.position - leftOf(directionOn(m_ahead, end.place)) * inward, centerAt(*start)) >
            1e-6 * m_size + m_slack)
            return std::nullopt;
        Vec2 from = m_back.at(*start);
        Vec2 to = end.position;
        if (isOnFirstLine(m_back, *start) && isOnFirstLine(m_ahead, end.place)) { // So that round numbers stay round.
            const double reach = m_size * std::abs(cross(m_wayBack, m_wayAhead)) / (1 - dot(m_wayBack, m_wayAhead));
            from = m_corner + m_wayBack * reach;
            to = m_corner + m_wayAhead * reach;
        }
        return Relief{*start, end.place, {{{Arc::leaving(from, -directionOn(m_back, *start), to)}}}};
    }

    std::optional<Relief> chamfer() const
    {
        std::optional<Relief> relief = outside([this](Vec2 point) { return distance(point, m_corner) - m_size; });
        const auto tidied = [this](Vec2 point) { return m_corner + normalized(point - m_corner) * m_size; };
        if (relief)
            relief->chain = {{{Arc{tidied(m_back.at(relief->onBack)), tidied(m_ahead.at(relief->onAhead))}}}};
        return relief;
    }

    /// What the bit sweeps on its way along the bisector, until it touches the corner.
    std::optional<Relief> dogbone() const
    {
        const Vec2 bisector = normalized(m_wayBack + m_wayAhead);
        const Vec2 center = m_corner + bisector * m_size;
        const auto pastCenter = [&](Vec2 point) { return std::max(dot(point - center, bisector), 0.0); };
        const auto onCircle = [&](Vec2 point) {
            return pastCenter(point) > 1000 * m_slack ? point - bisector * pastCenter(point) : point;
        };
        std::optional<Relief> relief =
            outside([&](Vec2 point) { return distance(point, center + bisector * pastCenter(point)) - m_size; });
        if (!relief)
            return relief;
        const Vec2 from = m_back.at(relief->onBack);
        const Vec2 to = m_ahead.at(relief->onAhead);
        for (const Arc& arc :
             {Arc{from, onCircle(from)}, Arc::through(onCircle(from), m_corner, onCircle(to)), Arc{onCircle(to), to}}) {
            if (arc.from != arc.to)
                relief->chain.links.push_back({arc});
        }
        return relief->chain.links.empty() ? std::nullopt : relief;
    }

private:
    static Vec2 directionOn(const Chain& side, Place place) { return side.links[place.span].leg.direction(place.u); }
    static bool isOnFirstLine(const Chain& side, Place place) { return place.span == 0 && side.links[0].leg.isLine(); }

    /// Where both sides leave the area in which `excess` is negative.
    std::optional<Relief> outside(const std::function<double(Vec2)>& excess) const
    {
        const auto onBack = firstPlaceWhere(m_back, m_slack, [&](Place place) { return excess(m_back.at(place)); });
        const auto onAhead = firstPlaceWhere(m_ahead, m_slack, [&](Place place) { return excess(m_ahead.at(place)); });
        return onBack && onAhead ? std::optional(Relief{*onBack, *onAhead, {}}) : std::nullopt;
    }

    Chain m_back;
    Chain m_ahead;
    Vec2 m_corner;
    double m_size;
    double m_slack;
    Vec2 m_wayBack;
    Vec2 m_wayAhead;
};

/// A corner at which the sides of its neighbours end.
struct Post {
    std::size_t link = 0; ///< The one that leaves it.
    Corner corner;
    bool isWanted = false;
    std::optional<Relief> relief{};
};

std::vector<Post> postsOf(const Chain& chain, const Curve& curve, const std::function<bool(const Corner&)>& wanted)
{
    std::vector<Post> posts;
    double t = chain.start;
    for (std::size_t link = 0; link < chain.links.size(); t += chain.links[link++].step) {
        const Leg& before = chain.links[(link + chain.links.size() - 1) % chain.links.size()].leg;
        const Leg& after = chain.links[link].leg;
        const double degrees = turnFrom(before.direction(1), after.direction(0)) * 180 / std::numbers::pi;
        if (std::abs(degrees) <= 0.5 || (link == 0 && !chain.closed))
            continue;
        const Corner corner{curve.pointOf(curve.sites().locate(t + chain.links[link].step / 2).span), after.from(),
                            degrees};
        // A side goes on over slight corners, such as those of a polyline that stands for a curve.
        if (const bool isWanted = !wanted || wanted(corner); isWanted || std::abs(degrees) > 20)
            posts.push_back({link, corner, isWanted});
    }
    return posts;
}

/// The number of links from a post to the next, or to the end. The last post of a loop leads to the first.
std::size_t linksAfter(const Chain& chain, std::span<const Post> posts, std::size_t post)
{
    const std::size_t next =
        post + 1 < posts.size() ? posts[post + 1].link : chain.links.size() + (chain.closed ? posts[0].link : 0);
    return next - posts[post].link;
}

std::optional<Relief> reliefAt(const Chain& chain, std::span<const Post> posts, std::size_t post, CornerCut cut,
                               double size)
{
    const std::size_t count = chain.links.size();
    const std::size_t link = posts[post].link;
    const std::size_t share = chain.closed && posts.size() == 1 ? 2 : 1; // Its two sides are then the same.
    const std::size_t back =
        (post == 0 && !chain.closed ? link : linksAfter(chain, posts, (post + posts.size() - 1) % posts.size())) /
        share;
    const std::size_t ahead = linksAfter(chain, posts, post) / share;
    const CornerCutter cutter(
        reversed(partOf(chain, {(link + count - back) % count, 0}, {(link + count - 1) % count, 1})),
        partOf(chain, {link, 0}, {(link + ahead - 1) % count, 1}), size);
    return cut == CornerCut::Fillet ? cutter.fillet() : cut == CornerCut::Chamfer ? cutter.chamfer() : cutter.dogbone();
}

/// Gives up the reliefs that would need the same part of a side.
void dropOverlapping(const Chain& chain, std::vector<Post>& posts)
{
    const auto lengthTo = [](Place place) { return static_cast<double>(place.span) + place.u; };
    std::vector<std::size_t> overlapping;
    for (std::size_t post = 0; post + (chain.closed ? 0 : 1) < posts.size(); ++post) {
        const std::size_t next = (post + 1) % posts.size();
        const std::optional<Relief>& first = posts[post].relief;
        const std::optional<Relief>& second = posts[next].relief;
        if (first && second &&
            lengthTo(first->onAhead) + lengthTo(second->onBack) >
                static_cast<double>(linksAfter(chain, posts, post)) + 1e-8)
            overlapping.insert(overlapping.end(), {post, next});
    }
    for (const std::size_t post : overlapping)
        posts[post].relief.reset();
}

Chain withReliefs(const Chain& chain, std::span<const Post> posts, double slack)
{
    struct Patch {
        Place from;
        Place to;
        const Chain* chain = nullptr;
    };
    const std::size_t count = chain.links.size();
    std::vector<Patch> patches;
    for (const Post& post : posts) {
        if (const std::optional<Relief>& relief = post.relief)
            patches.push_back({{(post.link + count - 1 - relief->onBack.span) % count, 1 - relief->onBack.u},
                               {(post.link + relief->onAhead.span) % count, relief->onAhead.u},
                               &relief->chain});
    }
    if (patches.empty())
        return {};
    Chain result;
    const auto addSide = [&](const Patch* before, const Patch* after) {
        const Vec2 start = before ? before->chain->endAt(Side::End) : chain.endAt(Side::Start);
        const Vec2 end = after ? after->chain->endAt(Side::Start) : chain.endAt(Side::End);
        Chain side = distance(start, end) <= slack
                         ? Chain()
                         : partOf(chain, before ? before->to : Place{}, after ? after->from : chain.lastPlace());
        if (!side.links.empty()) {
            moveEnd(side, Side::Start, start);
            moveEnd(side, Side::End, end);
        }
        append(result, std::move(side));
    };
    const Patch* before = chain.closed ? &patches.back() : nullptr;
    for (const Patch& patch : patches) {
        addSide(std::exchange(before, &patch), &patch);
        append(result, *patch.chain);
    }
    if (chain.closed)
        closeUp(result);
    else
        addSide(before, nullptr);
    return result;
}

/// Gives up the reliefs that run into another part of the curve. Returns whether there were any.
bool dropCrossing(const Chain& cut, std::vector<Post>& posts)
{
    const Edges edges({&cut, 1}, {});
    const double reach = reachWithin(edges.bounds());
    std::vector<Vec2> places;
    for (const Meeting& meeting : meetingsIn(Arrangement(edges, {reach}, {}), {&cut, 1}))
        places.push_back(meeting.position);
    const BoxIndex index = BoxIndex::ofPoints(places);
    bool dropped = false;
    for (Post& post : posts) {
        bool crosses = false;
        if (post.relief)
            index.forEachIn(post.relief->chain.hull().grown(reach), [&](std::size_t place) {
                crosses = crosses || ChainIndex(post.relief->chain).nearest(places[place], 4 * reach);
            });
        if (crosses)
            post.relief.reset();
        dropped = dropped || crosses;
    }
    return dropped;
}

} // namespace

CutCorners withCornersCut(const CurveSpec& spec, CornerCut cut, double size,
                          const std::function<bool(const Corner&)>& wanted, const Progress& progress)
{
    requirePositive(size, cut == CornerCut::Chamfer ? "size of a chamfer" : "radius");
    const Curve curve(spec);
    const Chain chain = chainOf(spec, curve);
    if (size < 1e-7 * chain.hull().size())
        throw Error("That is below the limit of what the curve's size and digits allow.");
    std::vector<Post> posts = postsOf(chain, curve, wanted);
    forEachIndex(posts.size(), progress, [&](std::size_t post) {
        if (posts[post].isWanted)
            posts[post].relief = reliefAt(chain, posts, post, cut, size);
    });
    dropOverlapping(chain, posts);
    Chain cutChain;
    do
        cutChain = withReliefs(chain, posts, 1e-8 * chain.hull().size());
    while (dropCrossing(cutChain, posts));

    CutCorners result;
    for (const Post& post : posts) {
        if (post.relief)
            ++result.count;
        else if (post.isWanted)
            result.noRoom.push_back(post.corner);
    }
    result.spec = result.count == 0 ? spec : specOf(cutChain);
    return result;
}

} // namespace batten
