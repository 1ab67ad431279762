#include "core/model/label_id.h"

namespace kerfplan {
namespace {

std::string labelId(const std::string& planKey, std::size_t layout, Count run, char kind, std::size_t number)
{
    return planKey + '-' + std::to_string(layout + 1) + '-' + std::to_string(run + 1) + '-' + kind
        + std::to_string(number + 1);
}

} // namespace

std::string planKeyOf(std::string_view solutionUid)
{
    // FNV-1a, which unlike std::hash is the same everywhere.
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char byte : solutionUid)
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    hash ^= hash >> 32;

    constexpr std::string_view digits = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"; // no I, L, O or U, which people misread
    std::string key(7, '0');
    for (char& digit : key) {
        digit = digits[hash % digits.size()];
        hash /= digits.size();
    }
    return key;
}

std::string offcutLabelId(const std::string& planKey, std::size_t layout, Count run, std::size_t offcut)
{
    return labelId(planKey, layout, run, 'R', offcut);
}

std::string pieceLabelId(const std::string& planKey, std::size_t layout, Count run, std::size_t piece)
{
    return labelId(planKey, layout, run, 'P', piece);
}

} // namespace kerfplan
