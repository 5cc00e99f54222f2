#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "document/text.h"
#include "formats/figure/solving.h"
#include "formats/files.h"
#include "formats/table/number_list.h"
#include "formats/table/table_writer.h"

#include <QFileInfo>
#include <QGuiApplication>

namespace batten::cli {
namespace {

/// With the numbers of --at. A word that is no list is the name of a file.
WriteOptions writingOf(const Request& request)
{
    WriteOptions options = request.writing;
    if (!request.samplesAt)
        return options;
    const QString& word = *request.samplesAt;
    std::vector<double>& at = options.sampling.at;
    try {
        at = readTypedList(word);
    } catch (const Error& error) {
        if (!QFileInfo::exists(word))
            throw UsageError("--at: " + messageOf(error) + " Nor is there such a file.");
        try {
            at = readListFile(readBytes(word), request.input.reading.table.decimalMark);
        } catch (const Error& ofFile) {
            fail(QString("Cannot read %1: %2").arg(word, messageOf(ofFile)));
        }
    }
    if (at.empty())
        throw UsageError("--at: It needs at least one number.");
    return options;
}

/// Fonts need an application, though no display.
std::unique_ptr<QGuiApplication> applicationForFonts()
{
    static std::array<char, 11> name{"batten-cli"};
    static std::array arguments{name.data()};
    static int count = 1;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    return std::make_unique<QGuiApplication>(count, arguments.data());
}

} // namespace

void printPoints(const Request& request)
{
    const Drawing drawing = load(request.input, Wanted::OneCurve);
    writeOutput([&](QIODevice& output) { writePoints(drawing.curves[0].spec.points, drawing.axes, output); });
}

void printSamples(const Request& request)
{
    const Sampling sampling = writingOf(request).sampling;
    const Drawing drawing = load(request.input, Wanted::OneCurve);
    QStringList notes;
    const Curve curve = solveNamed(drawing.curves[0], notes);
    printNotes(notes);
    writeOutput([&](QIODevice& output) {
        printNotes(writeSamples(drawing.curves[0].spec, curve, drawing.axes, sampling, output));
    });
}

void exportFile(const Request& request)
{
    const Drawing drawing = load(request.input, Wanted::AllCurves);
    const Format& format = formatToWrite(request.output);
    const bool paintsText = drawing.unit == Unit::None && (format.name == "png" || format.name == "pdf");
    const std::unique_ptr<QGuiApplication> application = paintsText ? applicationForFonts() : nullptr;
    QStringList notes = writeFile(request.output, format, drawing, writingOf(request));
    if (&format == &projectFormat()) { // A project may hold a curve that has no solution, but the user should know.
        for (const DrawnCurve& curve : drawing.curves) {
            try {
                solveNamed(curve, notes);
            } catch (const Error& error) {
                notes.append(error.what());
            }
        }
    }
    printNotes(notes);
}

} // namespace batten::cli
