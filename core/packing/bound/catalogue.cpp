#include "core/packing/bound/catalogue.h"

#include "core/packing/bound/free_fit.h"

#include <algorithm>
#include <utility>

namespace kerfplan::packing {
namespace {

constexpr double volumeTolerance = 1e-9;

} // namespace

Catalogue::Catalogue(const Instance& instance, std::vector<Count> wanted)
    : m_instance(instance)
    , m_wanted(std::move(wanted))
    , m_taken(m_wanted.size())
    , m_digit(m_wanted.size(), 1)
    , m_sets(1)
{
    for (int item = 0; item < std::ssize(m_wanted); ++item) {
        if (m_wanted[item] > 0)
            m_queue.push_back(item);
    }
    std::ranges::stable_sort(m_queue, {}, [&](int item) { return instance.items[item].volume; });
    for (const GridRules& type : instance.types) {
        if (m_rooms.empty() || m_rooms.back().first != type.stock())
            m_rooms.emplace_back(type.stock(), type.room);
        m_biggestVolume = std::max(m_biggestVolume, type.volume);
        m_mostDifferent = std::max(m_mostDifferent, type.maxDifferent());
    }
    std::ranges::stable_sort(m_rooms, {}, [](const auto& one) { return volumeOf(one.second); });
}

bool Catalogue::grow(const std::function<bool()>& stop)
{
    constexpr std::uint64_t highestKey = std::uint64_t{1} << 60;
    if (m_queue.empty() || m_sets.back().key > highestKey)
        return false;
    const int item = m_queue.back();
    const std::size_t known = m_sets.size();
    for (std::size_t rest = m_newest; rest < known; ++rest) {
        if (stop()) {
            m_sets.resize(known);
            m_queue.clear();
            return false;
        }
        Set set{m_sets[rest].key + m_digit[item], item, static_cast<int>(rest),
                m_sets[rest].volume + m_instance.items[item].volume};
        findStocks(set);
        if (set.stocks != 0) {
            m_setWithKey.emplace(set.key, static_cast<int>(m_sets.size()));
            m_sets.push_back(std::move(set));
        }
    }
    m_newest = known;
    // Once no stock holds one more piece of the item, further ones change nothing.
    if (++m_taken[item] == m_wanted[item] || m_sets.size() == known)
        nextItem();
    return true;
}

void Catalogue::nextItem()
{
    const int item = m_queue.back();
    m_queue.pop_back();
    if (!m_queue.empty())
        m_digit[m_queue.back()] = m_digit[item] * (m_sets.back().key / m_digit[item] + 1);
    m_taken[item] = m_wanted[item];
    m_newest = 0;
}

std::vector<PartCount> Catalogue::contentsOf(const Set& set) const
{
    std::vector<PartCount> contents;
    for (const Set* one = &set; one->item >= 0; one = &m_sets[one->rest]) {
        if (contents.empty() || contents.back().part != one->item)
            contents.push_back({one->item, 0});
        ++contents.back().pieces;
    }
    return contents;
}

void Catalogue::findStocks(Set& set)
{
    ++m_work;
    if (set.volume > m_biggestVolume * (1 + volumeTolerance))
        return;
    if (set.rest == 0) {
        for (const Vec& way : m_instance.items[set.item].ways)
            addShape({way}, set);
        return;
    }
    const std::vector<PartCount> contents = contentsOf(set);
    if (m_instance.items[contents.front().part].group != m_instance.items[contents.back().part].group
        || std::ssize(contents) > m_mostDifferent)
        return;
    std::uint32_t candidates = ~0U;
    for (const PartCount& one : contents) {
        const auto without = m_setWithKey.find(set.key - m_digit[one.part]);
        if (without == m_setWithKey.end())
            return;
        candidates &= m_sets[without->second].stocks;
    }
    if (m_instance.guillotine)
        joinHalves(contents, set);
    else
        fitFreely(contents, candidates, set);
}

void Catalogue::fitFreely(std::span<const PartCount> contents, std::uint32_t candidates, Set& set)
{
    constexpr Count pairsPerJoin = 3;
    FreeFit fit(m_instance, contents);
    for (const auto& [stock, room] : m_rooms) {
        if (((candidates & ~set.stocks) >> stock & 1) != 0 && set.volume <= volumeOf(room) * (1 + volumeTolerance)
            && fit.mayFit(room))
            set.stocks |= stocksHolding(room);
    }
    m_work += fit.work() / pairsPerJoin;
}

std::uint32_t Catalogue::stocksHolding(const Vec& size) const
{
    std::uint32_t stocks = 0;
    for (const auto& [stock, room] : m_rooms)
        stocks |= static_cast<std::uint32_t>(fits(size, room)) << stock;
    return stocks;
}

void Catalogue::joinHalves(std::span<const PartCount> contents, Set& set)
{
    // Counts through the subsets like an odometer, up to half of the set.
    std::vector<Count> counts(contents.size());
    for (std::uint64_t half = 0;;) {
        std::size_t place = contents.size() - 1;
        for (; counts[place] == contents[place].pieces; --place)
            half -= std::exchange(counts[place], 0) * m_digit[contents[place].part];
        ++counts[place];
        half += m_digit[contents[place].part];
        if (2 * half > set.key)
            return;
        join(m_sets[m_setWithKey.at(half)], m_sets[m_setWithKey.at(set.key - half)], set);
    }
}

void Catalogue::join(const Set& first, const Set& second, Set& joined)
{
    m_work += std::ssize(first.shapes) * std::ssize(second.shapes);
    const bool staged = m_instance.stages != Instance::anyStages;
    for (int axis = 0; axis < m_instance.axes; ++axis) {
        const int mostRounds = m_instance.stages - (m_instance.firstAxis >= 0 && m_instance.firstAxis != axis ? 1 : 0);
        const auto roundsWith = [axis](const Shape& half) { return half.rounds + (half.axis == axis ? 0 : 1); };
        for (const Shape& a : first.shapes) {
            for (const Shape& b : second.shapes) {
                Shape shape{sideBySide(a.size, b.size, axis)};
                if (staged)
                    shape = {shape.size, axis, std::max(roundsWith(a), roundsWith(b))};
                if (shape.rounds <= mostRounds)
                    addShape(shape, joined);
            }
        }
    }
}

void Catalogue::addShape(const Shape& shape, Set& set) const
{
    const auto asGood = [](const Shape& one, const Shape& other) {
        return fits(one.size, other.size) && one.rounds + (one.axis == other.axis ? 0 : 1) <= other.rounds;
    };
    const std::uint32_t stocks = stocksHolding(shape.size);
    if (stocks == 0 || std::ranges::any_of(set.shapes, [&](const Shape& known) { return asGood(known, shape); }))
        return;
    std::erase_if(set.shapes, [&](const Shape& known) { return asGood(shape, known); });
    set.shapes.push_back(shape);
    set.stocks |= stocks;
}

std::vector<Catalogue::Choice> Catalogue::best(std::span<const double> values) const
{
    std::vector<double> worth(m_sets.size());
    std::vector<std::size_t> bestSets(m_instance.onHand.size());
    for (std::size_t index = 1; index < m_sets.size(); ++index) {
        const Set& set = m_sets[index];
        worth[index] = worth[set.rest] + values[set.item];
        for (const auto& [stock, room] : m_rooms) {
            if ((set.stocks >> stock & 1) != 0 && worth[index] >= worth[bestSets[stock]])
                bestSets[stock] = index;
        }
    }
    std::vector<Choice> choices;
    choices.reserve(bestSets.size());
    for (const std::size_t index : bestSets)
        choices.push_back({worth[index], contentsOf(m_sets[index])});
    return choices;
}

} // namespace kerfplan::packing
