#include "ui/printing/label_format_fields.h"

#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "ui/printing/delivery.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSettings>
#include <QSpinBox>

namespace kerfplan {

LabelFormatFields::LabelFormatFields(QFormLayout& form, Offer offer, QObject* parent)
    : QObject(parent)
    , m_form(form)
    , m_format(new QComboBox)
    , m_width(new QDoubleSpinBox)
    , m_height(new QDoubleSpinBox)
    , m_start(new QSpinBox)
{
    const bool rollsOnly = offer == Offer::Rolls;
    m_format->setObjectName("format");
    for (const LabelFormat& known : labelFormats()) {
        const QString size =
            toQt(formatNumber(known.label.width(), 1) + " × " + formatNumber(known.label.height(), 1) + " mm");
        const QString kind = known.perPage() == 1
            ? tr("Roll")
            : tr("%1, %2 per sheet").arg(known.paper.key(), QString::number(known.perPage()));
        if (known.perPage() == 1 || !rollsOnly)
            m_format->addItem(QStringList{kind, size, known.product}.join(" · "), known.name);
    }
    m_format->addItem(tr("Roll of another size"));
    m_format->setMaxVisibleItems(m_format->count());
    m_width->setRange(smallestLabel.width(), largestLabel.width());
    m_height->setRange(smallestLabel.height(), largestLabel.height());
    for (QDoubleSpinBox* side : {m_width, m_height}) {
        side->setDecimals(1);
        side->setSuffix(" mm");
    }
    m_start->setObjectName("start");
    m_start->setToolTip(tr("For a sheet that is partly used. Count along the rows."));
    m_start->setMinimum(1);
    form.addRow(tr("&Format:"), m_format);
    form.addRow(tr("&Width:"), m_width);
    form.addRow(tr("&Height:"), m_height);
    form.addRow(tr("Start &at label:"), m_start);

    const QString key = rollsOnly ? "output/roll" : "output/labels";
    const QString sheet = rememberedExportOptions().paper == QPageSize::Letter ? "letter-30" : "a4-21";
    const LabelFormat last = labelFormatNamed(QSettings().value(key).toString())
                                 .value_or(*labelFormatNamed(rollsOnly ? "roll-89x36" : sheet));
    const int known = m_format->findData(last.name);
    m_format->setCurrentIndex(known < 0 ? m_format->count() - 1 : known);
    m_width->setValue(last.label.width());
    m_height->setValue(last.label.height());
    showFormat();

    const auto take = [this, key] {
        QSettings().setValue(key, format().name);
        showFormat();
        emit changed();
    };
    connect(m_format, &QComboBox::currentIndexChanged, this, take);
    connect(m_start, &QSpinBox::valueChanged, this, take);
    for (QDoubleSpinBox* side : {m_width, m_height})
        connect(side, &QDoubleSpinBox::valueChanged, this, take);
}

LabelFormat LabelFormatFields::format() const
{
    const QString name = m_format->currentData().toString();
    return *labelFormatNamed(name.isEmpty() ? QString("roll-%1x%2").arg(m_width->value()).arg(m_height->value())
                                            : name);
}

int LabelFormatFields::start() const
{
    return m_start->value();
}

void LabelFormatFields::showFormat()
{
    for (QDoubleSpinBox* side : {m_width, m_height})
        m_form.setRowVisible(side, m_format->currentData().isNull());
    m_form.setRowVisible(m_start, format().perPage() > 1);
    m_start->setMaximum(format().perPage());
}

} // namespace kerfplan
