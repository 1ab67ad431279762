#include "core/import/mapping/words.h"

#include "core/import/mapping/terms.h"

#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

constexpr QStringView countWords = u"x|×|pc|pcs|pce|pces|piece|pieces|ea|each|off|no|nos|unit|units|roll|rolls|rollen|"
                                   u"reel|reels|sheet|sheets|bar|bars|st|stk|stck|stück|stuks|pz|pzs|pzas|pç|un|ud|uds|"
                                   u"szt|ks|db|kpl|kom|buc|adet|шт|件|个|本|枚|根";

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
        else if (const qsizetype stroked = QStringView(u"łđı").indexOf(symbol); stroked >= 0)
            folded += QChar(u"ldi"[stroked]);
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

Stems::Stems(QStringView words, QStringView stems)
    : m_words(wordSet(words))
    , m_stems(wordSet(stems))
{
    m_stems.remove({});
}

bool Stems::hasWordIn(const QString& text) const
{
    return std::ranges::any_of(wordsIn(text), [this](const QString& word) { return isWhole(foldedWord(word)); });
}

bool Stems::hasStemIn(const QString& text) const
{
    const QStringList words = wordsIn(text);
    return std::ranges::any_of(words, [this](const QString& word) {
        const QString folded = foldedWord(word);
        return std::ranges::any_of(m_stems, [&](const QString& stem) { return folded.contains(stem); });
    });
}

std::optional<bool> yesOrNo(const QString& text)
{
    static const auto yes =
        wordSet(u"1|x|y|yes|true|t|on|j|ja|wahr|oui|o|vrai|sí|s|sim|verdadero|verdadeiro|vero|waar|tak|"
                u"prawda|ano|pravda|igen|igaz|da|да|так|истина|kyllä|evet|ναι|はい|是|có|نعم|כן");
    static const auto no = wordSet(u"0|n|no|false|f|off|none|nein|falsch|non|faux|não|falso|nee|onwaar|nie|fałsz|ne|"
                                   u"nepravda|nem|hamis|нет|ні|ложь|nej|nei|ei|nu|hayır|όχι|いいえ|否|không|لا|לא");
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
    static const Stems across(
        u"2|w|q|b|short|cross",
        u"width|across|crossw|crossg|perpendic|against|quer|breit|largeur|travers|transvers|través|ancho|"
        u"larghezza|largura|breedte|dwars|poprz|szeroko|napříč|kereszt|tvär|tvær|tvers|poikit|поперек|ширин|横");
    static const Stems along(
        u"l|h|v|with|mit|avec|con|com|met|fixed|fest",
        u"long|length|horizontal|vertical|parallel|läng|lang|largo|lungo|lunghezza|lengte|comprim|wzdłuż|długo|"
        u"podél|hossz|pitkit|pituu|вдоль|вздовж|длин|顺|竖|縦");
    static const Stems none(
        u"any|free|either|both|na|no|not|none|sin|sem|sans|geen|bez|без|не|nie|ne|ej|ei|frei|libre|libero|livre|vrij|"
        u"fri|无",
        u"ignor|matter|whatever|care|kein|ohne|egal|beliebig|unwichtig|aucun|import|indiff|indife|igual|cualquier|"
        u"qualunque|qualsiasi|qualquer|senza|nessun|ningun|nenhum|tanto|niet|obojęt|dowoln|brak|libovol|mindegy|"
        u"valfri|ingen|любо|неважн|任意|不限");
    const QString word = foldedCode(text);
    if (const auto flag = yesOrNo(text))
        return *flag ? Grain::Along : Grain::None;
    // In Portuguese, "no comprimento" is along the length.
    for (const auto& [stems, grain] :
         {std::pair(&across, Grain::Across), {&along, Grain::Along}, {&none, Grain::None}}) {
        if (stems->isWhole(word) || stems->hasStemIn(text))
            return grain;
    }
    return none.hasWordIn(text) ? std::optional(Grain::None)
        : along.hasWordIn(text) ? std::optional(Grain::Along)
                                : std::nullopt;
}

bool isTotalWord(const QString& text)
{
    static const auto words =
        wordSet(u"total|totals|grand total|subtotal|sum|summe|gesamt|gesamtsumme|zwischensumme|insgesamt|ergebnis|"
                u"totaux|somme|sous-total|total général|suma|totale|soma|totaal|razem|celkem|összesen|ukupno|summa|"
                u"totalt|i "
                u"alt|yhteensä|kokku|toplam|spolu|skupaj|σύνολο|общо|小计|小計|합계|итого|всего|разом|всього|合计|总计|"
                u"合計|tổng|tổng cộng|المجموع|סה\"כ|σ");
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
    static const QRegularExpression currency(R"(\p{Sc}|\b[A-Z]{3}\b|R(?=\$)|zł|Kč|\bkr\b\.?|[,.]-)");
    return QString(text).remove(currency);
}

} // namespace kerfplan::lists
