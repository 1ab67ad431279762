#pragma once

#include "app/cli/arguments.h"
#include "app/cli/inputs.h"
#include "core/export/export.h"

namespace kerfplan::cli {

/// In lower case, without the dot.
QString extensionOf(const QString& path);

/// Whether writing this file takes fonts.
bool isPainted(const QString& path);

/// Fails at once on a file that could not be written later: another extension, no such folder, no permission.
/// Only a project may take the place of the file that the command reads, since only a project keeps what that held.
void requireWritable(const Arguments& arguments, const QString& path, const QStringList& extensions);

/// A job file or a project, by the extension.
void writeJobOrProject(const QString& path, const Input& input);

void writeOrFail(const QString& path, const QByteArray& bytes);

/// The files that -o asks for.
class Outputs {
    Q_DECLARE_TR_FUNCTIONS(Cli)
public:
    static std::vector<Option> options();

    /// Checks every path, so that no time goes into a plan that cannot be kept.
    explicit Outputs(const Arguments& arguments);

    /// Fails if a flag names an order, a machine or a stock that the job of this file lacks.
    void requireKnownNames(const QString& path, const Job& job) const;

    /// A guess at how long write() takes, from the number of pieces.
    double secondsFor(const Job& job, const Plan& plan) const;

    /// The same before there is a plan, if it has each required part once. Labels are left out.
    double leastSecondsFor(const Job& job) const;

    /// Whether one of the files is the input's own.
    bool replaces(const Input& input) const;

    /// False if the solution alone will do, which spares two copies of a large job.
    bool needProject() const;

    /// Whether one of them is neither a plan file nor a project.
    bool goesToShopFloor() const;

    /// Writes the chosen solution, and adds its printouts to the project. Tries every file, then fails if any could not
    /// be written.
    void write(Input& input) const;

private:
    bool holdsLabels(const QString& path) const;
    std::optional<QString> writeFile(const QString& path, Input& input, const std::vector<Printout>& earlier) const;

    QStringList m_paths;
    ExportOptions m_options;
};

} // namespace kerfplan::cli
