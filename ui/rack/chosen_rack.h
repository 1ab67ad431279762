#pragma once

#include "core/store/shop_files.h"
