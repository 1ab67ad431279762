#include "app/cli/outputs.h"

#include "app/cli/export_options.h"
#include "app/cli/saving.h"
#include "core/export/labels/label_pages.h"
#include "core/json/job_json.h"
#include "core/json/plan_json.h"

#include <QFileInfo>
#include <QHash>

namespace kerfplan::cli {
namespace {

QStringList planExtensions()
{
    return QStringList{"json", "kerfplan"} + exportExtensions();
}

/// A little more than each format takes for one piece in a layout, on a modest computer.
double secondsPerPiece(const QString& extension, Kind kind)
{
    static const QHash<QString, double> microseconds{{"json", 5},  {"csv", 10},  {"kerfplan", 80}, {"xlsx", 80},
                                                     {"dxf", 250}, {"svg", 250}, {"pdf", 600}};
    constexpr double barPdf = 300; // many bars share a page
    return (extension == "pdf" && kind == Kind::Linear ? barPdf : microseconds.value(extension, microseconds["pdf"]))
        / 1e6;
}

constexpr double secondsPerLabel = 0.9e-3;

} // namespace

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
    if (file.exists() && file == QFileInfo(arguments.operand(0)) && extensionOf(path) != "kerfplan")
        arguments.refuse(Arguments::tr("%1 is the input, and would be lost. Choose another name.").arg(path));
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

void writeJobOrProject(const QString& path, const Input& input)
{
    if (extensionOf(path) == "json")
        writeOrFail(path, writeJob(input.project.job));
    else if (const auto error = saveAsProject(path, input))
        throw Failure{.lines = {*error}};
}

std::vector<Option> Outputs::options()
{
    std::vector<Option> flags = exportFlags();
    flags.insert(
        flags.begin(),
        {{"o", "output"}, "FILE", tr("Write the plan. May be repeated: %1").arg('.' + planExtensions().join(" ."))});
    return flags;
}

Outputs::Outputs(const Arguments& arguments)
    : m_paths(arguments.texts("o"))
{
    for (const QString& path : std::as_const(m_paths))
        requireWritable(arguments, path, planExtensions());
    m_options = exportOptionsOf(arguments);
    const auto isPdf = [](const QString& path) { return extensionOf(path) == "pdf"; };
    if (m_options.labels && std::ranges::none_of(m_paths, isPdf))
        arguments.refuse(tr("%1 is missing.").arg("-o FILE.pdf"));
}

double Outputs::secondsFor(const Job& job, const Plan& plan) const
{
    double pieces = 0;
    for (const Layout& layout : plan.layouts)
        pieces += static_cast<double>(layout.pieces.size());
    double seconds = 0;
    for (const QString& path : m_paths) {
        if (extensionOf(path) != "pdf" || !m_options.labels)
            seconds += pieces * secondsPerPiece(extensionOf(path), job.kind);
        else if (const Count labels = labelCount(job, plan, m_options); labels <= mostLabels)
            seconds += static_cast<double>(labels) * secondsPerLabel;
    }
    return seconds;
}

bool Outputs::replaces(const Input& input) const
{
    return std::ranges::any_of(m_paths, [&](const QString& path) { return isOwnFile(path, input); });
}

bool Outputs::goesToShopFloor() const
{
    return std::ranges::any_of(m_paths,
                               [](const QString& path) { return exportExtensions().contains(extensionOf(path)); });
}

std::optional<QString> Outputs::writeFile(const QString& path, Input& input) const
{
    Project& project = input.project;
    const Run& run = project.runs.at(project.chosen.value());
    if (extensionOf(path) == "kerfplan")
        return saveAsProject(path, input);
    if (extensionOf(path) == "json")
        return writeWholeFile(path, writePlan(*run.job, run.plan));
    ExportOptions options = m_options;
    options.runUid = run.uid;
    options.outOfDate = isOutOfDate(project, run);
    if (extensionOf(path) != "pdf")
        options.labels.reset();
    return exportPlan(*run.job, run.plan, path, options);
}

void Outputs::write(Input& input) const
{
    // Projects come last, so that they know of the printouts.
    QStringList paths = m_paths;
    paths.removeDuplicates();
    std::ranges::stable_partition(paths, [](const QString& path) { return extensionOf(path) != "kerfplan"; });
    QStringList errors;
    for (const QString& path : std::as_const(paths)) {
        if (const auto error = writeFile(path, input))
            errors << aboutFile(path, {*error});
    }
    if (!errors.isEmpty())
        throw Failure{.lines = errors};
}

} // namespace kerfplan::cli
