#pragma once

#include "ui/printing/preview_dialog.h"

class QSpinBox;

namespace kerfplan {

class LabelFormatFields;

/// Chooses the label sheet or roll, and what gets labels.
class LabelDialog final : public PreviewDialog {
    Q_OBJECT
public:
    /// The solution must pass the checker and outlive the dialog.
    LabelDialog(const Solution& solution, ExportOptions options, QWidget* parent);

private:
    void addSubjectField();
    void addRangeFields();
    void takeChoices();

    const Solution& m_solution;
    ExportOptions m_given;
    LabelFormatFields* m_format;
    QComboBox* m_subject;
    QComboBox* m_order = nullptr;
    QSpinBox* m_firstStock;
    QSpinBox* m_lastStock;
    QCheckBox* m_byOrder = nullptr;
    QCheckBox* m_whole = nullptr;
};

} // namespace kerfplan
