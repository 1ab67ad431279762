#pragma once

#include "core/model/solution.h"

#include <QDir>

#include <functional>

namespace kerfplan::scale {

/// Something that a planner waits for. It works on the sample files in `folder`, and throws if it fails.
struct Step {
    QString name;
    bool needsProject = true; ///< else it is given an empty one
    std::function<void(const QDir& folder, const Project& project)> run;
};

std::vector<Step> steps();

Project openSample(const QDir& folder);

} // namespace kerfplan::scale
