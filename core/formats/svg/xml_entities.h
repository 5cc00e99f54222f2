#pragma once

#include <QString>

namespace batten {

/// Puts the entities that the XML text declares in the place of their references, on the same lines. Qt's parser would
/// refuse one that is long, or whose markup has a prefix that is declared outside it. Throws Error if they refer to
/// each other in a cycle, or multiply past a limit.
QString withEntitiesExpanded(const QString& xml);

} // namespace batten
