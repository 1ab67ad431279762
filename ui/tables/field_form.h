#pragma once

#include "ui/tables/job_table_model.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QPushButton;

namespace kerfplan {

class ValueEdit;

/// Fields of some rows of a table, with a label each. What is entered goes to all those rows. Each editor's object name
/// is its field.
class FieldForm final : public QWidget {
    Q_OBJECT
public:
    enum class Shape {
        Line, ///< the fields with Place::Table, side by side
        Page, ///< the others, one below the other
        Narrow, ///< likewise, to stand beside a table
    };

    FieldForm(Document& document, JobTableModel& model, Shape shape, QWidget* parent = nullptr);

    void setRows(std::set<int> rows);
    void setAdvanced(bool advanced);

    /// Shows the column, whatever its place, until the form is next refreshed without the focus there. Null if it
    /// belongs elsewhere.
    QWidget* editorOf(int column);
    QWidget* firstEditor();

    /// As its button does.
    void openDialog(int column);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Line {
        int column = 0;
        QLabel* heading = nullptr; ///< shared by the lines of a group
        QLabel* label = nullptr; ///< none for a flag
        ValueEdit* edit = nullptr;
        QComboBox* choice = nullptr;
        QCheckBox* flag = nullptr;
        QPushButton* button = nullptr;

        QWidget* editor() const;
    };

    const Column& fieldOf(const Line& line) const { return m_model.table().columns[line.column]; }
    void build();
    Line makeLine(int column, QWidget* parent);
    ValueEdit* makeEdit(int column, QWidget* parent);
    void place(const Line& line, QGridLayout& grid) const;
    void enter(int column, const QString& text);
    void finishTyping();
    bool isWanted(int column) const;
    void refresh();
    void refreshSoon();
    void showValue(const Line& line);

    Document& m_document;
    JobTableModel& m_model;
    Shape m_shape;
    QWidget* m_content = nullptr;
    std::vector<Line> m_lines;
    std::set<int> m_rows;
    std::optional<Job> m_scratch; ///< what is being typed is tried out on this
    bool m_advanced = false;
    bool m_stale = true; ///< the lines no longer suit the model's columns
};

} // namespace kerfplan
