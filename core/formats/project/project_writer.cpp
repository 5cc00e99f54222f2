#include "formats/project/project.h"

#include "document/limits.h"
#include "formats/project/relation_fields.h"
#include "formats/text/spelling.h"
#include "formats/text/text_sink.h"

#include <QIODevice>

namespace batten {
namespace {

TextSink& key(TextSink& out, std::string_view name)
{
    return out << "      \"" << name << "\": ";
}

void writeAppearance(TextSink& out, const Appearance& appearance)
{
    key(out, "name") << jsonString(appearance.name) << ",\n";
    if (appearance.layer != LayerId{})
        key(out, "layer") << static_cast<std::size_t>(appearance.layer) << ",\n";
    if (appearance.color)
        key(out, "color") << jsonString(appearance.color->name()) << ",\n";
    if (appearance.colorIndex != 0)
        key(out, "color_index") << appearance.colorIndex << ",\n";
    if (appearance.width)
        key(out, "width") << *appearance.width << ",\n";
    if (appearance.smallestRadius)
        key(out, "smallest_radius") << *appearance.smallestRadius << ",\n";
    if (!appearance.visible)
        key(out, "visible") << "false,\n";
    if (appearance.locked)
        key(out, "locked") << "true,\n";
}

void writeConditions(TextSink& out, std::string_view side, std::span<const EndCondition> conditions)
{
    QStringList words;
    for (const EndCondition& condition : conditions)
        words.append(jsonString(toQString(spellingOf(condition))));
    if (!words.isEmpty())
        key(out, side) << '[' << words.join(", ") << "],\n";
}

void writeSettings(TextSink& out, const Settings& settings)
{
    const MethodInfo& method = infoOf(settings.method);
    key(out, "method") << '"' << method.name << "\",\n";
    key(out, "parametrization") << '"' << infoOf(settings.parametrization).name << "\",\n";
    key(out, "closed") << (settings.closed ? "true" : "false") << ",\n";
    writeConditions(out, "start", settings.start);
    writeConditions(out, "end", settings.end);
    for (const MethodOption& option : methodOptions()) {
        if (!std::isnan(option.get(settings)) && (method.option(option.name) || option.get(settings) != option.get({})))
            key(out, option.name) << option.get(settings) << ",\n";
    }
    if (settings.closingStep)
        key(out, "closing_step") << *settings.closingStep << ",\n";
}

void writeJoint(TextSink& out, const Joint& joint)
{
    out << ", \"kind\": " << (joint.kind == Joint::Kind::Corner ? "\"corner\"" : "\"tangent\"");
    if (joint.before)
        out << ", \"before\": [" << joint.before->x << ", " << joint.before->y << ']';
    if (joint.after)
        out << ", \"after\": [" << joint.after->x << ", " << joint.after->y << ']';
}

void writePoint(TextSink& out, const CurveSpec& spec, std::size_t index)
{
    const auto joint = spec.joints.find(index);
    const auto bulge = spec.bulges.find(index);
    const auto turn = spec.turns.find(index);
    const bool isPlain = joint == spec.joints.end() && bulge == spec.bulges.end() && turn == spec.turns.end();
    out << (isPlain ? "[" : "{\"at\": [") << spec.points[index].x << ", " << spec.points[index].y;
    if (!spec.parameters.empty())
        out << ", " << spec.parameters[index];
    out << ']';
    if (joint != spec.joints.end())
        writeJoint(out, joint->second);
    if (bulge != spec.bulges.end() && bulge->second == 0)
        out << ", \"span\": \"line\"";
    else if (bulge != spec.bulges.end())
        out << ", \"span\": \"arc\", \"bulge\": " << bulge->second;
    if (turn != spec.turns.end())
        out << ", \"turn\": " << turn->second;
    out << (isPlain ? "" : "}");
}

void writeLayers(TextSink& out, std::span<const Layer> layers)
{
    for (const Layer& layer : layers) {
        out << (&layer == layers.data() ? "  \"layers\": [\n" : ",\n")
            << "    {\"id\": " << static_cast<std::size_t>(layer.id) << ", \"name\": " << jsonString(layer.name)
            << ", \"color\": " << jsonString(layer.color.name());
        if (layer.colorIndex != 0)
            out << ", \"color_index\": " << layer.colorIndex;
        if (layer.kerf)
            out << ", \"kerf\": " << *layer.kerf;
        out << (layer.visible ? "" : ", \"visible\": false") << (layer.locked ? ", \"locked\": true" : "")
            << (layer.construction ? ", \"construction\": true" : "") << '}';
    }
    out << (layers.empty() ? "" : "\n  ],\n");
}

void writeAxis(TextSink& out, std::string_view name, const GraphAxis& axis)
{
    if (axis != GraphAxis())
        out << "  \"" << name << "\": {\"name\": " << jsonString(axis.name)
            << (axis.isLogarithmic ? ", \"logarithmic\": true" : "") << "},\n";
}

void writeBackdrop(TextSink& out, const Backdrop& backdrop)
{
    out << ",\n  \"picture\": {\n    \"origin\": [" << backdrop.origin.x << ", " << backdrop.origin.y << "],\n";
    out << "    \"pixel\": [" << backdrop.pixel.x << ", " << backdrop.pixel.y << "],\n";
    if (const std::optional<Vec2> up = backdrop.pixelUp)
        out << "    \"pixel_up\": [" << up->x << ", " << up->y << "],\n";
    out << "    \"opacity\": " << backdrop.opacity << ",\n    \"locked\": " << (backdrop.locked ? "true" : "false")
        << ",\n";
    out << "    \"base64\": \"" << backdrop.file.toBase64().constData() << "\"\n  }";
}

} // namespace

QStringList writeProject(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    requireSavable(drawing);
    TextSink out(device);
    out << "{\n  \"format\": \"batten\",\n  \"version\": " << projectVersion << ",\n";
    out << "  \"units\": \"" << infoOf(drawing.unit).name << "\",\n";
    writeAxis(out, "x_axis", drawing.axes.x);
    writeAxis(out, "y_axis", drawing.axes.y);
    if (drawing.lastKerf)
        out << "  \"last_kerf\": " << *drawing.lastKerf << ",\n";
    if (const std::optional<Box>& page = drawing.page)
        out << "  \"page\": [" << page->min.x << ", " << page->min.y << ", " << page->max.x << ", " << page->max.y
            << "],\n";
    writeLayers(out, drawing.layers.all());
    const std::vector<CurveId> ids = lastingIds(drawing);
    out << "  \"curves\": [";
    for (std::size_t number = 0; number < drawing.curves.size(); ++number) {
        const DrawnCurve& curve = drawing.curves[number];
        out << (number == 0 ? "\n" : ",\n") << "    {\n";
        key(out, "id") << static_cast<std::size_t>(ids[number]) << ",\n";
        writeAppearance(out, curve.appearance);
        writeSettings(out, curve.spec.settings);
        writeRelations(out, curve.relations);
        key(out, "points") << '[';
        for (std::size_t i = 0; i < curve.spec.points.size(); ++i) {
            out << (i == 0 ? "\n        " : ",\n        ");
            writePoint(out, curve.spec, i);
            reportWithin(options.progress, number, drawing.curves.size(), i, curve.spec.points.size());
        }
        out << "\n      ]\n    }";
    }
    out << "\n  ]";
    if (drawing.backdrop)
        writeBackdrop(out, *drawing.backdrop);
    out << "\n}\n";
    out.flush();
    if (device.pos() > fileSizeLimit)
        fail(QCoreApplication::translate("Project", "The project would be larger than the limit of 1 GiB."));
    return {};
}

} // namespace batten
