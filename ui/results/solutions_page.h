#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;

namespace kerfplan {

class ConvergenceChart;
class ReportView;

/// Every solution of the project, and their curves laid over each other.
class SolutionsPage final : public QWidget {
    Q_OBJECT
public:
    SolutionsPage(Document& document, QAction* methods, QWidget* parent = nullptr);

    void refresh();

private:
    QAction* addSolutionAction(const char* name, const QString& text, const QKeySequence& keys,
                               std::function<void()> act);
    std::vector<std::size_t> selectedSolutions() const;
    void deleteSelected();
    void showSelection();

    Document& m_document;
    ReportView* m_list;
    ConvergenceChart* m_chart;
    QComboBox* m_across;
};

} // namespace kerfplan
