#pragma once

#include "core/store/sqlite/schema.h"

#include <functional>
#include <optional>

namespace kerfplan {

/// What it means that a shared file is not there.
enum class WhenMissing {
    StartEmpty, ///< nothing was stored yet: the first change makes it
    Fail, ///< its drive or share is out of reach
};

} // namespace kerfplan

namespace kerfplan::store {

/// A whole sentence. Thrown inside a transaction, it ends that.
struct Refusal {
    QString message;
};

/// A database that many windows and people use at once, and that is migrated in place. Each call is one transaction.
/// It returns why it did nothing, or nothing.
struct SharedFile {
    /// Translated, each with the path as %1.
    struct Messages {
        QString missing;
        QString foreign;
        QString newer;
        QString unusable; ///< and the reason as %2
    };
    using Work = std::function<void(const Database&)>;

    QString path;
    WhenMissing whenMissing = WhenMissing::Fail;
    const Schema& schema;
    Messages messages;

    /// Takes no write lock, but for once to migrate. `work` is not called if nothing was stored yet.
    std::optional<QString> read(const Work& work) const;
    std::optional<QString> write(const Work& work) const;
};

} // namespace kerfplan::store
