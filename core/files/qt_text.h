#pragma once

#include <version>

#include <QString>

#include <string>

namespace kerfplan {

inline QString toQt(const std::string& text)
{
    return QString::fromStdString(text);
}

/// Loads the bundled translation for the user's language, and has the standard-C++ core use it and the locale's
/// decimal mark. Call once, straight after making the application object.
void installLanguage();

} // namespace kerfplan
