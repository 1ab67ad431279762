#pragma once

#include <string>
#include <unordered_map>

namespace kerfplan::lists {

/// Takes "Birch", "BIRCH" and "Birch." for one material.
class MaterialNames {
public:
    /// The first spelling that was seen of this name.
    const std::string& spellingOf(const std::string& name);

private:
    std::unordered_map<std::string, std::string> m_byKey;
    std::unordered_map<std::string, std::string> m_byName;
};

} // namespace kerfplan::lists
