#pragma once

#include "formats/format.h"
#include "study/study.h"

#include <batten/regions.h>

#include <stdexcept>

namespace batten::cli {

/// The command line itself is wrong, as opposed to the input that it names.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// The settings that the command line puts in place of the input's own.
struct Overrides {
    std::optional<Method> method;
    std::optional<Parametrization> parametrization;
    std::optional<bool> closed;
    QStringList start; ///< Still spelled out, as their meaning depends on each curve's parametrization.
    QStringList end;
    std::vector<std::size_t> corners; ///< From 1.
    std::vector<std::pair<const MethodOption*, double>> options;
};

/// What is done to the curves once they have their settings, in this order.
struct Shaping {
    std::optional<MirrorLine> mirror;
    bool closesWhole = false; ///< With --closed, which the mirrored curve is then to be.
    std::optional<double> join;
    std::optional<double> fair;
    std::optional<double> ease;
    std::optional<std::size_t> resampleCount;
    std::optional<double> resampleSpacing;
    std::optional<double> simplify;
    std::optional<double> toControl;
    int controlDegree = 3;
    std::vector<std::pair<Combination, QString>> combinations; ///< Each with the path of the other region.
    std::optional<double> fillet;
    std::optional<double> offset;
    std::optional<double> tolerance; ///< Of the offset.
    std::optional<double> kerf;
    bool makesProject = false;
    bool heedsLayerKerfs = false; ///< Even without a kerf.
};

/// What to read, and what to do to it before the command's own work.
struct Input {
    QString path;
    ReadOptions reading;
    QStringList layers;
    std::optional<std::size_t> curve; ///< From 1.
    std::optional<double> scale;
    bool sorts = false;
    bool averages = false;
    bool traces = false;
    PictureOptions picture;
    std::optional<QString> name;
    std::optional<double> smallestRadius;
    Overrides overrides;
    Shaping shaping;
};

/// One call of batten-cli, parsed.
struct Request {
    void (*command)(const Request&) = nullptr;
    Input input;
    bool json = false;
    QString output;
    WriteOptions writing;
    std::optional<QString> samplesAt; ///< A list, or the name of a file.
    Study study;
};

/// Throws UsageError. A request without a command has been answered already, as --help is.
Request parseCommandLine(int argc, const char* const* argv);

} // namespace batten::cli
