#pragma once

#include "formats/format.h"

class QWidget;

namespace batten {

/// Each purpose remembers its own last folder.
enum class FilePurpose { Project, Import, Export };

/// For a file dialog: everything that can be read, then each format.
QString readableFilters();

/// For a file that was read without the import dialog: adds where to change what the notes say was assumed.
void adviseOnImport(ReadResult& result);

/// These return an empty path if the user cancels.
QString askFileToOpen(QWidget* parent, const QString& title, FilePurpose purpose, const QString& filters);
/// The path has the format's extension. `suggestion` is a name without one, perhaps with its folder.
QString askFileToSave(QWidget* parent, const QString& title, FilePurpose purpose, const Format& format,
                      const QString& suggestion);

} // namespace batten
