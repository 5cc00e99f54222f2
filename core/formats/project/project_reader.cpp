#include "formats/project/project.h"

#include "document/following.h"
#include "document/limits.h"
#include "formats/project/migration.h"
#include "formats/project/point_runs.h"
#include "formats/project/relation_fields.h"
#include "formats/text/spelling.h"

#include <batten/spans.h>

#include <QCoreApplication>
#include <QRegularExpression>

#include <array>
#include <set>
#include <unordered_set>

namespace batten {
namespace {

class ProjectReader {
    Q_DECLARE_TR_FUNCTIONS(ProjectReader)

public:
    ProjectReader(const PointRuns& runs, Progress progress) : m_runs(runs), m_progress(std::move(progress)) {}

    ReadResult read(const QJsonObject& root)
    {
        JsonFields fields(root);
        m_version = readVersion(fields);
        ReadResult result;
        if (const std::optional<QString> unit = fields.text("units"))
            result.drawing.unit = lookUp(units(), *unit, tr("unit")).id;
        if (result.drawing.unit == Unit::None)
            result.drawing.axes = {readAxis(fields, "x_axis"), readAxis(fields, "y_axis")};
        result.drawing.page = readPage(fields);
        result.drawing.lastKerf = readKerf(fields, "last_kerf");
        result.drawing.layers = m_layers = readLayers(fields.has("layers") ? fields.list("layers") : QJsonArray());
        const QJsonArray curves = fields.list("curves");
        m_curveCount = static_cast<std::size_t>(curves.size());
        for (const QJsonValue curve : curves) {
            try {
                result.drawing.curves.push_back(readCurve(JsonFields(curve)));
            } catch (const Error& error) {
                const QString place = m_point ? tr("Curve %1, point %2").arg(m_curve + 1).arg(*m_point + 1)
                                              : tr("Curve %1").arg(m_curve + 1);
                fail(place + ": " + messageOf(error));
            }
            ++m_curve;
        }
        try {
            if (fields.has("picture"))
                result.drawing.backdrop = readBackdrop(JsonFields(fields.take("picture")));
        } catch (const Error& error) {
            fail(tr("The picture: %1").arg(messageOf(error)));
        }
        migrate(result.drawing, m_version);
        result.notes = m_notes + settleRelations(result.drawing);
        noteUnknown(fields);
        if (!m_unknown.isEmpty())
            result.notes.append(
                tr("Ignored unknown keys, which will not be saved again: %1.").arg(m_unknown.join(", ")));
        return result;
    }

private:
    GraphAxis readAxis(JsonFields& root, const QString& key)
    {
        try {
            JsonFields fields(root.has(key) ? root.take(key) : QJsonObject());
            GraphAxis axis{fields.text("name").value_or(QString()), fields.flag("logarithmic").value_or(false)};
            noteUnknown(fields);
            return axis;
        } catch (const Error& error) {
            fail(u'"' + key + "\": " + messageOf(error));
        }
    }

    static int readVersion(JsonFields& fields)
    {
        if (fields.take("format").toString().trimmed().toLower() != "batten")
            fail(tr("This is not a Batten project: it lacks \"format\": \"batten\"."));
        const int version = fields.wholeNumber("version").value_or(0);
        if (version < 1)
            fail(tr("The project has no \"version\" of 1 or more."));
        if (version > projectVersion)
            fail(tr("The project was saved by a newer Batten (format version %1; this one reads up to %2). Please "
                    "update.")
                     .arg(version)
                     .arg(projectVersion));
        return version;
    }

    void noteUnknown(const JsonFields& fields)
    {
        for (const QString& key : fields.untaken()) {
            if (m_unknown.size() < 10 && !m_unknown.contains(key))
                m_unknown.append(key);
        }
    }

    /// 0 if there is none.
    static std::uint32_t readId(JsonFields& fields, const QString& key)
    {
        const std::optional<int> id = fields.wholeNumber(key);
        if (id && *id < 1)
            fail(tr("\"%1\" must be 1 or more.").arg(key));
        return static_cast<std::uint32_t>(id.value_or(0));
    }

    static std::optional<QColor> readColor(JsonFields& fields)
    {
        const std::optional<QString> name = fields.text("color");
        const QColor color = QColor::fromString(name.value_or("black").trimmed());
        if (!color.isValid())
            fail(tr("\"color\" must be written like \"#2a78d6\"."));
        return name ? std::optional(QColor::fromRgb(color.rgb())) : std::nullopt;
    }

    static int readColorIndex(JsonFields& fields)
    {
        const int index = fields.wholeNumber("color_index").value_or(0);
        if (index < 0 || index > 255)
            fail(tr("\"color_index\" must be from 1 to 255."));
        return index;
    }

    static std::optional<double> readKerf(JsonFields& fields, const char* key)
    {
        const std::optional<double> kerf = fields.number(key);
        if (kerf.value_or(0) < 0)
            fail(tr("\"%1\" must not be negative.").arg(key));
        return kerf;
    }

    static std::optional<Box> readPage(JsonFields& fields)
    {
        if (!fields.has("page"))
            return std::nullopt;
        const QJsonArray list = fields.list("page");
        const auto side = [&](qsizetype i) { return numberFrom(list.at(i)).value_or(NAN); };
        const Box page{{side(0), side(1)}, {side(2), side(3)}};
        if (list.size() != 4 || !isWithinLimit(page.min) || !isWithinLimit(page.max) || page.min.x > page.max.x ||
            page.min.y > page.max.y)
            fail(tr("\"page\" must be [left, bottom, right, top], within the limit of 1e100."));
        return page;
    }

    Layers readLayers(const QJsonArray& list)
    {
        std::vector<Layer> layers;
        std::set<LayerId> ids{LayerId{}};
        std::set<QString> names;
        for (const QJsonValue value : list) {
            try {
                JsonFields fields(value);
                const Layer layer{LayerId{readId(fields, "id")},
                                  fields.text("name").value_or(tr("Layer %1").arg(layers.size() + 1)),
                                  readColor(fields).value_or(defaultColor(layers.size())),
                                  fields.flag("visible").value_or(true),
                                  fields.flag("locked").value_or(false),
                                  fields.flag("construction").value_or(false),
                                  readColorIndex(fields),
                                  readKerf(fields, "kerf")};
                if (!ids.insert(layer.id).second || !names.insert(layer.name.toCaseFolded()).second)
                    fail(tr("It needs an \"id\" and a \"name\" that no other layer has."));
                noteUnknown(fields);
                layers.push_back(layer);
            } catch (const Error& error) {
                fail(tr("Layer %1").arg(layers.size() + 1) + ": " + messageOf(error));
            }
        }
        return Layers(std::move(layers));
    }

    DrawnCurve readCurve(JsonFields fields)
    {
        DrawnCurve curve{readAppearance(fields), {.settings = readSettings(fields)}};
        curve.id = CurveId{readId(fields, "id")};
        if (curve.id != CurveId{} && !m_curveIds.insert(curve.id).second)
            fail(tr("Another curve has the same \"id\"."));
        const QJsonArray points = fields.list("points");
        const auto count = static_cast<std::size_t>(points.size());
        for (std::size_t i = 0; i < count; ++i) {
            const QJsonValue point = points[static_cast<qsizetype>(i)];
            m_point = curve.spec.points.size();
            reportWithin(m_progress, m_curve, m_curveCount, i, count);
            if (const PointRuns::Run* run = m_runs.runFor(point)) {
                for (std::size_t at = 0; at < run->numbers.size(); at += run->width)
                    addPoint(std::span(run->numbers).subspan(at, run->width), curve.spec);
            } else if (point.isObject()) {
                readPointObject(JsonFields(point), curve.spec);
            } else {
                readPoint(point, curve.spec);
            }
        }
        m_point.reset();
        curve.relations = readRelations(fields, [this](const JsonFields& own) { noteUnknown(own); });
        requireSound(curve.relations, curve.spec);
        noteUnknown(fields);
        return curve;
    }

    Appearance readAppearance(JsonFields& fields) const
    {
        Appearance appearance{fields.text("name").value_or(tr("Curve %1").arg(m_curve + 1)),
                              readColor(fields),
                              fields.number("width"),
                              fields.flag("visible").value_or(true),
                              fields.flag("locked").value_or(false),
                              LayerId{readId(fields, "layer")},
                              readColorIndex(fields),
                              fields.number("smallest_radius")};
        if (appearance.layer == LayerId{})
            appearance.color = appearance.color.value_or(defaultColor(m_curve));
        else if (!m_layers.find(appearance.layer))
            fail(tr("Its \"layer\" is not the \"id\" of any of the \"layers\"."));
        for (const auto& [key, length] :
             {std::pair{"width", appearance.width}, {"smallest_radius", appearance.smallestRadius}}) {
            if (length && !(*length > 0 && *length <= largestCoordinate))
                fail(tr("\"%1\" must be more than 0, and within the limit of 1e100.").arg(key));
        }
        return appearance;
    }

    Settings readSettings(JsonFields& fields)
    {
        Settings settings;
        if (const std::optional<QString> name = fields.text("method"))
            settings.method = lookUp(methods(), *name, tr("method")).id;
        if (const std::optional<QString> name = fields.text("parametrization"))
            settings.parametrization = lookUp(parametrizations(), *name, tr("parametrization")).id;
        settings.closed = fields.flag("closed").value_or(false);
        for (const auto& [key, conditions] : {std::pair{"start", &settings.start}, {"end", &settings.end}}) {
            for (const QJsonValue word : fields.has(key) ? fields.list(key) : QJsonArray()) {
                // Version 1 was saved even with a derivative that had overflowed.
                static const QRegularExpression overflowed("^d[1-9]=(.*,)?-?(inf|nan)(,|$)");
                if (m_version == 1 && word.toString().contains(overflowed))
                    m_notes.append(tr("Curve %1: Dropped the end condition %2, which is past the limit of numbers.")
                                       .arg(m_curve + 1)
                                       .arg(word.toString().left(60)));
                else
                    conditions->push_back(readEndCondition(word.toString().toStdString(), isGraph(settings)));
            }
        }
        for (const MethodOption& option : methodOptions()) {
            const QString key = toQString(option.name);
            if (const auto value = option.isWhole ? std::optional<double>(fields.wholeNumber(key)) : fields.number(key))
                option.set(settings, *value);
        }
        settings.closingStep = fields.number("closing_step");
        return settings;
    }

    static double coordinate(const QJsonArray& numbers, qsizetype index)
    {
        const std::optional<double> number = numberFrom(numbers[index]);
        if (!number)
            fail(tr("Its value %1 is not a number.").arg(index + 1));
        return *number;
    }

    static void readPoint(const QJsonValue& value, CurveSpec& spec)
    {
        const QJsonArray numbers = value.toArray();
        if (numbers.size() != 2 && numbers.size() != 3)
            fail(tr("A point must be [x, y] or [x, y, t]."));
        const std::array values{coordinate(numbers, 0), coordinate(numbers, 1),
                                numbers.size() == 3 ? coordinate(numbers, 2) : 0};
        addPoint(std::span(values).first(static_cast<std::size_t>(numbers.size())), spec);
    }

    static void addPoint(std::span<const double> numbers, CurveSpec& spec)
    {
        if (numbers.size() == 3)
            spec.parameters.push_back(numbers[2]);
        spec.points.push_back({numbers[0], numbers[1]});
        if (!spec.parameters.empty() && spec.parameters.size() != spec.points.size())
            fail(tr("Either all points of a curve have a t, or none has."));
    }

    Backdrop readBackdrop(JsonFields fields)
    {
        const auto file = QByteArray::fromBase64Encoding(fields.text("base64").value_or(QString()).toLatin1(),
                                                         QByteArray::AbortOnBase64DecodingErrors);
        Backdrop backdrop{*file,
                          fields.pair("origin").value_or(Vec2{}),
                          fields.pair("pixel").value_or(Vec2{}),
                          fields.number("opacity").value_or(1),
                          fields.flag("locked").value_or(false),
                          fields.pair("pixel_up")};
        if (!file || backdrop.file.isEmpty())
            fail(tr("Its \"base64\" is missing or damaged."));
        requireSavable(backdrop);
        if (backdrop.opacity < 0 || backdrop.opacity > 1)
            fail(tr("Its \"opacity\" must be from 0 to 1."));
        noteUnknown(fields);
        return backdrop;
    }

    static void readSpan(JsonFields& fields, CurveSpec& spec)
    {
        struct KindName {
            std::string_view name;
            SpanKind kind;
        };
        static constexpr std::array<KindName, 3> kinds{
            {{"free", SpanKind::Free}, {"line", SpanKind::Line}, {"arc", SpanKind::Arc}}};
        const std::optional<double> bulge = fields.number("bulge");
        const SpanKind kind =
            lookUp<KindName>(kinds, fields.text("span").value_or(bulge ? "arc" : "free"), tr("kind of span")).kind;
        if (kind == SpanKind::Arc ? !bulge : bulge.value_or(0) != 0)
            fail(tr("An arc needs a \"bulge\", and no other span has one."));
        if (std::abs(bulge.value_or(0)) > largestBulge)
            fail(tr("Its \"bulge\" is past the limit of 1e6."));
        if (kind != SpanKind::Free)
            spec.bulges.emplace_hint(spec.bulges.end(), spec.points.size() - 1, bulge.value_or(0));
    }

    void readPointObject(JsonFields fields, CurveSpec& spec)
    {
        readPoint(fields.list("at"), spec);
        if (fields.has("kind") || fields.has("before") || fields.has("after"))
            readJoint(fields, spec);
        readSpan(fields, spec);
        if (const std::optional<double> turn = fields.number("turn")) {
            if (std::abs(*turn) > largestTurn)
                fail(tr("Its \"turn\" is past the limit of 3,600 degrees."));
            spec.turns[spec.points.size() - 1] = *turn;
        }
        noteUnknown(fields);
    }

    static void readJoint(JsonFields& fields, CurveSpec& spec)
    {
        struct KindName {
            std::string_view name;
            Joint::Kind kind;
        };
        static constexpr std::array<KindName, 2> kinds{
            {{"corner", Joint::Kind::Corner}, {"tangent", Joint::Kind::Tangent}}};
        const Joint joint{lookUp<KindName>(kinds, fields.text("kind").value_or(QString()), tr("kind of point")).kind,
                          fields.pair("before"), fields.pair("after")};
        if (joint.kind == Joint::Kind::Tangent && !(joint.before && joint.after))
            fail(tr("A tangent point needs both \"before\" and \"after\"."));
        spec.joints.emplace_hint(spec.joints.end(), spec.points.size() - 1, joint);
    }

    const PointRuns& m_runs;
    Progress m_progress;
    int m_version = 0;
    QStringList m_notes;
    Layers m_layers;
    std::unordered_set<CurveId> m_curveIds;
    std::size_t m_curve = 0;
    std::size_t m_curveCount = 0;
    std::optional<std::size_t> m_point;
    QStringList m_unknown;
};

} // namespace

bool isProject(QByteArrayView head)
{
    const QByteArrayView text = head.trimmed();
    const bool isObject = text.startsWith('{') && text.sliced(1).trimmed().startsWith('"');
    const QByteArray lower = head.toByteArray().toLower();
    const bool listsPoints = lower.contains("\"x\"") && lower.contains("\"y\"") && !lower.contains("\"format\"");
    return (isObject && !listsPoints) || lower.contains("\"format\": \"batten\"");
}

ReadResult readProject(const QByteArray& utf8, const ReadOptions& options)
{
    // A title line or a code fence may stand round the object. Blanking them keeps the line numbers.
    QByteArray json = utf8;
    const qsizetype first = json.indexOf('{');
    const qsizetype fence = json.indexOf("```", json.lastIndexOf('}') + 1);
    for (const auto& [from, to] : {std::pair<qsizetype, qsizetype>{0, first}, {fence, fence < 0 ? 0 : json.size()}}) {
        for (qsizetype i = std::max<qsizetype>(from, 0); i < to; ++i) {
            if (json.at(i) != '\n' && json.at(i) != '\r')
                json[i] = ' ';
        }
    }
    const PointRuns runs(json, stageOf(options.progress, 0, 0.8));
    QJsonObject root;
    try {
        root = parseJsonObject(runs.remainder());
    } catch (const Error&) {
        parseJsonObject(json); // Its error has the right line.
        throw;
    }
    return ProjectReader(runs, stageOf(options.progress, 0.8, 1)).read(root);
}

} // namespace batten
