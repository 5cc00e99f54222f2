#include "app/cli/commands.h"
#include "app/cli/options.h"
#include "formats/text/numbers.h"
#include "formats/text/spelling.h"

#include <CLI/CLI.hpp>

namespace batten::cli {
namespace {

constexpr const char* examples = R"(Examples:
  batten-cli sample points.csv --param chordal --start d1=1,0 --count 50
  batten-cli info track.csv --closed --json
  batten-cli export wing.dat --scale 180 --kerf 0.2 -o rib.dxf
  batten-cli study 'sin(x)' --from 0 --to pi --counts 5,9,17
  printf '0 0\n1 2\n3 1\n' | batten-cli sample - --derivative 1

Results go to standard output; notes and errors to standard error.
Exit status: 0 done, 1 bad input or a failed write, 2 bad usage.)";

void addReading(Options& options, Input& input)
{
    options
        .add("INPUT", "",
             "A table of points, a workbook, an airfoil, a project, an SVG, a DXF, a picture, or - for standard input",
             [&](const QString& word) { input.path = word; })
        ->required();
    options.startGroup("Reading");
    options.add("--sheet", "NAME", "Of an .xlsx or .ods, by name or number (default: the first that has points)",
                [&](const QString& word) { input.reading.sheet = word; });
    options.addRepeating("--layer", "NAME", "Take only the curves of this layer",
                         [&](const QString& word) { input.layers.append(word); });
    options.add("--curve", "N", "Take only this curve, counting from 1",
                [&](const QString& word) { input.curve = whole(word, 1, pointLimit); });
    options.add("--columns", "X,Y[,T]", "Columns by number or header; T is for --param given",
                [&](const QString& word) {
                    input.reading.table.columns = word.split(u',');
                    if (const qsizetype count = input.reading.table.columns.size(); count != 2 && count != 3)
                        fail("It takes two or three columns, as in 2,3 or x,y,t.");
                });
    options.add(
        "--separator", "NAME", "comma, semicolon, tab, space or bar (default: detected)", [&](const QString& word) {
            input.reading.table.separator = choose<char>(
                word, "separator", {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", ' '}, {"bar", '|'}});
        });
    options.add("--decimal", "NAME", "The decimal mark: point or comma (default: detected)", [&](const QString& word) {
        input.reading.table.decimalMark = choose<char>(word, "decimal mark", {{"point", '.'}, {"comma", ','}});
    });
    options.add("--encoding", "NAME", "Such as UTF-8 or windows-1252 (default: detected)",
                [&](const QString& word) { input.reading.encoding = word; });
    options.add("--units", "UNIT", "What a table's numbers mean: " + listed(units()) + " (default mm)",
                [&](const QString& word) { input.reading.unit = lookUp(units(), word, "unit").id; });
    options.add("--px-per-inch", "N",
                "The px to an inch in an SVG (default: 72, 90 or 96, by the program that saved it)",
                [&](const QString& word) { input.reading.pixelsPerInch = positive(word); });
    options.addFlag("--keep-control", "Read each DXF spline with even knots as a curve of the method control",
                    [&] { input.reading.keepsControlPoints = true; });
    options.add("--scale", "S", "A factor on all coordinates",
                [&](const QString& word) { input.scale = notZero(word); });
    options.addFlag("--sort", "Sort the points by x", [&] { input.sorts = true; });
    options.addFlag("--average", "Sort the points by x, and average those with the same x",
                    [&] { input.averages = true; });
    options.add("--name", "TEXT", "The curve's name", [&](const QString& word) { input.name = word; });
    options.add("--smallest-radius", "R",
                "The tightest that a curve may bend. A note tells if it does, and --fair and --ease work toward it",
                [&](const QString& word) { input.smallestRadius = positive(word); });
}

void addTracing(Options& options, Input& input)
{
    PictureOptions& picture = input.picture;
    options.startGroup("Tracing a picture");
    CLI::Option* trace =
        options.add("--trace", "KIND", "outline for parts and their holes, or line for the middle of strokes",
                    [&](const QString& word) {
                        picture.trace.kind = choose<TraceKind>(
                            word, "kind of trace", {{"outline", TraceKind::Outline}, {"line", TraceKind::Line}});
                        input.traces = true;
                    });
    const auto add = [&](const char* name, const char* symbol, const char* help,
                         const std::function<void(const QString&)>& take) {
        options.add(name, symbol, help, take)->needs(trace);
    };
    add("--pixel", "SIZE", "The width of a pixel (default: what the file says)",
        [&](const QString& word) { picture.pixel = positive(word); });
    add("--threshold", "SHARE", "What is darker than this share of the paper counts, from 0 to 1 (default: detected)",
        [&](const QString& word) { picture.trace.threshold = positive(word); });
    add("--marks", "SHADE", "dark or light: what the marks are against their background (default: detected)",
        [&](const QString& word) {
            picture.trace.isLightOnDark = choose<bool>(word, "shade", {{"dark", false}, {"light", true}});
        });
    add("--color", "COLOR", "Only the marks of this colour, such as '#1f77b4'", [&](const QString& word) {
        if (!picture.color.emplace(word).isValid())
            fail(QString("'%1' is not a colour, such as '#1f77b4' or red.").arg(word));
    });
    add("--speck", "PIXELS", "Drop the marks that are less than this across (default: by the picture's size)",
        [&](const QString& word) { picture.trace.speck = notNegative(word); });
    add("--trace-tolerance", "PIXELS", "How far a curve may be from what it follows (default: by the picture's noise)",
        [&](const QString& word) { picture.trace.tolerance = positive(word); });
}

void addMethodOption(Options& options, const MethodOption& option, Overrides& overrides)
{
    QStringList takers;
    for (const MethodInfo& method : methods()) {
        if (method.option(option.name))
            takers.append(toQString(method.name));
    }
    const QString usual =
        option.unset.empty() ? "default " + numberText(option.get({})) : "default: " + toQString(option.unset);
    const QString help = QString("For %1 (%2). %3").arg(takers.join(", "), usual, toQString(option.summary));
    options.add("--" + std::string(option.name), std::string(option.symbol), help.toStdString(),
                [&](const QString& word) {
                    const double value = number(word);
                    if (option.isWhole)
                        whole(word, static_cast<std::size_t>(option.lowest), static_cast<std::size_t>(option.highest));
                    else if (option.lowest > 0)
                        positive(word);
                    else if (value < option.lowest)
                        fail(QString("It must be at least %1, not %2.").arg(numberText(option.lowest), word));
                    overrides.options.emplace_back(&option, value);
                });
}

void addMethod(Options& options, Overrides& overrides)
{
    options.startGroup("Spline (these override a project's own settings)");
    options.add("--method", "NAME", listed(methods()) + " (default cubic)",
                [&](const QString& word) { overrides.method = lookUp(methods(), word, "method").id; });
    for (const MethodOption& option : methodOptions())
        addMethodOption(options, option, overrides);
    options.addRepeating("--start", "COND",
                         "natural, not-a-knot, d1=X,Y, d2=X,Y, ..., angle=DEG, curvature=K or handle=X,Y",
                         [&](const QString& word) { overrides.start.append(word); });
    options.addRepeating("--end", "COND", "The same for the other end",
                         [&](const QString& word) { overrides.end.append(word); });
    CLI::Option* closed =
        options.addFlag("--closed", "Close the curve; a function becomes periodic", [&] { overrides.closed = true; });
    options.addFlag("--open", "Leave the curve open", [&] { overrides.closed = false; })->excludes(closed);
}

void addShaping(Options& options, Request& request)
{
    Shaping& shaping = request.input.shaping;
    options.startGroup("Shaping (applied in this order, before the command's own work)");
    options.add("--mirror", "X1,Y1,X2,Y2", "The points are one half of a curve that is symmetric about this line",
                [&](const QString& word) {
                    const QStringList parts = word.split(u',');
                    if (parts.size() != 4)
                        fail("It takes two points of the line, as in 0,0,0,1.");
                    shaping.mirror =
                        MirrorLine::between({number(parts[0]), number(parts[1])}, {number(parts[2]), number(parts[3])});
                });
    options.add("--join", "GAP", "Chain the curves of a layer whose ends are within GAP, and close what returns",
                [&](const QString& word) { shaping.join = notNegative(word); });
    options.add("--fair", "TOL", "Move each point by at most TOL to even out the curvature",
                [&](const QString& word) { shaping.fair = positive(word); });
    options.add("--ease", "TOL", "Move only the points near bends under the smallest radius, by at most TOL",
                [&](const QString& word) { shaping.ease = positive(word); });
    CLI::Option* count = options.add("--resample", "N", "Replace the points by N, evenly spaced along the curve",
                                     [&](const QString& word) { shaping.resampleCount = whole(word, 2, pointLimit); });
    options
        .add("--resample-spacing", "D", "The same, about D apart",
             [&](const QString& word) { shaping.resampleSpacing = positive(word); })
        ->excludes(count);
    options.add("--simplify", "TOL", "The cubic with the fewest spans found within TOL of every point",
                [&](const QString& word) { shaping.simplify = positive(word); });
    options.add("--to-control", "TOL",
                "The curve of the method control, of --degree, with the fewest points found within TOL",
                [&](const QString& word) { shaping.toControl = positive(word); });
    const auto addCombination = [&](const char* name, const char* help, Combination combination) {
        options
            .add(name, "FILE", help,
                 [&shaping, combination](const QString& word) { shaping.combinations.emplace_back(combination, word); })
            ->trigger_on_parse();
    };
    addCombination("--union", "Add the region in FILE. These three may repeat, and go in the order given",
                   Combination::Union);
    addCombination("--subtract", "Take away the region in FILE", Combination::Difference);
    addCombination("--intersect", "Keep what is also in the region in FILE", Combination::Intersection);
    options.add("--fillet", "R", "Round every corner with a tangent arc",
                [&](const QString& word) { shaping.fillet = positive(word); });
    options.add("--offset", "D", "The curve at distance D: outward, or to the left of an open curve",
                [&](const QString& word) { shaping.offset = notZero(word); });
    options.add("--kerf", "W", "Allow for a cut of this width: outlines grow and holes shrink by half of it",
                [&](const QString& word) { shaping.kerf = notNegative(word); });
    options.add("--tolerance", "T",
                "How far an offset may be off (default 1e-5 of the size), and a curve that an export cannot hold "
                "exactly (1e-6 of the size; 0.01 mm for arcs and polylines)",
                [&](const QString& word) { shaping.tolerance = request.writing.tolerance = positive(word); });
}

void addInput(Options& options, Request& request)
{
    Input& input = request.input;
    Overrides& overrides = input.overrides;
    addReading(options, input);
    addTracing(options, input);
    addMethod(options, overrides);
    options.add("--param", "NAME", listed(parametrizations()) + " (default centripetal)", [&](const QString& word) {
        overrides.parametrization = lookUp(parametrizations(), word, "parametrization").id;
        input.reading.table.needsParameters = overrides.parametrization == Parametrization::Given;
    });
    options.addRepeating("--corner", "N", "Make this point a corner",
                         [&](const QString& word) { overrides.corners.push_back(whole(word, 1, pointLimit)); });
    addShaping(options, request);
}

void addSampling(Options& options, Request& request)
{
    Sampling& sampling = request.writing.sampling;
    CLI::Option* count = options.add("--count", "N", "This many samples, evenly spaced in t (default 200)",
                                     [&](const QString& word) { sampling.count = whole(word, 2, sampleLimit); });
    CLI::Option* spacing = options
                               .add("--spacing", "D", "A sample at each such arc length, and one at the end",
                                    [&](const QString& word) { sampling.spacing = positive(word); })
                               ->excludes(count);
    options
        .add("--at", "LIST|FILE",
             "A sample at each of these t, or x of a function: as 1,2.5,4 or 0:0.5:10, or in a file",
             [&](const QString& word) { request.samplesAt = word; })
        ->excludes(count, spacing);
    options.add("--derivative", "K", "Sample this derivative with respect to t, not the position",
                [&](const QString& word) { sampling.derivative = static_cast<int>(whole(word, 0, 20)); });
}

void describeSample(Options& options, Request& request)
{
    addSampling(options, request);
    addInput(options, request);
}

void describeInfo(Options& options, Request& request)
{
    options.addFlag("--json", "Print JSON", [&] { request.json = true; });
    addInput(options, request);
}

void describeExport(Options& options, Request& request)
{
    WriteOptions& writing = request.writing;
    options
        .add("-o,--output", "FILE", "The file to write: .svg, .dxf, .pdf, .png, .csv, .py or .batten",
             [&](const QString& word) {
                 request.input.shaping.heedsLayerKerfs = &formatToWrite(word) != &projectFormat();
                 request.input.shaping.makesProject = !request.input.shaping.heedsLayerKerfs;
                 request.output = word;
             })
        ->required();
    options.addFlag("--show-points", "Draw the points too", [&] { writing.showsPoints = true; });
    options.addFlag("--show-polygons", "Draw the control polygons too", [&] { writing.showsPolygons = true; });
    options.addFlag("--show-comb", "Draw the curvature combs too", [&] { writing.showsComb = true; });
    options.add("--dxf", "KIND", "spline (exact; the default), arcs (only lines and arcs) or polyline (R12)",
                [&](const QString& word) {
                    writing.dxfEntities = choose<DxfEntities>(word, "kind of DXF",
                                                              {{"spline", DxfEntities::Exact},
                                                               {"arcs", DxfEntities::Arcs},
                                                               {"polyline", DxfEntities::Polylines}});
                });
    options.add("--dpi", "N", "The resolution of a PNG (default: 2,000 pixels along its longer side)",
                [&](const QString& word) { writing.dotsPerInch = positive(word); });
    options.startGroup("For .csv");
    addSampling(options, request);
    addInput(options, request);
}

void describeStudy(Options& options, Request& request)
{
    Study& study = request.study;
    options.add("FORMULA", "", "A function of x", [&](const QString& word) { study.formula = word.trimmed(); })
        ->required();
    options
        .add("--from", "A", "The start of the interval, such as -1 or -pi",
             [&](const QString& word) { study.from = evaluateConstant(word); })
        ->required();
    options.add("--to", "B", "Its end", [&](const QString& word) { study.to = evaluateConstant(word); })->required();
    options
        .add("--counts", "N,N,...", "The numbers of nodes, one for each row",
             [&](const QString& word) { study.counts = readCounts(word); })
        ->required();
    options.add("--nodes", "KIND", "even (default) or chebyshev", [&](const QString& word) {
        study.nodes = choose<Nodes>(word, "kind of nodes", {{"even", Nodes::Even}, {"chebyshev", Nodes::Chebyshev}});
    });
    options.addFlag("--json", "Print JSON, not CSV", [&] { request.json = true; });
    addMethod(options, request.input.overrides);
    options.command().footer(
        "Here a derivative is one number, as in d1=0.5; d1 or d2 alone takes the formula's own.\n"
        "Example: batten-cli study '1/(1+25*x^2)' --from -1 --to 1 --counts 6,11,21 --start d1 --end d1");
}

struct Subcommand {
    std::string_view name;
    const char* summary;
    void (*describe)(Options&, Request&);
    void (*run)(const Request&);
};

constexpr std::array subcommands{
    Subcommand{"points", "Print the points as read: CSV with the header x,y", addInput, printPoints},
    Subcommand{"sample", "Print values along the curve: CSV with the header t,x,y", describeSample, printSamples},
    Subcommand{"info", "Print each curve's settings and measures", describeInfo, printInfo},
    Subcommand{"export", "Write the curves to a file", describeExport, exportFile},
    Subcommand{"study", "Print the errors of interpolating a formula on more and more nodes", describeStudy,
               printStudy},
};

[[noreturn]] void refuse(const CLI::App& program, const CLI::ParseError& error, const QString& firstWord)
{
    const std::vector<CLI::App*> chosen = program.get_subcommands();
    if (chosen.empty()) {
        const QString names = namesOf<Subcommand>(subcommands).join(", ");
        throw UsageError(firstWord.isEmpty()
                             ? QString("Give a command: %1. See --help.").arg(names)
                             : QString("There is no command '%1'. Choose from %2.").arg(firstWord, names));
    }
    const std::vector<std::string> extras = chosen[0]->remaining();
    if (extras.empty() || !extras[0].starts_with('-'))
        throw UsageError(
            QString("%1. See batten-cli %2 --help.").arg(messageOf(error), toQString(chosen[0]->get_name())));
    QStringList names;
    for (const CLI::Option* option : chosen[0]->get_options([](const CLI::Option* o) { return o->nonpositional(); }))
        names.append(toQString(option->get_name()));
    throw UsageError(QString("There is no option '%1'. Choose from %2.").arg(toQString(extras[0]), names.join(", ")));
}

/// The arguments, last first, as CLI11 takes them. A space keeps a formula such as -x^2 from being taken for an option.
std::vector<std::string> wordsOf(int argc, const char* const* argv)
{
    std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
    for (std::size_t i = 1; i < words.size() && words[0] == "study"; ++i) {
        if (words[i].starts_with('-') && !words[i].starts_with("--") && words[i] != "-h")
            words[i].insert(0, " ");
    }
    std::ranges::reverse(words);
    return words;
}

} // namespace

Request parseCommandLine(int argc, const char* const* argv)
{
    Request request;
    CLI::App program("Smooth curves through points, from the command line.", "batten-cli");
    program.set_version_flag("--version", "batten-cli " BATTEN_VERSION);
    program.footer(examples);
    program.require_subcommand(1);
    for (const Subcommand& subcommand : subcommands) {
        Options options(program, std::string(subcommand.name).c_str(), subcommand.summary);
        subcommand.describe(options, request);
        options.command().callback([&] { request.command = subcommand.run; });
    }
    try {
        program.parse(wordsOf(argc, argv));
    } catch (const CLI::Success& answer) {
        program.exit(answer);
        return {};
    } catch (const CLI::ParseError& error) {
        refuse(program, error, argc > 1 ? argv[1] : "");
    }
    return request;
}

} // namespace batten::cli
