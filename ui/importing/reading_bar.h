#pragma once

#include "ui/importing/list_draft.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QPushButton;
class QSpinBox;

namespace kerfplan {

/// The guesses about a list as a whole, each in a box that corrects it. Boxes that do not apply are hidden.
class ReadingBar final : public QWidget {
    Q_OBJECT
public:
    ReadingBar(ListDraft& draft, QWidget* parent);

private:
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& choices,
                         const std::function<void(int)>& choose);
    void addField(const char* name, const QString& label, QWidget* field);
    void setFieldVisible(QWidget* field, bool visible);
    void refresh();

    ListDraft& m_draft;
    QGridLayout* m_grid;
    QComboBox* m_subject = nullptr;
    QComboBox* m_kind = nullptr;
    QComboBox* m_sheet = nullptr;
    QSpinBox* m_header;
    QComboBox* m_unit = nullptr;
    QComboBox* m_mark = nullptr;
    QComboBox* m_dates = nullptr;
    QComboBox* m_encoding = nullptr;
    QPushButton* m_recalled = nullptr;
};

} // namespace kerfplan
