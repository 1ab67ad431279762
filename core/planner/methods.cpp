#include "core/planner/methods.h"

#include "core/papers/chen/chen.h"
#include "core/papers/jahromi/jahromi.h"
#include "core/papers/lai/lai.h"
#include "core/papers/salles_neto/salles_neto.h"
#include "core/papers/umetani/umetani.h"
#include "core/planner/auto_method.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// The papers prove little or nothing, so their plans are measured against a bound from Kerfplan's own engines.
Method published(Method method)
{
    method.bounder = solveByOwnEngine;
    return method;
}

} // namespace

const std::vector<Method>& allMethods()
{
    static const std::vector<Method> methods{
        autoMethod(),
        published(papers::sailpMethod()),
        published(papers::pairAnnealingMethod()),
        published(papers::sequenceAnnealingMethod()),
        published(papers::tabuMethod()),
        published(papers::exactMethod()),
        published(papers::anchorAnnealingMethod()),
        published(papers::anlcpMethod()),
        published(papers::shpMethod()),
        published(papers::kombiMethod()),
        published(papers::ilsApgMethod()),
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
