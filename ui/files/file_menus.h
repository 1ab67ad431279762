#pragma once

#include <version>

#include <QMenu>

#include <functional>

namespace kerfplan {

using OpenPath = std::function<void(const QString& path)>;

/// Newest first. All windows share the list; files that are gone are left out.
QStringList recentFiles();
void rememberRecentFile(const QString& path);

struct Example {
    QString name;
    QString path; ///< in :/examples
};

QList<Example> bundledExamples();

QMenu* makeRecentMenu(QWidget* window, const OpenPath& open);
QMenu* makeExamplesMenu(QWidget* window, const OpenPath& open);

} // namespace kerfplan
