#pragma once

#include "ui/tables/job_table_model.h"

namespace kerfplan {

/// The materials and tapes of the shop's library, for the tables to offer and to take.
Supplies shopSupplies();

} // namespace kerfplan
