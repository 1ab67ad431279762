#pragma once

#include "app/cli/inputs.h"

/// Writing a project without losing what its file holds.
namespace kerfplan::cli {

bool isOwnFile(const QString& path, const Input& input);

/// Keeps others from saving the input's file until the input goes. If only solutions and printouts were added to it
/// since it was opened, the input takes those in.
void lockAndCatchUp(Input& input);

/// In the place of its own file, it refuses if that has changed meanwhile, and keeps a copy if plans were left out.
/// Another project with solutions is kept as a copy. Returns why it failed, or nothing.
[[nodiscard]] std::optional<QString> saveAsProject(const QString& path, const Input& input);

/// Whether a printout can be noted in the input's file without getting in anyone's way.
bool mayRecordIn(const Input& input);

} // namespace kerfplan::cli
