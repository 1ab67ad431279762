#pragma once

#include "core/export/export.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QPlainTextEdit;

namespace kerfplan {

/// Arranges the columns of a length stop's list, and shows its first rows.
class StopListDialog final : public QDialog {
    Q_OBJECT
public:
    /// The solution must pass the checker and outlive the dialog.
    StopListDialog(const Solution& solution, ExportOptions options, QWidget* parent);

    const ExportOptions& options() const { return m_options; }

private:
    QLayout* makeColumnList();
    QLayout* makeForm();
    void moveColumn(int by);
    void takeChoices();

    const Solution& m_solution;
    ExportOptions m_options;
    QListWidget* m_columns;
    QComboBox* m_unit;
    QComboBox* m_machine;
    QCheckBox* m_headings;
    QCheckBox* m_semicolons;
    QPlainTextEdit* m_sample;
    QLabel* m_noAngles;
    QPushButton* m_save = nullptr;
};

} // namespace kerfplan
