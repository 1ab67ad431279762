#include "core/store/solution_stamp.h"

#include <QDateTime>
#include <QUuid>

namespace kerfplan {

void stamp(Solution& solution)
{
    if (solution.uid.empty())
        solution.uid = QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString();
    if (solution.created.empty())
        solution.created = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
}

} // namespace kerfplan
