#include "core/edit/fronts.h"

#include <algorithm>

namespace kerfplan::edit {

std::vector<Piece> frontAround(const Job& job, const Piece& piece)
{
    const std::string& match = job.parts[piece.part].match;
    if (match.empty() || job.kind != Kind::Sheet)
        return {piece};
    std::vector<Piece> front;
    Length along;
    Length before;
    for (int part = 0; part < std::ssize(job.parts); ++part) {
        if (job.parts[part].match != match)
            continue;
        if (part == piece.part)
            before = along;
        front.push_back({.part = part, .at = {along, piece.at[1]}, .size = job.parts[part].size});
        along += job.parts[part].size[0] + job.kerf;
    }
    for (Piece& member : front)
        member.at[0] += piece.at[0] - before;
    return front;
}

std::vector<int> frontOf(const Job& job, const Layout& layout, int piece)
{
    std::vector<int> members{piece};
    for (const Piece& wanted : frontAround(job, layout.pieces[piece])) {
        if (wanted.part == layout.pieces[piece].part)
            continue;
        const auto found = std::ranges::find_if(
            layout.pieces, [&](const Piece& other) { return other.part == wanted.part && other.at == wanted.at; });
        if (found != layout.pieces.end())
            members.push_back(static_cast<int>(found - layout.pieces.begin()));
    }
    std::ranges::sort(members);
    return members;
}

} // namespace kerfplan::edit
