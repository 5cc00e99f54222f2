#pragma once

// The keys of a curve that hold its relations.

#include "document/drawing.h"
#include "formats/project/json_fields.h"
#include "formats/text/text_sink.h"

namespace batten {

/// One line for each, with a comma after it.
void writeRelations(TextSink& out, const Relations& relations);

/// `noteUnknown` is given the fields of each relation, once they have been read. Throws Error.
Relations readRelations(JsonFields& curve, const std::function<void(const JsonFields&)>& noteUnknown);

/// Gives the curves lasting ids, and checks and meets their relations: the file may have been written by hand, or by a
/// release whose offsets came out otherwise. Returns notes.
QStringList settleRelations(Drawing& drawing);

} // namespace batten
