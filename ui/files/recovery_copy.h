#pragma once

#include "ui/files/origin.h"

#include <QDateTime>
#include <QLockFile>

#include <memory>
#include <optional>
#include <vector>

namespace kerfplan {

/// One window's copy of its unsaved work, locked for as long as that window lives.
class RecoveryCopy {
public:
    /// A new one, with nothing written yet.
    RecoveryCopy();
    explicit RecoveryCopy(const QString& stem);

    /// Those whose windows are gone, newest first. They stay locked while they are held.
    static std::vector<std::shared_ptr<RecoveryCopy>> abandoned();

    QString projectPath() const { return m_stem + ".kerfplan"; }
    QDateTime written() const;
    Origin origin() const;
    QString jobName() const;
    /// See Document::looseText().
    QStringList looseText() const;

    /// Makes the folder, takes the lock and notes what the project lacks. Returns why it failed, or nothing.
    std::optional<QString> prepare(const Origin& origin, const QString& jobName, const QStringList& looseText);
    void remove() const;

private:
    QString m_stem;
    QLockFile m_lock;
};

} // namespace kerfplan
