#pragma once

#include "ui/printing/preview_dialog.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace kerfplan {

/// Chooses the label sheet or roll, the first free label and what gets labels. The format is remembered.
class LabelDialog final : public PreviewDialog {
    Q_OBJECT
public:
    LabelDialog(const Run& run, ExportOptions options, QWidget* parent);

private:
    void addFormatFields();
    void addRangeFields();
    QString formatName() const;
    void takeChoices();

    ExportOptions m_options;
    QComboBox* m_format;
    QDoubleSpinBox* m_width;
    QDoubleSpinBox* m_height;
    QSpinBox* m_start;
    QSpinBox* m_firstStock;
    QSpinBox* m_lastStock;
    QCheckBox* m_offcutsOnly;
};

} // namespace kerfplan
