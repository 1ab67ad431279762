#include "core/planner/methods.h"

#include "core/papers/chen/chen.h"
#include "core/papers/jahromi/jahromi.h"
#include "core/papers/lai/lai.h"
#include "core/papers/salles_neto/salles_neto.h"
#include "core/papers/umetani/umetani.h"
#include "core/planner/auto_method.h"

#include <algorithm>

namespace kerfplan {

const std::vector<Method>& allMethods()
{
    static const std::vector<Method> methods{
        autoMethod(),         papers::sailpMethod(), papers::pairAnnealingMethod(),   papers::sequenceAnnealingMethod(),
        papers::tabuMethod(), papers::exactMethod(), papers::anchorAnnealingMethod(), papers::anlcpMethod(),
        papers::shpMethod(),  papers::kombiMethod(), papers::ilsApgMethod(),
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
