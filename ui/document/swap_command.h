#pragma once

#include <version>

#include <QUndoCommand>

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

namespace kerfplan {

/// One step of the undo stack. `swap` holds whichever version the document does not.
class SwapCommand final : public QUndoCommand {
public:
    SwapCommand(const QString& text, std::function<void()> swap, std::vector<std::string> solutionUids)
        : QUndoCommand(text)
        , m_swap(std::move(swap))
        , m_solutionUids(std::move(solutionUids))
    {
    }

    void redo() override { m_swap(); }
    void undo() override { m_swap(); }

    /// `step` is one of these, or a macro of them.
    static bool exchangesSolution(const QUndoCommand& step, const std::string& uid)
    {
        for (int child = 0; child < step.childCount(); ++child) {
            if (exchangesSolution(*step.child(child), uid))
                return true;
        }
        const auto* swap = dynamic_cast<const SwapCommand*>(&step);
        return swap && std::ranges::find(swap->m_solutionUids, uid) != swap->m_solutionUids.end();
    }

private:
    std::function<void()> m_swap;
    std::vector<std::string> m_solutionUids;
};

/// Exchanges `count` rows of `list` for `other`, and leaves in `count` what it takes to change back.
template <typename Row>
void exchangeRows(std::vector<Row>& list, std::size_t first, std::size_t& count, std::vector<Row>& other)
{
    const auto begin = list.begin() + static_cast<std::ptrdiff_t>(first);
    if (count == other.size()) {
        std::swap_ranges(other.begin(), other.end(), begin);
        return;
    }
    const auto end = begin + static_cast<std::ptrdiff_t>(count);
    std::vector<Row> taken(std::make_move_iterator(begin), std::make_move_iterator(end));
    list.insert(list.erase(begin, end), std::make_move_iterator(other.begin()), std::make_move_iterator(other.end()));
    count = other.size();
    other = std::move(taken);
}

} // namespace kerfplan
