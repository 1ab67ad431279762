#include "ui/columns/cell_text.h"

#include "core/files/qt_text.h"
#include "core/model/length_parser.h"
#include "core/model/limits.h"
#include "core/model/text.h"
#include "ui/columns/table.h"

#include <QLocale>

#include <cmath>

namespace kerfplan {
namespace {

template <typename Value>
Mistake take(const Parsed<Value>& parsed, Value& value)
{
    if (!parsed.value)
        return toQt(parsed.error);
    value = *parsed.value;
    return {};
}

} // namespace

QString cellText(const std::string& value, Unit)
{
    return toQt(value);
}

QString cellText(Length value, Unit unit)
{
    return value == Length() ? QString() : toQt(formatLength(value, unit));
}

QString cellText(double value, Unit)
{
    return value == 0 ? QString() : toQt(formatNumber(value, 6));
}

QString cellText(Count value, Unit)
{
    return QString::number(value);
}

QString cellText(bool value, Unit)
{
    return value ? Tables::tr("yes") : Tables::tr("no");
}

QString cellText(const IdList& value, Unit)
{
    if (!value)
        return {};
    QStringList ids;
    for (const std::string& id : *value)
        ids << toQt(id);
    return ids.isEmpty() ? QStringLiteral("–") : ids.join("; ");
}

Mistake readCell(const QString& text, Unit, std::string& value)
{
    value = text.toStdString();
    return {};
}

Mistake readCell(const QString& text, Unit unit, Length& value)
{
    return take(parseLength(text.isEmpty() ? "0" : text.toStdString(), unit), value);
}

Mistake readCell(const QString& text, Unit, double& value)
{
    return take(parseNumber(text.isEmpty() ? "0" : text.toStdString()), value);
}

Mistake readCell(const QString& text, Unit, Count& value)
{
    const std::optional<double> number = text.isEmpty() ? 1 : parseNumber(text.toStdString()).value;
    if (!number || *number < 0 || *number > limits::quantity || *number != std::floor(*number))
        return Tables::tr("Type a whole number from 0 to %1.").arg(figureText(limits::quantity));
    value = static_cast<Count>(*number);
    return {};
}

Mistake readCell(const QString& text, Unit unit, bool& value)
{
    const bool yes =
        QStringList{cellText(true, unit), "yes", "y", "true", "1", "x"}.contains(text, Qt::CaseInsensitive);
    if (!yes && !QStringList{cellText(false, unit), "no", "n", "false", "0", ""}.contains(text, Qt::CaseInsensitive))
        return Tables::tr("Type “%1” or “%2”.").arg(cellText(true, unit), cellText(false, unit));
    value = yes;
    return {};
}

Mistake readCell(const QString& text, Unit, IdList& value)
{
    value.reset();
    if (text.isEmpty())
        return {};
    value.emplace();
    for (const QString& id : text == u"–" ? QStringList() : itemsOf(text))
        value->push_back(id.toStdString());
    return {};
}

QString sizeText(const std::optional<Size>& size, const Job& job)
{
    return size ? toQt(formatSize(*size, job.axes(), job.unit)) : QString();
}

Mistake readSize(const QString& text, const Job& job, std::optional<Size>& size)
{
    const Parsed<Size> parsed = parseSize(text.toStdString(), job.axes(), job.unit);
    if (!parsed.value && !text.isEmpty())
        return toQt(parsed.error);
    size = parsed.value;
    return {};
}

QStringList itemsOf(const QString& text)
{
    QStringList items = text.split(';');
    for (QString& item : items)
        item = item.trimmed();
    items.removeAll(QString());
    return items;
}

QString figureText(double value, int decimals)
{
    const double scale = std::pow(10, decimals);
    return QLocale().toString(std::round(value * scale) / scale + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString shareText(double share)
{
    return QLocale().toString(100 * share, 'f', 1) + QStringLiteral("\u00a0%");
}

} // namespace kerfplan
