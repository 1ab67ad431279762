#pragma once

#include "core/files/whole_file.h"

#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

namespace kerfplan::test {

/// Runs kerfplan-cli in a folder of its own, in English and without a display.
class Program {
public:
    struct Ending {
        int status = -1;
        QString output;
        QString errors;
    };

    Program()
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "LANGUAGE"})
            environment.remove(name);
        environment.insert("LC_ALL", "C.UTF-8");
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
    }

    void start(const QString& line) { process.start(KERFPLAN_BIN_DIR "/kerfplan-cli", QProcess::splitCommand(line)); }

    Ending wait()
    {
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                QString::fromUtf8(process.readAllStandardOutput()), QString::fromUtf8(process.readAllStandardError())};
    }

    Ending run(const QString& line)
    {
        start(line);
        return wait();
    }

    void put(const QString& name, const QByteArray& bytes) const
    {
        if (const auto error = writeWholeFile(m_folder.filePath(name), bytes))
            qFatal("%s", qPrintable(*error));
    }

    QString pathOf(const QString& name) const { return m_folder.filePath(name); }

    /// Empty if there is no such file.
    QByteArray get(const QString& name) const
    {
        return readWholeFile(m_folder.filePath(name)).value.value_or(QByteArray());
    }
    QJsonDocument json(const QString& name) const { return QJsonDocument::fromJson(get(name)); }

    QProcess process;

private:
    QTemporaryDir m_folder;
};

} // namespace kerfplan::test
