#pragma once

#include "ui/printing/preview_dialog.h"

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace kerfplan {

/// Chooses the label sheet or roll, the first free label and the layouts. The format is remembered.
class LabelDialog final : public PreviewDialog {
    Q_OBJECT
public:
    LabelDialog(const Run& run, ExportOptions options, QWidget* parent);

private:
    void addFormatFields();
    QString formatName() const;
    void takeChoices();

    ExportOptions m_options;
    QComboBox* m_format;
    QDoubleSpinBox* m_width;
    QDoubleSpinBox* m_height;
    QSpinBox* m_start;
    QSpinBox* m_firstLayout;
    QSpinBox* m_lastLayout;
};

} // namespace kerfplan
