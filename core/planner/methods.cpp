#include "core/planner/methods.h"

#include "core/planner/auto_method.h"

#include <algorithm>

namespace kerfplan {

const std::vector<Method>& allMethods()
{
    static const std::vector<Method> methods{
        autoMethod(),
    };
    return methods;
}

const Method* findMethod(std::string_view name)
{
    const auto& methods = allMethods();
    const auto found = std::ranges::find(methods, name, &Method::name);
    return found == methods.end() ? nullptr : &*found;
}

} // namespace kerfplan
