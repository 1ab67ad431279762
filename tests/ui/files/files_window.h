#pragma once

#include "ui/document/document.h"
#include "ui/files/project_files.h"

#include <QWidget>

namespace kerfplan::test {

/// A window with nothing but its files. To destroy it unasked is to crash, as far as autosave can tell.
struct FilesWindow {
    Document document;
    QWidget window;
    ProjectFiles files{document, &window};

    void rename(const std::string& name)
    {
        document.editRules([&](Job& job) { job.name = name; }, "Rename");
    }
};

} // namespace kerfplan::test
