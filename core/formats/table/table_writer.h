#pragma once

#include "formats/format.h"

#include <batten/curve.h>

namespace batten {

/// CSV with the header x,y.
void writePoints(std::span<const Vec2> points, const Axes& axes, QIODevice& device);

/// CSV with the header t,x,y, in the values of the axes. `curve` is that of `spec`. Returns notes. Throws Error past
/// the limit of samples.
QStringList writeSamples(const CurveSpec& spec, const Curve& curve, const Axes& axes, const Sampling& sampling,
                         QIODevice& device, const Progress& progress = {});

/// The samples of each curve; if there are several, each under a title.
QStringList writeTable(const Drawing& drawing, const WriteOptions& options, QIODevice& device);

/// A header for a cell between tabs, which no spreadsheet takes for a formula or a number.
QString asTextCell(const QString& text);

/// The line that names a curve among others: one quoted cell, which no spreadsheet takes for a formula or a number.
QString tableTitle(const QString& name);

} // namespace batten
