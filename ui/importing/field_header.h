#pragma once

#include "ui/importing/list_draft.h"

#include <QHeaderView>

class QComboBox;

namespace kerfplan {

/// The preview's header: under each column's letter, a box that says what the column holds.
class FieldHeader final : public QHeaderView {
    Q_OBJECT
public:
    FieldHeader(ListDraft& draft, QWidget* parent);

    QSize sizeHint() const override;

protected:
    QSize sectionSizeFromContents(int section) const override;
    void paintEvent(QPaintEvent* event) override;

private:
    void makeBoxes();
    void showFields();
    void placeBoxes();

    ListDraft& m_draft;
    std::vector<QComboBox*> m_boxes;
};

} // namespace kerfplan
