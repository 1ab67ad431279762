#include "app/cli/outputs.h"

#include "app/cli/export_options.h"
#include "app/cli/saving.h"
#include "core/export/labels/label_pages.h"
#include "core/files/qt_text.h"
#include "core/json/job_json.h"
#include "core/json/plan_json.h"
#include "core/model/rules.h"

#include <QFileInfo>
#include <QHash>

namespace kerfplan::cli {
namespace {

QStringList planExtensions(ExportContent content = ExportContent::Plan)
{
    return QStringList{"json", "kerfplan"} + exportExtensions(content);
}

/// A little more than each format takes for one piece in a layout, on a modest computer.
double secondsPerPiece(const QString& extension, Kind kind)
{
    static const QHash<QString, double> microseconds{{"json", 2.5}, {"csv", 10},  {"ptx", 20},  {"kerfplan", 80},
                                                     {"xlsx", 80},  {"dxf", 250}, {"svg", 250}, {"pdf", 600}};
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
    , m_options(exportOptionsOf(arguments))
{
    const auto isPdf = [](const QString& path) { return extensionOf(path) == "pdf"; };
    if (m_options.labels && std::ranges::none_of(m_paths, isPdf))
        arguments.refuse(tr("%1 is missing.").arg("-o FILE.pdf"));
    if (m_options.content != ExportContent::Plan && !goesToShopFloor())
        arguments.refuse(tr("%1 is missing.").arg("-o FILE.csv"));
    for (const QString& path : std::as_const(m_paths))
        requireWritable(arguments, path, planExtensions(m_options.content));
}

double Outputs::secondsFor(const Job& job, const Plan& plan) const
{
    double pieces = 0;
    for (const Layout& layout : plan.layouts)
        pieces += static_cast<double>(layout.pieces.size());
    double seconds = 0;
    for (const QString& path : m_paths) {
        if (!holdsLabels(path))
            seconds += pieces * secondsPerPiece(extensionOf(path), job.kind);
        else if (const Count labels = labelCount(job, plan, m_options); labels <= mostLabels)
            seconds += static_cast<double>(labels) * secondsPerLabel;
    }
    return seconds;
}

double Outputs::leastSecondsFor(const Job& job) const
{
    const auto pieces = std::ranges::count_if(job.parts, [&](const Part& part) { return leastOf(job, part) > 0; });
    double seconds = 0;
    for (const QString& path : m_paths)
        seconds += holdsLabels(path) ? 0 : static_cast<double>(pieces) * secondsPerPiece(extensionOf(path), job.kind);
    return seconds;
}

bool Outputs::holdsLabels(const QString& path) const
{
    return m_options.labels && extensionOf(path) == "pdf";
}

bool Outputs::replaces(const Input& input) const
{
    return std::ranges::any_of(m_paths, [&](const QString& path) { return isOwnFile(path, input); });
}

bool Outputs::needProject() const
{
    return std::ranges::any_of(m_paths, [](const QString& path) { return extensionOf(path) != "json"; });
}

bool Outputs::goesToShopFloor() const
{
    return std::ranges::any_of(m_paths,
                               [](const QString& path) { return exportExtensions().contains(extensionOf(path)); });
}

std::optional<QString> Outputs::writeFile(const QString& path, Input& input, const std::vector<Printout>& earlier) const
{
    Project& project = input.project;
    const Solution& solution = project.solutions.at(project.chosen.value());
    if (extensionOf(path) == "kerfplan")
        return saveAsProject(path, input);
    if (extensionOf(path) == "json")
        return writeWholeFile(path, writePlan(*solution.job, solution.plan));
    ExportOptions options = m_options;
    options.solutionUid = solution.uid;
    options.outOfDate = isOutOfDate(project, solution);
    if (!holdsLabels(path))
        options.labels.reset();
    options.printouts = earlier;
    if (auto error = exportPlan(*solution.job, solution.plan, path, options))
        return error;
    if (std::optional<Printout> printout = printoutOfExport(*solution.job, solution.plan, extensionOf(path), options))
        project.printouts.push_back(std::move(*printout));
    return std::nullopt;
}

void Outputs::requireKnownNames(const QString& path, const Job& job) const
{
    QStringList lines;
    const auto require = [&](const std::string& name, const auto& rows, auto field, const QString& complaint) {
        if (std::ranges::find(rows, name, field) == rows.end())
            lines << complaint.arg(toQt(name));
    };
    if (m_options.order)
        require(*m_options.order, job.parts, &Part::order, tr("The job has no order \"%1\"."));
    if (m_options.machine)
        require(*m_options.machine, job.machines, &Machine::id, tr("The job has no machine \"%1\"."));
    for (const auto& [id, count] : m_options.onHand)
        require(id, job.stock, &Stock::id, tr("The job has no stock \"%1\"."));
    if (!lines.isEmpty())
        throw Failure{.lines = aboutFile(path, lines)};
}

void Outputs::write(Input& input) const
{
    // Projects come last, so that they know of the printouts.
    QStringList paths = m_paths;
    paths.removeDuplicates();
    std::ranges::stable_partition(paths, [](const QString& path) { return extensionOf(path) != "kerfplan"; });
    const std::vector<Printout> earlier = input.project.printouts;
    QStringList errors;
    for (const QString& path : std::as_const(paths)) {
        if (const auto error = writeFile(path, input, earlier))
            errors << aboutFile(path, {*error});
    }
    if (!errors.isEmpty())
        throw Failure{.lines = errors};
}

} // namespace kerfplan::cli
