#include "core/export/scratch_file.h"

#include <QCoreApplication>
#include <QTemporaryDir>

namespace kerfplan {

Result<QByteArray> throughScratchFile(const std::function<bool(const char*)>& write)
{
    const QTemporaryDir folder;
    if (folder.isValid() && write(QFile::encodeName(folder.filePath("export")).constData()))
        return readWholeFile(folder.filePath("export"));
    return {.errors = {QCoreApplication::translate("Output", "A temporary file cannot be written in %1.")
                           .arg(QDir::toNativeSeparators(QDir::tempPath()))}};
}

} // namespace kerfplan
