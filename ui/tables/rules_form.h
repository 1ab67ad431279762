#pragma once

#include "core/check/job_check.h"
#include "ui/columns/column.h"
#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace kerfplan {

class ValueEdit;

/// Fields of the job itself, in a line or one below the other. Each editor's object name is its field.
class RulesForm final : public QWidget {
    Q_OBJECT
public:
    RulesForm(Document& document, std::vector<Column> rules, Qt::Orientation orientation, QWidget* parent = nullptr);

    void setAdvanced(bool advanced);
    void showProblems(const std::vector<Problem>& problems);

    /// Null if the field is not on this form.
    QWidget* editorOf(const std::string& field) const;

private:
    struct Line {
        Column rule;
        QLabel* label = nullptr;
        ValueEdit* edit = nullptr;
        QComboBox* choice = nullptr;
        QPushButton* suggest = nullptr;
        Mistake problem;

        QWidget* editor() const;
        CellPlace place() const { return {.field = rule.field}; }
    };

    void makeEditor(Line& line);
    void enter(Line& line, const QString& text);
    void refresh();

    Document& m_document;
    std::vector<Line> m_lines;
    bool m_advanced = false;
};

} // namespace kerfplan
