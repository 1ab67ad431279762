#include "core/files/qt_text.h"
#include "core/model/limits.h"
#include "tests/scale/sample_files.h"
#include "tests/scale/steps.h"

#include <QCommandLineParser>
#include <QElapsedTimer>
#include <QGuiApplication>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <iostream>
#include <stdexcept>

namespace kerfplan::scale {
namespace {

/// Of this process. Only Linux tells; getrusage() would count the parent's too.
QString peakMebibytes()
{
    QFile status("/proc/self/status");
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    const QRegularExpressionMatch peak = QRegularExpression(R"(VmHWM:\s*(\d+) kB)").match(text);
    return peak.hasMatch() ? QString::number(peak.captured(1).toLongLong() / 1024) : "?";
}

void timeStep(const Step& step, const QDir& folder)
{
    const Project project = step.needsProject ? openSample(folder) : Project();
    QElapsedTimer timer;
    timer.start();
    step.run(folder, project);
    const double seconds = static_cast<double>(timer.elapsed()) / 1000;
    std::cout << QString("%1 s, %2 MiB").arg(seconds, 0, 'f', 2).arg(peakMebibytes()).toStdString();
}

/// In a process of its own, so that no step's memory or caches count for another.
QString measuredApart(std::size_t step, const QString& folder)
{
    QProcess child;
    child.start(QCoreApplication::applicationFilePath(), {"--step", QString::number(step), folder});
    if (!child.waitForFinished(-1) || child.exitStatus() != QProcess::NormalExit || child.exitCode() != 0)
        throw std::runtime_error(steps()[step].name.toStdString() + " failed. "
                                 + child.readAllStandardError().toStdString());
    return child.readAllStandardOutput();
}

void printTable(const QStringList& sizes)
{
    QStringList rows{"| step |", "| --- |"};
    for (const Step& step : steps())
        rows << "| " + step.name + " |";
    for (const QString& size : sizes) {
        const int parts = size.toInt();
        if (parts < 1 || std::cmp_greater(parts, limits::parts))
            throw std::invalid_argument("PARTS must be a number from 1 to " + std::to_string(limits::parts) + '.');
        const QTemporaryDir folder;
        rows[0] += QString(" %1 parts, %2 layouts |").arg(parts).arg(writeSampleFiles(folder.path(), parts));
        rows[1] += " --- |";
        for (std::size_t step = 0; step < steps().size(); ++step)
            rows[2 + step] += ' ' + measuredApart(step, folder.path()) + " |";
    }
    std::cout << rows.join('\n').toStdString() << '\n';
}

void run(const QCoreApplication& application)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        "Prints the wall time and the process's peak memory for importing, saving, opening, "
        "drawing and exporting a sheet job of so many different parts.");
    parser.addHelpOption();
    parser.addPositionalArgument("PARTS", "The sizes of job (default 1000 and 10000).", "[PARTS]...");
    QCommandLineOption oneStep("step", {}, "N");
    oneStep.setFlags(QCommandLineOption::HiddenFromHelp);
    parser.addOption(oneStep);
    parser.process(application);
    const QStringList operands = parser.positionalArguments();
    if (parser.isSet(oneStep))
        timeStep(steps().at(parser.value(oneStep).toUInt()), operands.value(0));
    else
        printTable(operands.empty() ? QStringList{"1000", "10000"} : operands);
}

} // namespace
} // namespace kerfplan::scale

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    kerfplan::installLanguage();
    try {
        kerfplan::scale::run(application);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
