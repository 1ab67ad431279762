#pragma once

#include "core/files/whole_file.h"
#include "core/store/library/library.h"

#include <functional>

class QWidget;

namespace kerfplan {

/// The chosen library. Presets that the user's settings still hold are taken into it first.
Result<Library> readShopLibrary();

/// The same, but empty if it is out of reach, for work that can go on without it.
Library shopLibrary();

/// Says why if it fails.
bool changeShopLibrary(QWidget* window, const std::function<void(Library&)>& edit);

} // namespace kerfplan
