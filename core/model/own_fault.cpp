#include "core/model/own_fault.h"

#include <cstdio>
#include <mutex>
#include <utility>

namespace kerfplan {
namespace {

struct FaultLog {
    std::mutex mutex;
    OwnFaultHandler handler;
};

FaultLog& faultLog()
{
    static FaultLog log;
    return log;
}

} // namespace

void reportOwnFault(const std::string& message)
{
    FaultLog& log = faultLog();
    const std::scoped_lock lock(log.mutex);
    if (log.handler)
        log.handler(message);
    else
        std::fputs(("kerfplan: internal fault: " + message + "\n").c_str(), stderr);
}

OwnFaultHandler setOwnFaultHandler(OwnFaultHandler handler)
{
    FaultLog& log = faultLog();
    const std::scoped_lock lock(log.mutex);
    return std::exchange(log.handler, std::move(handler));
}

} // namespace kerfplan
