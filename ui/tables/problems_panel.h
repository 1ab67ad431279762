#pragma once

#include <version>

#include <QListWidget>

#include <functional>

namespace kerfplan {

/// The list of what is wrong with the job. It shows only while there is something, and each line leads to its place.
class ProblemsPanel final : public QListWidget {
    Q_OBJECT
public:
    struct Line {
        QString message;
        bool blocking = true;
        std::function<void()> lead;
    };

    explicit ProblemsPanel(QWidget* parent = nullptr);

    void showLines(std::vector<Line> lines);

    /// Leads to the first problem that keeps the job from being solved. False if there is none.
    bool leadToBlocking();

private:
    std::vector<Line> m_lines;
};

} // namespace kerfplan
