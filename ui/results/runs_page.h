#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;

namespace kerfplan {

class ConvergenceChart;
class ReportView;

/// Every run of the project, and their curves laid over each other.
class RunsPage final : public QWidget {
    Q_OBJECT
public:
    RunsPage(Document& document, QAction* methods, QWidget* parent = nullptr);

    void refresh();

private:
    QAction* addRunAction(const char* name, const QString& text, const QKeySequence& keys, std::function<void()> act);
    std::vector<std::size_t> selectedRuns() const;
    void deleteSelected();
    void showSelection();

    Document& m_document;
    ReportView* m_list;
    ConvergenceChart* m_chart;
    QComboBox* m_across;
};

} // namespace kerfplan
