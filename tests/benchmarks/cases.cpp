#include "tests/benchmarks/cases.h"

#include "core/json/job_json.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "tests/benchmarks/cutgen.h"

#include <QDir>

namespace kerfplan::bench {

std::vector<Group> cutgenGroups(const std::vector<int>& classes, int count)
{
    std::vector<Group> groups;
    groups.reserve(classes.size());
    for (const int number : classes)
        groups.push_back({"class " + std::to_string(number), cutgenJobs(number, count)});
    return groups;
}

Result<std::vector<Group>> folderGroups(const QString& folder)
{
    std::vector<Group> groups;
    QStringList errors;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        const Result<QByteArray> bytes = readWholeFile(file.filePath());
        const Result<Job> job = bytes.value ? readJob(*bytes.value) : Result<Job>{std::nullopt, bytes.errors};
        if (job.value)
            groups.push_back({file.completeBaseName().toStdString(), {*job.value}});
        for (const QString& error : job.errors)
            errors.push_back(file.filePath() + ": " + error);
    }
    if (groups.empty() && errors.isEmpty())
        errors.push_back(folder + ": there is no folder with *.json files here.");
    if (!errors.isEmpty())
        return {std::nullopt, errors};
    return {std::move(groups), {}};
}

void chargeSetups(Job& job, double cost)
{
    if (job.machines.empty())
        job.machines.push_back({.id = "machine"});
    for (Machine& machine : job.machines)
        machine.setupCost = cost;
    for (Stock& stock : job.stock)
        stock.cost = costOf(job, stock);
    if (job.goal != Goal::Cost)
        return;
    for (Part& part : job.parts)
        part.maxQuantity = part.maxQuantity.value_or(limits::quantity);
}

} // namespace kerfplan::bench
