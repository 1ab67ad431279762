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

/// Lets the user choose the library's file, and gives what it holds. A new file starts as a copy of the library in use.
std::optional<Library> askForLibraryFile(QWidget* window);

} // namespace kerfplan
