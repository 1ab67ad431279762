#pragma once

#include "ui/columns/cell_text.h"

#include <QDateTime>

/// Dates, times and working hours as text. Each reader leaves its value alone if it returns a mistake.
namespace kerfplan {

/// The shop's clock has no summer time, so it is held as UTC. Invalid for text that is no moment.
QDateTime dateTimeOf(const std::string& moment);
std::string momentOf(const QDateTime& time);
QDateTime shopTimeNow();

/// YYYY-MM-DD, or as the user's country writes dates.
Mistake readDate(const QString& text, std::string& date);

/// "2027-01-04 06:00". A date alone means its first minute.
QString momentText(const std::string& moment);
Mistake readMomentText(const QString& text, std::string& moment);

/// "Mon–Fri 06:00–22:00; Sat 06:00–12:00".
QString shiftsText(const std::vector<Shift>& shifts);
Mistake readShifts(const QString& text, std::vector<Shift>& shifts);

/// "2027-01-04 08:00 – 2027-01-04 12:00; …". The end may be a bare time.
QString stopsText(const std::vector<Stop>& stops);
Mistake readStops(const QString& text, std::vector<Stop>& stops);

/// From 0 for Monday.
QString dayName(int day);

} // namespace kerfplan
