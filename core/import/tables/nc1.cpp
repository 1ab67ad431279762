#include "core/import/tables/nc1.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace kerfplan::lists {
namespace {

/// A part's header. Lengths are in millimetres.
struct SteelPart {
    QString name; ///< the file's, since one mark may stand on different parts
    QString order;
    QString mark;
    QString grade;
    QString quantity;
    QString profile;
    QString shape;
    double length = 0;
    double height = 0;
    double flangeWidth = 0;
    double webThickness = 0;
    double kilogramsPerMetre = 0;
    std::array<double, 2> web{}; ///< the angles at its start and its end
    std::array<double, 2> flange{};

    QString section() const { return QString(grade + '/' + profile).toUpper().remove(' '); }
};

QStringList linesOf(const QString& text)
{
    constexpr qsizetype longestHeader = 20'000;
    QStringList lines =
        text.left(longestHeader).remove(QChar::ByteOrderMark).replace("\r\n", "\n").replace('\r', '\n').split('\n');
    for (QString& line : lines)
        line = line.trimmed();
    lines.removeIf([](const QString& line) { return line.startsWith("**"); });
    while (!lines.isEmpty() && lines.front().isEmpty())
        lines.removeFirst();
    return lines;
}

SteelPart steelPartIn(const NamedText& file)
{
    const QStringList lines = linesOf(file.text);
    const auto refusal = [&](int line) {
        return Unreadable{
            QCoreApplication::translate("Import", "%1: line %2 of the DSTV header is missing or not a number.")
                .arg(file.name, QString::number(line))
                .remove(QRegularExpression("^: "))};
    };
    const auto text = [&](int line) {
        return lines.value(line) == "NA" || lines.value(line) == "-" ? QString() : lines.value(line);
    };
    // Line 9 may hold the length and the saw length, in either order.
    const auto number = [&](int line) {
        std::optional<double> largest;
        for (const QString& digits : line == 9 ? lines.value(line).split(',') : QStringList(lines.value(line))) {
            bool valid = false;
            const double value = QString(digits).replace(',', '.').toDouble(&valid);
            if (!valid || !std::isfinite(value))
                throw refusal(line);
            largest = std::max(largest.value_or(value), value);
        }
        return largest.value_or(0);
    };
    const auto figure = [&](int line) { return line < lines.size() && text(line).isEmpty() ? 0 : number(line); };
    if (lines.value(0) != "ST")
        throw refusal(1);
    return {.name = file.name.isEmpty() ? text(4) : QFileInfo(file.name).completeBaseName(),
            .order = text(1),
            .mark = text(4),
            .grade = text(5),
            .quantity = QString::number(number(6), 'g', 15),
            .profile = text(7),
            .shape = text(8),
            .length = number(9),
            .height = figure(10),
            .flangeWidth = figure(11),
            .webThickness = figure(13),
            .kilogramsPerMetre = figure(15),
            .web = {figure(17), figure(18)},
            .flange = {figure(19), figure(20)}};
}

QString figureText(double value)
{
    return value == 0 ? QString() : QString::number(value, 'g', 15);
}

bool isSloped(const std::array<double, 2>& angles)
{
    return angles[0] != 0 || angles[1] != 0;
}

/// A section has one plane for its mitres: the web's, unless only its flanges are ever sloped. Other slopes go on the
/// label, and the part is planned from tip to tip.
QStringList barRow(const SteelPart& part, bool inWeb)
{
    static const QStringList symmetric{"I", "M", "RO", "RU"};
    const bool alikeBothWays = part.shape != "I" && symmetric.contains(part.shape) && part.height == part.flangeWidth;
    const bool web = alikeBothWays ? isSloped(part.web) : inWeb;
    const bool compound = isSloped(web ? part.flange : part.web);
    const std::array<double, 2> ends = compound ? std::array<double, 2>{} : web ? part.web : part.flange;
    const QString slopes = QCoreApplication::translate("Import", "web %1° / %2°, flange %3° / %4°")
                               .arg(part.web[0])
                               .arg(part.web[1])
                               .arg(part.flange[0])
                               .arg(part.flange[1]);
    return {part.name,
            part.mark,
            part.order,
            part.quantity,
            QString::number(part.length, 'g', 15),
            part.profile,
            part.grade,
            QString::number(0 - ends[0]),
            QString::number(ends[1] + 0),
            isSloped(ends) && !symmetric.contains(part.shape) ? "no" : "yes",
            figureText(inWeb ? part.height : part.flangeWidth),
            figureText(inWeb ? part.flangeWidth : part.height),
            figureText(part.kilogramsPerMetre),
            compound || (!web && isSloped(ends)) ? slopes : QString()};
}

/// One writer puts the thickness where the width belongs, and the width on the next line.
QStringList plateRow(const SteelPart& part)
{
    const double width = std::max(part.height, part.flangeWidth);
    const double thickness = part.webThickness > 0 ? part.webThickness : std::min(part.height, part.flangeWidth);
    return {part.name,
            part.mark,
            part.order,
            part.quantity,
            figureText(part.length),
            figureText(width),
            figureText(thickness),
            part.grade};
}

QString namesOf(const std::vector<SteelPart>& parts)
{
    QStringList names;
    for (const SteelPart& part : parts)
        names << QString("%1 (%2 × %3)").arg(part.name, part.quantity, part.profile);
    return names.join(", ");
}

} // namespace

bool isNc1(const QString& text)
{
    constexpr qsizetype linesUpToLength = 10;
    const QStringList lines = text.left(1000).contains(u"ST") ? linesOf(text) : QStringList();
    return lines.size() >= linesUpToLength && lines.front() == "ST";
}

std::vector<Table> readNc1(const std::vector<NamedText>& files)
{
    std::vector<SteelPart> bars;
    std::vector<SteelPart> plates;
    QSet<QString> webSloped;
    QSet<QString> flangeSloped;
    for (const NamedText& file : files) {
        const SteelPart part = steelPartIn(file);
        (part.shape == "B" ? plates : bars).push_back(part);
        if (isSloped(part.web) || isSloped(part.flange))
            (isSloped(part.web) ? webSloped : flangeSloped) << part.section();
    }
    TableBuilder builder;
    if (!bars.empty()) {
        Table& table = builder.startTable("Bars");
        table.axes = 1;
        if (!plates.empty())
            table.notes << QCoreApplication::translate("Import", "Plates are not cut from bars, and are left out: %1.")
                               .arg(namesOf(plates));
        builder.append({"Id", "Name", "Order", "Quantity", "Cut length (mm)", "Profile", "Grade", "Start angle",
                        "End angle", "Can rotate", "Section depth (mm)", "Section width (mm)", "Weight (kg/m)",
                        "Note"});
        for (const SteelPart& part : bars)
            builder.append(barRow(part, webSloped.contains(part.section()) || !flangeSloped.contains(part.section())));
    }
    if (!plates.empty()) {
        Table& table = builder.startTable("Plates");
        table.axes = 2;
        if (!bars.empty())
            table.notes << QCoreApplication::translate("Import", "Bars are not cut from plates, and are left out: %1.")
                               .arg(namesOf(bars));
        builder.append(
            {"Id", "Name", "Order", "Quantity", "Cut length (mm)", "Cut width (mm)", "Thickness (mm)", "Grade"});
        for (const SteelPart& part : plates)
            builder.append(plateRow(part));
    }
    return builder.take();
}

} // namespace kerfplan::lists
