#include "core/store/shop_files.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace kerfplan {
namespace {

constexpr const char* rackPathKey = "rack/path";
constexpr const char* libraryPathKey = "library/path";

QString usualRackPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/rack.sqlite";
}

QString libraryBeside(const QString& rackPath)
{
    return QFileInfo(rackPath).dir().filePath("library.sqlite");
}

} // namespace

Rack chosenRack()
{
    // Any other rack was there when it was chosen.
    const QString path = QSettings().value(rackPathKey, usualRackPath()).toString();
    return Rack(path, path == usualRackPath() ? WhenMissing::StartEmpty : WhenMissing::Fail);
}

void chooseRack(const Rack& rack)
{
    const LibraryFile library = chosenLibrary();
    if (QFileInfo::exists(library.path()) && !QFileInfo::exists(libraryBeside(rack.path())))
        chooseLibrary(library);
    QSettings().setValue(rackPathKey, rack.path());
}

LibraryFile chosenLibrary()
{
    if (const QString chosen = QSettings().value(libraryPathKey).toString(); !chosen.isEmpty())
        return LibraryFile(chosen,
                           chosen == libraryBeside(usualRackPath()) ? WhenMissing::StartEmpty : WhenMissing::Fail);
    const QString rack = chosenRack().path();
    const bool inReach = rack == usualRackPath() || QFileInfo::exists(rack);
    return LibraryFile(libraryBeside(rack), inReach ? WhenMissing::StartEmpty : WhenMissing::Fail);
}

void chooseLibrary(const LibraryFile& library)
{
    QSettings().setValue(libraryPathKey, library.path());
}

} // namespace kerfplan
