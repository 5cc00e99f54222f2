#include "ui/dialogs/file_dialogs.h"

#include "document/text.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace batten {
namespace {

struct FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)
};

QString folderKey(FilePurpose purpose)
{
    return "folders/" + QStringList{"project", "import", "export"}[static_cast<int>(purpose)];
}

QString filterOf(const Format& format, const QString& patterns)
{
    return QCoreApplication::translate("Format", format.title) + " (" + patterns + ")";
}

QString ask(QFileDialog& dialog, FilePurpose purpose)
{
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QString path = dialog.selectedFiles().first();
    QSettings().setValue(folderKey(purpose), QFileInfo(path).absolutePath());
    return path;
}

QString lastFolder(FilePurpose purpose)
{
    const QSettings settings;
    return settings.value(folderKey(purpose), settings.value(folderKey(FilePurpose::Project))).toString();
}

} // namespace

QString readableFilters()
{
    QStringList all;
    QStringList filters;
    for (const Format& format : formats()) {
        if (!format.read)
            continue;
        const QString extensions = toQString(format.name) + u' ' + toQString(format.otherExtensions);
        all.append("*." + extensions.trimmed().replace(u' ', " *."));
        filters.append(&format == &tableFormat() ? FileDialogs::tr("Table or workbook (%1)").arg(all.last())
                                                 : filterOf(format, all.last()));
    }
    filters.prepend(FileDialogs::tr("All that Batten reads (%1)").arg(all.join(u' ')));
    filters.append(FileDialogs::tr("All files (*)"));
    return filters.join(";;");
}

void adviseOnImport(ReadResult& result)
{
    if (!result.notes.isEmpty() && (!result.statesUnit || result.pixelsPerInch))
        result.notes.append(FileDialogs::tr("File → Import Points… has the settings for how a file is read."));
}

QString askFileToOpen(QWidget* parent, const QString& title, FilePurpose purpose, const QString& filters)
{
    QFileDialog dialog(parent, title, lastFolder(purpose), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return ask(dialog, purpose);
}

QString askFileToSave(QWidget* parent, const QString& title, FilePurpose purpose, const Format& format,
                      const QString& suggestion)
{
    const QString extension = u'.' + toQString(format.name);
    QFileDialog dialog(parent, title, lastFolder(purpose), filterOf(format, u'*' + extension));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(toQString(format.name));
    dialog.selectFile(suggestion + extension);
    QString path = ask(dialog, purpose);
    if (path.isEmpty() || path.endsWith(extension, Qt::CaseInsensitive))
        return path;

    // A name such as "wing v1.2" seemed to the dialog to have an extension already.
    path += extension;
    if (!QFileInfo::exists(path))
        return path;
    QMessageBox box(QMessageBox::Warning, title,
                    FileDialogs::tr("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes ? path : QString();
}

} // namespace batten
