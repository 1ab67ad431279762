#include "ui/printing/label_dialog.h"

#include "core/export/labels/label_format.h"
#include "core/export/labels/label_pages.h"
#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPainter>
#include <QSettings>
#include <QSpinBox>

namespace kerfplan {

LabelDialog::LabelDialog(const Run& run, ExportOptions options, QWidget* parent)
    : PreviewDialog(run, parent)
    , m_options(std::move(options))
    , m_format(new QComboBox)
    , m_width(new QDoubleSpinBox)
    , m_height(new QDoubleSpinBox)
    , m_start(new QSpinBox)
    , m_firstStock(new QSpinBox)
    , m_lastStock(new QSpinBox)
    , m_offcutsOnly(new QCheckBox(tr("&Offcuts only")))
{
    setWindowTitle(tr("Labels"));
    addFormatFields();
    form().addRow(tr("Start &at label:"), m_start);
    m_start->setObjectName("start");
    m_start->setToolTip(tr("For a sheet that is partly used. Count along the rows."));
    m_start->setMinimum(1);
    addRangeFields();

    connect(m_format, &QComboBox::currentIndexChanged, this, &LabelDialog::takeChoices);
    connect(m_offcutsOnly, &QCheckBox::toggled, this, &LabelDialog::takeChoices);
    for (QSpinBox* number : {m_start, m_firstStock, m_lastStock})
        connect(number, &QSpinBox::valueChanged, this, &LabelDialog::takeChoices);
    for (QDoubleSpinBox* side : {m_width, m_height})
        connect(side, &QDoubleSpinBox::valueChanged, this, &LabelDialog::takeChoices);
    takeChoices();
}

void LabelDialog::addRangeFields()
{
    const Job& job = *run().job;
    const Totals totals = totalsOf(job, run().plan.layouts);
    const bool sheets = job.kind == Kind::Sheet;
    form().addRow(sheets ? tr("F&rom sheet:") : tr("F&rom stock no.:"), m_firstStock);
    form().addRow(sheets ? tr("&To sheet:") : tr("&To stock no.:"), m_lastStock);
    m_firstStock->setObjectName("firstStock");
    m_lastStock->setObjectName("lastStock");
    for (QSpinBox* number : {m_firstStock, m_lastStock}) {
        number->setRange(1, static_cast<int>(std::clamp<Count>(totals.stockUsed, 1, std::numeric_limits<int>::max())));
        number->setToolTip(tr("As numbered on the cut list."));
    }
    m_lastStock->setValue(m_lastStock->maximum());
    m_offcutsOnly->setObjectName("offcutsOnly");
    m_offcutsOnly->setToolTip(
        tr("Solving again or editing changes the offcuts' ids. Print their labels again after that."));
    form().addRow(m_offcutsOnly);
    form().setRowVisible(m_offcutsOnly, totals.offcutMeasure > 0);
}

void LabelDialog::addFormatFields()
{
    m_format->setObjectName("format");
    for (const LabelFormat& format : labelFormats()) {
        const QString size =
            toQt(formatNumber(format.label.width(), 1) + " × " + formatNumber(format.label.height(), 1) + " mm");
        const QString kind = format.perPage() == 1
            ? tr("Roll")
            : tr("%1, %2 per sheet").arg(format.paper.key(), QString::number(format.perPage()));
        m_format->addItem(QStringList{kind, size, format.product}.join(" · "), format.name);
    }
    m_format->addItem(tr("Roll of another size"));
    m_format->setMaxVisibleItems(m_format->count());
    m_width->setRange(smallestLabel.width(), largestLabel.width());
    m_height->setRange(smallestLabel.height(), largestLabel.height());
    for (QDoubleSpinBox* side : {m_width, m_height}) {
        side->setDecimals(1);
        side->setSuffix(" mm");
    }
    form().addRow(tr("&Format:"), m_format);
    form().addRow(tr("&Width:"), m_width);
    form().addRow(tr("&Height:"), m_height);

    const QString usual = m_options.paper == QPageSize::Letter ? "letter-30" : "a4-21";
    const LabelFormat last =
        labelFormatNamed(QSettings().value("output/labels").toString()).value_or(*labelFormatNamed(usual));
    const int known = m_format->findData(last.name);
    m_format->setCurrentIndex(known >= 0 ? known : m_format->count() - 1);
    m_width->setValue(last.label.width());
    m_height->setValue(last.label.height());
}

QString LabelDialog::formatName() const
{
    const QString name = m_format->currentData().toString();
    return name.isEmpty() ? QString("roll-%1x%2").arg(m_width->value()).arg(m_height->value()) : name;
}

void LabelDialog::takeChoices()
{
    const LabelFormat format = *labelFormatNamed(formatName());
    QSettings().setValue("output/labels", format.name);
    for (QDoubleSpinBox* side : {m_width, m_height})
        form().setRowVisible(side, m_format->currentData().isNull());
    form().setRowVisible(m_start, format.perPage() > 1);
    m_start->setMaximum(format.perPage());
    m_lastStock->setMinimum(m_firstStock->value());

    m_options.labels = {format.name, m_start->value(), m_firstStock->value(), m_lastStock->value(),
                        m_offcutsOnly->isChecked()};
    const QString note = tr("Labels: %1").arg(labelCount(run().plan, *m_options.labels));
    preview(m_options, note, [format](QPainter& painter) {
        painter.setPen(QPen(Qt::lightGray, 0));
        painter.setBrush(Qt::NoBrush);
        for (int place = 0; place < format.perPage(); ++place)
            painter.drawRoundedRect(format.place(place), 5, 5);
    });
}

} // namespace kerfplan
