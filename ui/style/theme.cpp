#include "ui/style/theme.h"

#include <QApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QProxyStyle>
#include <QTableView>

#include <array>

namespace kerfplan {
namespace {

/// Fusion, which alone follows the palette on every system, with a grid and tick boxes that show in the dark too.
class CalmStyle final : public QProxyStyle {
public:
    CalmStyle()
        : QProxyStyle("Fusion")
    {
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isBox = element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck;
        if (!isBox || option->palette.base().color().lightness() >= 128)
            return;
        painter->save();
        painter->setPen(colours::neutral);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* extra) const override
    {
        if (hint == SH_Table_GridLineColor && option)
            return static_cast<int>(option->palette.base().color().lightness() < 128 ? 0xff383c42 : 0xffe2e5e9);
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, extra);
    }
};

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& button, const QColor& text,
                   const QColor& quiet)
{
    QPalette palette(button, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, quiet);
    palette.setColor(QPalette::Highlight, colours::accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, base.lightness() < 128 ? colours::accent.lighter(140) : colours::accent);
    QColor faint = quiet;
    faint.setAlpha(170);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    return palette;
}

} // namespace

void applyTheme(Appearance theme)
{
    static const QPalette system = QApplication::palette();
    if (!dynamic_cast<CalmStyle*>(QApplication::style()))
        QApplication::setStyle(new CalmStyle);
    const bool dark =
        theme == Appearance::System ? system.window().color().lightness() < 128 : theme == Appearance::Dark;
    QApplication::setPalette(dark ? paletteOf(0x2a2d32, 0x1e2024, 0x373b41, 0xe6e8eb, 0x9aa1ab)
                                  : paletteOf(0xf3f4f6, 0xffffff, 0xf6f7f8, 0x1f2429, 0x69717c));
}

QColor colours::ofSeries(std::size_t index)
{
    constexpr std::array<QRgb, 6> series{0x1f77c4, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00};
    return series[index % series.size()];
}

QColor colours::tint(QColor colour)
{
    colour.setAlpha(48);
    return colour;
}

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* quietLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

void setHeadingFont(QWidget* widget, double scale)
{
    QFont font = widget->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(QFont::DemiBold);
    widget->setFont(font);
}

void styleTable(QTableView& view)
{
    view.setWordWrap(false);
    view.setFrameShape(QFrame::NoFrame);
    view.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    view.verticalHeader()->setDefaultSectionSize(view.fontMetrics().height() + 9);
    view.horizontalHeader()->setHighlightSections(false);
    view.horizontalHeader()->setResizeContentsPrecision(100);
}

QString asToolTip(const QString& text)
{
    if (text.isEmpty())
        return text;
    // Left to itself, Qt breaks even short lines of a tooltip with markup.
    constexpr qsizetype longestUnbroken = 70;
    const bool wraps =
        std::ranges::any_of(text.split('\n'), [](const QString& line) { return line.size() > longestUnbroken; });
    return QString("<p style='white-space:%1'>%2</p>").arg(wraps ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString asCaption(QString text)
{
    return text.replace('&', "&&");
}

} // namespace kerfplan
