#include "core/import/mapping/heading_rules.h"

namespace kerfplan::lists {
namespace {
namespace vocabulary_rules {

struct Rule {
    Terms all;
    Terms any; ///< one of these too, if there are any
    Field field = Field::Ignored;
    Hint hint = Hint::Known;
    int bonus = 0;
};

using enum Term;
constexpr Hint plain = Hint::None;
constexpr int lastResort = -120;
constexpr Terms counting{Quantity, Number, Parts};

/// The first that fits decides.
constexpr Rule headingRules[]{
    {{Due}, {}, Field::Due, plain},
    {{Other}, {}},
    {{Edge, Distance}, {}, Field::KeepFromEdge, plain},
    {{Trim}, {}, Field::EdgeTrim, plain},
    {{Angle}, {Direction, Rotate}, Field::Carried, Hint::Angle},
    {{Angle, First}, {}, Field::EndLow, plain},
    {{Angle}, {Second, Back}, Field::EndHigh, plain},
    {{Angle}, {}, Field::Carried, Hint::Angle},
    {{Edge}, {Total, Thickness, Price, Quantity}},
    {{Edge, Length, First}, {}, Field::BandLength1, plain},
    {{Edge, Length, Second}, {}, Field::BandLength2, plain},
    {{Edge, Width, First}, {}, Field::BandWidth1, plain},
    {{Edge, Width, Second}, {}, Field::BandWidth2, plain},
    {{Edge, Front}, {}, Field::BandLength1, plain},
    {{Edge, Back}, {}, Field::BandLength2, plain},
    {{Edge, First}, {}, Field::BandWidth1, plain},
    {{Edge, Second}, {}, Field::BandWidth2, plain},
    {{Edge, Width}, {}, Field::Width, plain, lastResort},
    {{Edge}, {}},
    {{Tolerance}, {}, Field::Tolerance, plain},
    {{Shortage, Price}, {}, Field::ShortageCost, plain},
    {{Holding}, {}, Field::HoldingCost, plain},
    {{Lateness, Price}, {}, Field::LatenessCost, plain},
    {{Price, Total}, {}},
    {{Price, Area}, {}, Field::CostPerMeasure, plain},
    {{Price, Length}, {}, Field::ByLength, plain},
    {{Price}, {}, Field::Cost, plain},
    {{Grammage}, {}, Field::Grammage, plain},
    {{Area}, {}},
    {{Weight}, {Each, Roll, Most, Least, Done}},
    {{Weight}, {Wanted, Order}, Field::Ignored, Hint::Amount, 20},
    {{Weight}, {}, Field::Ignored, Hint::Amount},
    {{Core}, {}, Field::Core, plain},
    {{Diameter}, {}, Field::Diameter, plain},
    {{Match}, {}, Field::Match, plain},
    {{Grain}, {}, Field::Grain, plain},
    {{Rotate}, {}, Field::Rotate, plain},
    {{Upright}, {}, Field::Upright, plain},
    {{Family}, {}, Field::Family, plain},
    {{Defect}, {}, Field::Defects, plain},
    {{Machine}, {}, Field::Machines, plain},
    {{Place}, {}, Field::Place, plain},
    {{Length, Width, Cut}, {}, Field::Size, Hint::Cut},
    {{Length, Width}, {}, Field::Size, plain},
    {{Length}, {Least, Most, Done}},
    {{Length, Total}, {}, Field::Length, Hint::Total, lastResort},
    {{Length}, {Roll, Rolls}, Field::Length, Hint::Rolls},
    {{Length, Cut}, {}, Field::Length, Hint::Cut},
    {{Length, Stock}, {}, Field::Length, Hint::Stock, -40},
    {{Length, Finished}, {}, Field::Length, Hint::Finished},
    {{Length}, {}, Field::Length, plain},
    {{Width, Profile}, {}, Field::SectionWidth, plain},
    {{Width}, {Least, Most, Done}},
    {{Width, Total}, {}, Field::Width, Hint::Total, lastResort},
    {{Width, Stock}, {}, Field::Width, Hint::Stock, -40},
    {{Width}, {Roll, Rolls}, Field::Width, Hint::Rolls, 60},
    {{Width, Cut}, {}, Field::Width, Hint::Cut},
    {{Width, Finished}, {}, Field::Width, Hint::Finished},
    {{Width}, {}, Field::Width, plain},
    {{Height, Profile}, {}, Field::SectionDepth, plain},
    {{Height, Cut}, {}, Field::Thickness, Hint::Height, 180},
    {{Height}, {}, Field::Thickness, Hint::Height},
    {{Thickness}, {}, Field::Thickness, plain},
    {{Size}, {Profile, Material}, Field::Profile, plain},
    {{Size, Cut}, {}, Field::Size, Hint::Cut},
    {{Size, Stock}, {}, Field::Size, Hint::Stock, -40},
    {{Size, Finished}, {}, Field::Size, Hint::Finished},
    {{Size}, {}, Field::Size, plain},
    {{Cut, First}, {}, Field::EndLow, plain},
    {{Cut, Second}, {}, Field::EndHigh, plain},
    {{Quantity, Least}, {}, Field::MinQuantity, plain},
    {{Quantity, Most}, {}, Field::MaxQuantity, plain},
    {{Done}, {}},
    {{Each}, counting, Field::Quantity, Hint::PerSet},
    {{Each}, {Assembly, Unit}, Field::Quantity, Hint::PerSet},
    {{Assemblies}, {}, Field::Sets, plain},
    {{Quantity, Assembly}, {}, Field::Sets, Hint::PerSet},
    {{Total}, {Quantity, Number, Parts, Wanted}, Field::Quantity, Hint::Total},
    {{Rolls}, {}, Field::Quantity, Hint::Rolls},
    {{Quantity, Roll}, {}, Field::Quantity, Hint::Rolls},
    {{Quantity, Stock}, {}, Field::Quantity, Hint::Stock, -40},
    {{Quantity}, {}, Field::Quantity, plain},
    {{Parts}, {Number, Name, Wanted}, Field::Quantity, plain},
    {{Number}, {Wanted, Cut}, Field::Quantity, plain},
    {{Material, Description}, {}},
    {{Material, Type}, {}, Field::Type, Hint::Material},
    {{Profile}, {}, Field::Profile, plain},
    {{Grade}, {}, Field::Material, plain, -20},
    {{Material}, {}, Field::Material, plain},
    {{Order}, {}, Field::Order, plain},
    {{Assembly}, {}},
    {{Note}, {}, Field::Note, plain},
    {{Description}, {}, Field::Name, Hint::Description},
    {{Stock}, {Name, Type}, Field::Material, plain, -20},
    {{Name}, {}, Field::Name, plain},
    {{Id}, {}, Field::Id, plain},
    {{Number}, {Part, Roll, Stock}, Field::Id, plain},
    {{Number}, {}, Field::Id, Hint::Number},
    {{Type}, {}, Field::Type, plain},
    {{Cut}, {}, Field::Ignored, Hint::Cut},
    {{Finished}, {}, Field::Ignored, Hint::Finished},
    {{Total}, {}, Field::Ignored, Hint::Total},
    {{Wanted}, {}, Field::Quantity, plain, -20},
    {{Parts}, {}, Field::Quantity, plain, -20},
    {{Part}, {}, Field::Name, plain, -20},
    {{Roll}, {}, Field::Width, Hint::Rolls, lastResort},
};

} // namespace vocabulary_rules
} // namespace

Heading headingFor(Terms terms)
{
    for (const auto& rule : vocabulary_rules::headingRules) {
        if (terms.hasAll(rule.all) && (terms.hasAny(rule.any) || Terms().hasAll(rule.any)))
            return {rule.field, rule.hint, rule.bonus};
    }
    return {};
}

} // namespace kerfplan::lists
