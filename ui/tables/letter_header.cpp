#include "ui/tables/letter_header.h"

#include "core/drawing/style.h"
#include "core/files/qt_text.h"
#include "core/model/naming.h"
#include "ui/tables/job_table_model.h"

#include <QPainter>

namespace kerfplan {
namespace {

constexpr int chipMargin = 3;

} // namespace

LetterHeader::LetterHeader(QWidget* parent)
    : QHeaderView(Qt::Vertical, parent)
{
    setSectionsClickable(true);
}

int LetterHeader::keyAt(int row) const
{
    return model()->headerData(row, Qt::Vertical, JobTableModel::keyRole).toInt();
}

int LetterHeader::numberWidth() const
{
    return fontMetrics().horizontalAdvance(QString::number(std::max(count(), 10))) + 2 * chipMargin;
}

QSize LetterHeader::sectionSizeFromContents(int row) const
{
    const int key = keyAt(row);
    const int chip = key > 0 ? fontMetrics().horizontalAdvance(QString(std::ssize(lettersOf(key)), 'W')) + 4 : 0;
    return {numberWidth() + chip + 2 * chipMargin, defaultSectionSize()};
}

void LetterHeader::paintSection(QPainter* painter, const QRect& rect, int row) const
{
    QStyleOptionHeader option;
    initStyleOption(&option);
    option.rect = rect;
    option.section = row;
    painter->save();
    style()->drawControl(QStyle::CE_HeaderSection, &option, painter, this);
    const int key = keyAt(row);
    const QRect number(rect.topLeft(), QSize(key > 0 ? numberWidth() : rect.width(), rect.height()));
    painter->setPen(palette().placeholderText().color());
    painter->drawText(number, Qt::AlignCenter, model()->headerData(row, Qt::Vertical).toString());
    if (key > 0) {
        const Theme theme = palette().base().color().lightness() < 128 ? Theme::Dark : Theme::Light;
        const QRect chip = rect.adjusted(number.width(), chipMargin, -chipMargin - 1, -chipMargin - 1);
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(colourOfKey(key, theme));
        painter->drawRoundedRect(chip, 3, 3);
        painter->setPen(coloursOf(theme).outline);
        painter->drawText(chip, Qt::AlignCenter, toQt(lettersOf(key)));
    }
    painter->restore();
}

} // namespace kerfplan
