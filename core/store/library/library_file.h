#pragma once

#include "core/files/whole_file.h"
#include "core/store/library/library.h"
#include "core/store/sqlite/shared_file.h"

namespace kerfplan {

/// The library, in one SQLite file for all jobs, windows and people.
class LibraryFile {
public:
    explicit LibraryFile(QString path, WhenMissing whenMissing = WhenMissing::Fail)
        : m_path(std::move(path))
        , m_whenMissing(whenMissing)
    {
    }

    const QString& path() const { return m_path; }

    /// Never makes the file.
    Result<Library> read() const;

    /// Reads, edits and writes in one transaction. Returns why it did nothing, or nothing.
    [[nodiscard]] std::optional<QString> change(const std::function<void(Library&)>& edit) const;

private:
    store::SharedFile file() const;

    QString m_path;
    WhenMissing m_whenMissing;
};

} // namespace kerfplan
