#include "core/schedule/knives.h"

#include "core/model/rules.h"
#include "core/schedule/schedule.h"

#include <algorithm>

namespace kerfplan {
namespace {

constexpr std::size_t layoutsLookedAhead = 6;

/// About how many times a whole run may look for a standing knife.
constexpr std::size_t knifeLookUps = 500'000;

/// Pieces of one length that the same number of following layouts hold too.
struct LikePieces {
    Length length;
    int lifetime = 0;
    int pieces = 0;
};

int piecesOfLength(const std::vector<LengthCount>& lengths, Length length)
{
    const auto found = std::ranges::lower_bound(lengths, length, std::greater(), &LengthCount::length);
    return found != lengths.end() && found->length == length ? found->pieces : 0;
}

/// The first layout's pieces, those that stay longest first: a knife stands only while all pieces before it stay.
std::vector<LikePieces> piecesByLifetime(std::span<const std::vector<LengthCount>> coming)
{
    std::vector<LikePieces> groups;
    const std::size_t horizon = std::min(coming.size(), layoutsLookedAhead + 1);
    for (auto [length, alive] : coming.front()) {
        for (std::size_t ahead = 1; alive > 0; ++ahead) {
            const int staying = ahead < horizon ? std::min(alive, piecesOfLength(coming[ahead], length)) : 0;
            if (staying < alive)
                groups.push_back({length, static_cast<int>(ahead), alive - staying});
            alive = staying;
        }
    }
    std::ranges::sort(groups, std::greater(),
                      [](const LikePieces& group) { return std::pair(group.lifetime, group.length); });
    return groups;
}

/// The pieces of which one, laid at `at`, ends at a standing knife; or else lets a second piece do so; or else the
/// first.
std::size_t nextToLay(std::span<const LikePieces> groups, Length at, Length kerf, std::span<const Length> standing,
                      std::size_t lookUps)
{
    if (standing.empty() || standing.back() <= at)
        return 0;
    const auto stands = [&](Length knife) {
        --lookUps;
        return std::ranges::binary_search(standing, knife);
    };
    for (std::size_t first = 0; first < groups.size() && lookUps > 0; ++first) {
        if (stands(at + groups[first].length))
            return first;
    }
    for (std::size_t first = 0; first < groups.size() && lookUps > 0; ++first) {
        const std::size_t from = groups[first].pieces > 1 ? first : first + 1;
        for (std::size_t second = from; second < groups.size() && lookUps > 0; ++second) {
            if (stands(at + groups[first].length + kerf + groups[second].length))
                return first;
        }
    }
    return 0;
}

void layAnew(const Job& job, Layout& layout, std::vector<LikePieces> groups, std::span<const Length> standing,
             std::size_t lookUps)
{
    std::vector<Piece> pool = layout.pieces;
    std::ranges::sort(pool, {}, [](const Piece& piece) { return std::pair(piece.size[0], piece.part); });
    std::vector<int> taken(pool.size()); // of each length, kept at the place of its first piece
    std::span<LikePieces> left(groups);
    Length at = std::ranges::min(pool, {}, &Piece::at).at[0];
    for (Piece& piece : layout.pieces) {
        const std::size_t chosen = nextToLay(left, at, job.kerf, standing, lookUps);
        const auto first =
            std::ranges::lower_bound(pool, left[chosen].length, {}, [](const Piece& each) { return each.size[0]; });
        piece = first[taken[first - pool.begin()]++];
        piece.at[0] = at;
        at += piece.size[0] + job.kerf;
        if (--left[chosen].pieces == 0) {
            std::shift_right(left.begin(), left.begin() + chosen + 1, 1);
            left = left.subspan(1);
        }
    }
}

/// Whether its pieces lie end to end, and any other order of them is as good.
bool mayBeRearranged(const Job& job, const Layout& layout)
{
    if (layout.pinned || layout.done > 0 || layout.number > 0 || layout.pieces.empty()
        || !job.stock[layout.stock].defects.empty())
        return false;
    Length taken = -job.kerf;
    for (const Piece& piece : layout.pieces) {
        if (piece.ends != Ends{} || job.parts[piece.part].keepFromEdge > Length())
            return false;
        taken += piece.size[0] + job.kerf;
    }
    const auto [first, last] = std::ranges::minmax(layout.pieces, {}, &Piece::at);
    return last.at[0] + last.size[0] - first.at[0] == taken;
}

} // namespace

std::vector<LengthCount> lengthsIn(const Layout& layout)
{
    std::vector<Length> all;
    all.reserve(layout.pieces.size());
    for (const Piece& piece : layout.pieces)
        all.push_back(piece.size[0]);
    std::ranges::sort(all, std::greater());
    std::vector<LengthCount> lengths;
    for (const Length length : all) {
        if (lengths.empty() || lengths.back().length != length)
            lengths.push_back({length});
        ++lengths.back().pieces;
    }
    return lengths;
}

void arrangeBars(const Job& job, std::span<Layout> run)
{
    std::vector<std::vector<LengthCount>> lengths;
    std::size_t pieces = 1;
    for (const Layout& layout : run) {
        lengths.push_back(lengthsIn(layout));
        pieces += layout.pieces.size();
    }
    const bool sawn = tradeOf(job) == Trade::Bars && (job.trade || job.kerf > Length());
    std::vector<Length> standing;
    for (std::size_t place = 0; place < run.size(); ++place) {
        Layout& layout = run[place];
        const auto coming = std::span(lengths).subspan(place, sawn ? 1 : std::dynamic_extent);
        if (mayBeRearranged(job, layout))
            layAnew(job, layout, piecesByLifetime(coming), standing, 1 + knifeLookUps / pieces);
        if (!sawn)
            standing = knivesOf(job, layout);
    }
}

} // namespace kerfplan
