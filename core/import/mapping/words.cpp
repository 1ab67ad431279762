#include "core/import/mapping/words.h"

#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

constexpr QStringView countWords = u"x|×|pc|pcs|pce|pces|piece|pieces|ea|each|off|no|nos|unit|units|roll|rolls|rollen|"
                                   u"reel|reels|sheet|sheets|bar|bars|st|stk|stck|stück|pz|ud|uds|szt|ks|db|шт|件|个";

/// Some exports write every number with decimals, so that 1 comes as "1.0".
QString foldedCode(const QString& text)
{
    static const QRegularExpression wholeNumber(R"(^(\d)[.,]0+$)");
    return foldedWord(text.size() > 2 && text.front().isDigit() ? QString(text).replace(wholeNumber, "\\1") : text);
}

} // namespace

QString foldedWord(QStringView text)
{
    constexpr qsizetype longest = 100;
    const QString decomposed = text.left(longest).toString().normalized(QString::NormalizationForm_KD).toCaseFolded();
    QString folded;
    for (const QChar symbol : decomposed) {
        if (symbol == u'ß')
            folded += "ss";
        else if (symbol == u'×')
            folded += 'x';
        else if (symbol.isLetterOrNumber() || symbol == '#')
            folded += symbol;
    }
    return folded;
}

QSet<QString> wordSet(QStringView words)
{
    QSet<QString> set;
    for (const QStringView word : words.split('|'))
        set.insert(foldedWord(word));
    return set;
}

std::optional<bool> yesOrNo(const QString& text)
{
    static const auto yes =
        wordSet(u"1|x|y|yes|true|t|on|j|ja|wahr|oui|o|vrai|sí|s|sim|verdadero|verdadeiro|vero|waar|tak|"
                u"prawda|ano|pravda|igen|igaz|da|да|так|истина|是|có|نعم|כן");
    static const auto no = wordSet(u"0|n|no|false|f|off|none|nein|falsch|non|faux|não|falso|nee|onwaar|nie|fałsz|ne|"
                                   u"nepravda|nem|hamis|нет|ні|ложь|否|không|لا|לא");
    if (text == "+" || text == "✓" || text == "✔")
        return true;
    if (text == "-" || text == "–")
        return false;
    const QString word = foldedCode(text);
    return yes.contains(word) ? std::optional(true) : no.contains(word) ? std::optional(false) : std::nullopt;
}

bool leavesTurningOpen(const QString& text)
{
    static const auto words = wordSet(u"2|same as material|same as sheet|default|auto");
    return words.contains(foldedCode(text));
}

std::optional<Grain> grainIn(const QString& text)
{
    static const auto along =
        wordSet(u"l|h|v|length|lengthwise|long|along|with|horizontal|vertical|längs|länge|longueur|"
                u"largo|lungo|lengte|wzdłuż|вдоль");
    static const auto across =
        wordSet(u"2|w|q|b|width|widthwise|across|cross|crosswise|short|quer|breite|largeur|travers|"
                u"ancho|breedte|поперек");
    static const auto none = wordSet(u"any|free|ignore|no grain|n/a|keine|ohne|egal|sans|aucun|geen");
    const QString word = foldedCode(text);
    if (along.contains(word))
        return Grain::Along;
    if (across.contains(word))
        return Grain::Across;
    const auto flag = none.contains(word) ? std::optional(false) : yesOrNo(text);
    return flag ? std::optional(*flag ? Grain::Along : Grain::None) : std::nullopt;
}

bool isTotalWord(const QString& text)
{
    static const auto words =
        wordSet(u"total|totals|grand total|subtotal|sum|summe|gesamt|gesamtsumme|zwischensumme|insgesamt|ergebnis|"
                u"totaux|somme|sous-total|total général|suma|totale|soma|totaal|razem|celkem|összesen|ukupno|summa|"
                u"totalt|итого|всего|разом|всього|合计|总计|合計|tổng|tổng cộng|المجموع|סה\"כ|σ");
    return words.contains(foldedWord(text));
}

bool isNotAPartType(const QString& text)
{
    static const auto words =
        wordSet(u"edge|edging|edge band|edge banding|banding|hardware|accessory|accessories|fitting|fittings|veneer|"
                u"labour|labor|other item|other items|input edging|input hardware|input labour|input group|"
                u"kante|kanten|kantenband|umleimer|anleimer|beschlag|beschläge|zubehör|furnier|"
                u"chant|chants|bande de chant|accessoire|accessoires|quincaillerie|placage|"
                u"canto|cantos|tapacanto|tapacantos|cubrecanto|canteado|borde|bandas de borde|herraje|herrajes|"
                u"accesorio|accesorios|ferretería|chapa de madera|enchapado|"
                u"bordo|bordi|bordatura|ferramenta|accessorio|accessori|piallaccio|impiallacciatura|"
                u"borda|fita de borda|orla|ferragem|ferragens|acessório|acessórios|folheado|"
                u"kantband|beslag|ijzerwaren|fineer|obrzeże|okleina|okleina krawędziowa|okucia|okucie|akcesoria|"
                u"akcesorium|fornir|hrana|hranovací páska|olepovací páska|kování|příslušenství|dýha|"
                u"élzáró|élzárás|élfólia|élanyag|vasalat|szerelvény|kant traka|ivica|okov|furnir|"
                u"кромка|кромочный материал|фурнитура|аксессуар|аксессуары|шпон|крайка|фурнітура|"
                u"封边|封边条|边条|五金|五金件|硬件|配件|贴面|木皮|dán cạnh|nẹp cạnh|chỉ cạnh|phụ kiện|ván lạng|"
                u"حاشية|شريط حاشية|إكسسوارات|ملحقات|خردوات|قشرة|קאנט|פרזול|פורניר");
    return words.contains(foldedWord(text));
}

bool isPartType(const QString& text)
{
    static const auto words = wordSet(u"sheet|sheet good|sheet goods|panel|solid wood|dimensional|dimensioned lumber|"
                                      u"rough lumber|platte|massivholz|panneau|bois massif");
    return words.contains(foldedWord(text));
}

bool isPlaceHeading(const QString& text)
{
    static const auto words =
        wordSet(u"place|location|rack|shelf|bin|bay|slot|storage|platz|lagerplatz|lagerort|ort|regal|fach|lugar|"
                u"ubicación|estante|emplacement|lieu|casier|local|localização|prateleira");
    return words.contains(foldedWord(text));
}

bool looksLikeProfile(const QString& text)
{
    static const QRegularExpression profile(
        R"(\d"?\s*[x×*]\s*\.?\d|[ø⌀]\s*\d|\b(ip[en]|he[abm]?|up[nea]|unp|[rscep]hs|hss|pfc|u[bc]|dn|sch|rd|fl)\s*\d)"
        R"(|\b(tube|tubing|pipe|angle|channel|flat|round|square|beam|rod|rohr|rund|flach|winkel|tubo)\b.*\d)",
        anyCase);
    return text.left(100).contains(profile);
}

bool isCountWord(const QString& text)
{
    static const auto words = wordSet(countWords);
    return words.contains(foldedWord(text));
}

QString withoutCountWord(const QString& text)
{
    static const QRegularExpression word(QString(R"(^[x×]\s*|\s*(%1)\.?$)").arg(countWords), anyCase);
    return text.isEmpty() || text.size() > longestQuantity || (text.front().isDigit() && text.back().isDigit())
        ? text
        : QString(text).remove(word);
}

QString withoutCurrency(const QString& text)
{
    static const QRegularExpression currency(R"(\p{Sc}|\b[A-Z]{3}\b|zł|Kč|\bkr\b\.?|[,.]-)");
    return QString(text).remove(currency);
}

} // namespace kerfplan::lists
