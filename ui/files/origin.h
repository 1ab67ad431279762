#pragma once

#include <version>

#include <QString>

namespace kerfplan {

/// Where the open project came from.
struct Origin {
    QString path; ///< a project, a job file or an example; empty for a new project
    bool isProject = false; ///< Save goes to `path` without asking for a name
    QByteArray digest; ///< of the file as it was last opened or saved
    bool plansLeftOut = false; ///< the file holds plans that failed their check, so Save keeps a copy of it

    bool isExample() const { return path.startsWith(':'); }

    /// The file's name, or else the job's.
    QString shownName(const QString& jobName) const;

    /// Where file dialogs start.
    QString folder() const;
    QString suggestedPath(QString name, const QString& suffix) const;
};

/// Tells whether a file has changed. Times and sizes miss a quick change, and raise false alarms on network shares.
QByteArray digestOf(const QByteArray& content);

/// Empty if the file cannot be read.
QByteArray digestOfFile(const QString& path);

} // namespace kerfplan
