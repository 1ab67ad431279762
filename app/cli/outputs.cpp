#include "app/cli/outputs.h"

#include "core/json/plan_json.h"

#include <QDir>
#include <QFileInfo>

namespace kerfplan::cli {

QString extensionOf(const QString& path)
{
    return path.contains('.') ? path.section('.', -1).toLower() : QString();
}

bool isPainted(const QString& path)
{
    return QStringList{"pdf", "svg", "dxf"}.contains(extensionOf(path));
}

void requireWritable(const Arguments& arguments, const QString& path, const QStringList& extensions)
{
    if (!extensions.contains(extensionOf(path)))
        arguments.refuse(Arguments::tr("%1 must end in one of: %2").arg(path, '.' + extensions.join(" .")));
    const QFileInfo file(path);
    const QFileInfo folder(file.absolutePath());
    if (!folder.isDir())
        throw Failure{.lines = {Arguments::tr("%1 cannot be written: its folder does not exist.").arg(path)}};
    if (file.isDir())
        throw Failure{.lines = {Arguments::tr("%1 cannot be written: it is a folder.").arg(path)}};
    if (!folder.isWritable() || (file.exists() && !file.isWritable()))
        throw Failure{.lines = {Arguments::tr("%1 cannot be written: it is read-only.").arg(path)}};
}

void writeOrFail(const QString& path, const QByteArray& bytes)
{
    if (const auto error = writeWholeFile(path, bytes))
        throw Failure{.lines = {*error}};
}

std::vector<Option> Outputs::options()
{
    return {{{"o", "output"}, "FILE", tr("Write the plan. Repeat for several formats: %1").arg(".json")}};
}

Outputs::Outputs(const Arguments& arguments)
    : m_paths(arguments.texts("o"))
{
    for (const QString& path : std::as_const(m_paths))
        requireWritable(arguments, path, {"json"});
}

double Outputs::secondsFor(const Plan& plan) const
{
    double pieces = 0;
    for (const Layout& layout : plan.layouts)
        pieces += static_cast<double>(layout.pieces.size());
    return pieces * 2e-6 * static_cast<double>(m_paths.size());
}

void Outputs::write(const Project& project) const
{
    const Run& run = project.runs.at(project.chosen.value());
    for (const QString& path : m_paths)
        writeOrFail(path, writePlan(*run.job, run.plan));
}

} // namespace kerfplan::cli
