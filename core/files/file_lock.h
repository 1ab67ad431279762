#pragma once

#include <version>

#include <QLockFile>

#include <chrono>

namespace kerfplan {

/// Keeps other programs, of any user and on any computer, from doing the same to a file. It is a hidden file beside
/// that one. A lock left on this computer by a program that is gone is taken over.
class FileLock {
public:
    enum class For {
        Editing, ///< held for as long as a window has the file open
        Saving, ///< held from a last look at the file until it is replaced
    };

    FileLock(const QString& path, For purpose);

    /// False if another program still has it after that time. Where no lock file can be made, nobody is kept out.
    bool take(std::chrono::milliseconds patience = {});

    /// The computer on which the holder runs; empty if it is this one, or if the lock cannot be read.
    QString otherComputer() const;

    /// Whether only the user can know if the holder is still there.
    bool mayBeStale() const;

    /// Takes it from such a holder.
    bool seize();

    void release() { m_file.unlock(); }

private:
    bool tryOnce();
    bool isAbandoned() const;

    QLockFile m_file;
    For m_purpose;
};

/// The one spelling of a path, links followed, whether or not the file exists yet.
QString resolvedPath(const QString& path);

} // namespace kerfplan
