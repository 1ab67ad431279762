#pragma once

#include <version>

#include <QColor>

class QLabel;
class QTableView;
class QWidget;

namespace kerfplan {

enum class Appearance { System, Light, Dark };

void applyTheme(Appearance theme);

/// These read well on light and on dark. None is the only sign of anything: an icon, a dash or words go with it.
namespace colours {

constexpr QColor accent(0x1f, 0x77, 0xc4);
constexpr QColor good(0x00, 0x9e, 0x73);
constexpr QColor warning(0xd9, 0x8c, 0x00);
constexpr QColor mistake(0xe0, 0x4b, 0x30);
constexpr QColor neutral(0x8a, 0x90, 0x98);

/// Okabe and Ito's colours, which colour-blind people can tell apart.
QColor ofSeries(std::size_t index);

/// A wash of the colour, to go behind text.
QColor tint(QColor colour);

} // namespace colours

/// A label that never reads its text as markup.
QLabel* plainLabel(const QString& text = {});

/// The same in the palette's quiet colour.
QLabel* quietLabel(const QString& text = {});

void setHeadingFont(QWidget* widget, double scale);

/// Row heights and headers that all tables share.
void styleTable(QTableView& view);

/// Text for a tooltip, which would otherwise be read as markup.
QString asToolTip(const QString& text);

/// Text for a menu, button or tab, where "&" would otherwise mark a shortcut.
QString asCaption(QString text);

} // namespace kerfplan
