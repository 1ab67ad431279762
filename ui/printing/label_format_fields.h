#pragma once

#include "core/export/labels/label_format.h"

#include <QObject>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace kerfplan {

/// The lines of a form that choose the label sheet or roll, and the first free label. The format is remembered.
class LabelFormatFields final : public QObject {
    Q_OBJECT
public:
    enum class Offer { SheetsAndRolls, Rolls };

    LabelFormatFields(QFormLayout& form, Offer offer, QObject* parent);

    LabelFormat format() const;
    int start() const;

signals:
    void changed();

private:
    void showFormat();

    QFormLayout& m_form;
    QComboBox* m_format;
    QDoubleSpinBox* m_width;
    QDoubleSpinBox* m_height;
    QSpinBox* m_start;
};

} // namespace kerfplan
