#include "core/model/banding.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

/// The first two of a part's edges run along axis 0, the others along axis 1.
constexpr std::size_t axisAlongEdge(std::size_t edge)
{
    return edge / 2;
}

Size cutLessFinished(const Job& job, const Part& part)
{
    Size extra{};
    std::fill_n(extra.begin(), job.axes(), job.oversize);
    if (job.kind != Kind::Sheet)
        return extra;
    for (std::size_t edge = 0; edge < part.banding.size(); ++edge) {
        if (const Tape* tape = tapeWithId(job, part.banding[edge]); tape && tape->deduct)
            extra[1 - axisAlongEdge(edge)] -= tape->thickness;
    }
    return extra;
}

} // namespace

const Tape* tapeWithId(const Job& job, const std::string& id)
{
    const auto found = id.empty() ? job.tapes.end() : std::ranges::find(job.tapes, id, &Tape::id);
    return found == job.tapes.end() ? nullptr : &*found;
}

bool isBanded(const Part& part)
{
    return !std::ranges::all_of(part.banding, &std::string::empty);
}

Size sizeToCut(const Job& job, const Part& part, const Size& finished)
{
    const Size extra = cutLessFinished(job, part);
    return {finished[0] + extra[0], finished[1] + extra[1], finished[2] + extra[2]};
}

Size finishedSize(const Job& job, const Part& part)
{
    const Size extra = cutLessFinished(job, part);
    return {part.size[0] - extra[0], part.size[1] - extra[1], part.size[2] - extra[2]};
}

bool isTurned(const Part& part, const Piece& piece)
{
    return piece.size != part.size;
}

std::array<std::string, 4> bandedEdgesOf(const Part& part, const Piece& piece)
{
    const auto& edges = part.banding;
    // A quarter turn, not a mirror image: the good face stays up.
    return isTurned(part, piece) ? std::array{edges[2], edges[3], edges[1], edges[0]} : edges;
}

std::vector<TapeUse> tapeUseOf(const Job& job, std::span<const Count> made)
{
    std::map<std::string, TapeUse> byTape;
    for (std::size_t index = 0; index < job.parts.size(); ++index) {
        const Part& part = job.parts[index];
        if (job.kind != Kind::Sheet || made[index] == 0 || !isBanded(part))
            continue;
        const Size finished = finishedSize(job, part);
        for (std::size_t edge = 0; edge < part.banding.size(); ++edge) {
            const std::string& id = part.banding[edge];
            if (id.empty())
                continue;
            const Tape* tape = tapeWithId(job, id);
            const Length strip = finished[axisAlongEdge(edge)] + (tape ? tape->allowance : Length());
            TapeUse& use = byTape.try_emplace(id, TapeUse{.tape = id}).first->second;
            use.edges += made[index];
            use.metres += static_cast<double>(made[index]) * strip.in(Unit::Metre);
        }
    }
    std::vector<TapeUse> uses;
    uses.reserve(byTape.size());
    for (auto& [id, use] : byTape)
        uses.push_back(std::move(use));
    return uses;
}

} // namespace kerfplan
