#include "ui/columns/time_text.h"

#include "core/files/qt_text.h"
#include "ui/columns/table.h"

#include <QLocale>
#include <QRegularExpression>
#include <QTimeZone>

namespace kerfplan {
namespace {

constexpr int daysInWeek = 7;

QDate dateIn(const QString& text)
{
    static const QRegularExpression year("y+");
    const QDate date = text.size() == 10 ? QDate::fromString(text, Qt::ISODate) : QDate();
    if (date.isValid())
        return date;
    return QLocale().toDate(text, QLocale().dateFormat(QLocale::ShortFormat).replace(year, "yyyy"));
}

/// "6", "6:30" or "06:30". "24:00" is midnight.
QTime timeIn(const QString& text)
{
    static const QRegularExpression form("^(\\d{1,2})(?::(\\d\\d))?$");
    const QRegularExpressionMatch match = form.match(text);
    const int hour = match.captured(1).toInt();
    const int minute = match.captured(2).toInt();
    return match.hasMatch() ? QTime(hour == 24 && minute == 0 ? 0 : hour, minute) : QTime();
}

QDateTime dateTimeIn(const QString& text)
{
    static const QRegularExpression form("^(.+?)(?:[ T]+(\\d{1,2}:\\d\\d))?$");
    const QRegularExpressionMatch match = form.match(text);
    const QTime time = match.captured(2).isEmpty() ? QTime(0, 0) : timeIn(match.captured(2));
    const QDate date = dateIn(match.captured(1)).addDays(match.captured(2) == u"24:00" ? 1 : 0);
    return time.isValid() ? QDateTime(date, time, QTimeZone::utc()) : QDateTime();
}

int dayNamed(const QString& typed)
{
    const QString name = typed.trimmed().remove('.');
    for (const QLocale& locale : {QLocale(), QLocale::c()}) {
        for (int day = 0; name.size() >= 2 && day < daysInWeek; ++day) {
            if (locale.dayName(day + 1).startsWith(name, Qt::CaseInsensitive))
                return day;
        }
    }
    return -1;
}

std::optional<std::array<bool, daysInWeek>> daysIn(const QString& text)
{
    static const QRegularExpression dash("[-–]");
    std::array<bool, daysInWeek> days{};
    days.fill(text.isEmpty());
    for (const QString& item : text.split(',', Qt::SkipEmptyParts)) {
        const QStringList ends = item.split(dash);
        const int last = dayNamed(ends.back());
        int day = dayNamed(ends.front());
        if (ends.size() > 2 || day < 0 || last < 0)
            return {};
        for (; day != last; day = (day + 1) % daysInWeek)
            days[day] = true;
        days[last] = true;
    }
    return days;
}

QString daysText(const std::array<bool, daysInWeek>& days)
{
    QStringList stretches;
    for (int first = 0; first < daysInWeek; ++first) {
        if (!days[first] || (first > 0 && days[first - 1]))
            continue;
        int last = first;
        while (last + 1 < daysInWeek && days[last + 1])
            ++last;
        stretches << (last == first ? dayName(first) : dayName(first) + QStringLiteral("–") + dayName(last));
    }
    return stretches.join(", ");
}

std::string clockText(const QTime& time)
{
    return time.toString("HH:mm").toStdString();
}

} // namespace

QDateTime dateTimeOf(const std::string& moment)
{
    return dateTimeIn(toQt(moment));
}

std::string momentOf(const QDateTime& time)
{
    return time.toString("yyyy-MM-dd'T'HH:mm").toStdString();
}

QDateTime shopTimeNow()
{
    const QDateTime now = QDateTime::currentDateTime();
    return {now.date(), QTime(now.time().hour(), now.time().minute()), QTimeZone::utc()};
}

QString dayName(int day)
{
    return QLocale().dayName(day + 1, QLocale::ShortFormat).remove('.');
}

Mistake readDate(const QString& text, std::string& date)
{
    const QDate read = dateIn(text);
    if (!read.isValid() && !text.isEmpty())
        return Tables::tr("Type a date such as %1.").arg(QDate::currentDate().toString(Qt::ISODate));
    date = read.toString(Qt::ISODate).toStdString();
    return {};
}

QString momentText(const std::string& moment)
{
    return toQt(moment).replace('T', ' ');
}

Mistake readMomentText(const QString& text, std::string& moment)
{
    const QDateTime read = dateTimeIn(text);
    if (!read.isValid() && !text.isEmpty())
        return Tables::tr("Type a date and a time such as %1.").arg(momentText(momentOf(shopTimeNow())));
    moment = momentOf(read);
    return {};
}

QString shiftsText(const std::vector<Shift>& shifts)
{
    QStringList items;
    for (const Shift& shift : shifts)
        items << daysText(shift.days) + ' ' + toQt(shift.from) + QStringLiteral("–") + toQt(shift.to);
    return items.join("; ");
}

Mistake readShifts(const QString& text, std::vector<Shift>& shifts)
{
    static const QRegularExpression form("^(\\D*?)\\s*([\\d:]+)\\s*[-–]\\s*([\\d:]+)$");
    std::vector<Shift> read;
    for (const QString& item : itemsOf(text)) {
        const QRegularExpressionMatch match = form.match(item);
        const auto days = daysIn(match.captured(1));
        const QTime from = timeIn(match.captured(2));
        const QTime to = timeIn(match.captured(3));
        if (!days || !from.isValid() || !to.isValid())
            return Tables::tr("Type days and hours such as %1.").arg(shiftsText({{.from = "06:00", .to = "22:00"}}));
        read.push_back({*days, clockText(from), clockText(to)});
    }
    shifts = read;
    return {};
}

QString stopsText(const std::vector<Stop>& stops)
{
    QStringList items;
    for (const Stop& stop : stops)
        items << momentText(stop.from) + QStringLiteral(" – ") + momentText(stop.to);
    return items.join("; ");
}

Mistake readStops(const QString& text, std::vector<Stop>& stops)
{
    static const QRegularExpression dash("\\s*–\\s*|\\s+-\\s+|(?<=:\\d\\d)-");
    std::vector<Stop> read;
    for (const QString& item : itemsOf(text)) {
        const QStringList ends = item.split(dash);
        const QDateTime from = dateTimeIn(ends.front());
        const QTime sameDay = timeIn(ends.back());
        QDateTime to = sameDay.isValid() ? QDateTime(from.date(), sameDay, QTimeZone::utc()) : dateTimeIn(ends.back());
        // A bare date counts in full, and a bare time that is not later is the next day's.
        if (dateIn(ends.back()).isValid() || (sameDay.isValid() && to <= from))
            to = to.addDays(1);
        if (ends.size() > 2 || !from.isValid() || !to.isValid() || to <= from) {
            return Tables::tr("Type a beginning and a later end such as %1.")
                .arg(QDate::currentDate().toString(Qt::ISODate) + QStringLiteral(" 08:00 – 12:00"));
        }
        read.push_back({momentOf(from), momentOf(to)});
    }
    stops = read;
    return {};
}

} // namespace kerfplan
