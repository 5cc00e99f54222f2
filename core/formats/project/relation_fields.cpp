#include "formats/project/relation_fields.h"

#include "document/following.h"
#include "formats/text/spelling.h"

#include <batten/spans.h>

namespace batten {
namespace {

struct RelationFields {
    Q_DECLARE_TR_FUNCTIONS(ProjectReader)
};

struct Named {
    std::string_view name;
};

/// By Continuity, and by Side.
constexpr std::array<Named, 3> continuityNames{{{"position"}, {"tangent"}, {"curvature"}}};
constexpr std::array<Named, 2> sideNames{{{"start"}, {"end"}}};
constexpr std::array matchKeys{"start_match", "end_match"};

std::size_t indexOfName(std::span<const Named> names, const QString& word, const QString& what)
{
    return static_cast<std::size_t>(&lookUp<Named>(names, word, what) - names.data());
}

/// A whole number that counts from 1, as an index.
std::optional<std::size_t> readOrdinal(JsonFields& fields, const QString& key)
{
    const std::optional<int> number = fields.wholeNumber(key);
    if (number && *number < 1)
        fail(RelationFields::tr("\"%1\" must be 1 or more.").arg(key));
    return number ? std::optional(static_cast<std::size_t>(*number - 1)) : std::nullopt;
}

CurveId readSource(JsonFields& fields)
{
    const std::optional<std::size_t> index = readOrdinal(fields, "curve");
    if (!index)
        fail(RelationFields::tr("It needs the id of a \"curve\"."));
    return CurveId{static_cast<std::uint32_t>(*index + 1)};
}

Symmetry readSymmetry(JsonFields& fields)
{
    const std::optional<Vec2> through = fields.pair("through");
    const Vec2 direction = fields.pair("direction").value_or(Vec2{});
    if (!through || normalized(direction) == Vec2{})
        fail(RelationFields::tr("It needs a point that it goes \"through\", and a \"direction\"."));
    return {{*through, std::abs(norm(direction) - 1) < 1e-15 ? direction : normalized(direction)},
            readOrdinal(fields, "twin_of_first").value_or(0)};
}

EndMatch readMatch(JsonFields& fields)
{
    EndMatch match{{readSource(fields)}};
    if (const std::optional<QString> end = fields.text("at"))
        match.anchor.end = static_cast<Side>(indexOfName(sideNames, *end, RelationFields::tr("end")));
    else if (const std::optional<std::size_t> span = readOrdinal(fields, "span"))
        match.anchor = {
            match.anchor.curve, {}, *span, fields.number("share").value_or(0), fields.flag("backward").value_or(false)};
    else
        fail(RelationFields::tr("It needs an end that it is \"at\", or a \"span\"."));
    match.continuity = static_cast<Continuity>(
        indexOfName(continuityNames, fields.text("continuity").value_or("tangent"), RelationFields::tr("continuity")));
    match.fullness = fields.number("fullness").value_or(1);
    return match;
}

LiveOffset readOffset(JsonFields& fields)
{
    return {readSource(fields),
            fields.number("distance").value_or(0),
            fields.flag("mitres").value_or(false),
            fields.number("tolerance"),
            readOrdinal(fields, "piece").value_or(0),
            readOrdinal(fields, "pieces").value_or(0) + 1};
}

void writeMatch(TextSink& out, const EndMatch& match)
{
    const Anchor& anchor = match.anchor;
    out << "{\"curve\": " << static_cast<std::size_t>(anchor.curve);
    if (anchor.end)
        out << ", \"at\": \"" << sideNames[static_cast<std::size_t>(*anchor.end)].name << '"';
    else
        out << ", \"span\": " << anchor.span + 1 << ", \"share\": " << anchor.share
            << (anchor.isBackward ? ", \"backward\": true" : "");
    out << ", \"continuity\": \"" << continuityNames[static_cast<std::size_t>(match.continuity)].name
        << "\", \"fullness\": " << match.fullness << "},\n";
}

void requireSources(const Relations& relations, const std::map<CurveId, const CurveSpec*>& specs)
{
    if (!std::ranges::all_of(relations.sources(), [&](CurveId id) { return specs.contains(id); }))
        fail(RelationFields::tr("The \"curve\" that it follows is not the \"id\" of any."));
    for (const std::optional<EndMatch>& match : relations.ends) {
        const CurveSpec* source = match ? specs.at(match->anchor.curve) : nullptr;
        if (match && source && !match->anchor.end &&
            match->anchor.span >= std::max<std::size_t>(source->points.size(), 1))
            fail(RelationFields::tr("The curve that it is matched to has no span %1.").arg(match->anchor.span + 1));
    }
}

void settleSymmetry(DrawnCurve& curve, QStringList& notes)
{
    std::optional<Symmetry>& symmetry = curve.relations.symmetry;
    if (!symmetry)
        return;
    const std::optional<SymmetricCurve> kept = keptSymmetric(curve.spec, *symmetry, curve.spec);
    if (!kept)
        fail(RelationFields::tr("It cannot be symmetric about that line."));
    symmetry = kept->symmetry;
    if (!haveSamePoints(kept->spec, curve.spec)) {
        curve.spec = kept->spec;
        notes.append(RelationFields::tr("%1: Its points were not symmetric, so the later ones were moved.")
                         .arg(curve.appearance.name));
    }
}

} // namespace

QStringList settleRelations(Drawing& drawing)
{
    const std::vector<CurveId> ids = lastingIds(drawing);
    std::map<CurveId, const CurveSpec*> specs;
    std::map<CurveId, CurveId> newIds;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        specs[drawing.curves[i].id] = &drawing.curves[i].spec;
        newIds[std::exchange(drawing.curves[i].id, ids[i])] = ids[i];
    }
    QStringList notes;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        DrawnCurve& curve = drawing.curves[i];
        try {
            requireSources(curve.relations, specs);
            settleSymmetry(curve, notes);
        } catch (const Error& error) {
            fail(RelationFields::tr("Curve %1").arg(i + 1) + ": " + messageOf(error));
        }
        curve.relations.renameSources([&](CurveId id) { return newIds.at(id); });
    }
    return notes + meetRelations(drawing);
}

void writeRelations(TextSink& out, const Relations& relations)
{
    if (const std::optional<Symmetry>& symmetry = relations.symmetry) {
        const auto& [through, direction] = symmetry->axis;
        out << "      \"symmetry\": {\"through\": [" << through.x << ", " << through.y << "], \"direction\": ["
            << direction.x << ", " << direction.y << "], \"twin_of_first\": " << symmetry->twinOfFirst + 1 << "},\n";
    }
    for (std::size_t side = 0; side < matchKeys.size(); ++side) {
        if (const std::optional<EndMatch>& match = relations.ends[side])
            writeMatch(out << "      \"" << matchKeys[side] << "\": ", *match);
    }
    if (const std::optional<LiveOffset>& offset = relations.offset) {
        out << "      \"offset\": {\"curve\": " << static_cast<std::size_t>(offset->source)
            << ", \"distance\": " << offset->distance << (offset->mitres ? ", \"mitres\": true" : "");
        if (offset->tolerance)
            out << ", \"tolerance\": " << *offset->tolerance;
        if (offset->pieces > 1 || offset->piece > 0)
            out << ", \"piece\": " << offset->piece + 1 << ", \"pieces\": " << offset->pieces;
        out << "},\n";
    }
}

Relations readRelations(JsonFields& curve, const std::function<void(const JsonFields&)>& noteUnknown)
{
    Relations relations;
    const auto take = [&](const QString& key, auto& relation, auto read) {
        if (!curve.has(key))
            return;
        try {
            JsonFields fields(curve.take(key));
            relation = read(fields);
            noteUnknown(fields);
        } catch (const Error& error) {
            fail(u'"' + key + "\": " + messageOf(error));
        }
    };
    take("symmetry", relations.symmetry, readSymmetry);
    for (std::size_t side = 0; side < matchKeys.size(); ++side)
        take(matchKeys[side], relations.ends[side], readMatch);
    take("offset", relations.offset, readOffset);
    return relations;
}

} // namespace batten
