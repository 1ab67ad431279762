#include "core/import/mapping/trade_words.h"

#include "core/import/mapping/terms.h"
#include "core/import/mapping/words.h"
#include "core/model/length_parser.h"

#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

constexpr auto anyScript = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
constexpr qsizetype longestName = 100;

QRegularExpressionMatch profileMatch(const QString& text)
{
    static const QString figure = R"re((?:\d+(?:[ -]\d+/\d+|[.,/]\d+)?|\.\d+)"?)re";
    static const QString cross = R"((?:\s*[x×*х]\s*)" + figure + ')';
    static const QRegularExpression profile(
        R"((?:[ø⌀□]|\b(?:ip[en]|inp|he ?[abm]?|up[nea]|u[na]p|[rscep]hs|[vk]kr|hss|pfc|u[bc]|dn|sch|rd|ro|fl|qr|rr|)"
        R"((?:tube|tubing|pipe|angle|channel|flat|round|square|beam|rod|\w*rohr|rund|flach|winkel|tubo|cornière|koker|buis|)"
        R"(rura|kątownik|ceownik|труба|уголок|швеллер|двутавр)\w*(?:\s+\p{L}+){0,2}))[\s,-]*)"
            + figure + cross + R"(*(?:\s?[ABM]\b)?|(?:\b(?:[lutcwzhi]|mc|wt|pl|bl)\s?)?)" + figure + cross + '+',
        anyScript);
    return profile.match(text.left(longestName));
}

std::vector<Length> figuresIn(const QString& text, Unit unit)
{
    static const QRegularExpression figure(R"((\d+[ -]\d+/\d+|\d*[.,/]?\d+)\s*(mm|мм|"|in\b)?)", anyScript);
    std::vector<Length> figures;
    for (const QRegularExpressionMatch& match : figure.globalMatch(text.left(longestName))) {
        const Unit bare = match.captured(1).contains('/') ? Unit::Inch : unit;
        const DecimalMark mark = match.captured(1).contains(',') ? DecimalMark::Comma : DecimalMark::Point;
        if (const auto length = parseLength(match.captured().toStdString(), bare, mark).value; length > Length())
            figures.push_back(*length);
    }
    return figures;
}

/// The height of a wide-flange beam of the A series is a little under its number.
Length heightOfHea(Length number)
{
    return number
        - (number <= 100_mm       ? 4_mm
               : number <= 120_mm ? 6_mm
               : number <= 140_mm ? 7_mm
               : number <= 160_mm ? 8_mm
               : number <= 180_mm ? 9_mm
                                  : 10_mm);
}

const Stems& boughtWords()
{
    static const Stems words(
        u"buy|bought|purchased|achat|achats|acheter|acheté|compra|compras|comprar|okov|五金|金物",
        u"hardware|fittings|fastener|fixings|ironmongery|accessor|beschl|zukauf|zugekauft|kaufteil|zubehör|normteil|"
        u"einkauf|kaufen|quincaill|accessoir|visserie|herraje|ferreter|accesori|tornillería|comprad|ferramenta|acquist|"
        u"ferrage|acessóri|beslag|inkoop|gekocht|koopde|okuci|zakup|akcesori|kování|nakup|vasalat|inköp|köpt|indkøb|"
        u"helat|osto|фурнитур|фурнітур|крепеж|покупн|метиз|配件|外购");
    return words;
}

} // namespace

bool looksLikeProfile(const QString& text)
{
    return profileMatch(text).hasMatch();
}

QString profileIn(const QString& text)
{
    return profileMatch(text).captured();
}

std::optional<CrossSection> crossSectionOf(const QString& profile, Unit unit)
{
    static const QRegularExpression hea(R"(^he ?a|^he ?\d+ ?a)", anyScript);
    static const QRegularExpression rolled(R"(^(ip[en]|inp|he|up[nea]|u[na]p|pfc|u[bc]))", anyScript);
    static const QRegularExpression round(R"(^([ø⌀□]|[sc]hs|rd|ro(?!hr)|qr|round|rund|rod))", anyScript);
    static const QRegularExpression byWeight(R"(^(w|wt|mc|c|dn|sch|pipe)[\s\d])", anyScript);
    static const QRegularExpression lopsided(
        R"(^([lutcz][\s\d]|up|u[na]p|pfc|angle|channel|winkel|cornière|kąt|ceo|угол|швел))", anyScript);
    const QString name = profileIn(profile);
    const std::vector<Length> figures = figuresIn(name, isImperial(unit) ? Unit::Inch : Unit::Millimetre);
    if (figures.empty() || (name.contains(byWeight) && figures.size() < 3))
        return std::nullopt;
    const bool symmetric = !name.contains(lopsided);
    if (name.contains(rolled))
        return CrossSection{.depth = name.contains(hea) ? heightOfHea(figures[0]) : figures[0], .symmetric = symmetric};
    if (figures.size() == 1 || (figures.size() == 2 && name.contains(round)))
        return CrossSection{figures[0], figures[0], symmetric};
    return CrossSection{std::min(figures[0], figures[1]), std::max(figures[0], figures[1]), symmetric};
}

bool looksLikeMaterial(const QString& text)
{
    static const Stems materials(u"mdf|hdf|mfc|osb|hpl|mdp|lvl|ply|oak|ash|pine|fir|pvc|pmma|alu|inox|pin|pino|pinho|"
                                 u"dąb|buk|dub|ek|eg|eik|gran|furu|fyr|tall|"
                                 u"dtd|ldtd|dsp|ldsp|дсп|лдсп|двп|хдф|мдф|дуб|бук|glas|glass|verre|vetro|stål|stal|"
                                 u"ocel|aço|acier|acero|haya|teak|mela|spån",
                                 u"plywood|hardboard|chipboard|fibreboard|fiberboard|particle|blockboard|melamin|"
                                 u"laminat|veneer|birch|beech|maple|walnut|cherry|"
                                 u"poplar|spruce|larch|mahog|acryl|acril|plexi|polycarb|steel|stainless|alumin|brass|"
                                 u"copper|multiplex|triplex|sperrholz|spanpl|"
                                 u"faserpl|tischlerpl|dekorspan|leimholz|eiche|buche|birke|kiefer|fichte|ahorn|esche|"
                                 u"nussbaum|lärche|stahl|contrepla|agglom|"
                                 u"aglomer|stratifi|chêne|hêtre|bouleau|noyer|sapin|peuplier|frêne|isorel|contrachap|"
                                 u"roble|nogal|abedul|vidrio|compensa|truciol|"
                                 u"multistrat|rovere|faggio|betulla|abete|pioppo|acciaio|carvalho|contraplac|spaanpl|"
                                 u"eiken|beuken|berken|grenen|vuren|sklejk|"
                                 u"wiórow|pilśn|sosna|brzoz|překližk|dřevotřísk|sololit|rétegelt|bútorlap|farost|tölgy|"
                                 u"björk|spånsk|spånpl|sponpl|krydsfin|kryssfin|"
                                 u"masonit|vaneri|lastulevy|kovalevy|koivu|tammi|mänty|kontrplak|suntalam|фанер|"
                                 u"оргалит|сосна|берез|сталь|胶合板|多层板|颗粒板|"
                                 u"密度板|生态板|合板|橡木");
    static const QRegularExpression thickness(
        R"((?<![\d.,x×])\d\d?([.,]\d+)?\s?(mm|мм)\b|\d/\d\d?\s?("|in\b)|\bS[234]\d5)", anyScript);
    return text.left(longestName).contains(thickness) || materials.occurIn(text);
}

std::optional<Length> boardThicknessIn(const QString& name)
{
    static const QRegularExpression stated(
        R"((?<![\d.,x×])(?<![x×] )\d\d?([.,]\d+)?\s?(mm|мм)\b|(\d[ -])?\d+/\d\d?\s?("|in\b))", anyScript);
    static const QRegularExpression last(R"((?<=\p{L} )([3-9]|[1-5]\d)([.,]\d)?$)", anyScript);
    const QString text = name.left(longestName);
    const QRegularExpressionMatch match = text.contains(stated) ? stated.match(text) : last.match(text);
    const std::vector<Length> figures = figuresIn(match.captured(), Unit::Millimetre);
    return figures.empty() ? std::nullopt : std::optional(figures.front());
}

Length tapeThicknessIn(const QString& name)
{
    // A lone 1, 2 or 3 may be the tape's number, and a larger figure is its width or its decor.
    static const QRegularExpression measured(
        R"(\d\s?(mm|мм|"|in\b)|\d\s?[x×*х]\s?\d|\d[.,/]\d|(abs|pvc|абс|пвх)\s?[123]\b)", anyScript);
    static const QRegularExpression widthThenStroke(R"((\d\d)/)");
    constexpr Length thickest = 5_mm;
    const QString text = name.left(longestName);
    if (!text.contains(measured))
        return {};
    // The last, since a decor's name and number come first.
    Length thickness;
    for (const Length figure : figuresIn(QString(text).replace(widthThenStroke, "\\1 x "), Unit::Millimetre))
        thickness = figure <= thickest ? figure : thickness;
    return thickness;
}

bool mentionsHardware(const QString& text)
{
    static const Stems items(
        u"bolt|bolts|nut|nuts|nail|nails|glue|knob|knobs|pad|pads|vis|lock|locks|feet|leim|colle|cola",
        u"hinge|screw|handle|runner|slide|washer|dowel|castor|caster|bracket|magnet|rivet|scharnier|schraube|griff|"
        u"dübel|topfband|auszug|mutter|charnière|poignée|coulisse|boulon|écrou|tourillon|bisagra|tornillo|tirador|"
        u"corredera|cernier|manigli|dobradiça|parafuso|puxador|schroe|greep|zawias|wkręt|śrub|uchwyt|prowadnic|"
        u"šroub|gångjärn|skruv|handtag|sarana|ruuvi|петл|саморез|ручк|болт|铰链|螺丝|拉手");
    return items.occurIn(text) || boughtWords().occurIn(text);
}

bool titlesNoParts(const QString& line)
{
    static const Stems summaries(
        u"recap|totals|汇总",
        u"summary|zusammenfass|übersicht|materialbedarf|plattenbedarf|récapitul|résumé|resumen|resumo|riepilog|"
        u"samenvatt|overzicht|podsumow|zapotrzeb|souhrn|összesít|sammanfatt|sammendrag|yhteenveto|сводк|итоги");
    static const Stems stock(
        u"sheets|boards|bars|stock|platten|stangen|panneaux|barres|tableros|chapas|pannelli|platen|płyty", u"materia");
    constexpr qsizetype mostWords = 4;
    const QStringList words = wordsIn(line);
    if (words.size() > mostWords || std::ranges::any_of(line, [](QChar symbol) { return symbol.isDigit(); }))
        return false;
    const Terms terms = meaningOf(words).terms;
    if (terms.has(Term::Cut) || terms.hasAny({Term::Order, Term::Wanted}))
        return !terms.has(Term::Cut) && (stock.occurIn(line) || summaries.occurIn(line));
    return boughtWords().occurIn(line) || summaries.occurIn(line) || isNotAPartType(line);
}

bool namesStock(const QString& title)
{
    static const auto names =
        wordSet(u"stock|stocks|stock sheets|stock list|stock on hand|available stock|offcuts|inventory|lager|"
                u"lagerbestand|bestand|reste|chutes|existencias|estoque|magazzino|voorraad|magazyn|sklad|склад|库存");
    return names.contains(foldedWord(title));
}

bool isPlaceholder(const QString& text)
{
    static const auto words = wordSet(
        u"|x|na|nil|none|ka|entfällt|keine|ohne|so|néant|sans objet|nd|nc|no aplica|nvt|brak|nie dotyczy|ej|нет|无");
    return !text.contains('?') && !text.startsWith('#') && words.contains(foldedWord(text));
}

bool isDitto(const QString& text)
{
    static const QStringList marks{"\"", "''", "〃", "″", "”", "„", "-\"-", "-//-", "-||-"};
    static const auto words = wordSet(u"ditto|dito|dto|idem|as above|same as above|wie oben|jw|то же|同上");
    return marks.contains(text) || words.contains(foldedWord(text));
}

} // namespace kerfplan::lists
