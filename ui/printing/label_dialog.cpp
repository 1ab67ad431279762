#include "ui/printing/label_dialog.h"

#include "core/export/labels/label_format.h"
#include "core/export/labels/label_pages.h"
#include "core/files/qt_text.h"
#include "core/model/text.h"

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
    , m_firstLayout(new QSpinBox)
    , m_lastLayout(new QSpinBox)
{
    setWindowTitle(tr("Labels"));
    addFormatFields();
    form().addRow(tr("Start &at label:"), m_start);
    form().addRow(tr("F&rom layout:"), m_firstLayout);
    form().addRow(tr("&To layout:"), m_lastLayout);
    m_start->setObjectName("start");
    m_start->setToolTip(tr("For a sheet that is partly used. Count along the rows."));
    m_lastLayout->setObjectName("lastLayout");
    for (QSpinBox* number : {m_start, m_firstLayout, m_lastLayout})
        number->setRange(1, std::max(1, static_cast<int>(run.plan.layouts.size())));
    m_lastLayout->setValue(m_lastLayout->maximum());

    connect(m_format, &QComboBox::currentIndexChanged, this, &LabelDialog::takeChoices);
    for (QSpinBox* number : {m_start, m_firstLayout, m_lastLayout})
        connect(number, &QSpinBox::valueChanged, this, &LabelDialog::takeChoices);
    for (QDoubleSpinBox* side : {m_width, m_height})
        connect(side, &QDoubleSpinBox::valueChanged, this, &LabelDialog::takeChoices);
    takeChoices();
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
    m_lastLayout->setMinimum(m_firstLayout->value());

    m_options.labels = {format.name, m_start->value(), static_cast<std::size_t>(m_firstLayout->value() - 1),
                        m_lastLayout->value() - 1};
    const QString note = tr("Labels: %1").arg(labelCount(run().plan, *m_options.labels));
    preview(m_options, note, [format](QPainter& painter) {
        painter.setPen(QPen(Qt::lightGray, 0));
        painter.setBrush(Qt::NoBrush);
        for (int place = 0; place < format.perPage(); ++place)
            painter.drawRoundedRect(format.place(place), 5, 5);
    });
}

} // namespace kerfplan
