#include "formats/project/project.h"

#include "formats/text/spelling.h"
#include "formats/text/text_sink.h"

namespace batten {
namespace {

TextSink& key(TextSink& out, std::string_view name)
{
    return out << "      \"" << name << "\": ";
}

void writeAppearance(TextSink& out, const Appearance& appearance)
{
    key(out, "name") << jsonString(appearance.name) << ",\n";
    key(out, "color") << jsonString(appearance.color.name()) << ",\n";
    if (appearance.width)
        key(out, "width") << *appearance.width << ",\n";
    if (!appearance.visible)
        key(out, "visible") << "false,\n";
    if (appearance.locked)
        key(out, "locked") << "true,\n";
}

void writeConditions(TextSink& out, std::string_view side, std::span<const EndCondition> conditions)
{
    QStringList words;
    for (const EndCondition& condition : conditions)
        words.append(jsonString(spellingOf(condition)));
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
        if (method.option(option.name) || option.get(settings) != option.get({}))
            key(out, option.name) << option.get(settings) << ",\n";
    }
    if (settings.closingStep)
        key(out, "closing_step") << *settings.closingStep << ",\n";
}

void writePoint(TextSink& out, const CurveSpec& spec, std::size_t index)
{
    const auto found = spec.joints.find(index);
    if (found != spec.joints.end())
        out << "{\"at\": ";
    out << '[' << spec.points[index].x << ", " << spec.points[index].y;
    if (!spec.parameters.empty())
        out << ", " << spec.parameters[index];
    out << ']';
    if (found == spec.joints.end())
        return;
    const Joint& joint = found->second;
    out << ", \"kind\": " << (joint.kind == Joint::Kind::Corner ? "\"corner\"" : "\"tangent\"");
    if (joint.before)
        out << ", \"before\": [" << joint.before->x << ", " << joint.before->y << ']';
    if (joint.after)
        out << ", \"after\": [" << joint.after->x << ", " << joint.after->y << ']';
    out << '}';
}

void writeBackdrop(TextSink& out, const Backdrop& backdrop)
{
    out << ",\n  \"picture\": {\n    \"origin\": [" << backdrop.origin.x << ", " << backdrop.origin.y << "],\n";
    out << "    \"pixel\": [" << backdrop.pixel.x << ", " << backdrop.pixel.y << "],\n";
    out << "    \"opacity\": " << backdrop.opacity << ",\n    \"locked\": " << (backdrop.locked ? "true" : "false")
        << ",\n";
    out << "    \"base64\": \"" << backdrop.file.toBase64().constData() << "\"\n  }";
}

} // namespace

QStringList writeProject(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    TextSink out(device);
    out << "{\n  \"format\": \"batten\",\n  \"version\": " << projectVersion << ",\n";
    out << "  \"units\": \"" << infoOf(drawing.unit).name << "\",\n";
    out << "  \"curves\": [";
    for (std::size_t number = 0; number < drawing.curves.size(); ++number) {
        const DrawnCurve& curve = drawing.curves[number];
        out << (number == 0 ? "\n" : ",\n") << "    {\n";
        writeAppearance(out, curve.appearance);
        writeSettings(out, curve.spec.settings);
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
    return {};
}

} // namespace batten
