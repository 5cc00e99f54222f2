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

} // namespace batten
