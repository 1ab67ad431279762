#include "app/cli/saving.h"

#include "app/cli/arguments.h"
#include "core/store/opened_file.h"
#include "core/store/project_file.h"

#include <QFileInfo>

#include <span>

namespace kerfplan::cli {
namespace {

constexpr std::chrono::minutes patienceWithOtherSaves(1);

bool onlyGrew(const Project& before, const Project& after)
{
    const auto kept = [](const Solution& old, const Solution& now) {
        return old.uid == now.uid && old.plan == now.plan;
    };
    return before.solutions.size() <= after.solutions.size()
        && std::ranges::equal(before.solutions, std::span(after.solutions).first(before.solutions.size()), kept);
}

bool holdsWork(const QString& path)
{
    if (QFileInfo(path).size() == 0)
        return false;
    const Result<Project> old = loadProject(path);
    return !old.errors.isEmpty() || !old.value->solutions.empty();
}

std::optional<QString> keepCopy(const QString& path, const QString& tag)
{
    const Result<QString> copy = keepCopyOf(path, tag);
    if (!copy.value)
        return copy.errors.join('\n');
    warn(Arguments::tr("%1 is replaced. What it held is kept in %2.").arg(path, QFileInfo(*copy.value).fileName()));
    return std::nullopt;
}

} // namespace

bool isOwnFile(const QString& path, const Input& input)
{
    const QFileInfo file(path);
    return file.exists() && file == QFileInfo(input.path);
}

void lockAndCatchUp(Input& input)
{
    auto lock = std::make_shared<FileLock>(input.path, FileLock::For::Saving);
    if (!lock->take(patienceWithOtherSaves))
        return;
    input.saving = std::move(lock);
    if (readWholeFile(input.path).value == input.bytes)
        return;
    Result<OpenedFile> now = openJobOrProject(input.path);
    if (!now.value || !onlyGrew(input.project, now.value->project))
        return;
    giveLetters(now.value->project);
    Project opened{.job = input.project.job, .lastPartKey = input.project.lastPartKey};
    giveLetters(opened);
    if (now.value->project.job != opened.job)
        return;
    input.project = std::move(now.value->project);
    input.bytes = now.value->bytes;
    input.plansLeftOut = !now.errors.isEmpty();
}

std::optional<QString> saveAsProject(const QString& path, const Input& input)
{
    const bool own = isOwnFile(path, input);
    const QString name = QFileInfo(path).fileName();
    FileLock lock(path, FileLock::For::Saving);
    if (!(own && input.saving) && !lock.take(patienceWithOtherSaves))
        return Arguments::tr("Another program is saving \"%1\".").arg(name);
    if (own && readWholeFile(path).value != input.bytes) {
        return Arguments::tr("\"%1\" has changed on disk since it was opened.").arg(name) + ' '
            + Arguments::tr("The project was not saved.");
    }
    if (own ? input.plansLeftOut : holdsWork(path)) {
        if (auto error = keepCopy(path, own ? "original" : "old"))
            return error;
    }
    return saveProject(path, input.project);
}

bool mayRecordIn(const Input& input)
{
    // An export must not turn a file into one that a colleague's older Kerfplan cannot open.
    const QFileInfo file(input.path);
    return file.isWritable() && QFileInfo(file.absolutePath()).isWritable() && !input.plansLeftOut
        && isOfCurrentVersion(input.path) && FileLock(input.path, FileLock::For::Editing).take();
}

} // namespace kerfplan::cli
