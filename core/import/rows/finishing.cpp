#include "core/import/rows/finishing.h"

#include "core/files/qt_text.h"
#include "core/import/mapping/trade_words.h"

#include <QCoreApplication>

#include <cmath>
#include <map>
#include <set>

namespace kerfplan::lists {

void settleAngles(Reading& reading)
{
    constexpr double rightAngle = 90;
    constexpr double steepestMitre = 75;
    const auto isSquareAsRightAngle = [](double end) { return std::abs(end) > steepestMitre; };
    if (std::ranges::none_of(reading.parts,
                             [&](const Part& part) { return std::ranges::any_of(part.ends, isSquareAsRightAngle); }))
        return;
    reading.notes.push_back({QCoreApplication::translate("Import", "An angle of 90° is taken as a square end.")});
    for (Part& part : reading.parts) {
        for (double& end : part.ends)
            end = end == 0 || std::abs(end) == rightAngle ? 0 : std::copysign(rightAngle, end) - end;
    }
}

void separateGrammages(Reading& reading)
{
    std::map<std::string, std::set<double>> grammages;
    for (const Part& part : reading.parts) {
        if (part.grammage)
            grammages[part.material].insert(*part.grammage);
    }
    for (Part& part : reading.parts) {
        if (part.grammage && grammages[part.material].size() > 1)
            part.material =
                (toQt(part.material) + ' ' + QString::number(*part.grammage) + " g/m²").trimmed().toStdString();
    }
}

void collectTapes(Reading& reading, bool deducted)
{
    std::set<std::string> seen{""};
    for (const Part& part : reading.parts) {
        for (const std::string& tape : part.banding) {
            if (seen.insert(tape).second)
                reading.tapes.push_back({.id = tape, .thickness = tapeThicknessIn(toQt(tape)), .deduct = deducted});
        }
    }
}

} // namespace kerfplan::lists
