#pragma once

#include <functional>
#include <string>

/// Faults of Kerfplan's own that it works around: a plan that the checker rejects, or a bound that a plan beats.
namespace kerfplan {

using OwnFaultHandler = std::function<void(const std::string& message)>;

/// Passes the message to the handler, or with none logs it to standard error. Any thread may call it.
void reportOwnFault(const std::string& message);

/// Returns the handler before it. Tests set one that fails them. Calls to it come one at a time.
OwnFaultHandler setOwnFaultHandler(OwnFaultHandler handler);

} // namespace kerfplan
