#pragma once

#include "core/search/method.h"

/// Jahromi and others (2012), Journal of Industrial Engineering International 8, 24.
namespace kerfplan::papers {

Method sequenceAnnealingMethod();
Method tabuMethod();
Method exactMethod();

} // namespace kerfplan::papers
