#pragma once

#include "core/files/whole_file.h"
#include "core/model/solution.h"
#include "core/store/rack_offcut.h"
#include "core/store/sqlite/shared_file.h"

#include <span>

namespace kerfplan {

/// An offcut as it was read, and as it is to be. Without `before` it is added; without `after`, scrapped.
struct RackChange {
    std::optional<RackOffcut> before;
    std::optional<RackOffcut> after;
};

struct RackContents {
    std::vector<RackOffcut> offcuts; ///< free and reserved ones, oldest first
    std::map<std::string, QString> reservers; ///< the names of the plans in RackOffcut::takenBy
};

/// The offcuts on hand, in one SQLite file for all jobs and windows. Each call is one transaction: it does all or
/// nothing, and where it returns a message, that says why it did nothing.
class Rack {
public:
    explicit Rack(QString path, WhenMissing whenMissing = WhenMissing::StartEmpty)
        : m_path(std::move(path))
        , m_whenMissing(whenMissing)
    {
    }

    const QString& path() const { return m_path; }

    /// Makes the file if it may be missing, and otherwise tests it.
    [[nodiscard]] std::optional<QString> create() const;

    Result<RackContents> contents() const;

    /// Refuses if an offcut is no longer as in `before`. Fills in empty ids and dates, so that to swap `before` and
    /// `after` and call it again undoes it.
    [[nodiscard]] std::optional<QString> change(std::vector<RackChange>& changes) const;

    /// Reserves the offcuts that the plan cuts, and frees all else that it or the plans in `superseded` had reserved.
    /// Defects that the job has on them go into the rack.
    /// A plan that is cut already reserves nothing. `name` is what other windows call the plan.
    [[nodiscard]] std::optional<QString> reserve(const Solution& solution, const QString& name,
                                                 std::span<const std::string> superseded = {}) const;
    [[nodiscard]] std::optional<QString> release(const std::string& planUid) const;

    /// Like reserve(), but takes those offcuts out and puts the plan's new ones in, at `place`. Once only.
    [[nodiscard]] std::optional<QString> markAsCut(const Solution& solution, const QString& name,
                                                   const std::string& place = {},
                                                   std::span<const std::string> superseded = {}) const;

    /// Takes the plan's new offcuts out and puts the used ones back, reserved. Refuses if another plan has taken one
    /// of the new ones.
    [[nodiscard]] std::optional<QString> unmarkAsCut(const std::string& planUid) const;

    /// Whether the plan is marked as cut. It only reads, so it does not wait for another window's change.
    Result<bool> cutMark(const std::string& planUid) const;

    /// The most offcuts that one plan or one import may add.
    static constexpr int mostNewOffcuts = 100'000;

private:
    store::SharedFile file() const;

    QString m_path;
    WhenMissing m_whenMissing;
};

} // namespace kerfplan
