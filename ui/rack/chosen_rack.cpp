#include "ui/rack/chosen_rack.h"

#include <QSettings>
#include <QStandardPaths>

namespace kerfplan {

constexpr const char* rackPathKey = "rack/path";

Rack chosenRack()
{
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/rack.sqlite";
    return Rack(QSettings().value(rackPathKey, usual).toString());
}

void chooseRack(const Rack& rack)
{
    QSettings().setValue(rackPathKey, rack.path());
}

} // namespace kerfplan
