#pragma once

#include "core/export/edition.h"

namespace kerfplan {

/// A stock or a tape that the plan needs.
struct Purchase {
    std::string id;
    std::string material;
    std::string size;
    std::string unit; ///< of the amounts: empty for a count, else "m" or "ft"
    double needed = 0;
    double onHand = 0;
    std::optional<double> price; ///< of one, or of one unit
    bool takesOnHand = false; ///< the job does not say what is on hand, so ExportOptions::onHand may

    double toBuy() const { return std::max(0.0, needed - onHand); }

    /// To the cent.
    double cost() const;
};

/// For the runs that the edition holds. Offcuts and parent rolls are not bought.
std::vector<Purchase> purchasesOf(const Job& job, const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
