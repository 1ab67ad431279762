#include "ui/rack/offcut_form.h"

#include "core/files/qt_text.h"
#include "core/model/length_parser.h"
#include "core/model/text.h"

#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace kerfplan {

OffcutForm::OffcutForm(RackModel& model, const QStringList& materials, QWidget* parent)
    : QWidget(parent)
    , m_model(model)
    , m_size(new QLineEdit)
    , m_material(new QComboBox)
    , m_grain(new QComboBox)
    , m_place(new QLineEdit)
    , m_quantity(new QSpinBox)
{
    m_material->setEditable(true);
    m_material->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_material->setMinimumContentsLength(14);
    m_material->addItems(materials);
    m_grain->addItems(RackModel::grainNames());
    m_quantity->setRange(1, 999);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    int column = 0;
    const auto addField = [&](const char* name, const QString& title, QWidget* field, int stretch) {
        auto* label = new QLabel(title);
        label->setBuddy(field);
        field->setObjectName(name);
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column);
        grid->setColumnStretch(column++, stretch);
        return label;
    };
    addField("size", tr("Size of a new offcut"), m_size, 1);
    addField("material", tr("Material"), m_material, 1);
    m_grainLabel = addField("grain", tr("Grain"), m_grain, 0);
    addField("place", tr("Place"), m_place, 1);
    addField("quantity", tr("Quantity"), m_quantity, 0);

    auto* button = new QPushButton(tr("&Add"));
    button->setAutoDefault(false);
    grid->addWidget(button, 1, column);
    connect(button, &QPushButton::clicked, this, &OffcutForm::add);
    setFocusProxy(m_size);
    suitKind();
}

void OffcutForm::suitKind()
{
    const auto whole = [&](Length length) {
        const double inUnit = length.in(m_model.unit());
        return Length::of(inUnit > 5 ? std::round(inUnit) : std::round(inUnit * 10) / 10, m_model.unit());
    };
    const Size example{whole(900_mm), whole(600_mm), whole(200_mm)};
    m_size->setPlaceholderText(toQt(formatSizeWithUnit(example, Job{.kind = m_model.kind()}.axes(), m_model.unit())));
    m_grain->setHidden(m_model.kind() == Kind::Linear);
    m_grainLabel->setHidden(m_grain->isHidden());
}

void OffcutForm::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        add();
    else
        QWidget::keyPressEvent(event);
}

bool OffcutForm::holdsOffcut() const
{
    return !m_size->text().trimmed().isEmpty();
}

void OffcutForm::add()
{
    m_size->setFocus();
    const int axes = Job{.kind = m_model.kind()}.axes();
    const Parsed<Size> size = parseSize(m_size->text().toStdString(), axes, m_model.unit());
    if (!size.value) {
        emit trouble(toQt(size.error));
        return;
    }
    if (std::any_of(size.value->begin(), size.value->begin() + axes, [](Length side) { return side <= Length(); })) {
        emit trouble(RackModel::tr("A size must be above 0."));
        return;
    }
    const RackOffcut offcut{.kind = m_model.kind(),
                            .size = *size.value,
                            .material = m_material->currentText().trimmed().toStdString(),
                            .grain = m_grain->isHidden() ? Grain::None : static_cast<Grain>(m_grain->currentIndex()),
                            .place = m_place->text().trimmed().toStdString()};
    if (!m_model.add(std::vector(m_quantity->value(), offcut)))
        return;
    m_size->clear();
    m_quantity->setValue(1);
}

} // namespace kerfplan
