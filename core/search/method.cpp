#include "core/search/method.h"

#include "core/model/text.h"

namespace kerfplan {

std::optional<std::string> refusalOf(const Method& method, const Job& job)
{
    if (auto refusal = method.refusal ? method.refusal(job) : std::nullopt)
        return refusal;
    if (const std::optional<Feature> unknown = (featuresOf(job) - method.handles).first())
        return translate("Methods", "This method cannot take a job that uses \"%1\".")
            .with(std::string(fieldOf(*unknown)));
    return std::nullopt;
}

Features allFeatures()
{
    Features all;
    for (int feature = 0; feature < featureCount; ++feature)
        all.add(static_cast<Feature>(feature));
    return all;
}

} // namespace kerfplan
