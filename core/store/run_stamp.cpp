#include "core/store/run_stamp.h"

#include <QDateTime>
#include <QUuid>

namespace kerfplan {

void stamp(Run& run)
{
    if (run.uid.empty())
        run.uid = QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString();
    if (run.created.empty())
        run.created = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
}

} // namespace kerfplan
