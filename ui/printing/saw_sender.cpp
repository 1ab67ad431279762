#include "ui/printing/saw_sender.h"

#include "core/export/machines/machine_files.h"
#include "core/export/machines/machine_text.h"
#include "core/model/rules.h"
#include "ui/files/questions.h"
#include "ui/printing/background.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileDialog>
#include <QSettings>

#include <set>

namespace kerfplan {
namespace {

constexpr const char* sawFolderKey = "output/sawFolder";

/// With the plan's key, so that a new revision replaces the old one at the saw, and another job's file never does.
QString sawFileName(const Job& job, const std::string& planKey, std::optional<int> machine)
{
    const auto word = [](const std::string& text) {
        return asFileName(QString::fromLatin1(machineSafe(text))).replace(' ', '_').left(25);
    };
    QStringList words{word(job.name), word(planKey)};
    if (machine)
        words << QString::number(*machine + 1) << word(job.machines[*machine].id);
    words.removeAll(QString());
    return words.join('-') + ".ptx";
}

/// False if there is none and the user chooses none.
bool reachSawFolder(QWidget* window)
{
    const QString folder = sawFolder();
    if (folder.isEmpty())
        return chooseSawFolder(window);
    if (QFileInfo(folder).isDir())
        return true;
    const auto answer =
        askQuestion(window, QCoreApplication::translate("Output", "The saw's folder cannot be reached."),
                    QDir::toNativeSeparators(folder),
                    {{QCoreApplication::translate("Output", "Choose another…")},
                     {QCoreApplication::translate("Output", "Cancel"), QMessageBox::RejectRole}});
    return answer == QMessageBox::AcceptRole && chooseSawFolder(window);
}

} // namespace

QString sawFolder()
{
    return QSettings().value(sawFolderKey).toString();
}

bool chooseSawFolder(QWidget* window)
{
    const QString folder = QFileDialog::getExistingDirectory(
        window, QCoreApplication::translate("Output", "The folder that the saw reads"), sawFolder());
    if (!folder.isEmpty())
        QSettings().setValue(sawFolderKey, folder);
    return !folder.isEmpty();
}

QStringList sendToSaw(QWidget* window, const Solution& solution, ExportOptions options)
{
    const Job& job = *solution.job;
    const QString failed = QCoreApplication::translate("Output", "Nothing was sent to the saw.");
    const std::string planKey = Edition(job, solution.plan, options, Printout::What::SawFile).planKey();
    std::set<int> machines;
    for (const Layout& layout : solution.plan.layouts) {
        if (layout.done < layout.count)
            machines.insert(layout.machine);
    }
    if (machines.empty())
        machines.insert(0); // which is refused below, with the reason

    std::vector<std::pair<QString, QByteArray>> files;
    QStringList errors;
    const auto make = [&](const Watch& watch) {
        options.watch = watch;
        for (const int machine : machines) {
            const bool isOneOfSeveral = job.machines.size() > 1;
            options.machine = isOneOfSeveral ? std::optional(job.machines[machine].id) : std::nullopt;
            const Result<QByteArray> bytes = ptxOf(job, solution.plan, options);
            errors += bytes.errors;
            files.emplace_back(sawFileName(job, planKey, isOneOfSeveral ? std::optional(machine) : std::nullopt),
                               bytes.value.value_or(QByteArray()));
        }
    };
    if (!workInBackground(window, QCoreApplication::translate("Output", "Exporting…"), make))
        return {};
    errors.removeDuplicates();
    if (!errors.isEmpty()) {
        showWarning(window, failed, errors);
        return {};
    }

    if (!reachSawFolder(window))
        return {};
    QStringList paths;
    for (const auto& [name, bytes] : files) {
        const QString path = QDir(sawFolder()).filePath(name);
        if (const auto failure = writeWholeFile(path, bytes)) {
            showWarning(window,
                        paths.isEmpty() ? failed : QCoreApplication::translate("Output", "Not every saw got its file."),
                        {*failure});
            break;
        }
        paths << path;
    }
    for (int machine = 0; machine < std::ssize(job.machines) && paths.size() == std::ssize(files); ++machine) {
        const QString old = QDir(sawFolder()).filePath(sawFileName(job, planKey, machine));
        if (!machines.contains(machine) && QFile::exists(old) && !QFile::remove(old)) {
            showWarning(window,
                        QCoreApplication::translate("Output", "An old saw file could not be removed. Do not cut it."),
                        {QDir::toNativeSeparators(old)});
        }
    }
    return paths;
}

} // namespace kerfplan
