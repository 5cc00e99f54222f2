#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "formats/figure/solving.h"
#include "formats/files.h"
#include "formats/table/table_writer.h"

namespace batten::cli {

void printPoints(const Request& request)
{
    const Drawing drawing = load(request.input, Wanted::OneCurve);
    writeOutput([&](QIODevice& output) { writePoints(drawing.curves[0].spec.points, output); });
}

void printSamples(const Request& request)
{
    const Drawing drawing = load(request.input, Wanted::OneCurve);
    QStringList notes;
    const Curve curve = solveNamed(drawing.curves[0], notes);
    printNotes(notes);
    writeOutput([&](QIODevice& output) { writeSamples(curve, request.writing.sampling, output); });
}

void exportFile(const Request& request)
{
    const Drawing drawing = load(request.input, Wanted::AllCurves);
    const Format& format = formatToWrite(request.output);
    QStringList notes = writeFile(request.output, format, drawing, request.writing);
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
