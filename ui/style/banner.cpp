#include "ui/style/banner.h"

#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace kerfplan {

Banner::Banner(QWidget* parent)
    : QWidget(parent)
    , m_text(plainLabel())
{
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(38, 6, 8, 6);
    layout->addWidget(m_text, 1);
    hide();
}

void Banner::say(const QString& text, Tone tone)
{
    m_tone = tone;
    m_text->setText(text);
    setVisible(!text.isEmpty());
    update();
}

QString Banner::text() const
{
    return m_text->text();
}

QPushButton* Banner::addButton(const QString& text)
{
    auto* button = new QPushButton(text);
    layout()->addWidget(button);
    return button;
}

QColor Banner::colour() const
{
    return m_tone == Tone::Warning ? colours::warning : colours::mistake;
}

void Banner::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours::tint(colour()));
    painter.drawRoundedRect(rect(), 5, 5);
    iconNamed(m_tone == Tone::Warning ? "warning" : "mistake", colour()).paint(&painter, 10, height() / 2 - 9, 18, 18);
}

} // namespace kerfplan
