#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/report.h"
#include "formats/text/text_sink.h"

namespace batten::cli {
namespace {

/// The conditions with `dK` alone given a value for now, so that their spelling can be checked.
QStringList withValues(QStringList words)
{
    for (QString& word : words)
        word += word.size() == 2 ? "=0" : "";
    return words;
}

} // namespace

void printStudy(const Request& request)
{
    Study study = request.study;
    Overrides overrides = request.input.overrides;
    study.start = std::exchange(overrides.start, withValues(overrides.start));
    study.end = std::exchange(overrides.end, withValues(overrides.end));
    study.settings.parametrization = Parametrization::X;
    QStringList notes;
    applyOverrides(overrides, study.settings, notes);

    const StudyResult result = runStudy(study);
    printNotes(notes + result.notes);
    std::vector<Record> records;
    for (const StudyRow& row : result.rows) {
        Record& record = records.emplace_back();
        record.addCount("count", row.count);
        record.add("h", row.step);
        record.add("max", row.norms.max);
        record.add("l1", row.norms.l1);
        record.add("l2", row.norms.l2);
        record.add("midpoint", row.midpoint);
        record.add("order", row.order);
    }
    writeOutput([&](QIODevice& output) {
        (TextSink(output) << (request.json ? "{\n  \"rows\": " + jsonList(records) + "\n}\n" : csvOf(result))).flush();
    });
}

} // namespace batten::cli
