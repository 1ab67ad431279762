#pragma once

#include <string>

namespace kerfplan {

/// A field of the job file in a message: its key in English, and plain words in other languages.
std::string nameOfField(const char* key);

} // namespace kerfplan
