#pragma once

#include <version>

#include <QLockFile>

namespace kerfplan {

/// Tells other windows, on any computer, that a project is being edited. A lock left on this computer by a program
/// that is gone is taken over.
class ProjectLock {
public:
    explicit ProjectLock(const QString& projectPath);

    /// False if another window has the project. Where no lock file can be made, nobody is kept out.
    bool take();

    /// The computer whose window has the project; empty if it is this one.
    QString otherComputer() const;

    /// For a lock from another computer, of which only the user can know that it is stale.
    bool seize();

private:
    QLockFile m_file;
};

/// The one spelling of a path, links followed, whether or not the file exists yet.
QString resolvedPath(const QString& path);

} // namespace kerfplan
