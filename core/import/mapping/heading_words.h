#pragma once

#include "core/import/mapping/headings.h"

namespace kerfplan::lists {

struct HeadingWords {
    Field field;
    Hint hint;
    QStringView words; ///< parted by |; case, accents, spaces and punctuation do not count
};

/// Whole headings: those of cutting programs, OpenCutList's in its 17 languages, and the commonest shop words. They
/// settle which of two columns has a field: the earlier entry wins. Any other heading is read word by word.
inline constexpr HeadingWords headingWords[]{
    {Field::Length, Hint::Cut,
     u"length raw|longueur débit|länge roh|longitud cruda|lunghezza grezzo|długość wstępna|"
     u"comprimento bruto|lengte onbewerkt|длина пильная|hrubá délka|hosszúság nyers|довжина пильна|"
     u"dužina komada|chiều dài thô|长度 原始|الطول أولي|אורך חיתוך|cut length|cutting length|raw length|"
     u"rough length|blank length|saw length|length cut|length to cut|zuschnittlänge|rohlänge|"
     u"schnittlänge|longueur de coupe|longueur brute"},
    {Field::Width, Hint::Cut,
     u"width raw|largeur débit|breite roh|ancho crudo|larghezza grezzo|szerokość wstępna|"
     u"largura bruta|breedte onbewerkt|ширина пильная|hrubá šířka|szélesség nyers|ширина пильна|"
     u"širina komada|chiều rộng thô|宽度 原始|العرض أولي|רוחב חיתוך|cut width|cutting width|raw width|"
     u"rough width|blank width|saw width|width cut|zuschnittbreite|rohbreite|"
     u"schnittbreite|largeur de coupe|largeur brute"},
    {Field::Thickness, Hint::None,
     u"thickness raw|épaisseur débit|dicke roh|espesor crudo|spessore grezzo|grubość wstępna|"
     u"espessura bruta|dikte onbewerkt|толщина пильная|hrubá tloušťka|vastagság nyers|"
     u"товщина пильна|debljina komada|độ dày thô|厚度 原始|السُمك أولي|עובי חיתוך|cut thickness|"
     u"cutting thickness|raw thickness"},
    {Field::Length, Hint::None,
     u"length|longueur capable|länge|longitud|lunghezza|długość|comprimento|lengte|пильная длина|"
     u"délka|hosszúság|довжина фактична|dostupna dužina|chiều dài|长度|الطول|lengths|len|lng|lg|lgth|"
     u"long|laenge|longueur|largo|длина|довжина|dužina|duljina|hossz|längd|længde|"
     u"lengde|pituus|lungime|uzunluk|boy|μήκος|长|長度|長さ|길이|dài|אורך"},
    {Field::Width, Hint::None,
     u"width|largeur capable|breite|anchura|larghezza|szerokość|largura|breedte|ширина|šířka|"
     u"szélesség|ширина фактична|dostupna širina|chiều rộng|宽度|العرض|widths|wid|wd|wdth|wide|"
     u"breadth|br|largeur|larg|laize|ancho|širina|bredd|bredde|leveys|"
     u"lățime|genişlik|πλάτος|宽|寬度|幅|너비|폭|rộng|רוחב"},
    {Field::Thickness, Hint::None,
     u"thickness|épaisseur capable|dicke|grosor|spessore|grubość|espessura|dikte|толщина|tloušťka|"
     u"vastagság|товщина фактична|dostupna debljina|độ dày|厚度|السمك|thick|thk|thck|th|gauge|stärke|"
     u"staerke|materialstärke|material thickness|épaisseur|ép|espesor|debljina|товщина|tjocklek|"
     u"tykkelse|paksuus|grosime|kalınlık|厚|厚さ|두께|dày|עובי"},
    {Field::Length, Hint::Letter, u"l|c|x|д"},
    {Field::Width, Hint::None, u"w|b|y|ш"},
    {Field::Thickness, Hint::None, u"t|z"},
    {Field::Thickness, Hint::Height,
     u"height|high|ht|hgt|h|höhe|hoehe|hauteur|alto|altura|altezza|hoogte|wysokość|výška|magasság|"
     u"высота|висота|höjd|高度|高|高さ|chiều cao|الارتفاع|גובה"},
    {Field::Thickness, Hint::Height,
     u"depth|deep|d|tiefe|profondeur|profundidad|fondo|profondità|diepte|głębokość|глубина|深度"},
    {Field::Size, Hint::Cut, u"cut size|zuschnitt"},
    {Field::Size, Hint::None,
     u"size|sizes|dimensions|dimension|dims|dim|format|l x w|l x b|w x h|l x w x t|"
     u"l x w x h|length x width|width x height|länge x breite|maß|maße|abmessung|abmessungen|größe|"
     u"taille|medida|medidas|tamaño|dimensiones|dimensioni|misura|misure|dimensões|"
     u"afmeting|afmetingen|maat|wymiar|wymiary|rozměr|rozměry|méret|размер|размеры|розмір|尺寸|规格|サイズ|"
     u"寸法"},
    {Field::Quantity, Hint::None,
     u"quantity|quantité|anzahl|cantidad|quantità|ilość|quantidade|hoeveelheid|количество|počet|"
     u"mennyiség|кількість|količina|số lượng|数量|العدد|כמות|qty|qnty|quant|quan|qtty|count|copies|"
     u"pcs|pieces|stück|stueck|stk|stck|stückzahl|menge|anz|qté|qte|nombre de pièces|pièces|cant|"
     u"piezas|unidades|uds|qtà|pezzi|pz|qtd|qtde|aantal|stuks|szt|sztuk|liczba|ks|množství|db|darab|"
     u"кол-во|кол|шт|к-сть|kom|antal|antall|kpl|määrä|cantitate|adet|件数|個数|수량|sl"},
    {Field::Quantity, Hint::Rolls, u"rolls|reels|coils|rollen|bobines|rouleaux|bobinas|rollos|bobine|rotoli"},
    {Field::Quantity, Hint::None,
     u"q|demand|required|needed|ordered|order qty|order quantity|amount|units|pc|st|nb|nbr|nbre|"
     u"no off|off|on hand|in stock|available|bestand|sheets|bars"},
    {Field::Name, Hint::None,
     u"designation|désignation|bezeichnung|designación|designazione|oznaczenie|designação|"
     u"определение|označení|megnevezés|позначення|tên gọi|名称|التسمية"},
    {Field::Name, Hint::None,
     u"name|names|part name|label|title|benennung|bauteilname|teilename|nom|libellé|nombre|nome|"
     u"denominazione|naam|nazwa|název|név|naziv|наименование|название|найменування|назва|namn|"
     u"benämning|navn|nimi|名前|品名|tên|الاسم|שם"},
    {Field::Name, Hint::None,
     u"part|item|component|piece|panel|element|article|product|teil|bauteil|artikel|pièce|pieza|"
     u"pezzo|peça|onderdeel|díl|деталь|部件|零件"},
    {Field::Name, Hint::Description,
     u"description|beschreibung|descripción|descrizione|opis|descrição|beschrijving|описание|popis|"
     u"leírás|опис|mô tả|描述|تعليق وصفيّ|תיאור|bez|desc|descr|omschrijving"},
    {Field::Id, Hint::None,
     u"id|part id|item id|stock id|part #|part no|part number|piece mark|mark|code|sku|ref|"
     u"reference|référence|artikelnummer|teilenummer|código"},
    {Field::Id, Hint::None,
     u"ob.|číslo|sorszám|编号|الرقم|מס'|item no|item number|item #|pos|position|pos nr|lfd nr|nummer|lp|序号"},
    {Field::Id, Hint::Number, u"no.|n°|nr.|n.|nº|broj|#|number|num|№"},
    {Field::Material, Hint::None,
     u"material name|nom de la matière|materialname|nombre del material|nome del materiale|"
     u"nazwa materiału|nome do material|naam van materiaal|имя материала|název materiálu|anyag|"
     u"назва матеріалу|naziv materijala|tên vật liệu|材质名称|اسم الخامة|שם החומר|material|materials|"
     u"material code|mat|matl|werkstoff|matière|matériau|materiale|materiaal|materiał|materiál|"
     u"материал|матеріал|materijal|vật liệu|材料|材质|材質|الخامة|חומר"},
    {Field::Material, Hint::None,
     u"board|grade|species|decor|dekor|platte|sorte|güte|sheet material|stock material|panneau|"
     u"tablero"},
    {Field::Profile, Hint::None,
     u"profile|profil|perfil|profilo|profiel|section|cross section|querschnitt|shape|профиль|型材"},
    {Field::Type, Hint::Material,
     u"material type|type de matière|materialtyp|tipo de material|tipo di materiale|typ materiału|"
     u"type materiaal|тип материала|druh materiálu|típus|тип матеріалу|vrsta materijala|"
     u"loại vật liệu|材质种类|نوع الخامة|סוג חומר|materialart"},
    {Field::Type, Hint::None, u"type|typ|kind|category|art|tipo|тип"},
    {Field::Unit, Hint::None, u"unit|uom|einheit|unité|unidad|unità|eenheid|jednostka"},
    {Field::Enabled, Hint::None,
     u"enabled|enable|active|include|included|use|aktiv|actif|activo|attivo|ativo|habilitado"},
    {Field::Rotate, Hint::None,
     u"can rotate|rotate|rotation|rotatable|allow rotation|allow rotate|may rotate|may turn|turn|"
     u"drehbar|drehen|pivoter|girar|rotar|ruota|draaibaar|obrót|поворот|вращение"},
    {Field::Grain, Hint::None,
     u"grain|grain direction|grain dir|grained|has grain|maserung|faserrichtung|maserrichtung|fil|"
     u"sens du fil|veta|venatura|veio|nerf|nerfrichting|słoje|usłojenie|текстура|纹理"},
    {Field::BandLength1, Hint::None,
     u"edge length 1|chant longueur 1|kantenband länge 1|longitud del borde 1|lunghezza bordo 1|"
     u"długość krawędzi 1|comprimento da borda 1|kantenband lengte 1|кромка по длине 1|"
     u"hrana podél 1|1. hosszanti él|крайка по довжині 1|ivice dužina 1|chiều dài cạnh 1|边缘长度 1|"
     u"طول الحاشية 1|קאנט לאורך 1|edging length 1|edge l1|band length 1|banding length 1|banding l1|"
     u"band l1|eb l1|l1|top band|top edge|edge top|band top|kante l1|kante länge 1|edge front|"
     u"front edge|kante vorne"},
    {Field::BandLength2, Hint::None,
     u"edge length 2|chant longueur 2|kantenband länge 2|longitud del borde 2|lunghezza bordo 2|"
     u"długość krawędzi 2|comprimento da borda 2|kantenband lengte 2|кромка по длине 2|"
     u"hrana podél 2|2. hosszanti él|крайка по довжині 2|ivice dužina 2|chiều dài cạnh 2|边缘长度 2|"
     u"طول الحاشية 2|קאנט לאורך 2|edging length 2|edge l2|band length 2|banding length 2|banding l2|"
     u"band l2|eb l2|l2|bottom band|bottom edge|edge bottom|band bottom|kante l2|kante länge 2|"
     u"edge back|back edge|kante hinten"},
    {Field::BandWidth1, Hint::None,
     u"edge width 1|chant largeur 1|kantenband breite 1|ancho del borde 1|larghezza bordo 1|"
     u"szerokość krawędzi 1|largura da borda 1|kantenband breedte 1|кромка по ширине 1|"
     u"hrana napříč 1|1. keresztirányú él|крайка по ширині 1|ivice širina 1|chiều rộng cạnh 1|"
     u"边缘宽度 1|عرض الحاشية 1|קאנט לרוחב 1|edging width 1|edge w1|band width 1|banding width 1|"
     u"banding w1|band w1|eb w1|w1|left band|left edge|edge left|band left|kante b1|kante breite 1|"
     u"kante links"},
    {Field::BandWidth2, Hint::None,
     u"edge width 2|chant largeur 2|kantenband breite 2|ancho de borde 2|larghezza bordo 2|"
     u"szerokość krawędzi 2|largura da borda 2|kantenband breedte 2|кромка по ширине 2|"
     u"hrana napříč 2|2. keresztirányú él|крайка по ширині 2|ivice širina 2|chiều rộng cạnh 2|"
     u"边缘宽度 2|عرض الحاشية 2|קאנט לרוחב 2|edging width 2|edge w2|band width 2|banding width 2|"
     u"banding w2|band w2|eb w2|w2|right band|right edge|edge right|band right|kante b2|"
     u"kante breite 2|kante rechts"},
    {Field::Order, Hint::None,
     u"order|order no|order number|order id|order #|customer order|sales order|po|job|job no|"
     u"auftrag|auftragsnummer|auftragsnr|kommission|commande|pedido|ordine|zamówienie|zakázka|заказ|"
     u"замовлення|订单"},
    {Field::Order, Hint::None, u"customer|client|kunde|cliente|klant|klient|project|projekt"},
    {Field::Due, Hint::None,
     u"due|due date|delivery|delivery date|deadline|ship date|termin|liefertermin|lieferdatum|"
     u"échéance|date de livraison|entrega|fecha de entrega|consegna|срок|交期"},
    {Field::Note, Hint::None,
     u"note|notes|comment|comments|remark|remarks|bemerkung|bemerkungen|notiz|kommentar|hinweis|"
     u"remarque|remarques|commentaire|nota|notas|observaciones|opmerking|uwagi|poznámka|megjegyzés|"
     u"примечание|примітка|备注"},
    {Field::MinQuantity, Hint::None, u"min quantity|min qty|minimum quantity|at least|mindestmenge"},
    {Field::MaxQuantity, Hint::None, u"max quantity|max qty|maximum quantity|at most|höchstmenge"},
    {Field::Value, Hint::None, u"value|wert|valeur|valor|valore"},
    {Field::Cost, Hint::None,
     u"cost|price|unit cost|unit price|preis|kosten|einzelpreis|stückpreis|prix|coût|precio|coste|"
     u"prezzo|costo|preço|prijs|cena|ár|цена|ціна|价格|单价"},
    {Field::EdgeTrim, Hint::None, u"edge trim|trim|besäumung|besäumen|randbeschnitt"},
    {Field::ByLength, Hint::None, u"by length|by the metre|roll goods|meterware|au mètre|por metro"},
    {Field::Place, Hint::None, u"shelf|fach|estante|prateleira"},
    {Field::EndLow, Hint::None, u"end 1|end a|low end"},
    {Field::EndHigh, Hint::None, u"end cut|end 2|end b|high end"},
};

} // namespace kerfplan::lists
