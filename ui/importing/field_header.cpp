#include "ui/importing/field_header.h"

#include "ui/importing/preview_model.h"

#include <QComboBox>

namespace kerfplan {
namespace {

constexpr int fieldBoxMargin = 2;

} // namespace

FieldHeader::FieldHeader(ListDraft& draft, QWidget* parent)
    : QHeaderView(Qt::Horizontal, parent)
    , m_draft(draft)
{
    setDefaultAlignment(Qt::AlignHCenter | Qt::AlignTop);
    connect(&draft, &ListDraft::startedOver, this, &FieldHeader::makeBoxes);
    connect(&draft, &ListDraft::wasRead, this, &FieldHeader::showFields);
    makeBoxes();
}

QSize FieldHeader::sizeHint() const
{
    const int boxHeight = m_boxes.empty() ? 0 : m_boxes.front()->sizeHint().height();
    return {0, fontMetrics().height() + boxHeight + 4 * fieldBoxMargin};
}

QSize FieldHeader::sectionSizeFromContents(int section) const
{
    const int column = section - PreviewModel::firstListColumn;
    if (column < 0 || column >= std::ssize(m_boxes))
        return QHeaderView::sectionSizeFromContents(section);
    const int arrowAndFrame = 2 * fontMetrics().height() + 2 * fieldBoxMargin;
    return {fontMetrics().horizontalAdvance(m_boxes[column]->currentText()) + arrowAndFrame, sizeHint().height()};
}

void FieldHeader::paintEvent(QPaintEvent* event)
{
    // Every scroll and resize ends here, and not every one sends a signal.
    placeBoxes();
    QHeaderView::paintEvent(event);
}

void FieldHeader::makeBoxes()
{
    qDeleteAll(std::exchange(m_boxes, {}));
    for (int column = 0; column < std::ssize(m_draft.mapping().columns); ++column) {
        auto* box = m_boxes.emplace_back(new QComboBox(viewport()));
        box->setObjectName("column" + lists::columnLetters(column));
        box->setAccessibleName(tr("Column %1").arg(lists::columnLetters(column)));
        for (const lists::Field field : lists::fieldsFor(m_draft.mapping().subject, m_draft.mapping().kind))
            box->addItem(field == lists::Field::Length && m_draft.mapping().cutsRolls ? tr("Slit width")
                                                                                      : lists::titleOf(field),
                         static_cast<int>(field));
        box->view()->setMinimumWidth(box->sizeHint().width());
        box->show();
        connect(box, &QComboBox::activated, this, [this, box, column] {
            const auto field = static_cast<lists::Field>(box->currentData().toInt());
            m_draft.correct([=](lists::Mapping& mapping) { mapping.correct(column, field); });
        });
    }
    showFields();
}

void FieldHeader::showFields()
{
    for (std::size_t column = 0; column < m_boxes.size(); ++column)
        m_boxes[column]->setCurrentIndex(
            m_boxes[column]->findData(static_cast<int>(m_draft.mapping().columns[column].field)));
}

void FieldHeader::placeBoxes()
{
    int section = PreviewModel::firstListColumn;
    for (QComboBox* box : m_boxes) {
        const int boxHeight = box->sizeHint().height();
        box->setGeometry(sectionViewportPosition(section) + fieldBoxMargin, height() - boxHeight - fieldBoxMargin,
                         sectionSize(section) - 2 * fieldBoxMargin, boxHeight);
        ++section;
    }
}

} // namespace kerfplan
